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
from sheets.layout.content import Content, Results
from sheets.layout.pages import Sheet
from sheets.layout.room import Room
from sheets.layout.table import tables_of
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft

_RESULTS = 7  # rows, with room for remarks


@dataclass(frozen=True)
class DrawnFlywheel(DrawnTopic[FlywheelWork]):
    start: StartWork | None = None


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[FlywheelWork]]:
    analysed = drafter.once(steady_linkage)
    job = analysed.job
    machine = ReducedMachine(analysed, job.task(Dynamics))
    kinds = (
        (WittenbauerFigure, MotionFigure)
        if job.task(Dynamics).method == "wittenbauer"
        else (EnergyFigure, InertiaFigure, MotionFigure)
    )
    *energy, motion = (kind(machine, style).panel() for kind in kinds)
    likely = {key: x for panel in (*energy, motion) for key, x in panel.options[-1].scales.items()}
    built = FlywheelWork(machine, likely).flywheel
    wheel = [wheel_panel(built, style, Room.of(job.drawing, style))] if built else []
    tables = tables_of(
        Tables,
        style,
        {
            "dynamics by position": Tables.by_position,
            "flywheel calculation": Tables.calculation,
            "flywheel methods": Tables.methods,
            "errors": Tables.errors,
        },
    )
    content = Content(
        style.language.say("dynamics.title"),
        [(*energy, motion, *wheel), (*energy, *wheel, motion)],
        partial(FlywheelWork, machine),
        Results(_RESULTS, lambda work: Tables(work, style.language).results()),
        tables,
    )
    yield SheetDraft(content, partial(_topic, style))


def _topic(style: Style, work: FlywheelWork, sheets: list[Sheet]) -> DrawnFlywheel:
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
    start = draw_start(work, starter, style)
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
