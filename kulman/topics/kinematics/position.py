"""The position of the acceleration plan and the forces, where the job leaves it open."""

from dataclasses import replace

from drafting.graphic.plan_set import PlanScales, PlanSet
from drafting.model.cycle import Position
from drafting.model.job import Kinematics
from kulman import topics
from kulman.topics.drafter import Drafter
from kulman.topics.kinematics.plans import AccelerationFigures
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork, analyse_linkage
from sheets.layout.room import DEFAULT_SIZE, Room
from sheets.style import Style
from title_blocks import SIZES


def linkage_in_motion(drafter: Drafter) -> AnalysedLinkage:
    """In the true motion that a topic of the job finds, or else at the drive's own speed."""
    job, steady = drafter.job, drafter.once(steady_linkage)
    giving = (name for name in job.topics if topics.named(name).gives_motion(job))
    motion = next((drafter.drawn(name)[0].motion for name in giving), None)
    return steady.in_motion(motion) if motion else steady


def steady_linkage(drafter: Drafter) -> AnalysedLinkage:
    """At a well-loaded position, or the nearest to that whose plan can be drawn large enough."""
    job, style = drafter.job, drafter.style
    analysed = analyse_linkage(job)
    cycle, options = analysed.cycle, job.kinematics
    if options.angles is not None or options.all_accelerations or "mu_a" in job.drawing.scales:
        return analysed
    fitting = (position for position in _by_nearness(analysed) if _fits(analysed, position, style))
    studied = (next(fitting, *cycle.studied),)
    if studied == cycle.studied:
        return analysed
    return AnalysedLinkage(job, analysed.chain, replace(cycle, studied=studied))


def _by_nearness(analysed: AnalysedLinkage) -> list[Position]:
    """The studied one, then those within the working stroke, then the rest."""
    cycle, sense = analysed.cycle, analysed.linkage.drive.sense
    (best,) = cycle.studied

    def turned(start: Position, end: Position) -> float:
        return round((end.coordinate - start.coordinate) * sense, 6) % 360

    def remoteness(position: Position) -> tuple[bool, float]:
        ends = cycle.extremes
        working = not ends or 0 < turned(ends[0], position) < turned(*ends)
        return not working, min(turned(best, position), turned(position, best))

    return [best, *sorted(cycle.numbered, key=remoteness)]


def _fits(analysed: AnalysedLinkage, position: Position, style: Style) -> bool:
    alone = analysed.cycle.only(position)
    rough = PlanSet(analysed.mechanism, alone, Kinematics(), PlanScales(1, 1, 1), ruler=0)
    # Always on the usual sheet, so that the job's answers do not depend on its paper.
    room = Room(SIZES[DEFAULT_SIZE], share=0)  # a plan that is legible will do
    return AccelerationFigures[KinematicWork](analysed, rough, style, {}, room).fit()
