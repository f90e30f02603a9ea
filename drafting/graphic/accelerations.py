"""The acceleration plan, built from the readings of the velocity plan."""

import cmath
import math

from drafting.graphic import record
from drafting.graphic.board import Board, Rule
from drafting.graphic.loci import Locus, Sliding, Step, Turning
from drafting.graphic.plan import Plan
from drafting.graphic.record import Reading
from drafting.graphic.vector_plan import POLE
from drafting.graphic.velocities import VelocityPlan
from drafting.model.quantity import Kind, Quantity, Spot, is_fixed
from drafting.notation.linkage import spot_index
from drafting.paper.geometry import COINCIDENT, Point, unit
from drafting.paper.lettering import Symbol
from drafting.paper.marks import arrow, dot, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from drafting.paper.sketch import Callout, PointName, Sketch

CORIOLIS_ARM = 18.0  # mm, the vectors of the sketch that finds the Coriolis direction
_SHORT = 10.0  # mm; in a crowd a shorter part may go without its name
_VISIBLE = 0.3  # mm; a shorter part has no line to be named by


class AccelerationPlan(Plan):
    pole_name = "π"
    absolute = Kind.ACCELERATION
    angular = Kind.EPSILON

    def __init__(self, velocities: VelocityPlan, board: Board) -> None:
        self.velocities = velocities
        self.coriolis_sketches: list[Sketch] = []
        super().__init__(velocities.scheme, velocities.position, board, velocities.notation)

    def input_rate(self) -> float:
        return self.linkage.drive.acceleration

    def crank_pin(self, pin: Spot | None, arm: Point, radius: float) -> Point:
        # a_A = aⁿ + aᵗ, where aⁿ = ω²·OA points to O and aᵗ = ε·OA is ⊥ OA
        drive = self.linkage.drive
        if pin is None:
            bend = self.board.lay_off(POLE, drive.speed**2 * radius, towards=-arm)
            return self.board.lay_off(bend, drive.acceleration * radius, towards=1j * arm)
        omega, length = self.velocities.rates[drive.link], self._crank_arm(pin, radius)
        if not drive.acceleration:
            whole = Quantity(Kind.ACCELERATION, spot=pin)
            known = record.centripetal(self._tag(whole), omega, length, -unit(arm))
            end = self._laid_off(known, POLE, (self.pole_symbol, self.image_name(pin)))
            self._name(whole, POLE, end)
            return end
        normal, tangential = (
            self._tag(length.tag.quantity._replace(kind=kind))
            for kind in (Kind.NORMAL, Kind.TANGENTIAL)
        )
        corner = Symbol("n", str(drive.link))
        known = record.centripetal(normal, omega, length, -unit(arm))
        bend = self._known_part(known, POLE, (self.pole_symbol, corner))
        known = record.circular(tangential, self.rates[drive.link], length, arm)
        return self._known_part(known, bend, (corner, self.image_name(pin)))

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
            self._equation(spot, locus, self.image_name(locus.base), self._unknown(spot, locus))
            return self._rule(self.image(locus.base), spot, locus)
        sliding = self.velocities.relative(spot, locus)
        tag = self._tag(Quantity(Kind.CORIOLIS, locus.link, spot, locus.base))
        coriolis = record.coriolis(tag, omega, sliding)
        if coriolis.value:
            self.coriolis_sketches.append(self._coriolis_sketch(sliding, omega, coriolis))
        return self._after(coriolis, Symbol("k", str(locus.slider.link)), spot, locus)

    def carried(self, special: Spot, step: Step, rule: Rule) -> Rule:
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
        ends = self._sum_for(step.spot, step.loci[0]).start, Symbol("n", spot_index(step.spot))
        end = self._known_part(self._note(known), rule.through, ends)
        self._name_corner(ends[1], rule.through, end)
        self._special_equation(special, step, ends[1], normal, tangential)
        return rule._replace(through=end)

    def _after(self, known: Reading, corner: Symbol, spot: Spot, locus: Locus) -> Rule:
        """Lay off the known part from the base's image, and rule the unknown one from its end."""
        start = self.image(locus.base)
        end = self._known_part(self._note(known), start, (self.image_name(locus.base), corner))
        self._name_corner(corner, start, end)
        self._equation(spot, locus, corner, known.tag.quantity, self._unknown(spot, locus))
        return self._rule(end, spot, locus)

    def _known_part(self, known: Reading, start: Point, ends: tuple[Symbol, Symbol]) -> Point:
        end = self._laid_off(known, start, ends)
        self._vector(start, end)
        self._name(known.tag.quantity, start, end)
        return end

    def _name_corner(self, corner: Symbol, start: Point, end: Point) -> None:
        if abs(end - start) > _VISIBLE:
            self.board.sketch.label(PointName(corner, end, optional=True))

    def _read_off(self, spot: Spot, locus: Locus, rule: Rule) -> Reading:
        quantity, end = self._unknown(spot, locus), self.images[spot]
        if quantity not in self.readings:
            self._measured(quantity, rule.through, self._sum_for(spot, locus).start)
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
            name, short = self.notation.symbol(quantity, bar=True), abs(end - start) < _SHORT
            self.board.sketch.label(Callout([name], start, end, dispensable=short))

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
