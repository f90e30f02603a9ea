"""A higher pair is replaced by a link, hinged at the centres of curvature of the two profiles."""

import cmath
import math
from dataclasses import replace
from typing import NamedTuple

from drafting.model.chain import BareChain, Joint
from drafting.model.linkage import FRAME
from drafting.paper.geometry import Point, dot, unit

_CURVATURE = 0.5  # a profile's radius over the distance from the contact to its link's other pairs
_LINE_OF_ACTION = cmath.rect(1, math.radians(60))  # from the line of centres


class Layout(NamedTuple):
    """A chain on the sketch: each pair's place, and each slider's direction where it is known."""

    chain: BareChain
    places: dict[str, Point]
    directions: dict[str, Point]

    @staticmethod
    def of(chain: BareChain, places: dict[str, Point]) -> "Layout":
        return Layout(chain, places, {n: cmath.rect(1, math.radians(a)) for n, a in chain.angles})

    def centres(self, joint: Joint) -> tuple[Point, Point]:
        """Of a higher pair's profiles, on their common normal. A roller's is its own hinge."""
        at = self.places[joint.name]
        hubs = [self.places[hub.name] for link in joint.links if (hub := self.chain.hub(link))]
        if joint.kind == "gear" and len(hubs) == 2 and at not in hubs:
            # An involute's centre is where the line of action touches its base circle.
            action = unit(hubs[1] - at) * _LINE_OF_ACTION
            return at + action * dot(hubs[0] - at, action), at + action * dot(hubs[1] - at, action)
        first, second = (self._middle(link, joint) - at for link in joint.links)
        first, second = first or -second or -1j, second or -first or 1j
        rollers = [link in self.chain.rollers for link in joint.links]
        normal = second if rollers[1] else -first if rollers[0] else unit(second) - unit(first)
        normal = unit(normal or 1j * first)
        radii = [
            abs(arm) * (1 if roller else _CURVATURE)
            for arm, roller in zip((first, second), rollers, strict=True)
        ]
        return at - radii[0] * normal, at + radii[1] * normal

    def _middle(self, link: int, but: Joint) -> Point:
        joints = [j for j in self.chain.joints_of(link) if not j.is_higher and link != FRAME]
        others = [self.places[joint.name] for joint in joints] or [self.places[but.name]]
        return sum(others) / len(others)


def replaced(layout: Layout) -> Layout:
    """With no rollers, passive links or higher pairs. A flat face takes a slider for its hinge."""
    chain, places, directions = layout.chain, dict(layout.places), dict(layout.directions)
    originals = {joint.name: joint for joint in chain.joints}
    clean = chain.cleaned()
    joints = [joint for joint in clean.joints if not joint.is_higher]
    higher = (joint for joint in clean.joints if joint.is_higher)
    for number, joint in enumerate(higher, max(chain.links) + 1):
        original = originals[joint.name]
        centres = layout.centres(original)
        # A roller's contact has the roller's carrier as its second link.
        swapped = original.links[0] in chain.rollers
        for side, link in enumerate(joint.links[:: -1 if swapped else 1]):
            name = joint.name + "′″"[side]
            if original.flat and side:
                places[name] = layout.places[joint.name]
                directions[name] = 1j * unit(centres[1] - centres[0])
                joints.append(Joint(name, (number, link), "prismatic"))
            else:
                places[name] = centres[side]
                joints.append(Joint(name, (link, number), "revolute"))
    return Layout(replace(clean, joints=tuple(joints)), places, directions)
