"""Closed forms for the five dyads.

The branch fixes the sign of a square root for the whole turn, so a group cannot jump to its other
assembly.
"""

import numpy as np

from drafting.analytic.groups.solver import GroupSolver, Solution, Solved
from drafting.analytic.rigid import Angles, Basis, Body, Scalars, Track, Vectors, dot, join
from drafting.model.dyad import Dyad
from drafting.model.linkage import Slider, mate
from drafting.model.messages import Message


class _Rail:
    """The line, fixed in a solved link, on which a slider keeps one point of a dyad's link."""

    def __init__(self, solved: Solved, slider: Slider, link: int, local: complex) -> None:
        self.carrier = solved.bodies[mate(slider, link)]
        self.local = local
        self.through, self.direction = self.carrier.line(solved.linkage.rail(slider, link, local))
        self.turn = self.direction / solved.linkage.axis(slider, link).direction

    def coriolis(self, sliding: Scalars) -> Vectors:
        return 2j * self.carrier.omega * sliding * self.direction

    def body(self, track: Track) -> Body:
        return Body(self.local, track, self.turn, self.carrier.omega, self.carrier.epsilon)


class DyadSolver(GroupSolver[Dyad, int]):
    @classmethod
    def branches(cls, group: Dyad, solved: Solved) -> tuple[int, ...]:
        return group.branches

    def _solution(self, first: Body, second: Body, margin: Scalars) -> Solution:
        return Solution(dict(zip(self.group.links, (first, second), strict=True)), margin)


class RRR(DyadSolver):
    """Three hinges, as in a four-bar."""

    dead_point = Message("they lie in one line")

    def solve(self, solved: Solved, coordinates: Angles) -> Solution:
        local = solved.linkage.local
        first, second = self.group.links
        start, middle, end = self.group.hinges
        a, c = solved.points[start], solved.points[end]
        arm1 = local(first, middle) - local(first, start)
        arm2 = local(second, middle) - local(second, end)
        l1, l2 = abs(arm1), abs(arm2)

        # AB = AC·(x + iy), from the two circles.
        ac = c.position - a.position
        square = dot(ac, ac)
        x = 0.5 + np.divide((l1**2 - l2**2) / 2, square)
        y = np.sqrt(np.divide(l1**2, square) - x * x)
        ab = ac * join(x, y if self.branch > 0 else -y)
        cb = ab - ac

        # v_A + iω₁·AB = v_C + iω₂·CB, and its derivative. A dot product with CB or AB leaves one ω.
        along1, along2 = ab.conjugate(), cb.conjugate()
        inverse = np.divide(1.0, (along1 * cb).imag)
        apart = c.velocity - a.velocity
        omega1, omega2 = (along2 * apart).real * inverse, (along1 * apart).real * inverse
        apart = c.acceleration - a.acceleration + omega1 * omega1 * ab - omega2 * omega2 * cb
        epsilon1, epsilon2 = (along2 * apart).real * inverse, (along1 * apart).real * inverse
        return self._solution(
            Body(local(first, start), a, ab * (1 / arm1), omega1, epsilon1),
            Body(local(second, end), c, cb * (1 / arm2), omega2, epsilon2),
            1 - ((l1**2 + l2**2 - square) / (2 * l1 * l2)) ** 2,  # sin² of the transmission angle
        )


class RRP(DyadSolver):
    """A rod and a block on a guide, as in a slider-crank."""

    dead_point = Message("the rod stands square to the guide")

    def solve(self, solved: Solved, coordinates: Angles) -> Solution:
        local = solved.linkage.local
        rod, block = self.group.links
        start, pin = self.group.hinges
        a = solved.points[start]
        arm = local(rod, pin) - local(rod, start)
        rail = _Rail(solved, self.group.sliders[0], block, local(block, pin))

        across = dot(1j * rail.direction, rail.through - a.position)
        along2 = abs(arm) ** 2 - across**2
        ab = rail.direction * join(self.branch * np.sqrt(along2), across)

        # v_A + iω·AB = v of the rail's point under B + sliding, and its derivative.
        under = rail.carrier.under(a.position + ab)
        basis = Basis(1j * ab, -rail.direction)
        omega, sliding = basis.resolve(under.velocity - a.velocity)
        carried = under.acceleration + rail.coriolis(sliding)
        epsilon, _ = basis.resolve(carried - a.acceleration + omega**2 * ab)
        body = Body(local(rod, start), a, ab * (1 / arm), omega, epsilon)
        return self._solution(body, rail.body(body.at_arm(ab)), along2 / abs(arm) ** 2)


