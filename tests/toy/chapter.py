from sheets.note.document import Chapter, Equation
from sheets.note.exercise import FinishedExercise


def chapters(author):
    done = FinishedExercise(author, "square")
    blocks = [Equation([done.measured("diagonal", "d", "ac", "square")])]
    yield Chapter(author.say("square.title"), blocks)
