"""Fits text of any length into a cell: wrapped, then narrowed, then smaller, but never cut."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple
from unicodedata import normalize

from drafting.paper.geometry import Box
from drafting.paper.lettering import LARGE, NORMAL, SMALL, TITLE, Inscription, Lettering
from drafting.paper.shapes import Shape, place
from title_blocks.grid import Cell

# From the middle of a rule to the text, mm. A thick rule takes 0.3 of it.
SIDE_CLEARANCE = 0.7
END_CLEARANCE = 0.45
INDENT = 0.3

_HEIGHTS = (TITLE, LARGE, NORMAL, SMALL)
_PITCHES = (1.7, 1.4)  # between baselines, in heights: that of GOST 2.304, then a closer one
_LEAST_GAP = 0.1  # between the ink of two lines, in heights
_AFTER_HYPHEN = re.compile(r"(?<=[^\W\d]{3}-)(?=[^\W\d]{3})")  # in a word, not in a code or a date


class _Style(NamedTuple):
    heights: Sequence[float]  # one for each paragraph
    narrowing: float
    breaks_words: bool = False


class _Row(NamedTuple):
    inscription: Inscription
    height: float


def fit(paragraphs: Sequence[str], cell: Cell, lettering: Lettering) -> list[Shape]:
    """The paragraphs one under another, in the first style that the cell has room for."""
    words = [normalize("NFC", paragraph).split() for paragraph in paragraphs if paragraph.strip()]
    if not words:
        return []
    box = cell.box
    width, depth = (box.height, box.width) if cell.turn.imag else (box.width, box.height)
    x, y = width / 2 - SIDE_CLEARANCE, depth / 2 - END_CLEARANCE
    room = Box(-x + (INDENT if cell.flush_left else 0), -y, x, y)
    styles = _styles(cell.height, len(words))
    while True:
        rows = _rows(words, next(styles), room, lettering)
        for pitch in _PITCHES:
            if rows and (shapes := _stack(rows, pitch, room, cell.flush_left)) is not None:
                return place(shapes, box.centre, cell.turn)


def _styles(largest: float, paragraphs: int) -> Iterator[_Style]:
    """From the handsomest on, without end."""
    sizes = [height for height in _HEIGHTS if height <= largest]
    for step in range(len(sizes)):
        heights = (sizes[step:] + [SMALL] * paragraphs)[:paragraphs]
        for narrowing in (1.0, 0.9, 0.8, 0.7):
            yield _Style(heights, narrowing)
    for narrowing in (0.65, 0.6):
        yield _Style([SMALL] * paragraphs, narrowing)
    for narrowing in (1.0, 0.8, 0.6, 0.55, 0.5, 0.45, 0.4):
        yield _Style([SMALL] * paragraphs, narrowing, breaks_words=True)
    height = SMALL
    while True:
        height *= 0.85
        for narrowing in (0.8, 0.55):
            yield _Style([height] * paragraphs, narrowing, breaks_words=True)


def _rows(
    paragraphs: Sequence[Sequence[str]], style: _Style, room: Box, lettering: Lettering
) -> list[_Row]:
    """Empty where the style is too wide for the room or plainly too tall."""
    lines: list[tuple[str, float]] = []
    for words, height in zip(paragraphs, style.heights, strict=True):
        # Slanted letters overhang both ends of their baseline.
        limit = room.width / (height * style.narrowing) - 1.5 * abs(lettering.font.slant)
        lines += [(line, height) for line in _wrap(words, limit, style.breaks_words, lettering)]
    if sum(height for _, height in lines) > room.height:
        return []
    rows = [_Row(lettering.write(line, height, style.narrowing), height) for line, height in lines]
    return rows if all(row.inscription.box.width <= room.width for row in rows) else []


def _wrap(
    words: Sequence[str], limit: float, breaks_words: bool, lettering: Lettering
) -> Iterator[str]:
    """Lines up to `limit` heights long; a longer word stays whole unless `breaks_words`."""
    line, length = "", 0.0
    for word in words:
        gap = " " if line else ""
        for piece in _pieces(word, limit if breaks_words else math.inf, lettering):
            length += lettering.write(gap + piece, 1).width
            if line and length > limit:
                yield line
                line, length, gap = "", lettering.write(piece, 1).width, ""
            line, gap = line + gap + piece, ""
    yield line


def _pieces(word: str, limit: float, lettering: Lettering) -> Iterator[str]:
    """The parts of a word between which a line may end."""
    for part in _AFTER_HYPHEN.split(word):
        yield from part if lettering.write(part, 1).width > limit else (part,)


def _stack(rows: Sequence[_Row], pitch: float, room: Box, flush_left: bool) -> list[Shape] | None:
    """The rows in the middle of the room, or None where they are too tall for it."""
    baselines = [0.0]
    for above, below in pairwise(rows):
        usual = (pitch - 1) * above.height + below.height
        least = below.inscription.box.top - above.inscription.box.bottom + _LEAST_GAP * below.height
        baselines.append(baselines[-1] - max(usual, least))
    lowest = room.bottom - baselines[-1] - rows[-1].inscription.box.bottom
    highest = room.top - rows[0].inscription.box.top
    if lowest > highest:
        return None
    # Centring the capitals, not the ink, gives neighbouring cells one baseline.
    centred = (0.1 * rows[-1].height - rows[0].height - baselines[-1]) / 2
    y = min(max(centred, lowest), highest)
    shapes: list[Shape] = []
    for (inscription, _), baseline in zip(rows, baselines, strict=True):
        ink = inscription.box
        x = room.left - ink.left if flush_left else -ink.centre.real
        shapes += inscription.at(complex(x, y + baseline))
    return shapes
