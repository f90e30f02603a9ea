"""The marked values, for a program, for the terminal and for a spreadsheet."""

from collections.abc import Iterator
from dataclasses import dataclass

from drafting.model.messages import Message
from kulman.marking.diagnosis import Cause
from kulman.marking.steps import Answer
from kulman.messages import tell
from kulman.tables.writing import Entry, printed
from sheets.language import Language

_HEADINGS = "quantity position unit segment graphic analytic error miss verdict"


@dataclass(frozen=True)
class Mark:
    """One of a person's values. `verdict` is "holds", "short", "fails" or "astray".

    `slip` is the kind of slip that gives this value, if one does, and `explanation` says it.
    The `error_percent` of a diagram's ordinate is a share of its `amplitude`.
    """

    quantity: str
    symbol: str
    position: str
    unit: str
    segment_mm: float | None
    value: float
    analytic: float
    error_percent: float | None
    miss_mm: float
    verdict: str
    slip: str | None = None
    explanation: str = ""
    amplitude: float | None = None

    @property
    def ok(self) -> bool:
        return self.verdict in ("holds", "short")


@dataclass(frozen=True)
class CheckReport:
    """A person's values, marked.

    `marks` are in the order of construction. `missing` are the lines not found in a drawing.
    """

    marks: list[Mark]
    missing: list[tuple[str, str]]
    warnings: list[str]

    @property
    def ok(self) -> bool:
        return self.first_wrong is None and not self.missing

    @property
    def first_wrong(self) -> Mark | None:
        return next((mark for mark in self.marks if not mark.ok), None)


def mark_of(answer: Answer, cause: Cause | None) -> Mark:
    step, check = answer.step, answer.check
    slip, explanation = cause or (None, "")
    return Mark(
        str(step.quantity),
        step.symbol,
        step.position,
        step.quantity.unit,
        answer.segment,
        answer.value,
        0.0 if check.error_percent is None else check.analytic,
        check.error_percent,
        check.miss_mm,
        check.verdict,
        slip,
        explanation,
        check.amplitude,
    )


def rows_of(report: CheckReport, language: Language) -> list[list[Entry]]:
    rows: list[list[Entry]] = [[language.say(f"csv.{name}") for name in _HEADINGS.split()]]
    rows[0].append(tell(Message("Likely slip"), language.code))
    of_amplitude = f"; {language.say('csv.amplitude')}"
    for mark in report.marks:
        percent = mark.error_percent
        rows.append(
            [
                mark.quantity,
                language.numeral(mark.position),
                language.unit(mark.unit),
                mark.segment_mm,
                mark.value,
                mark.analytic,
                None if percent is None else round(percent, 2),
                round(mark.miss_mm, 2),
                language.say(f"csv.{mark.verdict}") + of_amplitude * (mark.amplitude is not None),
                tell(mark.explanation, language.code),
            ]
        )
    return rows


def lines_of(report: CheckReport, language: Language) -> Iterator[str]:
    """The table, with its slips numbered and told below it, and then what it comes to."""
    heading, *rows = rows_of(report, language)
    slips = list(dict.fromkeys(row[-1] for row in rows if row[-1]))
    table: list[list[Entry]] = [[*heading[:3], *heading[4:7], heading[8]]]
    for mark, row in zip(report.marks, rows, strict=True):
        verdict = f"{row[8]} [{slips.index(row[-1]) + 1}]" if row[-1] else row[8]
        table.append([*row[:3], *row[4:6], None if mark.verdict == "short" else row[6], verdict])
    if rows:
        yield from printed(table, language.decimal_mark)
        yield ""
    yield from (f"[{number}] {slip}" for number, slip in enumerate(slips, 1))
    yield from (tell(line, language.code) for line in _conclusion(report))


def _conclusion(report: CheckReport) -> Iterator[str]:
    for quantity, position in report.missing:
        yield Message("Not found in the drawing: {what}", what=_named(quantity, position))
    count, first = len(report.marks), report.first_wrong
    if first is None:
        yield Message("Values checked: {count}. All of them hold.", count=count)
        return
    wrong = sum(not mark.ok for mark in report.marks)
    yield Message("Values checked: {count}. Wrong: {wrong}.", count=count, wrong=wrong)
    name = f"{first.quantity} ({first.symbol})" if first.symbol else first.quantity
    yield Message("The first step that went wrong: {what}", what=_named(name, first.position))
    if first.explanation:
        yield Message("Its likely slip: {slip}", slip=first.explanation)
    else:
        yield Message("None of the common slips gives this value.")


def _named(name: str, position: str) -> str:
    return (
        Message("{name}, position {position}", name=name, position=position) if position else name
    )
