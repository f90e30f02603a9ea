"""Finding the table in a file: its separator or its sheet, and the line of its headings."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.jobfile.encodings import decode
from kulman.jobfile.source import read_bytes
from kulman.tables.cells import LARGEST_FILE, Cell, CellType, Line, lines_of, text_cell
from kulman.tables.headings import unit_in, unit_of
from kulman.tables.numbers import decimal_marks, plain_number

_SEPARATORS = ";\t,|"
_HEADINGS_WITHIN = 40  # lines from the top that are not empty
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MONTH = (
    r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    r"|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
    r"|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру)[^\W\d]{0,6}\.?"
)
# Excel shows a typed 4.5 as 04.май or 4-May, and 5.40 as май.40.
_DATE = re.compile(
    r"\d{4}-\d\d-\d\d.*|\d\d?([./-])\d\d?\1(\d\d|\d{4})( \d\d?:\d\d.*)?|\d\d?(:\d\d){1,2}"
    rf"|\d\d?[ ./-]{_MONTH}([ ./-]\d{{2,4}})?|{_MONTH}[ ./-]\d{{1,4}}",
    re.IGNORECASE,
)

# How many of a line's cells are headings that the caller knows.
Score = Callable[[Sequence[str]], int]


@dataclass(frozen=True)
class Table:
    """A CSV file or a workbook's sheet, read.

    `rows` are the lines under the headings. `separator` is empty for a workbook.
    """

    place: str
    header: Line
    rows: list[Line]
    separator: str
    warnings: tuple[str, ...] = ()

    @property
    def headings(self) -> list[str]:
        return [cell.text for cell in self.header.cells]

    def place_of(self, line: Line) -> str:
        return Message("{table}, row {number}", table=self.place, number=line.number)

    def require_headings(self, line: Line) -> None:
        """A cell too many means that the others may stand in the wrong columns."""
        if self.separator and len(line.cells) > len(self.header.cells):
            cause = Message("the row has more cells than the table has headings")
            if self.separator == ",":
                cause = Message(
                    "{cause}; with decimal commas, separate the cells by semicolons", cause=cause
                )
            raise JobError(self.place_of(line), cause)

    def text(self, cell: Cell, place: str) -> str:
        if cell.holds is CellType.FORMULA:
            cause = Message(
                "the formula {text} has no saved result; save the file from a spreadsheet",
                text=cell.text,
            )
            raise JobError(place, cause)
        if cell.holds is CellType.ERROR:
            raise JobError(place, Message("the cell holds the error {text}", text=cell.text))
        return cell.text

    def value(self, cell: Cell, place: str) -> str:
        """As a job would have it: the number that it begins with has a point and no groups."""
        text = self.text(cell, place)
        if cell.holds is CellType.DATE or _DATE.fullmatch(text):
            cause = Message(
                "{text} is a date or a time; format the cell as a number and type the value again",
                text=text,
            )
            raise JobError(place, cause)
        return text if cell.holds is CellType.NUMBER else plain_number(text, self._marks, place)

    @cached_property
    def _marks(self) -> set[str]:
        typed = (c.text for row in self.rows for c in row.cells if c.holds is CellType.TEXT)
        return decimal_marks(typed) or ({","} if self.separator == ";" else set())


def read_table(path: Path, score: Score, wanted: str) -> Table:
    """The headings are the line of the best `score`; `wanted` says what they should have been."""
    place = str(path)
    content = read_bytes(path, LARGEST_FILE)
    if content.startswith(_OLD_OFFICE):
        cause = Message("is an old XLS file, or has a password; save it as XLSX or CSV")
        raise JobError(place, cause)
    if is_workbook := content.startswith(_ZIP):
        from kulman.tables.workbook import read_workbook

        readings = read_workbook(content, place)
    else:
        readings = _by_separator(decode(content, place), place)

    found = {key: _headings(lines, score) for key, lines in readings.items() if lines}
    if not found:
        raise JobError(place, Message("the table is empty"))
    key = max(found, key=lambda key: found[key][0])
    points, index = found[key]
    if not points:
        raise JobError(place, Message("no row of headings is found: {wanted}", wanted=wanted))
    header, *rows = readings[key][index:]
    rows = [row for row in rows if row.cells != header.cells]  # repeated on each page
    if rows and _is_of_units(rows[0], header):
        header = _with_units_from(rows.pop(0), header)
    if not is_workbook:
        return Table(place, header, rows, key)
    several = sum(points > 0 for points, _ in found.values()) > 1
    note = Message("{table}: only the sheet '{sheet}' is read", table=place, sheet=key)
    return Table(place, header, rows, "", (note,) * several)


def _headings(lines: list[Line], score: Score) -> tuple[int, int]:
    """The best score, and the index of the first line that has it."""
    scores = [score([cell.text for cell in line.cells]) for line in lines[:_HEADINGS_WITHIN]]
    return max(scores), scores.index(max(scores))


def _is_of_units(line: Line, header: Line) -> bool:
    """It leaves the first column empty, and has nothing but units in the others."""
    first = next(index for index, cell in enumerate(header.cells) if cell.text)
    texts = [cell.text.strip("()[]") for cell in line.cells if not cell.is_blank]
    return line.at(first).is_blank and bool(texts) and all(map(unit_of, texts))


def _with_units_from(line: Line, header: Line) -> Line:
    def headed(heading: Cell, below: Cell) -> Cell:
        if below.is_blank or unit_in(heading.text):
            return heading
        return Cell(f"{heading.text} ({below.text.strip('()[]')})")

    return header._replace(cells=tuple(headed(c, line.at(i)) for i, c in enumerate(header.cells)))


def _by_separator(text: str, place: str) -> dict[str, list[Line]]:
    """The text cut by each separator that it may have. A wrong one may well fail to cut it."""
    readings, errors = {}, []
    for separator in [s for s in _SEPARATORS if s in text] or [","]:
        try:
            readings[separator] = lines_of(_records(text, separator, place), place)
        except JobError as error:
            errors.append((text.count(separator), error))
    for count, fault in errors:
        if all(count >= text.count(separator) for separator in readings):
            raise fault
    return readings


def _records(text: str, separator: str, place: str) -> Iterator[tuple[int, list[Cell]]]:
    stream = io.StringIO(text, newline=None)
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
    number = 1
    unclosed = Message("a quotation mark is not closed, or a cell is too long")
    try:
        for record in reader:
            if any(_holds_rows(cell, separator, len(record)) for cell in record):
                raise csv.Error
            yield number, [text_cell(cell) for cell in record]
            number = reader.line_num + 1
    except csv.Error:
        where = Message("{table}, row {number}", table=place, number=number)
        raise JobError(where, unclosed) from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """Headings are often broken over lines, but seldom with a separator on each of them."""
    lines = cell.strip().split("\n")
    return len(lines) > 1 and all(line.count(separator) >= max(width - 1, 1) for line in lines[1:])
