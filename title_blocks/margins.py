"""The additional graphs of GOST 2.104, which stand along the frame's left side."""

from drafting.paper.lettering import LARGE
from drafting.paper.pens import Pen
from title_blocks.grid import Cell, Grid, Span, horizontals, verticals


def _column(*rows: tuple[Span, str]) -> Grid:
    """Graphs in the binding margin, measured from the frame's lower left corner."""
    levels = sorted({y for span, _ in rows for y in span})
    return Grid(
        rules=(
            *horizontals(Pen.FRAME, *levels, x=(-12, 0)),
            *verticals(Pen.FRAME, -12, -7, y=(levels[0], levels[-1])),
        ),
        cells=tuple(Cell((-12, -7), span, text, turn=1j) for span, text in rows),
    )


ARCHIVE_COLUMN = _column(
    ((0, 25), "{Original}"),  # 19
    ((25, 60), "{SignedOn}"),  # 20
    ((60, 85), "{Replaces}"),  # 21
    ((85, 110), "{Duplicate}"),  # 22
    ((110, 145), "{SignedOn}"),  # 23
)

FIRST_SHEET_COLUMN = _column(
    ((167, 227), "{Reference}"),  # 24
    ((227, 287), "{FirstUse}"),  # 25
)

# Graph 26, measured from the frame's upper left corner.
TURNED_DESIGNATION = Grid(
    rules=(*horizontals(Pen.FRAME, -14, x=(0, 70)), *verticals(Pen.FRAME, 70, y=(-14, 0))),
    cells=(Cell((0, 70), (-14, 0), "{designation}", LARGE, turn=-1),),
)
