"""Steady running and the start from rest, exactly and on the board, with their checks."""

from collections.abc import Iterator, Mapping
from functools import cached_property, partial

import numpy as np

from drafting.analytic.dynamics.reduced import Reduced, indicated_work
from drafting.analytic.dynamics.start import Start, starting_loads
from drafting.analytic.dynamics.steady import Steady
from drafting.checks.check import Check
from drafting.checks.closing.dynamics import close_rest, close_start, close_steady, close_wheel
from drafting.checks.dynamics import check_start, check_steady, in_steps
from drafting.checks.explained import FINE_RULER, explained
from drafting.graphic.dynamics.plans import Plans
from drafting.graphic.dynamics.reduction import ReducedModel, Reduction
from drafting.graphic.dynamics.start import StartDiagrams, StartScales, run_from
from drafting.graphic.dynamics.steady import SteadyRunning, SteadyScales, enough_plans
from drafting.graphic.loads import Loads
from drafting.model.cycle import CrankMotion
from drafting.model.dynamics import Dynamics
from drafting.model.errors import JobError
from drafting.model.flywheel import Flywheel, size_flywheel
from drafting.model.messages import Message
from drafting.model.quantity import Kind
from drafting.model.starter import Starter
from kulman.topics.flywheel.terms import Terms
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.diagram_figure import Scales
from sheets.scales import scale_within
from sheets.style import Style

# The keys of `SteadyScales` in [drawing].
STEADY_SCALES = (
    *("mu_phi_work", "mu_M", "mu_A", "mu_T", "mu_phi_inertia", "mu_J", "mu_T1"),
    *("mu_phi_motion", "mu_omega", "mu_epsilon"),
)
# The keys of `StartScales` in [drawing].
START_SCALES = (
    "mu_phi_start",
    "mu_M_start",
    "mu_A_start",
    "mu_phi_run",
    "mu_t_start",
    "mu_omega_start",
)
_PLAN_SIZE = 200.0  # mm, the most for the longest vector of a plan, and for the longest link
_FEWEST_FINE = 72  # plans in a turn


class ReducedMachine:
    """A machine reduced to its crank.

    What does not depend on the scales: the reduced model, both ways, and a rough copy.
    """

    def __init__(self, analysed: AnalysedLinkage, dynamics: Dynamics) -> None:
        job = analysed.job
        self.analysed = analysed
        self.dynamics = dynamics
        self.drawing = job.drawing
        self.regime = dynamics.regime(analysed.linkage, analysed.chain.structure.pivot)
        self.exact = Steady(Reduced(analysed.loading), self.regime)
        self.indicated_work = indicated_work(analysed.loading)

        self.unrounded = rough = Plans(analysed.sweep, 1, 1, 0)
        self.reduction = reduction = Reduction(analysed.loads, job.loads, job.gravity)
        tolerance = job.drawing.tolerance
        self.enough = enough_plans(reduction, rough, self.regime, tolerance)
        count = dynamics.positions or self.enough
        self.plans = Plans(analysed.sweep, *self._plan_scales(rough), job.drawing.ruler)
        self.model = reduction.model(self.plans, count)
        self.rough = SteadyRunning(self.model, self.regime, dynamics.method, SteadyScales(), 0)
        # Where the job names too few positions, the long step has an error of its own.
        coarse = count < self.enough
        self.stepped = in_steps(self.model, self.exact, dynamics.method) if coarse else None

    def flywheel_by(self, method: str) -> float:
        """What a faultless drawing would give by this method, in the job's steps."""
        if self.stepped:
            return self.stepped.solutions[method].flywheel.value
        return self.exact.flywheel(method)

    def fine_models(self, reduction: Reduction) -> list[ReducedModel]:
        """From unrounded plans: a fine one, and one in longer steps."""
        count = max(self.enough, _FEWEST_FINE)
        return [
            reduction.model(self.unrounded, *steps) for steps in ((2 * count, 0.25), (count, 1))
        ]

    @property
    def engine(self) -> bool:
        return self.exact.reduced.cycle_work > 0

    @cached_property
    def usual_energy(self) -> float:
        """Against which a change of energy is large, or is rounding noise."""
        inertia = self.regime.constant_inertia + self.rough.inertia.ys.max()
        return (
            float(inertia * self.regime.energy_per_inertia + np.ptp(self.rough.works.work.ys))
            or 1.0
        )

    def _plan_scales(self, rough: Plans) -> tuple[float, float]:
        """The job's own, or those of plans that fill a page."""
        linkage, fixed = self.analysed.linkage, self.drawing.scales
        speeds = (
            reading.value
            for turned in range(0, 360, 30)
            for quantity, reading in rough.at(turned).readings.items()
            if quantity.kind is Kind.VELOCITY
        )
        fastest = max(speeds, default=0) or self.regime.speed * linkage.size
        return (
            fixed.get("mu_l") or scale_within(linkage.size, _PLAN_SIZE),
            fixed.get("mu_v") or scale_within(fastest, _PLAN_SIZE),
        )


