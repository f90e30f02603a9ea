"""The motion of a whole mechanism: the input, then each group in the order of attachment."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drafting.analytic.groups import INPUT_SOLVERS, SOLVERS, AnySolver
from drafting.analytic.groups.solver import Solved
from drafting.analytic.rigid import AT_REST, Angles, Body, Scalars, Track
from drafting.model.group import Branch
from drafting.model.linkage import FRAME, Linkage
from drafting.model.structure import Structure


class ChainMotion(NamedTuple):
    """The motion of the links and points that are solved so far.

    `margins` has one entry for each group attached so far.
    """

    linkage: Linkage
    bodies: dict[int, Body]
    points: dict[str, Track]
    margins: tuple[Scalars, ...] = ()

    @staticmethod
    def of_input(
        linkage: Linkage, structure: Structure, coordinates: Angles, rates: Angles | None = None
    ) -> "ChainMotion":
        drive = linkage.drive
        speed, acceleration = (drive.speed, drive.acceleration) if rates is None else rates
        fixed = {name: Track(at, 0j, 0j) for name, at in linkage.links[FRAME].points.items()}
        frame = ChainMotion(linkage, {FRAME: AT_REST}, fixed)
        solver = INPUT_SOLVERS[structure.input.variety](structure.input)
        return frame._with(
            {drive.link: solver.solve(frame.solved, coordinates, speed, acceleration)}
        )

    @property
    def solved(self) -> Solved:
        return Solved(self.linkage, self.bodies, self.points)

    def attach(self, solver: AnySolver, coordinates: Angles) -> "ChainMotion":
        # Where the group does not close its motion is NaN, and its margin says why.
        with np.errstate(invalid="ignore", divide="ignore"):
            return self._with(*solver.solve(self.solved, coordinates))

    def _with(self, bodies: dict[int, Body], *margins: Scalars) -> "ChainMotion":
        points = dict(self.points)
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
    branches: tuple[Branch, ...]

    def solve(self, coordinates: Angles, rates: Angles | None = None) -> ChainMotion:
        """`rates` are the input's speed and its rate, if not the drive's."""
        return self._solve(self.solvers, coordinates, rates)

    @cached_property
    def solvers(self) -> list[AnySolver]:
        solvers: list[AnySolver] = []
        for group, branch in zip(self.structure.groups, self.branches, strict=True):
            solver = SOLVERS[group.variety](group, branch)
            solvers.append(
                solver.followed(self.linkage, lambda at: self._solve(solvers, at).solved)
            )
        return solvers

    def _solve(
        self, solvers: list[AnySolver], coordinates: Angles, rates: Angles | None = None
    ) -> ChainMotion:
        motion = ChainMotion.of_input(self.linkage, self.structure, coordinates, rates)
        for solver in solvers:
            motion = motion.attach(solver, coordinates)
        return motion
