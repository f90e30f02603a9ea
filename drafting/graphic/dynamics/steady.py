"""Steady running on the board: from the reduced model to the flywheel and the true motion."""

import math
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board
from drafting.graphic.chords import Ordinates
from drafting.graphic.curves import Diagram, of_cycle, polyline
from drafting.graphic.dynamics.methods import gutyar, mertsalov, wittenbauer
from drafting.graphic.dynamics.plans import Plans
from drafting.graphic.dynamics.reduction import ReducedModel, Reduction
from drafting.graphic.dynamics.works import WorkDiagrams, WorkScales, abscissas
from drafting.graphic.record import Reading, signed
from drafting.model.bisection import bisect
from drafting.model.dynamics import DynamicKind, Regime
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line

_FEWEST_PLANS, _MOST_PLANS = 12, 192
_CLOSE = 5.0  # degrees between plans
_MULTIPLES = (1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96)
# The shares of the tolerance that the curves and the flywheel may lose between positions.
_CURVES_SHARE, _FLYWHEEL_SHARE = 0.5, 0.2


class SteadyScales(NamedTuple):
    """SI units to the millimetre. `energy_1` is that of ΔT_I, Φ₁ and Φ₂; all 1 is a rough copy."""

    phi_work: float = 1
    moment: float = 1
    work: float = 1
    energy: float = 1
    phi_inertia: float = 1
    inertia: float = 1
    energy_1: float = 1
    phi_motion: float = 1
    speed: float = 1
    epsilon: float = 1


class Balance(NamedTuple):
    """What the true motion is worked from: T₀, and at the model's angles J, dJ/dφ and M."""

    initial_energy: float
    inertia: Ordinates
    slope: Ordinates
    moment: Ordinates


