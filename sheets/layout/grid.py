"""Small drawings in rows and columns under one heading."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from drafting.paper.geometry import Box
from drafting.paper.shapes import Shape, bounds, place
from drafting.paper.sketch import Sketch
from sheets.labels import letter
from sheets.layout.panel import Size
from sheets.style import Paragraph, Style

UNDER_HEADING = 4.0
_GAP = 4.0
_WIDEST_GAP = 40.0


class Tile(NamedTuple):
    """One of the drawings. `draw` is given its room, and hangs the drawing from the origin."""

    size: Size
    draw: Callable[[Size], list[Shape]]


def text_tile(paragraph: Paragraph) -> Tile:
    return Tile(Size(paragraph.width, paragraph.height), lambda room: paragraph.centred(0))


def stacked(tiles: Sequence[Tile]) -> Tile:
    def draw(room: Size) -> list[Shape]:
        shapes, depth = [], 0.0
        for tile in tiles:
            shapes += place(tile.draw(Size(room.width, tile.size.height)), -1j * depth)
            depth += tile.size.height + _GAP
        return shapes

    widths, heights = zip(*(tile.size for tile in tiles), strict=True)
    return Tile(Size(max(widths), sum(heights) + _GAP * (len(tiles) - 1)), draw)


def side_by_side(left: Tile, right: Tile) -> Tile:
    def draw(room: Size) -> list[Shape]:
        first = left.draw(Size(left.size.width, room.height))
        second = right.draw(Size(right.size.width, room.height))
        return place(first, -right.size.width / 2) + place(second, left.size.width / 2)

    height = max(left.size.height, right.size.height)
    return Tile(Size(left.size.width + right.size.width, height), draw)


def captioned(box: Box, caption: Paragraph) -> Size:
    """The size of a tile whose drawing, with room for its labels, takes `box`."""
    return Size(max(box.width, caption.width), box.height + caption.height)


def sketch_tile(sketch: Sketch, box: Box, caption: Paragraph, style: Style) -> Tile:
    def draw(room: Size) -> list[Shape]:
        middle, half = box.centre.real, room.width / 2
        space = Box(middle - half, box.top + caption.height - room.height, middle + half, box.top)
        shapes = letter(sketch, style, space)
        top = bounds(shapes).top + 2 if not caption.height else box.top
        return caption.centred(0) + place(shapes, -complex(middle, top + caption.height))

    return Tile(captioned(box, caption), draw)


class Grid:
    def __init__(self, heading: Paragraph, sizes: Sequence[Size], columns: int) -> None:
        self._heading = heading
        self._columns = columns = min(columns, len(sizes))
        self._widths = [max(size.width for size in sizes[i::columns]) for i in range(columns)]
        self._heights = [
            max(size.height for size in sizes[i : i + columns])
            for i in range(0, len(sizes), columns)
        ]
        self.least = self._size(_GAP)
        self.most = self._size(_WIDEST_GAP)
        # The share of the grid that its tiles leave empty.
        used = sum(size.width * size.height for size in sizes)
        self.slack = 1 - used / (sum(self._widths) * sum(self._heights))

    @staticmethod
    def of_one(heading: Paragraph, tile: Tile, room: Size) -> list[Shape]:
        """A single drawing, whose labels may take all the room under the heading."""
        top = heading.height + UNDER_HEADING
        return heading.centred(0) + place(tile.draw(Size(room.width, room.height - top)), -1j * top)

    def _size(self, gap: float) -> Size:
        width, height = (sum(run) + gap * (len(run) - 1) for run in (self._widths, self._heights))
        return Size(max(width, self._heading.width), height + self._heading.height + UNDER_HEADING)

    def draw(self, tiles: Sequence[Tile], room: Size) -> list[Shape]:
        top = self._heading.height + UNDER_HEADING
        gap_x, gap_y = _gap(self._widths, room.width), _gap(self._heights, room.height - top)
        left = -(sum(self._widths) + gap_x * (self._columns - 1)) / 2
        shapes = self._heading.centred(0)
        for index, tile in enumerate(tiles):
            row, column = divmod(index, self._columns)
            width, height = self._widths[column], self._heights[row]
            x = left + sum(self._widths[:column]) + gap_x * column + width / 2
            y = top + sum(self._heights[:row]) + gap_y * row
            # Labels may use half of a wide gap, but not past the grid's own edge.
            inner = 0 < column < self._columns - 1
            below = row < len(self._heights) - 1
            space = Size(width + inner * (gap_x - _GAP), height + below * (gap_y - _GAP) / 2)
            shapes += place(tile.draw(space), complex(x, -y))
        return shapes


def _gap(run: list[float], length: float) -> float:
    return max(_GAP, min(_WIDEST_GAP, (length - sum(run)) / max(1, len(run) - 1)))


def column_counts(tiles: int) -> Iterator[int]:
    """For each number of rows, the fewest columns that hold the tiles."""
    yield from sorted({math.ceil(tiles / rows) for rows in range(1, tiles + 1)})
