"""The output's coordinate, its exact extremes, and the positions that follow from them."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from drafting.analytic.chain import Chain
from drafting.analytic.rigid import Angles, Scalars, dot
from drafting.analytic.search import STEP, boundary, samples, whole_turn
from drafting.model.cycle import Cycle, Position
from drafting.model.errors import JobError
from drafting.model.job import Kinematics
from drafting.model.linkage import Extreme, Linkage, Slider, mate
from drafting.model.messages import Message

_SIGNS: dict[Extreme, int] = {"max": 1, "min": -1}
_SAME_ANGLE = 1e-6  # degrees
_FEWEST_OPEN_CHORDS = 5  # two differentiations must leave a French curve its four points


class LawOfMotion(NamedTuple):
    """A coordinate and its rates, in metres along a guide or in radians."""

    displacement: Scalars
    velocity: Scalars
    acceleration: Scalars


# From crank angles. An angle is followed from each to the next, so keep them close together.
PositionFunction = Callable[[Angles], LawOfMotion]


def sliding_coordinate(chain: Chain, slider: Slider, link: int) -> PositionFunction:
    """Of one link of a sliding pair along the other."""

    def law(coordinates: Angles) -> LawOfMotion:
        bodies, other = chain.solve(coordinates).bodies, mate(slider, link)
        track = bodies[link].track
        through, direction = bodies[other].line(chain.linkage.axis(slider, other))
        # The Coriolis part is square to the guide, and drops out.
        carried = bodies[other].under(track.position)._replace(position=through)
        parts = (dot(direction, own - base) for own, base in zip(track, carried, strict=True))
        return LawOfMotion(*(part + np.zeros_like(coordinates) for part in parts))

    return law


def output_coordinate(chain: Chain) -> PositionFunction:
    """Along the output's fixed guide or, where it has none, its angle."""
    output = chain.linkage.drive.output
    if slider := chain.linkage.fixed_guide(output):
        return sliding_coordinate(chain, slider, output)

    def law(coordinates: Angles) -> LawOfMotion:
        body, zeros = chain.solve(coordinates).bodies[output], np.zeros_like(coordinates)
        return LawOfMotion(
            np.unwrap(np.angle(body.turn) + zeros), body.omega + zeros, body.epsilon + zeros
        )

    return law


def output_motion(chain: Chain, coordinates: Angles) -> LawOfMotion:
    return output_coordinate(chain)(coordinates)


def extremes(chain: Chain) -> dict[Extreme, float]:
    linkage = chain.linkage
    return extremes_of(output_coordinate(chain), linkage.drive.sense, _output_unit(linkage))


def _output_unit(linkage: Linkage) -> float:
    return linkage.size if linkage.fixed_guide(linkage.drive.output) else 1


def extremes_of(law: PositionFunction, sense: int, unit: float) -> dict[Extreme, float]:
    """The crank angles of a coordinate's extremes; none if it does not return, or stays still."""
    displacement = law(np.append(whole_turn(), 360)).displacement
    span = np.ptp(displacement)
    if span < 1e-9 * unit or abs(displacement[-1] - displacement[0]) > 1e-3 * span:
        return {}
    return {end: _peak(law, displacement[:-1], sign, sense) for end, sign in _SIGNS.items()}


def _peak(law: PositionFunction, displacement: Scalars, sign: int, sense: int) -> float:
    def rise(angles: Angles) -> Scalars:
        return sign * sense * law(angles).velocity

    height = sign * displacement
    span = np.ptp(height)
    tops = (height >= np.roll(height, 1)) & (height >= np.roll(height, -1))
    peaks = []
    # The samples cannot rank peaks of nearly one height, so each is found exactly.
    for index in np.flatnonzero(tops & (height > height.max() - 1e-3 * span))[:8]:
        sample = index * STEP
        angle = boundary(rise, sample - STEP, sample + STEP)
        before, after = law(np.array([sample, angle])).displacement
        peaks.append((height[index] + sign * (after - before), normal_angle(angle)))
    highest = max(peaks)[0]
    return min(angle for value, angle in peaks if value > highest - 1e-11 * span)


def normal_angle(degrees: float) -> float:
    """The angle in [0, 360), freed of the noise that would turn 0 into 359.999…"""
    return round(float(degrees) % 360, 11) % 360


