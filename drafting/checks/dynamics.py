"""The exact value of each reading of the dynamics sheets."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from drafting.analytic.dynamics.rotor import Rise, Stop
from drafting.analytic.dynamics.start import Start
from drafting.analytic.dynamics.steady import Steady
from drafting.checks.check import Check
from drafting.graphic.chords import Curve
from drafting.graphic.curves import Graph
from drafting.graphic.dynamics.reduction import ReducedModel
from drafting.graphic.dynamics.steady import SteadyRunning, SteadyScales
from drafting.graphic.record import Reading, signed
from drafting.model.dynamics import METHODS, RPM, DynamicKind, Rotor
from drafting.model.loads import Array
from drafting.model.quantity import QuantityKind

_AFTER = 0.002  # degrees; a position at which a load jumps has the value after the jump


def check_steady(
    drawn: SteadyRunning,
    exact: Steady,
    method: str,
    tolerance: float,
    stepped: SteadyRunning | None = None,
) -> list[Check]:
    """Mertsalov's construction is held to Mertsalov's formula, which leaves the drawing's error.

    Likewise one in long steps is held to the `stepped` solution, of `in_steps`.
    """
    reduced, regime, positions = exact.reduced, exact.regime, drawn.model.positions
    curves = _curves(exact, method, np.array(list(positions.values())))
    index = {name: i for i, name in enumerate(positions)}
    flywheels = {name: exact.flywheel(name) for name in METHODS}
    steps = {reading.tag: signed(reading) for reading in stepped.readings()} if stepped else {}
    if stepped:
        flywheels = {name: one.flywheel.value for name, one in stepped.solutions.items()}
    whole = flywheels[method] + regime.constant_inertia + drawn.solution.shift
    single: dict[QuantityKind, float] = {
        DynamicKind.CYCLE_WORK: reduced.cycle_work,
        DynamicKind.CONSTANT_MOMENT: -reduced.mean_moment,
    }
    checks = []
    for reading in drawn.readings():
        quantity, position = tag = reading.tag
        if quantity.kind is DynamicKind.FLYWHEEL:
            checks.append(Check(reading, flywheels[quantity.of], tolerance))
        elif quantity.kind is DynamicKind.CUT:
            checks.append(_ordinate(reading, whole * regime.energy_per_inertia, tolerance))
        elif quantity.kind in single:
            checks.append(_ordinate(reading, steps.get(tag, single[quantity.kind]), tolerance))
        else:
            values, amplitude = curves[quantity.kind]
            value = steps.get(tag, float(values[index[position]]))
            checks.append(_ordinate(reading, value, tolerance, amplitude))
    return checks


def in_steps(model: ReducedModel, exact: Steady, method: str) -> SteadyRunning:
    """What the model's own intervals give from exact moments and inertias, with no ruler."""
    reduced, pieces = exact.reduced, []
    for nodes, _ in model.moment.pieces:
        inside = nodes.clip(nodes[0] + _AFTER, nodes[-1] - _AFTER)
        pieces.append((nodes, reduced.moment(inside)))
    inertia, _ = reduced.inertia_at(np.linspace(0, 360, model.count, endpoint=False))
    model = replace(model, moment=Graph(pieces), parts={0: Curve(inertia, 360)})
    return SteadyRunning(model, exact.regime, method, SteadyScales(), 0)


def _curves(exact: Steady, method: str, at: Array) -> dict[QuantityKind, tuple[Array, float]]:
    """Each diagram's values at the positions, and its amplitude."""
    reduced, motion = exact.reduced, exact.motion(exact.flywheel(method))
    smooth = {
        DynamicKind.WORK: reduced.work,
        DynamicKind.ENERGY: exact.energy,
        DynamicKind.INERTIA: reduced.inertia,
        DynamicKind.SPEED: motion.speed - exact.regime.speed,
    }
    largest = float(abs(reduced.moments).max())
    on, after = reduced.moment(at), reduced.moment(at + _AFTER)
    moments = np.where(abs(after - on) > 1e-3 * largest, after, on)
    epsilons = exact.epsilon(motion, reduced.turned[1:], reduced.moments)
    return {
        DynamicKind.MOMENT: (moments, largest),
        DynamicKind.EPSILON: (exact.epsilon(motion, at, moments), float(abs(epsilons).max())),
        **{k: (np.interp(at, reduced.turned, y), float(abs(y).max())) for k, y in smooth.items()},
    }


def _ordinate(
    reading: Reading, value: float, tolerance: float, amplitude: float | None = None
) -> Check:
    """One of the right length on the wrong side of the axis must not pass."""
    wrong_side = reading.value and reading.direction.imag * value < 0
    return Check(reading, abs(value), tolerance, 2 * abs(value) if wrong_side else 0.0, amplitude)


def check_start(readings: Iterable[Reading], exact: Start, tolerance: float) -> list[Check]:
    values: Mapping[QuantityKind, float] = {
        DynamicKind.LEAST_MOMENT: exact.least_moment,
        DynamicKind.START_ANGLE: float(exact.run.angles[-1]),
        DynamicKind.START_TIME: float(exact.run.times[-1]),
    }
    return [Check(reading, values[reading.tag.quantity.kind], tolerance) for reading in readings]


def check_run_up(readings: Iterable[Reading], exact: Rise, tolerance: float) -> list[Check]:
    """A speed's position is its time in seconds."""

    def value(reading: Reading) -> float:
        time = reading.tag.position
        return exact.speed(float(time)) / RPM if time else exact.time_constant

    return [Check(reading, value(reading), tolerance) for reading in readings]


def check_run_down(
    readings: Iterable[Reading], rotor: Rotor, exact: Stop, tolerance: float
) -> list[Check]:
    def value(reading: Reading) -> float:
        quantity, time = reading.tag
        if time:
            return exact.speed(float(time)) / RPM
        if quantity.kind is DynamicKind.STOP_TIME:
            return exact.time
        if quantity.of:
            return exact.moments[int(quantity.of) - 1]
        return exact.moments[0] + rotor.resistance

    return [Check(reading, value(reading), tolerance) for reading in readings]
