"""A figure as the layout sees it: the ways in which it could be drawn, and the room each needs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from drafting.paper.shapes import Shape

# The finished constructions that figures are drawn from, once the layout has fixed all scales.
Work = TypeVar("Work")


class Size(NamedTuple):
    width: float
    height: float

    def fits(self, room: "Size") -> bool:
        return self.width <= room.width and self.height <= room.height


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


@dataclass(eq=False)
class Panel(Generic[Work]):
    name: str
    options: list[Option[Work]]
