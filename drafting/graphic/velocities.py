"""The velocity plan."""

from drafting.graphic import record
from drafting.graphic.board import Rule
from drafting.graphic.loci import Locus, Sliding, Step, Turning
from drafting.graphic.plan import Plan
from drafting.graphic.record import Reading
from drafting.graphic.vector_plan import POLE
from drafting.model.quantity import Kind, Quantity, Spot, is_fixed
from drafting.paper.geometry import Point


class VelocityPlan(Plan):
    pole_name = "p"
    absolute = Kind.VELOCITY
    angular = Kind.OMEGA

    def relative(self, spot: Spot, locus: Locus) -> Reading:
        """The velocity of `spot` about, or past, the base of a locus."""
        return self.readings[self._relative(spot, locus)]

    def input_rate(self) -> float:
        return self.linkage.drive.speed

    def crank_pin(self, pin: Spot | None, arm: Point, radius: float) -> Point:
        # v_A = ω·OA, ⊥ OA
        speed = self.linkage.drive.speed
        if pin is None:
            return self.board.lay_off(POLE, speed * radius, towards=1j * arm)
        tag, omega = self._tag(Quantity(Kind.VELOCITY, spot=pin)), self.of_input(speed, Kind.OMEGA)
        known = record.circular(tag, omega, self._crank_arm(pin, radius), arm)
        return self._laid_off(known, POLE, (self.pole_symbol, self.image_name(pin)))

    def _turning(self, spot: Spot, locus: Turning) -> Rule:
        # v_B = v_A + v_BA, where v_BA ⊥ AB
        return self._through_base(spot, locus)

    def _sliding(self, spot: Spot, locus: Sliding) -> Rule:
        # v_B = v_B′ + v_BB′, where B′ is the guide's point under B and v_BB′ runs along the guide
        return self._through_base(spot, locus)

    def carried(self, special: Spot, step: Step, rule: Rule) -> Rule:
        # v_W = v_A + v_BA + v_WB, where the last two are both ⊥ AB
        relative = Quantity(Kind.RELATIVE_VELOCITY, special.link, special, step.spot)
        self._special_equation(special, step, self.image_name(step.loci[0].base), relative)
        return rule

    def _through_base(self, spot: Spot, locus: Locus) -> Rule:
        self._equation(spot, locus, self.image_name(locus.base), self._relative(spot, locus))
        return self._rule(self.image(locus.base), spot, locus)

    def _read_off(self, spot: Spot, locus: Locus, rule: Rule) -> Reading:
        if not is_fixed(self.linkage, locus.base):
            self._measured(self._relative(spot, locus), rule.through, self.image_name(locus.base))
        return self.relative(spot, locus)

    def _relative(self, spot: Spot, locus: Locus) -> Quantity:
        if is_fixed(self.linkage, locus.base):
            return Quantity(Kind.VELOCITY, spot=spot)
        kind = Kind.RELATIVE_VELOCITY if isinstance(locus, Turning) else Kind.SLIDING_VELOCITY
        return Quantity(kind, locus.link, spot, locus.base)
