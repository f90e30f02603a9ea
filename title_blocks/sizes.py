"""The sheet sizes of GOST 2.301."""

from dataclasses import dataclass

from drafting.paper.geometry import Box

BINDING_MARGIN = 20.0
MARGIN = 5.0


@dataclass(frozen=True)
class SheetSize:
    name: str
    width: float
    height: float

    @property
    def inner(self) -> Box:
        """The room inside the frame, from the paper's lower left corner."""
        return Box(BINDING_MARGIN, MARGIN, self.width - MARGIN, self.height - MARGIN)


SIZES = {
    size.name: size
    for size in (
        SheetSize("A0", 1189, 841),
        SheetSize("A1", 841, 594),
        SheetSize("A2", 594, 420),
        SheetSize("A3", 420, 297),
        SheetSize("A4", 210, 297),  # the standard allows A4 only upright
    )
}
