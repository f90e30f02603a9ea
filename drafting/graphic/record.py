"""What a construction writes down. The checks and the sheet's tables are made from this alone."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from drafting.model.quantity import Quantity
from drafting.paper.geometry import Point, unit


class Tag(NamedTuple):
    """Names a reading, and the drawn line that it was taken from."""

    quantity: Quantity
    position: str


class Formula(NamedTuple):
    """How a reading is worked out from others. `pattern` has a place for each operand: "{}²/{}"."""

    pattern: str
    operands: tuple["Reading", ...]


@dataclass(frozen=True)
class Reading:
    """A value in SI: given, measured (`segment` in mm), or worked out by a `formula`.

    `per_mm` is how much the value changes if each segment behind it is misread by a millimetre:
    the scale coefficient of a measured one, and 0 for a given one. A vector's `value` is its length
    and `direction` its unit vector as drawn; ω and ε carry their sign in `value`.
    """

    tag: Tag
    value: float
    per_mm: float = 0.0
    direction: Point = 1
    segment: float | None = None
    formula: Formula | None = None

    @property
    def vector(self) -> Point:
        return self.value * self.direction


def signed(reading: Reading) -> float:
    """The value of an upright segment, negative for one that was measured downward."""
    return math.copysign(reading.value, reading.direction.imag) + 0.0


def quotient(tag: Tag, top: Reading, length: Reading, sign: float) -> Reading:
    """ω = v / l and ε = a / l, with the sense that the plan shows."""
    value = top.value / length.value
    per_mm = (top.per_mm + value * length.per_mm) / length.value
    formula = Formula("{}/{}", (top, length))
    return Reading(tag, -value if sign < 0 and value else value, per_mm, formula=formula)


def normal(tag: Tag, speed: Reading, length: Reading, towards: Point) -> Reading:
    """aⁿ = v² / l"""
    value = speed.value**2 / length.value
    per_mm = (2 * speed.value * speed.per_mm + value * length.per_mm) / length.value
    # At v = 0 the first-order term vanishes, and the square of the misreading is all there is.
    per_mm = max(per_mm, speed.per_mm**2 / length.value)
    return Reading(tag, value, per_mm, towards, formula=Formula("{}²/{}", (speed, length)))


def centripetal(tag: Tag, omega: Reading, length: Reading, towards: Point) -> Reading:
    """aⁿ = ω²·l"""
    rate = abs(omega.value)
    per_mm = 2 * rate * omega.per_mm * length.value + rate**2 * length.per_mm
    per_mm = max(per_mm, omega.per_mm**2 * max(length.value, length.per_mm))
    formula = Formula("{}²·{}", (omega, length))
    return Reading(tag, rate**2 * length.value, per_mm, towards, formula=formula)


def circular(tag: Tag, rate: Reading, length: Reading, arm: Point) -> Reading:
    """v = ω·l and aᵗ = ε·l of the crank, whose rate and length are given."""
    direction = 1j * unit(arm) * (-1 if rate.value < 0 else 1)
    formula = Formula("{}·{}", (rate, length))
    return Reading(tag, abs(rate.value) * length.value, 0, direction, formula=formula)


def coriolis(tag: Tag, omega: Reading, sliding: Reading) -> Reading:
    """aᵏ = 2ωv, along the sliding velocity turned by 90° the way ω turns."""
    rate = abs(omega.value)
    per_mm = 2 * (omega.per_mm * sliding.value + rate * sliding.per_mm)
    per_mm = max(per_mm, 2 * omega.per_mm * sliding.per_mm)
    direction = sliding.direction * (1j if omega.value > 0 else -1j)
    formula = Formula("2·{}·{}", (omega, sliding))
    return Reading(tag, 2 * rate * sliding.value, per_mm, direction, formula=formula)


def same(tag: Tag, other: Reading) -> Reading:
    """A block turns with its guide."""
    return Reading(tag, other.value, other.per_mm, formula=Formula("{}", (other,)))
