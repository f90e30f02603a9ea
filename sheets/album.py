"""All the sheets of a job, framed and numbered, with the checks that they carry."""

from collections.abc import Iterator
from dataclasses import dataclass

from drafting.checks.check import Check
from drafting.model.cycle import Cycle
from drafting.model.errors import JobError
from drafting.model.job import Job
from drafting.model.messages import Message
from drafting.paper.fonts import Font, FontError
from drafting.paper.lettering import LARGE, TITLE, Lettering
from drafting.paper.page import Page
from sheets.language import Language
from sheets.layout.pages import Sheet
from sheets.parts import Parts
from sheets.style import Style
from sheets.topic import Topic
from title_blocks import Entries, frame


@dataclass(frozen=True)
class Album:
    """`pages` are the topics' sheets with their frames; `cycle` is the linkage's, if any."""

    topics: list[Topic]
    pages: list[Page]
    cycle: Cycle | None
    warnings: list[str]
    style: Style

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

    def named(self, name: str) -> list[Topic]:
        return [topic for topic in self.topics if topic.name == name]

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


def _sheets(topics: list[Topic]) -> list[Sheet]:
    return list(dict.fromkeys(sheet.whole for topic in topics for sheet in topic.sheets))


def draw_album(job: Job) -> Album:
    try:
        lettering = Lettering(Font(job.drawing.font) if job.drawing.font else None)
    except FontError as error:
        raise JobError(
            "drawing.font",
            Message(
                "cannot use '{font}' as a TrueType font: {cause}",
                font=job.drawing.font,
                cause=error.cause,
            ),
        ) from None
    title_height = LARGE if job.drawing.size in ("A3", "A4") else TITLE
    style = Style(Language(job.project.language), lettering, title_height)
    parts = Parts(job, style)
    topics = [topic for name in job.parts for topic in parts.topics(name)]
    cycle, sheets = parts.subject.cycle if job.linkage else None, _sheets(topics)
    pages = [_page(job, sheet, n, len(sheets), lettering) for n, sheet in enumerate(sheets, 1)]
    warnings = [warning for topic in topics for warning in topic.warnings] + parts.warnings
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
    return Album(topics, pages, cycle, warnings, style)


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
