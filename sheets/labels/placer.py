"""Gives each label the cheapest free place, the most hemmed-in first."""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np
import shapely

from drafting.paper.geometry import Box, Point, unit
from drafting.paper.lettering import Words
from drafting.paper.marks import parted
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Shape, Solid, Text, bounds, place
from drafting.paper.sketch import Callout, PointName, Sketch, Stance
from sheets.labels import places
from sheets.labels.names import SharedName, gather
from sheets.labels.places import LEADER_COST, Costs, Places, Points
from sheets.style import Style

_CLEARANCE = 0.55 + 0.55j  # mm round a label's ink; it covers half the width of a thick line
_FORBIDDEN = 1000.0
_THIN_LINE = 1.8
_SHORT_SEGMENT = 5.0  # mm; nothing stands plainly beside a shorter one
_LEADERS = ([6.0, 10.0, 15.0], [21.0, 28.0, 36.0], [46.0, 58.0, 72.0, 90.0])


def letter(sketch: Sketch, style: Style, room: Box) -> list[Shape]:
    """The sketch's shapes and its labels, which stay inside `room`."""
    names = gather((x for x in sketch.labels if isinstance(x, PointName)), style.language)
    callouts = [label for label in sketch.labels if isinstance(label, Callout)]
    placer = _Placer(sketch.shapes, np.array([n.point.at for n in names], complex), style, room)
    names.sort(key=lambda name: (-name.point.height, -placer.crowding(name.point.at)))
    for optional in (False, True):
        for callout in callouts:
            if callout.optional == optional and callout.stance is Stance.ALONG:
                placer.put_callout(callout)
        for name in names:
            if name.point.optional == optional:
                placer.put_name(name)
        for callout in callouts:
            if callout.optional == optional and callout.stance is not Stance.ALONG:
                placer.put_callout(callout)
    return placer.lines_parted(sketch.shapes) + placer.shapes


