"""Exact reactions and the balancing moment, from the equilibrium of every link at once."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from drafting.analytic.chain import Chain, ChainMotion
from drafting.analytic.loads import Applied, Loading
from drafting.analytic.rigid import Angles, Scalars, Vectors, dot
from drafting.model.forces import Contact, LoadCase, Mesh, contacts
from drafting.model.linkage import FRAME, Slider

_MOST_ENTRIES = 1_000_000


class Reaction(NamedTuple):
    """A slider's `moment` is about its point; a hinge has none."""

    force: Vectors
    moment: Scalars


@dataclass(frozen=True)
class Equilibrium:
    """All the forces in a mechanism, at some crank angles.

    `balancing_moment` is what the drive applies to the crank, by `balancing_force` if by any.
    """

    motion: ChainMotion
    applied: list[Applied]
    reactions: dict[Contact, Reaction]
    balancing_moment: Scalars
    balancing_force: Vectors


def inertia(motion: ChainMotion, link: int) -> Applied:
    """D'Alembert's force and moment: −m·a at the centre of mass, and −J·ε."""
    body = motion.linkage.links[link]
    track = motion.points[body.centre]
    return Applied(
        link, track, -body.mass * track.acceleration, -body.inertia * motion.bodies[link].epsilon
    )


def equilibrium(
    loading: Loading,
    turned: Angles,
    case: LoadCase = "all",
    balancing: str | Mesh | None = None,
    rates: Angles | None = None,
) -> Equilibrium:
    """`rates` are the crank's [ω, ε] at these angles, if not the drive's."""
    chain = loading.chain
    motion = chain.solve(loading.coordinates(turned), rates)
    applied = list(_applied(loading, turned, motion, case))
    pairs = contacts(chain.linkage)
    unknowns = _solve(motion, applied, pairs, len(turned))
    moment = unknowns[-1]
    force = _balancing_force(chain, motion, balancing, moment)
    reactions = {}
    for contact, first, second in zip(pairs, unknowns[:-1:2], unknowns[1::2], strict=True):
        if isinstance(contact.pair, Slider):
            reactions[contact] = Reaction(first * _normal(motion, contact.pair), second)
        else:
            bearing = (contact.on, contact.source) == (chain.structure.crank, FRAME)
            reactions[contact] = Reaction(first + 1j * second - bearing * force, 0 * first)
    return Equilibrium(motion, applied, reactions, moment, force)


def _applied(
    loading: Loading, turned: Angles, motion: ChainMotion, case: LoadCase
) -> Iterator[Applied]:
    if case != "inertia":
        yield from loading.process_loads(turned, motion)
    if case != "process":
        yield from loading.weights(motion)
        yield from (inertia(motion, link) for link in motion.bodies if link != FRAME)


def _solve(
    motion: ChainMotion, applied: list[Applied], pairs: list[Contact], count: int
) -> Scalars:
    """[unknown, angle]: two for each pair, and the balancing moment. Three equations for a link."""
    rows = {link: 3 * i for i, link in enumerate(link for link in motion.bodies if link != FRAME)}
    terms: list[tuple[int, int, Scalars]] = []  # column −1 holds what is known

    def act(column: int, link: int, at: Vectors, force: Vectors, moment: Scalars) -> None:
        if link != FRAME:
            arm = at - motion.bodies[link].track.position
            for i, part in enumerate((force.real, force.imag, dot(1j * arm, force) + moment)):
                terms.append((rows[link] + i, column, part + np.zeros(count)))

    for index, (on, source, point, pair) in enumerate(pairs):
        units = (
            ((_normal(motion, pair), 0), (0j, 1))
            if isinstance(pair, Slider)
            else ((1 + 0j, 0), (1j, 0))
        )
        for column, (force, moment) in enumerate(units, 2 * index):
            act(column, on, motion.points[point].position, force, moment)
            act(column, source, motion.points[point].position, -force, -moment)
    act(-2, motion.linkage.drive.link, 0j, 0j, 1)
    for link, track, force, moment in applied:
        act(-1, link, track.position, force, moment)
    return _unknowns(terms, 3 * len(rows), count)


def _unknowns(terms: list[tuple[int, int, Scalars]], size: int, count: int) -> Scalars:
    """Some angles at a time, since a matrix grows with the square of the number of links."""
    unknowns, step = np.empty((size, count)), max(1, _MOST_ENTRIES // size**2)
    for start in range(0, count, step):
        block = slice(start, start + step)
        system = np.zeros((min(step, count - start), size, size + 1))
        for row, column, values in terms:
            system[:, row, column] += values[block]
        unknowns[:, block] = np.linalg.solve(system[..., :-1], -system[..., -1:])[..., 0].T
    return unknowns


def _normal(motion: ChainMotion, slider: Slider) -> Vectors:
    return 1j * motion.bodies[slider.link].turn


def _balancing_force(
    chain: Chain, motion: ChainMotion, balancing: str | Mesh | None, moment: Scalars
) -> Vectors:
    if balancing is None:
        return 0j * moment
    if isinstance(balancing, Mesh):
        # Whichever flank drives, the teeth push the gears apart.
        tangential = moment / balancing.radius
        radial = abs(tangential) * math.tan(math.radians(balancing.pressure_angle))
        return (1j * tangential - radial) * cmath.rect(1, math.radians(balancing.angle))
    arm = motion.points[balancing].position - motion.points[chain.structure.pivot].position
    return 1j * arm * moment / abs(arm) ** 2
