"""The alphabet as the paths of a round pen, read from the data files beside this module.

A line of a file is a character (or its code, `U+0023`), its width, and its strokes parted by `|`:

    P  6  0,0 0,9 5,9r2.3 5,4r2.3 0,4

The unit is the pen's width, a tenth of the capitals' height. Letters are written upright, by the
middle of the pen: y is 0 on the baseline, 6 at the top of the lower case, 9 at the top of the
capitals and -3 at the foot of a descender, and x runs from 0 to the width less 1.

    x,y      a point; alone in its stroke, a dot, which is 1.3 pens wide
    x,yr2    a corner, rounded to the radius 2
    (x,y)    the control point of a parabola; a curve passes midway between two in a row
    close    ends a stroke that returns to its start
    =A@x,y   the whole of another character, moved by x,y if that is given
"""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from drafting.paper.geometry import COINCIDENT, Point, unit

SCRIPTS = ("latin", "cyrillic", "greek", "signs")
MISSING = ".notdef"
SLANT = 15  # degrees from the vertical

Stroke = tuple[Point, ...]

# Chords this short stray from their curves by a fraction of a font unit.
_ARC_STEP = math.radians(3)
_PARABOLA_STEPS = 32


class StrokeError(Exception):
    """A line of stroke data that cannot be drawn."""


class Part(NamedTuple):
    """Another character, drawn as a part of this one."""

    character: str
    shift: Point


@dataclass(frozen=True, slots=True)
class Letter:
    """The strokes of one letter.

    `width` leaves out the gap to the next letter. Curves are already cut into chords.
    """

    width: float
    strokes: tuple[Stroke, ...]
    parts: tuple[Part, ...]


class _Node(NamedTuple):
    at: Point
    radius: float
    is_control: bool


@cache
def read_alphabet() -> Mapping[str, Letter]:
    files = (Path(__file__).with_name(f"{script}.txt") for script in SCRIPTS)
    return parse("\n".join(file.read_text(encoding="utf-8") for file in files))


def strokes_of(character: str, alphabet: Mapping[str, Letter]) -> Iterator[Stroke]:
    """Its own, and those of its parts."""
    letter = alphabet[character]
    yield from letter.strokes
    for part in letter.parts:
        for stroke in strokes_of(part.character, alphabet):
            yield tuple(point + part.shift for point in stroke)


def parse(text: str) -> dict[str, Letter]:
    letters: dict[str, Letter] = {}
    for line in text.splitlines():
        if not line.strip() or line.startswith("#"):
            continue
        try:
            name, width, *words = line.split()
            character = chr(int(name[2:], 16)) if name.startswith("U+") else name
            if character in letters:
                raise ValueError("the character is already drawn")
            letters[character] = _letter(float(width), words)
        except ValueError as error:
            raise StrokeError(f"{line}: {error}") from error
    return letters


def _letter(width: float, words: list[str]) -> Letter:
    strokes, parts = [], []
    for piece in " ".join(words).split(" | "):
        if piece.startswith("="):
            parts.append(Part(piece[1], _point(piece[3:]) if piece[2:] else 0))
        elif piece:
            strokes.append(_stroke(piece.split()))
    return Letter(width, tuple(strokes), tuple(parts))


def _point(word: str) -> Point:
    x, y = word.split(",")
    return complex(float(x), float(y))


def _node(word: str) -> _Node:
    point, _, radius = word.strip("()").partition("r")
    return _Node(_point(point), float(radius or 0), word.startswith("("))


def _stroke(words: list[str]) -> Stroke:
    closed = words[-1] == "close"
    nodes = [_node(word) for word in (words[:-1] if closed else words)]
    if not closed and any(end.radius or end.is_control for end in (nodes[0], nodes[-1])):
        raise ValueError("an open stroke must start and end at plain points")
    corners = [
        _fillet(nodes[i - 1].at, node.at, nodes[(i + 1) % len(nodes)].at, node.radius)
        for i, node in enumerate(nodes)
    ]
    points: list[Point] = []
    for i, node in enumerate(nodes):
        if node.is_control:
            start, end = (
                (nodes[j].at + node.at) / 2 if nodes[j].is_control else corners[j][near_end]
                for j, near_end in ((i - 1, -1), ((i + 1) % len(nodes), 0))
            )
            points += parabola(start, node.at, end)
        else:
            points += corners[i]
    return (*points, points[0]) if closed else tuple(points)


def parabola(start: Point, control: Point, end: Point) -> list[Point]:
    shares = (i / _PARABOLA_STEPS for i in range(_PARABOLA_STEPS + 1))
    return [(1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end for t in shares]


def _fillet(before: Point, corner: Point, after: Point, radius: float) -> list[Point]:
    """The arc that touches both sides of a corner."""
    if not radius:
        return [corner]
    way_in = unit(corner - before)
    turn = cmath.phase((after - corner) / way_in)
    cut = radius * math.tan(abs(turn) / 2)
    if cut > min(abs(corner - before), abs(after - corner)) + COINCIDENT:
        raise ValueError(f"the radius {radius:g} is too large for its corner")
    start = corner - cut * way_in
    centre = start + 1j * way_in * math.copysign(radius, turn)
    count = max(1, round(abs(turn) / _ARC_STEP))
    return [centre + (start - centre) * cmath.rect(1, turn * i / count) for i in range(count + 1)]
