"""All the sheets of a job, framed and numbered, with the checks that they carry."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import cast

from drafting.checks.check import Check
from drafting.model.cycle import Cycle
from drafting.model.job import Job
from drafting.model.messages import Message
from drafting.paper.lettering import Lettering
from drafting.paper.page import Page
from sheets.layout.pages import Sheet
from sheets.layout.panel import Work
from sheets.style import Style
from sheets.topic import DrawnTopic
from title_blocks import Entries, frame


@dataclass(frozen=True)
class Album:
    """What is `drawn` of each topic, by its name. `pages` are the sheets with their frames."""

    drawn: Mapping[str, list[DrawnTopic[object]]]
    pages: list[Page]
    warnings: list[str]
    style: Style

    @property
    def topics(self) -> list[DrawnTopic[object]]:
        return [topic for own in self.drawn.values() for topic in own]

    @property
    def cycle(self) -> Cycle | None:
        return next((topic.cycle for topic in self.topics if topic.cycle), None)

    @property
    def sheets(self) -> list[Sheet]:
        return _sheets(self.topics)

    @property
    def checks(self) -> list[Check]:
        """All that decide whether the build holds: the readings, and closing checks that fail."""
        return [check for topic in self.topics for check in topic.checks] + self.not_closed

    @property
    def not_closed(self) -> list[Check]:
        return [check for check in self.closing if not check.ok]

    @property
    def closing(self) -> list[Check]:
        return [check for topic in self.topics for check in topic.closing]

    @property
    def scales(self) -> dict[str, float]:
        return {key: scale for topic in self.topics for key, scale in topic.scales.items()}

    def parts(self, name: str, kind: type[Work]) -> list[DrawnTopic[Work]]:
        """Those of a topic whose work is of this kind."""
        own = (topic for topic in self.drawn[name] if isinstance(topic.work, kind))
        return cast(list[DrawnTopic[Work]], list(own))

    def part(self, name: str, kind: type[Work]) -> DrawnTopic[Work]:
        (only,) = self.parts(name, kind)
        return only

    def number_of(self, sheet: Sheet) -> int:
        return self.sheets.index(sheet.whole) + 1

    def placed_checks(self) -> Iterator[tuple[Check, int]]:
        """Each check with the number of its sheet. A closing one has its topic's first."""
        for topic in self.topics:
            numbers = list(map(self.number_of, topic.sheets))
            yield from ((check, numbers[topic.sheet_of(check)]) for check in topic.checks)
        number = 1
        for topic in self.topics:
            number = self.number_of(topic.sheets[0]) if topic.sheets else number
            yield from ((check, number) for check in topic.closing if not check.ok)


def _sheets(topics: list[DrawnTopic[object]]) -> list[Sheet]:
    return list(dict.fromkeys(sheet.whole for topic in topics for sheet in topic.sheets))


def album_of(
    job: Job, style: Style, drawn: Mapping[str, list[DrawnTopic[object]]], remarks: Iterable[str]
) -> Album:
    """`remarks` are further warnings, of no one topic."""
    topics = [topic for own in drawn.values() for topic in own]
    sheets, lettering = _sheets(topics), style.lettering
    pages = [_page(job, sheet, n, len(sheets), lettering) for n, sheet in enumerate(sheets, 1)]
    warnings = [warning for topic in topics for warning in topic.warnings] + [*remarks]
    warnings += (
        Message("sheet {number}: its figures overlap; name a larger drawing.size", number=number)
        for number, sheet in enumerate(sheets, 1)
        if sheet.overlap()
    )
    if lettering.missing:
        listed = ", ".join(f"'{c}' (U+{ord(c):04X})" for c in sorted(lettering.missing))
        warnings.append(
            Message(
                "the font has no glyph for {listed}; name one that has in drawing.font",
                listed=listed,
            )
        )
    return Album(drawn, pages, warnings, style)


def _page(job: Job, sheet: Sheet, number: int, count: int, lettering: Lettering) -> Page:
    project = job.project
    entries = Entries(
        title=project.title,
        subject=sheet.subject,
        designation=project.designation,
        author=project.author,
        checker=project.checker,
        organisation=project.organisation,
        group=project.group,
        date=project.date,
        sheet=number,
        sheets=count,
    )
    shapes = frame(sheet.size, entries, project.language, lettering)
    shapes += [shape for figure in sheet.figures for shape in figure.shapes]
    return Page(project.title or sheet.subject, sheet.size.width, sheet.size.height, tuple(shapes))
