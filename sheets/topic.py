"""What one part of the project hands over: kinematics, forces, dynamics, gears or the cam."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Generic

from drafting.checks.check import Check
from drafting.paper.page import Page
from drafting.paper.shapes import Line
from sheets.layout.content import Content
from sheets.layout.pages import Figure, Sheet, lay_out
from sheets.layout.panel import Work


@dataclass(frozen=True)
class Topic:
    """`scales` are the coefficients used, under their keys in `[drawing]`.

    `results` are its top-level keys of results.json, `answers` its lines of the terminal summary,
    and `templates` further drawings, by file name, that are written as DXF alone. The note finds
    a topic by its `name`, and prints its chapter from `work`, the finished constructions.

    Of a sheet that it shares, `sheets` has the topic's own part. Drawings that had no room there
    are `left_out`, for the note alone. The `closing` checks measure nothing, and are on no sheet.
    """

    sheets: Sequence[Sheet]
    checks: Sequence[Check]
    scales: Mapping[str, float]
    warnings: Sequence[str] = ()
    results: Mapping[str, object] = field(default_factory=dict)
    answers: Sequence[str] = ()
    templates: Mapping[str, Page] = field(default_factory=dict)
    name: str = ""
    work: Any = None
    left_out: Sequence[Figure] = ()
    closing: Sequence[Check] = ()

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
class Offer(Generic[Work]):
    """A topic before its layout. `hand_over` is given the finished work and its sheets."""

    content: Content[Work]
    hand_over: Callable[[Work, list[Sheet]], Topic]

    def drawn(self, size: str | None) -> Topic:
        """On sheets of its own."""
        (topic,), _ = draw_together([self], size)
        return topic


def draw_together(offers: Sequence[Offer[Any]], size: str | None) -> tuple[list[Topic], int]:
    """The topics on the same sheets, and how many those are."""
    laid = lay_out([offer.content for offer in offers], size)
    topics = [
        replace(offer.hand_over(work, sheets), left_out=left_out)
        for offer, (work, sheets, left_out) in zip(offers, laid, strict=True)
    ]
    return topics, len({sheet.whole for own in laid for sheet in own.sheets})
