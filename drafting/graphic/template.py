"""The place of a three-lead group's base, by trial positions of its template.

One lead is let go. The template is laid at a trial slope with its other two points on their
leads' paths, and its third point then misses its own path by so much. The trials trace that
point's locus, and the true position is where the locus crosses the path.
"""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from drafting.graphic.board import Board, Compass, crossing
from drafting.model.linkage import Axis
from drafting.model.triad import LEAD_ORDERS, Posture
from drafting.paper.geometry import Point, cross, dot, unit
from drafting.paper.pens import Pen
from drafting.paper.shapes import Polyline

_FIRST_TURN = 1e-4  # radians between the first two trials
_WIDEST_TURN = 0.1
_MOST_TRIALS = 40
_LOCUS_LENGTH = 12.0  # mm of the locus that stay on the sheet
_FAIR = 0.6  # a special point that is this good, against the best, is not changed for it


class OnPath(NamedTuple):
    """The template's point `local` is to lie on a circle or a line of the sheet."""

    local: Point
    path: Compass | Axis

    def point(self, origin: Point, turn: Point) -> Point:
        return origin + self.local * turn

    def origins(self, turn: Point) -> Compass | Axis:
        """The same path moved parallel to itself, for the template's origin."""
        if isinstance(self.path, Compass):
            return Compass(self.path.centre - self.local * turn, self.path.radius)
        return Axis(self.path.through - self.local * turn, self.path.direction)


class OverPin(NamedTuple):
    """The template's line `slot` is to pass over a point of the sheet."""

    slot: Axis
    pin: Point

    def point(self, origin: Point, turn: Point) -> Point:
        return self.pin

    def origins(self, turn: Point) -> Axis:
        return Axis(self.pin - self.slot.through * turn, self.slot.direction * turn)


Fit = OnPath | OverPin


class SpecialPoint(NamedTuple):
    """Assur's point `at`, its `number` among the three, and the three leads' lines."""

    number: int
    at: Point
    lines: tuple[Axis, ...]


def lay_template(board: Board, fits: Sequence[Fit], near: Posture) -> Posture:
    """`near` is a neighbouring position; it and the result are in the board's millimetres."""
    lines = _lines(fits, near)
    # Two paths that cross at a slant would hold the template badly.
    order = max(LEAD_ORDERS, key=lambda o: abs(cross(lines[o[0]].direction, lines[o[1]].direction)))
    first, second, freed = (fits[i] for i in order)

    def trial(angle: float) -> tuple[Point, float]:
        turn = cmath.rect(1, angle)
        origin = _meet(first.origins(turn), second.origins(turn), near.origin)
        return origin, _miss(freed.origins(turn), origin)

    before, angle = near.angle + _FIRST_TURN, near.angle
    (_, missed), (origin, miss) = trial(before), trial(angle)
    for _ in range(_MOST_TRIALS):
        if miss == missed or abs(angle - before) < 1e-12:
            break
        # The chord through the last two trials cuts the path at the next.
        change = miss * (before - angle) / (miss - missed)
        before, missed = angle, miss
        angle += max(-_WIDEST_TURN, min(_WIDEST_TURN, change))
        origin, miss = trial(angle)

    turn = cmath.rect(1, angle)
    local = (freed.point(origin, turn) - origin) / turn

    def traced(by: float) -> Point:
        return trial(angle + by)[0] + local * cmath.rect(1, angle + by)

    pace = abs(traced(_FIRST_TURN) - traced(0)) / _FIRST_TURN
    step = _LOCUS_LENGTH / 4 / max(pace, _LOCUS_LENGTH / 2 / _WIDEST_TURN)
    board.sketch.draw(Polyline(tuple(traced(step * i) for i in range(-2, 3)), Pen.CONSTRUCTION))
    for fit in fits:
        if isinstance(fit, OnPath) and isinstance(fit.path, Compass):
            board.mark(fit.path, fit.point(origin, turn))
    return Posture(origin, angle)


def special_point(fits: Sequence[Fit], posture: Posture) -> SpecialPoint:
    """Of the three, one that is near the base and where the lines do not cross at a slant.

    Two leads may be parallel, but all three are so only at a dead point.
    """
    lines = _lines(fits, posture)
    size = max(abs(a.through - b.through) for a in lines for b in lines)
    rated = []
    for index, (i, j, _) in enumerate(LEAD_ORDERS):
        if (sine := abs(cross(lines[i].direction, lines[j].direction))) > 1e-12:
            at = crossing(lines[i], lines[j])
            reach = max(abs(at - line.through) for line in lines)
            rated.append((sine / (size + reach), SpecialPoint(index, at, lines)))
    best = max(merit for merit, _ in rated)
    return next(special for merit, special in rated if merit >= _FAIR * best)


def _lines(fits: Sequence[Fit], posture: Posture) -> tuple[Axis, ...]:
    """A lead's line is square to the path that it allows."""
    origin, turn = posture.origin, cmath.rect(1, posture.angle)
    paths = (fit.origins(turn) for fit in fits)
    return tuple(
        Axis(
            fit.point(origin, turn),
            unit(origin - path.centre) if isinstance(path, Compass) else 1j * path.direction,
        )
        for fit, path in zip(fits, paths, strict=True)
    )


def _miss(path: Compass | Axis, point: Point) -> float:
    if isinstance(path, Compass):
        return abs(point - path.centre) - path.radius
    return path.offset(point)


def _meet(first: Compass | Axis, second: Compass | Axis, near: Point) -> Point:
    """The crossing nearer to `near`; paths that do not reach meet where they are closest."""
    if isinstance(first, Axis):
        return crossing(first, second) if isinstance(second, Axis) else _meet(second, first, near)
    if isinstance(second, Compass):  # two circles cross on their common chord
        centres = second.centre - first.centre
        share = 0.5 + (first.radius**2 - second.radius**2) / (2 * dot(centres, centres))
        second = Axis(first.centre + share * centres, 1j * unit(centres))
    foot = second.along(first.centre)
    half = math.sqrt(max(0.0, first.radius**2 - second.offset(first.centre) ** 2))
    return second.through + second.direction * (
        foot + math.copysign(half, second.along(near) - foot)
    )
