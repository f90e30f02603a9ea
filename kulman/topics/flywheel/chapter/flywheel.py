"""The inertia that the flywheel needs, by the job's method."""

import cmath
import math
from collections.abc import Iterator

from drafting.graphic.record import signed
from drafting.model.dynamics import DynamicKind
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.chapter.steady import Steady
from kulman.topics.flywheel.diagrams import InertiaFigure
from kulman.topics.flywheel.terms import WHOLE_INERTIA
from kulman.topics.flywheel.wittenbauer import WittenbauerFigure
from sheets.note.document import Block, Equation, Picture
from sheets.note.formula import (
    Relation,
    Value,
    call,
    name,
    relation,
    term,
    worked,
)


def inertia_needed(steady: Steady) -> Iterator[Block]:
    author, solution, method = (
        steady.author,
        steady.running.solution,
        steady.machine.dynamics.method,
    )
    yield author.heading(f"note_dynamics_method.{method}_heading")
    yield author.paragraph("note_dynamics_method.speeds")
    yield Equation(
        [
            worked(steady.fastest, steady.mean * (1 + steady.delta / 2)),
            worked(steady.slowest, steady.mean * (1 - steady.delta / 2)),
        ]
    )
    picture = _picture(steady, method)
    mu = author.coefficient("T", solution.cut.per_mm, "j")
    yield author.paragraph(f"note_dynamics_method.{method}", figure=picture, mu=mu)
    yield _construction(steady, method, mu)
    yield picture

    cut = author.segment("ab", signed(solution.cut) / solution.cut.per_mm)
    formula = cut * mu / (steady.delta * steady.mean**2)
    text = author.text(f"note_dynamics_method.{method}_cut", cut=cut)
    if solution.shift:
        shift = author.value(Symbol("J", "ab"), solution.shift, "kg_m2")
        text = author.text("note_dynamics_method.shifted_cut", cut=cut, shift=shift)
        formula -= shift
    needed = steady.flywheel.number + steady.constant.number
    whole = author.value(WHOLE_INERTIA, needed, "kg_m2", steady.flywheel.step)
    yield author.paragraph(
        "note_dynamics_method.needed", cut=text, whole=whole, wheel=steady.flywheel
    )
    yield Equation([worked(whole, formula), worked(steady.flywheel, whole - steady.constant)])
    if not steady.work.flywheel:
        yield author.paragraph("note_dynamics_method.none")


def gutyar_curves(steady: Steady) -> list[Relation]:
    energy, inertia = (term(steady.terms.of[k]) for k in (DynamicKind.ENERGY, DynamicKind.INERTIA))
    return [
        relation(name("Φ", index), "=", energy - inertia * speed**2 / 2)
        for index, speed in (("1", steady.fastest), ("2", steady.slowest))
    ]


def _construction(steady: Steady, method: str, mu_energy: Value) -> Equation:
    author, of, solution = steady.author, steady.terms.of, steady.running.solution
    if method == "gutyar":
        return Equation(gutyar_curves(steady))
    if method == "mertsalov":
        initial = name("J", "II,0")
        links = (term(of[DynamicKind.INERTIA]) - initial) * steady.mean**2 / 2
        return Equation(
            [relation(name("ΔT", "I"), "=", term(of[DynamicKind.ENERGY]) - links)],
            [(initial, author.text("note_dynamics_method.initial"))],
        )
    mu_inertia = author.coefficient("J", steady.running.scales.inertia, "kg_m2")
    tangents = ("max", steady.fastest, solution.upper), ("min", steady.slowest, solution.lower)
    return Equation(
        [
            worked(
                author.value(Symbol("ψ", index), math.degrees(cmath.phase(line.direction)), "deg"),
                call("arctan", mu_inertia * speed**2 / (2 * mu_energy)),
            )
            for index, speed, line in tangents
        ]
    )


def _picture(steady: Steady, method: str) -> Picture:
    author, work = steady.author, steady.work
    kind, diagram = (WittenbauerFigure, 4) if method == "wittenbauer" else (InertiaFigure, 1)
    figure = kind(steady.machine, author.style)
    return author.sketch(
        author.text(f"dynamics.{method}"),
        figure.apart(work, work.scales, diagram),
        author.sheet_number(steady.topic, figure.name),
    )
