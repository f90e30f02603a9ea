"""What a writer is given: a sheet of paper with shapes on it."""

from dataclasses import dataclass

from drafting.paper.geometry import Point
from drafting.paper.shapes import Shape


@dataclass(frozen=True)
class Page:
    """In mm. The lower left `corner` is the origin, except in a template for CAD."""

    title: str
    width: float
    height: float
    shapes: tuple[Shape, ...]
    corner: Point = 0
