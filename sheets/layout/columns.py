"""The best way to put figures on one sheet, in their order: down each column, row by row.

Dynamic programming over sizes in steps: the best row of each height for each width, then the best
column for each width and height, then the best run of columns across the sheet. A layout's worth
is its options' merit, less a cost for blank paper.
"""

import math
from functools import cache
from itertools import pairwise
from typing import Generic, NamedTuple

import numpy as np
from numpy.typing import NDArray

from drafting.paper.geometry import Box
from sheets.layout.panel import Option, Panel, Work
from sheets.layout.room import GAP, STEP, Room

_MOST_IN_A_ROW = 3
_SPREAD_WORTH = 0.3  # paper that a figure only spreads over counts as so much used
_MINGLED = 1.0  # the merit lost by a column in which one topic ends and another begins

Table = NDArray[np.float32]
Run = tuple[Panel[Work], ...]
_Rows = list[list[tuple[Panel[Work], Option[Work]]]]


class Cell(NamedTuple, Generic[Work]):
    panel: Panel[Work]
    option: Option[Work]
    box: Box


class _Stack(NamedTuple):
    """Figures in rows, one under another.

    `worth[height, width]` is that of the best rows within that size, from the `lowest` on.
    """

    worth: Table
    lowest: int


class _Row(Generic[Work]):
    """Figures side by side. `worth[height][width]` is the best of that height within that width."""

    def __init__(self, panels: Run[Work], room: Room, price: float, large: bool) -> None:
        self._panels = panels
        self._options = [[o for o in p.options if o.large in (None, large)] for p in panels]
        numbers = [
            np.array(
                [(*o.least, *o.most, o.merit - o.blank * price) for o in options], np.float32
            ).reshape(-1, 5)
            for options in self._options
        ]
        picks = np.indices([len(table) for table in numbers]).reshape(len(panels), -1)
        # [quantity, panel, choice of options]
        chosen = np.stack([table[pick].T for table, pick in zip(numbers, picks, strict=True)], 1)
        steps = np.ceil((chosen[1].max(axis=0) + GAP) / STEP).astype(int)
        fitting = ((chosen[0] + GAP).sum(axis=0) <= room.width * STEP) & (steps <= room.height)
        order = np.flatnonzero(fitting)[steps[fitting].argsort(kind="stable")]
        self._picks, self._steps = picks[:, order], steps[order]
        width, height, most_width, most_height = chosen[:4, :, order] + np.float32(GAP)

        least, most = width.sum(axis=0), most_width.sum(axis=0)
        depth = (width * np.minimum(most_height, height.max(axis=0))).sum(axis=0) / least
        areas = np.minimum(width, most_width) * np.minimum(height, most_height)
        used = (1 - _SPREAD_WORTH) * areas.sum(axis=0)
        widths = np.arange(room.width + 1, dtype=np.float32) * STEP
        # [choice of options, width]
        self._all = np.minimum(widths, most[:, None])
        self._all *= (price * _SPREAD_WORTH * depth)[:, None]
        self._all += (chosen[4].sum(axis=0)[order] + price * used)[:, None]
        self._all[widths < least[:, None]] = -np.inf
        self.worth: dict[int, Table] = {}
        lower = np.full(len(widths), -np.inf, np.float32)
        ends = np.flatnonzero(np.diff(self._steps, prepend=0, append=-1)).tolist()
        for start, stop in pairwise(ends):
            best = self._all[start:stop].max(axis=0)
            if (best > lower).any():  # or a lower row is as good at every width
                self.worth[int(self._steps[start])] = best
                lower = np.maximum(lower, best)

    def choice(self, height: int, width: int) -> list[tuple[Panel[Work], Option[Work]]]:
        best = np.where(self._steps == height, self._all[:, width], -np.inf).argmax()
        chosen = zip(self._panels, self._options, self._picks[:, best], strict=True)
        return [(panel, options[index]) for panel, options, index in chosen]


