"""One reading beside its exact value, and the rule by which it holds."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from drafting.graphic.record import Reading

ALLOWANCE = 0.5  # mm of paper that a short segment may miss by
_ZERO = 1e-6  # mm of paper; an exact value below this is a zero with rounding noise on it

Verdict = Literal["holds", "short", "fails", "astray", "unexplained"]


@dataclass(frozen=True)
class Check:
    """A reading beside its exact value, with the tolerance in per cent.

    `direction_error` is how far a vector of the right length, drawn as the reading was, would miss.

    `amplitude`, where there is one, is what the error is a share of in place of the exact value.
    `explained` is the miss that the ruler and the chords account for, and `unexplained` the miss
    that is left without them, where that is too large to be theirs.
    """

    reading: Reading
    analytic: float
    tolerance: float
    direction_error: float = 0.0
    amplitude: float | None = None
    explained: float | None = None
    unexplained: float = 0.0

    @staticmethod
    def of_vector(
        reading: Reading, exact: complex, tolerance: float, amplitude: float | None = None
    ) -> "Check":
        """A vector of the right length that points the wrong way must not pass."""
        direction_error = abs(abs(exact) * reading.direction - exact) if reading.value else 0.0
        return Check(reading, abs(exact), tolerance, direction_error, amplitude)

    @property
    def miss(self) -> float:
        return abs(self.reading.value - self.analytic)

    @property
    def miss_mm(self) -> float:
        return self.miss / self.reading.per_mm

    @property
    def error_percent(self) -> float | None:
        """None against an exact zero."""
        return 100 * self.miss / self._base if self._base > _ZERO * self.reading.per_mm else None

    @property
    def short(self) -> bool:
        """It holds only because the miss is too small to see on paper."""
        return self.verdict == "short"

    @property
    def points_right(self) -> bool:
        return self._within(self.direction_error)

    @property
    def ok(self) -> bool:
        return self.verdict in ("holds", "short")

    @property
    def verdict(self) -> Verdict:
        if not self.points_right:
            return "astray"
        if not self._within(self.miss):
            return "fails"
        if self.unexplained:
            return "unexplained"
        percent = self.error_percent
        return "short" if percent is None or percent > self.tolerance else "holds"

    @property
    def _base(self) -> float:
        return abs(self.analytic) if self.amplitude is None else self.amplitude

    def _within(self, miss: float) -> bool:
        return miss <= self.tolerance / 100 * self._base or miss < ALLOWANCE * self.reading.per_mm


def worst(checks: Iterable[Check]) -> Check:
    """A failed check before any other; then the largest percentage that means something."""

    def badness(check: Check) -> tuple[bool, bool, float]:
        percent = None if check.short else check.error_percent
        return not check.ok, percent is not None, check.miss_mm if percent is None else percent

    return max(checks, key=badness)


def families(checks: Iterable[Check]) -> dict[str, list[Check]]:
    """The checks by family, in the order in which each family is first met."""
    sorted_out: dict[str, list[Check]] = {}
    for check in checks:
        sorted_out.setdefault(check.reading.tag.quantity.kind.family, []).append(check)
    return sorted_out
