"""The hinged four-bar: from the rocker's extremes, from its swing, and from three positions."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

from drafting.graphic.board import Board, Compass, Rule, crossing
from drafting.graphic.synthesis.extremes import (
    ANGLE,
    LENGTH,
    Locus,
    arc_between,
    ray,
    read_extremes,
    try_pivots,
)
from drafting.graphic.worksheet import Worksheet
from drafting.model.synthesis import FARTHEST_PIVOT, Synthesis
from drafting.paper.geometry import Point, cross
from drafting.paper.lettering import Symbol
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle


def by_extremes(task: Synthesis, board: Worksheet) -> None:
    c = board.lay_off(0, task["frame"], 1)
    ends = (board.lay_off(c, task["rocker"], ray(angle)) for angle in task.angles["extremes"])
    near, far = sorted(ends, key=abs)
    _finish(board, 0, c, near, far)


def by_time_ratio(task: Synthesis, board: Worksheet) -> None:
    """The crank's pivot sees the chord of the swing at the angle θ."""
    near, far = (board.lay_off(0, task["rocker"], ray(90 + s * task["swing"] / 2)) for s in (1, -1))
    loci = [Locus(near, far, task.overlap, side) for side in ((-1, 1) if task.overlap else (-1,))]

    def sizes(o: Point) -> dict[str, float]:
        crank, coupler = (abs(far - o) - abs(near - o)) / 2, (abs(far - o) + abs(near - o)) / 2
        if cross(o, near) * cross(o, far) <= 0 or crank < 1e-6 * coupler:
            return {}
        try:
            tilts = [_tilt(abs(o) + side * crank, coupler, abs(near)) for side in (1, -1)]
        except ValueError:  # the arcs do not meet
            return {}
        return {"frame": abs(o) * board.scale, "pressure_angle": max(tilts)}

    chord = abs(far - near)
    end = chord / max(2 * ray(task.overlap / 2).imag, chord / abs(near) / FARTHEST_PIVOT)
    key = task.one_of("frame", "pressure_angle")
    locus, o = try_pivots(task, key, loci, end, sizes)
    if key == "frame":
        o = locus.cut(board, Compass(0, task["frame"] / board.scale), o)
    locus.draw(board, o)
    _finish(board, o, 0, near, far)


def by_coupler_positions(task: Synthesis, board: Worksheet) -> None:
    """Each fixed pivot is the centre of the circle through its hinge's three places."""
    pins = [pin / board.scale for pin in task.pins]
    turns = map(ray, task.angles["coupler_angles"])
    ends = [board.lay_off(a, task["coupler"], turn) for a, turn in zip(pins, turns, strict=True)]
    _three_positions(board, _centre(board, pins), _centre(board, ends), pins, ends)


def by_rocker_positions(task: Synthesis, board: Worksheet) -> None:
    """Inversion: the rocker is held in its first position, and the crank pin turned back."""
    c, turns = board.lay_off(0, task["frame"], 1), [ray(a) for a in task.angles["rocker_angles"]]
    pins = [board.lay_off(0, task["crank"], ray(angle)) for angle in task.angles["crank_angles"]]
    seen = [c + (pin - c) * turns[0] / turn for pin, turn in zip(pins, turns, strict=True)]
    for number in (2, 3):
        pin, turned = pins[number - 1], seen[number - 1]
        board.sketch.draw(arc_between(c, pin, turned, Pen.CONSTRUCTION, 3))
        board.hinge(turned, "A′", str(number), Pen.THIN)
    arm = _centre(board, seen) - c
    _three_positions(board, 0, c, pins, [c + arm * turn / turns[0] for turn in turns])


def _tilt(diagonal: float, coupler: float, rocker: float) -> float:
    b = Board(1, 0).strike_arcs(Compass(0, coupler), Compass(diagonal, rocker), 1)
    return abs(90 - abs(math.degrees(cmath.phase(b / (b - diagonal)))))


def _centre(board: Worksheet, points: Sequence[Point]) -> Point:
    bisectors = [Rule((a + b) / 2, 1j * (b - a)) for a, b in pairwise(points)]
    centre = crossing(*bisectors)
    for (a, b), bisector in zip(pairwise(points), bisectors, strict=True):
        board.rule(a, b)
        board.rule(bisector.through, centre, past=6)
    return centre


def _three_positions(
    board: Worksheet, o: Point, c: Point, pins: Sequence[Point], ends: Sequence[Point]
) -> None:
    board.sketch.draw(Circle(o, abs(pins[0] - o), Pen.AXIS))
    board.sketch.draw(*(arc_between(c, a, b, Pen.AXIS, 0) for a, b in pairwise(ends)))
    board.bars([o, pins[0], ends[0], c])
    for number, (a, b) in enumerate(zip(pins, ends, strict=True), 1):
        for start, end in pairwise((o, a, b, c) if number > 1 else ()):
            board.rule(start, end, Pen.THIN)
        for at, name in (a, "A"), (b, "B"):
            board.hinge(at, name, str(number), Pen.THIN if number > 1 else Pen.THICK)
    board.pivot(o, "O")
    board.pivot(c, "C")
    board.read(LENGTH, "frame", o, c, Pen.AXIS)
    board.read(LENGTH, "crank", o, pins[0])
    board.read(LENGTH, "coupler", pins[0], ends[0])
    board.read(LENGTH, "rocker", c, ends[0])


def _finish(board: Worksheet, o: Point, c: Point, near: Point, far: Point) -> None:
    read_extremes(board, o, near, far, "coupler")
    board.read(LENGTH, "frame", o, c, Pen.AXIS)
    board.read(LENGTH, "rocker", c, near, Pen.THIN)
    board.bars([c, far])
    board.pivot(c, "C")
    board.sketch.draw(arc_between(c, near, far, Pen.AXIS))
    board.angle(Symbol("ψ"), c, near - c, far - c, 0.3 * abs(far - c))
    board.protract(ANGLE, "swing", near - c, far - c)
