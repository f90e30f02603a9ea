"""What a note is made of. Blocks carry no numbers: those follow from their order."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from drafting.paper.lettering import Symbol
from drafting.paper.shapes import Shape
from sheets.formula import Expression, Relation, Value


@dataclass(frozen=True)
class Reference:
    """Prints its target's number: 2.1, or (2.1) for an equation."""

    target: "Equation | Table | Picture | Heading"


@dataclass(frozen=True)
class Citation:
    """Prints a source's number in the list of references: [3]."""

    source: str


@dataclass(frozen=True)
class Count:
    """Prints how many of these the finished note has."""

    of: Literal["pages", "figures", "tables", "sources"]


# A string is plain text, and is never parsed.
Inline = str | Symbol | Expression | Relation | Reference | Citation | Count
Text = Sequence[Inline]


@dataclass(frozen=True, eq=False)
class Heading:
    """Within a chapter: level 2 is numbered 2.1, and level 3 is numbered 2.1.1."""

    title: str
    level: int = 2


@dataclass(frozen=True, eq=False)
class Paragraph:
    text: Text


@dataclass(frozen=True, eq=False)
class Items:
    """A list with dashes. The punctuation after each item is put in when it is set."""

    items: Sequence[Text]


@dataclass(frozen=True, eq=False)
class Equation:
    """Displayed lines under one number; `where` explains symbols, as "symbol – meaning".

    The punctuation after each line and each meaning is put in when it is set.
    """

    lines: Sequence[Relation]
    where: Sequence[tuple[Expression, Text]] = ()


@dataclass(frozen=True, eq=False)
class Table:
    """A row of one cell is a subheading. The first column names the rows.

    A table too wide for the page is set as several, each with the first column.
    """

    title: Text
    headings: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    notes: Sequence[Text] = ()
    flush_left: bool = False  # the first column


@dataclass(frozen=True, eq=False)
class Picture:
    """Shapes in paper mm, from the numbered `sheet`. One too large for the page is reduced."""

    caption: Text
    shapes: Sequence[Shape]
    sheet: int | None = None
    reduced: float = 1.0  # so many times already, against the sheet


Block = Heading | Paragraph | Items | Equation | Table | Picture
# A named row of the assignment.
Given = tuple[Text, Value | Text]


class Opening(NamedTuple):
    """The data of the whole machine: titled rows that head the assignment, and blocks after it."""

    given: Mapping[str, Sequence[Given]]
    blocks: Sequence[Block]


@dataclass(frozen=True, eq=False)
class Chapter:
    """One numbered chapter of the note.

    `given` is its part of the assignment, and `findings` its part of the conclusions. One with an
    `opening` presents the machine, and so comes first.
    """

    title: str
    blocks: Sequence[Block]
    given: Sequence[Given] = ()
    findings: Sequence[Text] = ()
    keywords: Sequence[str] = ()
    opening: Opening | None = None
