"""The part of a sheet that figures may take."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce

from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.model.messages import Message
from drafting.paper.geometry import Box
from sheets.layout.panel import FigureKind, Option, Panel, Size, Work
from sheets.style import Style
from title_blocks import SIZES, SheetSize, reserved

DEFAULT_SIZE = "A1"
GAP = 9.0  # mm between figures
MARGIN = 5.0  # mm from the frame and the title block
_SLIVER = 25.0  # mm; no figure is narrower

# The figures' least sizes are stated for an A1 of their own. Elsewhere they are so much of that.
_SHARES = {"A2": 0.8, "A3": 0.6, "A4": 0.5}
_SHARED = 0.7


def shortfall_of(length: float, least: float) -> float:
    """The logarithm of how many times a length is too short, or 0 if it is long enough."""
    return math.log(least / length) if least / length > 1 + 1e-9 else 0.0


def without(free: Sequence[Box], taken: Box) -> list[Box]:
    """The greatest boxes that are left of these. They may overlap one another."""
    kept, parts = [], []
    for box in free:
        left, bottom, right, top = box
        if left >= taken.right or right <= taken.left or bottom >= taken.top or top <= taken.bottom:
            kept.append(box)
            continue
        around = (
            Box(left, bottom, taken.left, top),
            Box(taken.right, bottom, right, top),
            Box(left, bottom, right, taken.bottom),
            Box(left, taken.top, right, top),
        )
        parts += [part for part in around if min(part.width, part.height) >= _SLIVER]
    for part in sorted(parts, key=lambda part: -part.area):
        left, bottom, right, top = part
        if not any(a <= left and b <= bottom and c >= right and d >= top for a, b, c, d in kept):
            kept.append(part)
    return kept


class Room:
    """The paper that a figure may take.

    `fixed` are the scale coefficients that the job names, and `share` is the part of its least
    size that a figure needs here. A `table` of that size stands on the title block.
    """

    def __init__(
        self,
        size: SheetSize,
        fixed: Mapping[str, float] | None = None,
        share: float = 1.0,
        table: Size | None = None,
    ) -> None:
        self.size = size
        self.fixed = fixed or {}
        self.share = share
        self.box = size.inner.grown(-MARGIN)
        self.taken = title_block, self.corner = [box.grown(MARGIN) for box in reserved(size)]
        right, bottom = self.box.right, title_block.top
        self.table = table and Box(right - table.width, bottom, right, bottom + table.height)
        self.taken += [self.table.grown(GAP)] if self.table else []
        self.free = reduce(without, self.taken, [self.box])
        self.area = self.box.grown(GAP / 2).area - sum(box.area for box in self.taken)

    @staticmethod
    def of(drawing: Drawing, style: Style) -> "Room":
        name = drawing.size or DEFAULT_SIZE
        share = _SHARES.get(name, 1.0) * (_SHARED if style.compact else 1.0)
        return Room(SIZES[name], drawing.scales, share)

    def shortfall(self, length: float, least: float) -> float:
        """`least` is the length that is asked for on an A1."""
        return shortfall_of(length, self.share * least)

    def panel(
        self,
        name: str,
        options: Iterable[Option[Work]],
        keys: Iterable[str] = (),
        kind: FigureKind = "drawing",
    ) -> Panel[Work]:
        """Of the options that fit. `keys` are those of the figure's coefficients."""
        if fitting := self.fitting(options):
            return Panel(name, fitting, kind)
        raise self.misfit(name, keys)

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

    def holds(self, size: Size) -> bool:
        """Whether a figure fits on the sheet alone: above the title block, or beside it."""
        return any(box.width >= size.width and box.height >= size.height for box in self.free)
