"""Ruled tables: whole, in parts side by side, or continued as further figures."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate

from drafting.paper.geometry import Box
from drafting.paper.lettering import LARGE, NORMAL, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Shape, place
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Size, Work
from sheets.style import Style

_PADDING = 1.5  # mm between a cell's text and its rules
_PARTS_GAP = 5.0
_STRETCH = Size(1.6, 1.35)
_FEWEST_ROWS_IN_A_PART = 6

Row = Sequence[Words]


@dataclass(frozen=True)
class Table:
    """A heading is a list of lines. A row of one cell is a subheading across the table."""

    title: str
    headings: Sequence[Sequence[Words]]
    rows: Sequence[Row]
    notes: Sequence[Words] = ()
    flush_left: bool = False  # the first column
    continued: bool = False


class _Setting:
    """A table in one height of letters, cut into parts that stand side by side."""

    def __init__(self, table: Table, style: Style, height: float, parts: int) -> None:
        self.table, self.style, self.height = table, style, height
        self.title = style.heading(table.title, continued=table.continued)
        self.notes = style.paragraph(table.notes, NORMAL, "left")
        self.headings = [style.paragraph(lines, height) for lines in table.headings]
        self.cells = [[style.lettering.write(cell, height) for cell in row] for row in table.rows]
        full = [row for row in self.cells if len(row) > 1]
        self.widths = [
            max(heading.width, *(row[i].box.right for row in full), 0) + 2 * _PADDING
            for i, heading in enumerate(self.headings)
        ]
        boxes = [cell.box for row in self.cells for cell in row]
        self.above = max(height, *(box.top for box in boxes))
        self.below = max(0.3 * height, *(-box.bottom for box in boxes))
        self.pitch = max(2 * height, self.above + self.below + 1.6)
        self.head = max(heading.height for heading in self.headings) + 2 * _PADDING
        self.count = math.ceil(len(table.rows) / parts)
        self.parts = math.ceil(len(table.rows) / self.count)

    def size(self, stretch: Size) -> Size:
        width = self.parts * (sum(self.widths) * stretch.width + _PARTS_GAP) - _PARTS_GAP
        height = (
            self.title.height + UNDER_HEADING + self.head + self.count * self.pitch * stretch.height
        )
        notes = self.notes.height + 2 if self.table.notes else 0
        return Size(max(width, self.title.width, self.notes.width), height + notes)

    def draw(self, room: Size) -> list[Shape]:
        across = (room.width + _PARTS_GAP) / self.parts - _PARTS_GAP
        widths = [w * max(1, min(_STRETCH.width, across / sum(self.widths))) for w in self.widths]
        spare = (room.height - self.size(Size(1, 1)).height) / self.count
        pitch = min(self.pitch + max(0, spare), self.pitch * _STRETCH.height)
        step = sum(widths) + _PARTS_GAP
        corner = complex(-(self.parts * step - _PARTS_GAP) / 2, -self.title.height - UNDER_HEADING)
        shapes = self.title.centred(0)
        for part in range(self.parts):
            rows = range(part * self.count, min((part + 1) * self.count, len(self.cells)))
            shapes += place(self._part(rows, widths, pitch), corner + part * step)
        under = corner - 1j * (self.head + self.count * pitch + 2)
        return shapes + self.notes.centred(under + min(self.notes.width / 2, -corner.real))

    def _part(self, rows: range, widths: list[float], pitch: float) -> list[Shape]:
        edges = [0.0, *accumulate(widths)]
        right, bottom = edges[-1], -self.head - len(rows) * pitch
        shapes: list[Shape] = [
            Polyline(Box(0, bottom, right, 0).corners, Pen.THICK, closed=True),
            Line(-1j * self.head, right - 1j * self.head, Pen.THICK),
        ]
        middles = [edge + width / 2 for edge, width in zip(edges, widths, strict=False)]
        for heading, x in zip(self.headings, middles, strict=True):
            shapes += heading.centred(complex(x, (heading.height - self.head) / 2))
        breaks = [0.0]  # the upright rules stop at each subheading
        for index, cells in enumerate(self.cells[i] for i in rows):
            top = -self.head - index * pitch
            baseline = top - (pitch + self.above - self.below) / 2
            if index:
                shapes.append(Line(1j * top, complex(right, top), Pen.THIN))
            if len(cells) == 1:
                shapes += cells[0].at(complex(right / 2, baseline), "centre")
                breaks += [top, top - pitch]
                continue
            for column, (cell, x) in enumerate(zip(cells, middles, strict=True)):
                if column == 0 and self.table.flush_left:
                    shapes += cell.at(complex(_PADDING + 0.3, baseline))
                else:
                    shapes += cell.at(complex(x, baseline), "centre")
        breaks.append(bottom)
        for high, low in zip(breaks[::2], breaks[1::2], strict=True):
            if high > low:
                shapes += [Line(complex(x, high), complex(x, low), Pen.THIN) for x in edges[1:-1]]
        return shapes


def table_panels(
    name: str, make: Callable[[Work], Table], trial: Work, style: Style, room: Size
) -> list[Panel[Work]]:
    """`make` gives the same rows and columns for any work, so the trial shows the table's size."""
    table = make(trial)
    if options := _options(make, table, style, room):
        return [Panel(name, options)]
    too_wide = _Setting(table, style, NORMAL, 1).size(Size(1, 1)).width > room.width
    if len(table.headings) < 3 if too_wide else len(table.rows) < 2:
        return [Panel(name, [])]
    if too_wide and table.flush_left:
        return [Panel(name, [])]
    halve = _half_of_columns if too_wide else _half_of_rows
    halves = (partial(halve, make, second) for second in (False, True))
    return [panel for half in halves for panel in table_panels(name, half, trial, style, room)]


def _options(
    make: Callable[[Work], Table], table: Table, style: Style, room: Size
) -> list[Option[Work]]:
    def draw(height: float, parts: int, work: Work, room: Size) -> list[Shape]:
        return _Setting(make(work), style, height, parts).draw(room)

    options = []
    for height in (NORMAL, LARGE)[: 1 + (style.title_height > LARGE)]:
        for parts in range(1, 1 + min(6, max(1, len(table.rows) // _FEWEST_ROWS_IN_A_PART))):
            setting = _Setting(table, style, height, parts)
            if (least := setting.size(Size(1, 1))).fits(room):
                merit = 0.15 * math.log(height) - 0.06 * parts
                options.append(
                    Option(least, setting.size(_STRETCH), merit, partial(draw, height, parts))
                )
    return options


def _half_of_rows(make: Callable[[Work], Table], second: bool, work: Work) -> Table:
    table = make(work)
    half = len(table.rows) // 2
    if second:
        return replace(table, rows=table.rows[half:], continued=True)
    return replace(table, rows=table.rows[:half], notes=())


def _half_of_columns(make: Callable[[Work], Table], second: bool, work: Work) -> Table:
    """Each half keeps the first column, which names the rows."""
    table = make(work)
    half = (len(table.headings) + 1) // 2
    kept = [0, *(range(half, len(table.headings)) if second else range(1, half))]
    return replace(
        table,
        headings=[table.headings[i] for i in kept],
        rows=[[row[i] for i in kept] for row in table.rows],
        continued=table.continued or second,
    )
