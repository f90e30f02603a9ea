"""The force polygon: known forces laid head to tail, and closed by the unknown ones."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from drafting.graphic.board import Rule, crossing
from drafting.graphic.forces.actions import Force, PlannedPosition, ScaleRequest
from drafting.graphic.record import Reading, Tag
from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import LARGE, NORMAL, Symbol
from drafting.paper.marks import arrow, dot
from drafting.paper.pens import Pen
from drafting.paper.sketch import Callout

_TOO_SHORT = 1.0  # mm; a shorter force is in the sum, but cannot be seen
_LARGE_POLYGON = 120.0  # mm
_CARRIED_ERROR = 0.3  # mm of the polygon that the ruler's error in its forces may come to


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
        self.too_short: list[Symbol] = []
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

    def _vector(
        self, symbol: Symbol, start: Point, end: Point, pen: Pen, tag: Tag | None = None
    ) -> None:
        self.board.sketch.draw(*arrow(start, end, pen, tag))
        if abs(end - start) >= _TOO_SHORT:
            self.board.sketch.label(
                Callout([replace(symbol, bar=True)], start, end, height=self._letters)
            )
        elif abs(end - start) > 1e-6:
            self.too_short.append(symbol)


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
    box = Box.around(corners)
    return ScaleRequest("mu_F", name, max(box.width, box.height), doubt / _CARRIED_ERROR)
