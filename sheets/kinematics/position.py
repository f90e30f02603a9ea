"""The position of the acceleration plan and the forces, where the job leaves it open."""

from dataclasses import replace

from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import plan_cycle
from drafting.analytic.loads import Loading
from drafting.graphic.plan_set import PlanScales, PlanSet
from drafting.model.cycle import Position
from drafting.model.job import Job, Kinematics
from sheets.kinematics.plans import AccelerationFigures
from sheets.kinematics.work import Subject, Work
from sheets.layout.room import DEFAULT_SIZE, Room
from sheets.style import Style
from title_blocks import SIZES


def subject_of(job: Job, style: Style) -> Subject:
    """It is a well-loaded one, or the nearest to that whose plan can be drawn large enough."""
    assert job.linkage
    chain = assemble(job.linkage)
    cycle = plan_cycle(chain, job.kinematics)
    if job.kinematics.angles is not None:
        return Subject(job, chain, cycle)
    if job.loads and (heaviest := Loading(chain, cycle, job.loads, job.gravity).heaviest()):
        cycle = replace(cycle, studied=(heaviest,))
    subject = Subject(job, chain, cycle)
    if job.kinematics.all_accelerations or "mu_a" in job.drawing.scales:
        return subject
    fitting = (position for position in _by_nearness(subject) if _fits(subject, position, style))
    studied = (next(fitting, *cycle.studied),)
    if studied == cycle.studied:
        return subject
    return Subject(job, chain, replace(cycle, studied=studied))


def _by_nearness(subject: Subject) -> list[Position]:
    """The studied one, then those within the working stroke, then the rest."""
    cycle, sense = subject.cycle, subject.linkage.drive.sense
    (best,) = cycle.studied

    def turned(start: Position, end: Position) -> float:
        return round((end.crank_angle - start.crank_angle) * sense, 6) % 360

    def remoteness(position: Position) -> tuple[bool, float]:
        ends = cycle.extremes
        working = not ends or 0 < turned(ends[0], position) < turned(*ends)
        return not working, min(turned(best, position), turned(position, best))

    return [best, *sorted(cycle.numbered, key=remoteness)]


def _fits(subject: Subject, position: Position, style: Style) -> bool:
    alone = subject.cycle.only(position)
    rough = PlanSet(subject.mechanism, alone, Kinematics(), PlanScales(1, 1, 1), ruler=0)
    # Always on the usual sheet, so that the job's answers do not depend on its paper.
    return AccelerationFigures[Work](subject, rough, style, {}, Room(SIZES[DEFAULT_SIZE])).fit()
