from sheets.note.document import Chapter, Equation
from sheets.note.exercise import FinishedExercise


def chapters(author):
    finished = FinishedExercise(author, "square")
    blocks = [Equation([finished.measured("diagonal", "d", "ac", "square")])]
    yield Chapter(author.say("square.title"), blocks)
