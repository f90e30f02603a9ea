"""A kinematic chain with no dimensions: which links are joined, and by what kind of pair."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations
from typing import NamedTuple

from drafting.model.linkage import FRAME
from drafting.model.quantity import QuantityKind

# The freedoms that each kind of pair leaves.
PLANAR_PAIRS = {"revolute": 1, "prismatic": 1, "cam": 2, "gear": 2}
SPATIAL_PAIRS = {
    **{"revolute": 1, "prismatic": 1, "screw": 1, "cylindrical": 2, "universal": 2},
    **{"spherical": 3, "planar": 3, "sphere-cylinder": 4, "cylinder-plane": 4, "sphere-plane": 5},
}
_LARGEST_GROUP = 6


class ChainKind(QuantityKind):
    MOBILITY = "W", "one", "mobility"


class Joint(NamedTuple):
    """A pair. Those of a compound hinge share a name. `flat` marks a cam on a flat face."""

    name: str
    links: tuple[int, int]
    kind: str
    flat: bool = False

    @property
    def freedoms(self) -> int:
        return (PLANAR_PAIRS | SPATIAL_PAIRS)[self.kind]

    @property
    def is_higher(self) -> bool:
        return self.kind in ("cam", "gear")


class Group(NamedTuple):
    links: tuple[int, ...]
    assur_class: int
    order: int


@dataclass(frozen=True)
class BareChain:
    """A kinematic chain with no dimensions.

    `rollers` spin without moving anything, and `passive` links repeat other constraints.

    `mobility` is the true one, where special dimensions make it more than a general chain has.
    `places` are the pairs' rough places on a sketch, and `angles` the sliders' directions there.
    """

    joints: tuple[Joint, ...]
    spatial: bool = False
    rollers: tuple[int, ...] = ()
    passive: tuple[int, ...] = ()
    drivers: tuple[int, ...] = ()
    mobility: int | None = None
    gripper: int | None = None
    places: tuple[tuple[str, complex], ...] = ()
    angles: tuple[tuple[str, float], ...] = ()

    @property
    def links(self) -> list[int]:
        """The moving ones."""
        return sorted({link for joint in self.joints for link in joint.links} - {FRAME})

    @property
    def space(self) -> int:
        """A free link's freedoms."""
        return 6 if self.spatial else 3

    @property
    def classes(self) -> Counter[int]:
        """The number of pairs of each class: 5 leaves one freedom, 4 leaves two, and so on."""
        return Counter(6 - joint.freedoms for joint in self.joints)

    @property
    def counted_mobility(self) -> int:
        """By Chebyshev's formula, or in space by that of Somov and Malyshev."""
        return self.space * len(self.links) - sum(self.space - j.freedoms for j in self.joints)

    def joints_of(self, link: int) -> list[Joint]:
        return [joint for joint in self.joints if link in joint.links]

    def hub(self, link: int) -> Joint | None:
        """The hinge that a wheel turns on: its first. The frame has none."""
        hinges = (joint for joint in self.joints_of(link) if joint.kind == "revolute")
        return None if link == FRAME else next(hinges, None)

    @property
    def spinning(self) -> list[int]:
        """The links with a local mobility: rollers, and rods between two ball joints."""
        balls = ["spherical"] * 2
        rods = (n for n in self.links if [joint.kind for joint in self.joints_of(n)] == balls)
        return sorted({*self.rollers, *rods})

    def without(self, link: int) -> "BareChain":
        """The other links of a compound hinge stay joined."""
        joints = [joint for joint in self.joints if link not in joint.links]
        for name in dict.fromkeys(joint.name for joint in self.joints_of(link)):
            own = [joint for joint in self.joints_of(link) if joint.name == name]
            first, *others = (sum(joint.links) - link for joint in own)
            joints += [own[0]._replace(links=(first, other)) for other in others]
        return replace(self, joints=tuple(joints))

    def cleaned(self) -> "BareChain":
        """With no passive links, and each roller fixed to the link that carries it."""
        chain = self
        for link in self.passive:
            chain = chain.without(link)
        for roller in self.rollers:
            own = chain.joints_of(roller)
            carrier = sum(next(joint for joint in own if not joint.is_higher).links) - roller
            chain = chain.without(roller)
            contacts = (
                joint._replace(links=(sum(joint.links) - roller, carrier))
                for joint in own
                if joint.is_higher
            )
            chain = replace(chain, joints=(*chain.joints, *contacts))
        return replace(chain, rollers=(), passive=())


def assur_groups(chain: BareChain) -> list[Group] | None:
    """Of a planar chain of lower pairs, in the order of attachment; None if it does not split."""
    carriers: dict[str, set[int]] = {}
    for joint in chain.joints:
        carriers.setdefault(joint.name, set()).update(joint.links)
    known, groups = {FRAME, *chain.drivers}, []
    while rest := sorted(set(chain.links) - known):
        if (group := next(_groups(rest, known, list(carriers.values())), None)) is None:
            return None
        groups.append(group)
        known.update(group.links)
    return groups


def _groups(rest: list[int], known: set[int], carriers: list[set[int]]) -> Iterator[Group]:
    for size in range(2, _LARGEST_GROUP + 1, 2):
        for links in combinations(rest, size):
            outer = sum(len(on.intersection(links)) for on in carriers if on & known)
            inner = [own for on in carriers if not on & known and len(own := on & {*links}) > 1]
            if outer > 1 and 3 * size == 2 * (outer + sum(len(on) - 1 for on in inner)):
                yield Group(links, _assur_class(links, inner), outer)


def _assur_class(links: tuple[int, ...], inner: list[set[int]]) -> int:
    """The most inner pairs in one closed contour, which may be a single link."""

    def longest(path: list[int], used: list[int]) -> int:
        lengths = [0]
        for index, on in enumerate(inner):
            if path[-1] in on and index not in used:
                lengths += [len(path)] * (path[0] in on and len(path) > 1)
                lengths += [longest([*path, n], [*used, index]) for n in on.difference(path)]
        return max(lengths)

    return max(2, *(max(sum(n in on for on in inner), longest([n], [])) for n in links))
