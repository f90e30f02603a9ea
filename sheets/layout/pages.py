"""Finished sheets: the figures drawn in the cells that the layout gave them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from drafting.paper.geometry import Box
from drafting.paper.shapes import Shape, bounds, place
from sheets.layout.columns import Cell
from sheets.layout.paging import FILL, paginate
from sheets.layout.panel import Order, Size, Work
from sheets.layout.room import GAP
from title_blocks import SheetSize

_OVERFLOW = 0.3 * GAP  # mm by which a figure may outgrow its cell and still clear its neighbours
_ATTEMPTS = 5
_THRIFT, _MOST_THRIFT = 4.0, 25.0  # the merit that a blank sheet costs: at first, and at the most


@dataclass(frozen=True)
class Figure:
    name: str
    shapes: list[Shape]
    box: Box


@dataclass(frozen=True)
class Sheet:
    size: SheetSize
    subject: str
    figures: list[Figure]

    @property
    def fill(self) -> float:
        return sum(figure.box.area for figure in self.figures) / self.size.inner.area


def lay_out(
    orders: Sequence[Order[Work]],
    extras: Order[Work],
    subject: str,
    size: str | None,
    construct: Callable[[Mapping[str, float]], Work],
) -> tuple[Work, list[Sheet]]:
    """Lay the panels out in one of the `orders` in which they read well, the best first.

    `construct` does the work on the board at the scale coefficients that were chosen.

    An option's size is a forecast. Where the drawn figure proves it wrong enough to matter, the
    option is corrected and the layout is made again; after a thin sheet, blank paper costs more.
    """
    attempts, thrift = [], _THRIFT
    for _ in range(_ATTEMPTS):
        drafts = paginate(orders, extras, size, thrift)
        cells = [cell for draft in drafts for cell in draft.cells]
        work = construct({k: scale for cell in cells for k, scale in cell.option.scales.items()})
        sheets = [Sheet(d.size, subject, [_draw(cell, work) for cell in d.cells]) for d in drafts]
        figures = [figure for sheet in sheets for figure in sheet.figures]
        overflow = any(_overflows(c.box, f.box) for c, f in zip(cells, figures, strict=True))
        fill = min(sheet.fill for sheet in sheets)
        attempts.append(((not overflow, min(fill, FILL)), (work, sheets)))
        corrected = [
            _correct(cell, figure.box) for cell, figure in zip(cells, figures, strict=True)
        ]
        if not overflow and (fill >= FILL or (thrift == _MOST_THRIFT and not any(corrected))):
            break
        if fill < FILL:
            thrift = min(2.5 * thrift, _MOST_THRIFT)
    return max(attempts, key=lambda attempt: attempt[0])[1]


def _draw(cell: Cell[Work], work: Work) -> Figure:
    """A figure hangs from the middle of its cell's upper edge, so titles stand in line."""
    panel, option, room = cell
    shapes = option.draw(work, Size(room.width, room.height))
    box = bounds(shapes)
    shift = complex(room.centre.real - box.centre.real, room.top - box.top)
    return Figure(panel.name, place(shapes, shift), box.moved(shift))


def _overflows(cell: Box, figure: Box) -> bool:
    return figure.width > cell.width + _OVERFLOW or figure.height > cell.height + _OVERFLOW


def _correct(cell: Cell[Work], drawn: Box) -> bool:
    _, option, room = cell
    least, most = [], []
    for low, high, given, taken in zip(
        option.least,
        option.most,
        (room.width, room.height),
        (drawn.width, drawn.height),
        strict=True,
    ):
        if taken > given + _OVERFLOW:
            low, high = taken, max(high, taken)
        elif taken < min(given, high) - 1:
            high = taken
        least.append(low)
        most.append(high)
    before = option.least, option.most
    option.least, option.most = Size(*least), Size(*most)
    return before != (option.least, option.most)
