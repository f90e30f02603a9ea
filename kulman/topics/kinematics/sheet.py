"""The kinematics sheet's figures, in reading order."""

from collections.abc import Iterator
from functools import partial

from drafting.checks.closing.cycle import close_extremes, close_loads
from drafting.graphic.plan_set import PlanScales
from kulman.topics.drafter import Drafter
from kulman.topics.kinematics.diagrams import OutputFigure
from kulman.topics.kinematics.direction import turned_backwards
from kulman.topics.kinematics.mechanism import mechanism_panel, trial_scale
from kulman.topics.kinematics.plans import AccelerationFigures, PlanFigures, VelocityFigures
from kulman.topics.kinematics.position import linkage_in_motion
from kulman.topics.kinematics.results import key_figures, results
from kulman.topics.kinematics.structure import in_a_line, structure_panel
from kulman.topics.kinematics.tables import RESULTS, Tables
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork, scales_of_plans
from sheets.layout.content import Content, Results
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order
from sheets.layout.room import Room
from sheets.layout.table import tables_of
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft

_ROUGH = PlanScales(1, 1, 1e-4)  # so large that even a tiny acceleration has its name
_MOST_GROUPS, _MOST_PLANS = 3, 14  # that one sheet is meant to hold


def is_ordinary(analysed: AnalysedLinkage) -> bool:
    """Whether each of the linkage's topics is one sheet, even if its figures have to be small."""
    return len(analysed.chain.structure.groups) <= _MOST_GROUPS


def plan_figures(
    analysed: AnalysedLinkage, style: Style
) -> tuple[VelocityFigures[KinematicWork], AccelerationFigures[KinematicWork]]:
    """A rough copy shows the plans' proportions."""
    rough, fixed = analysed.plans(_ROUGH, ruler=0), analysed.job.drawing.scales
    room = Room.of(analysed.job.drawing, style)
    return (
        VelocityFigures(analysed, rough, style, fixed, room),
        AccelerationFigures(analysed, rough, style, fixed, room),
    )


def likely_scales(*figures: PlanFigures[KinematicWork]) -> dict[str, float]:
    """A trial at these shows the size of what is printed from the plans."""
    coarsest = {key: scale for f in figures for key, scale in f.coarsest_scales().items()}
    return {"mu_l": trial_scale(figures[0].analysed), **coarsest}


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[KinematicWork]]:
    analysed = drafter.once(linkage_in_motion)
    job = analysed.job
    room = Room.of(job.drawing, style)
    velocities, accelerations = plan_figures(analysed, style)
    likely = scales_of_plans(likely_scales(velocities, accelerations))
    trial = analysed.plans(likely, job.drawing.ruler)

    mechanism = mechanism_panel(analysed, trial, style, room)
    structure = structure_panel(analysed, style, room)
    curves = [] if analysed.cycle.single else [OutputFigure(analysed, style).panel()]
    # Of the velocity coefficients that go with the same acceleration ones, the coarsest.
    bearing = {accelerations.bearing(trial, scale): scale for scale in velocities.offered}
    orders: list[Order[KinematicWork]] = []
    for scales, coarsest in bearing.items():
        v_plans = velocities.pieces([x for x in velocities.offered if x <= coarsest])
        a_plans = accelerations.pieces(scales)
        orders += [
            (mechanism, *v_plans, *a_plans, *curves, structure),
            (mechanism, *curves, *v_plans, *a_plans, structure),
            (mechanism, structure, *a_plans, *v_plans, *curves),
        ]
    tables = {
        "velocities": Tables.velocities,
        **({"accelerations": Tables.accelerations} if job.kinematics.all_accelerations else {}),
        **({"diagrams against plans": Tables.comparison} if curves else {}),
        "errors": Tables.errors,
    }

    def finish(work: KinematicWork, sheets: list[Sheet]) -> DrawnTopic[KinematicWork]:
        warnings = [*velocities.warnings(), *accelerations.warnings(), *turned_backwards(analysed)]
        answers = [in_a_line(analysed.chain.structure)]
        closing, job = list(close_extremes(analysed.sweep)), analysed.job
        if job.loads and {"forces", "flywheel"} & set(job.topics):
            closing += close_loads(analysed.loads)
        return DrawnTopic(
            work,
            sheets,
            work.explained_checks(),
            work.scales,
            warnings,
            results(analysed.chain, analysed.cycle),
            answers,
            list(key_figures(work.checks)),
            cycle=analysed.cycle,
            closing=closing,
        )

    content = Content(
        style.language.say("titles.kinematics"),
        orders,
        partial(KinematicWork, analysed),
        Results(RESULTS, lambda work: Tables(work, style.language).results()),
        tables_of(Tables, style, tables),
        optional=[(structure,)],
        one_sheet=is_ordinary(analysed)
        and len(trial.accelerations) == 1
        and len(trial.velocities) <= _MOST_PLANS,
    )
    yield SheetDraft(content, finish)
