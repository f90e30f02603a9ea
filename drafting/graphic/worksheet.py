"""A board for a construction that is done once: its readings go by name, not by position."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from drafting.graphic import symbols
from drafting.graphic.board import Board
from drafting.graphic.record import Formula, Reading, Tag
from drafting.graphic.symbols import HINGE_RADIUS, THIN_HINGE_RADIUS
from drafting.model.quantity import Quantity, QuantityKind
from drafting.paper.dimensions import angular_lines
from drafting.paper.geometry import COINCIDENT, Point, unit
from drafting.paper.lettering import LARGE, Symbol, Words
from drafting.paper.marks import outside
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, place
from drafting.paper.sketch import Callout, Placement, PointName

_PROTRACTOR = 100.0  # mm of radius; its rim is read to the ruler's step


def tag_of(kind: QuantityKind, name: str) -> Tag:
    return Tag(Quantity(kind, of=name), "")


class Worksheet(Board):
    """A construction that goes in steps splits each into `finer` parts."""

    def __init__(self, scale: float, ruler: float, finer: int = 1) -> None:
        super().__init__(scale, ruler)
        self.finer = finer
        self.readings: dict[str, Reading] = {}

    def read(
        self, kind: QuantityKind, name: str, start: Point, end: Point, pen: Pen = Pen.CONSTRUCTION
    ) -> Reading:
        """Draw a segment and lay the ruler on it."""
        self.sketch.draw(Line(start, end, pen, tag_of(kind, name)))
        return self.keep(self.measure(tag_of(kind, name), start, end))

    def keep(self, reading: Reading) -> Reading:
        self.readings[reading.tag.quantity.of] = reading
        return reading

    def work_out(
        self, kind: QuantityKind, name: str, value: float, *terms: tuple[float, Reading]
    ) -> Reading:
        """Each term is an operand after the value's derivative by it."""
        per_mm = sum(abs(slope) * operand.per_mm for slope, operand in terms)
        formula = Formula(", ".join("{}" for _ in terms), tuple(operand for _, operand in terms))
        return self.keep(Reading(tag_of(kind, name), value, per_mm, formula=formula))

    def protract(self, kind: QuantityKind, name: str, first: Point, second: Point) -> Reading:
        """The angle between two directions, in degrees."""
        rim = _PROTRACTOR * abs(cmath.phase(second / first))
        degrees = math.degrees(1 / _PROTRACTOR)
        read = self.measure(tag_of(kind, name), 0, rim).segment or 0.0
        return self.keep(Reading(tag_of(kind, name), read * degrees, degrees))

    def rule(self, start: Point, end: Point, pen: Pen = Pen.CONSTRUCTION, past: float = 0) -> None:
        if abs(end - start) > COINCIDENT:
            more = past * unit(end - start)
            self.sketch.draw(Line(start - more, end + more, pen))

    def bars(self, joints: Sequence[Point], hinges: Iterable[Point] | None = None) -> None:
        """Thick links from joint to joint, which stop at the circles of the `hinges`."""
        discs = [(at, HINGE_RADIUS) for at in (joints if hinges is None else hinges)]
        for start, end in pairwise(joints):
            self.sketch.draw(*outside(Line(start, end, Pen.THICK), discs))

    def hinge(self, at: Point, name: str, index: str = "", pen: Pen = Pen.THICK) -> None:
        radius = HINGE_RADIUS if pen.is_thick else THIN_HINGE_RADIUS
        self.sketch.draw(Circle(at, radius, pen))
        self.sketch.label(PointName(Symbol(name, index), at, radius, LARGE))

    def pivot(self, at: Point, name: str) -> None:
        self.hinge(at, name)
        self.sketch.draw(*place(symbols.support(), at))

    def block(self, at: Point, along: Point, pen: Pen = Pen.THICK, fixed: bool = False) -> None:
        walls = symbols.fixed_guide() if fixed else []
        self.sketch.draw(*place([*symbols.block(pen), *walls], at, unit(along)))

    def note(
        self, words: Words, start: Point, end: Point, placement: Placement = Placement.BESIDE
    ) -> None:
        end = end if abs(end - start) > COINCIDENT else start + 0.1
        self.sketch.label(Callout(words, start, end, placement, LARGE))

    def angle(
        self, symbol: Symbol, vertex: Point, first: Point, second: Point, radius: float
    ) -> None:
        """An arc with two heads between two directions, the shorter way round."""
        sweep = cmath.phase(second / first)
        if abs(sweep) * radius < 1:
            return
        start = cmath.phase(first)
        self.sketch.draw(*angular_lines(vertex, radius, start, sweep, (radius, radius)))
        outward = cmath.rect(1, start + sweep / 2)
        self.sketch.label(PointName(symbol, vertex + radius * outward, 0.5, LARGE, side=outward))
