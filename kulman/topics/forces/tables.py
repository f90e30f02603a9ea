"""The tables of one position: what acts on the links, and the checks of the reactions."""

import cmath
import math
from dataclasses import replace

from drafting.checks.check import Check
from drafting.graphic.forces.actions import Action
from drafting.graphic.record import Reading
from drafting.model.forces import ForceKind
from drafting.model.loads import Gas
from drafting.paper.lettering import Symbol, Words
from kulman.topics.forces.steps import MassSteps
from kulman.topics.forces.work import ForceWork
from kulman.topics.forces.writing import number_of
from sheets.check_table import NONE, check_table, results_table
from sheets.formula import Value
from sheets.layout.table import Row, Table
from sheets.steps import Values, in_line
from sheets.style import Style


def applied_table(style: Style, work: ForceWork) -> Table:
    say = style.language.say
    headings = [
        [say(key)] for key in ("tables.quantity", "forces.working", "forces.value", "tables.unit")
    ]
    rows = [_applied_row(action, work, style) for action in work.drawn.applied]
    notes: list[Words] = [say("forces.signs")]
    if (analysed := work.study.analysed).motion and work.study.case != "process":
        crank = Symbol("J", str(analysed.linkage.drive.link))
        notes.append([crank, f" {say('forces.with_flywheel')}"])
    return Table(say("forces.applied"), headings, rows, notes, flush_left=True)


def _applied_row(action: Action, work: ForceWork, style: Style) -> Row:
    language, job = style.language, work.study.analysed.job
    reading, quantity, ruler = action.reading, action.reading.tag.quantity, job.drawing.ruler
    formula: Words = ()
    working = NONE
    if quantity.kind is ForceKind.WEIGHT or reading.formula:
        step = MassSteps(work, Values(language, ruler)).step(action)
        (read,) = reading.formula.operands if reading.formula else (None,)

        def numeral(value: Value) -> str:
            if read and value.unit == language.unit(read.tag.quantity.unit):
                return number_of(read, ruler, language)
            return language.exact(value.number, 4)

        formula = " = ", *in_line(step.formula)
        working = "".join(map(str, in_line(step.formula, numeral)))
    elif isinstance(load := job.loads[int(quantity.of) - 1], Gas):
        formula = " = |", Symbol("p", str(load.link)), "|·πd²/4"
        pressure = work.drawn.loads.shares[int(quantity.of) - 1] * load.pressure / 1e6
        megapascals = f"{language.exact(pressure, 4)} {language.unit('mpa')}"
        working = f"{megapascals}·π·{language.exact(load.bore, 4)}²/4"
    return [
        [action.symbol, *formula],
        working,
        number_of(reading, ruler, language),
        language.unit(quantity.unit),
    ]


def reactions_table(style: Style, work: ForceWork) -> Table:
    language, say, named = style.language, style.language.say, _named_checks(work, style)
    notes: list[Words] = [(work.study.symbols.reaction("i", "j"), say("forces.indices"))]
    if work.disagreement is not None:
        notes.append(say("forces.against", percent=language.number(work.disagreement, 0.01)))
    table = check_table({"": named}, language, work.study.analysed.job.drawing, *notes)
    return replace(table, title=say("forces.checks"))


def results_of(style: Style, work: ForceWork) -> Table:
    """The balancing moment both ways, and then each whole reaction with its direction."""
    language, every = style.language, _named_checks(work, style)
    kinds = ForceKind.BALANCING_MOMENT, ForceKind.REACTION
    named = [x for kind in kinds for x in every if x[1].reading.tag.quantity.kind is kind]
    table = results_table(
        named, language, work.study.analysed.job.drawing, language.say("forces.signs")
    )

    def angle(reading: Reading) -> str:
        if reading.tag.quantity.kind is not ForceKind.REACTION or not reading.value:
            return NONE
        degrees = round(math.degrees(cmath.phase(reading.direction)), 1) % 360
        return f"{language.trimmed(degrees, 0.1)}°"

    return replace(
        table,
        title=language.say("titles.results_at", name=language.numeral(work.study.position.name)),
        headings=[*table.headings, [language.say("forces.direction"), "φ"]],
        rows=[[*row, angle(c.reading)] for row, (_, c) in zip(table.rows, named, strict=True)],
    )


def _named_checks(work: ForceWork, style: Style) -> list[tuple[Words, Check]]:
    ways = {
        work.drawn.crank.moment.reading.tag: style.language.say("forces.by_polygons"),
        work.drawn.lever.moment.tag: style.language.say("forces.by_lever"),
    }
    return [([symbol, ways.get(check.reading.tag, "")], check) for symbol, check in work.checks]
