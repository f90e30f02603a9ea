"""The dynamics sheet's figures, in reading order."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from drafting.model.dynamics import Dynamics
from kulman.topics.drafter import Drafter
from kulman.topics.flywheel.diagrams import EnergyFigure, InertiaFigure, MotionFigure
from kulman.topics.flywheel.results import answers, results, warnings
from kulman.topics.flywheel.start import draw_start
from kulman.topics.flywheel.tables import Tables
from kulman.topics.flywheel.wheel import wheel_panel
from kulman.topics.flywheel.wittenbauer import WittenbauerFigure
from kulman.topics.flywheel.work import FlywheelWork, ReducedMachine, StartWork
from kulman.topics.kinematics.position import steady_linkage
from sheets.layout.content import Content
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order
from sheets.layout.room import Room
from sheets.layout.table import tabulator
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft


@dataclass(frozen=True)
class DrawnFlywheel(DrawnTopic[FlywheelWork]):
    start: StartWork | None = None


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[FlywheelWork]]:
    analysed = drafter.once(steady_linkage)
    job = analysed.job
    machine = ReducedMachine(analysed, job.task(Dynamics))
    room = Room.of(job.drawing)
    kinds = (
        (WittenbauerFigure, MotionFigure)
        if job.task(Dynamics).method == "wittenbauer"
        else (EnergyFigure, InertiaFigure, MotionFigure)
    )
    figures = [kind(machine, style) for kind in kinds]
    trial = FlywheelWork(machine, {key: scale for f in figures for key, scale in f.trial().items()})
    table = tabulator(Tables, trial, style, room)

    *energy, motion = (figure.panel(room) for figure in figures)
    wheel = [wheel_panel(trial.flywheel, style, room)] if trial.flywheel else []
    values = table("dynamics by position", Tables.by_position)
    calculation = table("flywheel calculation", Tables.calculation)
    errors = *table("flywheel methods", Tables.methods), *table("errors", Tables.errors)
    orders: list[Order[FlywheelWork]] = [
        (*energy, motion, *wheel, *values, *calculation, *errors),
        (*energy, motion, *values, *wheel, *calculation, *errors),
        (*energy, *values, motion, *wheel, *calculation, *errors),
        (*energy, *wheel, motion, *values, *calculation, *errors),
        (*energy, *calculation, *wheel, motion, *values, *errors),
    ]
    title = style.language.say("dynamics.title")
    details = *values, *calculation
    content = Content(title, orders, partial(FlywheelWork, machine), (), details, errors)
    yield SheetDraft(content, partial(_topic, style, room))


def _topic(style: Style, room: Room, work: FlywheelWork, sheets: list[Sheet]) -> DrawnFlywheel:
    """The start is worked from the finished flywheel, so it has sheets of its own."""
    drawn = DrawnFlywheel(
        work,
        sheets,
        work.explained_checks(),
        work.scales,
        list(warnings(work)),
        {"dynamics": results(work)},
        list(answers(work)),
        closing=list(work.closing_checks()),
        motion=work.true_motion(),
    )
    if not (starter := work.machine.dynamics.starter):
        return drawn
    start = draw_start(work, starter, style, room)
    return replace(
        drawn,
        sheets=[*sheets, *start.sheets],
        checks=[*drawn.checks, *start.checks],
        scales={**drawn.scales, **start.scales},
        results={**drawn.results, **start.results},
        answers=[*drawn.answers, *start.answers],
        closing=[*drawn.closing, *start.work.case.closing_checks(work)],
        start=start.work,
    )
