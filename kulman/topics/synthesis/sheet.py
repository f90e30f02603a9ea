"""The sheet of a synthesis."""

from collections.abc import Iterator

from drafting.checks.closing.synthesis import close_synthesis
from drafting.model.synthesis import Synthesis
from kulman.topics.drafter import Drafter
from kulman.topics.synthesis.results import answers, results
from kulman.topics.synthesis.work import solve_and_draw
from sheets.exercise import ExerciseWork
from sheets.style import Style
from sheets.topic import SheetDraft


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[ExerciseWork]]:
    task = drafter.job.task(Synthesis)
    solution, exercise = solve_and_draw(task, drafter.job.drawing, style)
    found, closing = {"synthesis": results(task, solution)}, list(close_synthesis(task, solution))
    yield exercise.draft(found, list(answers(solution)), closing)
