"""The places that a label might take, many at once, each with its cost before any obstacle."""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drafting.paper.geometry import Box, Point, unit
from drafting.paper.sketch import Callout, PointName

Points = NDArray[np.complex128]
Costs = NDArray[np.float64]

_SHELF_GAP = 0.7  # mm between a leader's shelf and the text on it
LEADER_COST = 7.0
_AROUND = np.exp(1j * np.radians(np.arange(0, 360, 22.5)))
_SIDES = (1.5 * _AROUND.real).clip(-1, 1) + 1j * (1.5 * _AROUND.imag).clip(-1, 1)
_GAPS = np.array([[0.9], [2.0], [3.4]])  # mm from a point's mark to its name
# A leader is never level or upright, where it would pass for a line of the drawing.
_SLANTS = np.exp(1j * np.radians([a for a in range(0, 360, 15) if a % 90]))
_SHARES = np.array([0.15, 0.3, 0.42, 0.58, 0.7, 0.85])
_NUDGES = np.array([0.0, -3, 3])  # mm about the best place
_UP_RIGHT = unit(1 + 1j)


class Places(NamedTuple):
    """Centres of a box of the half-size `half`, turned by `turn`.

    Each row of `leaders` is a leader's foot, its knee and the far end of its shelf.
    """

    centres: Points
    costs: Costs
    half: Point
    turn: Point = 1
    leaders: Points | None = None

    @property
    def reach(self) -> Point:
        """The half-size of the turned box along the paper's axes."""
        cos, sin, half = abs(self.turn.real), abs(self.turn.imag), self.half
        return complex(cos * half.real + sin * half.imag, sin * half.real + cos * half.imag)

    def extent(self) -> Box:
        """What all of the boxes and leaders cover."""
        points = (
            self.centres if self.leaders is None else np.append(self.centres, self.leaders[:, 0])
        )
        xs, ys, reach = points.real.tolist(), points.imag.tolist(), self.reach
        x, y = reach.real, reach.imag
        return Box(min(xs) - x, min(ys) - y, max(xs) + x, max(ys) + y)

    def corners(self, margin: float) -> list[Point]:
        """Those of the first place."""
        centre, half = complex(self.centres[0]), self.half + complex(margin, margin)
        return [centre + c * self.turn for c in (half, -half.conjugate(), -half, half.conjugate())]

    def outside(self, room: Box) -> NDArray[np.bool_]:
        apart, reach = self.centres - room.centre, self.reach
        wide = abs(apart.real) > room.width / 2 - reach.real
        return np.asarray(wide | (abs(apart.imag) > room.height / 2 - reach.imag))

    def distances(self, points: Points) -> Costs:
        """[place, point] → from the box to the point."""
        apart = (points - self.centres[:, None]) * self.turn.conjugate()
        x, y = abs(apart.real) - self.half.real, abs(apart.imag) - self.half.imag
        return np.asarray(np.hypot(np.maximum(x, 0), np.maximum(y, 0)))

    def distances_from(self, segments: Points) -> Costs:
        """[place, segment] → from the box's centre to the segment, a row of its two ends."""
        starts, steps = segments[:, 0], segments[:, 1] - segments[:, 0]
        shares = ((self.centres[:, None] - starts) / steps).real.clip(0, 1)
        return np.asarray(abs(starts + shares * steps - self.centres[:, None]))

    def only(self, kept: NDArray[np.intp] | slice) -> "Places":
        leaders = None if self.leaders is None else self.leaders[kept]
        return Places(self.centres[kept], self.costs[kept], self.half, self.turn, leaders)


def around(name: PointName, half: Point) -> Places:
    shift = _SIDES.real * half.real + _SIDES.imag * (1j * half.imag)
    side, weight = (unit(name.side), 1.5) if name.side else (_UP_RIGHT, 0.2)
    costs = 0.8 * _GAPS + weight * (1 - (_AROUND / side).real)
    return Places((name.at + _AROUND * (name.radius + _GAPS) + shift).ravel(), costs.ravel(), half)


def beside(callout: Callout, half: Point, turned: bool) -> Places:
    along = unit(callout.end - callout.start)
    turn = (along if along.real > 1e-9 or along.imag > 1 - 1e-9 else -along) if turned else 1
    across = 1j * along / turn  # in the box's own axes
    reach = abs(across.real) * half.real + abs(across.imag) * half.imag
    offsets = np.array([1.0, -1.0, 2.0, -2.0])
    shifts = (offsets + np.sign(offsets) * reach) * 1j * along
    length = abs(callout.end - callout.start)
    shares = np.append(_SHARES, np.clip(callout.share + _NUDGES / length, 0, 1))
    feet = callout.start + along * length * shares
    below = (shifts / turn).imag < 0
    costs = 3 * abs(shares - callout.share)[:, None] + 0.8 * abs(offsets) + 0.5 * below
    return Places((feet[:, None] + shifts).ravel(), costs.ravel(), half, turn)


def led_from(
    start: Point, end: Point, radius: float, half: Point, lengths: tuple[float, ...], rim: float
) -> Places:
    """On a shelf at the end of a leader from a point, or from somewhere on a segment.

    The leader starts `rim` mm from there, and its length counts from the mark's `radius`.
    """
    share, slant, length, side, costs = _fan(start != end, lengths)
    origins = start + (end - start) * share
    knees = origins + slant * (radius + length)
    centres = knees + side * (half.real + 0.5) + 1j * (half.imag + _SHELF_GAP)
    if start != end:
        costs = costs + 6 * np.square(np.square((slant / unit(end - start)).real))
    feet = origins + slant * rim
    shelves = knees + side * (2 * half.real + 1)
    return Places(centres, costs, half, 1, np.array([feet, knees, shelves]).T)


@cache
def _fan(on_segment: bool, lengths: tuple[float, ...]) -> tuple[Costs, Points, Costs, Costs, Costs]:
    """Each leader's share of its segment, its slant, its length, its shelf's side and its cost."""
    shares = np.array([0.5, 0.25, 0.6, 0.85] if on_segment else [0.5])
    share, slant, length = (a.ravel() for a in np.meshgrid(shares, _SLANTS, np.array(lengths)))
    costs = LEADER_COST + 0.25 * length + 3 * (1 - abs((slant**2).imag)) + 0.3 * (slant.imag < 0)
    return share, slant, length, np.sign(slant.real), costs + 2 * abs(share - 0.5)
