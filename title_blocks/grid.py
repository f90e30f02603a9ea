"""The terms in which the forms are written down: rules and cells, in mm."""

from dataclasses import dataclass

from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import SMALL
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line

Span = tuple[float, float]


@dataclass(frozen=True)
class Cell:
    """One cell of a title block.

    `text` is a template: {Capitalised} names are captions, {lower_case} ones are entries.

    Each of its lines is a paragraph, lettered a size smaller than the one above. `height` is the
    largest lettering allowed, and `turn` the direction of the baseline.
    """

    x: Span
    y: Span
    text: str
    height: float = SMALL
    flush_left: bool = False
    turn: Point = 1

    @property
    def box(self) -> Box:
        return Box(self.x[0], self.y[0], self.x[1], self.y[1])


@dataclass(frozen=True)
class Grid:
    rules: tuple[Line, ...]
    cells: tuple[Cell, ...]


def horizontals(pen: Pen, *ys: float, x: Span) -> list[Line]:
    return [Line(complex(x[0], y), complex(x[1], y), pen) for y in ys]


def verticals(pen: Pen, *xs: float, y: Span) -> list[Line]:
    return [Line(complex(x, y[0]), complex(x, y[1]), pen) for x in xs]
