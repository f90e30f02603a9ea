"""The best way to put figures on one sheet, in their order: down each column, row by row.

Dynamic programming over sizes in steps of `STEP`: the best row of each height for each width,
then the best column for each width and height, then the best run of columns across the sheet.
A layout's worth is its options' merit, less the paper that they cannot spread over.
"""

import math
from collections.abc import Sequence
from itertools import product
from typing import Generic, NamedTuple

import numpy as np
from numpy.typing import NDArray

from drafting.paper.geometry import Box
from sheets.layout.panel import Option, Panel, Size, Work
from title_blocks import SheetSize, reserved

GAP = 10.0  # mm between figures
MARGIN = 6.0  # mm from the frame and the title block
STEP = 6.0
_MOST_IN_A_ROW = 3
_BLANK_SHEET = 9.0  # the merit that leaving a whole sheet blank would cost
_SPREAD = 1.08  # a column's rows can take up about this much more than their least height

Table = NDArray[np.float64]


class Room:
    """The part of a sheet that figures may take."""

    def __init__(self, size: SheetSize) -> None:
        self.size = size
        self.box = size.inner.grown(-MARGIN)
        self.title_block, self.corner = (box.grown(MARGIN) for box in reserved(size))
        # A column of this width, at the left, stays clear of the title block.
        self.beside_block = self.title_block.left - self.box.left

    def span(self, left: float, right: float) -> tuple[float, float]:
        """The bottom and the top of a column."""
        bottom = self.title_block.top if right > self.title_block.left + 1e-6 else self.box.bottom
        under_corner = left < self.corner.right and right > self.corner.left
        return bottom, self.corner.bottom if under_corner else self.box.top

    @property
    def largest(self) -> Size:
        """What one figure alone is sure to get."""
        bottom, top = self.span(self.box.left, self.box.right)
        return Size(
            *(_whole(length) * STEP - GAP - 1e-6 for length in (self.box.width, top - bottom))
        )


class Cell(NamedTuple, Generic[Work]):
    panel: Panel[Work]
    option: Option[Work]
    box: Box


def _whole(length: float) -> int:
    """The steps in a room, which counts the gap that its last figure does not need."""
    return int((length + GAP) / STEP)


class _Row(Generic[Work]):
    """Figures side by side: `worth[i, w]` is the best of height `heights[i]` within width w."""

    def __init__(self, panels: Sequence[Panel[Work]], room: Room) -> None:
        self.panels = panels
        self._choices = list(product(*(panel.options for panel in panels)))
        numbers = [np.array([(*o.least, *o.most, o.merit) for o in p.options]) for p in panels]
        picks = np.indices([len(n) for n in numbers]).reshape(len(panels), -1)
        width, height, most_width, most_height, merit = np.stack(
            [n[pick] for n, pick in zip(numbers, picks, strict=True)], axis=2
        ).transpose(1, 0, 2)
        tallest = height.max(axis=1)
        self._steps = np.ceil((tallest + GAP) / STEP).astype(int)
        used = np.minimum(most_height, tallest[:, None]) + GAP
        least, most = (width + GAP).sum(axis=1), (most_width + GAP).sum(axis=1)
        depth = ((width + GAP) * used).sum(axis=1) / least
        widths = np.arange(_whole(room.box.width) + 1) * STEP
        blank = (
            widths * (tallest + GAP)[:, None] - np.minimum(widths, most[:, None]) * depth[:, None]
        )
        worth = merit.sum(axis=1)[:, None] - _BLANK_SHEET * blank / room.box.area
        self._all = np.where(widths >= least[:, None], worth, -np.inf)
        fitting = (least <= widths[-1]) & (self._steps <= _whole(room.box.height))
        self.heights: list[int] = np.unique(self._steps[fitting]).tolist()
        self.worth = [self._all[self._steps == steps].max(axis=0) for steps in self.heights]

    def choice(self, height: int, width: int) -> tuple[Option[Work], ...]:
        return self._choices[np.where(self._steps == height, self._all[:, width], -np.inf).argmax()]


_Rows = list[list[tuple[Panel[Work], Option[Work]]]]


