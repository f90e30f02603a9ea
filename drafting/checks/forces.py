"""The exact value of each reading of a force analysis."""

from collections.abc import Iterator

import numpy as np

from drafting.analytic.forces import Equilibrium, inertia
from drafting.analytic.rigid import Vectors
from drafting.checks.check import Check
from drafting.graphic.forces.actions import Moment
from drafting.graphic.forces.analysis import Kinetostatics
from drafting.graphic.forces.bodies import FoundReaction
from drafting.graphic.record import Reading
from drafting.model.forces import ForceKind, contact
from drafting.model.linkage import Slider, mate
from drafting.paper.geometry import dot, unit
from drafting.paper.lettering import Symbol


def check_forces(
    drawn: Kinetostatics, exact: Equilibrium, tolerance: float
) -> Iterator[tuple[Symbol, Check]]:
    """`exact` is for the one position. What is given rather than read has nothing to check."""

    def check(reading: Reading, value: Vectors) -> Check:
        found = _one(value)
        if reading.tag.quantity.unit == "n_m":
            return Check(reading, found.real, tolerance)
        return Check.of_vector(reading, found, tolerance)

    for action in drawn.applied:
        if action.reading.per_mm:
            _, _, force, moment = inertia(exact.motion, action.link)
            yield (
                action.symbol,
                check(action.reading, moment if isinstance(action, Moment) else force),
            )
    for body in drawn.bodies:
        for found in body.found:
            yield found.symbol, check(found.reading, _reaction(found, drawn, exact))
    if force := drawn.crank.force:
        yield force.symbol, check(force.reading, exact.balancing_force)
    for reading in (drawn.crank.moment.reading, drawn.lever.moment):
        yield drawn.crank.moment.symbol, check(reading, exact.balancing_moment)


def _one(value: Vectors) -> complex:
    return complex(np.ravel(value)[0])


def _reaction(found: FoundReaction, drawn: Kinetostatics, exact: Equilibrium) -> complex:
    kind, pair = found.reading.tag.quantity.kind, found.pair
    if isinstance(pair, Slider):
        force, moment = exact.reactions[contact(pair)]
        return _one(moment if kind is ForceKind.SLIDER_MOMENT else force) * (
            1 if found.link == pair.link else -1
        )
    force = _through_hinge(pair.point, found.link, drawn, exact)
    if found.towards is None:
        return force
    points = exact.motion.points
    if isinstance(found.towards, Slider):
        line = 1j * _one(exact.motion.bodies[found.towards.link].turn)
    else:
        line = unit(_one(points[found.towards].position - points[pair.point].position))
    line *= 1j if kind is ForceKind.TANGENTIAL else 1
    return line * dot(line, force)


def _through_hinge(point: str, link: int, drawn: Kinetostatics, exact: Equilibrium) -> complex:
    """At a compound hinge a link also passes on the forces of the later links that hang on it."""
    from_pin = sum(
        _one(force) * ((link == on) - (link == source))
        for (on, source, at, pair), (force, _) in exact.reactions.items()
        if at == point and not isinstance(pair, Slider)
    )
    hanging = {
        other.link
        for body in drawn.bodies
        for other in body.found
        if not isinstance(other.pair, Slider)
        and other.pair.point == point
        and mate(other.pair, other.link) == link
    }
    return complex(from_pin + sum(_through_hinge(point, later, drawn, exact) for later in hanging))
