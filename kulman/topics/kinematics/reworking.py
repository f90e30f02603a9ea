"""A linkage's plans and polygons drawn again, exactly, by someone who makes one slip."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Protocol, runtime_checkable

from drafting.graphic.accelerations import AccelerationPlan
from drafting.graphic.board import Board, Rule
from drafting.graphic.loci import Locus
from drafting.graphic.notation import Notation
from drafting.graphic.positions import Mechanism, Scheme
from drafting.graphic.record import Reading, Tag
from drafting.graphic.velocities import VelocityPlan
from drafting.model.errors import JobError
from drafting.model.group import Branch
from drafting.model.quantity import Kind, Quantity, QuantityKind, Spot
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.topic import DrawnTopic


@dataclass(frozen=True)
class Variation:
    """Each number multiplies what it names: 0 leaves it out, and −1 reverses it.

    `numbering` is the sense in which the positions follow, and `start` the crank angle of
    position 0 where that is another.
    """

    coriolis: float = 1
    normal: float = 1
    speed: float = 1
    weights: float = 1
    inertia_forces: float = 1
    inertia_moments: float = 1
    numbering: int = 1
    branches: tuple[Branch, ...] | None = None
    start: float | None = None


@runtime_checkable
class FromPlans(Protocol):
    """Work that goes on from a position's plans, and so takes up a slip in them."""

    def reworked(
        self, mechanism: Mechanism, angle: float, plan: AccelerationPlan, gravity: float
    ) -> Iterator[Reading]: ...


class Reworking:
    def __init__(self, analysed: AnalysedLinkage, variation: Variation) -> None:
        self._analysed, self._variation = analysed, variation
        self._values: dict[tuple[int, str], dict[Quantity, float]] = {}

    def value(self, topic: DrawnTopic[object], tag: Tag) -> float | None:
        """None where the reading is not on a plan or a polygon, or cannot be drawn in this way."""
        if not topic.cycle:
            return None
        key = id(topic), tag.position
        if key not in self._values:
            try:
                readings = list(self._readings(tag.position, topic.work))
            except (ArithmeticError, ValueError, JobError):  # arcs that do not meet
                readings = []
            self._values[key] = {reading.tag.quantity: reading.value for reading in readings}
        return self._values[key].get(tag.quantity)

    def _readings(self, position: str, work: object) -> Iterator[Reading]:
        analysed, variation = self._analysed, self._variation
        mechanism, angle = self._mechanism(position), self._crank_angle(position)
        scheme = Scheme(mechanism, angle, Board(1, 0))
        velocities = VelocityPlan(scheme, position, Board(1, 0), Notation(mechanism.linkage))
        plan = _AccelerationPlan(
            velocities, {Kind.CORIOLIS: variation.coriolis, Kind.NORMAL: variation.normal}
        )
        if isinstance(work, FromPlans):
            # The masses carry the slip of the inertia forces, which the weights must not share.
            gravity = analysed.job.gravity * variation.weights / variation.inertia_forces
            yield from work.reworked(mechanism, angle, plan, gravity)
        else:
            yield from (*velocities.readings.values(), *plan.readings.values())

    def _mechanism(self, position: str) -> Mechanism:
        linkage, structure, branches = self._analysed.mechanism
        variation, drive = self._variation, linkage.drive
        speed, rate = self._analysed.cycle.rates.get(position, (drive.speed, drive.acceleration))
        links = {
            number: replace(
                link,
                mass=link.mass * variation.inertia_forces,
                inertia=link.inertia * variation.inertia_moments,
            )
            for number, link in linkage.links.items()
        }
        drive = replace(drive, speed=speed * variation.speed, acceleration=rate)
        changed = replace(linkage, links=links, drive=drive)
        return Mechanism(changed, structure, variation.branches or branches)

    def _crank_angle(self, position: str) -> float:
        cycle, variation = self._analysed.cycle, self._variation
        angle, start = dict(cycle.drawn)[position], cycle.start
        if position not in dict(cycle.numbered):
            return angle
        first = start if variation.start is None else variation.start
        return first + variation.numbering * (angle - start)


class _AccelerationPlan(AccelerationPlan):
    def __init__(self, velocities: VelocityPlan, factors: dict[QuantityKind, float]) -> None:
        self._factors = factors
        super().__init__(velocities, Board(1, 0))

    def _after(self, known: Reading, corner: Symbol, spot: Spot, locus: Locus) -> Rule:
        factor = self._factors[known.tag.quantity.kind]
        direction = -known.direction if factor < 0 else known.direction
        slipped = replace(known, value=abs(factor) * known.value, direction=direction)
        return super()._after(slipped, corner, spot, locus)