class RPR(DyadSolver):
    """A block in the slot of a rocking lever."""

    dead_point = Message("the hinges pass each other along the slot")

    def solve(self, solved: Solved, coordinates: Angles) -> Solution:
        linkage = solved.linkage
        block, lever = self.group.links
        pin, pivot = self.group.hinges
        a, c = solved.points[pin], solved.points[pivot]
        axis1, axis2 = (linkage.axis(self.group.sliders[0], link) for link in self.group.links)
        anchor1, anchor2 = linkage.local(block, pin), linkage.local(lever, pivot)

        # CA = slot·(along + i·offset)
        ca = a.position - c.position
        offset = axis1.offset(anchor1) - axis2.offset(anchor2)
        along2 = dot(ca, ca) - offset**2
        slot = ca / join(self.branch * np.sqrt(along2), offset)

        # v_A = v_C + iω·CA + sliding, and its derivative.
        basis = Basis(1j * ca, slot)
        omega, sliding = basis.resolve(a.velocity - c.velocity)
        coriolis = 2j * omega * sliding * slot
        epsilon, _ = basis.resolve(a.acceleration - c.acceleration + omega**2 * ca - coriolis)
        return self._solution(
            Body(anchor1, a, slot / axis1.direction, omega, epsilon),
            Body(anchor2, c, slot / axis2.direction, omega, epsilon),
            along2 / linkage.size**2,
        )


class PRP(DyadSolver):
    """Two blocks on one pin, as in a tangent mechanism."""

    dead_point = Message("their two guides are parallel")

    def solve(self, solved: Solved, coordinates: Angles) -> Solution:
        (pin,) = self.group.hinges
        rail1, rail2 = (
            _Rail(solved, slider, link, solved.linkage.local(link, pin))
            for slider, link in zip(self.group.sliders, self.group.links, strict=True)
        )
        basis = Basis(rail1.direction, -rail2.direction)
        along, _ = basis.resolve(rail2.through - rail1.through)
        position = rail1.through + along * rail1.direction

        # The pin moves with the point of either rail under it, and slides along that rail.
        under1, under2 = rail1.carrier.under(position), rail2.carrier.under(position)
        sliding1, sliding2 = basis.resolve(under2.velocity - under1.velocity)
        carried1 = under1.acceleration + rail1.coriolis(sliding1)
        carried2 = under2.acceleration + rail2.coriolis(sliding2)
        gain, _ = basis.resolve(carried2 - carried1)
        track = Track(
            position,
            under1.velocity + sliding1 * rail1.direction,
            carried1 + gain * rail1.direction,
        )
        return self._solution(rail1.body(track), rail2.body(track), basis.area**2)


class RPP(DyadSolver):
    """A block in the slot of a sliding yoke."""

    dead_point = Message("their two guides are parallel")

    def solve(self, solved: Solved, coordinates: Angles) -> Solution:
        linkage = solved.linkage
        block, yoke = self.group.links
        (pin,) = self.group.hinges
        inner, outer = self.group.sliders
        a = solved.points[pin]
        own, anchor = linkage.axis(inner, block), linkage.local(block, pin)
        slot = linkage.axis(inner, yoke).parallel(own.offset(anchor))
        rail = _Rail(solved, outer, yoke, slot.through)

        # The pin moves with the carrier's point under it, and slides along the rail and the slot.
        direction = slot.direction * rail.turn
        basis = Basis(rail.direction, direction)
        along, _ = basis.resolve(a.position - rail.through)
        under = rail.carrier.under(a.position)
        relative = a.velocity - under.velocity
        sliding, _ = basis.resolve(relative)
        gain, _ = basis.resolve(
            a.acceleration - under.acceleration - 2j * rail.carrier.omega * relative
        )

        base = rail.carrier.under(rail.through + along * rail.direction)
        track = Track(
            base.position,
            base.velocity + sliding * rail.direction,
            base.acceleration + rail.coriolis(sliding) + gain * rail.direction,
        )
        body = rail.body(track)
        turn = direction / own.direction
        return self._solution(Body(anchor, a, turn, body.omega, body.epsilon), body, basis.area**2)
