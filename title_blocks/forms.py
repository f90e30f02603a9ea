"""The title blocks of GOST 2.104, each measured from its own lower left corner.

The right and the lower side of a block are the sheet's frame. Numbers in comments are graphs.
"""

from enum import Enum

from drafting.paper.lettering import LARGE, NORMAL, TITLE
from drafting.paper.pens import Pen
from title_blocks.grid import Cell, Grid, horizontals, verticals

THICK, THIN = Pen.FRAME, Pen.FRAME_THIN


class Form(Enum):
    FIRST_DRAWING = "1"
    FIRST_TEXT = "2"
    FOLLOWING = "2a"


WIDTH = 185
HEIGHTS = {Form.FIRST_DRAWING: 55, Form.FIRST_TEXT: 40, Form.FOLLOWING: 15}


def _revisions(y: float) -> list[Cell]:
    """The captions of graphs 14–18, in the row that starts at `y`."""
    row = (y, y + 5)
    return [
        Cell((0, 7), row, "{Revision}"),
        Cell((7, 17), row, "{Sh}"),
        Cell((17, 40), row, "{Document}"),
        Cell((40, 55), row, "{Signature}"),
        Cell((55, 65), row, "{Date}"),
    ]


def _signatures(top: float) -> list[Cell]:
    """Graphs 10–13, in the rows that forms 1 and 2 share."""
    first, second = (top - 5, top), (top - 10, top - 5)
    return [
        Cell((0, 17), first, "{Drawn}", flush_left=True),
        Cell((17, 40), first, "{author}", flush_left=True),
        Cell((55, 65), first, "{date}"),
        Cell((0, 17), second, "{Checked}", flush_left=True),
        Cell((17, 40), second, "{checker}", flush_left=True),
        Cell((0, 17), (5, 10), "{StdCheck}", flush_left=True),
        Cell((0, 17), (0, 5), "{Approved}", flush_left=True),
    ]


_UNDER_THE_FRAME = (
    Cell((65, 135), (-5, 0), "{Copied}"),  # 31
    Cell((135, 185), (-5, 0), "{Size} {size}"),  # 32
)

_FORM_1 = Grid(
    rules=(
        *horizontals(THICK, 55, x=(0, 185)),
        *horizontals(THICK, 30, 35, x=(0, 65)),
        *horizontals(THICK, 15, 40, x=(65, 185)),
        *horizontals(THICK, 20, 35, x=(135, 185)),
        *verticals(THICK, 0, 17, 40, 55, 65, y=(0, 55)),
        *verticals(THICK, 7, y=(30, 55)),
        *verticals(THICK, 135, y=(0, 40)),
        *verticals(THICK, 150, 167, y=(20, 40)),
        *verticals(THICK, 155, y=(15, 20)),
        *horizontals(THIN, 5, 10, 15, 20, 25, 40, 45, 50, x=(0, 65)),
        *verticals(THIN, 140, 145, y=(20, 35)),
    ),
    cells=(
        Cell((65, 135), (15, 40), "{title}\n{subject}", LARGE),  # 1
        Cell((65, 185), (40, 55), "{designation}", TITLE),  # 2
        Cell((135, 150), (35, 40), "{Stage}"),  # 4
        Cell((150, 167), (35, 40), "{Mass}"),  # 5
        Cell((167, 185), (35, 40), "{Scale}"),  # 6
        Cell((135, 155), (15, 20), "{Sheet} {sheet}"),  # 7
        Cell((155, 185), (15, 20), "{Sheets} {sheets}"),  # 8
        Cell((135, 185), (0, 15), "{organisation}\n{group}", NORMAL),  # 9
        *_signatures(top=30),
        Cell((0, 17), (15, 20), "{TechCheck}", flush_left=True),
        *_revisions(y=30),
        *_UNDER_THE_FRAME,
    ),
)

_FORM_2 = Grid(
    rules=(
        *horizontals(THICK, 25, 40, x=(0, 185)),
        *horizontals(THICK, 30, x=(0, 65)),
        *horizontals(THICK, 15, 20, x=(135, 185)),
        *verticals(THICK, 0, 17, 40, 55, 65, y=(0, 40)),
        *verticals(THICK, 7, y=(25, 40)),
        *verticals(THICK, 135, y=(0, 25)),
        *verticals(THICK, 150, 165, y=(15, 25)),
        *horizontals(THIN, 5, 10, 15, 20, 35, x=(0, 65)),
        *verticals(THIN, 140, 145, y=(15, 20)),
    ),
    cells=(
        Cell((65, 135), (0, 25), "{title}\n{subject}", LARGE),  # 1
        Cell((65, 185), (25, 40), "{designation}", TITLE),  # 2
        Cell((135, 150), (20, 25), "{Stage}"),  # 4
        Cell((150, 165), (20, 25), "{Sheet}"),  # 7
        Cell((150, 165), (15, 20), "{sheet}"),
        Cell((165, 185), (20, 25), "{Sheets}"),  # 8
        Cell((165, 185), (15, 20), "{sheets}"),
        Cell((135, 185), (0, 15), "{organisation}\n{group}", NORMAL),  # 9
        *_signatures(top=25),
        *_revisions(y=25),
        *_UNDER_THE_FRAME,
    ),
)

_FORM_2A = Grid(
    rules=(
        *horizontals(THICK, 15, x=(0, 185)),
        *horizontals(THICK, 5, x=(0, 65)),
        *horizontals(THICK, 8, x=(175, 185)),
        *verticals(THICK, 0, 7, 17, 40, 55, 65, 175, y=(0, 15)),
        *horizontals(THIN, 10, x=(0, 65)),
    ),
    cells=(
        Cell((65, 175), (0, 15), "{designation}", TITLE),  # 2
        Cell((175, 185), (8, 15), "{Sh}"),  # 7
        Cell((175, 185), (0, 8), "{sheet}", NORMAL),
        *_revisions(y=0),
        *_UNDER_THE_FRAME,
    ),
)

BLOCKS = {Form.FIRST_DRAWING: _FORM_1, Form.FIRST_TEXT: _FORM_2, Form.FOLLOWING: _FORM_2A}
