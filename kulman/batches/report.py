"""What became of each row, and the summary table."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.messages import tell
from kulman.tables.writing import Entry
from sheets.language import Language
from sheets.topic import KeyFigure


@dataclass(frozen=True)
class BatchRow:
    """A row has its `folder` if it was built, and its `error` if it was not."""

    name: str
    folder: Path | None = None
    error: JobError | None = None
    warnings: list[str] = field(default_factory=list)
    failed_checks: int = 0
    worst_check: tuple[str, str] | None = None
    figures: list[KeyFigure] = field(default_factory=list, repr=False)
    percentages: list[KeyFigure] = field(default_factory=list, repr=False)

    @property
    def ok(self) -> bool:
        return self.error is None and not self.failed_checks

    @property
    def answers(self) -> dict[str, float | str]:
        return {figure.key: figure.value for figure in self.figures}

    @property
    def worst_errors(self) -> dict[str, float | str]:
        return {figure.key: figure.value for figure in self.percentages}


@dataclass(frozen=True)
class BatchReport:
    """What a batch did.

    `rows` are in the table's order. `summary` is the summary's file, if it was written.
    """

    heading: str
    rows: list[BatchRow]
    warnings: list[str]
    summary: Path | None = None

    @property
    def ok(self) -> bool:
        return self.summary is not None and all(row.ok for row in self.rows)


def summary_rows(report: BatchReport, language: Language) -> list[list[Entry]]:
    """The last column holds what went wrong, and the warnings."""

    def say(message: str | JobError) -> str:
        return tell(message, language.code)

    columns = _distinct(f for row in report.rows for f in row.figures)
    columns += _distinct(f for row in report.rows for f in row.percentages)
    headings = [
        f"{say(f.heading)}, {language.unit(f.unit)}" if f.unit else say(f.heading) for f in columns
    ]
    # A diagram's error is a share of its amplitude, and one more column says where that is so.
    noted = any(figure.of_amplitude for row in report.rows for figure in row.percentages)
    headings += [say(Message("Errors in per cent of an amplitude"))] * noted
    first, verdict = report.heading or say(Message("Variant")), language.say("csv.verdict")
    table: list[list[Entry]] = [
        [first, verdict, *headings, say(Message("Worst check")), say(Message("Remarks"))]
    ]
    for row in report.rows:
        values = row.answers | row.worst_errors
        verdict = language.say("csv.holds" if row.ok else "csv.fails")
        quantity, position = row.worst_check or ("", "")
        remarks: list[str | JobError] = [*filter(None, [row.error]), *row.warnings]
        shares = (say(f.heading).partition(":")[0] for f in row.percentages if f.of_amplitude)
        table.append(
            [
                row.name,
                say(Message("not built")) if row.error else verdict,
                *(values.get(figure.key) for figure in columns),
                *[", ".join(shares)] * noted,
                f"{quantity} ({language.numeral(position)})" if position else quantity,
                ". ".join(map(say, remarks)),
            ]
        )
    return table


def _distinct(figures: Iterable[KeyFigure]) -> list[KeyFigure]:
    return list({figure.key: figure for figure in figures}.values())
