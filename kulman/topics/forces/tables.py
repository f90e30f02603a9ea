"""The tables of one position: what acts on the links, and the checks of the reactions."""

from dataclasses import replace

from drafting.checks.check import Check
from drafting.graphic.forces.actions import Action
from drafting.model.forces import ForceKind
from drafting.model.loads import Gas
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.lettering import Symbol, Words
from kulman.topics.forces.figures import number_of
from kulman.topics.forces.work import ForceWork
from sheets.check_table import NONE, check_table
from sheets.layout.table import Row, Table
from sheets.style import Style


def applied_table(style: Style, work: ForceWork) -> Table:
    say = style.language.say
    headings = [
        [say(key)] for key in ("tables.quantity", "forces.working", "forces.value", "tables.unit")
    ]
    rows = [_applied_row(action, work, style) for action in work.drawn.applied]
    notes: list[Words] = [say("forces.signs")]
    if (subject := work.study.subject).motion and work.study.case != "process":
        crank = Symbol("J", str(subject.linkage.drive.link))
        notes.append([crank, f" {say('forces.with_flywheel')}"])
    return Table(say("forces.applied"), headings, rows, notes, flush_left=True)


def _applied_row(action: Action, work: ForceWork, style: Style) -> Row:
    language, job = style.language, work.study.subject.job
    link, index, ruler = (
        work.study.subject.linkage.links[action.link],
        str(action.link),
        job.drawing.ruler,
    )
    reading, quantity = action.reading, action.reading.tag.quantity
    formula: Words = ()
    working = NONE
    if quantity.kind is ForceKind.WEIGHT:
        formula = " = ", Symbol("m", index), "·g"
        working = f"{language.exact(link.mass, 4)}·{language.exact(abs(job.gravity))}"
    elif reading.formula:
        (read,) = reading.formula.operands
        number = number_of(read, ruler, language)
        if quantity.kind is ForceKind.INERTIA_FORCE:
            rate = Quantity(Kind.ACCELERATION, spot=Spot(link.centre))
            formula = " = ", Symbol("m", index), "·", work.plans.notation.symbol(rate)
            working = f"{language.exact(link.mass, 4)}·{number}"
        else:
            formula = " = −", Symbol("J", index), "·", Symbol("ε", index)
            working = (
                f"−{language.exact(link.inertia, 4)}·{f'({number})' if read.value < 0 else number}"
            )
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
    language, drawn = style.language, work.drawn
    say = language.say
    ways = {
        drawn.crank.moment.reading.tag: "forces.by_polygons",
        drawn.lever.moment.tag: "forces.by_lever",
    }
    named: list[tuple[Words, Check]] = [
        ([symbol, say(ways[check.reading.tag])] if check.reading.tag in ways else [symbol], check)
        for symbol, check in work.checks
    ]
    notes: list[Words] = [(Symbol("R", "ij"), say("forces.indices"))]
    if work.disagreement is not None:
        notes.append(say("forces.against", percent=language.number(work.disagreement, 0.01)))
    table = check_table({"": named}, language, work.study.subject.job.drawing, *notes)
    return replace(table, title=say("forces.checks"))
