"""Dimensions to GOST 2.307: ordinary shapes, marked so that the DXF makes one entity of them.

The text has a fixed place, over its line; the label placer keeps other labels off it. In a
crowded construction only the lines are drawn, and the text is a label like any other.
"""

import cmath
import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from drafting.paper.geometry import COINCIDENT, Point, dot, unit
from drafting.paper.lettering import NORMAL, Lettering, Words
from drafting.paper.marks import arrowhead
from drafting.paper.pens import Pen
from drafting.paper.shapes import (
    Arc,
    Circle,
    Dimension,
    DimensionKind,
    Line,
    Polyline,
    Shape,
    bounds,
)

ARROW = 4.0  # mm
OVERSHOOT = 2.0  # mm of an extension line past its dimension line
TEXT_GAP = 1.1  # mm from a dimension line to the lowest ink of its text, clear of the heads
_TAIL = 2.0  # mm of line behind a head that points in from outside
_ROOM_FOR_HEADS = 2 * ARROW + 1


@dataclass(frozen=True)
class Dimensions:
    """Draws one figure's dimensions. `factor` is the true millimetres in one of paper."""

    lettering: Lettering
    factor: float = 1.0
    height: float = NORMAL

    def linear(
        self,
        start: Point,
        end: Point,
        offset: Point,
        words: Words,
        tag: Hashable | None = None,
        along: Point | None = None,
        share: float = 0.5,
    ) -> list[Shape]:
        """The line passes through `start + offset`, parallel to the segment or else to `along`.

        The text stands at the `share` of the line or, if it does not fit, past the nearer end.
        """
        first, second, onward = _ends(start, end, offset, along)
        shapes, length = linear_lines(start, end, offset, tag, along), abs(second - first)
        half = self._width(words) / 2 + 1
        if 2 * half <= length:
            foot = first + onward * min(max(share * length, half), length - half)
        else:
            tip, outward = (second, onward) if share >= 0.5 else (first, -onward)
            foot = tip + outward * (ARROW + half)
            shapes.append(Line(tip, foot + outward * half, Pen.THIN))
        return self._finish("linear", (start, end, first, second), shapes, words, foot, onward)

    def radius(
        self,
        centre: Point,
        tip: Point,
        words: Words,
        length: float | None = None,
        tag: Hashable | None = None,
        clear: float = 0.0,
    ) -> list[Shape]:
        """The head touches the circle at `tip`, and the text stands `clear` mm behind the head.

        The line comes from the centre, or is broken off at `length` (never shorter than its text).
        A negative `clear` puts the text outside the circle.
        """
        return self._radial("radius", centre, tip, words, length, tag, clear)

    def diameter(
        self,
        centre: Point,
        tip: Point,
        words: Words,
        length: float | None = None,
        tag: Hashable | None = None,
        clear: float = 0.0,
    ) -> list[Shape]:
        """As `radius`; a line that is not broken off crosses the circle and has two heads."""
        return self._radial("diameter", centre, tip, words, length, tag, clear)

    def angular(
        self, vertex: Point, first: Point, second: Point, radius: float, words: Words
    ) -> list[Shape]:
        """Counter-clockwise between two rays, which are drawn already as far as these points."""
        start = cmath.phase(first - vertex)
        sweep = (cmath.phase(second - vertex) - start) % math.tau
        reaches = abs(first - vertex), abs(second - vertex)
        shapes = angular_lines(vertex, radius, start, sweep, reaches)
        middle = cmath.rect(1, start + sweep / 2)
        points = vertex, first, second, vertex + radius * middle
        # Text that stands inside the arc drops back, or the arc would cut its corners.
        sag = min(radius, self._width(words) / 2) ** 2 / (2 * radius)
        foot = vertex + (radius - sag * (dot(1j * readable(1j * middle), middle) < 0)) * middle
        return self._finish("angular", points, shapes, words, foot, 1j * middle)

    def _radial(
        self,
        kind: Literal["radius", "diameter"],
        centre: Point,
        tip: Point,
        words: Words,
        length: float | None,
        tag: Hashable | None,
        clear: float,
    ) -> list[Shape]:
        outward, half = unit(tip - centre), self._width(words) / 2 + 1
        whole = abs(tip - centre) * (1 if kind == "radius" else 2)
        outside = clear < 0 or ARROW + clear + 2 * half > whole
        behind = ARROW + abs(clear) + half
        foot = tip + outward * (behind if outside else -behind)
        drawn = (
            whole if length is None else min(whole, max(length, 0 if outside else behind + half))
        )
        shapes: list[Shape] = [Line(tip - outward * drawn, tip, Pen.THIN, tag)]
        shapes += _head(tip, outward, drawn)
        if kind == "diameter" and drawn == whole:
            shapes += _head(2 * centre - tip, -outward, whole)
        if outside:
            shapes.append(Line(tip, foot + outward * half, Pen.THIN))
        if kind == "diameter" and drawn < whole:
            # The far side of the circle, which would define it in CAD, may be off the paper.
            stretched = replace(self, factor=self.factor * whole / drawn)
            ends = tip - outward * drawn, tip
            return stretched._finish("broken", ends, shapes, words, foot, outward)
        return self._finish(kind, (centre, tip), shapes, words, foot, outward)

    def _width(self, words: Words) -> float:
        return self.lettering.write(words, self.height).width

    def _finish(
        self,
        kind: DimensionKind,
        points: tuple[Point, ...],
        shapes: Sequence[Shape],
        words: Words,
        foot: Point,
        along: Point,
    ) -> list[Shape]:
        """Adds the text over `foot`, and marks every shape."""
        inscription, turn = self.lettering.write(words, self.height), readable(along)
        lift = TEXT_GAP - min(0, inscription.box.bottom)
        text = inscription.at(foot + 1j * turn * lift, "centre", turn)
        pieces = tuple(
            (w, "", "") if isinstance(w, str) else (w.base, w.lower, w.upper) for w in words
        )
        middle = bounds(text).centre if text else foot
        owner = Dimension(kind, points, pieces, middle, self.height, self.factor)
        return [
            shape if isinstance(shape, Polyline | Circle) else replace(shape, owner=owner)
            for shape in (*shapes, *text)
        ]


