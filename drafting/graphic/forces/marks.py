"""Forces, moments and arms drawn on a body, each where the figure has most room for it."""

import cmath
import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from drafting.graphic.symbols import HINGE_RADIUS
from drafting.paper.dimensions import linear_lines
from drafting.paper.geometry import Point, dot, unit
from drafting.paper.lettering import LARGE, Symbol
from drafting.paper.marks import HEAD, arrow, arrowhead
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Shape
from drafting.paper.sketch import Callout, Placement, PointName, Sketch

_ARROW = 22.0  # mm; a force's arrow shows its direction, not its size
_MOMENT_RADIUS, _RING_PITCH = 11.0, 6.0
_VISIBLE_ARM = 1.0  # mm
_REACHES = _ARROW * np.outer((1, 1.5, 2), (1, -1)).ravel()
_STARTS = np.arange(8) * math.pi / 4
_OFFSETS = np.append(0, np.outer((9, 16, 23, 30, 38, 46), (1, -1)))
_DIMENSION_PITCH = 5.5  # mm that a dimension line keeps from any line beside it
_INWARD = 4.0  # an arrow towards its point has its head far from its name
_MISLEADING = 100.0  # as bad as so many mm of lines in the way
_ASKEW = 1e-9 + 1.3e-9j  # so that no stroke is quite parallel to a side

Points = NDArray[np.complex128]


class ForceMarks:
    def __init__(self, sketch: Sketch) -> None:
        self._sketch = sketch
        self._hinges = [s.centre for s in sketch.shapes if isinstance(s, Circle) and s.radius > 1]
        self._strokes = _strokes(sketch.shapes)
        self._forces: list[tuple[Point, Point, Point]] = []  # the point, the free end, the sense

    def force(self, symbol: Symbol, at: Point, along: Point, plain: bool) -> None:
        """From the point or towards it, and longer where another arrow runs the same way.

        One that is `plain` without its name may lose it in a crowd.
        """
        ends, outward = at + along * _REACHES, along * np.sign(_REACHES)
        # The last third is where the arrow must be seen, and where its name stands.
        crowding = self._beside(ends - outward * _ARROW / 3, ends + 4 * outward, 2.5)
        # On one line with an opposite force, or beside another's name, it would seem reversed.
        for other, end, sense in self._forces:
            shares_line = abs(other - at) < 1 and dot(sense, along) < -0.99
            opposed = shares_line & ((outward / (end - other)).real > 0)
            crowding += _MISLEADING * (opposed | (abs(ends - end) < 5))
        free = complex(ends[np.argmin(crowding + 0.12 * abs(_REACHES) + _INWARD * (_REACHES < 0))])
        self._forces.append((at, free, along))
        on_hinge = any(abs(hinge - at) < 0.1 for hinge in self._hinges)
        near = at + unit(free - at) * HINGE_RADIUS * on_hinge
        self._draw(*(arrow(near, free) if dot(free - at, along) > 0 else arrow(free, near)))
        name = replace(symbol, bar=True)
        self._sketch.label(PointName(name, free, height=LARGE, side=free - at, dispensable=plain))

    def moment(self, symbol: Symbol, at: Point, sense: float, ring: int) -> None:
        """Moments about one point take a `ring` each, from 0 outwards."""
        sweep, radius = math.copysign(2.0, sense), _MOMENT_RADIUS + _RING_PITCH * ring
        chords = (at + radius * np.exp(1j * (_STARTS + share * sweep)) for share in (0.5, 1.2))
        start = float(_STARTS[self._beside(next(chords), next(chords), 3).argmin()])
        heel, tip = (
            cmath.rect(radius, start + sweep * share) for share in (1 - HEAD / 2 / radius, 1)
        )
        drawn = sweep * (1 - 0.8 * HEAD / 2 / radius)
        self._draw(
            Arc(at, radius, min(start, start + drawn), abs(drawn), Pen.VECTOR),
            arrowhead(at + tip, unit(tip - heel), HEAD, Pen.VECTOR),
        )
        self._sketch.label(PointName(symbol, at + tip, height=LARGE, side=tip))

    def arm(self, name: Symbol, start: Point, end: Point, through: Point) -> None:
        """`end` is on the line of action, which is carried on from the point `through`."""
        if (length := abs(end - start)) <= _VISIBLE_ARM:
            return
        across = 1j * unit(end - start)
        offsets = _OFFSETS * across
        # A line that merely crosses this one is in its way for the same length at any offset.
        crowding = self._beside(start + offsets, end + offsets, _DIMENSION_PITCH)
        extensions = abs(offsets) + abs(end + offsets - through)
        offset = complex(offsets[np.argmin(crowding / min(1, length / 15) + 0.25 * extensions)])
        self._draw(*linear_lines(start, through, offset, along=end - start))
        line = start + offset, end + offset
        self._sketch.label(Callout([name], *line, Placement.ALONG, dispensable=True))

    def _draw(self, *shapes: Shape) -> None:
        self._sketch.draw(*shapes)
        self._strokes = np.concatenate([self._strokes, _strokes(list(shapes))])

    def _beside(self, starts: Points, ends: Points, reach: float) -> NDArray[np.float64]:
        """For each segment, the length of drawn lines that lie within `reach` to either side."""
        halves = ((ends - starts) / 2)[:, None]
        turns = abs(halves) / halves
        # [segment, stroke], in the segment's own axes. Each pair of sides clips the stroke.
        origins = (self._strokes[:, 0] - starts[:, None] - halves) * turns
        steps = np.diff(self._strokes).T * turns + _ASKEW
        middle_x, middle_y = -origins.real / steps.real, -origins.imag / steps.imag
        half_x, half_y = abs(halves) / abs(steps.real), reach / abs(steps.imag)
        enter = np.maximum(middle_x - half_x, middle_y - half_y).clip(0)
        leave = np.minimum(np.minimum(middle_x + half_x, middle_y + half_y), 1)
        return np.asarray(((leave - enter).clip(0) * abs(steps)).sum(axis=1))


def _strokes(shapes: list[Shape]) -> Points:
    """A row for each straight piece: its start and its end."""
    pieces = [piece for shape in shapes for piece in pairwise(shape.outline())]
    return np.array(pieces, complex).reshape(-1, 2)
