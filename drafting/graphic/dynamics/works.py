"""The reduced moment's diagram, and its work by graphic integration."""

import math
from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board, crossing
from drafting.graphic.curves import Diagram
from drafting.graphic.dynamics.reduction import ReducedModel
from drafting.graphic.integration import Integration, pole_distance_for
from drafting.model.linkage import Axis
from drafting.paper.geometry import Point
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line


class WorkScales(NamedTuple):
    """Radians, N·m and J to the millimetre."""

    phi: float
    moment: float
    work: float

    @property
    def pole_distance(self) -> float:
        return pole_distance_for(self.work, self.moment, self.phi)


class WorkDiagrams:
    def __init__(self, model: ReducedModel, scales: WorkScales, ruler: float) -> None:
        self.scales = scales
        self.abscissas = abscissas(model, scales.phi)
        xs = np.radians(model.turned) / scales.phi
        graph = model.moment.scaled(math.radians(1) / scales.phi, 1 / scales.moment)
        self.integration = Integration(graph.edges, graph.levels(), scales.pole_distance)
        integral = graph.through(self.integration.ordinates)
        self.moment = Diagram(xs, graph.at(xs), Board(scales.moment, ruler))
        self.work = Diagram(xs, integral.at(xs), Board(scales.work, ruler))
        self.moment.sketch.draw(*self.integration.rays())
        self.work.sketch.draw(self.integration.chords())
        self.moment.trace()
        self.work.trace()

    def moment_of(self, line: Point) -> Point:
        """The ray parallel to a straight line of work cuts its constant moment off the axis."""
        pole = self.integration.pole
        cut = 1j * crossing(Axis(pole, line), Axis(0, 1j)).imag
        self.moment.sketch.draw(Line(pole, cut, Pen.THIN))
        return cut


def abscissas(model: ReducedModel, phi: float) -> dict[str, float]:
    return {name: math.radians(turned) / phi for name, turned in model.positions.items()}