class FlywheelWork:
    def __init__(self, machine: ReducedMachine, scales: Mapping[str, float]) -> None:
        self.machine = machine
        self.scales = scales
        method = machine.dynamics.method
        # The methods that are not drawn are worked at the scales of the one that is.
        chosen = {"mu_T1": scales["mu_T"], **scales}
        steady = SteadyScales(*(chosen[key] for key in STEADY_SCALES))
        self.running = SteadyRunning(
            machine.model, machine.regime, method, steady, machine.drawing.ruler
        )

    @cached_property
    def flywheel(self) -> Flywheel | None:
        """Sized for the sheet's own value."""
        if not (inertia := self.running.flywheel):
            return None
        return size_flywheel(self.machine.dynamics.design, inertia, self.machine.regime.fastest)

    @cached_property
    def checks(self) -> list[Check]:
        machine = self.machine
        method, tolerance = machine.dynamics.method, machine.drawing.tolerance
        return check_steady(self.running, machine.exact, method, tolerance, machine.stepped)

    def explained_checks(self) -> list[Check]:
        machine = self.machine
        method, tolerance = machine.dynamics.method, machine.drawing.tolerance
        copies = (
            SteadyRunning(model, machine.regime, method, self.running.scales, FINE_RULER)
            for model in machine.fine_models(machine.reduction)
        )
        return explained(
            self.checks, *(check_steady(copy, machine.exact, method, tolerance) for copy in copies)
        )

    def closing_checks(self) -> Iterator[Check]:
        machine, speed = self.machine, abs(self.machine.analysed.linkage.drive.speed)
        yield from close_steady(machine.exact, machine.dynamics)
        if self.flywheel:
            yield from close_wheel(self.flywheel, self.running.flywheel, machine.dynamics, speed)

    def crank_motion(self, turned: float) -> tuple[float, float]:
        """The crank's true ω and ε, counter-clockwise, so many degrees after position 0."""
        machine = self.machine
        sense = machine.analysed.linkage.drive.sense
        omega, epsilon = self.running.crank_motion(machine.reduction, machine.unrounded, turned)
        return sense * omega, sense * epsilon

    def true_motion(self) -> CrankMotion:
        """With the flywheel that the sheet found."""
        exact, flywheel = self.machine.exact, self.running.flywheel
        geared = sum(shaft.reduced_inertia for shaft in self.machine.dynamics.shafts)
        rates = partial(exact.rates, exact.motion(flywheel))
        return CrankMotion(flywheel + geared, self.crank_motion, rates)


class StartCase:
    """The machine with its flywheel as drawn, under the loads of starting."""

    def __init__(self, steady: FlywheelWork, starter: Starter, style: Style) -> None:
        machine, wheel = steady.machine, steady.flywheel
        analysed = machine.analysed
        self.starter = starter
        self.drawing = machine.drawing
        self.unfired = machine.engine and machine.indicated_work is not None and starter.loaded
        self.terms = Terms(style.language, analysed.linkage.drive.link)
        flywheel = wheel.inertia * machine.dynamics.design.ratio**2 if wheel else 0.0
        inertia = flywheel + machine.regime.constant_inertia
        loading = starting_loads(analysed.loading, starter, machine.engine)
        self.exact = Start(loading, starter, inertia)
        self.view = view = Loads(analysed.sweep, loading.strokes, loading.timings)
        reduction = Reduction(view, loading.loads, loading.gravity, self.exact.origin)
        self.model = reduction.model(machine.plans, max(machine.model.count, machine.enough))
        self.fine_models = machine.fine_models(reduction)
        self.run = run_from(self.model, starter, inertia)
        if self.run.speeds[-1] < starter.target:
            cause = Message(
                "the machine starts by too narrow a margin to draw; give a few per cent more"
            )
            raise JobError(f"start.{starter.key}", cause)
        self.rough = StartDiagrams(self.model, self.run, StartScales(), 0)

    def closing_checks(self, steady: FlywheelWork) -> Iterator[Check]:
        yield from close_rest(self.exact, self.view)
        yield from close_start(self.exact, steady.flywheel, steady.machine.dynamics)


class StartWork:
    def __init__(self, case: StartCase, scales: Scales) -> None:
        self.case = case
        self.scales = scales
        chosen = StartScales(*(scales[key] for key in START_SCALES))
        self.starting = StartDiagrams(case.model, case.run, chosen, case.drawing.ruler)
        self.checks = check_start(self.starting.readings(), case.exact, case.drawing.tolerance)

    def explained_checks(self) -> list[Check]:
        case, exact, copies = self.case, self.case.exact, []
        for model in case.fine_models:
            run = run_from(model, case.starter, exact.inertia)
            readings = StartDiagrams(model, run, self.starting.scales, FINE_RULER).readings()
            copies.append(check_start(readings, exact, case.drawing.tolerance))
        return explained(self.checks, *copies)
