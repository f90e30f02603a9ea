"""The force analysis of one position on the board, at one set of scales, with its checks."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from drafting.analytic.forces import equilibrium
from drafting.checks.check import Check
from drafting.checks.explained import FINE_RULER, explained
from drafting.checks.forces import check_forces
from drafting.graphic.accelerations import AccelerationPlan
from drafting.graphic.forces.actions import PlannedPosition, ScaleRequest
from drafting.graphic.forces.analysis import Kinetostatics
from drafting.graphic.forces.applied import ProcessLoads
from drafting.graphic.group_sketches import span_of
from drafting.graphic.plan_set import PlanScales, PlanSet
from drafting.graphic.positions import Mechanism
from drafting.graphic.record import Reading
from drafting.model.cycle import Position
from drafting.model.forces import Forces, LoadCase
from drafting.model.job import Kinematics
from drafting.notation.forces import ForceSymbols
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.work import AnalysedLinkage, scales_of_plans
from sheets.language import Language
from sheets.scales import round_scales_from, scale_beyond

# The mm across that a figure is tried at, by the kind of its coefficient, and that it should reach.
_SIZES = {
    "mu_F": (35, 75, 120, 140),
    "mu_v_lever": (50, 80, 115, 130),
    "mu_s_load": (40, 70, 90, 120),
    "mu_load": (20, 35, 45, 60),
}
LEAST_SIZES = {"mu_F": 120.0, "mu_v_lever": 115.0, "mu_s_load": 70.0, "mu_load": 35.0}
LEVELS = range(4)
LENGTH_SCALE = "mu_l_forces"
_LEAST_CRANK, _OWN_CRANK = 28.0, 40.0  # mm; a shorter crank gets a coefficient of its own
_BOLD = 2.5  # times finer than its forces bear, at the most
_NOTHING = 1e-9  # a figure that spans less has nothing in it but rounding noise


def force_symbols(language: Language) -> ForceSymbols:
    indices = language.say("forces.inertia"), language.say("forces.balancing")
    return ForceSymbols(*indices, language.habits)


class StudiedPosition:
    """One of the job's angles. Its plans are those of the kinematics sheet, at their scales."""

    def __init__(
        self,
        analysed: AnalysedLinkage,
        forces: Forces,
        position: Position,
        case: LoadCase,
        scales: Mapping[str, float],
        language: Language,
    ) -> None:
        self.analysed = analysed
        self.forces = forces
        self.position = position
        self.case = case
        self.symbols = force_symbols(language)
        self.turned = analysed.loading.turned(position.coordinate)
        self.plans = self.plans_at(scales_of_plans(scales))
        rates = analysed.cycle.rates_at([position], analysed.linkage.drive)
        self.exact = equilibrium(
            analysed.loading, np.array([self.turned]), case, forces.balancing, rates
        )

    @property
    def across(self) -> float:
        """The longer side of the mechanism at this position, in metres."""
        return span_of(self.plans.schemes[self.position.name], self.analysed.linkage.links, ())

    def plans_at(self, scales: PlanScales) -> PlanSet:
        analysed = self.analysed
        cycle = analysed.drawn_cycle.only(self.position)
        return PlanSet(analysed.mechanism, cycle, Kinematics(), scales, analysed.job.drawing.ruler)

    def trial(self, length: float, share: float, level: int) -> "ForceWork":
        """With the links at the coefficient `length`, and the rest at a `share` of the level."""
        fixed = self.analysed.job.drawing.scales

        def choose(request: ScaleRequest) -> float:
            if request.kind in fixed:
                return fixed[request.kind]
            if request.kind == LENGTH_SCALE:
                small = request.name and request.span / length < _LEAST_CRANK
                return scale_beyond(request.span, _OWN_CRANK) if small else length
            if max(request.span, request.finest) < _NOTHING:
                return 1.0
            size = share * _SIZES[request.kind][level]
            if request.span <= _NOTHING:
                return next(round_scales_from(request.finest))
            # Up to its least size a figure is drawn even if it then shows its forces' errors.
            least = scale_beyond(request.span, share * LEAST_SIZES[request.kind])
            shows = request.finest < _BOLD * least and not self.analysed.job.drawing.cautious
            finest = min(request.finest, least) if shows else request.finest
            return next(round_scales_from(max(scale_beyond(request.span, size), finest)))

        return ForceWork(self, self.plans, choose)

    def final(self, scales: Mapping[str, float]) -> "ForceWork":
        return ForceWork(self, self.plans, lambda request: scales[request.key])


class ForceWork:
    def __init__(
        self, study: StudiedPosition, plans: PlanSet, choose: Callable[[ScaleRequest], float]
    ) -> None:
        analysed, job = study.analysed, study.analysed.job
        self.study = study
        self.choose = choose
        self.plans = plans
        accelerations = plans.accelerations[study.position.name]
        planned = PlannedPosition(
            analysed.mechanism, study.position.coordinate, accelerations, study.symbols, choose
        )
        loads = ProcessLoads(
            planned, analysed.loads, () if study.case == "inertia" else job.loads, study.turned
        )
        self.drawn = Kinetostatics(planned, loads, job.gravity, study.forces, study.case)

    @cached_property
    def checks(self) -> list[tuple[Symbol, Check]]:
        study, analysed = self.study, self.study.analysed
        tolerance = analysed.job.drawing.tolerance
        return list(check_forces(self.drawn, study.exact, tolerance))

    def explained_checks(self) -> list[Check]:
        analysed = self.study.analysed
        cycle = analysed.cycle.only(self.study.position)
        plans = PlanSet(analysed.mechanism, cycle, Kinematics(), self.plans.scales, FINE_RULER)
        fine = ForceWork(self.study, plans, self.choose)
        return explained((check for _, check in self.checks), (check for _, check in fine.checks))

    def reworked(
        self, mechanism: Mechanism, angle: float, plan: AccelerationPlan, gravity: float
    ) -> Iterator[Reading]:
        """The readings that would follow from another plan of accelerations."""
        study, analysed = self.study, self.study.analysed
        planned = PlannedPosition(mechanism, angle, plan, study.symbols, lambda request: 1.0)
        loads = () if study.case == "inertia" else analysed.job.loads
        process = ProcessLoads(planned, analysed.loads, loads, study.turned)
        drawn = Kinetostatics(planned, process, gravity, study.forces, study.case)
        for reading in (action.reading for action in drawn.applied):
            is_moment = reading.tag.quantity.unit == "n_m"
            yield reading if is_moment else replace(reading, value=abs(reading.value))
        yield from (found.reading for body in drawn.bodies for found in body.found)
        yield from (drawn.crank.moment.reading, drawn.lever.moment)
        if force := drawn.crank.force:
            yield force.reading

    @property
    def disagreement(self) -> float | None:
        """The polygons' balancing moment against the lever's, in per cent of the larger."""
        moments = self.drawn.crank.moment.reading, self.drawn.lever.moment
        larger = max(abs(moment.value) for moment in moments)
        unseen = max(_NOTHING, *(m.per_mm * self.study.analysed.job.drawing.ruler for m in moments))
        return 100 * abs(moments[0].value - moments[1].value) / larger if larger > unseen else None
