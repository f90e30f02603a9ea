"""All the sheets of a job, framed and numbered, with the checks that they carry."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from drafting.analytic.chain import Chain
from drafting.checks.check import Check
from drafting.model.cycle import Cycle
from drafting.model.errors import JobError
from drafting.model.job import Job
from drafting.paper.fonts import Font, FontError
from drafting.paper.lettering import LARGE, TITLE, Lettering
from drafting.paper.page import Page
from drafting.paper.shapes import Line
from sheets.kinematics.sheet import draw_kinematics
from sheets.kinematics.work import Subject
from sheets.language import Language
from sheets.layout.pages import Sheet
from sheets.style import Style
from title_blocks import Entries, frame


@dataclass(frozen=True)
class Album:
    """`pages` are the `sheets` with their frames; `scales` are the coefficients that were used."""

    sheets: list[Sheet]
    pages: list[Page]
    checks: list[Check]
    scales: dict[str, float]
    warnings: list[str]

    def sheet_of(self, check: Check) -> int:
        """The number of the sheet with the check's segment, or with the first one behind it."""
        reading = check.reading
        while reading.formula:
            reading = max(reading.formula.operands, key=lambda operand: bool(operand.per_mm))
        return self._tags.get(reading.tag, 1)

    @cached_property
    def _tags(self) -> dict[Hashable, int]:
        return {
            shape.tag: number
            for number, page in enumerate(self.pages, 1)
            for shape in page.shapes
            if isinstance(shape, Line) and shape.tag is not None
        }


def draw_album(job: Job, chain: Chain, cycle: Cycle) -> Album:
    try:
        lettering = Lettering(Font(job.drawing.font) if job.drawing.font else None)
    except FontError as error:
        raise JobError("drawing.font", f"cannot use '{job.drawing.font}': {error}") from None
    title_height = LARGE if job.drawing.size in ("A3", "A4") else TITLE
    style = Style(Language(job.project.language), lettering, title_height)
    work, sheets, warnings = draw_kinematics(Subject(job, chain, cycle), style)
    pages = [_page(job, sheet, n, len(sheets), lettering) for n, sheet in enumerate(sheets, 1)]
    if lettering.missing:
        listed = ", ".join(f"'{c}' (U+{ord(c):04X})" for c in sorted(lettering.missing))
        warnings.append(f"the font has no glyph for {listed}; name one that has in drawing.font")
    return Album(sheets, pages, work.checks, dict(work.scales), warnings)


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
