"""The exact value of each kinematic reading."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from drafting.analytic.chain import Chain
from drafting.analytic.cycle import output_motion
from drafting.analytic.rigid import Scalars, Track, Vectors
from drafting.analytic.search import samples
from drafting.checks.check import Check
from drafting.graphic.record import Reading
from drafting.model.cycle import Cycle
from drafting.model.quantity import DIAGRAM_KINDS, Kind, Quantity, QuantityKind, Spot

_SIGNED = (Kind.OMEGA, Kind.EPSILON)


def check_kinematics(
    chain: Chain, cycle: Cycle, readings: Iterable[Reading], tolerance: float
) -> list[Check]:
    exact = _Exact(chain, cycle)
    checks = []
    for reading in readings:
        quantity, position = reading.tag
        value = exact.value(quantity, position)
        if quantity.kind in _SIGNED:
            checks.append(Check(reading, value.real, tolerance))
        else:
            checks.append(Check.of_vector(reading, value, tolerance, exact.amplitude(quantity)))
    return checks


class _Exact:
    """Values at all drawn positions at once; a diagram's ordinate is a vector along y."""

    def __init__(self, chain: Chain, cycle: Cycle) -> None:
        self._chain, self._cycle = chain, cycle
        self._index = {position.name: i for i, position in enumerate(cycle.drawn)}
        self._angles = np.array([position.coordinate for position in cycle.drawn])
        self._motion = chain.solve(self._angles, cycle.rates_at(cycle.drawn, chain.linkage.drive))
        self._values: dict[Quantity, list[complex]] = {}

    def value(self, quantity: Quantity, position: str) -> complex:
        if quantity not in self._values:
            self._values[quantity] = (self._over_cycle(quantity) + 0j * self._angles).tolist()
        return self._values[quantity][self._index[position]]

    def amplitude(self, quantity: Quantity) -> float | None:
        return self._output[quantity.kind][1] if quantity.kind in DIAGRAM_KINDS else None

    def _over_cycle(self, quantity: Quantity) -> Vectors:
        kind, link, spot, base, *_ = quantity
        if kind in DIAGRAM_KINDS:
            return 1j * self._output[kind][0]
        if kind is Kind.STROKE:
            start, end = (
                self._output[Kind.DIAGRAM_S][0][self._index[p.name]] for p in self._cycle.extremes
            )
            return abs(end - start)
        if link is None:
            assert spot is not None
            track = self._track(spot)
            return track.velocity if kind is Kind.VELOCITY else track.acceleration
        body = self._motion.bodies[link]
        if spot is None or base is None:
            return body.omega if kind is Kind.OMEGA else body.epsilon
        arm, velocity, acceleration = (
            a - b for a, b in zip(self._track(spot), self._track(base), strict=True)
        )
        coriolis = 2j * body.omega * velocity
        parts: dict[QuantityKind, Vectors] = {
            Kind.RELATIVE_VELOCITY: velocity,
            Kind.SLIDING_VELOCITY: velocity,
            Kind.NORMAL: -(body.omega**2) * arm,
            Kind.TANGENTIAL: 1j * body.epsilon * arm,
            Kind.CORIOLIS: coriolis,
            Kind.SLIDING_ACCELERATION: acceleration - coriolis,
        }
        return parts[kind]

    @cached_property
    def _special(self) -> dict[str, Track]:
        found = (solver.special_points(self._motion.solved) for solver in self._chain.solvers)
        return {name: track for tracks in found for name, track in tracks.items()}

    def _track(self, spot: Spot) -> Track:
        if spot.point in self._special:
            return self._special[spot.point]
        track = self._motion.points[spot.point]
        return track if spot.link is None else self._motion.bodies[spot.link].under(track.position)

    @cached_property
    def _output(self) -> dict[QuantityKind, tuple[Scalars, float]]:
        """s, v and a along the working stroke at the positions, and the amplitude of each."""
        start, drive = self._cycle.start, self._chain.linkage.drive
        asked = np.array([drive.turned(start, at) for at in self._angles.tolist()])
        turned = np.sort(np.concatenate([asked, samples(drive.swing)]))
        s, v, a = output_motion(self._chain, drive.after(start, turned))
        return {
            kind: (self._cycle.outward * curve[turned.searchsorted(asked)], float(abs(curve).max()))
            for kind, curve in zip(DIAGRAM_KINDS, (s - s[0], v, a), strict=True)
        }
