"""What every diagram has: axes with arrows, quantities and units, numbered marks, and a pole.

A diagram is drawn in its own axes, in paper millimetres, with the origin where they cross.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from drafting.paper.dimensions import linear_lines
from drafting.paper.geometry import Box
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.marks import arrow, dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from sheets.scales import round_scales_from
from sheets.style import Paragraph, Style

# mm round the curves: the caption, the pole distance's dimension, the pole's name, the arrow
ABOVE, BELOW, LEFT, RIGHT = 19.0, 11.0, 8.0, 19.0
NUMBER_PITCH = 9.0  # mm between the numbers along an axis, at the least
_LEAST_REACH = 15.0  # mm left of the origin, for the ordinate's name
_TICK = 0.8
_GRADUATION = 11.0  # mm between the values up an ordinate axis, at the least


class Mark(NamedTuple):
    """A numbered place on the abscissa. `height` is the curve's there, which the number avoids."""

    name: str
    x: float
    height: float = 0.0


@dataclass(frozen=True)
class Frame:
    """The room of a diagram whose curves run over `length`, between the ordinates `low` and `high`.

    `reach` is what it takes left of the origin: the pole distance, or a long name of the ordinate.
    Diagrams that stand one under another share one `reach`, so that their axes are in line.
    `under` is more room beneath the abscissa, for dimensions.
    """

    length: float
    low: float
    high: float
    reach: float = 0.0
    under: float = 0.0

    @property
    def box(self) -> Box:
        left = -max(self.reach, _LEAST_REACH) - LEFT
        return Box(
            left,
            min(self.low, 0) - BELOW - self.under,
            self.length + RIGHT,
            max(self.high, 0) + ABOVE,
        )


class Plot:
    """Draw the curves in `sketch`, and add axes, marks and a pole."""

    def __init__(self, frame: Frame, style: Style) -> None:
        self.frame = frame
        self.box = frame.box
        self.style = style
        self.sketch = Sketch()

    def axes(
        self, ordinate: Words, abscissa: Symbol | Words, scale: float, start: float = 0.0
    ) -> None:
        """The ordinate axis is numbered by its coefficient `scale`.

        The abscissa begins at `start`, which is negative where it has to reach a pole.
        """
        low, high = self.frame.low, self.frame.high
        pitch = min(_GRADUATION, max(_GRADUATION / 2, max(high, -low) / 2.5))
        self.graduate(round_values(low, high, scale, pitch, self.style))
        top, bottom = 1j * (self.box.top - 9), 1j * min(self.frame.low, 0)
        right = self.frame.length + 10
        self.sketch.draw(*arrow(bottom, top, Pen.THIN), *arrow(start, right, Pen.THIN))
        write = self.style.lettering.write
        self.sketch.draw(*write(ordinate, NORMAL).at(top - 2 - 3j, "right"))
        if isinstance(abscissa, Symbol):
            self.sketch.label(PointName(abscissa, right, side=1))
        else:  # a name with its unit stands over the arrow, clear of the numbers
            self.sketch.draw(*write(abscissa, NORMAL).at(right - 7 + 2.8j))

    def pole(self, distance: float, index: str = "") -> None:
        """The pole P left of the origin, and its distance H dimensioned under the curves."""
        pole, drop = complex(-distance), 1j * (min(self.frame.low, 0) - 8)
        words: Words = [Symbol("H", index), f" = {self.style.language.trimmed(distance, 0.1)}"]
        self.sketch.draw(dot(pole), *linear_lines(pole, 0, drop))
        self.sketch.label(PointName(Symbol("P", index), pole, side=-1))
        self.sketch.label(Callout(words, pole + drop, drop, Placement.ALONG))

    def number(self, marks: Iterable[Mark]) -> None:
        """Each number goes on the side of the axis that its ordinate leaves free."""
        for name, x, height in marks:
            side = 1j if height < -0.5 else -1j
            if x == 0:  # any other number there would be read as the ordinate's
                side = -1 - 1j if name == "0" else side + 1
            symbol = Symbol(self.style.language.numeral(name))
            self.sketch.draw(Line(x - _TICK * 1j, x + _TICK * 1j, Pen.THIN))
            self.sketch.label(PointName(symbol, complex(x, side.imag * _TICK), side=side))

    def graduate(self, marks: Iterable[tuple[str, float]]) -> None:
        """Numbers up the ordinate axis, each at its height."""
        for name, y in marks:
            self.sketch.draw(Line(complex(-_TICK, y), complex(_TICK, y), Pen.THIN))
            number = self.style.lettering.write(name, NORMAL)
            self.sketch.draw(*number.at(complex(-2.6, y - NORMAL / 2), "right"))


def round_values(
    low: float, high: float, scale: float, pitch: float, style: Style
) -> Iterator[tuple[str, float]]:
    """Numbers for an axis from `low` to `high` mm, at least `pitch` apart, each with its place."""
    steps = round_scales_from(pitch * scale)
    step = next(step for step in steps if f"{step:.1e}"[:3] in ("1.0", "2.0", "5.0"))
    for n in range(
        math.ceil(low * scale / step - 1e-6), math.floor(high * scale / step + 1e-6) + 1
    ):
        if n:
            yield style.language.exact(n * step), n * step / scale


def named(symbol: Symbol, unit: str, style: Style) -> Words:
    """v₃, м/с"""
    return symbol, f", {style.language.unit(unit)}"


def caption(
    title: str, coefficients: Sequence[Words], style: Style, height: float | None = None
) -> Paragraph:
    """The title, and under it the coefficients from `Style.coefficient` in one line."""
    line = [word for words in coefficients for word in (";  ", *words)][1:]
    return style.titled(title, height or style.caption_height, [line] if line else [], NORMAL)


def number_every(count: int, length: float) -> int:
    """Of `count` even marks over `length`, every so many has room for its number."""
    return math.ceil(NUMBER_PITCH * count / length)
