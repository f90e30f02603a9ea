"""Reactions over the whole cycle: their greatest values, and the power lost to friction."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drafting.analytic.forces import Equilibrium, equilibrium
from drafting.analytic.loads import Loading
from drafting.analytic.rigid import Angles, Scalars, Vectors
from drafting.model.forces import Contact, Forces, Friction
from drafting.model.linkage import Hinge

STEP = 0.25  # degrees


class Peak(NamedTuple):
    """The value of the greatest size, and the degrees turned from position 0 to reach it."""

    value: float
    turned: float


class Duty:
    """The forces over a whole cycle.

    With all loads on. The samples lie between the dead centres, at which loads may jump.

    `rates` gives the crank's [ω, ε] by degrees turned, where they are not those of the drive.
    """

    def __init__(
        self, loading: Loading, forces: Forces, rates: Callable[[Angles], Angles] | None = None
    ) -> None:
        self.true_motion = rates is not None
        self.loading = loading
        self.forces = forces
        self.turned = np.arange(STEP / 2, loading.period, STEP)
        if loading.chain.linkage.drive.range:  # no load jumps, and the ends may be the worst
            self.turned = np.linspace(0, loading.period, 4 * 360 + 1)
        own = rates(self.turned) if rates else None
        self.state = equilibrium(loading, self.turned, balancing=forces.balancing, rates=own)
        speeds = abs(self.state.motion.bodies[loading.chain.linkage.drive.link].omega)
        self._times = math.radians(loading.period) / len(self.turned) / speeds + 0 * self.turned
        self.time = float(self._times.sum())  # of one cycle

    def mean(self, power: Scalars) -> float:
        """Over the cycle's time."""
        return float(np.sum(power * self._times)) / self.time

    def peak(self, values: Scalars) -> Peak:
        index = int(abs(values).argmax())
        return Peak(float(values[index]), float(self.turned[index]))

    def on_crank_pins(self) -> dict[Contact, Vectors]:
        """Each rod's force on the crank as radial + i·tangential: inward, and the way it turns."""
        chain, points = self.loading.chain, self.state.motion.points
        crank, pivot = chain.structure.crank, chain.structure.pivot
        parts = {}
        for contact, (force, _) in self.state.reactions.items():
            at_pin = isinstance(contact.pair, Hinge) and crank in contact.pair.links
            if at_pin and chain.linkage.length(crank, pivot, contact.point):
                arm = points[contact.point].position - points[pivot].position
                local = (force if contact.on == crank else -force) * abs(arm) / arm
                parts[contact] = -local.real + 1j * chain.linkage.drive.sense * local.imag
        return parts

    @cached_property
    def mean_losses(self) -> dict[Contact, float]:
        """In watts; empty where the job gives no friction."""
        friction = self.forces.friction
        lost = losses(self.state, friction) if friction else {}
        return {contact: self.mean(power) for contact, power in lost.items()}

    @cached_property
    def efficiency(self) -> float | None:
        """Over the cycle; None where the loads do no work in it."""
        motion = self.state.motion
        powers = [load.power(motion) for load in self.loading.process_loads(self.turned, motion)]
        given = self.mean(sum(powers))
        if abs(given) <= 1e-6 * sum(self.mean(abs(power)) for power in powers):
            return None
        lost = sum(self.mean_losses.values())
        # An engine's loads drive it; a working machine's loads are its useful work.
        return max(0.0, 1 - lost / given) if given > 0 else -given / (lost - given)


def losses(state: Equilibrium, friction: Friction) -> dict[Contact, Scalars]:
    """The first approximation, from the reactions without friction: f·R·r·ω and f·N·v."""
    motion = state.motion
    lost = {}
    for contact, (force, moment) in state.reactions.items():
        on, source = motion.bodies[contact.on], motion.bodies[contact.source]
        if isinstance(contact.pair, Hinge):
            rubbing = abs(on.omega - source.omega) * friction.diameters[contact.point] / 2
            lost[contact] = friction.pins * abs(force) * rubbing
            continue
        track = motion.points[contact.point]
        sliding = abs(track.velocity - source.under(track.position).velocity)
        # A block that the moment cocks bears on its two ends.
        cocked = 2 * abs(moment) / friction.block_length if friction.block_length else 0
        lost[contact] = friction.sliders * np.maximum(abs(force), cocked) * sliding
    return lost
