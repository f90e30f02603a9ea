"""One position's finished work, and its values as the sheet prints them."""

from kulman.topics.forces.steps import MassSteps
from kulman.topics.forces.work import ForceWork
from sheets.check_table import step_of
from sheets.formula import Value
from sheets.note.author import Author
from sheets.topic import DrawnTopic


class Position(MassSteps):
    def __init__(self, author: Author, topic: DrawnTopic[ForceWork]) -> None:
        super().__init__(topic.work, author)
        self.author = author
        self.topic = topic
        self.drawn = self.work.drawn
        self.linkage = self.work.study.analysed.linkage
        self.notation = self.work.plans.notation
        self.symbols = self.work.study.symbols
        self.name = author.language.numeral(self.work.study.position.name)
        self.applied = {action.symbol: action.reading for action in self.drawn.applied}

    def sheet(self, figure: str | None = None) -> int:
        return self.author.sheet_number(self.topic, figure)

    @property
    def exact_moment(self) -> Value:
        """To the digits that it has among the checks."""
        moment, exact = self.drawn.crank.moment, self.work.study.exact.balancing_moment[0]
        step = step_of(moment.reading, self.author.job.drawing.ruler)
        return self.author.value(moment.symbol, exact, "n_m", step)
