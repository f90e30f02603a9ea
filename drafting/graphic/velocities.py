"""The velocity plan."""

from drafting.graphic.board import Rule
from drafting.graphic.loci import Locus, Sliding, Step, Turning, is_fixed
from drafting.graphic.plan import POLE, Plan
from drafting.graphic.record import Reading
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.geometry import Point


class VelocityPlan(Plan):
    pole_name = "p"
    absolute = Kind.VELOCITY
    angular = Kind.OMEGA

    def relative(self, spot: Spot, locus: Locus) -> Reading:
        """The velocity of `spot` about, or past, the base of a locus."""
        return self.readings[self._relative(spot, locus)]

    def _crank_rate(self) -> float:
        return self.linkage.drive.speed

    def _crank_pin(self, pin: Spot | None, arm: Point, radius: float) -> Point:
        # v_A = ω·OA, ⊥ OA
        return self.board.lay_off(POLE, self.linkage.drive.speed * radius, towards=1j * arm)

    def _turning(self, spot: Spot, locus: Turning) -> Rule:
        # v_B = v_A + v_BA, where v_BA ⊥ AB
        return self._through_base(spot, locus)

    def _sliding(self, spot: Spot, locus: Sliding) -> Rule:
        # v_B = v_B′ + v_BB′, where B′ is the guide's point under B and v_BB′ runs along the guide
        return self._through_base(spot, locus)

    def _carried(self, special: Spot, step: Step, rule: Rule) -> Rule:
        # v_W = v_A + v_BA + v_WB, where the last two are both ⊥ AB
        relative = Quantity(Kind.RELATIVE_VELOCITY, special.link, special, step.spot)
        self._special_equation(special, step, relative)
        return rule

    def _through_base(self, spot: Spot, locus: Locus) -> Rule:
        self._equation(spot, locus, self._relative(spot, locus))
        return self._rule(self.image(locus.base), spot, locus)

    def _read_off(self, spot: Spot, locus: Locus, rule: Rule) -> Reading:
        if not is_fixed(self.linkage, locus.base):
            self._measured(self._relative(spot, locus), rule.through, self.images[spot])
        return self.relative(spot, locus)

    def _relative(self, spot: Spot, locus: Locus) -> Quantity:
        if is_fixed(self.linkage, locus.base):
            return Quantity(Kind.VELOCITY, spot=spot)
        kind = Kind.RELATIVE_VELOCITY if isinstance(locus, Turning) else Kind.SLIDING_VELOCITY
        return Quantity(kind, locus.link, spot, locus.base)
