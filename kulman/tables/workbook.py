"""The sheets of an XLSX file, as lines of cells."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from openpyxl import load_workbook

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.tables.cells import EMPTY, LARGEST_UNPACKED, Cell, CellType, Line, lines_of, text_cell


def read_workbook(content: bytes, place: str) -> dict[str, list[Line]]:
    """The visible sheets by name. Formulas are never worked out: their saved results are read."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # zipfile unpacks no more of a part than the size that it declares.
            if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
                cause = Message(
                    "is larger than {most:g} MB when unpacked", most=LARGEST_UNPACKED / 1e6
                )
                raise JobError(place, cause)
        with (
            warnings.catch_warnings(action="ignore"),  # of styles and extensions that are not read
            closing(load_workbook(io.BytesIO(content), read_only=True, data_only=True)) as results,
            closing(load_workbook(io.BytesIO(content), read_only=True)) as formulas,
        ):
            return {
                sheet.title: lines_of(enumerate(_rows(sheet, twin), 1), place)
                for sheet, twin in zip(results.worksheets, formulas.worksheets, strict=True)
                if sheet.sheet_state == "visible"
            }
    except JobError:
        raise
    except Exception:  # openpyxl reports a damaged file by many kinds of error
        cause = Message("is damaged or is not an XLSX workbook; save it as XLSX or CSV")
        raise JobError(place, cause) from None


def _rows(results: Any, formulas: Any) -> Iterator[list[Cell]]:
    for sheet in (results, formulas):
        sheet.reset_dimensions()  # some programs state a wrong size
    for row, typed in zip(results.iter_rows(), formulas.iter_rows(), strict=True):
        yield list(map(_cell, row, typed))


def _cell(cell: Any, typed: Any) -> Cell:
    value = cell.value
    if value is None:
        unsaved = typed.data_type == "f" and cell.data_type not in ("s", "str")
        formula = str(getattr(typed.value, "text", typed.value)) if unsaved else ""
        return Cell(text_cell(formula).text, CellType.FORMULA) if unsaved else EMPTY
    if cell.data_type == "e":
        return Cell(text_cell(str(value)).text, CellType.ERROR)
    if isinstance(value, datetime.date):
        return Cell(value.strftime("%d.%m.%y"), CellType.DATE)
    if isinstance(value, datetime.time | datetime.timedelta):
        return Cell(str(value), CellType.DATE)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return text_cell(str(value))
    if "%" in cell.number_format and not {'"', "\\"} & set(cell.number_format):
        return Cell(f"{100 * value:.15g} %", CellType.NUMBER)
    return Cell(f"{value:.15g}", CellType.NUMBER)
