"""What is to be balanced: a four-bar or a slider-crank, or a rotor. SI, angles in degrees."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from drafting.model.linkage import Linkage
from drafting.model.quantity import QuantityKind


class BalanceKind(QuantityKind):
    MASS = "mass", "kg", "balancing masses"
    LENGTH = "arm", "m", "balancing lengths"
    PATH = "path", "m", "centre of mass"
    CHORD = "chord", "m", "centre of mass"
    FORCE = "shaking", "n", "shaking force"
    SHARE = "share", "one", "shaking force"
    UNBALANCE = "unbalance", "kg_m", "rotor unbalances"
    COUPLE = "couple", "kg_m2", "rotor unbalances"
    CORRECTION = "correction", "kg", "rotor corrections"


class Bar(NamedTuple):
    """A link between two hinges. Its counterweight goes behind `root`."""

    link: int
    root: str
    tip: str

    def length(self, linkage: Linkage) -> float:
        return linkage.length(self.link, self.root, self.tip)

    def centre_share(self, linkage: Linkage) -> complex:
        """Where its centre of mass is: 0 at the root and 1 at the tip."""
        link = linkage.links[self.link]
        root, tip, centre = (link.points[name] for name in (self.root, self.tip, link.centre))
        return (centre - root) / (tip - root)


@dataclass(frozen=True)
class Balancing:
    """The last link is a `rocker` or else a `slider`. `arms` are by the links with counterweights.

    `share` is how much of the sliding mass a partial balance puts on the crank's counterweight.
    """

    crank: Bar
    rod: Bar
    rocker: Bar | None
    slider: int | None
    full: bool
    arms: Mapping[int, float]
    share: float = 0.0
    density: float = 7800.0

    @property
    def bars(self) -> tuple[Bar, ...]:
        return (self.crank, self.rod, self.rocker) if self.rocker else (self.crank, self.rod)

    @property
    def weighted(self) -> tuple[Bar, ...]:
        return tuple(bar for bar in self.bars if bar.link in self.arms)


class Unbalance(NamedTuple):
    """A mass on a rotor. `place` is along the shaft."""

    mass: float
    radius: float
    angle: float
    place: float


@dataclass(frozen=True)
class RotorBalancing:
    """A rotor to be balanced.

    `planes` are the places of the two correction planes; with none the balance is static.
    """

    masses: tuple[Unbalance, ...]
    radius: float
    planes: tuple[float, float] | None
