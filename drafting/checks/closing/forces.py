"""The forces over the cycle, against work that is summed from displacements alone."""

from collections.abc import Iterator

import numpy as np

from drafting.analytic.chain import ChainMotion
from drafting.analytic.duty import Duty
from drafting.analytic.dynamics.reduced import Reduced
from drafting.analytic.loads import Applied
from drafting.analytic.rigid import Scalars, dot
from drafting.checks.check import Check
from drafting.checks.closing import ClosingKind, equal
from drafting.model.forces import Contact, Friction
from drafting.model.linkage import Hinge

_STEPS = 1.0  # per cent; what a sum in steps of a quarter of a degree may be off by


def close_duty(duty: Duty) -> Iterator[Check]:
    yield from _balancing(duty)
    yield from _friction(duty)


def _balancing(duty: Duty) -> Iterator[Check]:
    """At every angle the drive gives the power that the loads, weights and inertia take."""
    drive, motion = duty.loading.chain.linkage.drive, duty.state.motion
    moment, omega = duty.state.balancing_moment, motion.bodies[drive.link].omega
    taken = np.array([-load.power(motion) / omega + 0 * moment for load in duty.state.applied])
    if (peak := float(abs(taken).max(initial=0))) < 1e-9:
        return

    def everywhere(name: str, asked: Scalars) -> Check:
        worst = abs(moment - asked).argmax()
        return equal(ClosingKind.MOMENT, name, moment[worst], asked[worst], 0.01, peak)

    yield everywhere("power_balance", taken.sum(axis=0))
    if drive.range or (drive.acceleration and not duty.true_motion):
        return
    driving = -drive.sense * Reduced(duty.loading).mean_moment
    yield equal(ClosingKind.MOMENT, "driving_moment", moment.mean(), driving, _STEPS / 2, peak)
    if duty.true_motion:  # the flywheel takes up all that varies
        yield everywhere("constant_drive", driving + 0 * moment)


def _friction(duty: Duty) -> Iterator[Check]:
    motion = duty.state.motion
    if not (friction := duty.forces.friction):
        return
    works = {pair: _rubbed(duty, pair, friction) for pair in duty.state.reactions}
    lost = sum(works.values())
    if lost > 1e-9:
        found = {pair: power * duty.time for pair, power in duty.mean_losses.items()}
        pair = max(works, key=lambda pair: abs(found[pair] - works[pair]))
        yield equal(ClosingKind.WORK, "friction", sum(found.values()), lost, _STEPS)
        yield equal(ClosingKind.WORK, f"friction_{pair}", found[pair], works[pair], _STEPS, lost)
    if duty.efficiency is not None:
        loads = duty.loading.process_loads(duty.turned, motion)
        work = sum(_work(load, motion, duty.turned) for load in loads)
        useful, spent = (max(work - lost, 0), work) if work > 0 else (-work, lost - work)
        yield equal(ClosingKind.RATIO, "efficiency", duty.efficiency, useful / spent, _STEPS, 1)


def _turns(motion: ChainMotion, link: int, turned: Scalars) -> Scalars:
    """A link's turn over each step, in radians."""
    return np.asarray(np.gradient(np.unwrap(np.angle(motion.bodies[link].turn + 0 * turned))))


def _work(load: Applied, motion: ChainMotion, turned: Scalars) -> float:
    """Σ(F·Δr + M·Δφ), where Δr is that of the link's own point under the force."""
    origin = motion.bodies[load.link].track.position + 0 * turned
    turns = _turns(motion, load.link, turned)
    shifts = np.gradient(origin) + 1j * turns * (load.track.position - origin)
    return float(np.sum(dot(load.force, shifts) + load.moment * turns))


def _rubbed(duty: Duty, pair: Contact, friction: Friction) -> float:
    """The force of friction times the way that one surface goes over the other."""
    motion, (force, moment) = duty.state.motion, duty.state.reactions[pair]
    if isinstance(pair.pair, Hinge):
        on, source = (_turns(motion, link, duty.turned) for link in (pair.on, pair.source))
        way = abs(on - source) * 0.5 * friction.diameters[pair.point]
        return float(np.sum(friction.pins * abs(force) * way))
    guide = motion.bodies[pair.source]
    along = (motion.points[pair.point].position - guide.track.position) / guide.turn
    pressing = abs(force)
    if friction.block_length:  # each end bears half the force, and one of the moment's couple
        couple = moment / friction.block_length
        pressing = abs(pressing / 2 + couple) + abs(pressing / 2 - couple)
    return float(np.sum(friction.sliders * pressing * abs(np.gradient(along + 0 * duty.turned))))
