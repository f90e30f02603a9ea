"""What the gear figures share: the choice of scales, and keeping lines and text apart."""

import cmath
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import shapely

from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.paper.geometry import Box
from drafting.paper.shapes import Arc, Circle, Shape, Solid, Text, bounds
from drafting.paper.sketch import Sketch
from sheets.gears.work import Work
from sheets.labels import letter
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.style import Paragraph, Style

_CLEARANCE = 0.7  # mm round a run of text
_STEP = 0.5  # mm along a circle


def offered(drawing: Drawing, key: str, scales: Iterable[float]) -> list[float]:
    return [drawing.scales[key]] if key in drawing.scales else list(scales)


def panel_of(
    name: str, options: Iterable[Option[Work]], keys: Sequence[str], drawing: Drawing, room: Room
) -> Panel[Work]:
    """`keys` are the figure's coefficients: a fixed one is to blame if nothing fits."""
    if fitting := [option for option in options if room.holds(option.least)]:
        return Panel(name, fitting)
    raise too_large(name, keys, drawing, room)


def too_large(name: str, keys: Sequence[str], drawing: Drawing, room: Room) -> JobError:
    key = next((key for key in keys if key in drawing.scales), "size")
    return JobError(f"drawing.{key}", f"the figure '{name}' does not fit on {room.size.name}")


def size_under(heading: Paragraph, box: Box) -> Size:
    return Size(max(box.width, heading.width), box.height + heading.height + UNDER_HEADING)


def finish(heading: Paragraph, sketch: Sketch, margin: float, style: Style) -> list[Shape]:
    """With its labels, which may stand `margin` outside it, and under its heading."""
    shapes = break_circles(letter(sketch, style, bounds(sketch.shapes).grown(margin)))
    box = bounds(shapes)
    top = complex(box.centre.real, box.top + UNDER_HEADING + heading.height)
    return heading.centred(top) + shapes


def break_circles(shapes: Sequence[Shape]) -> list[Shape]:
    """A thin circle stops for the text that stands on it, as GOST 2.307 asks."""
    texts = shapely.union_all([_geometry(s) for s in shapes if isinstance(s, Text)])
    shapely.prepare(texts)
    kept: list[Shape] = []
    for shape in shapes:
        arc = (
            Arc(shape.centre, shape.radius, 0, cmath.tau, shape.pen)
            if isinstance(shape, Circle)
            else shape
        )
        if not isinstance(arc, Arc) or arc.pen.is_thick or arc.owner:
            kept.append(shape)
            continue
        angles = arc.start + np.linspace(0, arc.sweep, 2 + int(arc.sweep * arc.radius / _STEP))
        points = arc.centre + arc.radius * np.exp(1j * angles)
        free = ~shapely.contains_xy(texts, points.real, points.imag)
        edges = np.flatnonzero(np.diff(free, prepend=False, append=False)).reshape(-1, 2)
        spans = angles[edges - np.array([0, 1], int)].tolist()
        pieces = [replace(arc, start=a, sweep=b - a) for a, b in spans if b > a]
        kept += [shape] if free.all() else pieces
    return kept


class Clearing:
    """Takes dimensions into a sketch, each in the first of its places that is free."""

    def __init__(self, sketch: Sketch) -> None:
        self.sketch = sketch
        self._heavy = shapely.STRtree([_geometry(s) for s in sketch.shapes if s.pen.is_thick])
        self._texts: list[object] = []
        self._lines: list[object] = []

    def put(self, places: Iterable[list[Shape]], crossing: bool = False) -> None:
        """A dimension's own line keeps off thick lines too, unless it is meant to be `crossing`."""
        best: tuple[int, list[Shape]] | None = None
        for shapes in places:
            cost = self._cost(shapes, crossing)
            if best is None or cost < best[0]:
                best = cost, shapes
            if not cost:
                break
        assert best
        self.sketch.draw(*best[1])
        for shape in best[1]:
            solid = isinstance(shape, Text | Solid)
            (self._texts if solid else self._lines).append(_geometry(shape))

    def _cost(self, shapes: list[Shape], crossing: bool) -> int:
        text = shapely.union_all([_geometry(s) for s in shapes if isinstance(s, Text)])
        lines = shapely.MultiLineString([_geometry(s) for s in shapes if not isinstance(s, Text)])
        covered = self._heavy.query(text, "intersects").size or _meets(text, self._texts)
        struck = _meets(text, self._lines) + _meets(lines, self._texts)
        crossed = not crossing and self._heavy.query(_geometry(shapes[0]), "intersects").size
        return 10 * bool(covered) + 2 * struck + bool(crossed)


def _meets(geometry: object, others: list[object]) -> bool:
    return bool(others) and bool(shapely.intersects(geometry, others).any())


def _geometry(shape: Shape) -> object:
    points = np.array(shape.outline(), complex).view(float).reshape(-1, 2)
    if isinstance(shape, Text):
        return shapely.polygons(points).buffer(_CLEARANCE, join_style="mitre")
    return shapely.linestrings(points)
