"""The crank angles at which a mechanism is studied: all that the board is told of the cycle."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drafting.model.linkage import Drive


class Position(NamedTuple):
    name: str
    coordinate: float  # degrees

    @staticmethod
    def at_angle(coordinate: float) -> "Position":
        return Position(f"{round(coordinate, 3) + 0.0:.10g}°", coordinate)


class CrankMotion(NamedTuple):
    """The crank's true ω and ε by degrees turned, both ways, and the `inertia` that it carries.

    That is the flywheel's and the geared shafts', reduced to the crank.
    """

    inertia: float
    drawn: Callable[[float], tuple[float, float]]
    exact: Callable[[NDArray[np.float64]], NDArray[np.float64]]


@dataclass(frozen=True)
class Cycle:
    """The positions of the input at which a mechanism is drawn.

    `studied` are the job's angles; one that falls on a numbered position takes its name.

    `extremes` are the output's two, the start of the working stroke first, or none. `outward` is +1
    where the output's coordinate grows on the working stroke and −1 where it falls. `rates` holds
    the crank's ω and ε at the positions where they are not those of the drive.
    """

    numbered: tuple[Position, ...]
    studied: tuple[Position, ...]
    extremes: tuple[Position, ...]
    outward: int
    rates: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    def rates_at(self, positions: Iterable[Position], drive: Drive) -> NDArray[np.float64]:
        """[ω, ε] of the crank, each over the positions."""
        steady = drive.speed, drive.acceleration
        return np.array([self.rates.get(p.name, steady) for p in positions], float).reshape(-1, 2).T

    @property
    def first(self) -> int:
        """The number of the starting position."""
        return int(self.numbered[0].name)

    @property
    def start(self) -> float:
        """The input's coordinate at position 0."""
        return self.numbered[0].coordinate

    def only(self, position: Position) -> "Cycle":
        return Cycle((), (position,), (), self.outward, self.rates)

    @property
    def single(self) -> bool:
        """Whether only the studied positions are drawn, as in an exercise, and not the cycle."""
        return len(self.numbered) < 2

    @cached_property
    def planned(self) -> tuple[Position, ...]:
        """The positions that get a velocity plan, each once."""
        numbered = () if self.single else self.numbered
        return tuple({p.name: p for p in numbered + self.studied}.values())

    @cached_property
    def drawn(self) -> tuple[Position, ...]:
        """The positions on the plan of positions, each once."""
        extremes = () if self.single else self.extremes
        return tuple({p.name: p for p in self.planned + extremes}.values())
