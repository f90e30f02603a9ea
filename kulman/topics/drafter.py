"""Draws a job's topics, each alone or with those that share its sheet."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar, cast

from drafting.model.job import Job
from drafting.model.messages import Message
from drafting.paper.lettering import LARGE
from kulman import topics
from kulman.messages import language_of
from sheets.album import Album, album_of
from sheets.style import style_of
from sheets.topic import DrawnTopic, draw_together

T = TypeVar("T")


def draw_album(job: Job) -> Album:
    drafter = Drafter(job)
    drawn = {name: drafter.drawn(name) for name in job.topics}
    return album_of(job, drafter.style, drawn, drafter.warnings)


class Drafter:
    """A topic is drawn when it is first asked for, since one may need what another has found."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.style = style_of(job.drawing, language_of(job.project.language))
        self.warnings: list[str] = []
        self._drawn: dict[str, list[DrawnTopic[object]]] = {}
        self._made: dict[object, object] = {}

    def drawn(self, name: str) -> list[DrawnTopic[object]]:
        if name not in self._drawn:
            group = self.sharing(name)
            self._drawn |= self._together(group) if group else {name: self._alone(name)}
        return self._drawn[name]

    def sharing(self, name: str) -> tuple[str, ...]:
        """The topics on this one's sheet, itself among them; none if it has sheets of its own."""
        return next((group for group in self.job.drawing.sheets if name in group), ())

    def once(self, make: Callable[["Drafter"], T]) -> T:
        """What several topics start from is made for the first of them."""
        if make not in self._made:
            self._made[make] = make(self)
        return cast(T, self._made[make])

    def _alone(self, name: str) -> list[DrawnTopic[object]]:
        drafts = topics.named(name).drafts(self, self.style)
        return [draft.drawn(self.job.drawing.size) for draft in drafts]

    def _together(self, group: tuple[str, ...]) -> dict[str, list[DrawnTopic[object]]]:
        style = replace(self.style, title_height=LARGE, compact=True)
        names = [name for name in self.job.topics if name in group]
        drafts = {name: topics.named(name).drafts(self, style) for name in names}
        drawn, count = draw_together(
            [draft for own in drafts.values() for draft in own], self.job.drawing.size
        )
        if count > 1:
            self.warnings.append(
                Message(
                    "drawing.sheets: {parts} do not fit legibly on one sheet, and take {count}",
                    parts=", ".join(group),
                    count=count,
                )
            )
        rest = iter(drawn)
        return {name: [next(rest) for _ in own] for name, own in drafts.items()}
