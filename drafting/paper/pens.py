"""The kinds of line of GOST 2.303. Each has its own DXF layer, named after it."""

from enum import Enum, auto

MAIN_WIDTH = 0.6
THIN_WIDTH = 0.2


class Pen(Enum):
    THICK = auto()  # the highlighted position, curves, table outlines
    VECTOR = auto()
    THIN = auto()  # other positions, rules, leaders, dimensions
    CONSTRUCTION = auto()
    HATCH = auto()
    AXIS = auto()  # axes and paths
    EXTREME = auto()  # extreme positions
    TEXT = auto()  # lettering and the bars of vectors
    FRAME = auto()
    FRAME_THIN = auto()

    @property
    def is_thick(self) -> bool:
        return self in (Pen.THICK, Pen.VECTOR, Pen.FRAME)

    @property
    def width(self) -> float:
        """In mm; each is one of the line weights that DXF allows."""
        if self.is_thick:
            return MAIN_WIDTH
        return 0.3 if self is Pen.TEXT else THIN_WIDTH

    @property
    def dashes(self) -> tuple[float, ...]:
        """Dash, gap, dash, gap… in mm; empty for a solid line."""
        return _DASHES.get(self, ())


_DASHES = {
    Pen.AXIS: (10.0, 1.25, 0.5, 1.25),
    Pen.EXTREME: (10.0, 1.2, 0.5, 1.2, 0.5, 1.2),
}