def plan_cycle(chain: Chain, kinematics: Kinematics) -> Cycle:
    drive = chain.linkage.drive
    if drive.range:
        return _plan_swing(chain, kinematics, *drive.range)
    ends = extremes(chain)
    if isinstance(drive.start, str) and not ends:
        raise JobError(
            "drive.start",
            Message(
                "the output, link {output}, has no extreme positions; give a crank angle",
                output=drive.output,
            ),
        )
    order: tuple[Extreme, Extreme] = ("min", "max") if drive.start == "min" else ("max", "min")
    stroke = [ends[end] for end in order] if ends else []
    if drive.start is None or isinstance(drive.start, str):
        start = stroke[0] if stroke else 0.0
    else:
        start = drive.start
    return _cycle(chain, kinematics, start, stroke, -1 if stroke and order[0] == "max" else 1)


def _plan_swing(chain: Chain, kinematics: Kinematics, first: float, last: float) -> Cycle:
    """The output's extremes are those within the range, in the order in which they come."""
    linkage, law = chain.linkage, output_coordinate(chain)
    if outside := [angle for angle in kinematics.angles or () if not linkage.drive.reaches(angle)]:
        cause = Message(
            "{angle:g}° is outside drive.range, from {first:g}° to {last:g}°",
            angle=outside[0],
            first=first,
            last=last,
        )
        raise JobError("kinematics.angles", cause)
    if kinematics.chords and kinematics.chords < _FEWEST_OPEN_CHORDS:
        cause = Message(
            "an input that only rocks needs at least {least}", least=_FEWEST_OPEN_CHORDS
        )
        raise JobError("kinematics.chords", cause)
    angles = first + linkage.drive.sense * samples(linkage.drive.swing)
    displacement = law(angles).displacement
    if np.ptp(displacement) < 1e-9 * _output_unit(linkage):
        return _cycle(chain, kinematics, first, [], 1)

    def exactly(index: int, sign: int) -> float:
        if index in (0, len(angles) - 1):
            return float(angles[index])
        return boundary(lambda at: sign * law(at).velocity, angles[index - 1], angles[index + 1])

    ends = sorted((int((sign * displacement).argmax()), sign) for sign in _SIGNS.values())
    return _cycle(chain, kinematics, first, [normal_angle(exactly(*e)) for e in ends], ends[1][1])


def _cycle(
    chain: Chain, kinematics: Kinematics, start: float, stroke: list[float], outward: int
) -> Cycle:
    """The last position of a turn is position 0 again, but that of a swing is one more."""
    drive = chain.linkage.drive
    step = drive.swing / kinematics.positions
    numbered = tuple(
        Position(str(kinematics.first + i), normal_angle(start + drive.sense * step * i))
        for i in range(kinematics.positions + bool(drive.range))
    )

    def position(angle: float, name: str) -> Position:
        same = (p for p in numbered if abs((p.coordinate - angle + 180) % 360 - 180) < _SAME_ANGLE)
        return Position(next((p.name for p in same), name), angle)

    # An extreme between two numbered positions is named after the one before it: 7′.
    between = [int((angle - start) * drive.sense % 360 // step) % len(numbered) for angle in stroke]
    primes = ("′", "″" if len(set(between)) == 1 else "′")
    extreme = tuple(
        position(a, f"{kinematics.first + i}{p}")
        for a, i, p in zip(stroke, between, primes, strict=False)
    )
    if kinematics.angles is None:
        studied: tuple[Position, ...] = (_well_loaded(chain, numbered, stroke),)
    else:
        studied = tuple(
            _copied(angle, numbered + extreme) or position(angle, Position.at_angle(angle).name)
            for angle in kinematics.angles
        )
    return Cycle(numbered, studied, extreme, outward)


def _copied(angle: float, positions: tuple[Position, ...]) -> Position | None:
    """The position whose crank angle this is, rounded to some decimals as in the results."""
    if not (decimals := next((d for d in range(6) if round(angle, d) == angle), 0)):
        return None
    for name, own in positions:
        if abs(off := (own - angle + 180) % 360 - 180) < 0.5001 * 10**-decimals:
            return Position(name, angle + off if abs(off) > _SAME_ANGLE else angle)
    return None


def _well_loaded(chain: Chain, numbered: tuple[Position, ...], stroke: list[float]) -> Position:
    """The position of the working stroke at which the output's inertia takes the most power."""
    if chain.linkage.drive.range:  # that would be an end, which may be close to a dead point
        return numbered[len(numbered) // 2]
    angles = np.array([position.coordinate for position in numbered])
    _, velocity, acceleration = output_motion(chain, angles)
    power = abs(velocity * acceleration)
    if stroke:
        sense = chain.linkage.drive.sense
        working = (angles - stroke[0]) * sense % 360 < (stroke[1] - stroke[0]) * sense % 360
        power = np.where(working, power, -1)
    # Of two equal positions the earlier, whatever the rounding noise.
    return numbered[int((power >= power.max() - 1e-9 * abs(power.max())).argmax())]
