"""The analytic way: the equilibrium of every link at once, and the balance of powers."""

from collections.abc import Iterator

import numpy as np

from drafting.model.linkage import FRAME
from drafting.paper.lettering import Symbol
from kulman.topics.forces.chapter.position import Position
from kulman.topics.forces.work import force_symbols
from sheets.formula import Expression, Total, name, relation, total, worked
from sheets.note.author import Author
from sheets.note.document import Block, Equation, Table

_NOISE = 1e-9  # of the greatest power


def equilibrium(at: Position, checks: Table) -> Iterator[Block]:
    author, exact = at.author, at.work.study.exact
    yield author.heading("note_forces_exact.heading")
    reaction = reactions_letter(author)
    yield author.paragraph("note_forces_exact.way", reaction=reaction)
    yield _equations(reaction)
    links = sum(link != FRAME for link in at.linkage.links)
    moment = at.exact_moment
    yield author.paragraph(
        "note_forces_exact.system",
        equations=3 * links,
        unknowns=2 * len(exact.reactions),
        moment=moment,
    )

    powers: dict[int, float] = {}
    for load in exact.applied:
        powers[load.link] = powers.get(load.link, 0) + np.ravel(load.power(exact.motion))[0]
    least = _NOISE * max(map(abs, powers.values()), default=0) + _NOISE**2
    terms: list[Expression] = [
        author.value(Symbol("N", str(link)), power, "w")
        for link, power in sorted(powers.items())
        if abs(power) > least
    ]
    crank = at.linkage.drive.link
    speed = np.ravel(exact.motion.bodies[crank].omega)[0]
    omega = author.value(Symbol("ω", str(crank)), speed, "rad_s")
    meaning = name("N", "i"), author.text("note_forces_exact.power")
    yield Equation([worked(moment, -(total(terms) / omega))], [meaning] if terms else [])
    yield author.paragraph("note_forces_exact.compared", table=checks)
    yield checks


def reactions_letter(author: Author) -> Symbol:
    """For reactions at large. An F has indices, which tell it from the known forces."""
    symbol = force_symbols(author.language).reaction("i", "j")
    return symbol if symbol.base == "F" else Symbol(symbol.base)


def _equations(reaction: Symbol) -> Equation:
    """Of one link, with the moments about the origin."""

    def both(axis: str) -> Expression:
        return Total("Σ", name(reaction.base, reaction.lower + axis)) + Total("Σ", name("F", axis))

    def moment_of(force: str, index: str = "") -> Expression:
        return Total(
            "Σ", name("x") * name(force, f"{index}y") - name("y") * name(force, f"{index}x")
        )

    moments = moment_of(reaction.base, reaction.lower) + moment_of("F") + Total("Σ", name("M"))
    return Equation(
        [relation(both("x"), "=", 0, ";", both("y"), "=", 0), relation(moments, "=", 0)]
    )
