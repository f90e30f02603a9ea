"""The part of a sheet that figures may take, in the steps that the layout counts in."""

import math
from collections.abc import Iterable, Mapping

from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.model.messages import Message
from sheets.layout.panel import Option, Size, Work
from title_blocks import SIZES, SheetSize, reserved

DEFAULT_SIZE = "A1"
GAP = 9.0  # mm between figures
MARGIN = 5.0  # mm from the frame and the title block
STEP = 5.0


def _steps_in(length: float) -> int:
    """A figure takes its size and a gap, and the last in a run needs no gap."""
    return int((length + GAP) / STEP)


class Room:
    """The paper that a figure may take. `fixed` are the scale coefficients that the job names."""

    def __init__(self, size: SheetSize, fixed: Mapping[str, float] | None = None) -> None:
        self.size = size
        self.fixed = fixed or {}
        self.box = size.inner.grown(-MARGIN)
        self.title_block, self.corner = (box.grown(MARGIN) for box in reserved(size))
        self.width, self.height = _steps_in(self.box.width), _steps_in(self.box.height)

    @staticmethod
    def of(drawing: Drawing, usual: str = DEFAULT_SIZE) -> "Room":
        return Room(SIZES[drawing.size or usual], drawing.scales)

    def offered(self, key: str, scales: Iterable[float]) -> list[float]:
        """The coefficients to try: these, unless the job has fixed one."""
        return [self.fixed[key]] if key in self.fixed else list(scales)

    def fitting(self, options: Iterable[Option[Work]]) -> list[Option[Work]]:
        return [option for option in options if self.holds(option.least)]

    def misfit(self, name: str, keys: Iterable[str] = ()) -> JobError:
        """For a figure that fits in no way. If one of its coefficients is fixed, it is to blame."""
        key = next((key for key in keys if key in self.fixed), "size")
        cause = Message(
            "the figure '{name}' does not fit on {size}", name=name, size=self.size.name
        )
        return JobError(f"drawing.{key}", cause)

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
