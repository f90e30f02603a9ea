"""The exact forces, as results.json and the terminal give them."""

from collections.abc import Iterator, Sequence
from typing import Any

from drafting.analytic.cycle import normal_angle
from drafting.analytic.duty import Duty, losses
from drafting.analytic.rigid import Scalars, Vectors
from drafting.model.forces import Contact
from drafting.model.messages import Message
from kulman.topics.forces.work import ForceWork


def results(works: Sequence[ForceWork], duty: Duty) -> dict[str, Any]:
    return {"forces": [_at_position(work) for work in works], "forces_cycle": _over_cycle(duty)}


def answers(works: Sequence[ForceWork], duty: Duty) -> Iterator[Message]:
    for work in works:
        exact = round(float(work.study.exact.balancing_moment[0]), 9) + 0.0
        polygons, lever = work.drawn.crank.moment.reading.value, work.drawn.lever.moment.value
        yield Message(
            "Balancing moment at {crank_angle:g}°: {exact:.5g} N·m (polygons {polygons:.4g}, "
            "lever {lever:.4g})",
            crank_angle=work.study.position.coordinate,
            exact=exact,
            polygons=polygons,
            lever=lever,
        )
    if duty.mean_losses:
        friction = Message("Friction takes {power:.4g} W", power=sum(duty.mean_losses.values()))
        if duty.efficiency is not None:
            friction = Message(
                "{friction}; efficiency {efficiency:.3f}",
                friction=friction,
                efficiency=duty.efficiency,
            )
        yield friction


def _named(contact: Contact) -> dict[str, Any]:
    return {"on": contact.on, "from": contact.source, "point": contact.point}


def _xy(vectors: Vectors) -> list[float]:
    return [float(vectors[0].real) + 0.0, float(vectors[0].imag) + 0.0]


def _at_position(work: ForceWork) -> dict[str, Any]:
    study, exact = work.study, work.study.exact
    lost = losses(exact, study.forces.friction) if study.forces.friction else {}
    reactions = [
        {**_named(contact), "force": _xy(force), "moment": float(moment[0]) + 0.0}
        | ({"friction_power": float(lost[contact][0])} if lost else {})
        for contact, (force, moment) in exact.reactions.items()
    ]
    return {
        "position": study.position.name,
        "crank_angle": normal_angle(study.position.coordinate),
        "case": study.case,
        "balancing_moment": float(exact.balancing_moment[0]) + 0.0,
        "balancing_force": _xy(exact.balancing_force) if study.forces.balancing else None,
        "polygons_against_lever_percent": work.disagreement,
        "reactions": reactions,
    }


def _over_cycle(duty: Duty) -> dict[str, Any]:
    def greatest(values: Scalars) -> dict[str, float]:
        value, turned = duty.peak(values)
        return {"greatest": value, "turned": turned}

    lost, moment = duty.mean_losses, duty.state.balancing_moment
    return {
        "balancing_moment": {**greatest(moment), "mean": float(moment.mean())},
        "reactions": [
            _named(contact)
            | greatest(abs(force))
            | ({"friction_power": lost[contact]} if lost else {})
            for contact, (force, _) in duty.state.reactions.items()
        ],
        "friction_power": sum(lost.values()) if lost else None,
        "efficiency": duty.efficiency if lost else None,
    }
