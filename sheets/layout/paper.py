"""One sheet of one size, and the best places on it for a run of figures."""

import math
from itertools import groupby
from typing import Any, NamedTuple

from sheets.layout.panel import Order, Panel, Piece
from sheets.layout.placing import Arrangement, Cell, arrange
from sheets.layout.room import Room
from sheets.layout.spacing import spaced


class Draft(NamedTuple):
    """A sheet with a cell for each of its figures."""

    room: Room
    cells: list[Cell]


class Paper:
    def __init__(self, room: Room) -> None:
        self.room = room
        self._found: dict[Order[Any], Arrangement | None] = {}

    def worth(self, order: Order[Any], floor: float = -math.inf) -> float:
        """Minus infinity where the figures do not fit, and maybe where it is under `floor`."""
        found = self._found.get(order)
        if order not in self._found and area(order) <= self.room.area:
            found = arrange(joined(order), self.room, floor)
            if found or floor == -math.inf:
                self._found[order] = found
        return found.worth if found else -math.inf

    def holds(self, order: Order[Any]) -> bool:
        return self.worth(order) > -math.inf

    def draft(self, order: Order[Any]) -> Draft:
        """Of an order that it holds."""
        found = self._found[order]
        assert found
        return Draft(self.room, spaced(found.cells, self.room))


def area(order: Order[Any]) -> float:
    return sum(item.area for item in order)


def figure_of(item: Panel[Any] | Piece[Any]) -> object:
    return item.part if isinstance(item, Piece) else item


def joined(order: Order[Any]) -> tuple[Panel[Any], ...]:
    """Pieces of one figure that follow each other are one panel."""
    panels: list[Panel[Any]] = []
    for _, group in groupby(order, figure_of):
        first, *others = group
        if isinstance(first, Piece):
            first = first.part(first.index, first.index + 1 + len(others))
        panels.append(first)
    return tuple(panels)
