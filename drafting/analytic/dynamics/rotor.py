"""Run-up and run-down of a rotor train, in closed form: J·dω/dt = M."""

import math
from typing import NamedTuple

from drafting.model.dynamics import Rotor, RunDown, RunUp


class Rise(NamedTuple):
    final_speed: float
    time_constant: float

    def speed(self, time: float) -> float:
        return -self.final_speed * math.expm1(-time / self.time_constant)

    def time_to(self, share: float) -> float:
        """Until the speed is that share of the final one."""
        return -self.time_constant * math.log1p(-share)


class Stop(NamedTuple):
    """A rotor's run-down under a constant brake.

    `moments` are what a brake on each of the shafts would need.
    """

    time: float
    moments: tuple[float, ...]
    initial_speed: float

    @property
    def turns(self) -> float:
        return self.initial_speed * self.time / 2 / math.tau

    def speed(self, time: float) -> float:
        return self.initial_speed * max(0.0, 1 - time / self.time)


def run_up(rotor: Rotor, motor: RunUp) -> Rise:
    final = motor.idle_speed * (1 - rotor.resistance / motor.moment)
    return Rise(final, rotor.inertia * motor.idle_speed / motor.moment)


def run_down(rotor: Rotor, brake: RunDown) -> Stop:
    momentum = rotor.inertia * brake.speed
    reduced = (brake.moment or 0) * rotor.shafts[brake.shaft].rate
    if brake.time:
        reduced = momentum / brake.time - rotor.resistance
    time = momentum / (reduced + rotor.resistance)
    moments = tuple(reduced / shaft.rate for shaft in rotor.shafts)
    return Stop(time, moments, brake.speed)
