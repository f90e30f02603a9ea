"""The force polygon: known forces laid head to tail, and closed by the unknown ones."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from drafting.graphic.board import Rule, crossing
from drafting.graphic.forces.actions import Force, PlannedPosition, ScaleRequest
from drafting.graphic.record import Reading, Tag
from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import LARGE, NORMAL, Symbol
from drafting.paper.marks import arrow, dot, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from drafting.paper.sketch import Callout, PointName

_ARC = 7.0  # mm, the radius at which a direction is marked
_ARC_SHARES = 0.25, 0.75, 0.4, 0.6, 0.12, 0.88  # of a vector, where that may be
_LARGE_POLYGON = 120.0  # mm
_CARRIED_ERROR = 0.45  # mm of the polygon that the ruler's error in its forces may come to
_CARRIED_SHARE = 0.03  # or of the least reaction


class Polygon:
    """A polygon of forces.

    `corners[i]` is where the force `i` begins, and the last is where the last one ends.

    With `closing`, the polygon closes along two lines: the first through one of its corners, and
    the second through its end. They cross at `apex`.
    """

    def __init__(
        self,
        planned: PlannedPosition,
        name: str,
        forces: Sequence[Force],
        closing: tuple[int, Point, Point] | None = None,
    ) -> None:
        self.forces = [force for force in forces if force.reading.value]
        self._directions: list[Point] = []  # where they are marked
        self.request = _wanted(planned, name, forces, closing)
        self.board = planned.board(self.request)
        self.board.sketch.draw(dot(0))
        self._letters = LARGE if self.request.span / self.board.scale > _LARGE_POLYGON else NORMAL
        self.corners = [0j]
        for force in forces:
            start, reading = self.corners[-1], force.reading
            self.corners.append(self.board.lay_off(start, reading.value, reading.direction))
            if reading.value:
                self._vector(force.symbol, start, self.corners[-1], Pen.VECTOR)
        self.apex = self.corners[-1]
        if closing:
            index, first, second = closing
            self.apex = self.board.intersect(
                Rule(self.corners[index], first), Rule(self.corners[-1], second)
            )

    def measure(
        self, tag: Tag, symbol: Symbol, start: Point, end: Point, pen: Pen = Pen.VECTOR
    ) -> Reading:
        self._vector(symbol, start, end, pen, tag)
        return self.board.measure(tag, start, end)

    def mark_direction(self, symbol: Symbol, start: Point, end: Point) -> None:
        """Its angle from the x axis, counter-clockwise, as far as may be from the others."""
        if abs(end - start) < 2.5 * _ARC:
            return
        taken = [*self._directions, *self.corners, self.apex]
        places = (start + (end - start) * share for share in _ARC_SHARES)
        at = max(places, key=lambda place: min(5 * _ARC, *(abs(place - x) for x in taken)))
        self._directions.append(at)
        sweep, sketch = cmath.phase(end - start) % math.tau, self.board.sketch
        sketch.draw(Line(at, at + _ARC + 4, Pen.THIN))
        if sweep * _ARC > 1:
            sketch.draw(*turning_arrow(at, _ARC, 0, sweep))
        outward = cmath.rect(1, min(sweep / 2, 1))
        sketch.label(PointName(Symbol("φ", symbol.lower), at + _ARC * outward, side=outward))

    def _vector(
        self, symbol: Symbol, start: Point, end: Point, pen: Pen, tag: Tag | None = None
    ) -> None:
        self.board.sketch.draw(*arrow(start, end, pen, tag))
        if abs(end - start) > 1e-6:
            self.board.sketch.label(
                Callout([replace(symbol, bar=True)], start, end, height=self._letters)
            )


def _wanted(
    planned: PlannedPosition,
    name: str,
    forces: Sequence[Force],
    closing: tuple[int, Point, Point] | None,
) -> ScaleRequest:
    """The coefficient suits the large forces, but is no finer than their readings bear."""
    corners = list(accumulate((force.reading.vector for force in forces), initial=0j))
    doubt = math.hypot(*(force.reading.per_mm for force in forces)) * planned.ruler / 2
    if closing:
        index, first, second = closing
        corners.append(crossing(Rule(corners[index], first), Rule(corners[-1], second)))
        doubt /= abs((second / first).imag)  # lines that cross at a slant magnify it
    # The error shows only in a reaction that is small itself.
    if doubt < _CARRIED_SHARE * min((abs(corners[-1] - x) for x in corners[:-1]), default=0):
        doubt = 0
    box = Box.around(corners)
    return ScaleRequest("mu_F", name, max(box.width, box.height), doubt / _CARRIED_ERROR)
