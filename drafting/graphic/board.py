"""The draughtsman's instruments. Everything here is in paper millimetres."""

import cmath
import math
from typing import NamedTuple

from drafting.graphic.record import Reading, Tag
from drafting.model.linkage import Axis
from drafting.paper.geometry import COINCIDENT, Point, cross, dot, unit
from drafting.paper.lettering import Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Line
from drafting.paper.sketch import Callout, Placement, Sketch

# How far a construction line runs past the point that it finds; a line with a note needs more.
_RUN_ON = 3.0
_RUN_ON_NOTED = 10.0
_ARC_LENGTH = 7.0
_STEEP = 0.6  # the sine of a line's slope


class ParallelLinesError(ArithmeticError):
    """Two lines were to cross, and are parallel."""


class Rule(NamedTuple):
    """A line ruled through a point, with a note of its direction such as ⊥AB."""

    through: Point
    direction: Point
    note: Words = ()


class Compass(NamedTuple):
    centre: Point
    radius: float


class Similarity(NamedTuple):
    """A side of a figure on the plan of positions, and that side's image on another plan."""

    side: Point
    image: Point


class Board:
    """One figure at one scale coefficient. It keeps every auxiliary line in `sketch`."""

    def __init__(self, scale: float, ruler: float) -> None:
        self.scale = scale
        self.ruler = ruler
        self.sketch = Sketch()
        # Each found point, and the piece of line that runs on past it at any scale.
        self.run_ons: list[tuple[Point, Point]] = []

    def lay_off(self, start: Point, value: float, towards: Point) -> Point:
        """The end of the segment that stands for `value`; a negative one goes the other way."""
        return start + value / self.scale * unit(towards) if value else start

    def measure(self, tag: Tag, start: Point, end: Point) -> Reading:
        """Lay the ruler on a segment: its length to the ruler's step, times the coefficient."""
        length = abs(end - start)
        if self.ruler:
            length = round(round(length / self.ruler) * self.ruler, 12)
        direction = unit(end - start) if end != start else 0j
        return Reading(tag, length * self.scale, self.scale, direction, length)

    def measure_divisor(self, tag: Tag, start: Point, end: Point) -> Reading:
        """A length to divide by. One under half a step reads as a whole step, never as nothing."""
        reading = self.measure(tag, start, end)
        return reading if reading.value else self.measure(tag, 0, self.ruler)

    def parallel(self, through: Point, to: Point, note: Words = ()) -> Rule:
        return Rule(through, unit(to), note)

    def perpendicular(self, through: Point, to: Point, note: Words = ()) -> Rule:
        return Rule(through, 1j * unit(to), note)

    def intersect(self, first: Rule, second: Rule) -> Point:
        point = crossing(first, second)
        for through, direction, note in (first, second):
            onward = direction if dot(point - through, direction) > -COINCIDENT else -direction
            end = point + onward * (_RUN_ON_NOTED if note else _RUN_ON)
            self.run_ons.append((point, end - point))
            self.sketch.draw(Line(through - onward * _RUN_ON, end, Pen.CONSTRUCTION))
            if note and abs(point - through) > COINCIDENT:
                share = 1 - _RUN_ON_NOTED / 3 / abs(end - through)
                # Turned upright, ⊥CD would read as TCD.
                placement = Placement.ALONG if abs(onward.imag) < _STEEP else Placement.BESIDE
                self.sketch.label(
                    Callout(note, through, end, placement, optional=True, share=share)
                )
        return point

    def strike_arcs(self, first: Compass, second: Compass, side: int) -> Point:
        """Where two arcs cross: left of the line of centres for `side` +1, right for −1."""
        centres = second.centre - first.centre
        apart = abs(centres)
        foot = (apart**2 + first.radius**2 - second.radius**2) / (2 * apart)
        point = first.centre + unit(centres) * complex(foot, side * _leg(first.radius, foot))
        self.mark(first, point)
        self.mark(second, point)
        return point

    def strike_line(self, compass: Compass, line: Axis, side: int) -> Point:
        """Where an arc cuts a line: ahead of its centre for `side` +1, behind for −1."""
        along = line.along(compass.centre) + side * _leg(
            compass.radius, line.offset(compass.centre)
        )
        point = line.through + along * line.direction
        self.mark(compass, point)
        return point

    def tangent(self, through: Point, centre: Point, offset: float, side: int) -> Axis:
        """The line through a point that has `centre` at `offset` to its left.

        The point lies ahead of the centre along that line for `side` +1, behind it for −1.
        """
        reach = through - centre
        line = Axis(through, unit(reach / complex(side * _leg(abs(reach), offset), -offset)))
        if abs(offset) > COINCIDENT:
            self.mark(Compass(centre, abs(offset)), centre - 1j * offset * line.direction)
        return line

    def similar(self, start: Point, arm: Point, like: Similarity) -> Point:
        """The third corner of a triangle on `like.image`, like that of `like.side` and `arm`."""
        return start + arm * like.image / like.side

    def mark(self, compass: Compass, point: Point) -> None:
        """A short arc through a point."""
        sweep = min(_ARC_LENGTH / compass.radius, 1.0)
        start = cmath.phase(point - compass.centre) - sweep / 2
        self.sketch.draw(Arc(compass.centre, compass.radius, start, sweep, Pen.CONSTRUCTION))


def crossing(first: Rule | Axis, second: Rule | Axis) -> Point:
    """Where two lines that are already drawn meet. Raises ParallelLinesError if they do not."""
    if not (sine := cross(first.direction, second.direction)):
        raise ParallelLinesError
    along = cross(second.through - first.through, second.direction) / sine
    return first.through + along * first.direction


def _leg(hypotenuse: float, other: float) -> float:
    return math.sqrt((hypotenuse - other) * (hypotenuse + other))
