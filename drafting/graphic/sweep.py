"""The plan of positions at many crank angles: the source of paths and of the displacement curve."""

import cmath
import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from drafting.graphic.board import Board
from drafting.graphic.chords import Curve, Ordinates
from drafting.graphic.positions import Mechanism, Scheme
from drafting.model.cycle import Cycle
from drafting.model.linkage import FRAME, Linkage, Slider
from drafting.paper.geometry import Point, dot

FINE = 720  # positions in the sweep that paths are drawn from


class Sweep:
    """Drawn at one metre to the millimetre, so its coordinates are metres."""

    def __init__(self, mechanism: Mechanism, cycle: Cycle) -> None:
        self.mechanism = mechanism
        self.linkage = mechanism.linkage
        self.cycle = cycle
        self.schemes = self._turn(FINE)
        self.travel = _output_travel(self.schemes)
        self._travels = {FINE: self.travel}

    @cached_property
    def paths(self) -> dict[str, NDArray[np.complex128]]:
        """Each point's path; over a whole turn its last vertex is its first."""
        return {
            name: np.array([scheme.points[name] for scheme in self.schemes], complex)
            for name in self.linkage.carriers
        }

    @cached_property
    def runs(self) -> dict[Slider, tuple[float, float]]:
        """How far each block goes along its guide, from the guide's `through` point."""
        runs = {}
        for slider in self.linkage.sliders:
            along = [s.guide(slider).along(s.points[slider.point]) for s in self.schemes[::4]]
            runs[slider] = min(along), max(along)
        return runs

    def displacement(self, count: int) -> Curve:
        """The output's travel from position 0, counted along the working stroke, by radians."""
        if not (finer := next((known for known in self._travels if not known % count), 0)):
            finer = count
            self._travels[count] = _output_travel(self._turn(count))
        values = self.cycle.outward * self._travels[finer][:: finer // count]
        if self.linkage.drive.range:
            return Curve(values, math.radians(self.linkage.drive.swing), open=True)
        return Curve(values[:-1], math.tau, rise=values[-1])

    def scheme_at(self, turned: float, board: Board | None = None) -> Scheme:
        """So far from position 0; by default in metres."""
        coordinate = self.linkage.drive.after(self.cycle.start, turned)
        return Scheme(self.mechanism, coordinate, board or Board(1, 0))

    def travel_at(self, turned: float) -> float:
        """The output's, so many degrees from position 0."""
        near = min(round(turned / self.linkage.drive.swing * FINE), FINE)
        step = self.schemes[near], self.scheme_at(turned)
        return float(self.travel[near] + _output_travel(step)[1])

    def _turn(self, count: int) -> list[Scheme]:
        return list(
            map(self.scheme_at, np.linspace(0, self.linkage.drive.swing, count + 1).tolist())
        )


def output_direction(linkage: Linkage) -> Point | None:
    """The direction of the output's fixed guide, if it has one."""
    slider = linkage.fixed_guide(linkage.drive.output)
    return linkage.axis(slider, FRAME).direction if slider else None


def _output_travel(schemes: Sequence[Scheme]) -> Ordinates:
    """From the first scheme, in metres or radians. Dividers carry it over, so it is not rounded."""
    linkage, scale = schemes[0].linkage, schemes[0].board.scale
    poses = [scheme.poses[linkage.drive.output] for scheme in schemes]
    if direction := output_direction(linkage):
        travel = np.array([dot(direction, pose.origin) * scale for pose in poses])
    else:
        travel = np.unwrap([cmath.phase(pose.turn) for pose in poses])
    return np.asarray(travel - travel[0])
