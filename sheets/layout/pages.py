"""Finished sheets: the figures drawn in the cells that the layout gave them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations, starmap
from typing import Any, NamedTuple

from drafting.model.errors import JobError
from drafting.paper.geometry import Box
from drafting.paper.shapes import Shape, bounds, place
from sheets.layout.columns import Cell
from sheets.layout.content import Content, versions
from sheets.layout.paging import paginate
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.paper import FILL, Draft
from sheets.layout.room import GAP
from title_blocks import SheetSize, reserved

_CLEAR = 2.0  # mm that a figure which outgrows its cell still keeps from everything else
_HOPED_FILLS = tuple(FILL + more for more in (0.035, 0.025, 0.025, 0.025))  # attempt by attempt

_Scales = tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Figure:
    """A finished figure in its place on a sheet.

    `owner` is the index of its topic among those that were laid out together.
    """

    name: str
    shapes: list[Shape]
    box: Box
    owner: int = 0


@dataclass(frozen=True, eq=False)
class Sheet:
    """A topic's part of a shared sheet has only its own figures, and is `part_of` the whole."""

    size: SheetSize
    subject: str
    figures: list[Figure]
    part_of: "Sheet | None" = None

    @property
    def whole(self) -> "Sheet":
        return self.part_of or self

    @property
    def fill(self) -> float:
        return sum(figure.box.area for figure in self.figures) / self.size.inner.area

    def overlap(self, margin: float = 0) -> float:
        """The mm² that figures take from each other, from the title block and beyond the frame."""
        inner, taken = self.size.inner, [figure.box.grown(margin) for figure in self.figures]
        pairs = combinations([*taken, *reserved(self.size)], 2)
        return Box.union([inner, *taken]).area - inner.area + sum(starmap(_common_area, pairs))


class LaidOut(NamedTuple):
    """One topic's constructions and sheets, and its drawings that no sheet had room for."""

    work: Any
    sheets: list[Sheet]
    left_out: list[Figure]


def lay_out(contents: Sequence[Content[Any]], size: str | None) -> list[LaidOut]:
    """On the same sheets, one topic after another.

    An option's size is a forecast. Where the drawn figure proves it wrong enough to matter, the
    option is corrected and the layout is made again.
    """
    offered, drawn = versions(contents, shared=len(contents) > 1), _FigureCache(contents)
    attempts: list[tuple[tuple[float, float], list[_Scales], list[Sheet]]] = []
    for hoped_fill in _HOPED_FILLS:
        try:
            drafts = paginate(offered, size, hoped_fill) if offered[0].order else []
        except JobError:
            if not attempts:
                raise
            break  # a figure has outgrown the sheet by its labels alone
        cells = [cell for draft in drafts for cell in draft.cells]
        scales = _scales(contents, cells)
        sheets = [drawn.sheet(draft, scales) for draft in drafts]
        overlap = sum(sheet.overlap(_CLEAR) for sheet in sheets)
        fill = min([FILL, *(sheet.fill for sheet in sheets)])
        attempts.append(((-overlap, fill), scales, sheets))
        if not overlap and fill == FILL:
            break
        figures = (figure for sheet in sheets for figure in sheet.figures)
        if not sum(map(_correct, cells, figures)):
            break
    _, scales, sheets = max(attempts, key=lambda attempt: attempt[0])
    return [drawn.share(owner, own, sheets) for owner, own in enumerate(scales)]


def _scales(contents: Sequence[Content[Any]], cells: list[Cell[Any]]) -> list[_Scales]:
    chosen: list[dict[str, float]] = [{} for _ in contents]
    for panel, option, _ in cells:
        chosen[panel.owner] |= option.scales
    every = {key: scale for own in chosen for key, scale in own.items()}
    return [
        (*own.items(), *(x for x in every.items() if x[0].partition(":")[0] in content.borrowed))
        for content, own in zip(contents, chosen, strict=True)
    ]


class _FigureCache:
    """Constructs and draws. What a later attempt leaves as it was is not done again."""

    def __init__(self, contents: Sequence[Content[Any]]) -> None:
        self._contents = contents
        self._work = cache(lambda owner, scales: contents[owner].construct(dict(scales)))
        self._drawn = cache(self._draw)

    def sheet(self, draft: Draft, scales: list[_Scales]) -> Sheet:
        figures = [self._figure(cell, scales[cell.panel.owner]) for cell in draft.cells]
        subjects = dict.fromkeys(self._contents[figure.owner].subject for figure in figures)
        return Sheet(draft.size, ". ".join(subjects), figures)

    def share(self, owner: int, scales: _Scales, sheets: list[Sheet]) -> LaidOut:
        parts = []
        for sheet in sheets:
            own = [figure for figure in sheet.figures if figure.owner == owner]
            if len(own) == len(sheet.figures):
                parts.append(sheet)
            elif own:
                parts.append(replace(sheet, figures=own, part_of=sheet))
        names = {figure.name for part in parts for figure in part.figures}
        left_out = []
        for panel in self._contents[owner].details:
            if isinstance(panel, Panel) and panel.name not in names:
                option = min(panel.options, key=lambda option: max(option.least))
                left_out.append(
                    Figure(panel.name, *self._draw(option, option.least, owner, scales))
                )
        return LaidOut(self._work(owner, scales), parts, left_out)

    def _figure(self, cell: Cell[Any], scales: _Scales) -> Figure:
        """It hangs from the middle of its cell's upper edge, so titles stand in line."""
        panel, option, room = cell
        shapes, box = self._drawn(option, Size(room.width, room.height), panel.owner, scales)
        shift = complex(room.centre.real - box.centre.real, room.top - box.top)
        return Figure(panel.name, place(shapes, shift), box.moved(shift), panel.owner)

    def _draw(
        self, option: Option[Any], room: Size, owner: int, scales: _Scales
    ) -> tuple[list[Shape], Box]:
        shapes = option.draw(self._work(owner, scales), room)
        return shapes, bounds(shapes)


def _common_area(a: Box, b: Box) -> float:
    width = min(a.right, b.right) - max(a.left, b.left)
    return max(0, width) * max(0, min(a.top, b.top) - max(a.bottom, b.bottom))


def _correct(cell: Cell[Any], figure: Figure) -> bool:
    _, option, room = cell
    least, most = [], []
    for low, high, given, taken in zip(
        option.least,
        option.most,
        (room.width, room.height),
        (figure.box.width, figure.box.height),
        strict=True,
    ):
        if taken > given + GAP / 2 - _CLEAR:
            low = taken + (taken - given) / 2  # labels that spill over take more if they can
            high = max(high, low)
        elif taken < min(given, high) - 1:
            high = taken
        least.append(low)
        most.append(high)
    before = option.least, option.most
    option.least, option.most = Size(*least), Size(*most)
    return before != (option.least, option.most)
