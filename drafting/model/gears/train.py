"""Gear trains as the job gives them: stages in series, each driving the next."""

from dataclasses import dataclass
from enum import Enum
from itertools import pairwise
from typing import Literal, get_args

Member = Literal["first", "last", "carrier"]
MEMBERS: tuple[Member, ...] = get_args(Member)
MISSING = 0  # stands for the tooth number that coaxiality is to give


class Scheme(Enum):
    SINGLE_ROW = "single-row"
    EXTERNAL_INTERNAL = "external-internal"
    TWO_EXTERNAL = "two-external"
    TWO_INTERNAL = "two-internal"

    @property
    def rings(self) -> tuple[bool, bool]:
        """Whether the first and the last wheel have internal teeth."""
        return self is Scheme.TWO_INTERNAL, self is not Scheme.TWO_EXTERNAL

    @property
    def wheels(self) -> int:
        return 3 if self is Scheme.SINGLE_ROW else 4


@dataclass(frozen=True)
class Stage:
    """Wheels in the order of their meshes. With no `scheme` their axes are fixed.

    `place` is the stage's key in the job. `modules` are those of its first and its last mesh.
    With no `teeth`, they are selected for the `ratio`. None leaves a choice to Kulman.
    """

    place: str
    teeth: tuple[int, ...]
    modules: tuple[float, float]
    rings: tuple[bool, bool] = (False, False)
    scheme: Scheme | None = None
    fixed: Member = "carrier"
    input: Member | None = None
    planets: int | None = None
    ratio: float | None = None
    tolerance: float = 0.03
    most_teeth: int = 200
    mesh_efficiency: float | None = None

    @property
    def moving(self) -> tuple[Member, Member]:
        """The input and the output. Unless the job says otherwise, a wheel drives."""
        one, other = (member for member in MEMBERS if member != self.fixed)
        return (other, one) if self.input == other else (one, other)

    @property
    def two_row(self) -> bool:
        return self.scheme not in (None, Scheme.SINGLE_ROW)

    @property
    def meshes(self) -> list[tuple[int, int]]:
        return [(0, 1), (2, 3)] if self.two_row else list(pairwise(range(len(self.teeth))))

    def is_ring(self, wheel: int) -> bool:
        return (wheel == 0 and self.rings[0]) or (wheel == len(self.teeth) - 1 and self.rings[1])

    def is_internal(self, mesh: tuple[int, int]) -> bool:
        return any(map(self.is_ring, mesh))

    def radius(self, wheel: int) -> float:
        return self.modules[wheel > 1] * self.teeth[wheel] / 2


@dataclass(frozen=True)
class Train:
    """Stages of gears in series.

    `name` is its section of the job, and `speed` that of its input in rad/s.
    """

    name: str
    stages: tuple[Stage, ...]
    speed: float
