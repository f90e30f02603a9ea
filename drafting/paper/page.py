"""What a writer is given: a sheet of paper with shapes on it."""

from dataclasses import dataclass

from drafting.paper.shapes import Shape


@dataclass(frozen=True)
class Page:
    """The origin is the paper's lower left corner; sizes are in mm."""

    title: str
    width: float
    height: float
    shapes: tuple[Shape, ...]
