"""The counterweights and the paths of the centre of mass, exactly and on the board."""

from functools import partial

from drafting.analytic.balancing import linkage_values
from drafting.graphic.balancing.masses import balance
from drafting.graphic.balancing.paths import Paths
from drafting.graphic.worksheet import Worksheet
from drafting.model.balancing import Balancing
from drafting.paper.shapes import bounds
from kulman.topics.balancing.tables import masses_table, name_of
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.exercise import Exercise, Readings, Step
from sheets.style import Style

_LONGEST_PATH = 340.0  # mm
_LEAST_PATH = 0.25  # of the crank; a path is not enlarged as if it were smaller


def solve_and_draw(
    task: Balancing, analysed: AnalysedLinkage, style: Style
) -> tuple[Exercise, dict[str, float]]:
    """And the exact values by name. The board is told only how large the paths will be."""
    language, linkage = style.language, analysed.linkage
    say, values = language.say, linkage_values(task, analysed.chain)
    paths = Paths(task, analysed.mechanism, analysed.cycle.numbered)
    angle = analysed.cycle.studied[0].coordinate

    def construct(board: Worksheet, earlier: Readings) -> None:
        balance(task, analysed.mechanism, angle, say("balancing.index"), board)
        paths.on_mechanism(board)

    rough = Worksheet(linkage.size / 500, 0)
    construct(rough, {})
    box = bounds(rough.sketch.shapes)
    span = max(box.width, box.height) * rough.scale
    path = max(
        values["path_before"], values["path_after"], _LEAST_PATH * task.crank.length(linkage)
    )
    title = say("balancing.full" if task.full else "balancing.partial")
    legend = [say("balancing.legend")]
    steps = [
        Step("counterweights", title, "mu_l_balancing", span, construct),
        Step(
            "centre of mass",
            say("balancing.paths"),
            "mu_l_centre",
            path,
            paths.enlarged,
            notes=legend,
            longest=_LONGEST_PATH,
        ),
    ]
    names = partial(name_of, task, language)
    table = masses_table(task, analysed, values, style)
    exercise = Exercise(
        say("balancing.subject"),
        [[step] for step in steps],
        {"masses": lambda work: table},
        values,
        names,
        analysed.job.drawing,
        style,
    )
    return exercise, values
