"""Reading a chapter of the note before it is set: its formulas, its words, and its faults."""

import math

from kulman import topics
from kulman.topics.drafter import draw_album
from sheets.formula import Relation, Result, Value, evaluate
from sheets.note.author import Author
from sheets.note.document import Equation, Paragraph, Picture, Reference, Table
from tests.machines import job_of


def inlines(chapter):
    return [x for block in chapter.blocks if isinstance(block, Paragraph) for x in block.text]


def prose(chapter):
    return " ".join(inline for inline in inlines(chapter) if isinstance(inline, str))


def results(chapter):
    """The value of each line that ends in a result, with its formula if it has one.

    Of those within sentences, only the worked ones count.
    """
    lines = [x for block in chapter.blocks if isinstance(block, Equation) for x in block.lines]
    lines += [x for x in inlines(chapter) if isinstance(x, Relation) and len(x.parts) > 5]
    for line in lines:
        if isinstance(line.parts[-1], Result):
            yield line.parts[-1].value, line.parts[2] if len(line.parts) > 3 else None


def symbol_of(value):
    return value.name.symbols[0]


def faults_in(chapter):
    """Formulas that miss the results found without them, and blocks that are not announced."""
    found = [
        f"{result.name} is not {result.number}"
        for result, formula in results(chapter)
        if formula is not None and not _gives(formula, result)
    ]
    referred = set()
    for block in chapter.blocks:
        if isinstance(block, Paragraph):
            referred |= {piece.target for piece in block.text if isinstance(piece, Reference)}
        elif isinstance(block, Table | Picture) and block not in referred:
            title = block.title if isinstance(block, Table) else block.caption
            found.append(f"nothing refers to {title}")
    return found + [f"{block} is missing" for block in referred - set(chapter.blocks)]


def _gives(formula, result):
    wanted, found = (evaluate(each, lambda value: value.number) for each in (result, formula))
    return math.isclose(found, wanted, rel_tol=1e-6, abs_tol=1e-6 * (result.step or 1e-3))


class Written:
    """The one chapter that a topic writes for a job."""

    def __init__(self, topic, document):
        job = job_of(document)
        self.album = draw_album(job)
        self.author = Author(job, self.album)
        (self.chapter,) = topics.named(topic).chapters(self.author)

    def says(self, key):
        """Whether the longest run of a phrase's own words stands in the text."""
        pieces = self.author.language.phrases[key].replace("}", "{").split("{")[::2]
        return max(pieces, key=len) in [x for x in inlines(self.chapter) if isinstance(x, str)]

    def assert_sound(self):
        assert any(formula for _, formula in results(self.chapter))
        assert faults_in(self.chapter) == []

    def assert_readings_are_the_sheets(self, count):
        """At least `count` lines are "segment·μ", each with the numbers of one check."""
        checked = {
            (reading.segment, reading.per_mm, reading.value)
            for reading in (check.reading for check in self.album.checks)
        }
        measured = [
            (factors[0].number, factors[1].number, result.number)
            for result, formula in results(self.chapter)
            if len(factors := getattr(formula, "factors", ())) == 2
            if isinstance(factors[1], Value) and factors[1].name.symbols[0].base == "μ"
        ]
        assert len(measured) >= count
        assert set(measured) <= checked
