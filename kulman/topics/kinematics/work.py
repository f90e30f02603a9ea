"""The kinematic analysis on the board at one set of scales, with its checks."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from drafting.analytic.assembly import assemble
from drafting.analytic.chain import Chain
from drafting.analytic.cycle import plan_cycle
from drafting.analytic.loads import Loading
from drafting.checks.check import Check
from drafting.checks.explained import FINE_RULER, explained
from drafting.checks.kinematics import check_kinematics
from drafting.graphic.diagrams import Diagrams, DiagramScales, enough_chords
from drafting.graphic.loads import Loads
from drafting.graphic.output import measure_stroke
from drafting.graphic.picture import extent
from drafting.graphic.plan_set import PlanScales, PlanSet
from drafting.graphic.positions import Mechanism
from drafting.graphic.record import Reading
from drafting.graphic.sweep import FINE, Sweep
from drafting.model.cycle import CrankMotion, Cycle, Position
from drafting.model.job import Job
from kulman.topics.kinematics.keys import DIAGRAM_SCALES


def scales_of_plans(scales: Mapping[str, float]) -> PlanScales:
    """From a layout's coefficients, among which "mu_v:6" is the own one of position 6."""

    def own(kind: str) -> dict[str, float]:
        keys = (key for key in scales if key.startswith(f"{kind}:"))
        return {key.partition(":")[2]: scales[key] for key in keys}

    return PlanScales(scales["mu_l"], scales["mu_v"], scales["mu_a"], own("mu_v"), own("mu_a"))


class AnalysedLinkage:
    """A linkage, assembled and swept through its cycle.

    What does not depend on the scales. The board is told the cycle and the assembly, no more.

    In true motion each way has its own ω and ε of the crank: `cycle` has the solver's, and
    `drawn_cycle` the board's.
    """

    def __init__(self, job: Job, chain: Chain, cycle: Cycle) -> None:
        self.job = job
        self.chain = chain
        self.linkage = chain.linkage
        self.cycle = self.drawn_cycle = cycle
        self.motion: CrankMotion | None = None
        self.mechanism = Mechanism(chain.linkage, chain.structure, chain.branches)
        self.sweep = Sweep(self.mechanism, cycle)
        self.extent = extent(self.sweep)
        self.chords = job.kinematics.chords or enough_chords(self.sweep, job.drawing.tolerance)

    def in_motion(self, motion: CrankMotion) -> "AnalysedLinkage":
        """With the flywheel on the crank, and the crank's true ω and ε at the job's angles.

        Each such angle is a position of its own, since a numbered one keeps the drive's speed.
        """
        linkage, number = self.linkage, self.linkage.drive.link
        crank = linkage.links[number]
        links = {**linkage.links, number: replace(crank, inertia=crank.inertia + motion.inertia)}
        studied = tuple(Position.at_angle(position.coordinate) for position in self.cycle.studied)
        turned = {name: self.loading.turned(angle) for name, angle in studied}
        exact = map(tuple, motion.exact(np.array(list(turned.values()))).T.tolist())
        cycle = replace(self.cycle, studied=studied, rates=dict(zip(turned, exact, strict=True)))
        analysed = AnalysedLinkage(
            self.job, replace(self.chain, linkage=replace(linkage, links=links)), cycle
        )
        analysed.motion = motion
        analysed.drawn_cycle = replace(cycle, rates={n: motion.drawn(t) for n, t in turned.items()})
        return analysed

    @cached_property
    def loading(self) -> Loading:
        return Loading(self.chain, self.cycle, self.job.loads, self.job.gravity)

    @cached_property
    def loads(self) -> Loads:
        """The board's own view of the loads."""
        return Loads(self.sweep, self.loading.strokes, self.loading.timings)

    def plans(self, scales: PlanScales, ruler: float) -> PlanSet:
        return PlanSet(self.mechanism, self.drawn_cycle, self.job.kinematics, scales, ruler)


def analyse_linkage(job: Job) -> AnalysedLinkage:
    """Where the job names no angle, the position of the loads' greatest power is studied."""
    assert job.linkage
    chain = assemble(job.linkage)
    cycle = plan_cycle(chain, job.kinematics)
    left_open = job.kinematics.angles is None and job.loads
    if left_open and (heaviest := Loading(chain, cycle, job.loads, job.gravity).heaviest()):
        cycle = replace(cycle, studied=(heaviest,))
    return AnalysedLinkage(job, chain, cycle)


class KinematicWork:
    def __init__(self, analysed: AnalysedLinkage, scales: Mapping[str, float]) -> None:
        ruler = analysed.job.drawing.ruler
        self.analysed = analysed
        self.scales = scales
        self.plans = analysed.plans(scales_of_plans(scales), ruler)
        self.stroke = measure_stroke(analysed.sweep, scales["mu_l"], ruler)
        self.diagrams = None if analysed.cycle.single else self._diagrams(analysed.chords, ruler)

    def _diagrams(self, chords: int, ruler: float) -> Diagrams:
        scales = DiagramScales(*(self.scales[key] for key in DIAGRAM_SCALES))
        return Diagrams(self.analysed.sweep, chords, scales, ruler)

    @cached_property
    def checks(self) -> list[Check]:
        stroke = [self.stroke.reading] if self.stroke else []
        ordinates = self.diagrams.readings() if self.diagrams else ()
        return self._check(*self.plans.readings(), *ordinates, *stroke)

    def explained_checks(self) -> list[Check]:
        analysed, sweep = self.analysed, self.analysed.sweep
        options = analysed.job.kinematics
        plans = PlanSet(analysed.mechanism, analysed.cycle, options, self.plans.scales, FINE_RULER)
        stroke = measure_stroke(sweep, self.scales["mu_l"], FINE_RULER)
        chords = max(FINE, 2 * analysed.chords)
        fine, coarser = (
            self._diagrams(count, FINE_RULER).readings() if self.diagrams else ()
            for count in (chords, chords // 2)
        )
        copy = self._check(*plans.readings(), *fine, *([stroke.reading] if stroke else []))
        return explained(self.checks, copy, self._check(*coarser))

    def undrawn_checks(self) -> list[Check]:
        """Of the accelerations at the positions where the job asks for no plan of them."""
        analysed, job = self.analysed, self.analysed.job
        options = replace(job.kinematics, all_accelerations=True)
        plans = PlanSet(
            analysed.mechanism, analysed.cycle, options, self.plans.scales, job.drawing.ruler
        )
        drawn = {check.reading.tag for check in self.checks}
        return self._check(*(reading for reading in plans.readings() if reading.tag not in drawn))

    def _check(self, *readings: Reading) -> list[Check]:
        analysed = self.analysed
        tolerance = analysed.job.drawing.tolerance
        return check_kinematics(analysed.chain, analysed.cycle, readings, tolerance)
