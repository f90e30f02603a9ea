"""What each column of a table of variants stands for, and the unit of its bare numbers."""

import math
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass
from statistics import median

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.batches.template import Template
from kulman.jobfile.spelling import meant, nearest
from kulman.tables.cells import Cell
from kulman.tables.headings import folded, name_and_unit, skeleton, unit_of
from kulman.tables.numbers import number_and_unit, plain_number
from kulman.tables.reading import Table

_FAR = 30  # times the job's own value, or less by as much: such a number is in another unit
_VARIANT = re.compile(r"(?i)(№|номер|no\b|variant|вариант|варіант)")
_PROJECT = {
    "title": "название назва тема наименование найменування",
    "designation": "обозначение позначення шифр",
    "author": "student автор студент фио піб фамилия прізвище разработал розробив",
    "checker": "проверил перевірив преподаватель викладач руководитель керівник",
    "organisation": "organization организация організація",
    "group": "группа група",
    "date": "дата",
    "language": "язык мова",
}
_PROJECT_KEYS = {folded(w): key for key, words in _PROJECT.items() for w in (key, *words.split())}


@dataclass(frozen=True)
class Column:
    """A key of `[project]`, or a quantity. `unit` goes after each value that has none."""

    index: int
    name: str
    is_text: bool = False
    unit: str = ""

    def value(self, text: str) -> str:
        if not self.unit or re.search(r"[^\W\deE]|[%°]", text):
            return text
        return f"{text} {self.unit}" if number_and_unit(text) else f"({text}) {self.unit}"


def recognise(heading: str, quantities: Collection[str]) -> tuple[str, str] | None:
    """The quantity that a heading names, and what it gives as the unit."""
    return name_and_unit(heading, lambda typed: _quantity(typed, quantities))


def project_key(heading: str) -> str | None:
    return _PROJECT_KEYS.get(folded(heading.replace(".", "")))


def _quantity(typed: str, quantities: Collection[str]) -> str | None:
    if name := meant(typed, quantities):
        return name
    for similarity in (skeleton, folded):
        if alike := [name for name in quantities if similarity(name) == similarity(typed)]:
            return alike[0] if len(alike) == 1 else None
    return None


class Columns:
    """What each column of a table of variants means. `naming` is the column that names the rows."""

    def __init__(self, table: Table, template: Template) -> None:
        self._table, self._template = table, template
        self._quantities = template.quantities()
        self.warnings: list[str] = []
        first = min(_first(line.cells) for line in (table.header, *table.rows))
        self.naming = self._naming(first)
        self.columns: list[Column] = []
        width = max(len(line.cells) for line in (table.header, *table.rows))
        for index in range(first, len(table.headings) if table.separator else width):
            if column := self._column(index):
                if any((c.name, c.is_text) == (column.name, column.is_text) for c in self.columns):
                    cause = Message("another column gives {name} too", name=column.name)
                    raise JobError(self._place(index), cause)
                self.columns.append(column)

    def _naming(self, first: int) -> int:
        """The first column, unless that is a quantity and another one holds the variants."""
        headings = self._table.headings
        if not recognise(self._table.header.at(first).text, self._quantities):
            return first
        return next((i for i, heading in enumerate(headings) if _VARIANT.match(heading)), first)

    def _column(self, index: int) -> Column | None:
        heading, place = self._table.header.at(index).text, self._place(index)
        if heading.startswith("#"):
            return None
        name, unit = recognise(heading, self._quantities) or ("", "")
        unit = unit if unit.strip("-–—") else ""
        if name and (not unit or unit_of(unit)):
            return Column(index, name, unit=self._unit(index, name, unit))
        if key := project_key(heading):
            return Column(index, key, is_text=True)
        texts = [text for row in self._table.rows if (text := row.at(index).text)]
        if index == self.naming or not texts or _VARIANT.match(heading):
            return None
        if name:
            raise JobError(place, Message("'{unit}' is not a known unit", unit=unit))
        # A misspelt quantity would leave every project with the job's own value.
        if any(re.match(r"[-−+]?[.,]?\d", text) for text in texts):
            cause = Message(
                "to skip a column, begin its heading with #; this one is not in [given]{hint}",
                hint=nearest(heading, self._quantities),
            )
            raise JobError(place, cause)
        self._warn(index, Message("not used, as the job has no such name"))
        return None

    def _unit(self, index: int, name: str, stated: str) -> str:
        own, own_unit = _as_written(self._quantities[name])
        typical = self._typical(index)
        if stated:
            return stated if own_unit else self._over_a_bare_number(index, name, stated, own)
        if not (unit := unit_of(own_unit)) or unit.value == 1 or not typical:
            return own_unit
        in_si = typical / unit.value
        if own and _apart(typical, own) > max(_FAR, _apart(in_si, own)):
            note = Message(
                "read in SI, since the numbers are far from the job's {own}; "
                "a unit in the heading settles it",
                own=self._quantities[name],
            )
            self._warn(index, note)
            return f"* {1 / unit.value!r} {own_unit}"
        note = Message(
            "read in {unit}, as in the job; a unit in the heading settles it", unit=own_unit
        )
        self._warn(index, note)
        return own_unit

    def _over_a_bare_number(self, index: int, name: str, stated: str, own: float) -> str:
        """The job's `n = 500` is in SI, unless it goes on to say `speed = "n rpm"`."""
        unit, typical = unit_of(stated), self._typical(index)
        assert unit is not None
        for applied in map(unit_of, self._template.words_after(name)):
            if applied and applied.kind is unit.kind:
                return "" if applied == unit else f"* {unit.value / applied.value!r}"
        if own and typical and _apart(typical * unit.value, own) > max(5, _apart(typical, own)):
            note = Message(
                "turned from {unit} into SI, which is far from the job's {name} = {own:g}; "
                "if the job converts it too, take the unit out of the heading",
                unit=stated,
                name=name,
                own=own,
            )
            self._warn(index, note)
        return stated

    def _typical(self, index: int) -> float:
        """The middle one of the column's bare numbers, or 0."""
        sizes = []
        for row in self._table.rows:
            with suppress(JobError):  # its own row reports it
                number, unit = number_and_unit(self._table.value(row.at(index), "")) or (0, "")
                sizes += [abs(number)] * bool(number and not unit and math.isfinite(number))
        return median(sizes) if sizes else 0

    def _warn(self, index: int, note: str) -> None:
        self.warnings.append(Message("{place}: {cause}", place=self._place(index), cause=note))

    def _place(self, index: int) -> str:
        name = self._table.header.at(index).text or index + 1
        return Message("{table}, column {name}", table=self._table.place, name=name)


def _as_written(raw: object) -> tuple[float, str]:
    """The size and the unit of the job's value, where that is one number."""
    if isinstance(raw, int | float):
        return abs(raw), ""
    text = plain_number(raw.strip(), {".", ","}, "") if isinstance(raw, str) else ""
    number, unit = number_and_unit(text) or (0, "")
    return (abs(number), unit) if not unit or unit_of(unit) else (0, "")


def _apart(first: float, second: float) -> float:
    return max(first / second, second / first)


def _first(cells: Sequence[Cell]) -> int:
    return next(index for index, cell in enumerate(cells) if cell.text)
