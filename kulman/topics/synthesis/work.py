"""The sizes, by formulas and by construction, and the position of the greatest pressure angle."""

from collections.abc import Callable
from functools import partial

from drafting.analytic.synthesis.methods import synthesise
from drafting.analytic.synthesis.solution import Solution, slider_stroke
from drafting.graphic.synthesis import four_bar, slider_crank, slotted_lever
from drafting.graphic.synthesis.pressure import pressure_position
from drafting.graphic.synthesis.slider_crank import Trial, trials
from drafting.graphic.worksheet import Worksheet
from drafting.model.job import Drawing
from drafting.model.synthesis import Method, Synthesis
from drafting.paper.lettering import Symbol, Words
from drafting.paper.shapes import bounds
from kulman.topics.synthesis.tables import name_of, sizes_table
from sheets.check_table import NONE, finest_mm
from sheets.exercise import Exercise, ExerciseWork, Readings, Step
from sheets.language import Language
from sheets.layout.table import Table
from sheets.style import Style

_CONSTRUCTIONS: dict[Method, Callable[[Synthesis, Worksheet], object]] = {
    Method.CENTRAL: slider_crank.central,
    Method.TRIALS: slider_crank.by_trials,
    Method.SLIDER_TIME_RATIO: slider_crank.by_time_ratio,
    Method.EXTREMES: four_bar.by_extremes,
    Method.ROCKER_TIME_RATIO: four_bar.by_time_ratio,
    Method.COUPLER_POSITIONS: four_bar.by_coupler_positions,
    Method.ROCKER_POSITIONS: four_bar.by_rocker_positions,
    Method.SLOTTED_LEVER: slotted_lever.slotted_lever,
    Method.SHAPER: slotted_lever.shaper,
}
_SCALE = "mu_l_synthesis"


def solve_and_draw(task: Synthesis, drawing: Drawing, style: Style) -> tuple[Solution, Exercise]:
    """The board is told the demands, and the crank angle at which to show the pressure angle."""
    solution, language = synthesise(task), style.language
    say = language.say

    def construct(board: Worksheet, earlier: Readings) -> None:
        _CONSTRUCTIONS[task.method](task, board)

    rough = Worksheet(solution["crank"] / 1000, 0)
    construct(rough, {})
    box = bounds(rough.sketch.shapes)
    span = max(box.width, box.height) * rough.scale
    at = solution["pressure_at"]
    where = Symbol("φ", "1"), f" = {language.exact(at, 4)}°"
    title = say(f"synthesis_methods.{task.method.value}")
    steps = [
        Step("synthesis", title, _SCALE, span, construct),
        Step(
            "pressure angle",
            say("synthesis.pressure"),
            "mu_l_pressure",
            span,
            partial(pressure_position, at),
            notes=[where],
        ),
    ]
    tables: dict[str, Callable[[ExerciseWork], Table]] = {
        "sizes": lambda work: sizes_table(task, solution, style)
    }
    if task.method is Method.TRIALS:
        tables["trials"] = lambda work: trials_table(task, work.boards[_SCALE], language)
    exact = solution.values | {"eccentricity": abs(solution.values.get("offset", 0))}
    names = partial(name_of, language)
    return solution, Exercise(
        say("synthesis.subject"), [steps], tables, exact, names, drawing, style
    )


def trial_rows(task: Synthesis) -> tuple[list[Trial], Trial]:
    """The trials with exact strokes, and the best of them."""
    rows = [_exact(task, row) for row in trials(task, 1, 0)]
    return rows, min(rows, key=lambda row: abs(row.stroke - task["stroke"]))


def _exact(task: Synthesis, row: Trial) -> Trial:
    return row._replace(stroke=slider_stroke(row.crank, row.rod, task["offset"]))


def trials_table(task: Synthesis, board: Worksheet, language: Language) -> Table:
    """Its rows are the same at any scale; a trial that the board did not need has no reading."""
    say, number, mm = language.say, language.number, language.unit("mm")
    measured = {row.crank: row.stroke for row in trials(task, board.scale, board.ruler)}
    rows, best = trial_rows(task)
    step = 1000 * board.scale * finest_mm(board.ruler)
    headings: list[list[Words]] = [
        [[*name_of(language, "crank"), ","], mm],
        [[*name_of(language, "rod"), ","], mm],
        [say("synthesis.stroke_read"), mm],
        [say("synthesis.stroke_exact"), mm],
        [say("synthesis.miss"), mm],
    ]
    cells = [
        [
            language.exact(1000 * row.crank) + " *" * (row is best),
            language.exact(1000 * row.rod, 5),
            number(1000 * measured[row.crank], step) if row.crank in measured else NONE,
            number(1000 * row.stroke, 0.001),
            number(1000 * (row.stroke - task["stroke"]), 0.001),
        ]
        for row in rows
    ]
    return Table(say("synthesis.trials"), headings, cells, [say("synthesis.best")])
