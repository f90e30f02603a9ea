"""A figure as the layout sees it: the ways in which it could be drawn, and the room each needs."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Generic, NamedTuple, TypeVar

from drafting.paper.shapes import Shape

# The finished constructions that figures are drawn from, once the layout has fixed all scales.
Work = TypeVar("Work")


class Size(NamedTuple):
    width: float
    height: float


@dataclass(eq=False)
class Option(Generic[Work]):
    """One scale and arrangement of a figure, which can spread from `least` to `most`.

    `merit` grows with the logarithm of the drawing's size, so no figure grows at the cost of
    starving another. `draw` is given the room that the figure has, and may draw anywhere.
    """

    least: Size
    most: Size
    merit: float
    draw: Callable[[Work, Size], list[Shape]]
    scales: Mapping[str, float] = field(default_factory=dict)
    blank: float = 0.0  # mm² within `least` that the arrangement leaves empty
    large: bool | None = None  # whether a table's lettering is; a sheet's tables all have the same


@dataclass(eq=False)
class Panel(Generic[Work]):
    """A figure before its layout, with the sizes that it can take.

    `owner` is the index of its topic, where several are laid out together.
    """

    name: str
    options: list[Option[Work]]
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
