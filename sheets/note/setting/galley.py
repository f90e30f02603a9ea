"""Sets a whole note, block by block."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest

from drafting.paper.page import Page
from sheets.note.document import (
    Block,
    Chapter,
    Equation,
    Heading,
    Items,
    Paragraph,
    Picture,
    Table,
    Text,
)
from sheets.note.note import Note
from sheets.note.setting import tables
from sheets.note.setting.blocks import (
    Display,
    DisplayLine,
    Drawing,
    Grid,
    Link,
    Passage,
    Piece,
    SetBlock,
    Span,
)
from sheets.note.setting.breaking import broken
from sheets.note.setting.frames import Frames, frames
from sheets.note.setting.lines import TIE, Compositor
from sheets.note.setting.measure import count_lines, row_width, word_widths
from sheets.note.setting.numbering import Numbering
from sheets.note.setting.pictures import fitted
from sheets.note.setting.styles import (
    AFTER_TABLE,
    LAYOUTS,
    NUMBER_WIDTH,
    POINT,
    SIZE,
    WIDTH,
    Layout,
    table_style,
)
from sheets.note.setting.title_page import title_page
from sheets.note.typeset import Run, printable, typeset

_EM = SIZE * POINT
_LONGEST_LEAD_IN = 2  # lines; a longer paragraph would leave a gap if it went with its formula
_TALLEST_WHOLE = 60.0  # mm; a taller table may go on overleaf, so as to leave no large gap
_MOST_KEPT_LINES = 5  # of one formula on one page
_LISTED_LEVELS = (1, 2)


@dataclass(frozen=True)
class Galley:
    """The contents, under `contents_heading`, stand between `front` and `body`."""

    title: str
    author: str
    language: str
    layout: Layout
    frames: Frames | None
    title_page: Sequence[Passage]
    front: Sequence[SetBlock]
    contents_heading: Passage
    body: Sequence[SetBlock]

    @property
    def listed(self) -> list[Passage]:
        """The headings that the contents name."""
        return [b for b in self.body if isinstance(b, Passage) and b.level in _LISTED_LEVELS]

    @property
    def drawings(self) -> list[Drawing]:
        return [block for block in (*self.front, *self.body) if isinstance(block, Drawing)]

    @property
    def images(self) -> list[tuple[Page, float]]:
        """The drawings and then the frames, each with the scale at which it is printed."""
        drawings = [(drawing.page, drawing.scale) for drawing in self.drawings]
        return drawings + [(frame.page, 1.0) for frame in self.frames or ()]


def set_note(note: Note) -> Galley:
    layout, setter, say = LAYOUTS[note.layout], _Setter(note), note.language.say
    chapters = (note.introduction, *note.chapters, note.conclusions)
    return Galley(
        printable(note.project.title or say("setting.document")),
        printable(note.project.author),
        note.language.code,
        layout,
        frames(note) if layout.framed else None,
        title_page(note.title_page, layout),
        [block for chapter in note.front for block in setter.chapter(chapter, "TOCHeading")],
        Passage("TOCHeading", [Span(say("setting.contents"))]),
        [*(block for c in chapters for block in setter.chapter(c, "Heading1")), *setter.sources()],
    )


class _Setter:
    def __init__(self, note: Note) -> None:
        self._note = note
        self._say = note.language.say
        self._numbering = Numbering(note)
        self._pieces = Compositor(note.language, self._numbering).pieces

    def chapter(self, chapter: Chapter, style: str) -> list[SetBlock]:
        blocks = [self._heading(chapter, style), *self._blocks(chapter)]
        return list(_spaced(blocks))

    def _blocks(self, chapter: Chapter) -> Iterator[SetBlock]:
        for block, following in zip_longest(chapter.blocks, chapter.blocks[1:]):
            match block:
                case Heading():
                    yield self._heading(block, f"Heading{block.level}")
                case Paragraph():
                    yield self._paragraph(block, leads_in=isinstance(following, Equation | Items))
                case Items():
                    for item in _punctuated(block.items):
                        yield Passage("ListBullet", self._pieces(item), "–")
                case Equation():
                    yield self._display(block, _mark_after(block, following))
                    yield from self._where(block)
                case Table():
                    yield from self._grids(block)
                case Picture():
                    yield self._drawing(block)

    def sources(self) -> Iterator[Passage]:
        if self._numbering.sources:
            title = Span(self._say(f"setting.sources_{self._note.layout}"))
            yield Passage("Heading1", [title], anchor="_Ref600000000")
        for key, link in self._numbering.sources.items():
            entry = self._pieces([self._note.sources[key]])
            yield Passage("Bibliography", entry, link.text, link.anchor)

    def _heading(self, heading: Chapter | Heading, style: str) -> Passage:
        label = self._numbering.labels[heading]
        return Passage(style, [Span(printable(heading.title))], label.text, label.anchor)

    def _paragraph(self, paragraph: Paragraph, leads_in: bool) -> Passage:
        pieces = self._pieces(paragraph.text)
        keeps = leads_in and count_lines(word_widths(pieces), WIDTH / _EM) <= _LONGEST_LEAD_IN
        return Passage("BodyText", pieces, keeps=keeps)

    def _display(self, equation: Equation, last_mark: str) -> Display:
        lines, count = [], len(equation.lines)
        for number, relation in enumerate(equation.lines, 1):
            is_last = number == count
            room = (WIDTH - NUMBER_WIDTH * is_last - 1) / _EM
            mark = Run(last_mark if is_last else ";", "word")
            rows = broken((*typeset(relation, self._note.language), mark), room)
            # Neither the first line of a system nor its last stands alone on a page.
            is_tied = bool(equation.where) if is_last else number in (1, count - 1) and not rows[1:]
            for row in rows:
                width = row_width(row)
                size = max(1.0, SIZE * min(1.0, room / width) // 0.5 / 2)
                keeps = is_tied if row is rows[-1] else len(rows) <= _MOST_KEPT_LINES
                lines.append(DisplayLine(row, size, keeps, width * _EM > WIDTH - 2 * NUMBER_WIDTH))
        return Display(lines, self._numbering.serials[equation])

    def _where(self, equation: Equation) -> Iterator[Passage]:
        dash = self._say("setting.dash")
        lines = _punctuated([[symbol, dash, *meaning] for symbol, meaning in equation.where])
        for number, line in enumerate(lines):
            yield Passage("Where", self._pieces(line), "" if number else self._say("setting.where"))

    def _grids(self, table: Table) -> Iterator[Grid]:
        serial = self._numbering.serials[table]
        link = Link(serial.text, serial.anchor)
        continued = Passage("TableCaption", [Span(self._say("setting.continued") + TIE), link])
        caption = Passage("TableCaption", self._caption(table, table.title))
        heading = [self._pieces(cell) for cell in table.headings]
        rows = [[self._pieces(cell) for cell in row] for row in table.rows]
        notes = [Passage("TableNote", self._pieces(note)) for note in table.notes]
        parts = tables.parts(heading, rows)
        for part in parts:
            style = table_style(part.size)
            yield Grid(
                caption if part is parts[0] else continued,
                continued,
                part.widths,
                [Passage(style, heading[i]) for i in part.columns],
                [_cells(row, part.columns, style, table.flush_left) for row in rows],
                notes if part is parts[-1] else (),
                whole=sum(part.heights) <= _TALLEST_WHOLE,
            )

    def _drawing(self, picture: Picture) -> Drawing:
        page, scale, reduction = fitted(picture.shapes)
        remarks = [self._say("setting.sheet", sheet=picture.sheet)] if picture.sheet else []
        if (reduction := reduction * picture.reduced) > 1:
            remarks.append(self._say("setting.reduced", by=self._note.language.exact(reduction)))
        remark = f" ({', '.join(remarks)})" if remarks else ""
        caption = self._caption(picture, [*picture.caption, remark])
        return Drawing(page, scale, Passage("Caption", caption))

    def _caption(self, block: Table | Picture, title: Text) -> list[Piece]:
        serial = self._numbering.serials[block]
        return [Span(f"{serial.series} "), serial, *self._pieces([" – ", *title])]


def _punctuated(items: Sequence[Text]) -> list[Text]:
    return [[*item, ";" if n < len(items) else "."] for n, item in enumerate(items, 1)]


def _mark_after(equation: Equation, following: Block | None) -> str:
    """A formula is a part of its sentence."""
    if equation.where:
        return ","
    match following:
        case Equation():
            return ";"
        case Paragraph([str(start), *_]) if start[:1].islower():
            return ","
    return "."


def _cells(
    row: Sequence[tables.Cell], columns: Sequence[int], style: str, flush_left: bool
) -> list[Passage]:
    if len(row) == 1:
        return [Passage(style, row[0])]
    return [Passage(style, row[i], align="left" if flush_left and not i else None) for i in columns]


def _spaced(blocks: Sequence[SetBlock]) -> Iterator[SetBlock]:
    """A table of Word's has no space of its own under it, so what follows is lowered."""
    yield blocks[0]
    for above, block in pairwise(blocks):
        if not isinstance(above, Grid):
            yield block
        elif isinstance(block, Grid):
            yield replace(block, caption=replace(block.caption, before=AFTER_TABLE))
        elif isinstance(block, Display):
            yield from (Passage("Spacer", before=AFTER_TABLE), block)
        else:
            yield replace(block, before=AFTER_TABLE)
