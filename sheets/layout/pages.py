"""From panels to sheets: how many, of what size, and the figures drawn in their cells."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple

from drafting.model.errors import JobError
from drafting.paper.geometry import Box
from drafting.paper.shapes import Shape, bounds, place
from sheets.layout.columns import GAP, Cell, Columns
from sheets.layout.panel import Panel, Size, Work
from title_blocks import SIZES, SheetSize

FILL = 0.70  # of the room inside the frame, which the figures' boxes should cover
DEFAULT_SIZE = "A1"
_SMALLER_SIZES = ("A2", "A3")
_HOPED_FILL = FILL + 0.02
_OVERFLOW = 0.3 * GAP  # mm by which a figure may outgrow its cell and still clear its neighbours
_ATTEMPTS = 6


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


class _Draft(NamedTuple, Generic[Work]):
    size: SheetSize
    cells: list[Cell[Work]]

    @property
    def fill(self) -> float:
        areas = (
            min(box.width, option.most.width) * min(box.height, option.most.height)
            for _, option, box in self.cells
        )
        return sum(areas) / self.size.inner.area


def lay_out(
    panels: Sequence[Panel[Work]],
    subject: str,
    size: str | None,
    construct: Callable[[Mapping[str, float]], Work],
) -> tuple[Work, list[Sheet]]:
    """`construct` does the work on the board at the scale coefficients that were chosen.

    An option's size is a forecast. Where the drawn figure proves it wrong enough to matter, the
    option is corrected and the layout is made again.
    """
    attempts = []
    for _ in range(_ATTEMPTS):
        drafts = _paginate(panels, size)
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
        if not any(corrected) or (not overflow and fill >= FILL):
            break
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
            low, high = min(low, taken), taken
        least.append(low)
        most.append(high)
    before = option.least, option.most
    option.least, option.most = Size(*least), Size(*most)
    return before != (option.least, option.most)


def _paginate(panels: Sequence[Panel[Work]], size: str | None) -> list[_Draft[Work]]:
    """The fewest sheets that are well filled. Only the last may be smaller than the others."""
    count = len(panels)
    main = Columns(panels, SIZES[size or DEFAULT_SIZE])
    if count <= 12 and main.worth(0, count) > float("-inf"):
        draft = _Draft(main.room.size, main.cells(0, count))
        if draft.fill >= _HOPED_FILL:
            return [draft]
    smaller = [] if size else [Columns(panels, SIZES[name]) for name in _SMALLER_SIZES]
    best: dict[int, tuple[float, list[_Draft[Work]]]] = {0: (0.0, [])}
    for start in range(count):
        for stop in range(start + 1, count + 1) if start in best else ():
            if main.worth(start, stop) == float("-inf"):
                break
            for columns in [main, *smaller] if stop == count else [main]:
                if (worth := columns.worth(start, stop)) == float("-inf"):
                    break
                draft = _Draft(columns.room.size, columns.cells(start, stop))
                cost = best[start][0] + _cost(draft, worth)
                if stop not in best or cost < best[stop][0]:
                    best[stop] = cost, [*best[start][1], draft]
    if count not in best:
        name = panels[max(best)].name
        raise JobError("drawing.size", f"the figure '{name}' does not fit on {main.room.size.name}")
    return best[count][1]


def _cost(draft: _Draft[Work], worth: float) -> float:
    """In sheets: a thin one costs nearly as much as one more, and worth only settles ties."""
    shortfall = _HOPED_FILL - draft.fill
    return 1 + (0.5 + 8 * shortfall if shortfall > 0 else 0) - worth / 100
