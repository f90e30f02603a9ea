"""Small drawings in rows and columns under one heading."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice, zip_longest
from typing import Any, NamedTuple

from drafting.paper.geometry import Box
from drafting.paper.shapes import Shape, Text, bounds, place
from drafting.paper.sketch import Sketch
from sheets.labels import letter
from sheets.layout.panel import FigureKind, Option, Panel, Size
from sheets.layout.room import Room
from sheets.style import Paragraph, Style

UNDER_HEADING = 4.0
_GAP = 4.0
_WIDEST_GAP = 20.0
_WIDEST_ROW = 1150.0  # mm, across A0
_MANY_LABELS, _CROWD_ROOM = 60, 4.0
_NO_WORDS = Paragraph([], "centre")


class Tile(NamedTuple):
    """One of the drawings. `draw` is given its room, and hangs the drawing from the origin."""

    size: Size
    draw: Callable[[Size], list[Shape]]


def text_tile(paragraph: Paragraph) -> Tile:
    return Tile(Size(paragraph.width, paragraph.height), lambda room: paragraph.centred(0))


def _taken(drawn: Sequence[Shape], room: Size) -> Box:
    """A tile's room, and what any label takes that found no place inside it."""
    own = Box(-room.width / 2, -room.height, room.width / 2, 0)
    texts = [shape for shape in drawn if isinstance(shape, Text)]
    return Box.union([own, bounds(texts)])._replace(top=0) if texts else own


def stacked(tiles: Sequence[Tile]) -> Tile:
    def draw(room: Size) -> list[Shape]:
        shapes, depth = [], 0.0
        for tile in tiles:
            drawn = tile.draw(Size(room.width, tile.size.height))
            shapes += place(drawn, -1j * depth)
            depth += _taken(drawn, tile.size).height + _GAP
        return shapes

    widths, heights = zip(*(tile.size for tile in tiles), strict=True)
    return Tile(Size(max(widths), sum(heights) + _GAP * (len(tiles) - 1)), draw)


def side_by_side(left: Tile, right: Tile) -> Tile:
    def draw(room: Size) -> list[Shape]:
        first = left.draw(Size(left.size.width, room.height))
        second = right.draw(Size(right.size.width, room.height))
        before, after = _taken(first, left.size), _taken(second, right.size)
        joint = (before.width - after.width) / 2
        return place(first, joint - before.right) + place(second, joint - after.left)

    height = max(left.size.height, right.size.height)
    return Tile(Size(left.size.width + right.size.width, height), draw)


def sketch_tile(sketch: Sketch, box: Box, caption: Paragraph, style: Style) -> Tile:
    """`box` is what the sketch takes, with room for its labels."""

    def draw(room: Size) -> list[Shape]:
        middle, half = box.centre.real, room.width / 2
        space = Box(middle - half, box.top + caption.height - room.height, middle + half, box.top)
        shapes = letter(sketch, style, space)
        # A label that found no room inside the box pushes the caption up.
        tops = (s.at.imag + s.height + 1 for s in shapes if isinstance(s, Text))
        top = max([box.top, *tops]) if caption.height else bounds(shapes).top + 2
        return caption.centred(0) + place(shapes, -complex(middle, top + caption.height))

    return Tile(Size(max(box.width, caption.width), box.height + caption.height), draw)


def crowd_room(sketch: Sketch) -> float:
    """So many mm more round a sketch with a host of labels, which will stand on long leaders."""
    count = sum(not label.optional for label in sketch.labels)
    return _CROWD_ROOM * math.sqrt(max(0, count - _MANY_LABELS))


def bare_tile(sketch: Sketch, margin: float, style: Style) -> Tile:
    """With no caption, and so much room all round for its labels."""
    return sketch_tile(sketch, bounds(sketch.shapes).grown(margin), _NO_WORDS, style)


class Pattern(NamedTuple):
    """How many tiles each row holds, and whether they also stand in columns."""

    rows: tuple[int, ...]
    aligned: bool


def patterns(sizes: Sequence[Size]) -> Iterator[Pattern]:
    """For each number of rows: the narrowest columns, and the narrowest free rows."""
    count = len(sizes)
    for columns in sorted({math.ceil(count / rows) for rows in range(1, count + 1)}):
        whole, rest = divmod(count, columns)
        yield Pattern((columns,) * whole + (rest,) * bool(rest), aligned=True)
    widths = [size.width + _GAP for size in sizes]
    narrowest: dict[int, tuple[int, ...]] = {}
    for limit in range(math.ceil(max(widths)), int(min(sum(widths), _WIDEST_ROW)), 8):
        rows = _wrapped(widths, limit)
        narrowest.setdefault(len(rows), rows)
    yield from (Pattern(rows, aligned=False) for rows in narrowest.values() if len(rows) < count)


