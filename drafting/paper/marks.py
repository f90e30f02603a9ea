"""Small marks that figures share: arrows, dots and hatching."""

import cmath
import math
from collections.abc import Hashable, Iterable, Sequence

from drafting.paper.geometry import COINCIDENT, Point, unit
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Line, Polyline, Shape, Solid

HEAD = 4.5  # mm
_HEAD_SLOPE = math.tan(math.radians(10))
_SHORTEST_ARROW = 0.5  # mm; anything shorter is drawn as a zero vector


def arrowhead(tip: Point, direction: Point, length: float, pen: Pen) -> Solid:
    # A small head is made stouter, or a thick line would swallow it.
    half = max(length * _HEAD_SLOPE, min(0.45 * length, pen.width))
    return Solid(
        (tip, tip - direction * (length + 1j * half), tip - direction * (length - 1j * half)), pen
    )


def arrow(
    start: Point, end: Point, pen: Pen = Pen.VECTOR, tag: Hashable | None = None
) -> list[Shape]:
    """The head shrinks on a short vector, and a zero vector has none."""
    length = abs(end - start)
    if length < _SHORTEST_ARROW:
        return [Line(start, end, pen, tag)]
    head = min(HEAD if pen.is_thick else 0.8 * HEAD, 0.55 * length)
    return [Line(start, end, pen, tag, 0.8 * head), arrowhead(end, unit(end - start), head, pen)]


def turning_arrow(centre: Point, radius: float, start: float, sweep: float) -> list[Shape]:
    """A thin arc from the angle `start` through the signed `sweep`, with a head at its end."""
    arc = Arc(centre, radius, min(start, start + sweep), abs(sweep), Pen.THIN)
    head = min(0.8 * HEAD, 0.5 * radius * abs(sweep))
    tip = cmath.rect(radius, start + sweep)
    heel = cmath.rect(radius, start + sweep - math.copysign(head / radius, sweep))
    return [arc, arrowhead(centre + tip, unit(tip - heel), head, Pen.THIN)]


def broken_line(start: Point, end: Point, pen: Pen) -> list[Shape]:
    """A line that is drawn shorter than it is, with a zigzag near its end."""
    back = unit(start - end)
    zigzag = tuple(end + back * point for point in (20, 18.5 + 3j, 15.5 - 3j, 14))
    return [Line(start, zigzag[0], pen), Polyline(zigzag, Pen.THIN), Line(zigzag[-1], end, pen)]


def dot(at: Point) -> Circle:
    """A circle so small that its thick line fills it."""
    return Circle(at, 0.3, Pen.THICK)


def ground(start: Point, end: Point, depth: float = 2.5) -> list[Shape]:
    """A fixed surface: a thick line, hatched on its right-hand side."""
    return [Line(start, end, Pen.THICK), *hatched_limit(start, end, depth)[1:]]


def hatched_limit(start: Point, end: Point, depth: float = 2.5) -> list[Shape]:
    """A thin line, hatched on its right-hand side, which is the forbidden one."""
    along = unit(end - start)
    count = max(2, round(abs(end - start) / 2))
    step = (end - start - depth * along) / count
    tops = (start + depth * along + i * step for i in range(count + 1))
    strokes = (Line(top, top - depth * (1 + 1j) * along, Pen.HATCH) for top in tops)
    return [Line(start, end, Pen.THIN), *strokes]


def hatch(
    corners: Sequence[Point], pitch: float = 3.0, holes: Iterable[Sequence[Point]] = ()
) -> list[Line]:
    """Lines at 45° across any polygon, leaving out its holes."""
    slope = cmath.rect(1, math.pi / 4)
    rings = [[corner / slope for corner in ring] for ring in (corners, *holes)]
    edges = [edge for ring in rings for edge in zip(ring, ring[1:] + ring[:1], strict=True)]
    heights = [point.imag for point in rings[0]] or [0]
    low, high = min(heights), max(heights)
    lines = []
    for i in range(int((high - low) / pitch + 0.5)):
        y = low + (i + 0.5) * pitch
        cuts = sorted(
            a.real + (b.real - a.real) * (y - a.imag) / (b.imag - a.imag)
            for a, b in edges
            if (a.imag <= y) != (b.imag <= y)
        )
        lines += [
            Line(complex(enter, y) * slope, complex(leave, y) * slope, Pen.HATCH)
            for enter, leave in zip(cuts[::2], cuts[1::2], strict=True)
            if leave - enter > COINCIDENT
        ]
    return lines


def outside(line: Line, discs: Iterable[tuple[Point, float]]) -> list[Line]:
    """What is left of a line outside the discs, each a centre and a radius."""
    length = abs(line.end - line.start)
    if length < COINCIDENT:
        return []
    along = (line.end - line.start) / length
    gaps = []
    for centre, radius in discs:
        at = (centre - line.start) / along
        if abs(at.imag) < radius:
            half = math.sqrt(radius**2 - at.imag**2)
            gaps.append((at.real - half, at.real + half))
    return parted(line, gaps)


def parted(line: Line, gaps: Iterable[tuple[float, float]]) -> list[Line]:
    """What is left of a line between gaps, each from and to so many mm along it."""
    length, along = abs(line.end - line.start), unit(line.end - line.start)
    pieces, reached = [], 0.0
    for low, high in [*sorted(gaps), (length, length)]:
        if (stop := min(low, length)) > reached + COINCIDENT:
            start, end = line.start + reached * along, line.start + stop * along
            pieces.append(Line(start, end, line.pen, owner=line.owner))
        reached = max(reached, high)
    return pieces
