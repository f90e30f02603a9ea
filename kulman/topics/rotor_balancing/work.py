"""A rotor's corrections, exactly and by polygons."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate

from drafting.analytic.balancing import corrections
from drafting.graphic.balancing import rotor
from drafting.model.balancing import RotorBalancing
from drafting.model.job import Drawing
from drafting.paper.geometry import Box
from drafting.paper.lettering import Symbol, Words
from kulman.topics.rotor_balancing.tables import masses_table
from sheets.exercise import Exercise, Step
from sheets.language import Language
from sheets.style import Style

_LONGEST_POLYGON = 300.0  # mm


def solve_and_draw(
    task: RotorBalancing, drawing: Drawing, style: Style
) -> tuple[Exercise, dict[str, complex]]:
    """And the exact corrections. The board is told only how large the polygons will be."""
    language, found = style.language, corrections(task)
    say = language.say
    indices = {"static": say("rotor_balancing.index"), **rotor.PLANES}
    exact = found | {f"{name}_mass": vector / task.radius for name, vector in found.items()}
    if task.planes:
        exact["couple"] = found["second"] * (task.planes[1] - task.planes[0])

    def name_of(name: str) -> Words:
        if name == "couple":
            return f"{say('rotor_balancing.couple')} ", Symbol("M", "II")
        plane, _, mass = name.partition("_")
        term = say("rotor_balancing.mass" if mass else "rotor_balancing.unbalance")
        return f"{term} ", Symbol("m" if mass else "D", indices[plane])

    table = masses_table(task, found, indices, language)
    steps, tables = _steps(task, found, language), {"masses": lambda work: table}
    subject = say("rotor_balancing.subject")
    exercise = Exercise(subject, steps, tables, exact, name_of, drawing, style)
    return exercise, found


def _steps(task: RotorBalancing, found: dict[str, complex], language: Language) -> list[list[Step]]:
    def title(name: str) -> str:
        return language.say(f"rotor_balancing.{name}")

    index, forces = title("index"), [vector for _, vector in rotor.unbalances(task)]
    polygon = partial(Step, unit="kg_m", index="D", shortest=80, longest=_LONGEST_POLYGON)
    steps = [
        polygon(
            "static polygon",
            title("static"),
            "mu_D_static",
            _span(forces),
            lambda board, earlier: rotor.static_polygon(task, index, board),
        )
    ]
    if task.planes:
        moments = [vector for _, vector in rotor.moments(task)]
        steps += [
            polygon(
                "moment polygon",
                title("moments"),
                "mu_DM",
                _span(moments) or _span(forces) * abs(task.planes[1] - task.planes[0]),
                lambda board, earlier: rotor.moment_polygon(task, board),
                unit="kg_m2",
                index="M",
            ),
            polygon(
                "unbalance polygon",
                title("forces"),
                "mu_D",
                _span([*forces, found["second"]]),
                partial(rotor.force_polygon, task),
            ),
        ]
    places = [*(x.place for x in task.masses), *(task.planes or ())]
    span = max(places) - min(places) + 2 * max(task.radius, *(x.radius for x in task.masses))
    views = partial(rotor.views, task, index)
    steps.append(Step("rotor", title("views"), "mu_l_rotor", span, views))
    return [steps[start : start + 2] for start in range(0, len(steps), 2)]


def _span(vectors: Sequence[complex]) -> float:
    box = Box.around(accumulate(vectors, initial=0j))
    return max(box.width, box.height)
