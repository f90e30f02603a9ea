"""What a topic is to the rest of Kulman."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import TYPE_CHECKING, Any, NamedTuple

from drafting.model.job import Job
from kulman.jobfile.overrides import Inputs
from kulman.jobfile.table import Table

if TYPE_CHECKING:
    from kulman.topics.drafter import Drafter
    from kulman.topics.marking import Marking
    from sheets.album import Album
    from sheets.note.author import Author
    from sheets.note.document import Chapter
    from sheets.style import Style
    from sheets.topic import SheetDraft


class KeyAnswer(NamedTuple):
    """A column of a batch's summary.

    `path` leads through results.json; * in it is each item of a list or a table. `unit` is a key
    of the phrases' units.
    """

    path: str
    heading: str
    unit: str = ""


@dataclass(frozen=True)
class Topic:
    """One topic of a project, as the `TOPIC` of its package.

    Every job loads the package and its `keys`. The other modules load only for a job that has
    the topic, and are found by their names:

    - `sheet.drafts(drafter, style)` gives the figures and tables to be laid out;
    - `chapter.chapters(author)` writes its part of the note;
    - `marking.Rules`, if there is one, says how a person's own values are named and marked;
    - `phrases/ru.toml` and its fellows hold its words.

    Attributes:
        package: the `__name__` of the package.
        title: its name in a batch's summary.
        sections: the job's sections that are its own. Any one of them asks for the topic.
        read: takes all the sections and the job as read so far, and adds the topic's task to it.
        scales: the keys of its coefficients in `[drawing]`.
        key_answers: the results by which an instructor knows a variant.
        summary_key: its key in a batch's `worst_errors`, if that is not its name.
        supply: adds the values that it finds to those of `[given]`, before anything is read.
            `--set` and a batch's columns then reach the keys of its sections too.
        gives_motion: whether, in this job, it finds the true motion of the crank.
        takes_motion: whether it is drawn in that motion, and so cannot share that topic's sheet.
        joins: the topic on whose sheet it stands, unless the job gives it another.
    """

    package: str
    title: str
    sections: Sequence[str]
    read: Callable[[Table, Job], Job]
    scales: Sequence[str] = ()
    key_answers: Sequence[KeyAnswer] = ()
    summary_key: str = ""
    supply: Callable[[Inputs], Inputs] | None = None
    gives_motion: Callable[[Job], bool] = lambda job: False
    takes_motion: bool = False
    joins: str = ""

    @property
    def name(self) -> str:
        return self.package.rpartition(".")[2]

    def drafts(self, drafter: "Drafter", style: "Style") -> "list[SheetDraft[Any]]":
        return list(self._module("sheet").drafts(drafter, style))

    def chapters(self, author: "Author") -> "Iterable[Chapter]":
        return list(self._module("chapter").chapters(author))

    def marking(self, album: "Album") -> "Marking":
        from kulman.topics.marking import Marking

        own = find_spec(f"{self.package}.marking")
        rules: type[Marking] = self._module("marking").Rules if own else Marking
        return rules(album)

    def _module(self, name: str) -> ModuleType:
        return import_module(f"{self.package}.{name}")
