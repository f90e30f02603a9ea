"""Keeping lines and dimensions clear of the text that is already on a figure."""

import cmath
from collections.abc import Iterable, Sequence

import numpy as np
import shapely

from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Line, Shape, Solid, Text, owner_of
from drafting.paper.sketch import Sketch
from sheets.labels.places import Costs, Points

_CLEARANCE = 0.7  # mm round a run of text
_STEP = 0.5  # mm along a line
_YIELDING = Pen.CONSTRUCTION, Pen.AXIS
_APART = 6.5  # mm between dimension lines


def break_for_text(shapes: Sequence[Shape]) -> list[Shape]:
    """Circles, axes and construction lines stop for text on them, as GOST 2.307 asks."""
    texts = shapely.union_all([_geometry(s) for s in shapes if isinstance(s, Text)])
    shapely.prepare(texts)

    def runs(points: Points, steps: Costs) -> list[list[float]]:
        """The first and the last step of each stretch that is free."""
        free = ~shapely.contains_xy(texts, points.real, points.imag)
        edges = np.flatnonzero(np.diff(free, prepend=False, append=False))
        ends = zip(steps[edges[::2]].tolist(), steps[edges[1::2] - 1].tolist(), strict=True)
        return [[first, last] for first, last in ends if last > first]

    def pieces(shape: Shape) -> Sequence[Shape]:
        if shape.pen.is_thick or owner_of(shape):
            return [shape]
        if isinstance(shape, Line) and shape.pen in _YIELDING and shape.tag is None:
            start, whole = shape.start, shape.end - shape.start
            shares = np.linspace(0, 1, 2 + int(abs(whole) / _STEP))
            free = runs(start + shares * whole, shares)
            return [Line(start + a * whole, start + b * whole, shape.pen) for a, b in free]
        if isinstance(shape, Arc | Circle):
            first, sweep = (shape.start, shape.sweep) if isinstance(shape, Arc) else (0, cmath.tau)
            turns = np.linspace(0, sweep, 2 + int(sweep * shape.radius / _STEP))
            free = runs(shape.centre + shape.radius * np.exp(1j * (first + turns)), turns)
            if free != [[0, sweep]]:
                return [
                    Arc(shape.centre, shape.radius, first + a, b - a, shape.pen) for a, b in free
                ]
        return [shape]

    return [piece for shape in shapes for piece in pieces(shape)]


class Clearing:
    """Takes dimensions into a sketch, each in the first of its places that is free."""

    def __init__(self, sketch: Sketch) -> None:
        self.sketch = sketch
        self._heavy = shapely.STRtree([_geometry(s) for s in sketch.shapes if s.pen.is_thick])
        self._texts: list[object] = []
        measured = (s for s in sketch.shapes if isinstance(s, Line) and s.tag is not None)
        self._lines = list(map(_geometry, measured))
        self._lanes: list[object] = []

    def put(self, places: Iterable[list[Shape]]) -> None:
        """Where none is free, a line is crossed sooner than text is."""
        best: tuple[int, list[Shape]] | None = None
        for shapes in places:
            cost = self._cost(shapes)
            if best is None or cost < best[0]:
                best = cost, shapes
            if not cost:
                break
        assert best
        self.sketch.draw(*best[1])
        self._lanes.append(shapely.buffer(_geometry(best[1][0]), _APART))
        for shape in best[1]:
            solid = isinstance(shape, Text | Solid)
            (self._texts if solid else self._lines).append(_geometry(shape))

    def _cost(self, shapes: list[Shape]) -> int:
        text = shapely.union_all([_geometry(s) for s in shapes if isinstance(s, Text)])
        lines = shapely.MultiLineString([_geometry(s) for s in shapes if not isinstance(s, Text)])
        covered = self._heavy.query(text, "intersects").size or _meets(text, self._texts)
        heads = shapely.union_all([_geometry(s) for s in shapes if isinstance(s, Solid)])
        covered = covered or _meets(heads, self._texts)
        struck = _meets(text, self._lines) + _meets(lines, self._texts)
        own = _geometry(shapes[0])
        crossed = bool(self._heavy.query(own, "intersects").size)
        return 10 * bool(covered) + 3 * struck + crossed + _meets(own, self._lanes)


def _meets(geometry: object, others: list[object]) -> bool:
    return bool(others) and bool(shapely.intersects(geometry, others).any())


def _geometry(shape: Shape) -> object:
    points = np.array(shape.outline(), complex).view(float).reshape(-1, 2)
    if isinstance(shape, Text):
        return shapely.polygons(points).buffer(_CLEARANCE, join_style="mitre")
    return shapely.linestrings(points)
