"""What a chapter takes from an exercise's finished work."""

import math
from dataclasses import replace

from drafting.graphic.worksheet import Worksheet
from drafting.paper.shapes import bounds
from sheets.exercise import ExerciseWork
from sheets.formula import Relation, Value
from sheets.note.author import Author
from sheets.note.document import Block, Picture, Text
from sheets.steps import Naming

_WIDTH = 150.0  # mm that a figure takes on the page, without its labels
_LETTERS_REDUCED = 1.4  # the large letters of a sheet then match the text


class FinishedExercise:
    """The exercise of the topic of that `name`. Its steps and readings go by their names."""

    def __init__(self, author: Author, name: str) -> None:
        self.author, self.topic = author, author.album.part(name, ExerciseWork)
        self.work = self.topic.work
        self.exercise = self.work.exercise
        self.readings = self.work.readings
        self._steps = {step.name: step for step in self.exercise.steps}

    def board(self, step: str) -> Worksheet:
        return self.work.boards[self._steps[step].key]

    def coefficient(self, step: str) -> Value:
        own = self._steps[step]
        return self.author.coefficient(own.index, self.board(step).scale, own.unit)

    def read(self, name: str, called: Naming) -> Value:
        return self.author.reading(called, self.readings[name])

    def measured(self, name: str, called: Naming, segment: Naming, step: str) -> Relation:
        return self.author.measured(called, segment, self.readings[name], self.coefficient(step))

    def sheet(self, step: str) -> int:
        """A step stands alone, or in a figure that is named after an earlier one."""
        figures = {figure.name for sheet in self.topic.sheets for figure in sheet.figures}
        names = list(self._steps)
        figure = next(name for name in names[names.index(step) :: -1] if name in figures)
        return self.author.sheet_number(self.topic, figure)

    def picture(self, step: str, caption: Text | None = None, height: float = 80.0) -> Picture:
        """Drawn again to fit the page, since its letters could not be read if reduced so far."""
        own, board = self._steps[step], self.board(step)
        box = bounds(board.sketch.shapes)
        excess = max(box.width / _WIDTH, box.height / height)
        reduced = max(1.0, math.ceil(2 * excess / _LETTERS_REDUCED) / 2)
        if reduced > 1:
            board = Worksheet(board.scale * reduced, 0)
            own.construct(board, self.readings)
        picture = self.author.sketch(caption or [own.title], board.sketch, self.sheet(step))
        return replace(picture, reduced=reduced)

    def comparison(self, key: str) -> list[Block]:
        """`key` is the section of the phrases with its sentence and its table's title."""
        table = self.author.table(
            self.exercise.errors(self.work), self.author.text(f"{key}.errors")
        )
        return [self.author.paragraph(f"{key}.compared", table=table), table]
