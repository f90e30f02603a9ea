"""The job's loads at a drawn position, from its plans of positions and of velocities."""

import cmath
import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from drafting.graphic.positions import Scheme
from drafting.graphic.sweep import Sweep
from drafting.graphic.velocities import VelocityPlan
from drafting.model.linkage import FRAME, mate
from drafting.model.loads import Force, Gas, Load, Moment, Resistance, Timing, cylinder
from drafting.model.quantity import Spot
from drafting.paper.geometry import Point, unit

_AT_REST = 1e-6  # mm of the velocity plan


class ActingLoad(NamedTuple):
    """A force (N) at `spot` of `link`, or where there is no spot a moment (N·m), per unit share."""

    link: int
    spot: Spot | None
    force: Point = 0j
    moment: float = 0.0


class Phase(NamedTuple):
    """Where a position falls on a load's diagram: the stroke, the travel and the ordinate."""

    row: int
    travel: float
    share: float


class Loads:
    """The board is told only the crank angles at which strokes begin and end."""

    def __init__(
        self, sweep: Sweep, strokes: Timing | None, timings: Mapping[Load, Timing]
    ) -> None:
        self.sweep = sweep
        self.linkage = sweep.linkage
        self.strokes = strokes
        self.timings = timings
        self._ends: dict[Load, tuple[float, float, float]] = {}
        for load, (start, out) in timings.items():
            middle = self._coordinate(load, self.sweep.scheme_at(start + out / 2))
            first, last = (
                self._coordinate(load, self.sweep.scheme_at(start + t), middle) for t in (0, out)
            )
            self._ends[load] = first, middle, last

    def phase(self, load: Gas | Resistance, scheme: Scheme, turned: float) -> Phase:
        """Dividers carry the travel from the plan of positions to the diagram."""
        first, middle, last = self._ends[load]
        now = self._coordinate(load, scheme, middle)
        row, travel = (
            int(self.timings[load].row(turned, len(load.rows) // 2)),
            (now - first) / (last - first),
        )
        return Phase(row, travel, float(load.share(row, travel)))

    def stroke(self, load: Load) -> float:
        """The length of a diagram's travel, in metres or radians."""
        first, _, last = self._ends[load]
        return abs(last - first)

    def piston_at(self, load: Gas, turned: float) -> float:
        """In metres along its cylinder."""
        return self._coordinate(load, self.sweep.scheme_at(turned))

    def is_on(self, load: Load, turned: float) -> bool:
        if load.stroke == "both" or not self.strokes:
            return True
        return bool(self.strokes.row(turned) == (load.stroke == "idle"))

    def share(self, load: Load, scheme: Scheme, turned: float) -> float:
        """The share of its stated value that a load has, `turned` degrees from position 0."""
        if not self.is_on(load, turned):
            return 0.0
        if load in self.timings and isinstance(load, Gas | Resistance):
            return self.phase(load, scheme, turned).share
        return 1.0

    def acting(self, load: Load, plan: VelocityPlan) -> Iterator[ActingLoad]:
        """Gas pushes on its cylinder too, which matters where the cylinder moves."""
        match load:
            case Force():
                yield ActingLoad(load.link, Spot(load.point), load.force)
            case Moment():
                yield ActingLoad(load.link, None, moment=load.moment)
            case Resistance(point=None):
                yield ActingLoad(load.link, None, moment=-load.value * plan.sense_of(load.link))
            case Resistance(point=str(point)):
                velocity = plan.image(Spot(point))
                along = unit(velocity) if abs(velocity) > _AT_REST else 0j
                yield ActingLoad(load.link, Spot(point), -load.value * along)
            case Gas():
                slider = cylinder(self.linkage, load.link)
                assert slider is not None
                force = load.pressure * load.area * plan.scheme.guide(slider).direction
                yield ActingLoad(load.link, Spot(load.point), -force)
                if (other := mate(slider, load.link)) != FRAME:
                    yield ActingLoad(other, Spot(load.point, other), force)

    def _coordinate(self, load: Load, scheme: Scheme, near: float = 0.0) -> float:
        """Of the piston along its cylinder, or of the output: an angle within π of `near`."""
        link = load.link if isinstance(load, Gas) else self.linkage.drive.output
        slider = (
            cylinder(self.linkage, link)
            if isinstance(load, Gas)
            else self.linkage.fixed_guide(link)
        )
        if slider is None:
            return near + math.remainder(cmath.phase(scheme.poses[link].turn) - near, math.tau)
        return (
            scheme.guide(slider, mate(slider, link)).along(scheme.poses[link].origin)
            * scheme.board.scale
        )
