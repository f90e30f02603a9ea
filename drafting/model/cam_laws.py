"""Laws of the follower's acceleration, for a unit lift over a unit phase."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]
Knot = tuple[float, float]  # a share of the phase, and the acceleration there

_CURVED: dict[str, Callable[[Values], Values]] = {
    "cosine": lambda k: math.pi**2 / 2 * np.cos(math.pi * k),
    "sine": lambda k: math.tau * np.sin(math.tau * k),
    "polynomial": lambda k: 60 * k * (1 - k) * (1 - 2 * k),
}
LAWS = ("constant", "linear", "triangular", "trapezoid", *_CURVED, "table")


@dataclass(frozen=True)
class Law:
    """Straight lines join the `knots`, and two at one share make a step. A curved law has none.

    `ratio` is that of `named_law`, for a law that takes one.
    """

    name: str
    knots: tuple[Knot, ...] = ()
    ratio: float | None = None

    @property
    def breaks(self) -> list[float]:
        """The shares between which the acceleration is smooth."""
        return sorted({0.0, 1.0, *(share for share, _ in self.knots)})

    def acceleration(self, shares: Values) -> Values:
        if not self.knots:
            return _CURVED[self.name](shares)
        return np.asarray(np.interp(shares, *np.transpose(self.knots)))


def named_law(name: str, ratio: float = 1.0, ramp: float = 1 / 8) -> Law:
    """`ratio` is the greatest acceleration over the greatest deceleration.

    `ramp` is the share of the phase that each slope of an even trapezoid takes.
    """
    if name in _CURVED:
        return Law(name)
    if name == "linear":
        return broken_law(name, [(0, 1), (1, -1)])
    slope = {"constant": 0.0, "triangular": 0.5, "trapezoid": 2 * ramp}[name]
    lobe = [(0.0, 0.0), (slope, 1.0), (1 - slope, 1.0), (1.0, 0.0)]
    lobe = lobe if slope else lobe[1:3]
    turn = 1 / (1 + ratio)
    braking = [(turn + k * (1 - turn) if k < 1 else 1.0, -a) for k, a in lobe]
    return replace(broken_law(name, [*((k * turn, a) for k, a in lobe), *braking]), ratio=ratio)


def broken_law(name: str, shape: Sequence[Knot]) -> Law:
    """The deceleration is scaled to stop the follower, and then the whole to lift it by 1."""
    gained, lost = lobe_areas(shape)
    knots = [(k, a if a > 0 else a * gained / lost) for k, a in _with_zeros(shape)]
    # s(1) = ∫(1 − k)·a dk, for which Simpson's rule is exact
    lift = sum(
        (k1 - k0) * ((1 - k0) * a0 + (2 - k0 - k1) * (a0 + a1) + (1 - k1) * a1) / 6
        for (k0, a0), (k1, a1) in pairwise(knots)
    )
    return Law(name, tuple((k, a / lift) for k, a in knots))


def lobe_areas(shape: Sequence[Knot]) -> tuple[float, float]:
    """The speed gained under the positive ordinates, and that lost over the negative ones."""
    areas = [(k1 - k0) * (a0 + a1) / 2 for (k0, a0), (k1, a1) in pairwise(_with_zeros(shape))]
    return sum(area for area in areas if area > 0), -sum(area for area in areas if area < 0)


def _with_zeros(shape: Sequence[Knot]) -> list[Knot]:
    knots = [shape[0]]
    for (k0, a0), (k1, a1) in pairwise(shape):
        if a0 * a1 < 0 and k0 < k1:
            knots.append((k0 + (k1 - k0) * a0 / (a0 - a1), 0.0))
        knots.append((k1, a1))
    return knots
