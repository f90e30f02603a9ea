"""The reduced moment and the reduced inertia at one position, and the integration of the work."""

import cmath
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from drafting.graphic.dynamics.plans import Power
from drafting.graphic.record import Reading
from drafting.model.dynamics import DynamicKind
from drafting.model.loads import Gas
from drafting.model.quantity import Kind
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.chapter.steady import Steady
from kulman.topics.flywheel.diagrams import EnergyFigure
from kulman.topics.forces.chapter.gas import gas_forces
from sheets.formula import (
    PI,
    Expression,
    Total,
    Value,
    call,
    name,
    relation,
    stated,
    term,
    total,
    worked,
)
from sheets.note.document import Block, Equation

_NOISE = 1e-9  # of the greatest power


def reduced_moment(steady: Steady) -> Iterator[Block]:
    author, machine = steady.author, steady.machine
    symbol = steady.terms.of[DynamicKind.MOMENT]
    yield author.heading("note_dynamics_reduced.moment")
    mu = author.coefficient("v", machine.plans.scale, "m_s")
    f, v, alpha, m, omega = map(name, "FvαMω")
    yield author.paragraph("note_dynamics_reduced.equal_power")
    general = (Total("Σ", f * v * call("cos", alpha)) + Total("Σ", m * omega)) / steady.mean
    yield Equation([relation(symbol, "=", general)])
    yield author.paragraph(
        "note_dynamics_reduced.plans", count=machine.model.count, mu=mu, position=steady.position
    )
    powers = list(machine.reduction.powers(machine.plans, steady.turned))
    least = _NOISE * max((abs(power.value) for power in powers), default=0)
    working = [power for power in powers if abs(power.value) > least]
    moment = machine.reduction.moment(machine.plans, steady.turned)
    result = author.value(symbol, round(moment, 12), "n_m")
    pairs = list(zip(_sizes(steady, working), working, strict=True))
    yield from gas_forces(
        author, [(size, p.load, p.share) for size, p in pairs if isinstance(p.load, Gas)]
    )
    products = [_product(steady, number, *pair) for number, pair in enumerate(pairs, 1)]
    yield author.paragraph("note_dynamics_reduced.hence")
    yield Equation([worked(result, total(products) / steady.mean) if pairs else stated(result)])


def _sizes(steady: Steady, powers: list[Power]) -> Iterator[Value]:
    """Of each weight, force and moment. Primes tell the loads of one link apart."""
    seen = Counter[tuple[str, int]]()
    for load, acting, share, _ in powers:
        letter = "G" if load is None else "F" if acting.spot else "M"
        symbol = Symbol(letter, str(acting.link), "′" * seen[letter, acting.link])
        seen[letter, acting.link] += 1
        if acting.spot:
            yield steady.author.value(symbol, abs(share * acting.force), "n")
        else:
            yield steady.author.value(symbol, share * acting.moment, "n_m")


def _product(steady: Steady, number: int, size: Value, power: Power) -> Expression:
    """F·v·cos α or M·ω"""
    product = size * _rate(steady, power.rate)
    if power.acting.spot is None:
        return product
    between = abs(cmath.phase(power.share * power.acting.force / power.rate.direction))
    angle = steady.author.value(Symbol("α", str(number)), math.degrees(between), "deg")
    return product * call("cos", angle)


def _rate(steady: Steady, reading: Reading) -> Value:
    symbol = steady.machine.plans.notation.symbol(reading.tag.quantity)
    return steady.author.reading(symbol, reading)


def reduced_inertia(steady: Steady) -> Iterator[Block]:
    author, machine, terms = steady.author, steady.machine, steady.terms
    yield author.heading("note_dynamics_reduced.inertia")
    yield author.paragraph("note_dynamics_reduced.constant")
    yield _constant_inertia(steady)
    symbol, lines = terms.of[DynamicKind.INERTIA], []
    parts: list[Value] = []
    for link in machine.model.parts:
        energies = [
            author.given(Symbol("J" if rate.tag.quantity.kind is Kind.OMEGA else "m", str(link)), m)
            * _rate(steady, rate) ** 2
            for m, rate in machine.reduction.masses(machine.plans, steady.turned, link)
        ]
        inertia = machine.reduction.inertia(machine.plans, steady.turned, link)
        if energies:
            parts.append(
                author.value(terms.symbol("J", "reduced", link), round(inertia, 15), "kg_m2")
            )
            lines.append(worked(parts[-1], total(energies) / steady.mean**2))
    if not parts:
        yield author.paragraph("note_dynamics_reduced.massless", inertia=symbol)
        return
    whole = author.value(symbol, sum(part.number for part in parts), "kg_m2")
    lines.append(worked(whole, total(parts)))
    yield author.paragraph(
        "note_dynamics_reduced.variable", inertia=symbol, position=steady.position
    )
    yield Equation(lines)


