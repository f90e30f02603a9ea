"""A linkage machine started from rest."""

import math
from dataclasses import replace

from drafting.analytic.dynamics.reduced import STEPS, Reduced
from drafting.analytic.loads import Loading
from drafting.model.errors import JobError
from drafting.model.loads import Gas
from drafting.model.messages import Message
from drafting.model.starter import MOST_TURNS, Run, Starter

_SKIP = STEPS // 360  # the run goes in steps of a degree


def starting_loads(running: Loading, starter: Starter, engine: bool) -> Loading:
    """An engine does not fire yet: its gas expands along the line of compression."""
    loads = tuple(
        replace(load, rows=(load.rows[-1], *load.rows[1:]))
        if engine and isinstance(load, Gas)
        else load
        for load in running.loads
        if starter.loaded
    )
    return Loading(running.chain, running.cycle, loads, running.gravity)


def rest_angle(loading: Loading, starter: Starter) -> float:
    """Degrees from position 0: by default, where the first cylinder begins to compress."""
    gas = next((load for load in loading.loads if isinstance(load, Gas)), None)
    turned = starter.turned
    if turned is None:
        turned = sum(loading.timings[gas]) - 360 if gas else 0.0
    return round(turned, 9) % (360 * loading.turns)


class Start:
    """The start from rest, worked exactly.

    `inertia` is all that turns evenly with the crank, the flywheel included.
    """

    def __init__(self, loading: Loading, starter: Starter, inertia: float) -> None:
        self.starter = starter
        self.inertia = inertia
        self.origin = rest_angle(loading, starter)
        self.reduced = reduced = Reduced(loading, self.origin)
        # M·φ + A(φ) must stay above 0 all the way.
        self.least_moment = max(0.0, float((-reduced.work[1:] / reduced.angles[1:]).max()))
        self.run: Run = starter.run(
            reduced.angles[::_SKIP], reduced.work[::_SKIP], reduced.inertia[::_SKIP] + inertia
        )
        _require_speed(self.run, starter, self.least_moment)


def _require_speed(run: Run, starter: Starter, least_moment: float) -> None:
    """`least_moment` is on the crank."""
    if not run.speeds[-1]:
        raise JobError(
            f"start.{starter.key}",
            Message(
                "{moment:g} N·m is too weak to start the machine: the crank stops after "
                "{angle:.0f}°. The least constant moment that gets through is {least_moment:.4g} "
                "N·m",
                moment=starter.moments[0],
                angle=math.degrees(run.angles[-1]),
                least_moment=least_moment / starter.ratio,
            ),
        )
    if run.speeds[-1] < starter.target:
        raise JobError(
            "start.speed",
            Message(
                "the crank does not reach {target:.4g} rad/s: in {most_turns} turns it gets to "
                "{reached:.4g} rad/s. Give a lower speed or a stronger starter",
                target=starter.target,
                most_turns=MOST_TURNS,
                reached=run.speeds.max(),
            ),
        )