def _wrapped(widths: list[float], limit: float) -> tuple[int, ...]:
    rows, used = [0], 0.0
    for width in widths:
        if used + width > limit:
            rows.append(0)
            used = 0.0
        rows[-1] += 1
        used += width
    return tuple(rows)


class Grid:
    def __init__(self, heading: Paragraph | None, sizes: Sequence[Size], pattern: Pattern) -> None:
        self._heading = heading or _NO_WORDS
        self._top = heading.height + UNDER_HEADING if heading else 0.0
        tiles = iter(sizes)
        rows = [list(islice(tiles, count)) for count in pattern.rows]
        self._heights = [max((size.height for size in row), default=0) for row in rows]
        self._widths = [[size.width for size in row] for row in rows]
        if pattern.aligned:
            columns = [max(column) for column in zip_longest(*self._widths, fillvalue=0.0)]
            self._widths = [columns] * len(rows)
        self._counts = [len(row) for row in rows]
        self.least = self._size(_GAP)
        self.most = self._size(_WIDEST_GAP)
        self.ragged = not pattern.aligned and len(rows) > 1

    @staticmethod
    def of_one(heading: Paragraph, tile: Tile, room: Size) -> list[Shape]:
        """A single drawing, whose labels may take all the room under the heading."""
        top = heading.height + UNDER_HEADING
        return heading.centred(0) + place(tile.draw(Size(room.width, room.height - top)), -1j * top)

    def _size(self, gap: float) -> Size:
        width = max(_length(row, gap) for row in self._widths)
        return Size(max(width, self._heading.width), self._top + _length(self._heights, gap))

    def _gap(self, run: list[float], length: float) -> float:
        return max(_GAP, min(_WIDEST_GAP, (length - sum(run)) / max(1, len(run) - 1)))

    def draw(self, tiles: Sequence[Tile], room: Size) -> list[Shape]:
        y = self._top
        gap_y = self._gap(self._heights, room.height - y)
        shapes, remaining = self._heading.centred(0), iter(tiles)
        for row, (widths, height) in enumerate(zip(self._widths, self._heights, strict=True)):
            gap_x = self._gap(widths, room.width)
            x, depth = -_length(widths, gap_x) / 2, height + gap_y
            for column, tile in enumerate(islice(remaining, self._counts[row])):
                # Labels may use half of a wide gap, but not past the grid's own edge.
                inner, above = 0 < column < len(widths) - 1, row < len(self._heights) - 1
                width = widths[column]
                space = Size(width + inner * (gap_x - _GAP), height + above * (gap_y - _GAP) / 2)
                drawn = tile.draw(space)
                # Labels that take more than that push the next tiles on.
                taken = _taken(drawn, Size(width, height))
                x += max(0, -taken.left - (width + gap_x - 1) / 2) * bool(column)
                shapes += place(drawn, complex(x + width / 2, -y))
                x += width + gap_x + max(0, taken.right - (width + gap_x - 1) / 2)
                depth = max(depth, taken.height + 1)
            y += depth
        return shapes


def _length(run: list[float], gap: float) -> float:
    return sum(run) + gap * (len(run) - 1)


class Tiles(NamedTuple):
    """Ready tiles at one of their sizes, with the merit and the coefficients of that size."""

    tiles: Sequence[Tile]
    merit: float
    scales: Mapping[str, float] = {}


def grid_panel(
    name: str, heading: Paragraph, choices: Iterable[Tiles], room: Room, kind: FigureKind
) -> Panel[Any]:
    """For tiles that are ready, whatever scales other figures take."""

    def draw(grid: Grid, tiles: Sequence[Tile], work: object, space: Size) -> list[Shape]:
        return grid.draw(tiles, space)

    options: list[Option[Any]] = []
    for tiles, merit, scales in choices:
        sizes = [tile.size for tile in tiles]
        options += (
            Option(g.least, g.most, merit - 0.1 * g.ragged, partial(draw, g, tiles), scales)
            for g in (Grid(heading, sizes, pattern) for pattern in patterns(sizes))
        )
    return Panel(name, room.fitting(options), kind)
