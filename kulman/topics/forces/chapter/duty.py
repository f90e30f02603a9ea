"""The greatest forces of the cycle, the power that friction takes, and the efficiency."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from drafting.analytic.duty import Duty, losses
from drafting.model.forces import Contact, Friction
from drafting.model.linkage import Hinge, Slider
from drafting.notation.linkage import point_symbol
from drafting.paper.lettering import Symbol
from kulman.topics.forces.chapter.position import Position
from kulman.topics.forces.cycle import greatest_table
from kulman.topics.forces.work import force_symbols
from sheets.formula import Expression, Value, call, stated, worked
from sheets.note.author import Author
from sheets.note.document import Block, Equation, Paragraph, Text
from sheets.topic import DrawnTopic

_NOISE = 1e-9


def over_the_cycle(at: Position, topic: DrawnTopic[Duty]) -> Iterator[Block]:
    author = at.author
    duty = topic.work
    friction = duty.forces.friction
    yield author.heading(f"note_forces_duty.{'with_friction' if friction else 'heading'}")
    table = author.table(greatest_table(duty, author.style))
    table = replace(table, notes=table.notes[:1])  # the others are worked out below
    step = author.value("Δφ", duty.turned[1] - duty.turned[0], "deg")
    text = author.text("note_forces_duty.way", step=step, table=table)
    if topic.sheets:
        text += [" ", *author.text("note_forces_duty.curves", sheet=author.sheet_number(topic))]
    if duty.efficiency is not None:
        key = "given" if _load_power(duty) > 0 else "useful"
        text += [" ", *author.text(f"note_forces_duty.{key}", power=_power(author, duty))]
    yield Paragraph(text)
    yield table
    if friction:
        yield from _friction(at, friction)
        yield from _efficiency(author, duty)


def cycle_findings(author: Author, duty: Duty) -> Iterator[Text]:
    sizes = {c: duty.peak(abs(force)).value for c, (force, _) in duty.state.reactions.items()}
    on, source, point, _ = heaviest = max(sizes, key=sizes.__getitem__)
    reaction = author.value(
        force_symbols(author.language).reaction(on, source), _one(sizes[heaviest]), "n"
    )
    yield author.text("note_forces_duty.heaviest", reaction=reaction, point=point_symbol(point))
    if duty.mean_losses and duty.efficiency is not None:
        values = {"lost": _lost(author, duty), "efficiency": _eta(author, duty.efficiency)}
        yield author.text("note_forces_duty.finding", **values)


def _friction(at: Position, friction: Friction) -> Iterator[Block]:
    """In the hinge and in the slider that lose the most at this position."""
    author = at.author
    lost = {c: _one(power) for c, power in losses(at.work.study.exact, friction).items()}
    lines, meanings = [], []
    for kind, formula_of in ((Hinge, _in_hinge), (Slider, _in_slider)):
        if contacts := [contact for contact in lost if isinstance(contact.pair, kind)]:
            contact = max(contacts, key=lost.__getitem__)
            formula, explained = formula_of(at, contact, friction)
            symbol = at.symbols.reaction(contact.on, contact.source, letter="N")
            lines.append(worked(author.value(symbol, lost[contact], "w"), formula))
            meanings += [(v, author.text(f"note_forces_duty.{k}")) for k, v in explained.items()]
    yield author.paragraph("note_forces_duty.friction", position=at.name)
    yield Equation(lines, meanings)


def _in_hinge(
    at: Position, contact: Contact, friction: Friction
) -> tuple[Expression, dict[str, Value]]:
    author, bodies = at.author, at.work.study.exact.motion.bodies
    f = author.given(_indexed(author, "f", "pin"), friction.pins)
    diameter = author.given(Symbol("d", contact.point), friction.diameters[contact.point], "m")
    turning = _one(abs(bodies[contact.on].omega - bodies[contact.source].omega))
    omega = author.value(
        at.symbols.reaction(contact.on, contact.source, letter="ω"), turning, "rad_s"
    )
    formula = f * _reaction(at, contact) * omega * (diameter / 2)
    return formula, {"pins": f, "turning": omega, "diameter": diameter}


def _in_slider(
    at: Position, contact: Contact, friction: Friction
) -> tuple[Expression, dict[str, Value]]:
    author, exact, (on, source, point, _) = at.author, at.work.study.exact, contact
    f = author.given(_indexed(author, "f", "slider"), friction.sliders)
    track = exact.motion.points[point]
    sliding = abs(track.velocity - exact.motion.bodies[source].under(track.position).velocity)
    speed = author.value(at.symbols.reaction(on, source, letter="v"), _one(sliding), "m_s")
    pressing: Expression = _reaction(at, contact)
    explained = {"sliders": f, "sliding": speed}
    if friction.block_length and (cocking := _one(exact.reactions[contact].moment)):
        moment = author.value(at.symbols.reaction(on, source, letter="M"), cocking, "n_m")
        length = explained["block"] = author.given("l", friction.block_length, "m")
        pressing = call("max", pressing, 2 * abs(moment) / length)
    return f * pressing * speed, explained


def _efficiency(author: Author, duty: Duty) -> Iterator[Block]:
    lost, power = _lost(author, duty), _power(author, duty)
    if not duty.efficiency:
        key = "no_work" if duty.efficiency is None else "all_lost"
        yield author.paragraph(f"note_forces_duty.{key}", lost=lost)
        return
    formula = 1 - lost / power if _load_power(duty) > 0 else power / (power + lost)
    yield author.paragraph("note_forces_duty.efficiency", lost=stated(lost))
    yield Equation([worked(_eta(author, duty.efficiency), formula)])


def _load_power(duty: Duty) -> float:
    """The mean of the job's loads: positive in an engine."""
    motion = duty.state.motion
    loads = duty.loading.process_loads(duty.turned, motion)
    return sum(float(np.mean(load.power(motion))) for load in loads)


def _power(author: Author, duty: Duty) -> Value:
    return author.value(_indexed(author, "N", "loads"), abs(_load_power(duty)), "w")


def _lost(author: Author, duty: Duty) -> Value:
    lost = _one(sum(duty.mean_losses.values()))
    return author.value(_indexed(author, "N", "friction"), lost, "w")


def _eta(author: Author, efficiency: float) -> Value:
    return author.value("η", efficiency, step=0.001)


def _reaction(at: Position, contact: Contact) -> Value:
    size = _one(abs(at.work.study.exact.reactions[contact].force))
    return at.author.value(at.symbols.reaction(contact.on, contact.source), size, "n")


def _indexed(author: Author, letter: str, index: str) -> Symbol:
    return Symbol(letter, author.say(f"note_forces_indices.{index}"))


def _one(values: ArrayLike) -> float:
    """The solver's value for the one position, without its rounding noise."""
    value = float(np.ravel(values)[0])
    return value if abs(value) > _NOISE else 0.0
