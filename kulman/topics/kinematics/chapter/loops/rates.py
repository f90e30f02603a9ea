"""The loop equations differentiated once and twice, and solved for the unknown rates."""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.graphic.loci import Locus, Turning
from drafting.model.quantity import Spot
from kulman.topics.kinematics.chapter.loops.simplify import exactly, simply_equal, simply_worked
from kulman.topics.kinematics.chapter.loops.state import State
from sheets.formula import (
    Expression,
    Negative,
    Relation,
    Value,
    call,
    evaluate,
    total,
)

# A vector as the terms of its projections on x and on y.
Terms = tuple[list[Expression], list[Expression]]


class Way(NamedTuple):
    """A point's velocity or acceleration by one locus: `known` terms, and one `unknown`.

    The unknown's vector lies at `angle` or, where it has an `arm`, square to that angle.
    """

    known: Terms
    unknown: Value
    angle: Value
    arm: Value | None

    @property
    def terms(self) -> Terms:
        if self.arm is None:
            return added(self.known, _along(self.unknown, self.angle))
        return added(self.known, _across(self.unknown * self.arm, self.angle))


def way(state: State, order: int, spot: Spot, locus: Locus) -> Way:
    known = of_point(state, order, locus.base)
    if isinstance(locus, Turning):
        length, angle = state.length(locus.base, spot), state.angle(locus.base, spot)
        if order == 2:
            normal = _along(state.rate(1, locus.link) ** 2 * length, angle)
            known = added(known, _opposite(normal))
        return Way(known, state.rate(order, locus.link), angle, length)
    angle = state.guide_angle(locus.slider)
    if order == 2 and locus.link in state.turning:
        speed = state.sliding(1, spot, locus.base, locus.slider)
        known = added(known, _across(2 * state.rate(1, locus.link) * speed, angle))
    return Way(known, state.sliding(order, spot, locus.base, locus.slider), angle, None)


def of_point(state: State, order: int, spot: Spot) -> Terms:
    pair = state.motion(order, spot)
    return ([pair[0]], [pair[1]]) if pair else ([], [])


def about(state: State, order: int, link: int, anchor: Spot, spot: Spot) -> Terms:
    """What a link's turning adds to the motion of `anchor` at `spot`."""
    if link not in state.turning:
        return [], []
    dx, dy = (to - at for at, to in zip(state.place(anchor), state.place(spot), strict=True))
    rate = state.rate(order, link)
    square: Terms = [-(rate * dy)], [rate * dx]
    if order == 1:
        return square
    omega = state.rate(1, link)
    return added(square, ([-(omega**2 * dx)], [-(omega**2 * dy)]))


def added(first: Terms, second: Terms) -> Terms:
    return first[0] + second[0], first[1] + second[1]


def equal(first: Terms, second: Terms) -> list[Relation]:
    return [simply_equal(total(a), total(b)) for a, b in zip(first, second, strict=True)]


def found(state: State, order: int, spot: Spot, terms: Terms) -> list[Relation]:
    pair = state.motion(order, spot)
    assert pair is not None
    return [simply_worked(value, total(own)) for value, own in zip(pair, terms, strict=True)]


def solved(state: State, order: int, first: Way, second: Way, in_line: bool) -> list[Relation]:
    """u₁·e₁ − u₂·e₂ = Δ, so u₁ = (Δ × e₂)/(e₁ × e₂) and u₂ = (Δ × e₁)/(e₁ × e₂).

    The two ways' angles are `in_line` at every position for a slot that passes through its pivot.
    """
    sums = [total(terms) for terms in added(second.known, _opposite(first.known))]
    gap = complex(*(evaluate(each, lambda value: value.number) for each in sums))
    dx, dy = state.projections(order, "Δ", "", gap)
    alike = (first.arm is None) == (second.arm is None)
    sine: Expression = call("sin" if alike else "cos", second.angle - first.angle)
    if in_line:
        sine = exactly(sine)

    def unknown(own: Way, other: Way) -> Relation:
        cos, sin = call("cos", other.angle), call("sin", other.angle)
        top = dx * sin - dy * cos if other.arm is None else dx * cos + dy * sin
        ratio = top / (sine if own.arm is None else own.arm * sine)
        return simply_worked(own.unknown, -ratio if first.arm and not alike else ratio)

    return [
        simply_worked(dx, sums[0]),
        simply_worked(dy, sums[1]),
        unknown(first, second),
        unknown(second, first),
    ]


def _along(length: Expression, angle: Value) -> Terms:
    return [length * call("cos", angle)], [length * call("sin", angle)]


def _across(length: Expression, angle: Value) -> Terms:
    return [-(length * call("sin", angle))], [length * call("cos", angle)]


def _opposite(terms: Terms) -> Terms:
    def negated(own: Sequence[Expression]) -> list[Expression]:
        return [each.body if isinstance(each, Negative) else -each for each in own]

    return negated(terms[0]), negated(terms[1])
