"""Puts the frame, a title block and the additional graphs on a sheet."""

from dataclasses import asdict

from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import Lettering
from drafting.paper.pens import Pen
from drafting.paper.shapes import Polyline, Shape, place
from title_blocks.captions import captions
from title_blocks.entries import Entries
from title_blocks.fitting import fit
from title_blocks.forms import BLOCKS, HEIGHTS, WIDTH, Form
from title_blocks.grid import Grid
from title_blocks.margins import ARCHIVE_COLUMN, FIRST_SHEET_COLUMN, TURNED_DESIGNATION
from title_blocks.sizes import SheetSize


def frame(
    size: SheetSize,
    entries: Entries,
    language: str,
    lettering: Lettering,
    form: Form = Form.FIRST_DRAWING,
) -> list[Shape]:
    """All that is printed on an empty sheet, in "ru", "uk" or "en"."""
    words = captions(language) | asdict(entries) | {"size": size.name}
    shapes: list[Shape] = [
        Polyline(Box(0, 0, size.width, size.height).corners, Pen.FRAME_THIN, closed=True),
        Polyline(size.inner.corners, Pen.FRAME, closed=True),
    ]
    for grid, origin in grids(size, form):
        shapes += place(grid.rules, origin)
        for cell in grid.cells:
            paragraphs = [template.format_map(words) for template in cell.text.splitlines()]
            shapes += place(fit(paragraphs, cell, lettering), origin)
    return shapes


def reserved(size: SheetSize, form: Form = Form.FIRST_DRAWING) -> tuple[Box, Box]:
    """The title block and graph 26: what figures inside the frame must keep clear of."""
    _, lower_right, _, upper_left = size.inner.corners
    block = Box(-WIDTH, 0, 0, HEIGHTS[form])
    return block.moved(lower_right), TURNED_DESIGNATION.cells[0].box.moved(upper_left)


def grids(size: SheetSize, form: Form) -> list[tuple[Grid, Point]]:
    """Each part of the form, with the place of its origin on the sheet."""
    lower_left, lower_right, _, upper_left = size.inner.corners
    parts = [
        (BLOCKS[form], lower_right - WIDTH),
        (TURNED_DESIGNATION, upper_left),
        (ARCHIVE_COLUMN, lower_left),
    ]
    return parts if form is Form.FOLLOWING else [*parts, (FIRST_SHEET_COLUMN, lower_left)]