class Columns(Generic[Work]):
    """Lays out any run of the panels; what is found for one run serves the others."""

    def __init__(self, panels: Sequence[Panel[Work]], size: SheetSize) -> None:
        self.panels = panels
        self.room = Room(size)
        self._width, self._height = _whole(self.room.box.width), _whole(self.room.box.height)
        self._rows: dict[tuple[int, int], _Row[Work]] = {}
        self._stacks: dict[tuple[int, int], Table] = {}
        self._columns: dict[tuple[int, int], Table] = {}
        self._across: dict[tuple[int, int], Table] = {}
        edges = self.room.box.left + STEP * np.arange(self._width + 1)
        spans = [[self.room.span(left, right - GAP) for right in edges] for left in edges[:24]]
        limits = np.array([[_whole(top - bottom) for bottom, top in row] for row in spans])
        # [left edge, right edge] → the height there. Past the corner graph all left edges are alike.
        self._limits = limits[np.minimum(np.arange(self._width + 1), len(limits) - 1)]

    def worth(self, start: int, stop: int) -> float:
        """Minus infinity where `panels[start:stop]` do not fit on the sheet."""
        return float(self._run(start, stop)[-1])

    def cells(self, start: int, stop: int) -> list[Cell[Work]]:
        columns: list[tuple[int, int, _Rows[Work]]] = []
        right = self._width
        while stop > start:
            totals = [
                self._run(start, i) + self._column(i, stop)[:, right] for i in range(start, stop)
            ]
            index, left = divmod(int(np.argmax(totals)), self._width + 1)
            first, width = start + index, right - left
            height = int(self._filled(first, stop)[: self._limits[left, right] + 1, width].argmax())
            columns.insert(0, (left, right, self._stack_choice(first, stop, height, width)))
            stop, right = first, left
        box = self.room.box
        edges = [box.left + STEP * left for left, _, _ in columns] + [box.right + GAP]
        return [
            cell
            for (_, _, rows), left, right in zip(columns, edges, edges[1:], strict=False)
            for cell in self._share_out(rows, left, right - GAP)
        ]

    def _row(self, start: int, stop: int) -> _Row[Work]:
        if (start, stop) not in self._rows:
            self._rows[start, stop] = _Row(self.panels[start:stop], self.room)
        return self._rows[start, stop]

    def _last_rows(self, start: int, stop: int) -> range:
        return range(max(start, stop - _MOST_IN_A_ROW), stop)

    def _stack(self, start: int, stop: int) -> Table:
        """[height, width] → the worth of the best rows that are exactly so high."""
        if (start, stop) not in self._stacks:
            table = np.full((self._height + 1, self._width + 1), -np.inf)
            if start == stop:
                table[0] = 0
            for first in self._last_rows(start, stop):
                above, row = self._stack(start, first), self._row(first, stop)
                lowest = int(np.isfinite(above[:, -1]).argmax())
                for height, worth in zip(row.heights, row.worth, strict=True):
                    below = table[lowest + height :]
                    np.maximum(below, above[lowest : lowest + len(below)] + worth, out=below)
            self._stacks[start, stop] = table
        return self._stacks[start, stop]

    def _filled(self, start: int, stop: int) -> Table:
        """The same, less the cost of what the rows leave blank below them."""
        heights, widths = np.ogrid[: self._height + 1, : self._width + 1]
        blank = (self._height - _SPREAD * heights).clip(0) * widths * STEP**2
        return np.asarray(self._stack(start, stop) - _BLANK_SHEET * blank / self.room.box.area)

    def _column(self, start: int, stop: int) -> Table:
        """[left edge, right edge] → the worth of the best column there."""
        if (start, stop) not in self._columns:
            best = np.maximum.accumulate(self._filled(start, stop))
            left, right = np.ogrid[: self._width + 1, : self._width + 1]
            self._columns[start, stop] = best[self._limits, (right - left).clip(0)]
        return self._columns[start, stop]

    def _run(self, start: int, stop: int) -> Table:
        """[right edge] → the worth of the best columns that reach it."""
        if (start, stop) not in self._across:
            best = np.full(self._width + 1, -np.inf)
            if start == stop:
                best[0] = 0
            for first in range(start, stop):
                totals = self._run(start, first)[:, None] + self._column(first, stop)
                best = np.maximum(best, totals.max(axis=0))
            self._across[start, stop] = best
        return self._across[start, stop]

    def _stack_choice(self, start: int, stop: int, height: int, width: int) -> _Rows[Work]:
        if start == stop:
            return []
        _, first, steps = max(
            (self._stack(start, first)[height - steps, width] + worth[width], first, steps)
            for first in self._last_rows(start, stop)
            for steps, worth in zip(
                self._row(first, stop).heights, self._row(first, stop).worth, strict=True
            )
            if steps <= height
        )
        row = list(
            zip(self.panels[first:stop], self._row(first, stop).choice(steps, width), strict=True)
        )
        return [*self._stack_choice(start, first, height - steps, width), row]

    def _share_out(self, rows: _Rows[Work], left: float, right: float) -> list[Cell[Work]]:
        bottom, top = self.room.span(left, right)
        least = [max(option.least.height for _, option in row) for row in rows]
        most = [max(option.most.height for _, option in row) for row in rows]
        cells = []
        for row, height in zip(rows, _shares(least, most, top - bottom), strict=True):
            x = left
            widths = _shares(
                [o.least.width for _, o in row], [o.most.width for _, o in row], right - left
            )
            for (panel, option), width in zip(row, widths, strict=True):
                cells.append(Cell(panel, option, Box(x, top - height, x + width, top)))
                x += width + GAP
            top -= height + GAP
        return cells


def _shares(least: list[float], most: list[float], length: float) -> list[float]:
    """What is spare goes to those that can spread over it, and the rest to all alike."""
    spare = length - sum(least) - GAP * (len(least) - 1)
    wanted = math.fsum(most) - math.fsum(least)
    part = min(1.0, spare / wanted) if wanted > 0 else 0.0
    rest = (spare - part * wanted) / len(least)
    return [low + part * (high - low) + rest for low, high in zip(least, most, strict=True)]
