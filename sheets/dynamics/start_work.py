"""The start from rest on the board, with its exact twin and its checks."""

from drafting.analytic.dynamics.start import Start, starting_loads
from drafting.checks.check import Check
from drafting.checks.dynamics import check_start
from drafting.checks.explained import FINE_RULER, explained
from drafting.graphic.dynamics.reduction import Reduction
from drafting.graphic.dynamics.start import Starting, StartScales, run_from
from drafting.graphic.loads import Loads
from drafting.model.errors import JobError
from drafting.model.messages import Message
from drafting.model.starter import Starter
from sheets.dynamics.figure import Scales
from sheets.dynamics.terms import Terms
from sheets.dynamics.work import Work
from sheets.style import Style

# The keys of `StartScales` in [drawing].
START_SCALES = (
    "mu_phi_start",
    "mu_M_start",
    "mu_A_start",
    "mu_phi_run",
    "mu_t_start",
    "mu_omega_start",
)


class StartCase:
    """The machine with its flywheel as drawn, under the loads of starting."""

    def __init__(self, steady: Work, starter: Starter, style: Style) -> None:
        machine, wheel = steady.machine, steady.flywheel
        subject = machine.subject
        self.starter = starter
        self.drawing = machine.drawing
        self.unfired = machine.engine and machine.indicated_work is not None and starter.loaded
        self.terms = Terms(style.language, subject.linkage.drive.link)
        flywheel = wheel.inertia * machine.dynamics.design.ratio**2 if wheel else 0.0
        inertia = flywheel + machine.regime.constant_inertia
        loading = starting_loads(subject.loading, starter, machine.engine)
        self.exact = Start(loading, starter, inertia)
        self.view = view = Loads(subject.sweep, loading.strokes, loading.timings)
        reduction = Reduction(view, loading.loads, loading.gravity, self.exact.origin)
        self.model = reduction.model(machine.plans, max(machine.model.count, machine.enough))
        self.fine_models = machine.fine_models(reduction)
        self.run = run_from(self.model, starter, inertia)
        if self.run.speeds[-1] < starter.target:
            cause = Message(
                "the machine starts by too narrow a margin to draw; give a few per cent more"
            )
            raise JobError(f"start.{starter.key}", cause)
        self.rough = Starting(self.model, self.run, StartScales(), 0)


class StartWork:
    def __init__(self, case: StartCase, scales: Scales) -> None:
        self.case = case
        self.scales = scales
        chosen = StartScales(*(scales[key] for key in START_SCALES))
        self.starting = Starting(case.model, case.run, chosen, case.drawing.ruler)
        self.checks = check_start(self.starting.readings(), case.exact, case.drawing.tolerance)

    def explained_checks(self) -> list[Check]:
        case, exact, copies = self.case, self.case.exact, []
        for model in case.fine_models:
            run = run_from(model, case.starter, exact.inertia)
            readings = Starting(model, run, self.starting.scales, FINE_RULER).readings()
            copies.append(check_start(readings, exact, case.drawing.tolerance))
        return explained(self.checks, *copies)
