"""How each synthesis is drawn, and what is measured on it."""

from collections.abc import Iterator

from drafting.model.synthesis import Method
from drafting.paper.lettering import Symbol
from kulman.topics.synthesis.chapter.values import Sizes, symbol_of
from sheets.formula import Name, Relation, degrees, name, worked
from sheets.note.author import on_paper, prose
from sheets.note.document import Block, Equation
from sheets.note.exercise import FinishedExercise

_STEP = "synthesis"
_A1, _B1 = Symbol("A", "1"), Symbol("B", "1")
# The segment that stands for each length, by the kind of figure.
_EXTREMES = {
    "far": name("OB′"),
    "near": name("OB″"),
    "frame": name("OC"),
    "eccentricity": on_paper(Symbol("e")),
    "stroke": name("B′B″"),
}
_POSITIONS = {
    "frame": name("OC"),
    "crank": Name((Symbol("O"), _A1)),
    "coupler": Name((_A1, _B1)),
    "rocker": Name((Symbol("C"), _B1)),
}
_LEVER = {
    "lever": name("CB″"),
    "frame": name("OC"),
    "crank": name("OA″"),
    "height": on_paper(Symbol("h")),
    "rod": name("B′D′"),
}


def construction_blocks(finished: FinishedExercise, v: Sizes) -> Iterator[Block]:
    author, method = finished.author, v.task.method
    figure, mu = finished.picture(_STEP), finished.coefficient(_STEP)
    keys = [f"note_synthesis_steps.{key}" for key in _steps(v)]
    places = {"theta": symbol_of("overlap"), "angle": symbol_of("pressure_angle")}
    sentences = [author.text("note_synthesis.drawn", figure=figure, mu=mu)]
    sentences += [author.text(key, **places) for key in keys]
    yield author.heading("note_synthesis.construction")
    if method is Method.TRIALS:
        title = author.text("note_synthesis.trials")
        trials = author.table(finished.exercise.tables["trials"](finished.work), title)
        sentences.append(author.text("note_synthesis.interpolation", table=trials))
        yield from (prose(sentences), trials)
    else:
        yield prose(sentences)
    yield figure
    sentences = [author.text("note_synthesis.extremes")] * ("far" in finished.readings)
    yield prose([*sentences, author.text("note_synthesis.measured")])
    yield Equation(list(_measured(finished, v)))


def _steps(v: Sizes) -> list[str]:
    """The sentences that tell this construction, which turns on the demands that are given."""
    task = v.task
    match task.method:
        case Method.CENTRAL:
            return ["central", "rod_by_ratio" if "rod_ratio" in task else "rod_by_angle", "strike"]
        case Method.TRIALS:
            return ["trials", *["trial_rod"] * ("rod" not in task)]
        case Method.SLIDER_TIME_RATIO:
            key = task.one_of("offset", "rod", "rod_ratio", "pressure_angle")
            return ["stroke", "locus", f"pivot_{key or 'best'}"]
        case Method.ROCKER_TIME_RATIO:
            key = task.one_of("frame", "pressure_angle")
            return ["swing", "locus" if task.overlap else "chord", f"pivot_{key or 'best'}"]
        case Method.SLOTTED_LEVER | Method.SHAPER:
            steps = ["lever", f"lever_{task.one_of('crank', 'frame') or 'usual'}"]
            ram = ["guide", "ram_by_angle" if "pressure_angle" in task else "ram_by_rod"]
            return steps + ram * (task.method is Method.SHAPER)
    return [task.method.value]


def _measured(finished: FinishedExercise, v: Sizes) -> Iterator[Relation]:
    readings = finished.readings
    segments = _EXTREMES if "far" in readings else _LEVER if "lever" in readings else _POSITIONS
    for size, segment in segments.items():
        asked = ("offset" if size == "eccentricity" else size) in v.task
        if size in readings and not asked:
            yield finished.measured(size, symbol_of(size), segment, _STEP)
    if "far" in readings:
        rod = "rod" if "rod" in readings else "coupler"
        far, near, crank, length, overlap, ratio = (
            finished.read(size, symbol_of(size))
            for size in ("far", "near", "crank", rod, "overlap", "time_ratio")
        )
        yield worked(crank, (far - near) / 2)
        yield worked(length, (far + near) / 2)
        if overlap.number and "time_ratio" not in v.task:
            yield worked(ratio, (degrees(180) + overlap) / (degrees(180) - overlap))
