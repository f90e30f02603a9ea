"""The flywheel, the start and a rotor train, each against the balance of energy."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from drafting.analytic.chain import Chain
from drafting.analytic.dynamics.reduced import indicated_work
from drafting.analytic.dynamics.rotor import Rise, Stop
from drafting.analytic.dynamics.start import Start
from drafting.analytic.dynamics.steady import Steady
from drafting.checks.check import Check
from drafting.checks.closing import ClosingKind, at_least, at_most, equal
from drafting.graphic.loads import Loads
from drafting.model.dynamics import Dynamics, Rotor, Shaft
from drafting.model.flywheel import SPOKES, Flywheel
from drafting.model.loads import Gas

_SLICES = 2000


def close_steady(exact: Steady, dynamics: Dynamics) -> Iterator[Check]:
    """With the flywheel that was found, the crank keeps the speed and the δ that were asked."""
    chain = exact.reduced.loading.chain
    even = _crank_inertia(chain) + _twice_energy(dynamics.shafts, 1.0)
    yield equal(ClosingKind.INERTIA, "crank_and_shafts", exact.regime.constant_inertia, even)
    motion = exact.motion(flywheel := exact.flywheel())
    mean = (motion.speed.max() + motion.speed.min()) / 2
    fluctuation = np.ptp(motion.speed) / mean
    yield equal(ClosingKind.OMEGA, "mean_omega", mean, abs(chain.linkage.drive.speed))
    relation = equal if flywheel > 0 else at_most
    yield relation(ClosingKind.RATIO, "fluctuation", fluctuation, dynamics.fluctuation)
    yield equal(ClosingKind.RATIO, "stated_fluctuation", motion.fluctuation, fluctuation)
    loading = exact.reduced.loading
    if all(isinstance(load, Gas) for load in loading.loads) and (area := indicated_work(loading)):
        swept = float(np.ptp(exact.reduced.work))
        yield equal(ClosingKind.WORK, "indicated_work", area, exact.reduced.cycle_work, 0.1, swept)


def close_wheel(
    wheel: Flywheel, needed: float, dynamics: Dynamics, mean_speed: float
) -> Iterator[Check]:
    """The wheel is weighed slice by slice. `needed` is its inertia on the crank's shaft."""
    mass, inertia = _weighed(wheel)
    ratio = dynamics.design.ratio
    yield equal(ClosingKind.MASS, "wheel_mass", wheel.mass, mass, 0.01)
    yield equal(ClosingKind.INERTIA, "wheel_inertia", wheel.inertia, inertia, 0.01)
    on_crank = inertia * ratio * ratio
    yield at_least(ClosingKind.INERTIA, "wheel_is_enough", on_crank, needed, 0.01)
    if wheel.width > 1:  # half a millimetre less would not do, and J is nearly as the width
        narrower = on_crank * (1 - 1 / wheel.width)
        yield at_most(ClosingKind.INERTIA, "wheel_is_no_more", narrower, needed, 1)
    fastest = ratio * (mean_speed + mean_speed * dynamics.fluctuation / 2)
    yield equal(
        ClosingKind.SPEED, "rim_speed", wheel.rim_speed, fastest * wheel.diameter / 2 / 1000
    )


def close_rest(exact: Start, view: Loads) -> Iterator[Check]:
    """The crank stands where the job says, or else with the first piston at the bottom."""
    turned, loading = exact.starter.turned, exact.reduced.loading
    if turned is not None:
        whole = exact.origin + 360 * round((turned - exact.origin) / 360)
        yield equal(ClosingKind.ANGLE, "start_from", whole, turned, amplitude=360)
    elif gas := next((load for load in loading.loads if isinstance(load, Gas)), None):
        places = [view.piston_at(gas, angle) for angle in range(0, 360, 2)]
        down = max(places) - view.piston_at(gas, exact.origin)
        yield at_least(ClosingKind.LENGTH, "start_from", down, np.ptp(places))


