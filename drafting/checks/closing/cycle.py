"""What the board is told of the cycle and of the loads, against its own plan of positions."""

import math
from collections.abc import Iterator

import numpy as np

from drafting.checks.check import Check
from drafting.checks.closing import ClosingKind, at_least, equal
from drafting.graphic.loads import Loads
from drafting.graphic.sweep import Sweep
from drafting.model.loads import Gas, Resistance, Timing


def close_extremes(sweep: Sweep) -> Iterator[Check]:
    """No position of the sweep lies beyond the extremes."""
    cycle, drive = sweep.cycle, sweep.linkage.drive
    if cycle.extremes:
        first, last = (drive.turned(cycle.start, p.coordinate) for p in cycle.extremes)
        yield _stroke("extremes", sweep, first, last)


def close_loads(view: Loads) -> Iterator[Check]:
    """Strokes run from one dead centre to the other, and a diagram passes through its table."""
    if view.strokes and not view.linkage.drive.range:
        start, out = view.strokes
        yield _stroke("working_stroke", view.sweep, start, (start + out) % 360)
    for number, (load, timing) in enumerate(view.timings.items(), 1):
        if isinstance(load, Gas):
            yield _dead_centres(f"dead_centres_{number}", view, load, timing)
            force, asked = load.pressure * load.area, load.pressure * math.pi * (load.bore / 2) ** 2
            yield equal(ClosingKind.FORCE, f"gas_{number}", force, asked)
        if isinstance(load, Gas | Resistance):
            yield _through_table(f"load_table_{number}", load)


def _stroke(name: str, sweep: Sweep, first: float, last: float) -> Check:
    stroke = sweep.cycle.outward * (sweep.travel_at(last) - sweep.travel_at(first))
    span = float(np.ptp(sweep.travel))
    if sweep.linkage.fixed_guide(sweep.linkage.drive.output):
        return at_least(ClosingKind.LENGTH, name, stroke, span)
    return at_least(ClosingKind.ANGLE, name, math.degrees(stroke), math.degrees(span))


def _dead_centres(name: str, view: Loads, gas: Gas, timing: Timing) -> Check:
    """The diagram begins at the top one, which is the farthest along the cylinder."""
    top, bottom = (view.piston_at(gas, timing.start + part) for part in (0, timing.out))
    span = np.ptp([view.piston_at(gas, turned) for turned in range(0, 360, 2)])
    return at_least(ClosingKind.LENGTH, name, top - bottom, span)


def _through_table(name: str, load: Gas | Resistance) -> Check:
    table = np.array(load.rows)
    drawn = np.array([load.share(row, load.travel) for row in range(len(table))])
    worst = abs(drawn - table).argmax()
    peak = float(abs(table).max()) or 1.0
    return equal(ClosingKind.RATIO, name, drawn.flat[worst], table.flat[worst], amplitude=peak)
