"""A topic on its way to the sheets, and on them."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from drafting.checks.check import Check
from drafting.model.cycle import CrankMotion, Cycle
from drafting.model.job import Drawing
from drafting.paper.page import Page
from drafting.paper.shapes import Line
from sheets.layout.content import Content
from sheets.layout.pages import Sheet, lay_out
from sheets.layout.panel import Work
from sheets.style import Style

Held = TypeVar("Held", covariant=True)


class KeyFigure(NamedTuple):
    """A cell of a batch's summary. `unit` is a key of the phrases' units."""

    key: str
    heading: str
    unit: str
    value: float | str
    of_amplitude: bool = False


@dataclass(frozen=True)
class DrawnTopic(Generic[Held]):
    """A topic, or one position of it, once it is laid out.

    Attributes:
        work: the finished constructions, from which its chapter is printed.
        sheets: of a sheet that it shares, only its own part.
        checks: those of its readings.
        scales: the coefficients used, under their keys in `[drawing]`.
        results: its top-level keys of results.json.
        answers: its lines of the terminal's summary.
        figures: its columns of a batch's summary that results.json has no key for.
        templates: further drawings, by file name, that are written as DXF alone.
        closing: the checks that measure nothing, and are on no sheet.
        cycle: the crank's positions, if its readings go by them.
        motion: the crank's true motion, if it finds that.
    """

    work: Held
    sheets: Sequence[Sheet]
    checks: Sequence[Check]
    scales: Mapping[str, float]
    warnings: Sequence[str] = ()
    results: Mapping[str, object] = field(default_factory=dict)
    answers: Sequence[str] = ()
    figures: Sequence[KeyFigure] = ()
    templates: Mapping[str, Page] = field(default_factory=dict)
    closing: Sequence[Check] = ()
    cycle: Cycle | None = None
    motion: CrankMotion | None = None

    def sheet_of(self, check: Check) -> int:
        """The index of the sheet with the check's segment, or with the first one behind it."""
        reading = check.reading
        while reading.formula and reading.tag not in self._tags:
            reading = max(reading.formula.operands, key=lambda operand: bool(operand.per_mm))
        return self._tags.get(reading.tag, 0)

    @cached_property
    def _tags(self) -> dict[Hashable, int]:
        return {
            shape.tag: index
            for index, sheet in enumerate(self.sheets)
            for figure in sheet.figures
            for shape in figure.shapes
            if isinstance(shape, Line) and shape.tag is not None
        }


@dataclass(frozen=True)
class SheetDraft(Generic[Work]):
    """A topic before its layout. `finish` is given the finished work and its sheets."""

    content: Content[Work]
    finish: Callable[[Work, list[Sheet]], DrawnTopic[object]]

    def drawn(self, drawing: Drawing, style: Style) -> DrawnTopic[object]:
        """On sheets of its own."""
        return draw_together([self], drawing, style)[0]


def draw_together(
    drafts: Sequence[SheetDraft[Any]], drawing: Drawing, style: Style
) -> list[DrawnTopic[object]]:
    laid = lay_out([draft.content for draft in drafts], drawing, style)
    return [draft.finish(*own) for draft, own in zip(drafts, laid, strict=True)]
