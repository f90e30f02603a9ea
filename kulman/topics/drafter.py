"""Draws a job's topics, each alone or with those that share its sheet."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar, cast

from drafting.model.errors import JobError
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
    """Where the scales that suit the sheets prove too coarse, cautious ones are tried."""
    album = _album(job)
    if any(check.verdict == "fails" for check in album.checks):
        with suppress(JobError):
            again = _album(replace(job, drawing=replace(job.drawing, cautious=True)))
            return again if all(check.ok for check in again.checks) else album
    return album


def _album(job: Job) -> Album:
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
            self._drawn |= self._together(group) if group[1:] else {name: self._alone(name)}
        return self._drawn[name]

    def sharing(self, name: str) -> list[str]:
        """The topics on this one's sheet, itself among them. One that only joins it comes last."""
        every, guests = self.job.topics, self._guests()
        host = guests.get(name, name)
        group = next((group for group in self.job.drawing.sheets if host in group), (host,))
        return [n for n in every if n in group] + [n for n in guests if guests[n] in group]

    def once(self, make: Callable[["Drafter"], T]) -> T:
        """What several topics start from is made for the first of them."""
        if make not in self._made:
            self._made[make] = make(self)
        return cast(T, self._made[make])

    def _guests(self) -> dict[str, str]:
        """The topics that the job gives no sheet and that join another's, each with that other."""
        placed = {name for group in self.job.drawing.sheets for name in group}
        hosts = {name: topics.named(name).joins for name in self.job.topics if name not in placed}
        return {name: host for name, host in hosts.items() if host in self.job.topics}

    def _alone(self, name: str) -> list[DrawnTopic[object]]:
        drafts = topics.named(name).drafts(self, self.style)
        return [draft.drawn(self.job.drawing, self.style) for draft in drafts]

    def _together(self, group: list[str]) -> dict[str, list[DrawnTopic[object]]]:
        asked = [name for name in group if name not in self._guests()]
        style = replace(self.style, title_height=LARGE, compact=True) if asked[1:] else self.style
        guest = replace(style, compact=True)
        drafts = {n: topics.named(n).drafts(self, style if n in asked else guest) for n in group}
        drawn = draw_together([d for own in drafts.values() for d in own], self.job.drawing, style)
        count = len({sheet.whole for topic in drawn for sheet in topic.sheets})
        if count > 1 and asked[1:]:
            self.warnings.append(
                Message(
                    "drawing.sheets: {parts} do not fit legibly on one sheet, and take {count}",
                    parts=", ".join(asked),
                    count=count,
                )
            )
        rest = iter(drawn)
        return {name: [next(rest) for _ in own] for name, own in drafts.items()}
