"""The table of graphic against analytic values."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from drafting.checks.check import Check
from drafting.graphic.record import Reading
from drafting.model.job import Drawing
from drafting.paper.lettering import Words
from sheets.language import Language
from sheets.layout.table import Row, Table, with_needed_notes

NONE = "—"
OF_AMPLITUDE = "**"
_EXACT_DIGITS = 4
_FINEST_RULER = 0.01  # mm; what is printed of an exact reading


def finest_mm(ruler: float) -> float:
    return max(ruler, _FINEST_RULER)


def step_of(reading: Reading, ruler: float) -> float:
    """What one step of the ruler changes the value by: it sets the digits that are printed."""
    step = reading.per_mm * finest_mm(ruler)
    # The sum of all possible misreadings can dwarf a small result, which still needs two digits.
    small = reading.segment is None and 1e-4 * step < abs(reading.value) < 10 * step
    return abs(reading.value) / 10 if small else step


def check_table(
    sections: Mapping[str, Sequence[tuple[Words, Check]]],
    language: Language,
    drawing: Drawing,
    *notes: Words,
) -> Table:
    """Each section is named checks under a subheading; the empty subheading is left out."""
    say = language.say
    rows: list[Row] = []
    for subheading, named in sections.items():
        rows += [[subheading]] if subheading else []
        rows += [_row(name, check, language, drawing.ruler) for name, check in named]
    headings: list[list[Words]] = [
        [say("tables.quantity")],
        [say("tables.unit")],
        [say("tables.segment"), language.unit("mm")],
        [say("tables.graphic"), say("tables.value")],
        [say("tables.analytic"), say("tables.value")],
        [say("tables.error"), "%"],
    ]
    failed = say("tables.failed", tolerance=language.exact(drawing.tolerance))
    below = [say("tables.short"), *notes, say("tables.of_amplitude"), failed]
    return with_needed_notes(Table(say("titles.errors"), headings, rows, below, flush_left=True))


def results_table(
    named: Sequence[tuple[Words, Check]], language: Language, drawing: Drawing, *notes: Words
) -> Table:
    """The sheet's short table. It has no segments, and the exact values show what the error is."""
    full = check_table({"": named}, language, drawing, *notes)
    headings = [*full.headings[:2], *full.headings[3:]]
    rows = []
    for (name, unit, _, graphic, exact, error), (_, check) in zip(full.rows, named, strict=True):
        finer = language.exact(check.analytic, _EXACT_DIGITS) if check.error_percent else ""
        rows.append([name, unit, graphic, max(exact, finer, key=len), error])
    return replace(full, title=language.say("titles.results"), headings=headings, rows=rows)


def _row(name: Words, check: Check, language: Language, ruler: float) -> Row:
    reading, number = check.reading, language.number
    step = step_of(reading, ruler) or 1e-4 * (check.amplitude or abs(check.analytic) or 1)
    if check.short or check.error_percent is None:
        error = f"{number(check.miss_mm, 0.01)} {language.unit('mm')}{'*' * check.short}"
    else:
        error = number(check.error_percent, 0.01) + OF_AMPLITUDE * (check.amplitude is not None)
    if check.error_percent is None and not reading.value:
        step = 1  # nothing, on both sides
    return [
        name,
        language.unit(reading.tag.quantity.unit),
        NONE if reading.segment is None else number(reading.segment, finest_mm(ruler)),
        number(reading.value, step),
        number(check.analytic, step),
        error if check.ok else f"{error} !",
    ]
