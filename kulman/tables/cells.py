"""A table's cells before they are given a meaning, and how many of them there may be."""

from collections.abc import Iterable, Sequence
from enum import Enum, auto
from typing import NamedTuple

from drafting.model.errors import JobError
from drafting.model.messages import Message

LARGEST_FILE = 5_000_000  # bytes
LARGEST_UNPACKED = 20_000_000  # of the parts of an XLSX together
MOST_ROWS = 50_000
MOST_COLUMNS = 500
_MOST_CELLS = 5_000_000  # empty ones too: a spreadsheet stores those that are only formatted


class CellType(Enum):
    """What a spreadsheet says of a cell. In a CSV file everything is text."""

    TEXT = auto()
    NUMBER = auto()
    DATE = auto()
    FORMULA = auto()  # with no result saved
    ERROR = auto()


class Cell(NamedTuple):
    text: str = ""
    holds: CellType = CellType.TEXT

    @property
    def is_blank(self) -> bool:
        return not self.text.strip("-–—")


EMPTY = Cell()


class Line(NamedTuple):
    """A row that is not empty, under its number in the file."""

    number: int
    cells: tuple[Cell, ...]

    def at(self, column: int | None) -> Cell:
        return EMPTY if column is None or column >= len(self.cells) else self.cells[column]


def text_cell(text: str) -> Cell:
    """On one line, and without the characters that cannot be seen."""
    seen = "".join(c for c in text if c.isprintable() or c.isspace())
    return Cell(" ".join(seen.split())) if seen else EMPTY


def lines_of(rows: Iterable[tuple[int, Sequence[Cell]]], place: str) -> list[Line]:
    lines, seen = [], 0
    for number, cells in rows:
        seen += len(cells) + 1
        width = next((i for i in range(len(cells), 0, -1) if cells[i - 1].text), 0)
        if width:
            lines.append(Line(number, tuple(cells[:width])))
        if width > MOST_COLUMNS:
            raise JobError(place, Message("has more than {most} columns", most=MOST_COLUMNS))
        if len(lines) > MOST_ROWS:
            raise JobError(place, Message("has more than {most} rows", most=MOST_ROWS))
        if seen > _MOST_CELLS:
            cause = Message("has too many cells, counting empty ones; copy the table to a new file")
            raise JobError(place, cause)
    return lines
