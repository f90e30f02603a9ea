"""A figure as the layout sees it: the ways in which it could be drawn, and the room each needs."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from operator import le
from typing import Generic, Literal, NamedTuple, TypeVar

from drafting.paper.shapes import Shape

# The finished constructions that figures are drawn from, once the layout has fixed all scales.
Work = TypeVar("Work")
FigureKind = Literal["drawing", "diagram", "table"]


class Size(NamedTuple):
    width: float
    height: float


def loss_by(shortfall: float) -> float:
    """The merit that a figure loses by being too small.

    Any shortfall costs more than a size gains, and two slight ones cost less than a great one.
    """
    return 2 + (5 + 14 * min(shortfall, 1)) * shortfall if shortfall else 0.0


class Part(NamedTuple):
    """One of several figures that are drawn in line with one another, with its coefficients."""

    shapes: list[Shape]
    scales: Mapping[str, float]


Drawn = list[Shape] | Mapping[str, Part]


@dataclass(eq=False)
class Option(Generic[Work]):
    """One scale and arrangement of a figure.

    Attributes:
        least: the room that it needs. Its parts may stand further apart, up to `most`.
        merit: grows with the logarithm of its size, so no figure grows by starving another.
        draw: is given the room that the figure has, and may draw anywhere.
        scales: the coefficients that it is drawn at, by their keys.
        shortfall: how far it is under its least size, from `Room.shortfall`.
    """

    least: Size
    most: Size
    merit: float
    draw: Callable[[Work, Size], Drawn]
    scales: Mapping[str, float] = field(default_factory=dict)
    shortfall: float = 0.0

    @property
    def worth(self) -> float:
        return self.merit - loss_by(self.shortfall)


@dataclass(eq=False)
class Panel(Generic[Work]):
    """A figure before its layout, with the sizes that it can take.

    `owner` is the index of its topic, where several are laid out together.
    """

    name: str
    options: list[Option[Work]]
    kind: FigureKind = "drawing"
    owner: int = 0

    @cached_property
    def area(self) -> float:
        """The least that it can take."""
        return min((o.least.width * o.least.height for o in self.options), default=0.0)


@dataclass(eq=False)
class Piece(Generic[Work]):
    """A plan of a series or a row of a table, after which a sheet may end.

    The pieces from `start` to `stop` that fall on one sheet are drawn as `part(start, stop)`.
    """

    part: Callable[[int, int], Panel[Work]]
    index: int
    area: float


Order = tuple[Panel[Work] | Piece[Work], ...]


def pieces(part: Callable[[int, int], Panel[Work]], areas: Iterable[float]) -> list[Piece[Work]]:
    """Each part is made once, so that what the layout learns of its options is kept."""
    once = cache(part)
    return [Piece(once, index, area) for index, area in enumerate(areas)]


def unbeaten(options: Iterable[Option[Work]]) -> list[Option[Work]]:
    """One that is worse than another and no smaller would only slow the layout down."""
    kept: list[Option[Work]] = []
    for option in sorted(options, key=lambda option: -option.worth):
        if not any(all(map(le, better.least, option.least)) for better in kept):
            kept.append(option)
    return kept
