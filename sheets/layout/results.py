"""The one short table of results, which stands on the title block."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

from drafting.paper.geometry import Box
from drafting.paper.lettering import Words
from drafting.paper.shapes import Shape, bounds, place
from sheets.layout.panel import Size
from sheets.layout.table import Table, drawn_table, with_needed_notes
from sheets.style import Style
from title_blocks import SheetSize

_MOST_PAPER = 0.075  # of the room inside the frame
_WIDTH, _HEAD, _ROW = 135.0, 36.0, 8.0  # mm; the head has the title, the headings and the notes
_FEWEST_ROWS = 2


def room_for_results(rows: int, size: SheetSize) -> Size | None:
    """For so many rows, or for as many as the paper can spare. An A4 can spare none."""
    most = int((_MOST_PAPER * size.inner.area / _WIDTH - _HEAD) / _ROW)
    return Size(_WIDTH, _HEAD + _ROW * min(rows, most)) if rows and most >= _FEWEST_ROWS else None


def draw_results(tables: Sequence[Table], room: Box, style: Style) -> list[Shape]:
    """The topics' tables as one, in the lower right corner of the room.

    Where rows have to go, the longest table loses its last.
    """
    counts = [len(table.rows) for table in tables]
    while True:
        table = _merged(tables, counts)
        notes = [line for note in table.notes for line in style.wrapped(_words(note), room.width)]
        shapes = drawn_table(replace(table, notes=notes), style, room.width)
        box = bounds(shapes)
        if box.height <= room.height or max(counts) == 1:
            return place(shapes, complex(room.right - box.right, room.bottom - box.bottom))
        counts[counts.index(max(counts))] -= 1


def _words(note: Words) -> list[Words]:
    return [f"{word} " for word in note.split(" ")] if isinstance(note, str) else [note]


def _merged(tables: Sequence[Table], counts: Sequence[int]) -> Table:
    """One of the tables may have further columns, which the others leave blank."""
    widest = max(tables, key=lambda table: len(table.headings))
    rows = [
        [cell for cell, _ in zip_longest(row, widest.headings, fillvalue="")]
        for table, count in zip(tables, counts, strict=True)
        for row in table.rows[:count]
    ]
    notes = [note for table in tables for note in table.notes]
    once = [note for index, note in enumerate(notes) if note not in notes[:index]]
    return with_needed_notes(replace(widest, rows=rows, notes=once))
