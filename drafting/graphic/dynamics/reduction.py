"""The reduced moment and the reduced inertia, from measured velocity plans.

Angles are degrees turned from position 0, and a moment is positive where it drives.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from drafting.graphic.chords import Curve, Ordinates
from drafting.graphic.curves import Graph
from drafting.graphic.dynamics.plans import Plans, Power
from drafting.graphic.loads import ActingLoad, Loads
from drafting.graphic.record import Reading
from drafting.model.bisection import bisect
from drafting.model.linkage import FRAME
from drafting.model.loads import Load, Resistance, cycle_turns
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.geometry import dot

_ONE_BREAK = 0.01  # degrees; nearer breaks are the two sides of one jump
_CROWDED = 0.25  # of a step: a position so near to a break gives way to it


@dataclass(frozen=True)
class ReducedModel:
    """Over one cycle, in degrees since its beginning. Curves are drawn through `turned`.

    `parts` are the links' inertias over a turn, and `count` the number of plans in one.
    """

    moment: Graph
    parts: dict[int, Curve]
    count: int
    origin: float
    turned: Ordinates
    positions: dict[str, float]
    step: float

    def part(self, link: int, offset: float = 0.0) -> Ordinates:
        return np.maximum(self.parts[link].at(self.turned + self.origin + offset), 0)

    def inertia(self, offset: float = 0.0) -> Ordinates:
        """J_II: of all links but the crank."""
        return sum((self.part(link, offset) for link in self.parts), np.zeros_like(self.turned))


class Reduction:
    """The cycle is taken from `origin`."""

    def __init__(
        self, view: Loads, loads: tuple[Load, ...], gravity: float, origin: float = 0.0
    ) -> None:
        self._view = view
        self._loads = loads
        self._origin = origin
        self._linkage = linkage = view.linkage
        self._cycle = 360.0 * cycle_turns(loads)
        self._weights = [
            ActingLoad(number, Spot(link.centre), -1j * link.mass * gravity)
            for number, link in linkage.links.items()
            if number != FRAME and link.mass
        ]
        numbered = len(view.sweep.cycle.numbered)
        self._positions = {
            str(view.sweep.cycle.first + index): round(360 * index / numbered - origin, 7)
            % self._cycle
            for index in range(numbered * cycle_turns(loads))
        }
        self._breaks: list[float] = []

    def model(self, plans: Plans, count: int, step: float = 1.0) -> ReducedModel:
        """Curves are drawn through points `step` degrees apart."""
        self._breaks = self._breaks or self._find_breaks(plans)
        pieces = [self._piece(plans, 360 / count, *ends) for ends in pairwise(self._breaks)]
        parts = {
            number: Curve(
                np.array([self.inertia(plans, 360 * i / count, number) for i in range(count)]), 360
            )
            for number, link in self._linkage.links.items()
            if number not in (FRAME, self._linkage.drive.link) and (link.mass or link.inertia)
        }
        before_breaks = np.array(self._breaks[1:-1]) - _ONE_BREAK / 2
        turned = [
            *np.arange(0, self._cycle, step),
            *self._positions.values(),
            *self._breaks,
            *before_breaks,
        ]
        drawn = np.unique(np.round(turned, 5))
        return ReducedModel(Graph(pieces), parts, count, self._origin, drawn, self._positions, step)

    def powers(self, plans: Plans, turned: float, side: float = 0.0) -> Iterator[Power]:
        """At a break the loads are those of one `side` of it."""
        plan = plans.at(turned)
        scheme = plans.scheme(turned + side) if side else plan.scheme
        for load in self._loads:
            share = self._view.share(load, scheme, turned + side)
            for acting in self._view.acting(load, plan):
                if rate := plans.rate(turned, acting.link, acting.spot):
                    yield Power(load, acting, share, rate)
        for weight in self._weights:
            if rate := plans.rate(turned, weight.link, weight.spot):
                yield Power(None, weight, 1.0, rate)

    def moment(self, plans: Plans, turned: float, side: float = 0.0) -> float:
        """M = Σ(F·v·cos α + M·ω) / ω₁"""
        total = sum(power.value for power in self.powers(plans, turned, side))
        return total / abs(self._linkage.drive.speed)

    def masses(self, plans: Plans, turned: float, number: int) -> list[tuple[float, Reading]]:
        """A link's mass with the velocity of its centre, and its inertia with its ω."""
        link = self._linkage.links[number]
        return [
            (mass, rate)
            for mass, spot in ((link.mass, Spot(link.centre)), (link.inertia, None))
            if mass and (rate := plans.rate(turned, number, spot))
        ]

    def inertia(self, plans: Plans, turned: float, number: int) -> float:
        """J = m·(v_S/ω₁)² + J_S·(ω/ω₁)²"""
        total = sum(mass * rate.value**2 for mass, rate in self.masses(plans, turned, number))
        return total / self._linkage.drive.speed**2

    def inertia_slope(self, plans: Plans, turned: float) -> float:
        """dJ/dφ = 2·Σ(m·v·a·cos α + J·ω·ε)/ω₁³, from the plan of accelerations as well."""
        drive, plan = self._linkage.drive, plans.accelerations(turned)
        power = 0.0
        for number in self._linkage.links.keys() - {FRAME, drive.link}:
            for mass, rate in self.masses(plans, turned, number):
                spot = rate.tag.quantity.spot
                change = plan.readings.get(Quantity(Kind.ACCELERATION, spot=spot))
                if change := change if spot else plan.rates.get(number):
                    steady = change.vector - rate.vector * drive.acceleration / drive.speed
                    power += mass * dot(rate.vector, steady)
        return 2 * power / abs(drive.speed) ** 3

    def _piece(
        self, plans: Plans, step: float, start: float, end: float
    ) -> tuple[Ordinates, Ordinates]:
        even = np.arange(-self._origin % step, self._cycle, step)
        inner = even[(even > start + _CROWDED * step) & (even < end - _CROWDED * step)].tolist()
        nodes = [start, *(inner or [(start + end) / 2]), end]
        sides = [_ONE_BREAK / 2, *[0.0] * (len(nodes) - 2), -_ONE_BREAK / 2]
        moments = [
            self.moment(plans, self._origin + node, side)
            for node, side in zip(nodes, sides, strict=True)
        ]
        return np.array(nodes), np.array(moments)

    def _find_breaks(self, plans: Plans) -> list[float]:
        """Dead centres and the corners of load diagrams get positions of their own."""
        view = self._view
        timings = [*view.timings.values(), *([view.strokes] if view.strokes else [])]
        corners = (
            [start + part for start, out in timings for part in (0, out)] if self._loads else []
        )
        for load in view.timings:
            if isinstance(load, Resistance):
                corners += self._corners(plans, load)
        breaks = [0.0]
        turns = range(math.ceil(self._cycle / 360))
        for angle in sorted((c - self._origin) % 360 + 360 * n for c in corners for n in turns):
            if breaks[-1] + _ONE_BREAK < angle < self._cycle - _ONE_BREAK:
                breaks.append(angle)
        return [*breaks, self._cycle]

    def _corners(self, plans: Plans, load: Resistance) -> Iterator[float]:
        def short_of(travel: float, turned: float) -> bool:
            return self._view.phase(load, plans.scheme(turned), turned).travel < travel

        start, out = self._view.timings[load]
        for row, near in zip(load.rows, (start, start + 360), strict=True):
            bends = np.diff(np.diff(row) / np.diff(load.travel))
            for travel, bend in zip(load.travel[1:-1], bends, strict=True):
                if abs(bend) > 1e-9:
                    yield bisect(partial(short_of, travel), near, start + out)
