"""The motion of the input link."""

from drafting.analytic.groups.solver import InputSolver, Solved
from drafting.analytic.rigid import Angles, Body, Scalars, unit_at


class Crank(InputSolver):
    def solve(self, frame: Solved, coordinates: Angles, speed: Scalars, rate: Scalars) -> Body:
        link, pivot = self.driven.link, self.driven.pair.point
        local = frame.linkage.local(link, pivot)
        return Body(local, frame.points[pivot], unit_at(coordinates), speed, rate)
