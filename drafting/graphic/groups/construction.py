"""What the board asks of each kind of Assur group, and of each kind of input."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, ClassVar, Generic, TypeVar

from drafting.graphic.loci import Step
from drafting.model.group import InputLink

if TYPE_CHECKING:
    from drafting.graphic.plan import Plan
    from drafting.graphic.positions import Scheme

Group = TypeVar("Group")
Branch = TypeVar("Branch")


class Construction(ABC, Generic[Group, Branch]):
    """How one group is drawn. One that is found `by_trials` needs a nearby position to start at."""

    by_trials: ClassVar[bool] = False

    def __init__(self, group: Group) -> None:
        self.group = group

    @abstractmethod
    def place(self, scheme: "Scheme", branch: Branch) -> Branch:
        """Put its links on the plan of positions, and give the branch to start the next from."""

    @abstractmethod
    def steps(self) -> list[Step]:
        """The points that a plan of velocities or accelerations seeks, each with its loci."""

    @abstractmethod
    def draw(self, plan: "Plan") -> None:
        """Find those points on a plan."""


class InputConstruction(ABC):
    def __init__(self, driven: InputLink) -> None:
        self.driven = driven

    @abstractmethod
    def place(self, scheme: "Scheme", coordinate: float) -> None:
        """Put the link on the plan of positions."""

    @abstractmethod
    def draw(self, plan: "Plan") -> None:
        """Lay off its given vector, from which a plan begins."""