def linear_lines(
    start: Point, end: Point, offset: Point, tag: Hashable | None = None, along: Point | None = None
) -> list[Shape]:
    """The dimension line, its heads and its extension lines, as `Dimensions.linear` has them."""
    first, second, onward = _ends(start, end, offset, along)
    shapes: list[Shape] = [Line(first, second, Pen.THIN, tag)]
    for point, tip, outward in (start, first, -onward), (end, second, onward):
        if abs(tip - point) > COINCIDENT:
            shapes.append(Line(point, tip + OVERSHOOT * unit(tip - point), Pen.THIN))
        shapes += _head(tip, outward, abs(second - first))
    return shapes


def angular_lines(
    vertex: Point, radius: float, start: float, sweep: float, reaches: tuple[float, float]
) -> list[Shape]:
    """An arc through the signed `sweep`, between rays that are drawn as far as the `reaches`."""
    shapes: list[Shape] = [Arc(vertex, radius, min(start, start + sweep), abs(sweep), Pen.THIN)]
    length, onward = radius * abs(sweep), math.copysign(1, sweep)
    inside = length >= _ROOM_FOR_HEADS
    for angle, reach, sense in (start, reaches[0], -onward), (start + sweep, reaches[1], onward):
        ray = cmath.rect(1, angle)
        if reach < radius:
            shapes.append(Line(vertex + reach * ray, vertex + (radius + OVERSHOOT) * ray, Pen.THIN))
        # A head lies along its chord, so that the arc runs through its middle.
        outward = 1j * sense * ray * cmath.rect(1, -sense * inside * ARROW / 2 / radius)
        shapes += _head(vertex + radius * ray, outward, length)
    return shapes


def _ends(start: Point, end: Point, offset: Point, along: Point | None) -> tuple[Point, ...]:
    """Those of a dimension line, and the direction from the first to the second."""
    direction = unit(along or end - start or 1)
    step = direction * dot(end - start, direction)
    return (
        start + offset,
        start + offset + step,
        unit(step) if abs(step) > COINCIDENT else direction,
    )


def _head(tip: Point, outward: Point, length: float) -> list[Shape]:
    """On a line too short to hold them, the heads point in from outside."""
    if length >= _ROOM_FOR_HEADS:
        return [arrowhead(tip, outward, ARROW, Pen.THIN)]
    tail = Line(tip, tip + outward * (ARROW + _TAIL), Pen.THIN)
    return [tail, arrowhead(tip, -outward, ARROW, Pen.THIN)]


def readable(direction: Point) -> Point:
    """Text reads from the bottom or from the right of the sheet."""
    return direction if direction.real > 1e-9 or direction.imag > 1 - 1e-9 else -direction
