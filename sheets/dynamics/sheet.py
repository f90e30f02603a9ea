"""The dynamics sheet's figures, in reading order."""

from dataclasses import dataclass, field
from functools import partial

from drafting.checks.closing.dynamics import close_rest, close_start
from sheets.dynamics.answers import answers, results, warnings
from sheets.dynamics.diagrams import EnergyFigure, InertiaFigure, MotionFigure
from sheets.dynamics.start import draw_start
from sheets.dynamics.start_work import StartWork
from sheets.dynamics.tables import Tables
from sheets.dynamics.wheel import wheel_panel
from sheets.dynamics.wittenbauer import WittenbauerFigure
from sheets.dynamics.work import Machine, Work
from sheets.kinematics.work import CrankMotion, Subject
from sheets.layout.content import Content
from sheets.layout.pages import Sheet
from sheets.layout.panel import Order
from sheets.layout.room import Room
from sheets.layout.table import tabulator
from sheets.style import Style
from sheets.topic import Offer, Topic


@dataclass(frozen=True)
class DynamicsTopic(Topic):
    work: Work = field(kw_only=True)
    start: StartWork | None = None

    def crank_motion(self, turned: float) -> tuple[float, float]:
        """The crank's true ω and ε, counter-clockwise, so many degrees after position 0."""
        machine = self.work.machine
        sense = machine.subject.linkage.drive.sense
        omega, epsilon = self.work.running.crank_motion(
            machine.reduction, machine.unrounded, turned
        )
        return sense * omega, sense * epsilon

    @property
    def true_motion(self) -> CrankMotion:
        """With the flywheel that the sheet found."""
        exact, flywheel = self.work.machine.exact, self.work.running.flywheel
        geared = sum(shaft.reduced_inertia for shaft in self.work.machine.dynamics.shafts)
        rates = partial(exact.rates, exact.motion(flywheel))
        return CrankMotion(flywheel + geared, self.crank_motion, rates)


def offer_dynamics(subject: Subject, style: Style) -> Offer[Work]:
    job = subject.job
    assert job.dynamics is not None
    machine = Machine(subject, job.dynamics)
    room = Room.of(job.drawing)
    kinds = (
        (WittenbauerFigure, MotionFigure)
        if job.dynamics.method == "wittenbauer"
        else (EnergyFigure, InertiaFigure, MotionFigure)
    )
    figures = [kind(machine, style) for kind in kinds]
    trial = Work(machine, {key: scale for f in figures for key, scale in f.trial().items()})
    table = tabulator(Tables, trial, style, room)

    *energy, motion = (figure.panel(room) for figure in figures)
    wheel = [wheel_panel(trial.flywheel, style, room)] if trial.flywheel else []
    values = table("dynamics by position", Tables.by_position)
    calculation = table("flywheel calculation", Tables.calculation)
    errors = *table("flywheel methods", Tables.methods), *table("errors", Tables.errors)
    orders: list[Order[Work]] = [
        (*energy, motion, *wheel, *values, *calculation, *errors),
        (*energy, motion, *values, *wheel, *calculation, *errors),
        (*energy, *values, motion, *wheel, *calculation, *errors),
        (*energy, *wheel, motion, *values, *calculation, *errors),
        (*energy, *calculation, *wheel, motion, *values, *errors),
    ]
    title = style.language.say("dynamics.title")
    details = *values, *calculation
    content = Content(title, orders, partial(Work, machine), (), details, errors)
    return Offer(content, partial(_topic, style, room))


def _topic(style: Style, room: Room, work: Work, sheets: list[Sheet]) -> DynamicsTopic:
    """The start is worked from the finished flywheel, so it has sheets of its own."""
    starter = work.machine.dynamics.starter
    start = draw_start(work, starter, style, room) if starter else Topic([], [], {})
    closing = list(work.closing_checks())
    if start.work:
        case = start.work.case
        closing += close_rest(case.exact, case.view)
        closing += close_start(case.exact, work.flywheel, work.machine.dynamics)
    return DynamicsTopic(
        [*sheets, *start.sheets],
        [*work.explained_checks(), *start.checks],
        {**work.scales, **start.scales},
        list(warnings(work)),
        {"dynamics": results(work), **start.results},
        [*answers(work), *start.answers],
        name="dynamics",
        work=work,
        start=start.work,
        closing=closing,
    )
