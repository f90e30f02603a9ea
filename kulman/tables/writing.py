"""Kulman's own tables: as files for a spreadsheet, and as lines for the terminal."""

import csv
import io
import os
import re
import shutil
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.files import write_file
from sheets.language import Language

Entry = str | float | None
Rows = Iterable[Sequence[Entry]]

_FORMULA = re.compile(r"""\s*"*[=+\-@]""")
# A spreadsheet in another language cuts the lines at its own separator, quoted or not.
_FORMULA_WITHIN = re.compile(r"""(?<=[,;])(?="*[=+\-@])""")
_GAP = "  "


def csv_file(rows: Rows, language: Language) -> bytes:
    """With a byte-order mark and the language's separators, as its Excel expects."""
    stream = io.StringIO()
    csv.writer(stream, delimiter=language.list_separator).writerows(
        [_inert(e) if isinstance(e, str) else figures(e, language.decimal_mark) for e in row]
        for row in rows
    )
    return stream.getvalue().encode("utf-8-sig", errors="replace")


def xlsx_file(rows: Rows) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    sheet = book.active
    for row in rows:
        sheet.append([_one_line(e) or None if isinstance(e, str) else e for e in row])
    for column in sheet.columns:
        column[0].font = Font(bold=True)
        longest = max(len(figures(cell.value)) for cell in column)
        sheet.column_dimensions[column[0].column_letter].width = min(longest + 3, 60)
        for cell in column:
            if isinstance(cell.value, str):
                cell.data_type = "s"  # openpyxl takes text that begins with = for a formula
    sheet.freeze_panes = "A2"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def require_new(path: Path) -> None:
    """A table of that name may hold someone's answers."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise JobError(str(path), Message("a table's name must end in .csv or .xlsx"))
    if os.path.lexists(path):
        raise JobError(str(path), Message("this file exists already; give another name"))


def save_table(path: Path, rows: Rows, language: Language) -> None:
    is_workbook = path.suffix.lower() == ".xlsx"
    write_file(path, xlsx_file(rows) if is_workbook else csv_file(rows, language))


def figures(entry: Entry, decimal_mark: str = ".", digits: int = 6) -> str:
    if entry is None or isinstance(entry, str):
        return entry or ""
    return f"{float(f'{entry + 0.0:.{digits}g}'):.15g}".replace(".", decimal_mark)


def printed(rows: Rows, decimal_mark: str) -> Iterator[str]:
    """The first row is the headings. Columns that the terminal has no room for go on below."""
    width = shutil.get_terminal_size((120, 0)).columns - 1
    columns = [_column(heading, rest, decimal_mark) for heading, *rest in zip(*rows, strict=True)]
    first, *others = columns
    blocks = [[first]]
    for column in others:
        taken = sum(len(placed[-1] + _GAP) for placed in blocks[-1])
        if taken + len(column[-1]) > width and len(blocks[-1]) > 1:
            blocks.append([first])
        blocks[-1].append(column)
    for number, block in enumerate(blocks):
        yield from [""] * bool(number)
        height = max(map(len, block))
        padded = ([" " * len(column[-1])] * (height - len(column)) + column for column in block)
        yield from (_GAP.join(line).rstrip() for line in zip(*padded, strict=True))


def _column(heading: Entry, entries: Sequence[Entry], decimal_mark: str) -> list[str]:
    """Lines of one width, the heading wrapped to it."""
    texts = [_one_line(figures(entry, decimal_mark, 4)) for entry in entries]
    title = _one_line(figures(heading))
    room = max(map(len, [*texts, *title.split()]), default=0)
    lines = textwrap.wrap(title, max(room, 10), break_on_hyphens=False) + texts
    is_text = all(entry is None or isinstance(entry, str) for entry in entries)
    width = max(map(len, lines))
    return [line.ljust(width) if is_text else line.rjust(width) for line in lines]


def _one_line(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def _inert(text: str) -> str:
    """Text that no spreadsheet takes for a formula."""
    text = _FORMULA_WITHIN.sub(" ", _one_line(text))
    return f"'{text}" if _FORMULA.match(text) else text
