"""Everything that a job file asks for."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, TypeVar

from drafting.model.habits import Habits
from drafting.model.linkage import Linkage
from drafting.model.loads import Load
from drafting.model.messages import Message

LANGUAGES = ("ru", "uk", "en")
TABLES = ("summary", "all", "none")

Task = TypeVar("Task")


@dataclass(frozen=True)
class Project:
    title: str = ""
    designation: str = ""
    author: str = ""
    checker: str = ""
    organisation: str = ""
    group: str = ""
    date: str = ""
    language: str = "ru"


@dataclass(frozen=True)
class Kinematics:
    """What the job asks of the kinematic analysis.

    `angles` are in degrees. None leaves a choice to Kulman. Positions are numbered from `first`.
    """

    positions: int = 12
    angles: tuple[float, ...] | None = None
    one_pole: bool = False
    all_accelerations: bool = False
    paths: tuple[str, ...] | None = None
    chords: int | None = None
    first: int = 0


@dataclass(frozen=True)
class Drawing:
    """How the sheets are drawn and checked.

    `ruler` is in paper mm, `tolerance` in per cent, and `scales` in SI units per paper mm.

    Each of `sheets` names topics of the job that share one. `tables` is one of `TABLES`.
    A `cautious` drawing takes its scales for accuracy alone, whatever paper they cost.
    """

    ruler: float = 0.1
    tolerance: float = 5.0
    size: str | None = None
    scales: Mapping[str, float] = field(default_factory=dict)
    font: Path | None = None
    cad_font: str = "gost_bu.ttf"
    sheets: tuple[tuple[str, ...], ...] = ()
    tables: str = "summary"
    cautious: bool = False
    habits: Habits = field(default_factory=Habits)


@dataclass(frozen=True)
class NoteOptions:
    """Without a `layout` the note follows the standard that goes with its language."""

    layout: Literal["dstu", "gost"] | None = None
    department: str = ""
    city: str = ""


@dataclass(frozen=True)
class Job:
    """A job as it was read. Its fields are not public.

    `topics` are the names of those that it asks for, in the order of their sheets, and `tasks`
    what it gives each of them, as a record of that topic's own type. The linkage and its loads
    are common to several. `gravity` is in m/s², downward.
    """

    linkage: Linkage | None = None
    project: Project = Project()
    kinematics: Kinematics = Kinematics()
    drawing: Drawing = Drawing()
    loads: tuple[Load, ...] = ()
    gravity: float = 9.81
    topics: tuple[str, ...] = ()
    tasks: tuple[object, ...] = ()
    warnings: tuple[str, ...] = ()
    # For errors: each key's line, and the values that may not be read as they were meant.
    lines: Mapping[str, int] = field(default_factory=dict)
    doubts: Mapping[str, Message] = field(default_factory=dict)
    note: NoteOptions = NoteOptions()

    def with_task(self, task: object) -> "Job":
        return replace(self, tasks=(*self.tasks, task))

    def find(self, kind: type[Task]) -> Task | None:
        return next((task for task in self.tasks if isinstance(task, kind)), None)

    def task(self, kind: type[Task]) -> Task:
        """Raises LookupError if the job has none of this kind."""
        if (task := self.find(kind)) is None:
            raise LookupError(kind.__name__)
        return task
