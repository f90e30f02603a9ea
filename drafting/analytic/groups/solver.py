"""What the solver asks of each kind of Assur group, and of each kind of input."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from typing import ClassVar, Generic, NamedTuple, Self, TypeVar

from drafting.analytic.rigid import Angles, Body, Scalars, Track
from drafting.model.group import InputLink
from drafting.model.linkage import Linkage
from drafting.model.messages import Message

Group = TypeVar("Group")
Branch = TypeVar("Branch")


class Solved(NamedTuple):
    """The part of the chain that a group is attached to."""

    linkage: Linkage
    bodies: Mapping[int, Body]
    points: Mapping[str, Track]


class Solution(NamedTuple):
    """The motion of a group's links, and how far the group is from failing.

    The `margin` has no dimension. It is positive where the group moves freely, zero at a dead
    point, and negative where the group does not close.
    """

    bodies: dict[int, Body]
    margin: Scalars


class GroupSolver(ABC, Generic[Group, Branch]):
    """One group in one of its assemblies. `dead_point` says what its dead points look like."""

    dead_point: ClassVar[Message]

    def __init__(self, group: Group, branch: Branch) -> None:
        self.group = group
        self.branch = branch

    @classmethod
    @abstractmethod
    def branches(cls, group: Group, solved: Solved) -> Sequence[Branch]:
        """The ways to assemble the group on what is `solved`, at one position of the input."""

    @abstractmethod
    def solve(self, solved: Solved, coordinates: Angles) -> Solution:
        """NaN where the group does not close."""

    def followed(self, linkage: Linkage, solve_before: Callable[[Angles], Solved]) -> Self:
        """Ready for any position of the input, and not only for that of the assembly."""
        return self

    def special_points(self, solved: Solved) -> dict[str, Track]:
        """The points that the group's construction adds to those of the job."""
        return {}


class InputSolver(ABC):
    def __init__(self, driven: InputLink) -> None:
        self.driven = driven

    @abstractmethod
    def solve(self, frame: Solved, coordinates: Angles, speed: Scalars, rate: Scalars) -> Body:
        """`speed` and `rate` are the coordinate's first two derivatives in time."""