def close_start(exact: Start, wheel: Flywheel | None, dynamics: Dynamics) -> Iterator[Check]:
    """The crank turns through ∫ω dt, and its energy is the work of the starter and the loads."""
    (angles, speeds, times), starter, reduced = exact.run, exact.starter, exact.reduced
    yield equal(ClosingKind.OMEGA, "start_speed", speeds[-1], starter.target)
    means = (speeds[1:] + speeds[:-1]) / 2
    turned = math.degrees(means @ np.diff(times))
    yield equal(ClosingKind.ANGLE, "start_angle", turned, math.degrees(angles[-1]))
    if len(angles) < 3:
        return
    last, whole = np.degrees(np.diff(angles)[[-1, -2]])
    yield equal(ClosingKind.ANGLE, "start_last_step", last, np.clip(last, 0, whole))
    # Up to the last whole step: the one after it is cut short where the speed is reached.
    moments = starter.ratio * np.interp(means * starter.ratio, starter.speeds, starter.moments)
    given = float((moments * np.diff(angles))[:-1].sum())
    cycles, rest = divmod(angles[-2], reduced.angles[-1])
    work = given + cycles * reduced.work[-1] + np.interp(rest, reduced.angles, reduced.work)
    inertia = np.interp(rest, reduced.angles, reduced.inertia)
    inertia += _crank_inertia(reduced.loading.chain) + _twice_energy(dynamics.shafts, 1.0)
    inertia += _weighed(wheel)[1] * dynamics.design.ratio**2 if wheel else 0
    yield equal(ClosingKind.WORK, "start_energy", inertia * speeds[-2] ** 2 / 2, work, 1, given)


def close_rotor(rotor: Rotor, rise: Rise | None, stop: Stop | None) -> Iterator[Check]:
    """A brake on any one of the shafts takes up the energy of them all."""
    yield equal(
        ClosingKind.INERTIA, "rotor_inertia", rotor.inertia, _twice_energy(rotor.shafts, 1.0)
    )
    if rise:
        halfway = rise.speed(rise.time_to(0.5))
        yield equal(ClosingKind.OMEGA, "run_up", halfway, rise.final_speed / 2)
    if stop:
        energy, angle = _twice_energy(rotor.shafts, stop.initial_speed) / 2, stop.turns * math.tau
        for number, (shaft, moment) in enumerate(zip(rotor.shafts, stop.moments, strict=True), 1):
            work = moment * (angle * shaft.rate) + rotor.resistance * angle
            yield equal(ClosingKind.WORK, f"brake_{number}", work, energy)


def _twice_energy(shafts: Iterable[Shaft], speed: float) -> float:
    """ΣJω², with each shaft at its own speed."""
    return sum(part * (shaft.rate * speed) ** 2 for shaft in shafts for part in shaft.inertias)


def _crank_inertia(chain: Chain) -> float:
    """Twice its energy at 1 rad/s."""
    crank = chain.linkage.links[chain.linkage.drive.link]
    motion = chain.solve(np.array([chain.linkage.assembly.coordinate]), np.array([1.0, 0.0]))
    velocity = np.ravel(motion.points[crank.centre].velocity)[0]
    return float(crank.mass * abs(velocity) ** 2 + crank.inertia)


def _weighed(wheel: Flywheel) -> tuple[float, float]:
    """The mass and the inertia, from thin slices of the hub, the spokes and the rim."""
    radii = np.array([wheel.bore, wheel.hub_diameter, wheel.inner_diameter, wheel.diameter]) / 2
    shares = (np.arange(_SLICES) + 0.5) / _SLICES
    hub, spokes, rim = r = radii[:-1, None] + np.diff(radii)[:, None] * shares
    section = SPOKES * wheel.spoke_width * wheel.spoke_thickness + 0 * spokes
    areas = np.array([math.tau * hub * wheel.hub_length, section, math.tau * rim * wheel.width])
    masses = areas * np.diff(radii)[:, None] / _SLICES * wheel.material.density / 1000**3
    across = masses[1].sum() * wheel.spoke_width**2 / 12  # a spoke's slice is straight
    return float(masses.sum()), float((masses * r**2).sum() + across) / 1000**2
