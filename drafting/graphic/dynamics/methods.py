"""The flywheel by the methods of Wittenbauer, Mertsalov and Gutyar.

Each ends in an upright segment ab between two tangents, and J_I = ab·μ_T / (δω²).
"""

import math
from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board, crossing
from drafting.graphic.chords import Ordinates
from drafting.graphic.curves import Diagram, of_cycle, polyline, stretches
from drafting.graphic.record import Formula, Reading, signed
from drafting.model.dynamics import DynamicKind, Regime
from drafting.model.linkage import Axis
from drafting.paper.geometry import Point, unit
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line

CUT_OFFSET = 16.0  # mm past the end of a curve over φ, where its segment stands
_RUN_ON = 10.0
# How much taller the energy–mass figure may grow for its tangents to reach the axis.
_REACHABLE = 1.5


class Tangent(NamedTuple):
    touch: Point
    cut: Point
    direction: Point


class Solution(NamedTuple):
    """The flywheel as one of the three methods finds it.

    `shift` is the inertia at which the segment stands, where that is not on the axis.
    """

    diagram: Diagram
    upper: Tangent
    lower: Tangent
    cut: Reading
    flywheel: Reading
    shift: float = 0.0


def wittenbauer(energy: Diagram, inertia: Diagram, regime: Regime, ruler: float) -> Solution:
    """ΔT against J_II. A line of constant ω has the slope tan ψ = μ_J·ω² / (2μ_T)."""
    loop = Diagram(inertia.ys, energy.ys, Board(energy.board.scale, ruler))
    loop.trace()
    points = loop.xs + 1j * loop.ys
    slope = inertia.board.scale / (2 * loop.board.scale)
    directions = [unit(1 + 1j * slope * speed**2) for speed in (regime.fastest, regime.slowest)]
    heights = [(points / direction).imag for direction in directions]
    touches = complex(points[heights[0].argmax()]), complex(points[heights[1].argmin()])

    def tangents(x: float) -> list[Tangent]:
        return [
            Tangent(touch, crossing(Axis(x, 1j), Axis(touch, direction)), direction)
            for touch, direction in zip(touches, directions, strict=True)
        ]

    def height(x: float) -> float:
        return float(np.ptp([*loop.ys, *(tangent.cut.imag for tangent in tangents(x))]))

    # Tangents that would leave the sheet are cut by an upright beside the loop, or else inside it.
    left, width = float(loop.xs.min()), float(np.ptp(loop.xs))
    uprights = 0.0, max(0.0, left - 0.4 * width), left + width / 2
    x = next(x for x in uprights if height(x) <= _REACHABLE * height(uprights[-1]))
    upper, lower = tangents(x)
    return _solution("wittenbauer", loop, upper, lower, regime, x * inertia.board.scale)


def mertsalov(
    xs: Ordinates, energy: Ordinates, inertia: Ordinates, regime: Regime, board: Board
) -> Solution:
    """ΔT_I = ΔT − ΔT_II, where the links' energy is taken at the mean speed."""
    links = (inertia - inertia[0]) * regime.speed**2 / 2
    curve = Diagram(xs, (energy - links) / board.scale, board)
    curve.trace()
    return _between_levels("mertsalov", curve, curve.ys, regime)


def gutyar(
    xs: Ordinates, energy: Ordinates, inertia: Ordinates, regime: Regime, board: Board
) -> Solution:
    """Φ₁ = ΔT − J_II·ω²max/2 and Φ₂ = ΔT − J_II·ω²min/2, each thick where it counts."""
    first, second = (
        (energy - inertia * speed**2 / 2) / board.scale
        for speed in (regime.fastest, regime.slowest)
    )
    for ys, sign in ((first, 1), (second, -1)):
        board.sketch.draw(polyline(xs, ys, Pen.THIN))
        for part in stretches(sign * ys >= (sign * ys).max() - 0.4 * np.ptp(ys)):
            board.sketch.draw(polyline(xs[part], ys[part], Pen.THICK))
    return _between_levels("gutyar", Diagram(xs, first, board), second, regime)


def _between_levels(method: str, curve: Diagram, second: Ordinates, regime: Regime) -> Solution:
    x = curve.length + CUT_OFFSET
    upper, lower = (
        Tangent(complex(curve.xs[at], ys[at]), complex(x, ys[at]), 1)
        for ys, at in ((curve.ys, curve.ys.argmax()), (second, second.argmin()))
    )
    return _solution(method, curve, upper, lower, regime)


def _solution(
    method: str, diagram: Diagram, upper: Tangent, lower: Tangent, regime: Regime, shift: float = 0
) -> Solution:
    for touch, cut, direction in (upper, lower):
        onward = direction * math.copysign(1, ((touch - cut) / direction).real + 1e-9)
        diagram.sketch.draw(Line(cut - 2 * onward, touch + _RUN_ON * onward, Pen.CONSTRUCTION))
    segment = diagram.segment(of_cycle(DynamicKind.CUT, method), lower.cut, upper.cut, Pen.THICK)
    flywheel = Reading(
        of_cycle(DynamicKind.FLYWHEEL, method),
        signed(segment) / regime.energy_per_inertia - shift - regime.constant_inertia,
        segment.per_mm / regime.energy_per_inertia,
        formula=Formula("{}/(δω²) − J", (segment,)),
    )
    return Solution(diagram, upper, lower, segment, flywheel, shift)
