"""The five dyads: placed by arcs and lines, and solved on a plan by two loci of one point."""

from typing import TYPE_CHECKING

from drafting.graphic.board import crossing
from drafting.graphic.groups.construction import Construction
from drafting.graphic.loci import Follower, Locus, Sliding, Step, outer_locus
from drafting.model.dyad import Dyad
from drafting.model.linkage import Hinge
from drafting.model.quantity import Spot

if TYPE_CHECKING:
    from drafting.graphic.plan import Plan
    from drafting.graphic.positions import Scheme


class DyadConstruction(Construction[Dyad, int]):
    def steps(self) -> list[Step]:
        first, second = self.group.links
        outer1, inner, outer2 = self.group.pairs
        if isinstance(inner, Hinge):  # RRR, RRP, PRP: the inner hinge is sought
            pin = Spot(inner.point)
            loci: tuple[Locus, ...] = (
                outer_locus(outer1, first, pin),
                outer_locus(outer2, second, pin),
            )
            followers = tuple(
                Follower(link, pin, locus.link)
                for link, locus in zip(self.group.links, loci, strict=True)
                if isinstance(locus, Sliding)
            )
            return [Step(pin, loci, followers)]
        # RPR, RPP: the point of the second link that lies under the first link's hinge is sought.
        pin, spot = Spot(outer1.point), Spot(outer1.point, second)
        held = outer_locus(outer2, second, pin)
        yoke = (Follower(second, spot, held.link),) if isinstance(held, Sliding) else ()
        loci = Sliding(pin, held.link, inner), held
        return [Step(spot, loci, (*yoke, Follower(first, pin, second)))]

    def draw(self, plan: "Plan") -> None:
        plan.solve(*self.steps())


class RRR(DyadConstruction):
    def place(self, scheme: "Scheme", branch: int) -> int:
        first, second = self.group.links
        a, b, c = self.group.hinges
        at = scheme.board.strike_arcs(
            scheme.compass(first, a, b), scheme.compass(second, c, b), branch
        )
        scheme.span(first, a, b, at)
        scheme.span(second, c, b, at)
        return branch


class RRP(DyadConstruction):
    def place(self, scheme: "Scheme", branch: int) -> int:
        rod, block = self.group.links
        a, b = self.group.hinges
        rail, turn = scheme.rail(self.group.sliders[0], block, scheme.linkage.local(block, b))
        scheme.span(rod, a, b, scheme.board.strike_line(scheme.compass(rod, a, b), rail, branch))
        scheme.hang(block, b, turn)
        return branch


class RPR(DyadConstruction):
    def place(self, scheme: "Scheme", branch: int) -> int:
        # The slot's parallel through one hinge touches a circle about the other.
        a, c = self.group.hinges
        own = [scheme.linkage.axis(self.group.sliders[0], link) for link in self.group.links]
        ends = list(zip(self.group.links, self.group.hinges, own, strict=True))
        offset_a, offset_c = (
            axis.offset(scheme.linkage.local(n, hinge)) for n, hinge, axis in ends
        )
        offset = (offset_c - offset_a) / scheme.board.scale
        slot = scheme.board.tangent(scheme.points[a], scheme.points[c], offset, branch)
        for link, hinge, axis in ends:
            scheme.hang(link, hinge, slot.direction / axis.direction)
        return branch


class PRP(DyadConstruction):
    def place(self, scheme: "Scheme", branch: int) -> int:
        (b,) = self.group.hinges
        rails = [
            scheme.rail(slider, link, scheme.linkage.local(link, b))
            for slider, link in zip(self.group.sliders, self.group.links, strict=True)
        ]
        scheme.points[b] = crossing(rails[0][0], rails[1][0])
        for link, (_, turn) in zip(self.group.links, rails, strict=True):
            scheme.hang(link, b, turn)
        return branch


class RPP(DyadConstruction):
    def place(self, scheme: "Scheme", branch: int) -> int:
        # The yoke stands where its slot, drawn through the block, meets its rail.
        block, yoke = self.group.links
        inner, outer = self.group.sliders
        slot = scheme.linkage.axis(inner, yoke)
        rail, turn = scheme.rail(outer, yoke, slot.through)
        own = scheme.linkage.axis(inner, block)
        scheme.hang(block, self.group.hinges[0], slot.direction * turn / own.direction)
        scheme.put(yoke, slot.through, crossing(rail, scheme.guide(inner, block)), turn)
        return branch
