"""Text as a CAD program's own font can show it.

A sign that the font lacks comes out blank, so that −151 would read 151. Such a sign gives way to
one that looks the same, or is drawn by the strokes of the built-in alphabet.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import groupby

from drafting.paper.alphabet.strokes import SLANT, Stroke, read_alphabet, strokes_of
from drafting.paper.fonts import BUILT_IN
from drafting.paper.shapes import Polyline, Text

# What both KOMPAS's GOST Type BU 15.1 and AutoCAD's ISOCPEUR 1.02 have.
IN_CAD_FONTS = re.compile(
    r"[ -_a-~¡¤-©«¬®°-³µ-¸»-ıĴ-žƒ΄-ΆΈ-ΊΌΎ-ΡΣ-ώЁ-ЌЎ-яё-ќўџѲѳҐґ–—‘’‚“”„…‰‹›€№™∅⌀]"
)
_LOOK_ALIKES = str.maketrans("−‐‑′″ʼ`•⋅∑∆ϕϵ\u2126\xa0", "–--'\"’'··ΣΔφεΩ ")


def is_built_in(font_file: str) -> bool:
    return re.split(r"[/\\]", font_file)[-1].casefold() == BUILT_IN.name


def with_look_alikes(string: str, font_file: str) -> str:
    return string if is_built_in(font_file) else string.translate(_LOOK_ALIKES)


def for_cad(run: Text, font_file: str) -> Iterator[Text | Polyline]:
    """A character of the user's that the alphabet has no strokes for stays text."""
    if is_built_in(font_file) or not IN_CAD_FONTS.sub("", run.string):
        yield run
        return
    at, size = run.at, run.height * run.narrowing
    for is_drawn, characters in groupby(run.string, _is_drawn):
        for piece in characters if is_drawn else ["".join(characters)]:
            if is_drawn:
                yield from _drawn(replace(run, string=piece, at=at))
            else:
                yield replace(run, string=piece.translate(_LOOK_ALIKES), at=at)
            at += run.font.width(piece) * size * run.direction


def _is_drawn(character: str) -> bool:
    return not IN_CAD_FONTS.match(character.translate(_LOOK_ALIKES)) and bool(_strokes(character))


def _drawn(sign: Text) -> Iterator[Polyline]:
    lean = math.tan(math.radians(SLANT))
    for stroke in _strokes(sign.string):
        # The alphabet's unit is a tenth of the height, and its paths are the middle of the pen.
        upright = [(point + 0.5 + 0.5j) * sign.height / 10 for point in stroke]
        points = [complex((p.real + lean * p.imag) * sign.narrowing, p.imag) for p in upright]
        if len(points) == 1:
            points.append(points[0] + sign.height / 20)  # a dot
        yield Polyline(tuple(points), sign.pen).placed(sign.at, sign.direction)


@cache
def _strokes(character: str) -> tuple[Stroke, ...]:
    alphabet = read_alphabet()
    return tuple(strokes_of(character, alphabet)) if character in alphabet else ()
