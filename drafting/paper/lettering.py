"""Text laid out once, as positioned runs, so that labels and all the writers agree.

A plain string is never parsed: indices and bars come only from a `Symbol`.
"""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from drafting.paper.fonts import Font, built_in_font
from drafting.paper.geometry import Box, Point
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Shape, Text, bounds, place

# Heights of GOST 2.304, mm.
TITLE = 7.0
LARGE = 5.0
NORMAL = 3.5
SMALL = 2.5


@dataclass(frozen=True, slots=True)
class Symbol:
    """A letter with its lower and upper index; a vector has a bar."""

    base: str
    lower: str = ""
    upper: str = ""
    bar: bool = False


Words = Sequence[str | Symbol]
Align = Literal["left", "centre", "right"]
_SHARE_BEFORE = {"left": 0.0, "centre": 0.5, "right": 1.0}


@dataclass(frozen=True, slots=True)
class Inscription:
    """One line of text whose baseline starts at the origin."""

    shapes: tuple[Shape, ...]
    width: float
    box: Box

    def at(self, point: Point, align: Align = "left", turn: Point = 1) -> list[Shape]:
        """With the left end, the middle or the right end of the baseline at `point`."""
        return place(self.shapes, point - _SHARE_BEFORE[align] * self.width * turn, turn)


class Lettering:
    """Sets text in a font, taking from the built-in one the characters that it lacks."""

    def __init__(self, font: Font | None = None) -> None:
        self.font = font or built_in_font()
        self.missing: set[str] = set()  # characters met so far that neither font has
        self._written: dict[tuple[Words, float, float], Inscription] = {}

    def write(self, words: Words, height: float, narrowing: float = 1.0) -> Inscription:
        key = ((words,) if isinstance(words, str) else tuple(words), height, narrowing)
        if key not in self._written:
            self._written[key] = self._set(*key)
        return self._written[key]

    def _set(self, words: Words, height: float, narrowing: float) -> Inscription:
        shapes: list[Shape] = []
        x = 0.0

        def put(string: str, at: Point, size: float) -> float:
            for font, characters in groupby(_printable(string), self._font_for):
                # A borrowed letter may lean more than its neighbours, and needs room for it.
                tilt = abs(font.slant - self.font.slant) * size * narrowing
                run = Text("".join(characters), at + 0.3 * tilt, size, font, narrowing=narrowing)
                if run.string.strip():
                    shapes.append(run)
                at += run.width + 1.3 * tilt
            return at.real

        lean = self.font.slant * narrowing
        for is_plain, group in groupby(words, lambda word: isinstance(word, str)):
            if is_plain:
                x = put("".join(map(str, group)), x, height)
                continue
            for symbol in (word for word in group if isinstance(word, Symbol)):
                start, x = x, put(symbol.base, x, height)
                if symbol.bar:
                    y = (self._font_for(symbol.base[0]).reach(symbol.base)[1] + 0.22) * height
                    over = complex(lean * y, y)
                    shapes.append(Line(start + over, x - 0.15 * height + over, Pen.TEXT))
                index = max(SMALL, (0.7 if symbol.lower.islower() else 0.5) * height)
                # Two indices stand one over the other, clear of each other.
                drop = -0.5 * index
                rise = max(0.6 * height, 0.85 * index)
                x = max(
                    put(symbol.lower, complex(x, drop), index),
                    put(symbol.upper, complex(x + lean * rise, rise), index) if symbol.upper else x,
                )
                if symbol.lower:
                    x += 0.12 * height  # or a comma after it would be read as part of the index
        return Inscription(tuple(shapes), x, bounds(shapes) if shapes else Box(0, 0, x, 0))

    def _font_for(self, character: str) -> Font:
        for font in (self.font, built_in_font()):
            if font.has(character):
                return font
        self.missing.add(character)
        return self.font


def _printable(string: str) -> str:
    """Composed letters (и + ˘ is й), with a space for each tab, line break or control code."""
    composed = unicodedata.normalize("NFC", string)
    return "".join(" " if c.isspace() or unicodedata.category(c) == "Cc" else c for c in composed)
