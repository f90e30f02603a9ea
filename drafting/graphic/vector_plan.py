"""Vectors from a pole: each is drawn, named and written down in one stroke."""

from enum import Enum, auto
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from drafting.graphic.board import Board, Rule, Similarity
from drafting.graphic.loci import Locus, Step, Turning
from drafting.graphic.notation import Notation
from drafting.graphic.record import Reading, Tag
from drafting.graphic.stages import Segment, Stage, VectorSum
from drafting.model.quantity import Kind, Quantity, Spot, is_fixed
from drafting.notation.linkage import image_symbol
from drafting.paper.geometry import Point
from drafting.paper.lettering import Symbol, Words
from drafting.paper.marks import arrow, dot
from drafting.paper.pens import Pen
from drafting.paper.sketch import PointName

if TYPE_CHECKING:
    from drafting.graphic.positions import Scheme

POLE: Point = 0j


class PlanStyle(Enum):
    ALONE = auto()
    LEADING = auto()  # the thick one of several plans from one pole
    FAINT = auto()  # any other of them: thin, and only its hinges are sure of a name


class LinkImage(NamedTuple):
    """A link's figure on the plan: one point, its image, and the similarity that gives the rest."""

    anchor: Spot
    side: tuple[Spot, Spot] | None  # the points that the similarity is taken from
    point: Point
    image: Point
    similarity: Similarity
    corners: tuple[Point, ...]


class VectorPlan:
    """A plan of vectors about one pole.

    `images` are the points found so far; `stages` and `readings` are the record of them.
    """

    pole_name: ClassVar[str]
    absolute: ClassVar[Kind]

    def __init__(
        self,
        scheme: "Scheme",
        position: str,
        board: Board,
        notation: Notation,
        plan_style: PlanStyle = PlanStyle.ALONE,
    ) -> None:
        self.scheme = scheme
        self.position = position
        self.board = board
        self.notation = notation
        self.plan_style = plan_style
        self.linkage = scheme.linkage
        self.readings: dict[Quantity, Reading] = {}
        self.stages = [Stage(None)]
        self.images: dict[Spot, Point] = {}
        self.corners: list[Point] = [POLE]  # the ends of all vectors
        self._noted: list[tuple[Point, Words]] = []
        self._name_pole()

    def found(self, spot: Spot, image: Point) -> None:
        self.images[spot] = image
        fixed = is_fixed(self.linkage, spot)
        if not fixed:
            self._measured(Quantity(self.absolute, spot=spot), POLE, self.pole_symbol)
        faint = self.plan_style is PlanStyle.FAINT
        hinge = spot.link is None and len(self.linkage.carriers[spot.point]) > 1
        index = "" if fixed or self.plan_style is PlanStyle.ALONE else self.position
        if not (faint and fixed):
            name = PointName(
                image_symbol(spot),
                image,
                position=index,
                optional=faint and not hinge,
                dispensable=faint or not hinge,
            )
            self.board.sketch.label(name)

    @property
    def pole_symbol(self) -> Symbol:
        taken = any(name.lower() == self.pole_name for name in self.linkage.carriers)
        return Symbol(self.pole_name, self.absolute.key if taken else "")

    def image_name(self, spot: Spot) -> Symbol:
        return self.pole_symbol if is_fixed(self.linkage, spot) else image_symbol(spot)

    def _name_pole(self) -> None:
        if self.plan_style is not PlanStyle.FAINT:
            self.board.sketch.label(PointName(self.pole_symbol, POLE))
            self.board.sketch.draw(dot(POLE))

    def _measured(self, quantity: Quantity, start: Point, name: Symbol) -> None:
        """From `start`, which has that name, to the image of the quantity's point."""
        assert quantity.spot is not None
        end, ends = self.images[quantity.spot], (name, image_symbol(quantity.spot))
        self._vector(start, end, self._tag(quantity))
        reading = self._note(self.board.measure(self._tag(quantity), start, end))
        self.stages[-1].measured.append(Segment(reading, ends, abs(end - start)))

    def _laid_off(self, known: Reading, start: Point, ends: tuple[Symbol, Symbol]) -> Point:
        end = self.board.lay_off(start, known.value, towards=known.direction)
        self.stages[-1].laid_off.append(Segment(known, ends, abs(end - start)))
        return end

    def _sum_for(self, spot: Spot, locus: Locus) -> VectorSum:
        sums = self.stages[-1].sums
        return next(each for each in sums if each.locus == locus and each.whole.spot == spot)

    def _vector(self, start: Point, end: Point, tag: Tag | None = None) -> None:
        pen = Pen.THIN if self.plan_style is PlanStyle.FAINT else Pen.VECTOR
        self.board.sketch.draw(*arrow(start, end, pen, tag))
        self.corners.append(end)

    def _note(self, reading: Reading) -> Reading:
        self.readings[reading.tag.quantity] = reading
        return reading

    def _tag(self, quantity: Quantity) -> Tag:
        return Tag(quantity, self.position)

    def _arm(self, spot: Spot, locus: Turning) -> Point:
        return self.scheme.points[spot.point] - self.scheme.points[locus.base.point]

    def _length(self, spot: Spot, locus: Turning) -> Reading:
        """A link's length is given; the distance to a block that slides on it is measured."""
        tag = self._tag(Quantity(Kind.LENGTH, locus.link, spot, locus.base))
        if spot.link is None and locus.base.link is None:
            return Reading(tag, self.linkage.length(locus.link, locus.base.point, spot.point))
        return self.scheme.board.measure_divisor(tag, 0, self._arm(spot, locus))

    def _direction(self, spot: Spot, locus: Locus) -> tuple[str, Words]:
        """⊥AB or ∥x–x."""
        if isinstance(locus, Turning):
            return "⊥", self.notation.segment(locus.base, spot)
        return "∥", self.notation.guide(locus.slider)

    def _rule(self, through: Point, spot: Spot, locus: Locus) -> Rule:
        """The line on which the unknown vector of a locus lies."""
        relation, line = self._direction(spot, locus)
        note: Words = (relation, *line)
        if self.plan_style is PlanStyle.FAINT or (through, note) in self._noted:
            note = ()
        self._noted.append((through, note))
        if isinstance(locus, Turning):
            return self.board.perpendicular(through, to=self._arm(spot, locus), note=note)
        return self.board.parallel(through, to=self.scheme.guide(locus.slider).direction, note=note)

    def _special_equation(self, special: Spot, step: Step, start: Symbol, *parts: Quantity) -> None:
        """Write down special point = the lead's point + parts; the last is square to its line."""
        whole, known = (Quantity(self.absolute, spot=spot) for spot in (special, step.spot))
        direction = self._direction(step.spot, step.loci[0])
        self.stages[-1].sums.append(VectorSum(whole, (known, *parts), *direction, start, None))

    def _equation(self, spot: Spot, locus: Locus, start: Symbol, *parts: Quantity) -> None:
        """Write down spot = base + parts, and the direction of the last part."""
        whole, base = (Quantity(self.absolute, spot=each) for each in (spot, locus.base))
        terms = parts if is_fixed(self.linkage, locus.base) else (base, *parts)
        direction = self._direction(spot, locus)
        self.stages[-1].sums.append(VectorSum(whole, terms, *direction, start, locus))
