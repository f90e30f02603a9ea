"""A note as set: all that is left to a writer is to fill lines and pages."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from drafting.paper.page import Page
from sheets.note.setting.styles import Align
from sheets.note.typeset import Row


@dataclass(frozen=True, slots=True)
class Span:
    text: str
    italic: bool = False
    script: Literal["", "sub", "super"] = ""


@dataclass(frozen=True, slots=True)
class Formula:
    """In a line of text, what spans cannot show."""

    row: Row


@dataclass(frozen=True, slots=True)
class Link:
    """Repeats a serial number or, if `to_label`, the label of a heading or a source."""

    text: str
    anchor: str
    to_label: bool = False


@dataclass(frozen=True, slots=True)
class Serial:
    """The number of a table, a figure or an equation, in the series of that name."""

    series: str
    chapter: Link | None
    ordinal: int
    anchor: str
    restarts: bool

    @property
    def text(self) -> str:
        return f"{self.chapter.text}.{self.ordinal}" if self.chapter else str(self.ordinal)


@dataclass(frozen=True, slots=True)
class PageCount:
    text: str = "00"  # to measure it by


Piece = Span | Formula | Link | Serial | PageCount


@dataclass(frozen=True, slots=True)
class Passage:
    """A paragraph. `label` is its number or dash, and `keeps` holds it to what follows.

    `align` and the space `before`, in points, override those of the style.
    """

    style: str
    pieces: Sequence[Piece] = ()
    label: str = ""
    anchor: str = ""
    keeps: bool = False
    align: Align | None = None
    before: float = 0

    @property
    def level(self) -> int:
        """Of a heading; 0 for any other."""
        return int(self.style[-1]) if self.style.startswith("Heading") else 0

    @property
    def outline(self) -> str:
        """A heading as the contents give it."""
        title = "".join(piece.text for piece in self.pieces if isinstance(piece, Span))
        return f"{self.label} {title}" if self.label else title

    @property
    def opens_page(self) -> bool:
        return self.style in ("Heading1", "TOCHeading")


@dataclass(frozen=True, slots=True)
class DisplayLine:
    """One line of a displayed formula.

    `keeps` is for a formula that goes on in the next line, or is explained under it.
    """

    row: Row
    size: float
    keeps: bool
    wide: bool  # too wide to stand in the middle of the page and leave room for a number


@dataclass(frozen=True)
class Display:
    lines: Sequence[DisplayLine]
    number: Serial


@dataclass(frozen=True)
class Grid:
    """A table no wider than the page; a row of one cell spans it.

    A `whole` one stays on one page. Any other says `continued` on the pages after its first.
    """

    caption: Passage
    continued: Passage
    widths: Sequence[float]
    heading: Sequence[Passage]
    rows: Sequence[Sequence[Passage]]
    notes: Sequence[Passage]
    whole: bool


@dataclass(frozen=True)
class Drawing:
    """A figure with its caption. `page` is printed at `scale`, its pens and all."""

    page: Page
    scale: float
    caption: Passage
    before: float = 0

    @property
    def size(self) -> tuple[float, float]:
        return self.page.width * self.scale, self.page.height * self.scale


SetBlock = Passage | Display | Grid | Drawing
