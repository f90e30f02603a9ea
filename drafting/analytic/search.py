"""Where a function of the crank angle changes sign or is least, to the last digit.

Each round samples a bracket in one call of the solver and keeps the part that matters.
"""

import math
from collections.abc import Callable

import numpy as np

from drafting.analytic.rigid import Angles, Scalars

STEP = 0.25  # degrees between the samples of a first look over the turn

Function = Callable[[Angles], Scalars]


def whole_turn(start: float = 0.0) -> Angles:
    return start + np.arange(0, 360, STEP)


def samples(swing: float) -> Angles:
    """From 0 to `swing`, both included, at most a step apart."""
    return np.linspace(0, swing, max(math.ceil(swing / STEP), 64) + 1)


def boundary(function: Function, inside: float, outside: float) -> float:
    """Where a function stops being positive on the way from `inside` to `outside`."""
    for _ in range(6):
        angles = np.linspace(inside, outside, 257)
        beyond = ~(function(angles) > 0)
        beyond[0], beyond[-1] = False, True
        first = int(beyond.argmax())
        inside, outside = angles[first - 1], angles[first]
    return float(inside + outside) / 2


def least_near(function: Function, angle: float) -> tuple[float, float]:
    """The angle and the value of the minimum within a step of `angle`."""
    reach = STEP
    for _ in range(3):
        angles = angle + np.linspace(-reach, reach, 257)
        values = function(angles)
        angle, reach = float(angles[values.argmin()]), reach / 128
    return angle, float(values.min())
