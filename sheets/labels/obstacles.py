"""What is already on the paper, and how much each place for a label would run into."""

import math
from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from drafting.paper.geometry import Point, unit
from drafting.paper.marks import parted
from drafting.paper.shapes import Line, Shape, Solid, Text
from sheets.labels.places import Costs, Points

Geometries = NDArray[np.object_]


def polygons(corners: Points) -> Geometries:
    """One for each row of corners."""
    return np.asarray(shapely.polygons(_xy(corners)))


def linestrings(points: Points) -> Geometries:
    return np.asarray(shapely.linestrings(_xy(points)))


class Strokes:
    """A sketch's lines. Thick ones and arrowheads are heavy: no label may touch them."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        self._shapes = shapes
        outlines = {i: s.outline() for i, s in enumerate(shapes) if not isinstance(s, Text)}
        self._indices = [
            i
            for i, points in outlines.items()
            if abs(points[1] - points[0]) > 1e-6 or len(points) > 2
        ]
        points = np.array([point for i in self._indices for point in outlines[i]], complex)
        owners = np.repeat(np.arange(len(self._indices)), [len(outlines[i]) for i in self._indices])
        self._tree = shapely.STRtree(
            shapely.linestrings(_xy(points), indices=owners) if len(points) else []
        )
        lines = (shapes[i] for i in self._indices)
        self._rods = np.array([isinstance(shapes[i], Line) for i in self._indices], bool)
        self._heavy = np.array([s.pen.is_thick or isinstance(s, Solid) for s in lines], bool)
        self._gaps: dict[int, list[tuple[float, float]]] = {}

    def crossed(self, geometries: Geometries, heavy: float, thin: float) -> Costs:
        which, line = self._tree.query(geometries, predicate="intersects")
        # A curve does not give way to a label, so it is worse to stand on than a straight line.
        weights = np.where(self._heavy[line], heavy, thin * (2 - self._rods[line]))
        return np.bincount(which, weights, len(geometries)).astype(float)

    def fenced(self, sights: Geometries) -> Costs:
        """1 for each line of sight that a thick straight line cuts."""
        which, line = self._tree.query(sights, predicate="intersects")
        cuts = np.bincount(which, self._heavy[line] & self._rods[line], len(sights))
        return (cuts > 0).astype(float)

    def give_way(self, centre: Point, half: Point, turn: Point) -> None:
        """Thin straight lines break where a label stands on them. A measured one stays whole."""
        corners = centre + turn * np.array([half, -half.conjugate(), -half, half.conjugate()])
        for hit in self._tree.query(shapely.polygons(_xy(corners)), predicate="intersects"):
            line = self._shapes[self._indices[hit]]
            if isinstance(line, Line) and not (line.pen.is_thick or line.tag or line.inset):
                gap = _inside((line.start - centre) / turn, (line.end - centre) / turn, half)
                self._gaps.setdefault(self._indices[hit], []).append(gap)

    def shapes(self) -> list[Shape]:
        shapes: list[Shape] = []
        for index, shape in enumerate(self._shapes):
            gaps = self._gaps.get(index)
            shapes += parted(shape, gaps) if gaps and isinstance(shape, Line) else [shape]
        return shapes


class Marks:
    """Labels or leaders as they are placed, one by one."""

    def __init__(self) -> None:
        self._geometries: list[object] = []
        self._tree: shapely.STRtree | None = None

    def add(self, geometry: object) -> None:
        self._geometries.append(geometry)
        self._tree = None

    def crossed(self, geometries: Geometries) -> Costs | float:
        if not self._geometries:
            return 0.0
        self._tree = self._tree or shapely.STRtree(self._geometries)
        which, _ = self._tree.query(geometries, predicate="intersects")
        return np.bincount(which, minlength=len(geometries)).astype(float)


def _inside(start: Point, end: Point, half: Point) -> tuple[float, float]:
    """The stretch of a segment, in mm from its start, within a box about the origin."""
    along = unit(end - start)
    low, high = -math.inf, math.inf
    for at, step, limit in (start.real, along.real, half.real), (start.imag, along.imag, half.imag):
        if step:
            first, last = sorted(((-limit - at) / step, (limit - at) / step))
            low, high = max(low, first), min(high, last)
    return low, high


def _xy(points: Points) -> Costs:
    return np.ascontiguousarray(points, complex).view(float).reshape(*points.shape, 2)
