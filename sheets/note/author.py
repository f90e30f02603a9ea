"""What every chapter writes with: phrases with formulas, and the sheets' values and figures."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import takewhile
from string import Formatter

from drafting.graphic.record import Reading, signed
from drafting.model.job import Job
from drafting.paper.lettering import Symbol, Words
from drafting.paper.shapes import Shape, bounds
from drafting.paper.shapes import Text as Lettered
from drafting.paper.sketch import Sketch
from sheets.album import Album
from sheets.formula import (
    Expression,
    Name,
    Relation,
    Result,
    Value,
    stated,
    worked,
)
from sheets.labels import letter
from sheets.labels.clearing import break_for_text
from sheets.layout.table import Table as SheetTable
from sheets.layout.table import with_needed_notes
from sheets.note.document import (
    Citation,
    Count,
    Equation,
    Heading,
    Inline,
    Paragraph,
    Picture,
    Reference,
    Table,
    Text,
)
from sheets.steps import Naming, Values
from sheets.topic import DrawnTopic

_LABEL_ROOM = 12.0  # mm round a sketch


class Author(Values):
    def __init__(self, job: Job, album: Album) -> None:
        super().__init__(album.style.language, job.drawing.ruler)
        self.job = job
        self.album = album
        self.style = album.style
        self.say = self.language.say

    def text(self, key: str, /, **values: object) -> list[Inline]:
        """A phrase with its places filled.

        A value prints as its symbol, as `{v:=}` symbol = result, or as `{v:n}` the result alone. A
        block prints as its number, and a list as its items. `{@key}` cites a source, and `{$O_1}`
        is the symbol O₁.
        """
        text: list[Inline] = []
        for literal, place, spec, _ in Formatter().parse(self.language.phrases[key]):
            text += [literal] if literal else []
            if place and place.startswith("@"):
                text.append(Citation(place[1:]))
            elif place and place.startswith("$"):
                base, _, lower = place[1:].partition("_")
                text.append(Symbol(base, lower))
            elif place:
                text += _inlines(values[place], spec or "")
        return text

    def paragraph(self, key: str, /, **values: object) -> Paragraph:
        return Paragraph(self.text(key, **values))

    def heading(self, key: str, level: int = 2, /, **values: object) -> Heading:
        return Heading(self.say(key, **values), level)

    def keywords(self, section: str) -> list[str]:
        return self.say(f"{section}.keywords").split(", ")

    def numeral(self, value: Value) -> str:
        """For a table, whose heading has the unit."""
        return self.language.numeral(value.numeral())

    def measured(self, called: Naming, segment: Naming, reading: Reading, mu: Value) -> Relation:
        """v_B = pb·μ_v = 52,3·0,02 = 1,046 м/с"""
        assert reading.segment is not None
        return worked(self.reading(called, reading), self.segment(segment, reading.segment) * mu)

    def ordinate(self, called: Naming, segment: Naming, reading: Reading, mu: Value) -> Relation:
        """The same, but negative under a diagram's axis."""
        assert reading.segment is not None
        value = signed(reading)
        upright = replace(reading, value=value, segment=math.copysign(reading.segment, value))
        return self.measured(called, segment, upright, mu)

    def table(self, table: SheetTable, title: Text | None = None, notes: bool = True) -> Table:
        """A table of the sheets, cell for cell.

        Without `notes`, which the text may have said, it still explains its own marks.
        """

        def is_needed(line: Words) -> bool:
            return notes or (isinstance(line, str) and line.startswith(("*", "!")))

        return Table(
            title or [table.title],
            [joined(map(_text, lines), " ") for lines in table.headings],
            [[_text(cell) for cell in row] for row in table.rows],
            [_text(line) for line in with_needed_notes(table).notes if is_needed(line)],
            table.flush_left,
        )

    def figure(self, caption: Text, topic: DrawnTopic[object], name: str) -> Picture:
        """A figure of the sheets as it stands there; the first, if it goes on in others."""
        figure = next(f for sheet in topic.sheets for f in sheet.figures if f.name == name)
        return Picture(caption, _untitled(figure.shapes), self.sheet_number(topic, name))

    def sketch(self, caption: Text, sketch: Sketch, sheet: int | None) -> Picture:
        """One construction of a figure that holds several, so that it need not be much reduced."""
        return Picture(caption, self.lettered(sketch), sheet)

    def lettered(self, sketch: Sketch) -> list[Shape]:
        return break_for_text(letter(sketch, self.style, bounds(sketch.shapes).grown(_LABEL_ROOM)))

    def sheet_number(self, topic: DrawnTopic[object], name: str | None = None) -> int:
        """Of the topic's first sheet, or of its first with the figure of that name."""
        sheets = [s for s in topic.sheets if name is None or name in (f.name for f in s.figures)]
        return self.album.number_of(sheets[0])


def joined(texts: Iterable[Text], joint: str) -> list[Inline]:
    return [inline for i, text in enumerate(texts) for inline in (*[joint][:i], *text)]


def prose(sentences: Iterable[Text]) -> Paragraph:
    return Paragraph(joined(sentences, " "))


def listed(items: Iterable[Inline]) -> list[Inline]:
    """With semicolons, since a number may have a comma."""
    return joined(([item] for item in items), "; ")


def statements(values: Iterable[Value]) -> list[Inline]:
    """z₁ = 17; z₂ = 47"""
    return listed(map(stated, values))


def enumerated(links: Iterable[int]) -> str:
    return ", ".join(map(str, sorted(links)))


def on_paper(symbol: Symbol) -> Name:
    """The length of a segment whose ends have no names: [v]."""
    return Name(("[", symbol, "]"))


def _untitled(shapes: Sequence[Shape]) -> Sequence[Shape]:
    """Without a heading that stands over all the rest: the caption and the text say the same."""
    texts = list(takewhile(lambda shape: isinstance(shape, Lettered), shapes[:-1]))
    top = bounds(shapes[len(texts) :]).top
    while texts and bounds(texts).bottom <= top:
        top = max(top, bounds([texts.pop()]).top)
    return shapes[len(texts) :]


def _text(words: Words) -> Text:
    return [words] if isinstance(words, str) else words


def _inlines(value: object, spec: str) -> list[Inline]:
    match value:
        case Value() if spec:
            return [stated(value) if spec == "=" else Result(value)]
        case Equation() | Table() | Picture() | Heading():
            return [Reference(value)]
        case str() | Symbol() | Expression() | Relation() | Reference() | Citation() | Count():
            return [value]
        case list() | tuple():
            return [inline for item in value for inline in _inlines(item, spec)]
        case int():
            return [str(value)]
    raise TypeError(f"{value!r} cannot stand in a phrase")
