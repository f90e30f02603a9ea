"""The tables of the start from rest."""

import numpy as np

from drafting.checks.check import Check
from drafting.graphic.record import signed
from drafting.model.dynamics import RPM, DynamicKind
from drafting.paper.lettering import Symbol, Words
from kulman.topics.flywheel.steps import StartSteps
from kulman.topics.flywheel.work import StartWork
from sheets.calculation_table import CalculationTable
from sheets.check_table import check_table, results_table
from sheets.layout.table import Table
from sheets.plots import named
from sheets.steps import Values
from sheets.style import Style

_ROWS = 10


def calculation_table(style: Style, work: StartWork) -> Table:
    case = work.case
    starter, starting, terms = case.starter, work.starting, case.terms
    values, least = (
        CalculationTable(style.language, "start_table"),
        terms.of[DynamicKind.LEAST_MOMENT],
    )
    steps = StartSteps(work, Values(style.language, case.drawing.ruler))
    inertia = terms.constant_inertia, " + ", terms.of[DynamicKind.FLYWHEEL]
    values.add("inertia", inertia, case.exact.inertia, "kg_m2")
    values.add("origin", [Symbol("φ", "0")], case.exact.origin, "deg")
    values.add("moment", [terms.symbol("M", "start")], starter.moments[0], "n_m")
    if not starter.constant:
        for speed, moment in zip(starter.speeds[1:], starter.moments[1:], strict=True):
            at = style.language.exact(speed, 4)
            values.add("at_speed", [terms.symbol("M", "start")], moment, "n_m", speed=at)
    values.add("least", [least], signed(starting.least_moment), "n_m")
    if starter.ratio != 1:
        ratio = style.language.exact(starter.ratio)
        values.add("on_starter", [least, "/u"], steps.on_starter.result.number, "n_m", ratio=ratio)
    values.add("target", [terms.omega], starter.target, "rad_s")
    values.step("turns", steps.turns, named=False)
    values.add("time", [terms.of[DynamicKind.START_TIME]], starting.time.value, "s")
    notes = [("unfired", case.unfired), ("unloaded", not starter.loaded)]
    return values.table(style.language.say(f"start.{note}") for note, said in notes if said)


def course_table(style: Style, work: StartWork) -> Table:
    """The step-by-step calculation at even angles."""
    case = work.case
    language, terms, scales, run = style.language, case.terms, work.starting.scales, case.run
    headings: list[list[Words]] = [
        [named(symbol, unit, style)]
        for symbol, unit in (
            (terms.phi, "rad"),
            (terms.omega, "rad_s"),
            (Symbol("n", terms.omega.lower), "rpm"),
            (Symbol("t"), "s"),
            (terms.symbol("M", "driving"), "n_m"),
        )
    ]
    rows = []
    for angle in np.linspace(0, run.angles[-1], _ROWS + 1).tolist():
        speed, time = (float(np.interp(angle, run.angles, ys)) for ys in (run.speeds, run.times))
        values = angle, speed, speed / RPM, time, case.starter.moment(speed)
        per_mm = scales.phi, scales.speed, scales.speed / RPM, scales.time, scales.moment
        rows.append([language.number(v, s / 10) for v, s in zip(values, per_mm, strict=True)])
    return Table(language.say("start.course"), headings, rows)


def errors_table(style: Style, work: StartWork) -> Table:
    return check_table({"": _named_checks(work)}, style.language, work.case.drawing)


def start_results(style: Style, work: StartWork) -> Table:
    return results_table(_named_checks(work), style.language, work.case.drawing)


def _named_checks(work: StartWork) -> list[tuple[Words, Check]]:
    return [([work.case.terms.of[c.reading.tag.quantity.kind]], c) for c in work.checks]
