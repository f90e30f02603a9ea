"""The motion of a whole mechanism: the crank, then each group in the order of attachment."""

from dataclasses import dataclass

import numpy as np

from drafting.analytic.dyads import Solved, solve_dyad
from drafting.analytic.rigid import AT_REST, Angles, Body, Scalars, Track, unit_at
from drafting.model.linkage import FRAME, Linkage
from drafting.model.structure import Dyad, Structure


@dataclass(frozen=True)
class ChainMotion:
    """`margins` has one entry for each group attached so far."""

    linkage: Linkage
    bodies: dict[int, Body]
    points: dict[str, Track]
    margins: tuple[Scalars, ...] = ()

    @staticmethod
    def of_crank(
        linkage: Linkage, structure: Structure, crank_angles: Angles, rates: Angles | None = None
    ) -> "ChainMotion":
        drive = linkage.drive
        speed, acceleration = (drive.speed, drive.acceleration) if rates is None else rates
        frame = ChainMotion(linkage, {}, {})._with({FRAME: AT_REST})
        crank = Body(
            linkage.local(drive.link, structure.pivot),
            frame.points[structure.pivot],
            unit_at(crank_angles),
            speed,
            acceleration,
        )
        return frame._with({drive.link: crank})

    def attach(self, dyad: Dyad, branch: int) -> "ChainMotion":
        solved = Solved(self.linkage, self.bodies, self.points)
        first, second, margin = solve_dyad(solved, dyad, branch)
        return self._with(dict(zip(dyad.links, (first, second), strict=True)), margin)

    def _with(self, bodies: dict[int, Body], *margins: Scalars) -> "ChainMotion":
        points = dict(self.points)
        with np.errstate(invalid="ignore"):
            for number, body in reversed(bodies.items()):
                for name, local in self.linkage.links[number].points.items():
                    if name not in points:
                        points[name] = body.point(local)
        return ChainMotion(self.linkage, self.bodies | bodies, points, self.margins + margins)


@dataclass(frozen=True)
class Chain:
    """A linkage in one assembly: a branch for each of its groups."""

    linkage: Linkage
    structure: Structure
    branches: tuple[int, ...]

    def solve(self, crank_angles: Angles, rates: Angles | None = None) -> ChainMotion:
        """Crank angles are in degrees. `rates` are the crank's [ω, ε], if not the drive's."""
        motion = ChainMotion.of_crank(self.linkage, self.structure, crank_angles, rates)
        for dyad, branch in zip(self.structure.groups, self.branches, strict=True):
            motion = motion.attach(dyad, branch)
        return motion
