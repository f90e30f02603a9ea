"""All the plans of a job, at given scale coefficients."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from drafting.graphic.accelerations import AccelerationPlan
from drafting.graphic.board import Board
from drafting.graphic.notation import Notation
from drafting.graphic.positions import Mechanism, Scheme
from drafting.graphic.record import Reading
from drafting.graphic.vector_plan import PlanStyle
from drafting.graphic.velocities import VelocityPlan
from drafting.model.cycle import Cycle
from drafting.model.job import Kinematics


class PlanScales(NamedTuple):
    """m, m/s and m/s² to the millimetre, and by position those of plans that have their own."""

    length: float
    velocity: float
    acceleration: float
    own_velocity: Mapping[str, float] = {}
    own_acceleration: Mapping[str, float] = {}


class PlanSet:
    """The plans of positions, velocities and accelerations, each under its position's name."""

    def __init__(
        self,
        mechanism: Mechanism,
        cycle: Cycle,
        options: Kinematics,
        scales: PlanScales,
        ruler: float,
    ) -> None:
        self.cycle = cycle
        self.scales = scales
        self.notation = Notation(mechanism.linkage)
        self.schemes = {
            name: Scheme(
                _driven(mechanism, cycle.rates.get(name)), coordinate, Board(scales.length, ruler)
            )
            for name, coordinate in cycle.drawn
        }
        # A plan with its own coefficient cannot share a pole with the others.
        named = (*cycle.studied, *cycle.planned) if options.one_pole else ()
        sharing = [name for name, _ in named if name not in scales.own_velocity]
        plan_styles = dict.fromkeys(sharing, PlanStyle.FAINT) | dict.fromkeys(
            sharing[:1], PlanStyle.LEADING
        )
        self.velocities = {
            name: VelocityPlan(
                self.schemes[name],
                name,
                Board(scales.own_velocity.get(name, scales.velocity), ruler),
                self.notation,
                plan_styles.get(name, PlanStyle.ALONE),
            )
            for name, _ in cycle.planned
        }
        accelerated = cycle.planned if options.all_accelerations else cycle.studied
        self.accelerations = {
            name: AccelerationPlan(
                self.velocities[name],
                Board(scales.own_acceleration.get(name, scales.acceleration), ruler),
            )
            for name, _ in accelerated
        }

    def readings(self) -> Iterator[Reading]:
        for name, velocities in self.velocities.items():
            yield from velocities.readings.values()
            if name in self.accelerations:
                yield from self.accelerations[name].readings.values()


def _driven(mechanism: Mechanism, rates: tuple[float, float] | None) -> Mechanism:
    """The same mechanism with another ω and ε of its crank."""
    if rates is None:
        return mechanism
    drive = replace(mechanism.linkage.drive, speed=rates[0], acceleration=rates[1])
    return mechanism._replace(linkage=replace(mechanism.linkage, drive=drive))
