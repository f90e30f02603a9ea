"""The part of a sheet that figures may take, in the steps that the layout counts in."""

import math

from sheets.layout.panel import Size
from title_blocks import SheetSize, reserved

GAP = 9.0  # mm between figures
MARGIN = 5.0  # mm from the frame and the title block
STEP = 5.0


def _steps_in(length: float) -> int:
    """A figure takes its size and a gap, and the last in a run needs no gap."""
    return int((length + GAP) / STEP)


class Room:
    def __init__(self, size: SheetSize) -> None:
        self.size = size
        self.box = size.inner.grown(-MARGIN)
        self.title_block, self.corner = (box.grown(MARGIN) for box in reserved(size))
        self.width, self.height = _steps_in(self.box.width), _steps_in(self.box.height)

    def span(self, left: float, right: float) -> tuple[float, float]:
        """The bottom and the top of a column."""
        bottom = self.title_block.top if right > self.title_block.left else self.box.bottom
        under_corner = left < self.corner.right and right > self.corner.left
        return bottom, self.corner.bottom if under_corner else self.box.top

    def holds(self, size: Size) -> bool:
        """Whether a figure fits on the sheet alone: above the title block, or beside it."""
        right = self.box.left + math.ceil((size.width + GAP) / STEP) * STEP - GAP
        bottom, top = self.span(self.box.left, right)
        return self.spans(size.width) and size.height + GAP < _steps_in(top - bottom) * STEP

    def spans(self, width: float) -> bool:
        return width + GAP < self.width * STEP
