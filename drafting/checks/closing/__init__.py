"""Closing checks: a result is worked back to what the job asked for.

They stand where the board and the solver share a formula, or where the board is told a solved
size, since there the two would agree on a wrong answer. So each module here states its physics
again, in another form, and must not call the formula that it checks.
"""

from dataclasses import dataclass

from drafting.checks.check import Check, Verdict
from drafting.graphic.record import Reading, Tag
from drafting.model.quantity import Quantity, QuantityKind

_FAMILY = "closing checks"
_ROUNDING = 1e-4  # per cent


class ClosingKind(QuantityKind):
    """Only the unit differs, so a check's own name must tell it from every other."""

    LENGTH = "closing", "m", _FAMILY
    ANGLE = "closing", "deg", _FAMILY
    RATIO = "closing", "one", _FAMILY
    TIME = "closing", "s", _FAMILY
    SPEED = "closing", "m_s", _FAMILY
    OMEGA = "closing", "rad_s", _FAMILY
    MASS = "closing", "kg", _FAMILY
    INERTIA = "closing", "kg_m2", _FAMILY
    FORCE = "closing", "n", _FAMILY
    MOMENT = "closing", "n_m", _FAMILY
    WORK = "closing", "j", _FAMILY


@dataclass(frozen=True)
class ClosingCheck(Check):
    """The reading is what the result gives, and `analytic` what it should give.

    Nothing is measured, so `tolerance` is the check's own. `side` is +1 where `analytic` is only
    the most that is allowed, and −1 where it is the least.
    """

    side: int = 0

    @property
    def miss(self) -> float:
        over = self.reading.value - self.analytic
        return max(self.side * over, 0.0) if self.side else abs(over)

    @property
    def miss_mm(self) -> float:
        return 0.0

    @property
    def points_right(self) -> bool:
        return True

    @property
    def verdict(self) -> Verdict:
        return "holds" if self._within(self.miss) else "unexplained"


def equal(
    kind: ClosingKind,
    name: str,
    found: float,
    asked: float,
    percent: float = _ROUNDING,
    amplitude: float | None = None,
    side: int = 0,
) -> ClosingCheck:
    """To within `percent` of what is asked or, if that may be nothing, of an `amplitude`."""
    reading = Reading(Tag(Quantity(kind, of=name), ""), float(found))
    return ClosingCheck(reading, float(asked), percent, amplitude=amplitude, side=side)


def at_most(
    kind: ClosingKind, name: str, found: float, limit: float, percent: float = _ROUNDING
) -> ClosingCheck:
    return equal(kind, name, found, limit, percent, side=1)


def at_least(
    kind: ClosingKind, name: str, found: float, limit: float, percent: float = _ROUNDING
) -> ClosingCheck:
    return equal(kind, name, found, limit, percent, side=-1)
