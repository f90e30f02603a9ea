"""The output's coordinate, its exact extremes, and the positions that follow from them."""

from typing import NamedTuple

import numpy as np

from drafting.analytic.chain import Chain
from drafting.analytic.rigid import Angles, Scalars, dot
from drafting.analytic.search import STEP, boundary, whole_turn
from drafting.model.cycle import Cycle, Position
from drafting.model.errors import JobError
from drafting.model.job import Kinematics
from drafting.model.linkage import FRAME, Extreme

_SAME_ANGLE = 1e-6  # degrees


class OutputMotion(NamedTuple):
    """In metres along the output's fixed guide or, where it has none, in radians."""

    coordinate: Scalars
    velocity: Scalars
    acceleration: Scalars


def output_motion(chain: Chain, crank_angles: Angles) -> OutputMotion:
    """An angle is followed from each crank angle to the next, so keep these close together."""
    linkage = chain.linkage
    output = linkage.drive.output
    body = chain.solve(crank_angles).bodies[output]
    zeros = np.zeros_like(crank_angles)
    if slider := linkage.fixed_guide(output):
        direction = linkage.axis(slider, FRAME).direction
        return OutputMotion(*(dot(direction, vector) + zeros for vector in body.track))
    angle = np.unwrap(np.angle(body.turn) + zeros)
    return OutputMotion(angle, body.omega + zeros, body.epsilon + zeros)


def extremes(chain: Chain) -> dict[Extreme, float]:
    """The crank angles of the output's extremes; none if it turns right round or stays still."""
    coordinate = output_motion(chain, np.append(whole_turn(), 360)).coordinate
    span = np.ptp(coordinate)
    slides = chain.linkage.fixed_guide(chain.linkage.drive.output)
    still = span < 1e-9 * (chain.linkage.size if slides else 1)
    if still or (not slides and abs(coordinate[-1] - coordinate[0]) > np.pi):
        return {}
    return {"max": _peak(chain, coordinate[:-1], 1), "min": _peak(chain, coordinate[:-1], -1)}


def _peak(chain: Chain, coordinate: Scalars, sign: int) -> float:
    def rise(angles: Angles) -> Scalars:
        return sign * chain.linkage.drive.sense * output_motion(chain, angles).velocity

    height = sign * coordinate
    span = np.ptp(height)
    tops = (height >= np.roll(height, 1)) & (height >= np.roll(height, -1))
    peaks = []
    # The samples cannot rank peaks of nearly one height, so each is found exactly.
    for index in np.flatnonzero(tops & (height > height.max() - 1e-3 * span))[:8]:
        sample = index * STEP
        angle = boundary(rise, sample - STEP, sample + STEP)
        before, after = output_motion(chain, np.array([sample, angle])).coordinate
        peaks.append((height[index] + sign * (after - before), normal_angle(angle)))
    highest = max(peaks)[0]
    return min(angle for value, angle in peaks if value > highest - 1e-11 * span)


def normal_angle(degrees: float) -> float:
    """The angle in [0, 360), freed of the noise that would turn 0 into 359.999…"""
    return round(float(degrees) % 360, 11) % 360


def plan_cycle(chain: Chain, kinematics: Kinematics) -> Cycle:
    drive = chain.linkage.drive
    ends = extremes(chain)
    if isinstance(drive.start, str) and not ends:
        raise JobError(
            "drive.start",
            f"the output, link {drive.output}, has no extreme positions; give a crank angle",
        )
    order: tuple[Extreme, Extreme] = ("min", "max") if drive.start == "min" else ("max", "min")
    stroke = [ends[end] for end in order] if ends else []
    if drive.start is None or isinstance(drive.start, str):
        start = stroke[0] if stroke else 0.0
    else:
        start = drive.start
    step = 360 / kinematics.positions
    numbered = tuple(
        Position(str(i), normal_angle(start + drive.sense * step * i))
        for i in range(kinematics.positions)
    )

    def position(angle: float, name: str) -> Position:
        same = (p for p in numbered if abs((p.crank_angle - angle + 180) % 360 - 180) < _SAME_ANGLE)
        return Position(next((p.name for p in same), name), angle)

    # An extreme between two numbered positions is named after the one before it: 7′.
    between = [int((angle - start) * drive.sense % 360 // step) % len(numbered) for angle in stroke]
    primes = ("′", "″" if len(set(between)) == 1 else "′")
    extreme = tuple(
        position(a, f"{i}{p}") for a, i, p in zip(stroke, between, primes, strict=False)
    )
    if kinematics.angles is None:
        studied: tuple[Position, ...] = (_well_loaded(chain, numbered, stroke),)
    else:
        studied = tuple(position(angle, f"{angle:.10g}°") for angle in kinematics.angles)
    return Cycle(numbered, studied, extreme, -1 if stroke and order[0] == "max" else 1)


def _well_loaded(chain: Chain, numbered: tuple[Position, ...], stroke: list[float]) -> Position:
    """The position of the working stroke at which the output's inertia takes the most power."""
    angles = np.array([position.crank_angle for position in numbered])
    _, velocity, acceleration = output_motion(chain, angles)
    power = abs(velocity * acceleration)
    if stroke:
        sense = chain.linkage.drive.sense
        working = (angles - stroke[0]) * sense % 360 < (stroke[1] - stroke[0]) * sense % 360
        power = np.where(working, power, -1)
    # Of two equal positions the earlier, whatever the rounding noise.
    return numbered[int((power >= power.max() - 1e-9 * abs(power.max())).argmax())]
