"""What every chapter writes with: phrases with formulas, and the sheets' values and figures."""

import math
import re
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
from sheets.check_table import finest_mm, step_of
from sheets.labels import letter
from sheets.labels.clearing import break_for_text
from sheets.layout.table import Table as SheetTable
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
from sheets.note.formula import (
    DEGREES,
    Expression,
    Name,
    Relation,
    Result,
    Value,
    stated,
    worked,
)
from sheets.topic import DrawnTopic

# What a value may be called by.
Naming = Expression | Symbol | Words

_GIVEN_DIGITS, _EXACT_DIGITS = 6, 5
_LABEL_ROOM = 12.0  # mm round a sketch


class Author:
    def __init__(self, job: Job, album: Album) -> None:
        self.job = job
        self.album = album
        self.style = album.style
        self.language = album.style.language
        self.say = self.language.say

    def text(self, key: str, /, **values: object) -> list[Inline]:
        """A phrase with its places filled.

        A value prints as its symbol, as `{v:=}` symbol = result, or as `{v:n}` the result alone. A
        block prints as its number, and a list as its items. `{@key}` cites a source, and `{$O_1}`
        is the symbol O₁.
        """
        text: list[Inline] = []
        for literal, place, manner, _ in Formatter().parse(self.language.phrases[key]):
            text += [literal] if literal else []
            if place and place.startswith("@"):
                text.append(Citation(place[1:]))
            elif place and place.startswith("$"):
                base, _, lower = place[1:].partition("_")
                text.append(Symbol(base, lower))
            elif place:
                text += _inlines(values[place], manner or "")
        return text

    def paragraph(self, key: str, /, **values: object) -> Paragraph:
        return Paragraph(self.text(key, **values))

    def heading(self, key: str, level: int = 2, /, **values: object) -> Heading:
        return Heading(self.say(key, **values), level)

    def keywords(self, section: str) -> list[str]:
        return self.say(f"{section}.keywords").split(", ")

    def value(
        self, called: Naming, number: float, unit: str = "one", step: float | None = None
    ) -> Value:
        """`unit` is a key of the phrases' units, or "%"."""
        return Value(_name(called), float(number), self._unit(unit), step)

    def given(self, called: Naming, number: float, unit: str = "one") -> Value:
        """With the digits that the job gave it."""
        return Value(_name(called), float(number), self._unit(unit), digits=_GIVEN_DIGITS)

    def precise(self, called: Naming, number: float, unit: str = "one") -> Value:
        """With the digits that an exact value has in the sheets' tables."""
        return Value(
            _name(called), round(float(number), 12), self._unit(unit), digits=_EXACT_DIGITS
        )

    def rounded(self, called: Naming, number: float, unit: str, step: float) -> Value:
        """To `step`, unless it is exact with fewer digits: 61,080 but 65."""
        nearest = round(number / step) * step
        if abs(number - nearest) < 1e-6 * step:
            return self.given(called, nearest, unit)
        return self.value(called, number, unit, step)

    def reading(self, called: Naming, reading: Reading) -> Value:
        """With the digits that it has on the sheet."""
        unit = reading.tag.quantity.unit
        if not reading.per_mm:
            return self.given(called, reading.value, unit)
        return self.value(called, reading.value, unit, step_of(reading, self.job.drawing.ruler))

    def segment(self, called: Naming, length: float) -> Value:
        """So many millimetres of paper, to the ruler's step."""
        return self.value(called, length, "mm", finest_mm(self.job.drawing.ruler))

    def coefficient(self, index: str, scale: float, unit: str) -> Value:
        """μ_v, in `unit` per millimetre."""
        called = _name(Symbol("μ", index))
        return Value(called, scale, self.language.per_mm(unit), digits=_GIVEN_DIGITS)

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
        cells = [cell for row in table.rows for cell in row if isinstance(cell, str)]
        marks = set(re.findall(r"\*+|!", " ".join(cells)))

        def is_needed(line: Words) -> bool:
            if isinstance(line, str) and line.startswith(("*", "!")):
                return line.split()[0] in marks
            return notes

        return Table(
            title or [table.title],
            [joined(map(_text, lines), " ") for lines in table.headings],
            [[_text(cell) for cell in row] for row in table.rows],
            [_text(line) for line in table.notes if is_needed(line)],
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

    def _unit(self, key: str) -> str:
        signs = {"one": "", "deg": DEGREES, "%": "%"}
        return signs[key] if key in signs else self.language.unit(key)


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


def _name(called: Naming) -> Expression:
    if isinstance(called, Expression):
        return called
    if isinstance(called, str):
        return Name((Symbol(called),))
    return Name((called,) if isinstance(called, Symbol) else tuple(called))


def _inlines(value: object, manner: str) -> list[Inline]:
    match value:
        case Value() if manner:
            return [stated(value) if manner == "=" else Result(value)]
        case Equation() | Table() | Picture() | Heading():
            return [Reference(value)]
        case str() | Symbol() | Expression() | Relation() | Reference() | Citation() | Count():
            return [value]
        case list() | tuple():
            return [inline for item in value for inline in _inlines(item, manner)]
        case int():
            return [str(value)]
    raise TypeError(f"{value!r} cannot stand in a phrase")
