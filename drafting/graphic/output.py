"""What the plans show of the output: its stroke or swing, its velocity and acceleration."""

import cmath
import math
from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board
from drafting.graphic.plan_set import PlanSet
from drafting.graphic.positions import Scheme
from drafting.graphic.record import Reading, Tag
from drafting.graphic.sweep import Sweep, output_direction
from drafting.model.linkage import FRAME, Axis
from drafting.model.quantity import Kind, Quantity, Spot, of_output
from drafting.paper.dimensions import angular_lines, linear_lines
from drafting.paper.geometry import Point, dot, unit
from drafting.paper.shapes import Shape

_OFFSET = 17.0  # mm from the path to the dimension line, which leaves room for the points' names
_SHORTEST = 1.0  # mm; a stroke below this has nothing to dimension


class Stroke(NamedTuple):
    """The output's stroke as measured on the plan of positions.

    `reading` is in metres or radians; `line` is where its text belongs.
    """

    reading: Reading
    shapes: list[Shape]
    line: tuple[Point, Point]


def measure_stroke(sweep: Sweep, scale: float, ruler: float) -> Stroke | None:
    """None for an output with no extremes, or with neither a fixed guide nor a fixed hinge."""
    linkage, extremes = sweep.linkage, sweep.cycle.extremes
    if not extremes or sweep.cycle.single:
        return None
    first, last = (Scheme(sweep.mechanism, p.coordinate, Board(scale, ruler)) for p in extremes)
    output = linkage.drive.output
    names = list(linkage.links[output].points)
    tag = Tag(of_output(Kind.STROKE, linkage), extremes[1].name)
    if guide := linkage.fixed_guide(output):
        return _travel(sweep, first, last, guide.point if guide.link == output else names[0], tag)
    pivot = next((name for name in names if name in linkage.links[FRAME].points), None)
    return _swing(sweep, first, last, pivot, tag) if pivot else None


def _travel(sweep: Sweep, first: Scheme, last: Scheme, point: str, tag: Tag) -> Stroke | None:
    start, end = first.points[point], last.points[point]
    length = abs(end - start)
    if length < _SHORTEST:
        return None
    offset = _clear_offset(sweep, Axis(start, unit(end - start)), length, first.board.scale)
    reading = first.board.measure(tag, 0, length)
    return Stroke(reading, linear_lines(start, end, offset, tag), (start + offset, end + offset))


def _swing(sweep: Sweep, first: Scheme, last: Scheme, pivot: str, tag: Tag) -> Stroke | None:
    output, centre = sweep.linkage.drive.output, first.points[pivot]
    arms = (first.points[name] - centre for name in sweep.linkage.links[output].points)
    arm = max(arms, key=abs) or first.poses[output].turn
    radius = max(abs(arm), _OFFSET) + _OFFSET
    # Only the sweep can tell a swing of more than half a turn from its complement.
    turned = cmath.phase(last.poses[output].turn / first.poses[output].turn)
    rough = sweep.cycle.outward * float(np.ptp(sweep.travel))
    swing = turned + math.tau * round((rough - turned) / math.tau)
    if abs(swing) * radius < _SHORTEST:
        return None
    # A protractor as large as the dimension's arc reads to the ruler's step along that arc.
    arc = first.board.measure(tag, 0, abs(swing) * radius).value / first.board.scale
    middle = cmath.rect(radius, cmath.phase(arm) + swing / 2)
    tangent = 1j * middle * min(abs(swing) / 2, 0.2)
    shapes = angular_lines(centre, radius, cmath.phase(arm), swing, (abs(arm), abs(arm)))
    line = centre + middle - tangent, centre + middle + tangent
    return Stroke(Reading(tag, arc / radius, 1 / radius), shapes, line)


def _clear_offset(sweep: Sweep, path: Axis, length: float, scale: float) -> Point:
    """To the side where the dimension line clears the points' paths soonest, if it soon does."""
    points = (np.concatenate(list(sweep.paths.values())) / scale - path.through) / path.direction
    across = points.imag[(points.real > -_OFFSET) & (points.real < length + _OFFSET)]
    side = 1 if across.max() < -across.min() else -1
    reach = float((side * across).max())
    return 1j * side * path.direction * (_OFFSET + (reach if reach < 2 * _OFFSET else 0))


def plan_values(sweep: Sweep, plans: PlanSet, order: int) -> dict[str, float]:
    """The output's velocity (order 1) or acceleration (2) by position, signed as on a diagram."""
    linkage = sweep.linkage
    output, direction = linkage.drive.output, output_direction(linkage)
    point = Spot(next(iter(linkage.links[output].points)))
    values = {}
    for position, plan in (plans.velocities if order == 1 else plans.accelerations).items():
        if position in plans.cycle.rates:
            continue  # the diagrams are for the drive's own speed
        if direction:
            reading = plan.readings.get(Quantity(plan.absolute, spot=point))
            value = dot(direction, reading.vector) if reading else 0.0
        else:
            value = plan.rates[output].value if output in plan.rates else 0.0
        values[position] = sweep.cycle.outward * value
    return values
