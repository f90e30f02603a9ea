"""What a job asks of dynamics: a flywheel and a start for a linkage, or a rotor train's runs."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.model.flywheel import Design
from drafting.model.linkage import Linkage
from drafting.model.quantity import QuantityKind
from drafting.model.starter import Starter

METHODS = ("wittenbauer", "mertsalov", "gutyar")
RPM = math.tau / 60


class DynamicKind(QuantityKind):
    MOMENT = "M_reduced", "n_m", "reduced moment"
    WORK = "A", "j", "work"
    ENERGY = "dT", "j", "kinetic energy"
    INERTIA = "J_reduced", "kg_m2", "reduced inertia"
    SPEED = "d_omega", "rad_s", "true speed"
    EPSILON = "epsilon_true", "rad_s2", "true acceleration"
    CYCLE_WORK = "A_cycle", "j", "work"
    CONSTANT_MOMENT = "M_constant", "n_m", "reduced moment"
    CUT = "dT_cut", "j", "flywheel"
    FLYWHEEL = "J_flywheel", "kg_m2", "flywheel"
    LEAST_MOMENT = "M_least", "n_m", "start"
    START_ANGLE = "phi_start", "rad", "start"
    START_TIME = "t_start", "s", "start"
    TIME_CONSTANT = "T_run_up", "s", "run-up"
    ROTOR_SPEED = "n", "rpm", "run-up"
    STOP_TIME = "t_stop", "s", "run-down"
    STOP_SPEED = "n_stop", "rpm", "run-down"
    BRAKE_MOMENT = "M_brake", "n_m", "run-down"


class Shaft(NamedTuple):
    """The inertias on a shaft that turns `rate` times as fast as the one they are reduced to."""

    inertias: tuple[float, ...]
    rate: float

    @property
    def reduced_inertia(self) -> float:
        return sum(self.inertias) * self.rate**2


class Regime(NamedTuple):
    """The steady running that is asked for, and the inertia that turns evenly with the crank."""

    speed: float
    fluctuation: float
    constant_inertia: float

    @property
    def fastest(self) -> float:
        return self.speed * (1 + self.fluctuation / 2)

    @property
    def slowest(self) -> float:
        return self.speed * (1 - self.fluctuation / 2)

    @property
    def energy_per_inertia(self) -> float:
        """δω²: the energy that a unit of inertia gives up between the two extreme speeds."""
        return self.fluctuation * self.speed**2


@dataclass(frozen=True)
class Dynamics:
    """What the job asks of the flywheel.

    `positions` is the number of velocity plans in a turn; None leaves it to Kulman.
    """

    fluctuation: float
    method: str = METHODS[0]
    positions: int | None = None
    true_motion: bool = False
    shafts: tuple[Shaft, ...] = ()
    design: Design = field(default_factory=Design)
    starter: Starter | None = None

    def regime(self, linkage: Linkage, pivot: str) -> Regime:
        drive = linkage.drive
        crank = linkage.links[drive.link]
        own = crank.inertia + crank.mass * linkage.length(drive.link, pivot, crank.centre) ** 2
        geared = sum(shaft.reduced_inertia for shaft in self.shafts)
        return Regime(abs(drive.speed), self.fluctuation, own + geared)


@dataclass(frozen=True)
class RunUp:
    """The moment falls linearly from `moment` at rest to nothing at `idle_speed`."""

    moment: float
    idle_speed: float
    times: tuple[float, ...] = ()


@dataclass(frozen=True)
class RunDown:
    """A brake on the shaft of the index `shaft`; one of its `moment` and the `time` is given."""

    speed: float
    shaft: int
    moment: float | None
    time: float | None
    times: tuple[float, ...] = ()


@dataclass(frozen=True)
class Rotor:
    """Speeds, the driving moment and the constant `resistance` are those of the first shaft."""

    shafts: tuple[Shaft, ...]
    resistance: float = 0.0
    run_up: RunUp | None = None
    run_down: RunDown | None = None

    @property
    def inertia(self) -> float:
        return sum(shaft.reduced_inertia for shaft in self.shafts)
