"""The kinematics sheet's figures, in reading order."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from drafting.graphic.plan_set import PlanScales
from sheets.kinematics.diagrams import DiagramFigure
from sheets.kinematics.mechanism import mechanism_panel, trial_scale
from sheets.kinematics.plans import AccelerationFigures, VelocityFigures
from sheets.kinematics.structure import structure_panel
from sheets.kinematics.tables import Tables
from sheets.kinematics.work import Subject, Work
from sheets.layout.columns import Room
from sheets.layout.pages import DEFAULT_SIZE, Sheet, lay_out
from sheets.layout.panel import Panel
from sheets.layout.table import Table, table_panels
from sheets.style import Style
from title_blocks import SIZES


class KinematicSheets(NamedTuple):
    work: Work
    sheets: list[Sheet]
    warnings: list[str]


def draw_kinematics(subject: Subject, style: Style) -> KinematicSheets:
    job = subject.job
    room = Room(SIZES[job.drawing.size or DEFAULT_SIZE]).largest

    # A rough copy shows the plans' proportions, and a trial at likely scales the size of the rest.
    rough = subject.plans(PlanScales(1, 1, 1), ruler=0)
    velocities, accelerations = (
        VelocityFigures(subject, rough, style),
        AccelerationFigures(subject, rough, style),
    )
    diagrams = DiagramFigure(subject, style)
    likely = {figures.key: figures.trial_scale() for figures in (velocities, accelerations)}
    trial = Work(subject, {"mu_l": trial_scale(subject), **likely, **diagrams.trial_scales()})

    def table(name: str, make: Callable[[Tables], Table]) -> list[Panel[Work]]:
        return table_panels(
            name, lambda work: make(Tables(work, style.language)), trial, style, room
        )

    panels = [
        mechanism_panel(trial, style, room),
        structure_panel(subject, style, room),
        *velocities.panels(room),
        *table("velocities", Tables.velocities),
        *accelerations.panels(room),
        *(table("accelerations", Tables.accelerations) if job.kinematics.all_accelerations else ()),
        diagrams.panel(room),
        *table("diagrams against plans", Tables.comparison),
        *table("errors", Tables.errors),
    ]
    topic = style.language.say("titles.kinematics")
    work, sheets = lay_out(panels, topic, job.drawing.size, partial(Work, subject))
    return KinematicSheets(work, sheets, velocities.warnings + accelerations.warnings)
