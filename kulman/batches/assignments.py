"""The rows of a table of variants, each as what it changes in the job."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.batches.columns import Column, Columns, project_key, recognise
from kulman.batches.folders import folders_for
from kulman.batches.template import Template
from kulman.tables.cells import Line
from kulman.tables.headings import unit_of
from kulman.tables.reading import Table, read_table


@dataclass
class Assignment:
    """One variant of a batch.

    `place` is its row in the table. One with an `error` cannot be built.
    """

    name: str
    folder: str
    place: str
    given: dict[str, str] = field(default_factory=dict)
    project: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    error: JobError | None = None


def read_assignments(path: Path, template: Template) -> tuple[str, list[Assignment], list[str]]:
    """The heading of the first column, the rows, and the warnings about the table as a whole."""
    quantities = template.quantities()

    def score(headings: Sequence[str]) -> int:
        """A title is one cell, and a heading that is cut wrongly has no proper unit."""
        found = [each for heading in headings if (each := recognise(heading, quantities))]
        proper = sum(not unit or unit_of(unit) is not None for _, unit in found)
        several = len(headings) > 1
        return 2 * proper + several * (len(found) + 3 * sum(map(bool, map(project_key, headings))))

    names = ", ".join([*quantities, "author", "group"])
    table = read_table(path, score, Message("a column must be one of {names}", names=names))
    columns = Columns(table, template)
    warnings = [*table.warnings, *columns.warnings]
    has_values = any(column.index != columns.naming for column in columns.columns)
    lines = []
    for line in table.rows:
        others = (cell for index, cell in enumerate(line.cells) if index != columns.naming)
        if has_values and all(cell.is_blank for cell in others):
            note = Message("skipped, as it has no values")
            warnings.append(Message("{place}: {cause}", place=table.place_of(line), cause=note))
        else:
            lines.append(line)
    if not lines:
        raise JobError(table.place, Message("the table has no rows under its headings"))
    titles = [line.at(columns.naming).text for line in lines]
    assignments = []
    for line, name, folder in zip(lines, titles, folders_for(titles), strict=True):
        assignments.append(row := Assignment(name, folder, table.place_of(line)))
        try:
            table.require_headings(line)
            if not table.text(line.at(columns.naming), row.place):
                raise JobError(row.place, Message("the first column gives the row no name"))
            for column in columns.columns:
                _fill(row, column, table, line)
        except JobError as error:
            row.error = error.with_traceback(None)
        if name and folder != name.rstrip("."):
            row.warnings.append(Message("its folder is named '{folder}'", folder=folder))
    return table.header.at(columns.naming).text, assignments, warnings


def _fill(row: Assignment, column: Column, table: Table, line: Line) -> None:
    cell, place = line.at(column.index), in_column(row, column.name)
    if column.is_text:
        row.project |= {column.name: table.text(cell, place)} if cell.text else {}
    elif not cell.is_blank:
        row.given[column.name] = column.value(table.value(cell, place))
    else:
        row.warnings.append(
            Message("{name} is empty, so the job's value is used", name=column.name)
        )


def in_column(row: Assignment, name: str) -> str:
    return Message("{table}, column {name}", table=row.place, name=name)
