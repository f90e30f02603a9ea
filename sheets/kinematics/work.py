"""The kinematic analysis on the board at one set of scales, with its checks."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property

from drafting.analytic.chain import Chain
from drafting.analytic.loads import Loading
from drafting.checks.check import Check
from drafting.checks.kinematics import check_kinematics
from drafting.graphic.diagrams import Diagrams, DiagramScales, enough_chords
from drafting.graphic.loads import Loads
from drafting.graphic.output import measure_stroke
from drafting.graphic.picture import extent
from drafting.graphic.plan_set import PlanScales, PlanSet
from drafting.graphic.positions import Mechanism
from drafting.graphic.sweep import Sweep
from drafting.model.cycle import Cycle, Position
from drafting.model.job import Job

PLAN_SCALES = ("mu_l", "mu_v", "mu_a")
DIAGRAM_SCALES = ("mu_phi", "mu_s_diagram", "mu_v_diagram", "mu_a_diagram")


def scales_of_plans(scales: Mapping[str, float]) -> PlanScales:
    """From a layout's coefficients, among which "mu_v:6" is the own one of position 6."""

    def own(kind: str) -> dict[str, float]:
        keys = (key for key in scales if key.startswith(f"{kind}:"))
        return {key.partition(":")[2]: scales[key] for key in keys}

    return PlanScales(scales["mu_l"], scales["mu_v"], scales["mu_a"], own("mu_v"), own("mu_a"))


class Subject:
    """What does not depend on the scales. The board is told the cycle and the assembly, no more."""

    def __init__(self, job: Job, chain: Chain, cycle: Cycle) -> None:
        self.job = job
        self.chain = chain
        self.linkage = chain.linkage
        self.cycle = cycle
        self.mechanism = Mechanism(chain.linkage, chain.structure, chain.branches)
        self.sweep = Sweep(self.mechanism, cycle)
        self.extent = extent(self.sweep)
        self.chords = job.kinematics.chords or enough_chords(self.sweep, job.drawing.tolerance)

    def in_motion(self, crank_motion: Callable[[float], tuple[float, float]]) -> "Subject":
        """With the crank's true ω and ε, by degrees turned, at the job's angles.

        Each such angle is a position of its own, since a numbered one keeps the drive's speed.
        """
        studied = tuple(Position.at_angle(position.crank_angle) for position in self.cycle.studied)
        rates = {name: crank_motion(self.loading.turned(angle)) for name, angle in studied}
        return Subject(self.job, self.chain, replace(self.cycle, studied=studied, rates=rates))

    @cached_property
    def loading(self) -> Loading:
        return Loading(self.chain, self.cycle, self.job.loads, self.job.gravity)

    @cached_property
    def loads(self) -> Loads:
        """The board's own view of the loads."""
        return Loads(self.sweep, self.loading.strokes, self.loading.timings)

    def plans(self, scales: PlanScales, ruler: float) -> PlanSet:
        return PlanSet(self.mechanism, self.cycle, self.job.kinematics, scales, ruler)


class Work:
    def __init__(self, subject: Subject, scales: Mapping[str, float]) -> None:
        ruler = subject.job.drawing.ruler
        self.subject = subject
        self.scales = scales
        self.plans = subject.plans(scales_of_plans(scales), ruler)
        self.stroke = measure_stroke(subject.sweep, scales["mu_l"], ruler)
        diagram_scales = DiagramScales(*(scales[key] for key in DIAGRAM_SCALES))
        self.diagrams = Diagrams(subject.sweep, subject.chords, diagram_scales, ruler)

    @cached_property
    def checks(self) -> list[Check]:
        subject = self.subject
        readings = [*self.plans.readings(), *self.diagrams.readings()]
        if self.stroke:
            readings.append(self.stroke.reading)
        return check_kinematics(
            subject.chain, subject.cycle, readings, subject.job.drawing.tolerance
        )
