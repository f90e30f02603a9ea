"""The job's loads as exact forces and moments over the cycle."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from drafting.analytic.chain import Chain, ChainMotion
from drafting.analytic.cycle import (
    PositionFunction,
    extremes_of,
    output_coordinate,
    sliding_coordinate,
)
from drafting.analytic.rigid import Angles, Scalars, Track, Vectors, dot
from drafting.model.cycle import Cycle, Position
from drafting.model.errors import JobError
from drafting.model.linkage import FRAME, mate
from drafting.model.loads import Force, Gas, Load, Moment, Resistance, Timing, cycle_turns, cylinder
from drafting.model.messages import Message

_AT_REST = 1e-8  # of the crank's speed: slower than this, a resistance has nothing to oppose


class Applied(NamedTuple):
    """A force at the point that follows `track`, and a moment, on one link."""

    link: int
    track: Track
    force: Vectors = 0j
    moment: Scalars = 0.0

    def power(self, motion: ChainMotion) -> Scalars:
        return dot(self.force, self.track.velocity) + self.moment * motion.bodies[self.link].omega


class _Travel(NamedTuple):
    timing: Timing
    function: PositionFunction


def _needs_cycle(load: Load) -> str | None:
    """The key, if any, that ties a load to the strokes of a cycle."""
    if isinstance(load, Gas):
        return "strokes"
    if isinstance(load, Resistance) and load.travel:
        return "travel"
    return None if load.stroke == "both" else "stroke"


class Loading:
    """The job's loads as functions of the input's position.

    `turned` is always the degrees turned from position 0, up to 360 times `turns`.
    """

    def __init__(self, chain: Chain, cycle: Cycle, loads: tuple[Load, ...], gravity: float) -> None:
        self.chain = chain
        self.cycle = cycle
        self.loads = loads
        self.gravity = gravity
        self.turns = cycle_turns(loads)
        self.period = chain.linkage.drive.swing * self.turns  # degrees
        self._sense = chain.linkage.drive.sense
        # The output's strokes, and each diagram's.
        ends = [position.coordinate for position in cycle.extremes]
        self.strokes = self._timing(ends[0], ends[1]) if ends else None
        self._travels: dict[Load, _Travel] = {}
        for number, load in enumerate(loads, 1):
            by_stroke = isinstance(load, Resistance) and load.travel
            if chain.linkage.drive.range and (key := _needs_cycle(load)):
                cause = Message(
                    "an input that only rocks is followed one way, so there are no strokes; "
                    "give a constant load"
                )
                raise JobError(f"loads[{number}].{key}", cause)
            if (by_stroke or load.stroke != "both") and not self.strokes:
                cause = Message("the output has no extreme positions, so it has no strokes")
                raise JobError(f"loads[{number}].{'travel' if by_stroke else 'stroke'}", cause)
            if isinstance(load, Gas):
                self._travels[load] = self._piston(load, number)
            elif by_stroke and self.strokes:
                self._travels[load] = _Travel(self.strokes, output_coordinate(chain))
        self.timings: dict[Load, Timing] = {load: t.timing for load, t in self._travels.items()}

    def coordinates(self, turned: Angles) -> Angles:
        return self.chain.linkage.drive.after(self.cycle.start, turned)

    def turned(self, coordinate: float) -> float:
        """In the cycle's first turn."""
        return self.chain.linkage.drive.turned(self.cycle.start, coordinate)

    def heaviest(self) -> Position | None:
        """The numbered position of the loads' greatest power, on the working stroke if any."""
        positions = self.cycle.numbered
        turned = np.array([self.turned(position.coordinate) for position in positions])
        motion = self.chain.solve(self.coordinates(turned))
        powers = [abs(load.power(motion)) for load in self.process_loads(turned, motion)]
        power = sum(powers, 0 * turned)
        working = power * (self.strokes.row(turned) == 0) if self.strokes else power
        power = working if working.max() > 1e-9 * power.max() else power
        return positions[int((power >= (1 - 1e-9) * power.max()).argmax())] if power.any() else None

    def weights(self, motion: ChainMotion) -> Iterator[Applied]:
        for number, link in self.chain.linkage.links.items():
            if number != FRAME and link.mass and self.gravity:
                yield Applied(number, motion.points[link.centre], -1j * link.mass * self.gravity)

    def process_loads(self, turned: Angles, motion: ChainMotion) -> Iterator[Applied]:
        """`motion` is the chain's at `coordinates(turned)`."""
        for load in self.loads:
            yield from self.apply(load, turned, motion)

    def apply(self, load: Load, turned: Angles, motion: ChainMotion) -> Iterator[Applied]:
        """Gas pushes on its cylinder too, which matters where the cylinder moves."""
        linkage, body = self.chain.linkage, motion.bodies[load.link]
        share = self.share(load, turned)
        rest = _AT_REST * abs(linkage.drive.speed)
        match load:
            case Force():
                yield Applied(load.link, motion.points[load.point], load.force * share)
            case Moment():
                yield Applied(load.link, body.track, moment=load.moment * share)
            case Resistance(point=None):
                sense = np.sign(body.omega) * (abs(body.omega) > rest)
                yield Applied(load.link, body.track, moment=-load.value * share * sense)
            case Resistance(point=str(point)):
                track = motion.points[point]
                speed = abs(track.velocity)
                along = track.velocity / np.where(speed > rest * linkage.size, speed, np.inf)
                yield Applied(load.link, track, -load.value * share * along)
            case Gas():
                slider, track = cylinder(linkage, load.link), motion.points[load.point]
                assert slider is not None
                _, along = body.line(linkage.axis(slider, load.link))
                force = load.pressure * load.area * share * along
                yield Applied(load.link, track, -force)
                if (other := mate(slider, load.link)) != FRAME:
                    yield Applied(other, motion.bodies[other].under(track.position), force)

    def share(self, load: Load, turned: Angles) -> Scalars:
        """The share of its stated value that a load has."""
        share = np.ones_like(turned)
        if load in self._travels and isinstance(load, Gas | Resistance):
            rows, travel = (
                self.timings[load].row(turned, len(load.rows) // 2),
                self.travel(load, turned),
            )
            share = np.choose(rows, [load.share(row, travel) for row in range(len(load.rows))])
        if load.stroke != "both" and self.strokes:
            share = share * (self.strokes.row(turned) == (load.stroke == "idle"))
        return share

    def travel(self, load: Load, turned: Angles) -> Scalars:
        """From 0 where the load's diagram begins to 1 where it turns back."""
        (start, out), function = self._travels[load]
        # An angle has to be followed in small steps from the start of the stroke.
        asked = np.append((turned - start) % 360, out)
        steps = np.sort(np.append(asked, np.arange(0.0, 360, 2)))
        values = function(self.coordinates(start + steps)).displacement
        found = values[steps.searchsorted(asked)] - values[0]
        return found[:-1] / found[-1]

    def _timing(self, first: float, second: float, delay: int = 0) -> Timing:
        return Timing(self.turned(first) + 360 * delay, (second - first) * self._sense % 360)

    def _piston(self, load: Gas, number: int) -> _Travel:
        slider = cylinder(self.chain.linkage, load.link)
        assert slider is not None
        function = sliding_coordinate(self.chain, slider, load.link)
        if not (ends := extremes_of(function, self._sense, self.chain.linkage.size)):
            raise JobError(
                f"loads[{number}].link",
                Message("link {link} does not move along its guide", link=load.link),
            )
        return _Travel(self._timing(ends["max"], ends["min"], load.delay), function)
