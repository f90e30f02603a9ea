"""A group's loop equations, projected on x and y, and their solution for its position."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from drafting.graphic.groups.triads import lead_step
from drafting.graphic.loci import Turning
from drafting.model.dyad import Dyad
from drafting.model.group import AssurGroup
from drafting.model.linkage import FRAME, Slider
from drafting.model.quantity import Spot
from drafting.model.triad import Triad
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.loops.simplify import simply_equal, simply_worked
from kulman.topics.kinematics.chapter.loops.state import Pair, State
from sheets.formula import (
    Expression,
    Relation,
    Root,
    Value,
    call,
    degrees,
    evaluate,
    stated,
)

_PROJECTIONS = ("cos", "sin")


class Side(NamedTuple):
    """One way round a loop: from a known point, so far in such a direction."""

    start: Pair
    length: Value
    angle: Value

    def projection(self, axis: int) -> Expression:
        return self.start[axis] + self.length * call(_PROJECTIONS[axis], self.angle)


class Closure(NamedTuple):
    """The equations that close a group's loop, and their solution.

    `known` are the values that the loop takes from the guides.
    """

    equations: list[Relation]
    known: list[Value]
    solution: list[Relation]
    in_line: bool = False  # a slot lies along the line of its two hinges


def closure(state: State, group: AssurGroup) -> Closure:
    loops: dict[str, Callable[[State, Any], Closure]] = {
        "RRR": _rrr,
        "RRP": _rrp,
        "RPR": _rpr,
        "PRP": _prp,
        "RPP": _rpp,
        "triad": _triad,
    }
    return loops[group.variety](state, group)


def arm(state: State, start: Spot, end: Spot) -> Side:
    return Side(state.place(start), state.length(start, end), state.angle(start, end))


def reached(state: State, spot: Spot, side: Side) -> list[Relation]:
    return [
        simply_worked(value, side.projection(axis)) for axis, value in enumerate(state.place(spot))
    ]


def _rrr(state: State, dyad: Dyad) -> Closure:
    a, b, c = map(Spot, dyad.hinges)
    first, second, chord = arm(state, a, b), arm(state, c, b), arm(state, a, c)
    l1, l2, d = first.length, second.length, chord.length
    corner = call("arccos", (l1**2 + d**2 - l2**2) / (2 * l1 * d))
    to_left = (first.angle.number - chord.angle.number) % 360 < 180
    solution = [
        *_chord(state, a, c),
        _in_turn(first.angle, chord.angle + corner if to_left else chord.angle - corner),
        *reached(state, b, first),
        _direction(state, c, b),
    ]
    return Closure(_equal(first, second), [], solution)


def _rrp(state: State, dyad: Dyad) -> Closure:
    a, b = map(Spot, dyad.hinges)
    block = dyad.links[1]
    rod = arm(state, a, b)
    rail = _rail(state, dyad.sliders[0], block, state.linkage.local(block, b.point), b)
    lean = call("arcsin", _across(rod.start, rail.start, rail.angle) / rod.length)
    ahead = math.cos(math.radians(rod.angle.number - rail.angle.number)) > 0
    (x, y), (x0, y0) = state.place(b), rail.start
    along = (x - x0) * call("cos", rail.angle) + (y - y0) * call("sin", rail.angle)
    solution = [
        _in_turn(rod.angle, rail.angle + lean if ahead else rail.angle + degrees(180) - lean),
        *reached(state, b, rod),
        simply_worked(rail.length, along),
    ]
    known = [*rail.start, rail.angle]
    return Closure(_equal(rod, rail), known, solution)


def _rpr(state: State, dyad: Dyad) -> Closure:
    a, c = map(Spot, dyad.hinges)
    chord, slot = arm(state, c, a), state.guide_angle(dyad.sliders[0])
    turn = math.radians(chord.angle.number - slot.number)
    offset = state.value(Symbol("e"), chord.length.number * math.sin(turn), "m")
    solution, known = _chord(state, c, a), []
    if abs(math.sin(turn)) < 1e-9:
        solution.append(_in_turn(slot, chord.angle, 180))
    else:
        lean, known = call("arcsin", offset / chord.length), [offset]
        ahead = math.cos(turn) > 0
        solution.append(_in_turn(slot, chord.angle - lean if ahead else chord.angle + lean, 180))
    equations = [simply_equal(chord.projection(i), end) for i, end in enumerate(state.place(a))]
    return Closure(equations, known, solution, in_line=not known)


def _prp(state: State, dyad: Dyad) -> Closure:
    b = Spot(dyad.hinges[0])
    first, second = (
        _rail(state, slider, link, state.linkage.local(link, b.point), b)
        for slider, link in zip(dyad.sliders, dyad.links, strict=True)
    )
    known = [*first.start, first.angle, *second.start, second.angle]
    solution = [*_crossing(first, second), *reached(state, b, first)]
    return Closure(_equal(first, second), known, solution)


def _rpp(state: State, dyad: Dyad) -> Closure:
    """The yoke's point that runs on its rail is also on the slot's line through the pin."""
    a, (block, yoke), (inner, outer) = Spot(dyad.hinges[0]), dyad.links, dyad.sliders
    local = state.linkage.rail(inner, block, state.linkage.local(block, a.point)).through
    line, slot_angle = state.rail(outer, yoke, local), state.guide_angle(inner)
    slot = complex(math.cos(turn := math.radians(slot_angle.number)), math.sin(turn))
    along = ((state.at(a) - line.through) / slot).imag / (line.direction / slot).imag
    corner = line.through + along * line.direction
    rail = _rail(state, outer, yoke, local, corner)
    across = state.value(Symbol("s", str(block)), ((corner - state.at(a)) / slot).real, "m")
    in_slot = Side(state.place(a), across, slot_angle)
    known = [*rail.start, rail.angle, slot_angle]
    return Closure(_equal(rail, in_slot), known, _crossing(rail, in_slot))


def _triad(state: State, triad: Triad) -> Closure:
    """Each lead's condition. Newton's method solves them, and the leads' lengths prove it."""
    equations, solution, known = [], [], []
    for lead in triad.leads:
        step, hinge = lead_step(triad, lead), Spot(lead.hinge)
        if isinstance(locus := step.loci[0], Turning):
            side = arm(state, locus.base, hinge)
            checks = _chord(state, locus.base, hinge)
        else:
            local = state.linkage.local(lead.link, lead.hinge)
            side, checks = _rail(state, locus.slider, lead.link, local, hinge), []
            known += [*side.start, side.angle]
        place = state.place(hinge)
        equations += [simply_equal(place[i], side.projection(i)) for i in (0, 1)]
        solution += [stated(place[0]).then(";", *stated(place[1]).parts), *checks]
    return Closure(equations, known, solution)


