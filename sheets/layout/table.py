"""Ruled tables: whole, in parts side by side, or continued as further figures."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate, pairwise
from typing import TypeVar

from drafting.paper.geometry import Box
from drafting.paper.lettering import LARGE, NORMAL, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Shape, place
from sheets.language import Language
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Piece, Size, Work, pieces
from sheets.layout.room import Room
from sheets.style import Paragraph, Style

_PADDING = 1.5  # mm between a cell's text and its rules
_PARTS_GAP = 5.0
_MOST_PARTS = 6
_FEWEST_ROWS_IN_A_PART = 6

Row = Sequence[Words]
Tables = TypeVar("Tables")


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
    """A table's measures. It can be cut into parts that stand side by side."""

    def __init__(self, table: Table, style: Style, title: Paragraph) -> None:
        self.table = table
        self.title = title
        self.notes = style.paragraph(table.notes, NORMAL, "left")
        self.headings = [style.paragraph(lines, NORMAL) for lines in table.headings]
        self.cells = [[style.lettering.write(cell, NORMAL) for cell in row] for row in table.rows]
        full = [row for row in self.cells if len(row) > 1]
        self.widths = [
            max(heading.width, *(row[i].box.right for row in full), 0) + 2 * _PADDING
            for i, heading in enumerate(self.headings)
        ]
        boxes = [cell.box for row in self.cells for cell in row]
        self.above = max([NORMAL, *(box.top for box in boxes)])
        self.below = max([0.3 * NORMAL, *(-box.bottom for box in boxes)])
        self.pitch = max(2 * NORMAL, self.above + self.below + 1.6)
        self.head = max(heading.height for heading in self.headings) + 2 * _PADDING

    def size(self, parts: int) -> Size:
        count = max(map(len, _deal(self.table.rows, parts)))
        width = parts * (sum(self.widths) + _PARTS_GAP) - _PARTS_GAP
        notes = self.notes.height + 2 if self.table.notes else 0
        return Size(
            max(width, self.title.width, self.notes.width),
            self.title.height + UNDER_HEADING + self.head + count * self.pitch + notes,
        )

    def draw(self, parts: int) -> list[Shape]:
        dealt, widths, pitch = _deal(self.table.rows, parts), self.widths, self.pitch
        count = max(map(len, dealt))
        step = sum(widths) + _PARTS_GAP
        corner = complex(-(parts * step - _PARTS_GAP) / 2, -self.title.height - UNDER_HEADING)
        shapes = self.title.centred(0)
        for part, rows in enumerate(dealt):
            shapes += place(self._part(rows, widths, pitch), corner + part * step)
        under = corner - 1j * (self.head + count * pitch + 2)
        return shapes + self.notes.centred(under + min(self.notes.width / 2, -corner.real))

    def _part(self, rows: list[int], widths: list[float], pitch: float) -> list[Shape]:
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


def with_needed_notes(table: Table) -> Table:
    """A note that begins with a mark, such as * or !, stays only if a cell has that mark."""
    cells = " ".join(cell for row in table.rows for cell in row if isinstance(cell, str))
    unused = {"*", "**", "!"} - set(re.findall(r"\*+|!", cells))
    notes = [x for x in table.notes if not (isinstance(x, str) and x.split(" ")[0] in unused)]
    return replace(table, notes=notes)


def drawn_table(table: Table, style: Style, width: float) -> list[Shape]:
    """Under a small title, with its columns widened evenly to `width` if they take less."""
    setting = _Setting(table, style, style.paragraph([table.title], LARGE))
    spare = max(0.0, width - sum(setting.widths)) / len(setting.widths)
    setting.widths = [each + spare for each in setting.widths]
    return setting.draw(1)


def table_pieces(
    name: str, make: Callable[[Work], Table], trial: Work, style: Style, room: Room
) -> list[Piece[Work]]:
    """`make` gives the same rows and columns for any work, so the trial shows the table's size."""

    def set_out(table: Table) -> _Setting:
        return _Setting(table, style, style.heading(table.title, continued=table.continued))

    table = make(trial)
    whole = set_out(table)
    if whole.size(1).width > room.box.width and len(table.headings) > 2 and not table.flush_left:
        halves = (partial(_half_of_columns, make, second) for second in (False, True))
        return [piece for half in halves for piece in table_pieces(name, half, trial, style, room)]
    # A table is broken only if it is long: into pieces of about half a sheet's height.
    count = math.ceil(whole.size(1).height / (0.8 * room.box.height))
    count = count if count == 1 else 2 * count

    def part(start: int, stop: int) -> Panel[Work]:
        def rows_of(full: Table) -> Table:
            breaks = _breaks(full.rows, count)
            notes = full.notes if stop == count else ()
            rows = [full.rows[i] for i in _headed(full.rows, breaks[start], breaks[stop])]
            return replace(full, rows=rows, notes=notes, continued=full.continued or start > 0)

        def draw(parts: int, work: Work, space: Size) -> list[Shape]:
            return set_out(rows_of(make(work))).draw(parts)

        setting = whole if stop - start == count else set_out(rows_of(table))
        most_parts = min(_MOST_PARTS, max(1, len(setting.cells) // _FEWEST_ROWS_IN_A_PART))
        sizes = {parts: setting.size(parts) for parts in range(1, 1 + most_parts)}
        options = (Option(x, x, -0.12 * n, partial(draw, n)) for n, x in sizes.items())
        return Panel(name, room.fitting(options), "table")

    return pieces(part, [math.prod(whole.size(1)) / count] * count)


def tables_of(
    kind: Callable[[Work, Language], Tables],
    style: Style,
    methods: Mapping[str, Callable[[Tables], Table]],
) -> dict[str, Callable[[Work], Table]]:
    """For a topic whose tables are the methods of one class."""

    def make(method: Callable[[Tables], Table], work: Work) -> Table:
        return method(kind(work, style.language))

    return {name: partial(make, method) for name, method in methods.items()}


def _breaks(rows: Sequence[Row], parts: int) -> list[int]:
    """Where nearly equal parts begin, and where the last ends. None ends on a subheading."""
    even = (math.ceil(len(rows) * i / parts) for i in range(1, parts))
    return [0, *(at - (len(rows[at - 1]) == 1) for at in even), len(rows)]


def _headed(rows: Sequence[Row], start: int, stop: int) -> list[int]:
    """The rows of a part, which repeats the subheading that it begins under."""
    above = [i for i in range(start + 1) if len(rows[i]) == 1][-1:]
    return [*(i for i in above if i < start), *range(start, stop)]


def _deal(rows: Sequence[Row], parts: int) -> list[list[int]]:
    return [_headed(rows, start, stop) for start, stop in pairwise(_breaks(rows, parts))]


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
