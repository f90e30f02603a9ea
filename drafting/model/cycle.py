"""The crank angles at which a mechanism is studied: all that the board is told of the cycle."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple


class Position(NamedTuple):
    name: str
    crank_angle: float  # degrees


@dataclass(frozen=True)
class Cycle:
    """`studied` are the job's angles; one that falls on a numbered position takes its name.

    `extremes` are the output's two, the start of the working stroke first, or none. `outward` is
    +1 where the output's coordinate grows on the working stroke and −1 where it falls.
    """

    numbered: tuple[Position, ...]
    studied: tuple[Position, ...]
    extremes: tuple[Position, ...]
    outward: int

    @cached_property
    def planned(self) -> tuple[Position, ...]:
        """The positions that get a velocity plan, each once."""
        return tuple({p.name: p for p in self.numbered + self.studied}.values())

    @cached_property
    def drawn(self) -> tuple[Position, ...]:
        """The positions on the plan of positions, each once."""
        return tuple({p.name: p for p in self.planned + self.extremes}.values())
