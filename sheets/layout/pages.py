"""Finished sheets: the figures drawn in the cells that the layout gave them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import combinations, starmap
from typing import Any, NamedTuple

from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.paper.geometry import Box
from drafting.paper.shapes import Shape, bounds, place
from sheets.layout.content import Content
from sheets.layout.paging import paginate
from sheets.layout.panel import FigureKind, Option, Part, Size
from sheets.layout.paper import Draft
from sheets.layout.placing import Cell
from sheets.layout.results import draw_results, room_for_results
from sheets.layout.room import GAP, Room
from sheets.layout.table import table_pieces
from sheets.style import Style
from title_blocks import SheetSize, reserved

_CLEAR = 2.0  # mm that a figure which outgrows its cell still keeps from everything else
_ATTEMPTS = 6

_Scales = tuple[tuple[str, float], ...]


@dataclass(frozen=True)
class Figure:
    """A finished figure in its place on a sheet.

    `scales` are its coefficients by their keys, and `owner` is the index of its topic among those
    that were laid out together.
    """

    name: str
    shapes: list[Shape]
    box: Box
    kind: FigureKind = "drawing"
    scales: Mapping[str, float] = field(default_factory=dict)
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

    def overlap(self, margin: float = 0) -> float:
        """The mm² that figures take from each other, from the title block and beyond the frame."""
        inner, taken = self.size.inner, [figure.box.grown(margin) for figure in self.figures]
        pairs = combinations([*taken, *reserved(self.size)], 2)
        return Box.union([inner, *taken]).area - inner.area + sum(starmap(_common_area, pairs))


class LaidOut(NamedTuple):
    """One topic's constructions and sheets."""

    work: Any
    sheets: list[Sheet]


def lay_out(contents: Sequence[Content[Any]], drawing: Drawing, style: Style) -> list[LaidOut]:
    """On the same sheets, one topic after another.

    An option's size is a forecast. Where the drawn figure proves it too small, the option is
    corrected and the layout is made again.
    """
    if drawing.tables == "all":
        plain = lay_out(contents, replace(drawing, tables="none"), style)
        room, works = Room.of(drawing, style), (laid.work for laid in plain)
        contents = list(map(partial(_with_tables, style, room), contents, works))
    rows = sum(c.results.rows for c in contents if c.results and drawing.tables == "summary")
    drawn, attempts = _FigureCache(contents, style), list[_Attempt]()
    while len(attempts) < _ATTEMPTS:
        try:
            drafts = paginate(contents, drawing.size, partial(room_for_results, rows))
        except JobError:
            if not attempts:
                raise
            break  # a figure has outgrown the sheet by its labels alone
        cells = [cell for draft in drafts for cell in draft.cells]
        scales = _scales(contents, cells)
        sheets = drawn.sheets(drafts, scales)
        attempts.append(_Attempt(sum(sheet.overlap(_CLEAR) for sheet in sheets), scales, sheets))
        if not attempts[-1].overlap or not sum(_correct(c, drawn.box(c, scales)) for c in cells):
            break
    _, scales, sheets = min(attempts, key=lambda attempt: attempt.overlap)
    return [drawn.share(owner, own, sheets) for owner, own in enumerate(scales)]


class _Attempt(NamedTuple):
    overlap: float
    scales: list[_Scales]
    sheets: list[Sheet]


def _with_tables(style: Style, room: Room, content: Content[Any], trial: object) -> Content[Any]:
    """They follow the figures, which are not made smaller for them."""
    tables = [
        piece
        for name, make in content.tables.items()
        for piece in table_pieces(name, make, trial, style, room)
    ]
    return replace(content, orders=[(*order, *tables) for order in content.orders], one_sheet=False)


def _scales(contents: Sequence[Content[Any]], cells: list[Cell]) -> list[_Scales]:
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

    def __init__(self, contents: Sequence[Content[Any]], style: Style) -> None:
        self._contents = contents
        self._style = style
        self._work = cache(lambda owner, scales: contents[owner].construct(dict(scales)))
        self._drawn = cache(self._draw)

    def sheets(self, drafts: Sequence[Draft], scales: list[_Scales]) -> list[Sheet]:
        """A topic's results stand on the last of its sheets that has room for them."""
        tabled = {c.panel.owner: d for d in drafts if d.room.table for c in d.cells}
        sheets = []
        for draft in drafts:
            figures = [figure for cell in draft.cells for figure in self._figures(cell, scales)]
            subjects = dict.fromkeys(self._contents[figure.owner].subject for figure in figures)
            figures += self._results([n for n, d in tabled.items() if d is draft], draft, scales)
            sheets.append(Sheet(draft.room.size, ". ".join(subjects), figures))
        return sheets

    def share(self, owner: int, scales: _Scales, sheets: list[Sheet]) -> LaidOut:
        parts = []
        for sheet in sheets:
            own = [figure for figure in sheet.figures if figure.owner == owner]
            if len(own) == len(sheet.figures):
                parts.append(sheet)
            elif own:
                parts.append(replace(sheet, figures=own, part_of=sheet))
        return LaidOut(self._work(owner, scales), parts)

    def box(self, cell: Cell, scales: list[_Scales]) -> Box:
        return Box.union(figure.box for figure in self._figures(cell, scales))

    def _figures(self, cell: Cell, scales: list[_Scales]) -> Iterator[Figure]:
        """They hang from the middle of the cell's upper edge, so titles stand in line."""
        panel, option, room = cell
        figures = self._drawn(
            panel.name,
            panel.kind,
            panel.owner,
            option,
            Size(room.width, room.height),
            scales[panel.owner],
        )
        whole = Box.union(figure.box for figure in figures)
        shift = complex(room.centre.real - whole.centre.real, room.top - whole.top)
        return (replace(f, shapes=place(f.shapes, shift), box=f.box.moved(shift)) for f in figures)

    def _draw(
        self,
        name: str,
        kind: FigureKind,
        owner: int,
        option: Option[Any],
        room: Size,
        scales: _Scales,
    ) -> list[Figure]:
        drawn = option.draw(self._work(owner, scales), room)
        parts = drawn if isinstance(drawn, Mapping) else {name: Part(drawn, option.scales)}
        return [
            Figure(part, shapes, bounds(shapes), kind, own, owner)
            for part, (shapes, own) in parts.items()
        ]

    def _results(self, owners: list[int], draft: Draft, scales: list[_Scales]) -> list[Figure]:
        tables = [
            table
            for owner in owners
            if (results := self._contents[owner].results)
            and (table := results.table(self._work(owner, scales[owner]))).rows
        ]
        if not (tables and draft.room.table):
            return []
        shapes = draw_results(tables, draft.room.table, self._style)
        return [Figure("results", shapes, bounds(shapes), "table", {}, owners[0])]


def _common_area(a: Box, b: Box) -> float:
    width = min(a.right, b.right) - max(a.left, b.left)
    return max(0, width) * max(0, min(a.top, b.top) - max(a.bottom, b.bottom))


def _correct(cell: Cell, box: Box) -> bool:
    """Whether the figure has outgrown its cell. Its options at those scales then ask for more."""
    panel, chosen, room = cell
    sides = zip(chosen.least, (room.width, room.height), (box.width, box.height), strict=True)
    # Labels that spill over take more if they can.
    wider, higher = (
        taken + (taken - given) / 2 - asked if taken > given + GAP / 2 - _CLEAR else 0
        for asked, given, taken in sides
    )
    for option in (option for option in panel.options if option.scales == chosen.scales):
        option.least = Size(option.least.width + wider, option.least.height + higher)
    return bool(wider or higher)