def _constant_inertia(steady: Steady) -> Equation:
    author, analysed = steady.author, steady.machine.analysed
    number = analysed.linkage.drive.link
    crank, index = analysed.linkage.links[number], str(number)
    own = author.given(Symbol("J", index), crank.inertia)
    parts: list[Expression] = [own]
    meanings: list[tuple[Expression, str]] = [(own, "crank")]
    pivot = analysed.chain.structure.pivot
    if crank.mass and (length := analysed.linkage.length(number, pivot, crank.centre)):
        arm = author.given(Symbol("l", pivot + crank.centre), length)
        parts.append(author.given(Symbol("m", index), crank.mass) * arm**2)
        meanings.append((arm, "arm"))
    letter = author.say("note_dynamics.shaft_index")
    for n, shaft in enumerate(steady.machine.dynamics.shafts, 1):
        inertia = author.given(Symbol("J", f"{letter}{n}"), sum(shaft.inertias))
        parts.append(inertia * author.given(Symbol("u", f"{letter}{n}"), shaft.rate) ** 2)
    if steady.machine.dynamics.shafts:
        meanings += [(name("J", letter), "shaft"), (name("u", letter), "shaft_ratio")]
    return Equation(
        [worked(steady.constant, total(parts))],
        [(symbol, author.text(f"note_dynamics_reduced.{key}")) for symbol, key in meanings],
    )


def works(steady: Steady) -> Iterator[Block]:
    author, running, terms, of = steady.author, steady.running, steady.terms, steady.terms.of
    scales = running.works.scales
    mu_phi = author.coefficient("φ", scales.phi, "rad")
    mu_moment = author.coefficient("M", scales.moment, "n_m")
    mu_work = author.coefficient("A", scales.work, "j")
    length = author.segment("L", running.works.work.length)
    distance = author.value("H", scales.pole_distance, "mm", 0.1)
    sketch = EnergyFigure(steady.machine, author.style).apart(steady.work, steady.work.scales, 0, 1)
    picture = author.sketch(author.text("note_dynamics_works.figure"), sketch, steady.sheet)
    yield author.heading("note_dynamics_works.heading")
    yield author.paragraph(
        "note_dynamics_works.integration",
        mu=mu_moment,
        length=length,
        distance=distance,
        figure=picture,
    )
    cycle = 2 * steady.machine.analysed.loading.turns * PI
    yield Equation(
        [
            worked(replace(mu_phi, digits=3), cycle / length),
            worked(mu_work, mu_moment * mu_phi * distance),
        ]
    )
    yield picture

    constant = of[DynamicKind.CONSTANT_MOMENT]
    kind = "engine" if steady.machine.engine else "working"
    yield author.paragraph(f"note_dynamics_works.{kind}", moment=constant)
    yield Equation(
        [
            author.ordinate(of[DynamicKind.CYCLE_WORK], "y", running.cycle_work, mu_work),
            author.ordinate(constant, "y", running.constant_moment, mu_moment),
        ],
        [(name("y"), author.text("note_dynamics_works.ordinate"))],
    )
    energy = of[DynamicKind.ENERGY]
    mu_energy = author.coefficient("T", running.scales.energy, "j")
    table = author.table(steady.tables.by_position(), notes=False)
    yield author.paragraph(
        "note_dynamics_works.energy",
        surplus=relation(energy, "=", term(of[DynamicKind.WORK]) + terms.constant_work),
        mu=mu_energy,
        inertia=of[DynamicKind.INERTIA],
        mu_inertia=author.coefficient("J", running.scales.inertia, "kg_m2"),
        table=table,
    )
    yield table
