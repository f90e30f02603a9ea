"""The slider-crank from its stroke."""

import math
from typing import NamedTuple

from drafting.graphic.board import Board, Compass, Rule
from drafting.graphic.synthesis.extremes import (
    LENGTH,
    Locus,
    mark_length,
    ray,
    read_extremes,
    try_pivots,
)
from drafting.graphic.worksheet import Worksheet, tag_of
from drafting.model.linkage import Axis
from drafting.model.synthesis import Synthesis
from drafting.paper.geometry import Point
from drafting.paper.lettering import Symbol
from drafting.paper.pens import Pen

_STEPS = 200  # of a trial crank in the stroke, unless the job gives the step
_MOST_ROWS = 8
_BESIDE = 22.0  # mm from the guide to the stroke's dimension


class Trial(NamedTuple):
    crank: float
    rod: float
    stroke: float


def central(task: Synthesis, board: Worksheet) -> None:
    """The crank is half the stroke. Square to the guide, it tilts the rod the most."""
    stroke = task["stroke"] if "stroke" in task else math.pi * task["mean_speed"] / task["speed"]
    pin = board.lay_off(0, stroke / 2, 1j)
    if "rod_ratio" in task:
        end = board.strike_line(Compass(pin, abs(pin) / task["rod_ratio"]), Axis(0, 1), 1)
    else:
        end = board.intersect(Rule(pin, ray(-task["pressure_angle"])), Rule(0, 1))
    board.rule(0, pin, Pen.THIN)
    board.rule(pin, end, Pen.THIN)
    board.hinge(pin, "A", pen=Pen.THIN)
    board.hinge(end, "B", pen=Pen.THIN)
    board.angle(Symbol("ϑ", "max"), end, pin - end, -end, 0.45 * abs(end))
    _finish(board, 0, *_extremes(board, abs(pin), abs(end - pin), 0))


def trials(task: Synthesis, scale: float, ruler: float) -> list[Trial]:
    """The crank is shortened from half the stroke, step by step, until the stroke falls short."""
    stroke, offset = task["stroke"], task["offset"]
    step = task.demands.get("step", stroke / _STEPS)
    longest = min(stroke / 2, task.demands.get("rod", math.inf) - abs(offset))
    rows: list[Trial] = []
    board = Board(scale, ruler)
    while sum(row.stroke < stroke for row in rows) < 2:
        if (crank := longest - len(rows) * step) <= 0:
            break
        rod = _rod(task, crank)
        near, far = _extremes(board, crank / scale, rod / scale, offset / scale)
        rows.append(Trial(crank, rod, board.measure(tag_of(LENGTH, "stroke"), near, far).value))
    return rows[-_MOST_ROWS:]


def by_trials(task: Synthesis, board: Worksheet) -> None:
    """The crank is taken between the two trials that enclose the stroke."""
    rows, stroke, scale = trials(task, board.scale, board.ruler), task["stroke"], board.scale
    over = [row for row in rows if row.stroke >= stroke]
    under = next((row for row in rows if row.stroke < stroke), Trial(0, 0, 0))
    crank = under.crank
    if over:
        share = (stroke - under.stroke) / (over[-1].stroke - under.stroke)
        crank += share * (over[-1].crank - under.crank)
    sizes = crank / scale, _rod(task, crank) / scale, task["offset"] / scale
    _finish(board, 0, *_extremes(board, *sizes))


def by_time_ratio(task: Synthesis, board: Worksheet) -> None:
    """The crank's pivot sees the stroke at the angle θ."""
    near, far = 0j, board.lay_off(0, task["stroke"], 1)
    locus = Locus(near, far, task.overlap, -1 if task.demands.get("offset", 1) > 0 else 1)

    def sizes(o: Point) -> dict[str, float]:
        crank, rod = (abs(far - o) - abs(o)) / 2, (abs(far - o) + abs(o)) / 2
        tilt = math.degrees(math.asin(min(1, (crank + abs(o.imag)) / rod)))
        lengths = {"offset": abs(o.imag) * board.scale, "rod": rod * board.scale}
        return lengths | {"rod_ratio": crank / rod, "pressure_angle": tilt}

    key = task.one_of("offset", "rod", "rod_ratio", "pressure_angle")
    _, o = try_pivots(task, key, [locus], abs(far) / math.tan(math.radians(task.overlap)), sizes)
    if key == "offset":
        o = locus.cut(board, Axis(board.lay_off(0, task["offset"], -1j), 1), o)
        board.rule(o, complex(far.real / 2, o.imag), past=8)
    locus.draw(board, o)
    _finish(board, o, near, far)


def _rod(task: Synthesis, crank: float) -> float:
    if "rod" in task:
        return task["rod"]
    return (crank + abs(task["offset"])) / ray(task["pressure_angle"]).imag


def _extremes(board: Board, crank: float, rod: float, offset: float) -> tuple[Point, Point]:
    guide = Axis(1j * offset, 1)
    near, far = (Compass(0, max(reach, abs(offset))) for reach in (rod - crank, rod + crank))
    return board.strike_line(near, guide, 1), board.strike_line(far, guide, 1)


def _finish(board: Worksheet, o: Point, near: Point, far: Point) -> None:
    read_extremes(board, o, near, far, "rod")
    radius, foot = (abs(far - o) - abs(near - o)) / 2, complex(o.real, far.imag)
    board.rule(foot - radius, far + 8, Pen.AXIS, 6)
    board.block(far, 1, fixed=True)
    board.block(near, 1, Pen.THIN)
    board.read(LENGTH, "stroke", near, far)
    mark_length(board, Symbol("H"), near, far, _BESIDE * (-1j if o.imag > far.imag else 1j))
    if abs(foot - o) > 1e-6:
        board.read(LENGTH, "eccentricity", o, foot)
        mark_length(board, Symbol("e"), o, foot, -radius - 10)
