"""One position's finished work, and its values as the sheet prints them."""

import math

from drafting.graphic.record import Reading
from drafting.paper.lettering import Symbol
from kulman.topics.forces.work import ForceWork
from sheets.check_table import step_of
from sheets.note.author import Author
from sheets.note.formula import Value
from sheets.topic import DrawnTopic

_DIGITS = 4  # of a force that is given


class Position:
    def __init__(self, author: Author, topic: DrawnTopic[ForceWork]) -> None:
        self.author = author
        self.topic = topic
        self.work = topic.work
        self.drawn = self.work.drawn
        self.linkage = self.work.study.subject.linkage
        self.notation = self.work.plans.notation
        self.name = author.language.numeral(self.work.study.position.name)
        self.applied = {action.symbol: action.reading for action in self.drawn.applied}

    def sheet(self, figure: str | None = None) -> int:
        return self.author.sheet_number(self.topic, figure)

    def value(self, symbol: Symbol, reading: Reading) -> Value:
        if reading.per_mm and reading.value:
            return self.author.reading(symbol, reading)
        size = abs(reading.value)
        step = 10.0 ** (int(math.log10(size)) + 1 - _DIGITS) if size >= 10**_DIGITS else None
        return self.author.value(symbol, reading.value, reading.tag.quantity.unit, step)

    @property
    def exact_moment(self) -> Value:
        """To the digits that it has among the checks."""
        moment, exact = self.drawn.crank.moment, self.work.study.exact.balancing_moment[0]
        step = step_of(moment.reading, self.author.job.drawing.ruler)
        return self.author.value(moment.symbol, exact, "n_m", step)
