"""What is already on the paper, and how much each place for a label would run into.

Everything is kept as straight segments, so that one array operation tries many places at once.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drafting.paper.geometry import Box, Point, unit
from drafting.paper.marks import parted
from drafting.paper.shapes import Line, Shape, Solid, Text
from sheets.labels.places import Costs, Places, Points

_HATCH = 2.5  # mm between the lines that stand for a text; no label is lower

Indices = NDArray[np.intp]


class Penalties(NamedTuple):
    """What it costs to touch each kind of obstacle. Arrowheads count as thick curves."""

    thick_line: float = 0.0
    thick_curve: float = 0.0
    thin_line: float = 0.0
    thin_curve: float = 0.0
    text: float = 0.0
    leader: float = 0.0


_TEXT, _LEADER = (Penalties._fields.index(name) for name in ("text", "leader"))


def _kind(shape: Shape) -> int:
    heavy = shape.pen.is_thick or isinstance(shape, Solid)
    return 2 * (not heavy) + (not isinstance(shape, Line))


class Segments(NamedTuple):
    """Obstacles, cut into straight segments.

    `owners` are the numbers of the obstacles that they belong to, in rising order.
    """

    middles: Points
    halves: Points
    owners: Indices
    kinds: Indices

    def under(self, places: Places, margin: float, penalties: Penalties) -> Costs:
        """For each place, the tolls of what its box covers, grown by the margin."""
        return self._paid(*self.covered(places, margin), penalties, len(places.centres))

    def across(self, lines: Points, penalties: Penalties) -> Costs:
        """For each row of points, the tolls of what the line through them cuts."""
        steps = ((lines[:, 1:] - lines[:, :-1]) / 2).ravel()
        centres = lines[:, :-1].ravel() + steps
        legs, segments = self._meeting(centres, abs(steps.real)[:, None], abs(steps.imag)[:, None])
        apart, steps = self.middles[segments] - centres[legs], steps[legs]
        halves = self.halves[segments].conj()
        sides = np.maximum(abs((apart * halves).imag), abs((apart * steps.conj()).imag))
        cut = sides < abs((steps * halves).imag)
        return self._paid(legs[cut] // (lines.shape[1] - 1), segments[cut], penalties, len(lines))

    def covered(self, places: Places, margin: float) -> tuple[Indices, Indices]:
        """The pairs of a box and a segment that no side of the box, nor the segment, parts."""
        half, centres, own = places.half + complex(margin, margin), places.centres, self
        if (turn := places.turn) != 1:
            own = self._replace(middles=self.middles / turn, halves=self.halves / turn)
            centres = centres / turn
        boxes, segments = own._meeting(centres, half.real, half.imag)
        apart, halves = own.middles[segments] - centres[boxes], own.halves[segments]
        reach = half.real * abs(halves.imag) + half.imag * abs(halves.real)
        hit = abs((apart * halves.conj()).imag) <= reach
        return boxes[hit], segments[hit]

    def _meeting(
        self, centres: Points, x: Costs | float, y: Costs | float
    ) -> tuple[Indices, Indices]:
        """The pairs of an upright box, 2x by 2y, and a segment whose own box it meets."""
        middles, halves = self.middles, self.halves
        meet = abs(middles.real - centres.real[:, None]) <= abs(halves.real) + x
        meet &= abs(middles.imag - centres.imag[:, None]) <= abs(halves.imag) + y
        return np.divmod(meet.ravel().nonzero()[0], len(middles) or 1)

    def _paid(self, places: Indices, segments: Indices, penalties: Penalties, count: int) -> Costs:
        """An obstacle is paid for once, however many of its segments are hit in a row."""
        if not len(places):
            return np.zeros(count)
        owners, prices = self.owners[segments], np.array(penalties, float)[self.kinds[segments]]
        prices[1:] *= (owners[1:] != owners[:-1]) | (places[1:] != places[:-1])
        return np.asarray(np.bincount(places, prices, count), float)


class Obstacles:
    """A sketch's shapes, and the labels and leaders as they are placed."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        self._shapes = shapes
        self._gaps: dict[int, list[tuple[float, float]]] = {}
        self._count = len(shapes)
        strokes = [
            _hatched(shape.outline()) if isinstance(shape, Text) else shape.outline()
            for shape in shapes
        ]
        kinds = [_TEXT if isinstance(shape, Text) else _kind(shape) for shape in shapes]
        points = np.array([point for stroke in strokes for point in stroke], complex)
        owners = np.repeat(np.arange(len(shapes)), [len(stroke) for stroke in strokes])
        halves = np.diff(points) / 2
        kept = (owners[1:] == owners[:-1]) & (abs(halves) > 1e-7)
        middles, halves, owners = (points[:-1] + halves)[kept], halves[kept], owners[1:][kept]
        self._all = Segments(middles, halves, owners, np.array(kinds, int)[owners])
        self._edges = _edges(middles, halves)

    def add_text(self, corners: Sequence[Point]) -> None:
        self._add(_hatched(corners), _TEXT)

    def add_leader(self, points: Sequence[Point]) -> None:
        self._add(points, _LEADER)

    def within(self, box: Box) -> Segments:
        """Those that may reach into the box."""
        left, bottom, right, top = self._edges
        near = (left <= box.right) & (right >= box.left) & (bottom <= box.top) & (top >= box.bottom)
        kept = near.nonzero()[0]
        middles, halves, owners, kinds = self._all
        return Segments(middles[kept], halves[kept], owners[kept], kinds[kept])

    def give_way(self, spot: Places, margin: float, near: Segments) -> None:
        """Thin straight lines break where a label stands on them. A measured one stays whole."""
        centre, half = complex(spot.centres[0]), spot.half + complex(margin, margin)
        for index in near.owners[near.covered(spot, margin)[1]].tolist():
            line = self._shapes[index] if index < len(self._shapes) else None
            if isinstance(line, Line) and not (line.pen.is_thick or line.tag or line.inset):
                start, end = ((point - centre) / spot.turn for point in line.outline())
                self._gaps.setdefault(index, []).append(_inside(start, end, half))

    def shapes(self) -> list[Shape]:
        shapes: list[Shape] = []
        for index, shape in enumerate(self._shapes):
            gaps = self._gaps.get(index)
            shapes += parted(shape, gaps) if gaps and isinstance(shape, Line) else [shape]
        return shapes

    def _add(self, stroke: Sequence[Point], kind: int) -> None:
        points = np.array(stroke, complex)
        halves = (points[1:] - points[:-1]) / 2
        new = points[:-1] + halves, halves, [self._count] * len(halves), [kind] * len(halves)
        self._all = Segments(*map(np.concatenate, zip(self._all, new, strict=True)))
        self._edges = np.concatenate([self._edges, _edges(*new[:2])], axis=1)
        self._count += 1


def _edges(middles: Points, halves: Points) -> NDArray[np.float64]:
    """The left, bottom, right and top of each segment."""
    x, y = abs(halves.real), abs(halves.imag)
    return np.array([middles.real - x, middles.imag - y, middles.real + x, middles.imag + y])


def _hatched(corners: Sequence[Point]) -> list[Point]:
    """Round a text's box and to and fro across it, so that nothing can lie inside unnoticed."""
    a, b, c, d = corners[:4]
    rows = math.ceil(abs(d - a) / _HATCH)
    points = [a, b, c, d, a]
    for row in range(1, rows):
        ends = a + (d - a) * row / rows, b + (c - b) * row / rows
        points += ends if row % 2 else ends[::-1]
    return points


def _inside(start: Point, end: Point, half: Point) -> tuple[float, float]:
    """The stretch of a segment, in mm from its start, within a box about the origin."""
    along = unit(end - start)
    low, high = -math.inf, math.inf
    for at, step, limit in (start.real, along.real, half.real), (start.imag, along.imag, half.imag):
        if step:
            first, last = sorted(((-limit - at) / step, (limit - at) / step))
            low, high = max(low, first), min(high, last)
    return low, high
