"""The kinematics sheet's figures, in reading order."""

from collections.abc import Iterator
from functools import partial

from drafting.checks.closing.cycle import close_extremes, close_loads
from drafting.graphic.plan_set import PlanScales
from kulman.topics.drafter import Drafter
from kulman.topics.kinematics.diagrams import DiagramFigure
from kulman.topics.kinematics.direction import turned_backwards
from kulman.topics.kinematics.mechanism import mechanism_panel, trial_scale
from kulman.topics.kinematics.plans import AccelerationFigures, PlanFigures, VelocityFigures
from kulman.topics.kinematics.position import linkage_in_motion
from kulman.topics.kinematics.results import key_figures, results
from kulman.topics.kinematics.structure import in_a_line, structure_panel
from kulman.topics.kinematics.tables import Tables
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork
from sheets.layout.content import Content
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order
from sheets.layout.room import Room
from sheets.layout.table import tabulator
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft


def plan_figures(
    analysed: AnalysedLinkage, style: Style
) -> tuple[VelocityFigures[KinematicWork], AccelerationFigures[KinematicWork]]:
    """A rough copy shows the plans' proportions."""
    rough, fixed = analysed.plans(PlanScales(1, 1, 1), ruler=0), analysed.job.drawing.scales
    room = Room.of(analysed.job.drawing)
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
    room = Room.of(job.drawing)

    velocities, accelerations = plan_figures(analysed, style)
    diagrams = DiagramFigure(analysed, style)
    likely = likely_scales(velocities, accelerations)
    trial = KinematicWork(analysed, likely | diagrams.trial_scales())
    table = tabulator(Tables, trial, style, room)

    mechanism, structure = (
        mechanism_panel(trial, style, room),
        structure_panel(analysed, style, room),
    )
    curves = diagrams.panel(room)
    v_plans = velocities.pieces()
    a_plans = accelerations.pieces(accelerations.finest_scale(trial.plans))
    v_table = table("velocities", Tables.velocities)
    a_table = (
        table("accelerations", Tables.accelerations) if job.kinematics.all_accelerations else []
    )
    comparison, errors = (
        table("diagrams against plans", Tables.comparison),
        table("errors", Tables.errors),
    )
    values = *v_table, *a_table
    orders: list[Order[KinematicWork]] = [
        (
            mechanism,
            structure,
            *v_plans,
            *v_table,
            *a_plans,
            *a_table,
            curves,
            *comparison,
            *errors,
        ),
        (mechanism, structure, *v_plans, *a_plans, curves, *values, *comparison, *errors),
        (mechanism, structure, curves, *v_plans, *a_plans, *values, *comparison, *errors),
        (mechanism, *v_plans, *a_plans, curves, structure, *values, *comparison, *errors),
        (mechanism, *v_plans, structure, *a_plans, *values, *comparison, curves, *errors),
    ]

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

    title = style.language.say("titles.kinematics")
    details: Order[KinematicWork] = structure, *comparison
    content = Content(
        title, orders, partial(KinematicWork, analysed), values, details, tuple(errors)
    )
    yield SheetDraft(content, finish)
