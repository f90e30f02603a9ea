"""What a job asks of the force analysis, and the names of what it finds."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from drafting.model.linkage import Hinge, Linkage, Pair
from drafting.model.quantity import QuantityKind

LoadCase = Literal["all", "process", "inertia"]
MomentStyle = Literal["moment", "couple", "offset"]


@dataclass(frozen=True)
class Mesh:
    """A gear on the crank shaft, which its mate touches in the direction `angle`. In degrees."""

    radius: float
    angle: float
    pressure_angle: float


@dataclass(frozen=True)
class Friction:
    """Coefficients of friction, each hinge's pin diameter, and the blocks' length if known."""

    pins: float
    sliders: float
    diameters: Mapping[str, float]
    block_length: float | None = None


@dataclass(frozen=True)
class Forces:
    """What the job asks of the force analysis. `cases` has one entry for each angle.

    The drive applies a moment, or else a force: at the crank's point `balancing`, or at a mesh.
    """

    cases: tuple[LoadCase, ...]
    inertia_moment: MomentStyle = "moment"
    balancing: str | Mesh | None = None
    diagrams: bool = False
    hodographs: tuple[str, ...] = ()
    friction: Friction | None = None


class ForceKind(QuantityKind):
    ARM = "h", "m", "arms"
    WEIGHT = "G", "n", "weights"
    LOAD = "F_load", "n", "loads"
    LOAD_MOMENT = "M_load", "n_m", "loads"
    INERTIA_FORCE = "F_inertia", "n", "inertia forces"
    INERTIA_MOMENT = "M_inertia", "n_m", "inertia forces"
    TANGENTIAL = "R_t", "n", "reactions"
    NORMAL = "R_n", "n", "reactions"
    REACTION = "R", "n", "reactions"
    SLIDER_MOMENT = "R_moment", "n_m", "reactions"
    BALANCING_FORCE = "F_balancing", "n", "balancing"
    BALANCING_MOMENT = "M", "n_m", "balancing"


class Contact(NamedTuple):
    """A pair as the results name its reaction: `on` one link from another, its `source`."""

    on: int
    source: int
    point: str
    pair: Pair

    def __str__(self) -> str:
        return f"{self.on},{self.source}"


def contact(pair: Pair) -> Contact:
    """The block is acted on by its guide, and the higher link of a hinge by the lower."""
    on, source = sorted(pair.links, reverse=True) if isinstance(pair, Hinge) else pair.links
    return Contact(on, source, pair.point, pair)


def contacts(linkage: Linkage) -> list[Contact]:
    """At a hinge of three or more links the pin belongs to the lowest-numbered one."""
    hinges = [
        Hinge(point, (link, owner))
        for point, (owner, *others) in linkage.carriers.items()
        for link in others
    ]
    pairs: list[Pair] = [*hinges, *linkage.sliders]
    return [contact(pair) for pair in pairs]
