"""The loads of a job, and the tables that some of them are given by."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from drafting.model.linkage import Linkage, Slider

Array = NDArray[np.float64]
Stroke = Literal["both", "working", "idle"]
Rows = tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class Force:
    link: int
    stroke: Stroke
    point: str
    force: complex


@dataclass(frozen=True)
class Moment:
    link: int
    stroke: Stroke
    moment: float


@dataclass(frozen=True)
class Resistance:
    """A force at `point`, or without one a moment, against the motion.

    With `travel` it is a diagram over the output's stroke, counted from the start of the working
    one: `rows` are shares of `value` forward and back, joined by straight lines.
    """

    link: int
    stroke: Stroke
    point: str | None
    value: float
    travel: tuple[float, ...] = ()
    rows: Rows = ()

    def share(self, row: int, travel: ArrayLike) -> Array:
        return np.asarray(np.interp(np.asarray(travel, float), self.travel, self.rows[row]))


@dataclass(frozen=True)
class Gas:
    """An indicator diagram: `rows` are shares of `pressure` over `travel` from top dead centre."""

    link: int
    stroke: Stroke
    point: str
    bore: float
    pressure: float
    travel: tuple[float, ...]
    rows: Rows
    delay: int = 0

    @property
    def area(self) -> float:
        return math.pi * self.bore**2 / 4

    @property
    def turns(self) -> int:
        return len(self.rows) // 2

    def share(self, row: int, travel: ArrayLike) -> Array:
        return _monotone_cubic(np.array(self.travel), np.array(self.rows[row]), travel)


Load = Force | Moment | Resistance | Gas


class Timing(NamedTuple):
    """Where a load's diagram begins and where its travel turns back.

    `start` is in degrees turned from position 0, and `out` is the length of the first stroke.
    """

    start: float
    out: float

    def row(self, turned: ArrayLike, turns: int = 1) -> NDArray[np.intp]:
        """The stroke under way, from 0. A dead centre belongs to the stroke that it begins."""
        since = (np.asarray(turned) - self.start + 1e-7) % (360 * turns)
        return np.asarray(2 * (since // 360) + (since % 360 >= self.out), np.intp)


def cycle_turns(loads: tuple[Load, ...]) -> int:
    """One turn, or two where there is a four-stroke cylinder."""
    return max((load.turns for load in loads if isinstance(load, Gas)), default=1)


def cylinder(linkage: Linkage, piston: int) -> Slider | None:
    """The guide that a piston works in: a fixed one, or else any that it has."""
    return linkage.fixed_guide(piston) or next(
        (s for s in linkage.sliders if piston in s.links), None
    )


def _monotone_cubic(x: Array, y: Array, at: ArrayLike) -> Array:
    """Fritsch and Butland's Hermite cubic, which does not overshoot; level beyond the table."""
    h = np.diff(x)
    secant = np.diff(y) / h
    slope = np.zeros_like(y)
    before, after = 2 * h[1:] + h[:-1], h[1:] + 2 * h[:-1]
    same = secant[:-1] * secant[1:] > 0
    slope[1:-1][same] = (before + after)[same] / (
        before[same] / secant[:-1][same] + after[same] / secant[1:][same]
    )
    for end, inner in ((0, 1), (-1, -2)):
        if len(h) == 1:
            slope[end] = secant[0]
            continue
        # A parabola through the three last points, held to the data's direction.
        guess = secant[end] + (secant[end] - secant[inner]) * h[end] / (h[end] + h[inner])
        slope[end] = sorted((0, guess, 3 * secant[end]))[1]
    inside = np.clip(np.asarray(at, float), x[0], x[-1])
    i = np.clip(np.searchsorted(x, inside, "right") - 1, 0, len(h) - 1)
    t = (inside - x[i]) / h[i]
    bend = (slope[i] - secant[i]) * (1 - t) - (slope[i + 1] - secant[i]) * t
    return np.asarray(y[i] + h[i] * t * (secant[i] + (1 - t) * bend))
