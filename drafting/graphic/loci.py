"""How each dyad is solved on a plan: one point, found by two vector equations.

Velocity and acceleration plans share this reasoning, and differ only in the vectors they add.
"""

from typing import NamedTuple

from drafting.model.linkage import Hinge, Linkage, Pair, Slider, mate
from drafting.model.quantity import Spot
from drafting.model.structure import AssurGroup, Dyad, Structure
from drafting.model.triad import Lead, Triad


class Turning(NamedTuple):
    """The point turns with `link` about the known point `base` of that link."""

    base: Spot
    link: int


class Sliding(NamedTuple):
    """The point slides past the known point `base`, along a guide that turns as `link` does."""

    base: Spot
    link: int
    slider: Slider


Locus = Turning | Sliding


class Follower(NamedTuple):
    """A link that has one known point, `anchor`, and turns as link `like` does."""

    link: int
    anchor: Spot
    like: int


class Step(NamedTuple):
    spot: Spot
    loci: tuple[Locus, ...]
    followers: tuple[Follower, ...]


def step_for(dyad: Dyad) -> Step:
    first, second = dyad.links
    outer1, inner, outer2 = dyad.pairs
    if isinstance(inner, Hinge):  # RRR, RRP, PRP: the inner hinge is sought
        pin = Spot(inner.point)
        loci = _outer_locus(outer1, first, pin), _outer_locus(outer2, second, pin)
        followers = tuple(
            Follower(link, pin, locus.link)
            for link, locus in zip(dyad.links, loci, strict=True)
            if isinstance(locus, Sliding)
        )
        return Step(pin, loci, followers)
    # RPR, RPP: the point of the second link that lies under the first link's hinge is sought.
    pin, spot = Spot(outer1.point), Spot(outer1.point, second)
    held = _outer_locus(outer2, second, pin)
    yoke = (Follower(second, spot, held.link),) if isinstance(held, Sliding) else ()
    return Step(spot, (Sliding(pin, held.link, inner), held), (*yoke, Follower(first, pin, second)))


def lead_step(triad: Triad, lead: Lead) -> Step:
    """The base's point that a lead holds, with the one locus that the lead gives it."""
    pin = Spot(lead.hinge)
    if isinstance(lead.inner, Slider):
        follower = Follower(lead.link, pin, triad.base)
        return Step(
            Spot(lead.hinge, triad.base), (Sliding(pin, triad.base, lead.inner),), (follower,)
        )
    locus = _outer_locus(lead.outer, lead.link, pin)
    return Step(pin, (locus,), (Follower(lead.link, pin, locus.link),) if lead.slider else ())


def steps_for(group: AssurGroup) -> list[Step]:
    if isinstance(group, Triad):
        return [lead_step(group, lead) for lead in group.leads]
    return [step_for(group)]


def _outer_locus(pair: Pair, link: int, pin: Spot) -> Locus:
    if isinstance(pair, Hinge):
        return Turning(Spot(pair.point), link)
    carrier = mate(pair, link)
    return Sliding(Spot(pin.point, carrier), carrier, pair)


def crank_pins(linkage: Linkage, structure: Structure) -> list[str]:
    """The crank's points off its axis: hinges before others, and the longest arm first."""
    arms = {
        name: linkage.length(structure.crank, structure.pivot, name)
        for name in linkage.links[structure.crank].points
    }
    off_axis = (name for name, arm in arms.items() if arm > 0)
    return sorted(
        off_axis, key=lambda name: (len(linkage.carriers[name]) == 1, -round(arms[name], 6))
    )
