"""The inertia that the flywheel needs, by the job's method."""

import cmath
import math
from collections.abc import Iterator

from drafting.model.dynamics import DynamicKind
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.chapter.steady import Steady
from kulman.topics.flywheel.diagrams import InertiaFigure
from kulman.topics.flywheel.wittenbauer import WittenbauerFigure
from sheets.formula import (
    Relation,
    call,
    name,
    relation,
    term,
    worked,
)
from sheets.note.document import Block, Equation, Picture


def inertia_needed(steady: Steady) -> Iterator[Block]:
    author, method = steady.author, steady.machine.dynamics.method
    yield author.heading(f"note_dynamics_method.{method}_heading")
    yield author.paragraph("note_dynamics_method.speeds")
    yield Equation(
        [
            worked(steady.fastest, steady.mean * (1 + steady.delta / 2)),
            worked(steady.slowest, steady.mean * (1 - steady.delta / 2)),
        ]
    )
    picture = _picture(steady, method)
    yield author.paragraph(f"note_dynamics_method.{method}", figure=picture, mu=steady.mu_energy)
    yield _construction(steady, method)
    yield picture

    text = author.text(f"note_dynamics_method.{method}_cut", cut=steady.cut)
    if steady.shift:
        text = author.text("note_dynamics_method.shifted_cut", cut=steady.cut, shift=steady.shift)
    whole = steady.whole_inertia()
    yield author.paragraph(
        "note_dynamics_method.needed", cut=text, whole=whole.result, wheel=steady.flywheel
    )
    yield Equation([whole.worked(), steady.added_inertia().worked()])
    if not steady.work.flywheel:
        yield author.paragraph("note_dynamics_method.none")


def gutyar_curves(steady: Steady) -> list[Relation]:
    energy, inertia = (term(steady.terms.of[k]) for k in (DynamicKind.ENERGY, DynamicKind.INERTIA))
    return [
        relation(name("Φ", index), "=", energy - inertia * speed**2 / 2)
        for index, speed in (("1", steady.fastest), ("2", steady.slowest))
    ]


def _construction(steady: Steady, method: str) -> Equation:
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
    tangents = ("max", steady.fastest, solution.upper), ("min", steady.slowest, solution.lower)
    return Equation(
        [
            worked(
                author.value(Symbol("ψ", index), math.degrees(cmath.phase(line.direction)), "deg"),
                call("arctan", steady.slope(speed)),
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
