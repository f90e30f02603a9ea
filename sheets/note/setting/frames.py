"""The frames of a GOST 2.105 note, with their cells for page numbers left to the writers."""

from dataclasses import asdict
from typing import NamedTuple

from drafting.paper.geometry import Box
from drafting.paper.page import Page
from drafting.paper.pens import Pen
from drafting.paper.shapes import Polyline, Shape, place
from sheets.note.note import Note
from title_blocks import SIZES, Form
from title_blocks.captions import captions
from title_blocks.fitting import fit
from title_blocks.forms import HEIGHTS
from title_blocks.frames import grids
from title_blocks.margins import TURNED_DESIGNATION

# How much more of the page form 2 takes than form 2a, mm.
FIRST_BLOCK_EXCESS = HEIGHTS[Form.FIRST_TEXT] - HEIGHTS[Form.FOLLOWING]

_A4 = SIZES["A4"]


class Frame(NamedTuple):
    """A page's frame with its title block. `cells` are those of "{sheet}" and "{sheets}"."""

    page: Page
    cells: dict[str, Box]


class Frames(NamedTuple):
    """Before the contents, on their first page, and after it."""

    plain: Frame
    first: Frame
    following: Frame


def frames(note: Note) -> Frames:
    return Frames(*(_frame(note, form) for form in (None, Form.FIRST_TEXT, Form.FOLLOWING)))


def _frame(note: Note, form: Form | None) -> Frame:
    words = captions(note.language.code) | asdict(note.project)
    words |= {"size": _A4.name, "subject": note.language.say("setting.document")}
    shapes: list[Shape] = [Polyline(_A4.inner.corners, Pen.FRAME, closed=True)]
    cells: dict[str, Box] = {}
    for grid, origin in grids(_A4, form) if form else ():
        if grid is TURNED_DESIGNATION:  # it would stand in the text
            continue
        shapes += place(grid.rules, origin)
        for cell in grid.cells:
            if cell.text in ("{sheet}", "{sheets}"):
                cells[cell.text] = cell.box.moved(origin)
            else:
                paragraphs = [template.format_map(words) for template in cell.text.splitlines()]
                shapes += place(fit(paragraphs, cell, note.lettering), origin)
    return Frame(Page("", _A4.width, _A4.height, tuple(shapes)), cells)
