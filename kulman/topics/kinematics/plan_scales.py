"""The coefficients of one kind of plans: one that they share, and its own for each spike.

A spike is a position whose plan is far larger than the others, as it is near a dead point.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile
from statistics import median_low
from typing import NamedTuple

from drafting.model.errors import JobError
from drafting.model.messages import Message
from sheets.scales import round_scales, round_scales_from, scale_within

_SHORTEST_PIN, _LONGEST_PIN = 0.4, 2.6  # times the least length of the crank pin's vector
_WARNED = 0.5  # of that length
_SPIKE = 3.0  # times the span of a middling plan
_LARGEST_PLAN = 500.0  # mm across, for one that has to be reduced anyway
_SMALL_PLAN = 85.0  # mm across; the largest of a series need never be made smaller
_SMALLEST_PLAN = 10.0  # mm across; if that does not fit, the lettering is to blame


class Coefficients(NamedTuple):
    """The scale coefficients of a series of plans.

    `shared` are those to choose from, the coarsest last. `own` are by position. The `reduced`
    ones are coarser still, for a topic that would otherwise take a further sheet.
    """

    shared: list[float]
    own: dict[str, float]
    warnings: list[Message]
    reduced: Sequence[float] = ()

    def of(self, position: str, shared: float) -> float:
        """That of one plan. A spike is reduced along with the others."""
        if position not in self.own:
            return shared
        times = shared / self.shared[-1]
        return (
            next(round_scales_from(self.own[position] * times)) if times > 1 else self.own[position]
        )


@dataclass(frozen=True)
class PlanSeries:
    """The sizes of the velocity plans or of the acceleration plans, in SI.

    `spans` are by position. The crank pin's vector `pin` should be `least_pin` mm long or more,
    unless a plan would then be over `largest` mm across.
    `fixed` is the job's coefficient under `key`, if it gives one. `fits` tells whether the plans
    of some positions each have room on a sheet at a coefficient.
    """

    name: str
    key: str
    spans: Mapping[str, float]
    pin: float
    least_pin: float
    largest: float
    fixed: float | None
    fits: Callable[[Sequence[str], float], bool]

    @property
    def usual(self) -> list[float]:
        """The round coefficients that give the crank pin's vector a handy length."""
        return round_scales(self.pin, self.least_pin, _LONGEST_PIN * self.least_pin)

    def coefficients(self) -> Coefficients:
        return self._around(self.fixed) if self.fixed else self._free()

    def _free(self) -> Coefficients:
        shared, warnings = self.usual, []
        middling = median_low(self.spans.values())
        ordinary = [
            name
            for name, span in self.spans.items()
            if span <= _SPIKE * middling and self.fits([name], shared[-1])
        ] or [min(self.spans, key=self.spans.__getitem__)]
        largest = max(self.spans[name] for name in ordinary)
        wanted = max(shared[-1], scale_within(largest or self.pin, self.largest))
        if (coarsest := self._fitting(ordinary, wanted)) > shared[-1]:
            shared = [coarsest]
        if self.pin / coarsest < _WARNED * self.least_pin:
            warnings.append(
                Message(
                    "{name}: the crank pin's vector is under {least_pin:g} mm, since larger plans "
                    "do not fit on the sheet",
                    name=self.name,
                    least_pin=_WARNED * self.least_pin,
                )
            )
        sharing = set(ordinary)
        # A spike is drawn about as large as the largest of the others.
        own = {
            name: self._fitting([name], scale_within(span * coarsest / (largest or span), 1.5))
            for name, span in self.spans.items()
            if name not in sharing
        }
        last = max(self.pin / (_SHORTEST_PIN * self.least_pin), largest / _SMALL_PLAN)
        reduced = list(takewhile(lambda x: x <= last, round_scales_from(1.01 * coarsest)))
        return Coefficients(shared, own, warnings, reduced)

    def _around(self, fixed: float) -> Coefficients:
        """The job's coefficient is refused where it is at fault, and not a spike."""
        spikes = [name for name in self.spans if not self.fits([name], fixed)]
        rest = [name for name in self.spans if name not in spikes]
        too_fine = len(spikes) > len(rest) and (
            fixed < self.usual[0] or self.fits(spikes, self.usual[-1])
        )
        if too_fine or not self.fits(rest, fixed):
            raise JobError(
                f"drawing.{self.key}",
                Message("the {name} are larger than the sheet at this scale", name=self.name),
            )
        own = {name: self._fitting([name], fixed) for name in spikes}
        warnings = [
            Message(
                "drawing.{key}: the plan of position {position} is larger than the sheet at this "
                "scale, and is drawn at {scale:g}",
                key=self.key,
                position=name,
                scale=scale,
            )
            for name, scale in own.items()
        ]
        return Coefficients([fixed], own, warnings)

    def _fitting(self, names: Sequence[str], wanted: float) -> float:
        """The wanted coefficient, or else the first round one at which these plans fit."""
        if self.fits(names, wanted):
            return wanted
        span = max(self.spans[name] for name in names)
        for scale in round_scales_from(max(wanted, span / _LARGEST_PLAN)):
            if self.fits(names, scale):
                return scale
            if span / scale < _SMALLEST_PLAN:
                break
        raise JobError(
            "drawing.size", Message("the {name} are larger than the sheet", name=self.name)
        )
