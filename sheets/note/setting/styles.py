"""The two layouts of a page, and the paragraph styles that both writers follow.

Lengths are in mm, and type and the spaces between paragraphs in points.
"""

from dataclasses import dataclass, replace
from typing import Literal

POINT = 25.4 / 72
LINE = 1.15  # single spacing of Times New Roman, in ems
SIZE = 14.0
TABLE_SIZES = (12.0, 11.0, 10.0)

PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0
LEFT, RIGHT = 25.0, 10.0
WIDTH = PAGE_WIDTH - LEFT - RIGHT
NUMBER_WIDTH = 15.0  # beside a formula
CELL_SIDE, CELL_END = 1.2, 0.5  # from a table's rules to its text
RULE, AFTER_TABLE = 0.5, 14.0  # points

Align = Literal["left", "center", "right", "justify"]


@dataclass(frozen=True)
class Style:
    """The style of a paragraph.

    `first` is the first line's indent from `left`; a label hangs where it is negative.
    """

    name: str
    align: Align = "left"
    size: float = SIZE
    spacing: float = 1.5
    before: float = 0
    after: float = 0
    left: float = 0
    first: float = 0
    bold: bool = False
    capitals: bool = False
    keeps: bool = False  # to the page of what follows


@dataclass(frozen=True)
class Layout:
    """A standard's layout of the note. `styles` are by their identifiers in Word."""

    framed: bool
    top: float
    bottom: float
    styles: dict[str, Style]

    @property
    def height(self) -> float:
        return PAGE_HEIGHT - self.top - self.bottom


def table_style(size: float) -> str:
    return f"TableText{size:g}"


def _styles(indent: float, chapter: Style) -> dict[str, Style]:
    body = Style("Body Text", "justify", first=indent)
    section = Style("heading 2", before=12, after=6, first=indent, bold=True, keeps=True)
    return {
        "BodyText": body,
        "Heading1": chapter,
        "Heading2": section,
        "Heading3": replace(section, name="heading 3", before=6, after=0),
        "TOCHeading": replace(chapter, name="TOC Heading", align="center", first=0),
        "TOC1": Style("toc 1", spacing=1, before=2),
        "TOC2": Style("toc 2", spacing=1, left=5),
        "ListBullet": replace(body, name="List Bullet"),
        "Bibliography": replace(body, name="Bibliography"),
        "Where": Style("Where", left=13, first=-13),
        "Formula": Style("Formula", "center", spacing=1, before=1, after=7),
        "Picture": Style("Picture", "center", spacing=1, before=6, keeps=True),
        "Caption": Style("caption", "center", spacing=1, before=6, after=14),
        "TableCaption": Style("Table Caption", spacing=1, before=6, after=4, keeps=True),
        "TableNote": Style("Table Note", size=12, spacing=1, before=2),
        "Spacer": Style("Spacer", size=1, spacing=1),  # where Word must have a paragraph
        "Title": Style("Title", "center", size=18, bold=True),
        "TitlePage": Style("Title Page", "center"),
        "Signature": Style("Signature", left=85),
    } | {
        table_style(size): Style(f"Table Text {size:g}", "center", size, spacing=1)
        for size in TABLE_SIZES
    }


_CHAPTER = Style("heading 1", after=12, bold=True, keeps=True)

LAYOUTS = {
    "dstu": Layout(False, 20, 20, _styles(12.5, replace(_CHAPTER, align="center", capitals=True))),
    # 10 mm from the frame at the top, and from the title block of form 2a at the bottom.
    "gost": Layout(True, 15, 30, _styles(15, replace(_CHAPTER, first=15))),
}
