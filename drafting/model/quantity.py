"""The names of the quantities that the board measures and the solver computes."""

from enum import Enum
from typing import NamedTuple

from drafting.model.linkage import FRAME, Linkage


class Spot(NamedTuple):
    """A named point or, with `link`, the point of that link which lies under it just now."""

    point: str
    link: int | None = None

    def __str__(self) -> str:
        return self.point if self.link is None else f"{self.point}@{self.link}"


class QuantityKind(Enum):
    """The base of each topic's kinds.

    `key` begins a check's `quantity`, `unit` is a key of the phrases' units, and a summary gives
    the worst check of each `family`.
    """

    def __init__(self, key: str, unit: str, family: str) -> None:
        self.key = key
        self.unit = unit
        self.family = family


class Kind(QuantityKind):
    LENGTH = "l", "m", "lengths"
    VELOCITY = "v", "m_s", "velocities"
    RELATIVE_VELOCITY = "v_rel", "m_s", "velocities"
    SLIDING_VELOCITY = "v_slide", "m_s", "velocities"
    OMEGA = "omega", "rad_s", "angular velocities"
    ACCELERATION = "a", "m_s2", "accelerations"
    NORMAL = "a_n", "m_s2", "accelerations"
    TANGENTIAL = "a_t", "m_s2", "accelerations"
    CORIOLIS = "a_cor", "m_s2", "accelerations"
    SLIDING_ACCELERATION = "a_slide", "m_s2", "accelerations"
    EPSILON = "epsilon", "rad_s2", "angular accelerations"
    STROKE = "stroke", "m", "stroke"
    DIAGRAM_S = "s_diagram", "m", "displacement diagram"
    DIAGRAM_V = "v_diagram", "m_s", "velocity diagram"
    DIAGRAM_A = "a_diagram", "m_s2", "acceleration diagram"


DIAGRAM_KINDS = (Kind.DIAGRAM_S, Kind.DIAGRAM_V, Kind.DIAGRAM_A)


class Quantity(NamedTuple):
    """A quantity of `link`, of `spot`, or of `spot` relative to `base` as `link` turns.

    `of` says whose it is where these cannot. `turning` marks the counterpart, in radians, that a
    quantity in metres has for an output that turns.
    """

    kind: QuantityKind
    link: int | None = None
    spot: Spot | None = None
    base: Spot | None = None
    of: str = ""
    turning: bool = False

    @property
    def unit(self) -> str:
        return self.kind.unit.replace("m", "rad") if self.turning else self.kind.unit

    def __str__(self) -> str:
        key = self.kind.key
        if self.spot is None:
            owner = self.of or self.link
            return key if owner is None else f"{key}:{owner}"
        if self.base is not None:
            return f"{key}:{self.spot},{self.base}"
        return f"{key}{'' if self.spot.link is None else '_under'}:{self.spot}"


def of_output(kind: Kind, linkage: Linkage) -> Quantity:
    output = linkage.drive.output
    return Quantity(kind, output, turning=linkage.fixed_guide(output) is None)


def is_fixed(linkage: Linkage, spot: Spot) -> bool:
    return FRAME in (linkage.carriers[spot.point] if spot.link is None else (spot.link,))
