"""Steady running under a constant moment that balances the cycle's work."""

from typing import NamedTuple

import numpy as np

from drafting.analytic.dynamics.reduced import Reduced
from drafting.model.bisection import bisect
from drafting.model.dynamics import Regime
from drafting.model.errors import JobError
from drafting.model.loads import Array
from drafting.model.messages import Message


class TrueMotion(NamedTuple):
    """The crank's ω and the whole reduced inertia, at the reduced model's angles."""

    speed: Array
    inertia: Array

    @property
    def fluctuation(self) -> float:
        return float(2 * np.ptp(self.speed) / (self.speed.max() + self.speed.min()))


class Steady:
    def __init__(self, reduced: Reduced, regime: Regime) -> None:
        self.reduced = reduced
        self.regime = regime
        self.energy = reduced.work - reduced.mean_moment * reduced.angles
        still = np.ptp(self.energy) <= 1e-9 * abs(reduced.work).max()
        if still and not reduced.inertia.any() and not regime.constant_inertia:
            cause = Message("nothing makes the speed vary: give the links masses, or add [[loads]]")
            raise JobError("flywheel", cause)

    def flywheel(self, method: str = "") -> float:
        """The inertia to add to the crank shaft, negative where there is more than enough."""
        upper, lower = self.levels(method)
        return (upper - lower) / self.regime.energy_per_inertia - self.regime.constant_inertia

    def levels(self, method: str = "") -> tuple[float, float]:
        """The greatest ΔT − J_II·ω²max/2, and the least ΔT − J_II·ω²min/2.

        T₀ + ΔT = (J_I + J_II)·ω²/2 must touch ω max and ω min and pass neither. Mertsalov's formula
        gives the links their energy at the mean speed instead.
        """
        regime = self.regime
        speeds = (regime.speed,) * 2 if method == "mertsalov" else (regime.fastest, regime.slowest)
        upper, lower = (self.energy - self.reduced.inertia * speed**2 / 2 for speed in speeds)
        return float(upper.max()), float(lower.min())

    def motion(self, flywheel: float) -> TrueMotion:
        """With the energy at which the extreme speeds' half-sum is the mean speed."""
        mean = self.regime.speed
        inertia = self.reduced.inertia + self.regime.constant_inertia + max(flywheel, 0)
        above_least = self.energy - self.energy.min()

        def speeds(least: float) -> Array:
            return np.asarray(np.sqrt(2 * (least + above_least) / inertia))

        def too_slow(least: float) -> bool:
            speed = speeds(least)
            return bool(speed.max() + speed.min() < 2 * mean)

        return TrueMotion(speeds(bisect(too_slow, 0, inertia.max() * mean**2)), inertia)

    def rates(self, motion: TrueMotion, turned: Array) -> Array:
        """The crank's [ω, ε], counter-clockwise, at any angles."""
        reduced = self.reduced
        inertia, slope = reduced.inertia_at(turned)
        inertia = inertia + motion.inertia[0] - reduced.inertia[0]
        twice_energy = np.interp(turned, reduced.turned, motion.inertia * motion.speed**2)
        square = twice_energy / inertia
        epsilon = (reduced.moment(turned) - reduced.mean_moment - square / 2 * slope) / inertia
        sense = reduced.linkage.drive.sense
        return np.array([sense * np.sqrt(square), sense * epsilon])

    def epsilon(self, motion: TrueMotion, turned: Array, moments: Array) -> Array:
        """J·ε + (ω²/2)·dJ/dφ = M, where `moments` are the loads' at `turned`."""
        reduced = self.reduced
        speed, inertia, slope = (
            np.interp(turned, reduced.turned, curve) for curve in (*motion, reduced.inertia_slope)
        )
        return np.asarray((moments - reduced.mean_moment - speed**2 / 2 * slope) / inertia)
