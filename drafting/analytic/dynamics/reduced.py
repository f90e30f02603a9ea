"""The machine reduced to its crank: one moment and one inertia as functions of the angle.

Moments are positive where they drive, and `turned` is in degrees from position 0.
"""

from collections.abc import Iterable

import numpy as np

from drafting.analytic.chain import ChainMotion
from drafting.analytic.cycle import sliding_coordinate
from drafting.analytic.loads import Applied, Loading
from drafting.analytic.rigid import Angles, dot
from drafting.model.linkage import FRAME
from drafting.model.loads import Array, Gas, cylinder

STEPS = 3600  # in a turn


class Reduced:
    """The machine's reduced moment and reduced inertia, worked exactly.

    `work` and `inertia` are at `turned`, over one cycle from `origin`.

    The inertia is the variable one: that of all links but the crank.
    """

    def __init__(self, loading: Loading, origin: float = 0.0) -> None:
        self.loading = loading
        self.linkage = loading.chain.linkage
        self.turned = origin + np.linspace(0, 360 * loading.turns, STEPS * loading.turns + 1)
        self.angles = np.radians(self.turned - origin)
        self.moments = self.moment((self.turned[1:] + self.turned[:-1]) / 2)
        self.work = np.append(0, np.cumsum(self.moments)) * self.angles[1]
        self.inertia, self.inertia_slope = self.inertia_at(self.turned)

    @property
    def cycle_work(self) -> float:
        """That of the job's loads, as the weights do none over a cycle."""
        noise = 1e-9 * (abs(self.moments).max() + self.inertia.max() * self.linkage.drive.speed**2)
        return float(self.work[-1]) if abs(self.work[-1]) > noise else 0.0

    @property
    def mean_moment(self) -> float:
        return self.cycle_work / float(self.angles[-1])

    def moment(self, turned: Angles) -> Array:
        """M = ΣP / ω"""
        motion = self._motion(turned)
        applied: Iterable[Applied] = (
            *self.loading.process_loads(turned, motion),
            *self.loading.weights(motion),
        )
        power = sum((load.power(motion) for load in applied), np.zeros_like(turned))
        return np.asarray(power / abs(self.linkage.drive.speed))

    def inertia_at(self, turned: Angles) -> tuple[Array, Array]:
        """J = 2T / ω², and dJ/dφ along the rotation."""
        drive, motion = self.linkage.drive, self._motion(turned)
        twice_energy, power = np.zeros_like(turned), np.zeros_like(turned)
        for number, link in self.linkage.links.items():
            if number not in (FRAME, drive.link):
                (_, v, a), body = motion.points[link.centre], motion.bodies[number]
                twice_energy += link.mass * abs(v) ** 2 + link.inertia * body.omega**2
                power += link.mass * dot(v, a) + link.inertia * body.omega * body.epsilon
        power -= twice_energy * drive.acceleration / drive.speed  # what the crank's own ε adds
        return twice_energy / drive.speed**2, 2 * power / abs(drive.speed) ** 3

    def _motion(self, turned: Angles) -> ChainMotion:
        return self.loading.chain.solve(self.loading.coordinates(turned))


def indicated_work(loading: Loading) -> float | None:
    """∮p dV of all cylinders over the cycle, from the areas of their indicator diagrams alone."""
    cylinders = [load for load in loading.loads if isinstance(load, Gas)]
    if not cylinders or any(gas.stroke != "both" for gas in cylinders):
        return None
    travel, work = (np.arange(STEPS) + 0.5) / STEPS, 0.0
    for gas in cylinders:
        area = sum((-1) ** row * gas.share(row, travel).mean() for row in range(len(gas.rows)))
        work += area * gas.pressure * gas.area * _stroke(loading, gas) * loading.turns / gas.turns
    return float(work)


def _stroke(loading: Loading, gas: Gas) -> float:
    slider = cylinder(loading.chain.linkage, gas.link)
    assert slider is not None
    start, out = loading.timings[gas]
    dead_centres = loading.coordinates(np.array([start, start + out]))
    return float(np.ptp(sliding_coordinate(loading.chain, slider, gas.link)(dead_centres)[0]))
