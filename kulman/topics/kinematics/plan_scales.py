"""The coefficients of one kind of plans: one that they share, and its own for each spike.

A spike is a position whose plan is far larger than the others, as it is near a dead point.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from statistics import median_low
from typing import NamedTuple

from drafting.model.errors import JobError
from drafting.model.messages import Message
from sheets.scales import round_scales, round_scales_from

_LONGEST_PIN = 3.6  # times the least length of the crank pin's vector
_SPIKE = 4.0  # times the span of a middling plan
_LARGEST_SPIKE = 500.0  # mm across, for one that has to be reduced anyway
_SMALLEST_PLAN = 10.0  # mm across; if that does not fit, the lettering is to blame


class Coefficients(NamedTuple):
    """The scale coefficients of a series of plans.

    `shared` are those to choose from, the coarsest last. `own` are by position.
    """

    shared: list[float]
    own: dict[str, float]
    warnings: list[Message]


@dataclass(frozen=True)
class PlanSeries:
    """The sizes of the velocity plans or of the acceleration plans, in SI.

    `spans` are by position. The crank pin's vector `pin` should be `least_pin` mm long or more.
    `fixed` is the job's coefficient under `key`, if it gives one. `fits` tells whether the plans
    of some positions each have room on a sheet at a coefficient.
    """

    name: str
    key: str
    spans: Mapping[str, float]
    pin: float
    least_pin: float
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
        if (coarsest := self._fitting(ordinary, shared[-1])) > shared[-1]:
            shared = [coarsest]
            warnings.append(
                Message(
                    "{name}: the crank pin's vector is under {least_pin:g} mm, since larger plans "
                    "do not fit on the sheet",
                    name=self.name,
                    least_pin=self.least_pin,
                )
            )
        sharing = set(ordinary)
        own = {n: self._fitting([n], coarsest) for n in self.spans if n not in sharing}
        return Coefficients(shared, own, warnings)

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
        for scale in round_scales_from(max(wanted, span / _LARGEST_SPIKE)):
            if self.fits(names, scale):
                return scale
            if span / scale < _SMALLEST_PLAN:
                break
        raise JobError(
            "drawing.size", Message("the {name} are larger than the sheet", name=self.name)
        )
