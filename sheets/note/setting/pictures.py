"""Fits a figure of the sheets to the page."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from drafting.paper.lettering import NORMAL
from drafting.paper.page import Page
from drafting.paper.pens import MAIN_WIDTH
from drafting.paper.shapes import Arc, Circle, Line, Polyline, Shape, Solid, Text, bounds, place
from sheets.note.setting.styles import WIDTH

_TALLEST = 220.0  # mm, which leaves a page room for a heading and a caption
_USUAL = 90.0  # mm; a figure is taller only for the sake of its letters
_SMALLEST_LETTERS, _LARGEST_LETTERS = 2.2, 3.6  # mm; the capitals of the text are 3.3
_MOST_FOR_ROOM = 2.0  # where letters are of several heights, the lesser must still be read
_MOST_UPRIGHT = 2.5  # at which letters of 3.5 mm are 1.4 mm high
_WORTH_TURNING = 0.85
_FINEST_PENS = 0.65  # of their widths on the sheet: a thin line keeps 0.13 mm


class Fitted(NamedTuple):
    """A figure reduced to fit the page.

    `page` is to be printed at `scale`, and is then `reduction` times smaller than the figure.
    """

    page: Page
    scale: float
    reduction: float


def fitted(shapes: Sequence[Shape]) -> Fitted:
    """One that would be hard to read upright is laid along the page, its foot to the right."""
    box = bounds(shapes)
    needed = _needed(box.width, box.height)
    if needed > _MOST_UPRIGHT and _needed(box.height, box.width) < _WORTH_TURNING * needed:
        return fitted(place(shapes, 0, 1j))
    letters = _letter_height(shapes)
    legible = min(letters / _SMALLEST_LETTERS, _MOST_FOR_ROOM)
    wanted = max(letters / _LARGEST_LETTERS, min(legible, box.height / _USUAL))
    # A round one, so that the caption is exact.
    reduction = max(1.0, math.ceil(10 * needed) / 10, round(wanted, 1))
    # The pens shrink less than the figure: it is drawn smaller, and then scaled with them.
    scale = max(1 / reduction, _FINEST_PENS)
    factor = 1 / (reduction * scale)
    shift = complex(MAIN_WIDTH, MAIN_WIDTH) - complex(box.left, box.bottom) * factor
    width, height = (side * factor + 2 * MAIN_WIDTH for side in (box.width, box.height))
    page = Page("", width, height, tuple(_scaled(shape, factor, shift) for shape in shapes))
    return Fitted(page, scale, reduction)


def _needed(width: float, height: float) -> float:
    return max(width / (WIDTH - 2 * MAIN_WIDTH), height / (_TALLEST - 2 * MAIN_WIDTH))


def _letter_height(shapes: Sequence[Shape]) -> float:
    """That of the labels: indices are lower, and the few headings higher."""
    heights = sorted(shape.height for shape in shapes if isinstance(shape, Text))
    return heights[2 * len(heights) // 3] if heights else NORMAL


def _scaled(shape: Shape, k: float, shift: complex) -> Shape:
    match shape:
        case Line():
            return Line(shift + k * shape.start, shift + k * shape.ink_end, shape.pen)
        case Polyline() | Solid():
            return shape.placed(shift, k)
        case Circle() | Arc():
            return replace(shape, centre=shift + k * shape.centre, radius=k * shape.radius)
        case Text():
            return replace(shape, at=shift + k * shape.at, height=k * shape.height)