class SteadyRunning:
    def __init__(
        self, model: ReducedModel, regime: Regime, method: str, scales: SteadyScales, ruler: float
    ) -> None:
        self.model = model
        self.regime = regime
        self.scales = scales
        self._ruler = ruler
        self.works = WorkDiagrams(model, WorkScales(*scales[:3]), ruler)
        moment, work = self.works.moment, self.works.work
        moment.measure(DynamicKind.MOMENT, self.works.abscissas)
        work.measure(DynamicKind.WORK, self.works.abscissas)

        # Over a cycle the constant moment undoes the loads' work, so its own is a straight line.
        length, end = work.length, work.point(work.length)
        work.sketch.draw(Line(0, end, Pen.THICK))
        self.cycle_work = work.segment(of_cycle(DynamicKind.CYCLE_WORK), length, end)
        self.level = -self.works.moment_of(end)
        moment.sketch.draw(Line(self.level, length + self.level, Pen.THICK))
        tag = of_cycle(DynamicKind.CONSTANT_MOMENT)
        self.constant_moment = moment.segment(tag, length, length + self.level)
        surplus = work.values - work.values[-1] * work.xs / length
        self.energy = self._diagram(DynamicKind.ENERGY, scales.phi_work, surplus, scales.energy)

        self.inertia = self._diagram(
            DynamicKind.INERTIA, scales.phi_inertia, model.inertia(), scales.inertia
        )
        self.parts = {link: model.part(link) / scales.inertia for link in model.parts}
        if len(self.parts) > 1:
            xs = self.inertia.xs
            self.inertia.sketch.draw(*(polyline(xs, ys, Pen.THIN) for ys in self.parts.values()))

        curves = self.inertia.xs, self.energy.values, self.inertia.values, regime
        self.solutions = {
            "wittenbauer": wittenbauer(self.energy, self.inertia, regime, ruler),
            "mertsalov": mertsalov(*curves, Board(scales.energy_1, ruler)),
            "gutyar": gutyar(*curves, Board(scales.energy_1, ruler)),
        }
        self.solution = self.solutions[method]
        self.flywheel = max(self.solution.flywheel.value, 0)
        self.balance, self.speed, self.epsilon = self._true_motion()

    @property
    def diagrams(self) -> tuple[Diagram, ...]:
        works = self.works
        return works.moment, works.work, self.energy, self.inertia, self.speed, self.epsilon

    @property
    def fluctuation(self) -> float:
        """The δ that the curve of the true speed shows."""
        return float(np.ptp(self.speed.values)) / self.regime.speed

    def readings(self) -> Iterator[Reading]:
        """Only the job's method is on the sheet, so only its segment is among them."""
        yield from (self.cycle_work, self.constant_moment, self.solution.cut)
        yield from (solution.flywheel for solution in self.solutions.values())
        for diagram in self.diagrams:
            yield from diagram.readings.values()

    def crank_motion(
        self, reduction: Reduction, plans: Plans, turned: float
    ) -> tuple[float, float]:
        """ω and ε along the rotation.

        ω is measured on its diagram. The flywheel would multiply the error of ε's diagram, so ε
        comes from the equation of motion, with values that dividers take from this position.
        """
        x = math.radians(turned % self.model.turned[-1]) / self.scales.phi_motion
        change = self.speed.board.measure(of_cycle(DynamicKind.SPEED), x, self.speed.point(x))
        speed = self.regime.speed + signed(change)
        inertia = self.flywheel + self.regime.constant_inertia
        inertia += sum(reduction.inertia(plans, turned, link) for link in self.model.parts)
        moment = reduction.moment(plans, turned) + self.level.imag * self.scales.moment
        return speed, (moment - speed**2 / 2 * reduction.inertia_slope(plans, turned)) / inertia

    def _diagram(self, kind: DynamicKind, phi: float, values: Ordinates, scale: float) -> Diagram:
        xs = np.radians(self.model.turned) / phi
        diagram = Diagram(xs, values / scale, Board(scale, self._ruler))
        diagram.trace()
        diagram.measure(kind, abscissas(self.model, phi))
        return diagram

    def _true_motion(self) -> tuple[Balance, Diagram, Diagram]:
        """ω = √(2(T₀ + ΔT)/J) and ε = (M − (ω²/2)·dJ/dφ)/J."""
        mean, scales, energy = self.regime.speed, self.scales, self.energy.values
        whole = np.maximum(
            self.flywheel + self.regime.constant_inertia + self.inertia.values, 1e-15
        )

        def speeds(initial: float) -> Ordinates:
            return np.asarray(np.sqrt(2 * np.maximum(initial + energy, 0) / whole))

        def below_mean(initial: float) -> bool:
            """The abscissa is to lie midway between the curve's extremes."""
            curve = speeds(initial)
            return bool(curve.max() - mean < mean - curve.min())

        initial = bisect(below_mean, -energy.max(), whole.max() * mean**2 - energy.min())
        speed = speeds(initial)
        # A short chord stands for the tangent; among close plans a longer one evens out the ruler.
        step = 360 / self.model.count
        near = step * (0.75 if step <= _CLOSE else 0.125)
        slope = (self.model.inertia(near) - self.model.inertia(-near)) / math.radians(2 * near)
        moment = (self.works.moment.ys + self.level.imag) * scales.moment
        epsilon = (moment - speed**2 / 2 * slope) / whole
        return (
            Balance(initial, whole, slope, moment),
            self._diagram(DynamicKind.SPEED, scales.phi_motion, speed - mean, scales.speed),
            self._diagram(DynamicKind.EPSILON, scales.phi_motion, epsilon, scales.epsilon),
        )


def enough_plans(reduction: Reduction, rough: Plans, regime: Regime, tolerance: float) -> int:
    """The fewest plans in a turn whose results hardly change when their number is doubled.

    The number is a multiple of the positions', so that each position has its plan.
    """
    positions, share = len(rough.sweep.cycle.numbered), tolerance / 100
    multiples = [positions * m for m in _MULTIPLES if positions * m >= _FEWEST_PLANS]
    counts = [multiples[0], *takewhile(lambda count: count <= _MOST_PLANS, multiples[1:])]
    copies: dict[int, SteadyRunning] = {}
    for count in counts[:-1]:
        for n in {count, 2 * count} - copies.keys():
            model = reduction.model(rough, n)
            copies[n] = SteadyRunning(model, regime, "gutyar", SteadyScales(), 0)
        if _agree(copies[count], copies[2 * count], share):
            return count
    return counts[-1]


def _agree(coarse: SteadyRunning, fine: SteadyRunning, share: float) -> bool:
    for first, second in zip(coarse.diagrams, fine.diagrams, strict=True):
        if abs(first.ys - second.ys).max() > _CURVES_SHARE * share * abs(second.ys).max() + 1e-9:
            return False
    flywheel = fine.solution.flywheel.value
    whole = abs(flywheel + fine.regime.constant_inertia)
    # A flywheel that is a small difference is held to a share of the whole inertia instead.
    base = min(max(abs(flywheel), 0.1 * whole), whole)
    return abs(coarse.solution.flywheel.value - flywheel) <= _FLYWHEEL_SHARE * share * base + 1e-12
