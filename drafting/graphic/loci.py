"""How a point is sought on a plan: by its loci, each of which is one vector equation.

Velocity and acceleration plans share this reasoning, and differ only in the vectors they add.
"""

from typing import NamedTuple

from drafting.model.linkage import Hinge, Linkage, Pair, Slider, mate
from drafting.model.quantity import Spot
from drafting.model.structure import Structure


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


def outer_locus(pair: Pair, link: int, pin: Spot) -> Locus:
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
