import math

from drafting.model.quantity import Kind
from drafting.paper.pens import Pen
from drafting.paper.shapes import Polyline
from sheets.exercise import Exercise, Step

from . import Square


def drafts(drafter, style):
    side, title = drafter.job.task(Square).side, style.language.say("square.title")

    def construct(board, earlier):
        a = side / board.scale
        board.sketch.draw(Polyline((0, a, a + 1j * a, 1j * a), Pen.THICK, closed=True))
        board.read(Kind.LENGTH, "diagonal", 0, a + 1j * a)

    step = Step("square", title, "mu_l_square", side, construct)
    exact = {"diagonal": math.sqrt(2) * side}
    exercise = Exercise(title, [[step]], {}, exact, str, drafter.job.drawing, style)
    yield exercise.draft({"square": exact}, [])