def _rail(state: State, slider: Slider, link: int, local: complex, end: Spot | complex) -> Side:
    line = state.rail(slider, link, local)
    x, y = (Symbol(axis, str(link), "0") for axis in "xy")
    start = state.pair(x, y, line.through, "m", fixed=FRAME in slider.links)
    along = line.along(state.at(end) if isinstance(end, Spot) else end)
    return Side(start, state.value(Symbol("s", str(link)), along, "m"), state.guide_angle(slider))


def _equal(first: Side, second: Side) -> list[Relation]:
    return [simply_equal(first.projection(axis), second.projection(axis)) for axis in (0, 1)]


def _across(start: Pair, end: Pair, angle: Value) -> Expression:
    """How far `end` lies to the left of the line through `start`."""
    return (end[1] - start[1]) * call("cos", angle) - (end[0] - start[0]) * call("sin", angle)


def _crossing(first: Side, second: Side) -> list[Relation]:
    def along(own: Side, other: Side) -> Relation:
        sine = call("sin", own.angle - other.angle)
        return simply_worked(own.length, _across(own.start, other.start, other.angle) / sine)

    return [along(first, second), along(second, first)]


def _chord(state: State, start: Spot, end: Spot) -> list[Relation]:
    dx, dy = _differences(state, start, end)
    return [
        simply_worked(state.length(start, end), Root(dx**2 + dy**2)),
        _direction(state, start, end),
    ]


def _direction(state: State, start: Spot, end: Spot) -> Relation:
    """The arctangent is taken of the smaller ratio, which keeps its digits."""
    (dx, dy), chord = _differences(state, start, end), state.at(end) - state.at(start)
    flat = abs(chord.real) >= abs(chord.imag)
    formula = call("arctan", dy / dx) if flat else degrees(90) - call("arctan", dx / dy)
    return _in_turn(state.angle(start, end), formula, 180)


def _differences(state: State, start: Spot, end: Spot) -> Sequence[Expression]:
    return [to - at for at, to in zip(state.place(start), state.place(end), strict=True)]


def _in_turn(angle: Value, formula: Expression, period: int = 360) -> Relation:
    """With the whole periods that bring the formula's angle to between 0 and 360°."""
    found = math.degrees(evaluate(formula, lambda value: value.number))
    shift = period * round((angle.number - found) / period)
    if shift:
        formula = formula + degrees(shift) if shift > 0 else formula - degrees(-shift)
    return simply_worked(angle, formula)
