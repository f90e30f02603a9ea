"""Forces and moments as the board knows them, and what a force analysis has to hand."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from drafting.graphic.accelerations import AccelerationPlan
from drafting.graphic.board import Board
from drafting.graphic.positions import Mechanism, Scheme
from drafting.graphic.record import Reading, Tag
from drafting.model.forces import ForceKind
from drafting.model.quantity import Quantity
from drafting.notation.forces import ForceSymbols
from drafting.paper.lettering import Symbol


class Couple(NamedTuple):
    """The moment that two forces stand for, and the distance between them in metres."""

    moment: Symbol
    length: float


@dataclass(frozen=True)
class Force:
    """A force on a link.

    `at` is in metres, in the frame's axes. The forces of a couple are left out of polygons.

    A force that has taken up a moment was `moved_from` a point, and `doubt` is the `per_mm` of that
    moment.
    """

    symbol: Symbol
    link: int
    at: complex
    reading: Reading
    couple: Couple | None = None
    moved_from: complex | None = None
    doubt: float = 0.0

    def taking_up(self, moment: Reading, reach: float) -> "Force | None":
        """The same force moved by h = M/F, unless that is `reach` or more."""
        if abs(moment.value) >= self.reading.value * reach:
            return None
        at = self.at - 1j * self.reading.direction * moment.value / self.reading.value
        return replace(self, at=at, moved_from=self.at, doubt=moment.per_mm)

    def reversed(self, symbol: Symbol, link: int) -> "Force":
        reading = replace(self.reading, direction=-self.reading.direction)
        return replace(self, symbol=symbol, link=link, reading=reading, moved_from=None)


@dataclass(frozen=True)
class Moment:
    """Counter-clockwise is positive. `at` is only where it is drawn."""

    symbol: Symbol
    link: int
    at: complex
    reading: Reading

    def reversed(self, symbol: Symbol, link: int) -> "Moment":
        return Moment(symbol, link, self.at, replace(self.reading, value=-self.reading.value))


Action = Force | Moment


class ScaleRequest(NamedTuple):
    """A figure's request for a coefficient: what it spans, and the finest that is of use."""

    kind: str
    name: str
    span: float
    finest: float = 0.0

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.name}" if self.name else self.kind


class PlannedPosition:
    """One position with its measured plans, and the means to start a figure of it."""

    def __init__(
        self,
        mechanism: Mechanism,
        coordinate: float,
        accelerations: AccelerationPlan,
        symbols: ForceSymbols,
        choose: Callable[[ScaleRequest], float],
    ) -> None:
        self.mechanism = mechanism
        self.linkage = mechanism.linkage
        self.coordinate = coordinate
        self.accelerations = accelerations
        self.velocities = accelerations.velocities
        self.position = accelerations.position
        self.ruler = accelerations.board.ruler
        self.symbols = symbols
        self.scheme = Scheme(mechanism, coordinate, Board(1, 0))  # its coordinates are metres
        self.least_force = 1e-3  # N; the analysis sets it to a thousandth of its greatest load
        self.arms = 0  # so far; they are numbered through all the figures
        self._choose = choose

    def board(self, request: ScaleRequest) -> Board:
        return Board(self._choose(request), self.ruler)

    def tag(self, kind: ForceKind, of: object) -> Tag:
        return Tag(Quantity(kind, of=str(of)), self.position)
