"""The construction, the position of the greatest pressure angle, and their tables."""

from collections.abc import Callable, Iterator
from functools import partial

from drafting.analytic.synthesis.methods import synthesise
from drafting.analytic.synthesis.solution import Solution
from drafting.checks.closing.synthesis import close_synthesis
from drafting.graphic.synthesis import four_bar, slider_crank, slotted_lever
from drafting.graphic.synthesis.pressure import pressure_position
from drafting.graphic.worksheet import Worksheet
from drafting.model.job import Drawing
from drafting.model.messages import Message, joined
from drafting.model.synthesis import Method, Synthesis
from drafting.paper.lettering import Symbol
from drafting.paper.shapes import bounds
from sheets.exercise import Exercise, Readings, Step, Work
from sheets.layout.table import Table
from sheets.style import Style
from sheets.synthesis.tables import name_of, sizes_table, trial_rows, trials_table
from sheets.topic import Offer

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
_ON_THE_BOARD = "far", "near"  # distances that only the construction needs

_SIZE_NAMES = {
    "crank": Message("crank"),
    "rod": Message("rod"),
    "coupler": Message("coupler"),
    "rocker": Message("rocker"),
    "lever": Message("lever"),
    "frame": Message("frame"),
    "height": Message("height"),
    "offset": Message("offset"),
}
_FOUR_BARS = {
    "double-crank": Message("double-crank"),
    "crank-rocker": Message("crank-rocker"),
    "double-rocker": Message("double-rocker"),
    "rocker-crank": Message("rocker-crank"),
}


def offer_synthesis(task: Synthesis, drawing: Drawing, style: Style) -> Offer[Work]:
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
    tables: dict[str, Callable[[Work], Table]] = {
        "sizes": lambda work: sizes_table(task, solution, style)
    }
    if task.method is Method.TRIALS:
        tables["trials"] = lambda work: trials_table(task, work.boards[_SCALE], language)
    exact = solution.values | {"eccentricity": abs(solution.values.get("offset", 0))}
    names = partial(name_of, language)
    exercise = Exercise(say("synthesis.subject"), [steps], tables, exact, names, drawing, style)
    results = {"synthesis": _results(task, solution)}
    closing = list(close_synthesis(task, solution))
    return exercise.offer("synthesis", results, list(_answers(solution)), closing)


def _results(task: Synthesis, solution: Solution) -> dict[str, object]:
    results: dict[str, object] = {"method": task.method.value}
    results |= {name: x for name, x in solution.values.items() if name not in _ON_THE_BOARD}
    if rule := solution.grashof:
        results["grashof"] = {"holds": rule.holds, **rule._asdict()}
    if task.method is Method.TRIALS:
        rows, best = trial_rows(task)
        results |= {"trials": [row._asdict() for row in rows], "best_trial": best._asdict()}
    return results


def _answers(solution: Solution) -> Iterator[Message]:
    sizes = (
        Message("{name} {length:.5g} mm", name=name, length=1000 * solution[key])
        for key, name in _SIZE_NAMES.items()
        if solution.values.get(key)
    )
    yield Message("Synthesis: {sizes}", sizes=joined(sizes))
    yield Message(
        "Greatest pressure angle {pressure_angle:.4g} deg, at crank angle {pressure_at:.4g} deg",
        pressure_angle=solution["pressure_angle"],
        pressure_at=solution["pressure_at"],
    )
    if rule := solution.grashof:
        kind = _FOUR_BARS[rule.kind]
        yield (
            Message("Grashof's rule holds: a {kind}", kind=kind)
            if rule.holds
            else Message("Grashof's rule does not hold: a {kind}", kind=kind)
        )
