"""The sheet of a chain's structure."""

from collections.abc import Iterator

from drafting.model.chain import BareChain
from kulman.topics.drafter import Drafter
from kulman.topics.structure.results import answers, results
from kulman.topics.structure.work import AnalysedChain
from sheets.exercise import ExerciseWork
from sheets.style import Style
from sheets.topic import SheetDraft


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[ExerciseWork]]:
    work = AnalysedChain(drafter.job.task(BareChain))
    found = work.chain, work.mobility, work.groups
    exercise = work.exercise(drafter.job.drawing, style)
    yield exercise.draft({"structure": results(*found)}, list(answers(*found)))
