"""The chapter on synthesis: the construction, the formulas, and the check of the mechanism."""

from collections.abc import Iterator

from kulman.topics.synthesis.chapter.check import check_blocks
from kulman.topics.synthesis.chapter.construction import construction_blocks
from kulman.topics.synthesis.chapter.formulas import formula_blocks
from kulman.topics.synthesis.chapter.values import Sizes
from sheets.formula import Value, degrees, stated, worked
from sheets.note.author import Author, joined, prose, statements
from sheets.note.document import Block, Chapter, Equation
from sheets.note.exercise import FinishedExercise

_LINKS = "crank", "rod", "coupler", "rocker", "lever", "frame"


def chapters(author: Author) -> Iterator[Chapter]:
    finished = FinishedExercise(author, "synthesis")
    v = Sizes(finished)
    blocks = [
        *_task(author, v),
        *construction_blocks(finished, v),
        *formula_blocks(author, v),
        *check_blocks(finished, v),
        *finished.comparison("note_synthesis"),
    ]
    lengths = statements([v[name] for name in _LINKS if name in v.exact])
    finding = author.text("note_synthesis.finding", lengths=lengths, angle=v["pressure_angle"])
    keywords = [author.say("synthesis.subject").lower(), author.say("note_synthesis.keyword")]
    yield Chapter(author.say("synthesis.subject"), blocks, list(v.demands()), [finding], keywords)


def _task(author: Author, v: Sizes) -> Iterator[Block]:
    task = v.task
    demands = ([stated(x)] if isinstance(x, Value) else x for _, x in v.demands())
    sentences = [
        author.text(f"note_synthesis_tasks.{task.method.value}"),
        author.text("note_synthesis.demands", demands=joined(demands, ", ")),
    ]
    if author.job.linkage:
        sentences.append(author.text("note_synthesis.own_names"))
    if "time_ratio" not in task:
        yield prose(sentences)
        return
    ratio = v["time_ratio"]
    yield prose([*sentences, author.text("note_synthesis.overlap", ratio=ratio)])
    yield Equation([worked(v["overlap"], degrees(180) * (ratio - 1) / (ratio + 1))])
