"""A table of a calculation: each quantity with its formula, its unit and its value."""

from collections.abc import Iterable

from drafting.paper.lettering import Words
from sheets.check_table import NONE
from sheets.language import Language
from sheets.layout.table import Row, Table
from sheets.steps import Step, in_line

_DIGITS = 4


class CalculationTable:
    """Names are the phrases of one `section`."""

    def __init__(self, language: Language, section: str) -> None:
        self._language = language
        self._section = section
        self._rows: list[Row] = []

    def add(self, name: str, formula: Words, value: float, unit: str, **words: object) -> None:
        language = self._language
        said = language.say(f"{self._section}.{name}", **words)
        self._rows.append([said, formula, language.unit(unit), language.exact(value, _DIGITS)])

    def step(self, name: str, step: Step, named: bool = True, **words: object) -> None:
        """A step that is not `named` shows its formula alone."""
        formula = step.in_line() if named else in_line(step.formula)
        said = self._language.say(f"{self._section}.{name}", **words)
        number = self._language.exact(step.result.number, _DIGITS)
        self._rows.append([said, formula, step.result.unit or NONE, number])

    def subheading(self, name: str) -> None:
        self._rows.append([self._language.say(f"{self._section}.{name}")])

    def table(self, notes: Iterable[Words] = ()) -> Table:
        say = self._language.say
        columns = "tables.quantity", "calculation.formula", "tables.unit", "calculation.value"
        headings = [[say(key)] for key in columns]
        title = say(f"{self._section}.title")
        return Table(title, headings, self._rows, list(notes), flush_left=True)