class _Placer:
    def __init__(self, shapes: Sequence[Shape], points: Points, style: Style, room: Box) -> None:
        self.shapes: list[Shape] = []
        self._points = points
        self._style = style
        self._room = room
        lines = [s for s in shapes if not isinstance(s, Text) and not _is_dot(s)]
        self._drawn = lines
        self._taken: list[tuple[Places, Point, int]] = []
        self._lines = shapely.STRtree(_linestrings([shape.outline() for shape in lines]))
        self._heavy = np.array([s.pen.is_thick or isinstance(s, Solid) for s in lines], bool)
        texts = [s.outline() for s in shapes if isinstance(s, Text)]
        self._texts = list(shapely.polygons(_xy(np.array(texts)))) if texts else []
        self._leaders: list[shapely.LineString] = []

    def crowding(self, at: Point) -> int:
        return int((abs(self._points - at) < 10).sum())

    def lines_parted(self, shapes: Sequence[Shape]) -> list[Shape]:
        """Thin straight lines break where a label stands on them. A measured one stays whole."""
        gaps: dict[int, list[tuple[float, float]]] = {}
        for option, half, index in self._taken:
            box = shapely.polygons(_xy(option.corners(half)[index]))
            for hit in self._lines.query(box, predicate="intersects"):
                line = self._drawn[hit]
                if isinstance(line, Line) and not (line.pen.is_thick or line.tag or line.inset):
                    ends = ((at - option.centres[index]) / option.turn for at in line.outline())
                    gaps.setdefault(id(line), []).append(_inside(*ends, half=half))
        return [
            piece
            for shape in shapes
            for piece in (
                parted(shape, gaps[id(shape)])
                if isinstance(shape, Line) and id(shape) in gaps
                else [shape]
            )
        ]

    def put_name(self, name: SharedName) -> None:
        point = name.point

        def options(half: Point) -> Iterator[Places]:
            near = places.around(point, half)
            yield near._replace(costs=near.costs + self._misleading(near, half, point.at))
            for lengths in () if point.optional else _LEADERS:
                yield places.led_from(point.at, point.at, point.radius, half, lengths)

        self._put(name.lines, point.height, options, point.optional)

    def put_callout(self, callout: Callout) -> None:
        start, end = callout.start, callout.end

        def options(half: Point) -> Iterator[Places]:
            if callout.stance is not Stance.LEADER and abs(end - start) > _SHORT_SEGMENT:
                near = places.beside(callout, half, callout.stance is Stance.ALONG)
                if callout.stance is Stance.BESIDE:
                    near = near._replace(costs=near.costs + self._between_lines(near, half))
                yield near
            for lengths in () if callout.optional else _LEADERS:
                yield places.led_from(start, end, 0, half, lengths)

        self._put([callout.words], callout.height, options, callout.optional)

    def _put(
        self,
        lines: Sequence[Words],
        height: float,
        options: Callable[[Point], Iterator[Places]],
        optional: bool,
    ) -> None:
        text = self._style.paragraph(lines, height, "left").centred(0)
        if not text:
            return
        box = bounds(text)
        half = complex(box.width, box.height) / 2
        best: tuple[float, Places, int] | None = None
        for option in options(half):
            if best and best[0] <= option.costs.min() + 1:
                break
            costs = option.costs + self._obstruction(option, half)
            if best is None or costs.min() < best[0]:
                best = float(costs.min()), option, int(costs.argmin())
        if best is None or (optional and best[0] > LEADER_COST):
            return
        _, option, index = best
        centre = complex(option.centres[index])
        self.shapes += place(text, centre - box.centre * option.turn, option.turn)
        self._texts.append(shapely.polygons(_xy(option.corners(half + _CLEARANCE / 2)[index])))
        self._taken.append((option, half + _CLEARANCE * 0.8, index))
        if option.feet is not None:
            leader = _leaders(option, half)[index]
            self.shapes.append(Polyline(tuple(leader.tolist()), Pen.THIN))
            self._leaders.append(shapely.linestrings(_xy(leader)))

    def _obstruction(self, option: Places, half: Point) -> Costs:
        corners = option.corners(half + _CLEARANCE)
        boxes = shapely.polygons(_xy(corners))
        left, bottom, right, top = self._room
        x, y = corners.real, corners.imag
        # Better to stray from the room, which the layout can mend, than to cover something.
        costs = _FORBIDDEN / 4 * ((x < left) | (x > right) | (y < bottom) | (y > top)).any(axis=1)
        costs += self._crossings(boxes, _FORBIDDEN, _THIN_LINE)
        costs += _FORBIDDEN * _hits(boxes, self._texts + self._leaders)
        if option.feet is not None:
            leaders = shapely.linestrings(_xy(_leaders(option, half)))
            costs += self._crossings(leaders, 0.7, 0.15)
            costs += _FORBIDDEN / 2 * _hits(leaders, self._texts) + 4 * _hits(
                leaders, self._leaders
            )
            costs += 5 * (self._distances(option, half, self._points) < 2.5).sum(axis=1)
        return np.asarray(costs)

    def _crossings(self, geometries: Points, heavy: float, thin: float) -> Costs:
        which, line = self._lines.query(geometries, predicate="intersects")
        weights = np.where(self._heavy[line], heavy, thin)
        return np.bincount(which, weights, len(geometries)).astype(float)

    def _misleading(self, option: Places, half: Point, own: Point) -> Costs:
        """A name with no leader must be plainly nearer to its own point than to any other."""
        others = self._distances(option, half, self._points[self._points != own])
        mine = self._distances(option, half, np.array([own]))[:, 0]
        return np.asarray(_FORBIDDEN * (others.min(axis=1, initial=np.inf) < 1.2 * mine + 0.6))

    def _between_lines(self, option: Places, half: Point) -> Costs:
        """A vector's name that has other vectors as close by might be theirs."""
        wider = shapely.polygons(_xy(option.corners(half + 2.6 + 2.6j)))
        return 2.5 * np.maximum(self._crossings(wider, 1, 0) - 1, 0)

    @staticmethod
    def _distances(option: Places, half: Point, points: Points) -> Costs:
        apart = (points - option.centres[:, None]) / option.turn
        outside = (abs(apart.real) - half.real).clip(0), (abs(apart.imag) - half.imag).clip(0)
        return np.asarray(np.hypot(*outside))


def _inside(start: Point, end: Point, half: Point) -> tuple[float, float]:
    """The stretch of a segment, in mm from its start, within a box about the origin."""
    along = unit(end - start)
    low, high = -math.inf, math.inf
    for at, step, limit in (
        (start.real, along.real, half.real),
        (start.imag, along.imag, half.imag),
    ):
        if step:
            first, last = sorted(((-limit - at) / step, (limit - at) / step))
            low, high = max(low, first), min(high, last)
    return low, high


def _is_dot(shape: Shape) -> bool:
    return isinstance(shape, Line) and abs(shape.end - shape.start) < 1e-6


def _leaders(option: Places, half: Point) -> Points:
    """Each leader's foot, its knee and the far end of its shelf."""
    assert option.feet is not None and option.knees is not None
    shelves = np.sign((option.centres - option.knees).real) * (2 * half.real + 1)
    return np.stack([option.feet, option.knees, option.knees + shelves], axis=1)


def _hits(geometries: Points, obstacles: Sequence[object]) -> Costs:
    if not obstacles:
        return np.zeros(len(geometries))
    which, _ = shapely.STRtree(obstacles).query(geometries, predicate="intersects")
    return np.bincount(which, minlength=len(geometries)).astype(float)


def _linestrings(outlines: list[tuple[Point, ...]]) -> Points:
    if not outlines:
        return np.empty(0, object)
    points = np.array([point for outline in outlines for point in outline], complex)
    indices = np.repeat(np.arange(len(outlines)), [len(outline) for outline in outlines])
    return np.asarray(shapely.linestrings(_xy(points), indices=indices))


def _xy(points: Points) -> Costs:
    return np.stack([points.real, points.imag], axis=-1)