class Columns(Generic[Work]):
    """Lays out any run of panels; what is found for one run serves the others.

    That takes tens of megabytes, so it is kept in dictionaries: `cache` round a method makes a
    reference cycle, and the tables would outlive the layout.
    """

    def __init__(self, room: Room, thrift: float, large: bool) -> None:
        """`thrift` is the merit that a wholly blank sheet would cost; `large` is for the tables."""
        self.room = room
        self._row = cache(lambda panels: _Row(panels, room, thrift / room.box.area, large))
        self._misfit = np.full((room.height + 1, room.width + 1), -np.inf, np.float32)
        self._stacks: dict[Run[Work], _Stack] = {(): _Stack(np.zeros_like(self._misfit), 0)}
        self._reaches: dict[Run[Work], Table] = {}

        edges = room.box.left + STEP * np.arange(room.width + 1)
        tops = np.array([room.span(left, room.box.right)[1] for left in edges])
        bottoms = np.array([room.span(room.box.left, right - GAP)[0] for right in edges])
        # [left edge, right edge] → the height and the width of the column between them
        self._heights = ((tops[:, None] - bottoms + GAP) // STEP).astype(int)
        widths = (np.arange(room.width + 1) - np.arange(room.width + 1)[:, None]).clip(0)
        self._places = self._heights * (room.width + 1) + widths

    def worth(self, panels: Run[Work]) -> float:
        """Minus infinity where the panels do not fit on the sheet."""
        return float(self._across(panels).max())

    def cells(self, panels: Run[Work]) -> list[Cell[Work]]:
        cells: list[Cell[Work]] = []
        # The columns reach the frame, unless the last is better for being clear of the title block.
        right = self.room.width - int(self._across(panels)[::-1].argmax())
        edge = (
            self.room.box.left + STEP * right - GAP
            if right < self.room.width
            else self.room.box.right
        )
        while panels:
            totals = [
                self._across(panels[:i]) + self._column(panels[i:], slice(None), right)
                for i in range(len(panels))
            ]
            first, left = divmod(int(np.argmax(totals)), self.room.width + 1)
            column, width = panels[first:], right - left
            height = int(
                self._stack(column).worth[: self._heights[left, right] + 1, width].argmax()
            )
            start = self.room.box.left + STEP * left
            cells[:0] = self._share_out(self._rows_of(column, height, width), start, edge)
            panels, right, edge = panels[:first], left, start - GAP
        return cells

    def _stack(self, panels: Run[Work]) -> _Stack:
        if panels in self._stacks:
            return self._stacks[panels]
        table = self._misfit.copy()
        lowest = len(table)
        for first in _last_row_starts(panels):
            above, start = self._stack(panels[:first])
            if start >= len(table):
                continue
            for height, worth in self._row(panels[first:]).worth.items():
                below = table[start + height :]
                np.maximum(below, above[start : start + len(below)] + worth, out=below)
                lowest = min(lowest, start + height)
        self._stacks[panels] = _Stack(table if lowest < len(table) else self._misfit, lowest)
        return self._stacks[panels]

    def _across(self, panels: Run[Work]) -> Table:
        """[right edge] → the worth of the best columns that reach it."""
        if panels in self._reaches:
            return self._reaches[panels]
        best = np.full(self.room.width + 1, -np.inf, np.float32)
        if not panels:
            best[0] = 0
        for first in range(len(panels)):
            before = self._across(panels[:first])
            if not len(lefts := np.flatnonzero(before > -np.inf)):
                continue
            column = panels[first:]
            if (narrowest := self._narrowest(column)) + lefts[0] <= self.room.width:
                left = slice(lefts[0], min(lefts[-1], self.room.width - narrowest) + 1)
                right = slice(lefts[0] + narrowest, None)
                totals = before[left, None] + self._column(column, left, right)
                np.maximum(best[right], totals.max(axis=0), out=best[right])
        self._reaches[panels] = best
        return best

    def _narrowest(self, panels: Run[Work]) -> int:
        """The width of the narrowest column that holds them; past the sheet's if there is none."""
        return int(np.count_nonzero(self._stack(panels).worth[-1] == -np.inf))

    def _column(self, panels: Run[Work], left: slice, right: slice | int) -> Table:
        """[left edge, right edge] → the worth of the best column there."""
        best: Table = self._stack(panels).worth.take(self._places[left, right])
        mingled = panels[-1].owner - panels[0].owner
        return best - _MINGLED * mingled if mingled else best

    def _rows_of(self, panels: Run[Work], height: int, width: int) -> _Rows[Work]:
        if not panels:
            return []
        _, first, steps = max(
            (self._stack(panels[:first]).worth[height - steps, width] + worth[width], first, steps)
            for first in _last_row_starts(panels)
            for steps, worth in self._row(panels[first:]).worth.items()
            if steps <= height
        )
        last = self._row(panels[first:]).choice(steps, width)
        return [*self._rows_of(panels[:first], height - steps, width), last]

    def _share_out(self, rows: _Rows[Work], left: float, right: float) -> list[Cell[Work]]:
        bottom, top = self.room.span(left, right)
        least = [max(option.least.height for _, option in row) for row in rows]
        most = [max(option.most.height for _, option in row) for row in rows]
        cells = []
        for row, height in zip(rows, _shares(least, most, top - bottom), strict=True):
            x = left
            least, most = [o.least.width for _, o in row], [o.most.width for _, o in row]
            for (panel, option), width in zip(row, _shares(least, most, right - left), strict=True):
                cells.append(Cell(panel, option, Box(x, top - height, x + width, top)))
                x += width + GAP
            top -= height + GAP
        return cells


def _last_row_starts(panels: Run[Work]) -> range:
    return range(max(0, len(panels) - _MOST_IN_A_ROW), len(panels))


def _shares(least: list[float], most: list[float], length: float) -> list[float]:
    """What is spare goes to those that can spread over it, and the rest to all alike."""
    spare = length - sum(least) - GAP * (len(least) - 1)
    most = list(map(max, least, most))
    wanted = math.fsum(most) - math.fsum(least)
    part = min(1.0, spare / wanted) if wanted > 0 else 0.0
    rest = (spare - part * wanted) / len(least)
    return [low + part * (high - low) + rest for low, high in zip(least, most, strict=True)]
