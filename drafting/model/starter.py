"""What starts a machine from rest, and the energy equation that follows the start step by step."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from itertools import cycle, pairwise
from typing import NamedTuple

import numpy as np

from drafting.model.loads import Array

MOST_TURNS = 500


class Run(NamedTuple):
    """Radians turned, rad/s and seconds from rest. The last speed is 0 if the crank stalls."""

    angles: Array
    speeds: Array
    times: Array


@dataclass(frozen=True)
class Starter:
    """What starts the machine.

    `moments` against `speeds` on the starter's own shaft, which turns `ratio` times the crank.

    The characteristic is straight between its points and level beyond them. `target` is the crank's
    speed to reach, and `turned` where it stands at rest, in degrees from position 0.
    """

    speeds: tuple[float, ...]
    moments: tuple[float, ...]
    ratio: float
    target: float
    turned: float | None = None
    loaded: bool = True

    @property
    def constant(self) -> bool:
        return len(self.moments) == 1

    @property
    def key(self) -> str:
        """The one that gives its moment in the job."""
        return "moment" if self.moments[1:] in ((), (0,)) else "moments"

    def moment(self, crank_speed: float) -> float:
        """Reduced to the crank."""
        speed = crank_speed * self.ratio
        after = bisect_right(self.speeds, speed)
        if after == len(self.speeds):
            return self.moments[-1] * self.ratio
        share = (speed - self.speeds[after - 1]) / (self.speeds[after] - self.speeds[after - 1])
        return (self.moments[after - 1] * (1 - share) + self.moments[after] * share) * self.ratio

    def run(self, angles: Array, works: Array, inertias: Array) -> Run:
        """From the loads' work and the whole reduced inertia over one cycle, which repeats.

        J′ω′²/2 = Jω²/2 + M·Δφ + ΔA over each step, with M at the step's mean speed.
        """
        steps = zip(
            np.diff(angles).tolist(),
            np.diff(works).tolist(),
            pairwise(inertias.tolist()),
            strict=True,
        )
        rows = [(0.0, 0.0, 0.0)]
        for step, work, (before, after) in cycle(steps):
            angle, speed, time = rows[-1]
            reached = speed
            for _ in range(1 if self.constant else 3):
                gain = self.moment((speed + reached) / 2) * step + work
                square = (before * speed**2 + 2 * gain) / after
                reached = math.sqrt(max(square, 0))
            if not reached:
                rows.append((angle, 0.0, time))
                break
            if reached >= self.target:
                step *= (self.target**2 - speed**2) / (square - speed**2)
                reached = self.target
            rows.append((angle + step, reached, time + 2 * step / (speed + reached)))
            if reached == self.target or angle > MOST_TURNS * math.tau:
                break
        return Run(*np.array(rows).T)
