"""Vector equations as they are written on a sheet: each term underlined for what is known of it."""

from collections.abc import Sequence
from typing import NamedTuple

from drafting.paper.lettering import NORMAL, SMALL, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Shape, bounds, place
from sheets.layout.grid import Tile
from sheets.layout.panel import Size
from sheets.style import Style

_UNDER, _APART = 2.5, 0.9  # mm from the baseline to the first underline, and on to the second
_DIRECTION = 8.0  # mm from the baseline down to that of a direction
_ABOVE, _BETWEEN = 6.0, 1.0  # mm of a line over its baseline, and between lines


class Term(NamedTuple):
    """A vector after its `sign`. `known` is 2 for size and direction, 1 for direction alone."""

    sign: str
    name: Words
    known: int = 0
    direction: Words = ()


def equations_tile(equations: Sequence[Sequence[Term]], style: Style, width: float) -> Tile:
    """One under another. An equation runs on where it would pass `width`."""
    shapes: list[Shape] = []
    y = 0.0
    for terms in equations:
        pitch = _ABOVE + _BETWEEN + (_DIRECTION if any(t.direction for t in terms) else _UNDER + 1)
        x, y = 0.0, y - pitch
        for term in terms:
            drawn, length = _written(term, style)
            if x and x + length > width:
                x, y = 0.0, y - pitch
            shapes += place(drawn, complex(x, y + pitch - _ABOVE))
            x += length
    box = bounds(shapes)
    return Tile(Size(box.width, -y), lambda room: place(shapes, -box.centre.real))


def _written(term: Term, style: Style) -> tuple[list[Shape], float]:
    """From the left end of its baseline, with its length."""
    write = style.lettering.write
    sign, name = write(term.sign, NORMAL), write(term.name, NORMAL)
    direction = write(term.direction, SMALL)
    width = max(name.width, direction.width)
    middle = sign.width + width / 2
    shapes = [*sign.at(0), *name.at(middle, "centre")]
    shapes += direction.at(middle - 1j * (_DIRECTION - 1), "centre")
    for line in range(term.known):
        under = middle - 0.5 - 1j * (_UNDER + line * _APART)
        shapes.append(Line(under - name.width / 2, under + name.width / 2, Pen.THIN))
    return shapes, sign.width + width
