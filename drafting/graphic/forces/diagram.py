"""A body with the forces on it, where arms are measured and moments summed."""

import math
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple

from drafting.graphic.board import Board
from drafting.graphic.forces.actions import Action, Force, Moment, PlannedPosition
from drafting.graphic.forces.marks import ForceMarks
from drafting.graphic.record import Reading, Tag
from drafting.model.forces import ForceKind
from drafting.paper.geometry import Point, cross
from drafting.paper.lettering import Symbol


class Term(NamedTuple):
    """A force and its arm, with +1 for counter-clockwise; or a moment, which has its own sign."""

    sign: int
    symbol: Symbol
    arm: Symbol | None


class MomentSum(NamedTuple):
    terms: list[Term]
    value: float
    per_mm: float


def divided(tag: Tag, total: MomentSum, arm: Reading, direction: Point) -> Reading:
    """F = |ΣM| / h"""
    value = abs(total.value / arm.value)
    return Reading(tag, value, (total.per_mm + value * arm.per_mm) / abs(arm.value), direction)


class Equation(NamedTuple):
    """The sum about `centre` for `links`, solved: symbol = ±terms / divisor = result.

    With no centre it is the sum of the forces along a guide.
    """

    centre: Symbol | None
    links: tuple[int, ...]
    symbol: Symbol
    terms: list[Term]
    divisor: Symbol | None
    result: Reading


class BodyDiagram:
    """A free body with its forces and their arms.

    `locate` gives the place on this figure of a point of a link that is given in metres.

    `values` holds the forces and moments that its equations and offsets name.
    """

    def __init__(
        self, planned: PlannedPosition, board: Board, locate: Callable[[int, complex], Point]
    ) -> None:
        self.planned = planned
        self.board = board
        self.sketch = board.sketch
        self.arms: dict[Symbol, Reading] = {}
        self.lengths: dict[Symbol, Reading] = {}
        self.equations: list[Equation] = []
        self.offsets: dict[Symbol, float] = {}
        self.values: dict[Symbol, Reading] = {}
        self.shown: list[Action] = []
        self._locate = locate
        self._dimensions: list[tuple[Symbol, Point, Point, Point]] = []

    def show(self, *actions: Action) -> None:
        self.shown += [a for a in actions if a.reading.value and a not in self.shown]

    @property
    def couples(self) -> list[Force]:
        """The first force of each couple that is shown."""
        firsts = {a.couple: a for a in reversed(self.shown) if isinstance(a, Force) and a.couple}
        return list(reversed(firsts.values()))

    def dimension(self, name: Symbol, arm: Reading, centre: Point, foot: Point, at: Point) -> None:
        """An arm from `centre` to its `foot` on the line of a force that acts `at` a point."""
        self.arms[name] = arm
        self._dimensions.append((name, centre, foot, at))

    def note_offset(self, force: Force, distance: float) -> None:
        if distance > 1e-6 * self.board.scale:
            self.offsets[force.symbol] = distance
            self.values[force.symbol] = force.reading

    def moments(self, centre: Point, actions: Iterable[Action]) -> MomentSum:
        """Each force times its measured arm about `centre`, and each moment as it is."""
        terms, value, per_mm = [], 0.0, 0.0
        for action in actions:
            reading = action.reading
            if isinstance(action, Moment):
                moment, name = reading.value, None
                per_mm += reading.per_mm
            elif abs(self._locate(action.link, action.at) - centre) < 1e-6:
                moment, name = 0.0, None  # it acts at the centre: there is no arm to misread
                per_mm += action.doubt
            else:
                name, arm = self.arm(centre, action)
                moment = reading.value * arm.value
                per_mm += (
                    reading.per_mm * abs(arm.value) + reading.value * arm.per_mm + action.doubt
                )
            if moment:
                terms.append(Term(-1 if name and moment < 0 else 1, action.symbol, name))
                self.values[action.symbol] = reading
                value += moment
        # A sum of given moments, or of none, rests on no segment, but a check needs a measure.
        return MomentSum(terms, value, per_mm or self.planned.least_force * self.board.scale)

    def arm(self, centre: Point, force: Force, unknown: bool = False) -> tuple[Symbol, Reading]:
        """Square to the line of action; positive if the force turns counter-clockwise.

        That of an `unknown` force will be divided by, so it never reads as nothing.
        """
        at, along = self._locate(force.link, force.at), force.reading.direction
        foot = centre + 1j * along * cross(along, at - centre)
        # Forces on one line of action share their arm.
        same = (
            n
            for n, start, end, _ in self._dimensions
            if abs(start - centre) + abs(end - foot) < 1e-6
        )
        name = next(same, Symbol("h", str(self.planned.arms + 1)))
        measure = self.board.measure_divisor if unknown else self.board.measure
        reading = measure(self.planned.tag(ForceKind.ARM, name.lower), centre, foot)
        if (reading.segment or 0) <= 1e-6:  # with an exact ruler, all that is left is noise
            return name, replace(reading, value=0.0)
        if unknown or force.reading.value:
            self.show(force)
            if name not in self.arms:
                self.planned.arms += 1
                self.dimension(name, reading, centre, foot, at)
        return name, replace(reading, value=math.copysign(reading.value, cross(at - centre, along)))

    def balancing(self, centre: Point, total: MomentSum, unknown: Force) -> tuple[Force, Symbol]:
        """The force, of known line and sense, that balances a sum; and the name of its arm."""
        name, arm = self.arm(centre, unknown, unknown=True)
        reading = divided(unknown.reading.tag, total, arm, unknown.reading.direction)
        return replace(unknown, reading=reading), name

    def solved(
        self,
        centre: Symbol,
        links: tuple[int, ...],
        total: MomentSum,
        unknown: Action,
        divisor: Symbol | None = None,
    ) -> None:
        """Write down that `unknown` balances the sum; a force's size is given without a sign."""
        flip = -1 if isinstance(unknown, Moment) or total.value < 0 else 1
        terms = [term._replace(sign=flip * term.sign) for term in total.terms]
        self.equations.append(
            Equation(centre, links, unknown.symbol, terms, divisor, unknown.reading)
        )

    def finish(self) -> None:
        """Draw the arrows, and then the dimensions where the arrows have left room."""
        marks, moments = ForceMarks(self.sketch), Counter[Point]()
        for action in self.shown:
            at = self._locate(action.link, action.at)
            if isinstance(action, Moment):
                marks.moment(action.symbol, at, action.reading.value, ring=moments[at])
                moments[at] += 1
                continue
            weight = action.reading.tag.quantity.kind is ForceKind.WEIGHT
            marks.force(action.symbol, at, action.reading.direction, plain=weight)
            if action.moved_from is not None:
                origin = self._locate(action.link, action.moved_from)
                self._dimensions.append((Symbol("e", action.symbol.lower), origin, at, at))
        for dimension in self._dimensions:
            marks.arm(*dimension)
