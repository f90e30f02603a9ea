"""The crank's true motion, and the analytic solution that the sheet is checked against."""

from collections.abc import Iterator
from dataclasses import replace

from drafting.model.dynamics import DynamicKind
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.chapter.flywheel import gutyar_curves
from kulman.topics.flywheel.chapter.steady import Steady
from kulman.topics.flywheel.diagrams import MotionFigure
from sheets.formula import PI, Name, Root, Total, Value, relation, term, worked
from sheets.note.document import Block, Equation, Paragraph


def true_motion(steady: Steady) -> Iterator[Block]:
    author, running, terms, of = steady.author, steady.running, steady.terms, steady.terms.of
    balance, index = running.balance, abs(running.model.turned - steady.turned).argmin()
    yield author.heading("note_dynamics_motion.heading")
    initial = author.value(Symbol("T", "0"), balance.initial_energy, "j")
    yield author.paragraph(
        "note_dynamics_motion.way", initial=initial, mean=steady.mean, position=steady.position
    )

    def value(called: Symbol, number: float, unit: str) -> Value:
        return author.value(called, round(number, 12), unit)

    links = value(of[DynamicKind.INERTIA], running.inertia.values[index], "kg_m2")
    fixed = steady.constant + steady.flywheel if running.flywheel else steady.constant
    whole = value(terms.symbol("J", "reduced"), balance.inertia[index], "kg_m2")
    energy = value(of[DynamicKind.ENERGY], running.energy.values[index], "j")
    omega = author.value(
        terms.omega, steady.mean.number + running.speed.values[index], "rad_s", steady.fastest.step
    )
    moment = value(terms.symbol("M", "reduced"), balance.moment[index], "n_m")
    slope = value(replace(terms.symbol("J", "reduced"), upper="′"), balance.slope[index], "kg_m2")
    epsilon = value(of[DynamicKind.EPSILON], running.epsilon.values[index], "rad_s2")
    both = term(of[DynamicKind.MOMENT]) + of[DynamicKind.CONSTANT_MOMENT]
    yield Equation(
        [
            worked(whole, fixed + links),
            worked(omega, Root(2 * (initial + energy) / whole)),
            worked(epsilon, (2 * moment - omega**2 * slope) / (2 * whole)),
        ],
        [
            (moment, author.text("note_dynamics_motion.moment", both=both)),
            (slope, author.text("note_dynamics_motion.slope")),
        ],
    )
    change = relation(of[DynamicKind.SPEED], "=", omega - steady.mean)
    sheet = author.sheet_number(steady.topic, MotionFigure.name)
    yield author.paragraph("note_dynamics_motion.curve", change=change, sheet=sheet)
    highest, lowest = (
        value(Symbol("Δω", extreme), number, "rad_s")
        for extreme, number in (
            ("max", running.speed.values.max()),
            ("min", running.speed.values.min()),
        )
    )
    actual = value(
        Symbol("δ", author.say("note_dynamics.actual_index")), running.fluctuation, "one"
    )
    yield Equation([worked(actual, (highest - lowest) / steady.mean)])


def exact_solution(steady: Steady) -> Iterator[Block]:
    author, machine, of = steady.author, steady.machine, steady.terms.of
    exact = machine.exact
    yield author.heading("note_dynamics_exact.heading")
    work = author.value(of[DynamicKind.CYCLE_WORK], exact.reduced.cycle_work, "j")
    moment = author.value(of[DynamicKind.CONSTANT_MOMENT], -exact.reduced.mean_moment, "n_m")
    integral = Total("∫", term(of[DynamicKind.MOMENT]) * Name(("d", steady.terms.phi)))
    text = author.text(
        "note_dynamics_exact.way",
        integral=relation(of[DynamicKind.WORK], "=", integral),
        step=author.value("Δφ", exact.reduced.turned[1] - exact.reduced.turned[0], "deg"),
        work=work,
    )
    if machine.indicated_work is not None:
        indicated = author.value("A", machine.indicated_work, "j")
        text += [" ", *author.text("note_dynamics_exact.indicated", work=indicated)]
    first, second = gutyar_curves(steady)
    yield Paragraph(
        [*text, " ", *author.text("note_dynamics_exact.levels", first=first, second=second)]
    )
    upper, lower = (
        author.value(Symbol("Φ", index), round(level, 12), "j")
        for index, level in zip(("1max", "2min"), exact.levels(), strict=True)
    )
    flywheel = replace(steady.flywheel, number=exact.flywheel())
    yield Equation(
        [
            worked(moment, -(work / (2 * machine.analysed.loading.turns * PI))),
            worked(flywheel, (upper - lower) / (steady.delta * steady.mean**2) - steady.constant),
        ]
    )
    methods = author.table(steady.tables.methods())
    errors = author.table(steady.tables.errors(), author.text("note_dynamics_exact.errors"))
    yield author.paragraph("note_dynamics_exact.compared", methods=methods, errors=errors)
    yield from (methods, errors)
