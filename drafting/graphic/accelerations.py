"""The acceleration plan, built from the readings of the velocity plan."""

import cmath
import math

from drafting.graphic import record
from drafting.graphic.board import Board, Rule
from drafting.graphic.loci import Locus, Sliding, Step, Turning, is_fixed
from drafting.graphic.plan import POLE, Plan
from drafting.graphic.record import Reading
from drafting.graphic.velocities import VelocityPlan
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.geometry import COINCIDENT, Point, unit
from drafting.paper.lettering import Symbol
from drafting.paper.marks import arrow, dot, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from drafting.paper.sketch import Callout, PointName, Sketch

CORIOLIS_ARM = 18.0  # mm, the vectors of the sketch that finds the Coriolis direction
_VISIBLE = 0.3  # mm; a shorter part has no line to be named by


class AccelerationPlan(Plan):
    pole_name = "π"
    absolute = Kind.ACCELERATION
    angular = Kind.EPSILON

    def __init__(self, velocities: VelocityPlan, board: Board) -> None:
        self.velocities = velocities
        self.coriolis_sketches: list[Sketch] = []
        super().__init__(velocities.scheme, velocities.position, board, velocities.notation)

    def _crank_rate(self) -> float:
        return self.linkage.drive.acceleration

    def _crank_pin(self, pin: Spot | None, arm: Point, radius: float) -> Point:
        # a_A = aⁿ + aᵗ, where aⁿ = ω²·OA points to O and aᵗ = ε·OA is ⊥ OA
        drive = self.linkage.drive
        bend = self.board.lay_off(POLE, drive.speed**2 * radius, towards=-arm)
        end = self.board.lay_off(bend, drive.acceleration * radius, towards=1j * arm)
        if pin and drive.acceleration:
            pivot = Spot(self.scheme.structure.pivot)
            for kind, ends in ((Kind.NORMAL, (POLE, bend)), (Kind.TANGENTIAL, (bend, end))):
                self._vector(*ends)
                self._name(Quantity(kind, drive.link, pin, pivot), *ends)
        elif pin:
            self._name(Quantity(Kind.ACCELERATION, spot=pin), POLE, end)
        return end

    def _turning(self, spot: Spot, locus: Turning) -> Rule:
        # a_B = a_A + aⁿ_BA + aᵗ_BA, where aⁿ = v²/l points from B to A and aᵗ ⊥ AB
        normal = record.normal(
            self._tag(Quantity(Kind.NORMAL, locus.link, spot, locus.base)),
            self.velocities.relative(spot, locus),
            self._length(spot, locus),
            towards=-unit(self._arm(spot, locus)),
        )
        return self._after(normal, Symbol("n", str(locus.link)), spot, locus)

    def _sliding(self, spot: Spot, locus: Sliding) -> Rule:
        # a_B = a_B′ + aᵏ + aʳ, where aᵏ = 2ωv is Coriolis's and aʳ runs along the guide
        omega = self.velocities.rates.get(locus.link)
        if omega is None:  # the guide does not turn
            self._equation(spot, locus, self._unknown(spot, locus))
            return self._rule(self.image(locus.base), spot, locus)
        sliding = self.velocities.relative(spot, locus)
        tag = self._tag(Quantity(Kind.CORIOLIS, locus.link, spot, locus.base))
        coriolis = record.coriolis(tag, omega, sliding)
        if coriolis.value:
            self.coriolis_sketches.append(self._coriolis_sketch(sliding, omega, coriolis))
        return self._after(coriolis, None, spot, locus)

    def _carried(self, special: Spot, step: Step, rule: Rule) -> Rule:
        # a_W = a_A + aⁿ_BA + aⁿ_WB + (aᵗ_BA + aᵗ_WB), where aⁿ_WB = ω²·WB and both aᵗ are ⊥ AB
        assert special.link is not None
        normal, tangential, length = (
            Quantity(kind, special.link, special, step.spot)
            for kind in (Kind.NORMAL, Kind.TANGENTIAL, Kind.LENGTH)
        )
        arm = self.scheme.points[step.spot.point] - self.scheme.points[special.point]
        known = record.centripetal(
            self._tag(normal),
            self.velocities.rates[special.link],
            self.scheme.board.measure(self._tag(length), 0, arm),
            towards=unit(arm) if abs(arm) > COINCIDENT else 1,
        )
        end = self.board.lay_off(rule.through, known.value, towards=known.direction)
        self._vector(rule.through, end)
        self._name(self._note(known).tag.quantity, rule.through, end)
        self._special_equation(special, step, normal, tangential)
        return rule._replace(through=end)

    def _after(self, known: Reading, name: Symbol | None, spot: Spot, locus: Locus) -> Rule:
        """Lay off the known part from the base's image, and rule the unknown one from its end."""
        start = self.image(locus.base)
        end = self.board.lay_off(start, known.value, towards=known.direction)
        self._vector(start, end)
        self._name(self._note(known).tag.quantity, start, end)
        if name and abs(end - start) > _VISIBLE:
            self.board.sketch.label(PointName(name, end, optional=True))
        self._equation(spot, locus, known.tag.quantity, self._unknown(spot, locus))
        return self._rule(end, spot, locus)

    def _read_off(self, spot: Spot, locus: Locus, rule: Rule) -> Reading:
        quantity, end = self._unknown(spot, locus), self.images[spot]
        if quantity not in self.readings:
            self._measured(quantity, rule.through, end)
        self._name(quantity, rule.through, end)
        if isinstance(locus, Turning) and not is_fixed(self.linkage, locus.base):
            self.board.sketch.draw(Line(self.image(locus.base), end, Pen.THIN))  # the link's image
        return self.readings[quantity]

    def _unknown(self, spot: Spot, locus: Locus) -> Quantity:
        if isinstance(locus, Turning):
            return Quantity(Kind.TANGENTIAL, locus.link, spot, locus.base)
        if is_fixed(self.linkage, locus.base) and locus.link not in self.velocities.rates:
            return Quantity(Kind.ACCELERATION, spot=spot)
        return Quantity(Kind.SLIDING_ACCELERATION, locus.link, spot, locus.base)

    def _name(self, quantity: Quantity, start: Point, end: Point) -> None:
        if abs(end - start) > _VISIBLE:
            self.board.sketch.label(Callout([self.notation.symbol(quantity, bar=True)], start, end))

    def _coriolis_sketch(self, sliding: Reading, omega: Reading, coriolis: Reading) -> Sketch:
        """The sliding velocity, turned by 90° the way the guide turns."""
        sketch = Sketch([dot(0)])
        for reading in (sliding, coriolis):
            tip = CORIOLIS_ARM * reading.direction
            sketch.draw(*arrow(0, tip))
            sketch.label(PointName(self.notation.symbol(reading.tag.quantity, bar=True), tip))
        start, quarter = cmath.phase(sliding.direction), math.copysign(math.pi / 2, omega.value)
        sketch.draw(*turning_arrow(0, CORIOLIS_ARM / 2, start, quarter))
        middle = cmath.rect(CORIOLIS_ARM / 2, start + quarter / 2)
        sketch.label(PointName(self.notation.symbol(omega.tag.quantity), middle))
        return sketch
