"""The primitives that every figure is made of and every writer translates.

`placed(at, turn)` turns a shape about the origin by the unit number `turn` and then moves the
origin to `at`, so a symbol is drawn once in its own axes and put in its place.
"""

import cmath
import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from typing import Literal

from drafting.paper.fonts import Font
from drafting.paper.geometry import Box, Point, unit
from drafting.paper.pens import Pen

DimensionKind = Literal["linear", "radius", "diameter", "broken", "angular"]


@dataclass(frozen=True, slots=True)
class Dimension:
    """What CAD must know of a dimension. Each of its lines, heads and runs has it as `owner`.

    `points` are, by kind: the two ends and the dimension line's ends; the centre and the point on
    the circle; the broken end and the tip; the vertex, a point on each ray counter-clockwise, and
    one on the arc. `text` is in pieces, each with its lower and upper index. `factor` is the true
    millimetres in one of the paper between the points.
    """

    kind: DimensionKind
    points: tuple[Point, ...]
    text: tuple[tuple[str, str, str], ...]
    text_middle: Point
    height: float
    factor: float


def _moved(points: tuple[Point, ...], at: Point, turn: Point) -> tuple[Point, ...]:
    return points and tuple(at + point * turn for point in points)


def _placed(owner: Dimension | None, at: Point, turn: Point) -> Dimension | None:
    if owner is None:
        return None
    points = _moved(owner.points, at, turn)
    return replace(owner, points=points, text_middle=at + owner.text_middle * turn)


@dataclass(frozen=True, slots=True)
class Line:
    """A straight segment.

    A measured segment has a `tag`, by which its DXF handle is found. Printed ink stops `inset`
    short of the end, so that it does not blunt an arrowhead; a CAD line keeps its whole length.
    """

    start: Point
    end: Point
    pen: Pen
    tag: Hashable | None = None
    inset: float = 0.0
    owner: Dimension | None = None

    @property
    def ink_end(self) -> Point:
        return self.end - self.inset * unit(self.end - self.start) if self.inset else self.end

    def outline(self) -> tuple[Point, ...]:
        return self.start, self.end

    def placed(self, at: Point, turn: Point = 1) -> "Line":
        start, end = at + self.start * turn, at + self.end * turn
        return Line(start, end, self.pen, self.tag, self.inset, _placed(self.owner, at, turn))


@dataclass(frozen=True, slots=True)
class Polyline:
    """A leader is `about` the same as its text."""

    points: tuple[Point, ...]
    pen: Pen
    closed: bool = False
    about: tuple[Point, ...] = ()

    def outline(self) -> tuple[Point, ...]:
        return (*self.points, self.points[0]) if self.closed else self.points

    def placed(self, at: Point, turn: Point = 1) -> "Polyline":
        points, about = _moved(self.points, at, turn), _moved(self.about, at, turn)
        return Polyline(points, self.pen, self.closed, about)


@dataclass(frozen=True, slots=True)
class Solid:
    """A filled triangle: an arrowhead or a rigid corner. `pen` gives only its layer."""

    points: tuple[Point, Point, Point]
    pen: Pen
    owner: Dimension | None = None

    def outline(self) -> tuple[Point, ...]:
        return (*self.points, self.points[0])

    def placed(self, at: Point, turn: Point = 1) -> "Solid":
        a, b, c = self.points
        points = at + a * turn, at + b * turn, at + c * turn
        return Solid(points, self.pen, _placed(self.owner, at, turn))


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    pen: Pen

    def outline(self) -> tuple[Point, ...]:
        return Arc(self.centre, self.radius, 0, math.tau, self.pen).outline()

    def placed(self, at: Point, turn: Point = 1) -> "Circle":
        return Circle(at + self.centre * turn, self.radius, self.pen)


@dataclass(frozen=True, slots=True)
class Arc:
    """Runs counter-clockwise from the angle `start` through `sweep` > 0, both in radians."""

    centre: Point
    radius: float
    start: float
    sweep: float
    pen: Pen
    owner: Dimension | None = None

    def outline(self) -> tuple[Point, ...]:
        # A chord over the angle √(8δ/r) strays δ from its arc; δ = 0.1 mm.
        count = 1 + int(self.sweep * math.sqrt(self.radius / 0.8))
        return tuple(
            self.centre + cmath.rect(self.radius, self.start + self.sweep * i / count)
            for i in range(count + 1)
        )

    def placed(self, at: Point, turn: Point = 1) -> "Arc":
        start, owner = self.start + cmath.phase(turn), _placed(self.owner, at, turn)
        return Arc(at + self.centre * turn, self.radius, start, self.sweep, self.pen, owner)


@dataclass(frozen=True, slots=True)
class Text:
    """One run of plain characters in one font, from the left end `at` of its baseline.

    `height` is that of the capitals, `direction` the unit vector along the baseline, and
    `narrowing` the factor on the run's natural width. A label is `about` a point, or about
    the segment between two.
    """

    string: str
    at: Point
    height: float
    font: Font
    direction: Point = 1
    narrowing: float = 1.0
    pen: Pen = Pen.TEXT
    owner: Dimension | None = None
    about: tuple[Point, ...] = ()

    @property
    def width(self) -> float:
        return self.font.width(self.string) * self.height * self.narrowing

    def outline(self) -> tuple[Point, ...]:
        """The slanted box that the run takes."""
        low, high = self.font.reach(self.string)
        up = complex(self.font.slant * self.narrowing, 1) * self.height
        width = self.width
        corners = low * up, low * up + width, high * up + width, high * up, low * up
        return tuple(self.at + corner * self.direction for corner in corners)

    def placed(self, at: Point, turn: Point = 1) -> "Text":
        start, direction = at + self.at * turn, self.direction * turn
        ties = _placed(self.owner, at, turn), _moved(self.about, at, turn)
        return Text(
            self.string, start, self.height, self.font, direction, self.narrowing, self.pen, *ties
        )


Shape = Line | Polyline | Solid | Circle | Arc | Text


def place(shapes: Iterable[Shape], at: Point, turn: Point = 1) -> list[Shape]:
    return [shape.placed(at, turn) for shape in shapes]


def owner_of(shape: Shape) -> Dimension | None:
    return None if isinstance(shape, Polyline | Circle) else shape.owner


def bounds(shapes: Iterable[Shape]) -> Box:
    return Box.around(point for shape in shapes for point in shape.outline())
