"""Curves over the crank angle: through measured points, and as a diagram with its ordinates."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from drafting.graphic.board import Board
from drafting.graphic.chords import Ordinates
from drafting.graphic.integration import french_curve
from drafting.graphic.record import Reading, Tag
from drafting.model.quantity import Quantity, QuantityKind
from drafting.paper.geometry import Point
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline

_SLACK = 1e-6  # of the whole length: so near before a jump counts as after it


class Graph:
    """Smooth pieces through points. Where two pieces meet, the curve may break or jump."""

    def __init__(self, pieces: Sequence[tuple[Ordinates, Ordinates]]) -> None:
        self.pieces = pieces
        self.edges = np.unique(np.concatenate([xs for xs, _ in pieces]))
        self.breaks = np.array([xs[0] for xs, _ in pieces])

    def at(self, abscissas: Ordinates) -> Ordinates:
        which = self.breaks.searchsorted(abscissas + _SLACK * self.edges[-1], "right") - 1
        ordinates = np.zeros_like(abscissas)
        for index, (xs, ys) in enumerate(self.pieces):
            ordinates[which == index] = french_curve(xs, ys, abscissas[which == index])
        return ordinates

    def scaled(self, across: float, up: float) -> "Graph":
        return Graph([(xs * across, ys * up) for xs, ys in self.pieces])

    def through(self, ordinates: Ordinates) -> "Graph":
        """A curve with the same breaks, through an ordinate at each of the edges."""
        return Graph([(xs, ordinates[self.edges.searchsorted(xs)]) for xs, _ in self.pieces])

    def levels(self) -> Ordinates:
        """For each interval, the level that cuts off equal areas above and below the curve."""
        middles, half = (self.edges[1:] + self.edges[:-1]) / 2, np.diff(self.edges) / 2
        offset = half / math.sqrt(3)  # a cubic's mean is that of these two ordinates
        return (self.at(middles - offset) + self.at(middles + offset)) / 2


class Diagram:
    """A curve on paper, at the abscissas `xs`, and the ordinates that were measured on it."""

    def __init__(self, xs: Ordinates, ys: Ordinates, board: Board) -> None:
        self.xs = xs
        self.ys = ys
        self.board = board
        self.sketch = board.sketch
        self.readings: dict[str, Reading] = {}

    @property
    def values(self) -> Ordinates:
        """Proportional dividers carry a curve to the next diagram, so these are not rounded."""
        return self.ys * self.board.scale

    @property
    def length(self) -> float:
        return float(self.xs[-1])

    def point(self, x: float) -> Point:
        return complex(x, np.interp(x, self.xs, self.ys))

    def trace(self, pen: Pen = Pen.THICK) -> None:
        self.sketch.draw(polyline(self.xs, self.ys, pen))

    def measure(self, kind: QuantityKind, abscissas: Mapping[str, float]) -> None:
        for position, x in abscissas.items():
            self.readings[position] = self.segment(Tag(Quantity(kind), position), x, self.point(x))

    def segment(self, tag: Tag, start: Point, end: Point, pen: Pen = Pen.THIN) -> Reading:
        self.sketch.draw(Line(start, end, pen, tag))
        return self.board.measure(tag, start, end)


def polyline(xs: Ordinates, ys: Ordinates, pen: Pen) -> Polyline:
    return Polyline(tuple((xs + 1j * ys).tolist()), pen)


def of_cycle(kind: QuantityKind, of: str = "") -> Tag:
    """The tag of a reading that belongs to no one position."""
    return Tag(Quantity(kind, of=of), "")


def stretches(kept: np.typing.NDArray[np.bool_]) -> list[slice]:
    """The runs of true values."""
    ends = [0, *(np.flatnonzero(np.diff(kept)) + 1).tolist(), len(kept)]
    return [
        slice(start, stop) for start, stop in pairwise(ends) if kept[start] and stop > start + 1
    ]
