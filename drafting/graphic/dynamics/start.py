"""The start from rest on the board: the least moment, and the speed against angle and time."""

from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board
from drafting.graphic.chords import Ordinates
from drafting.graphic.curves import Diagram, of_cycle, polyline
from drafting.graphic.dynamics.reduction import ReducedModel
from drafting.graphic.dynamics.works import WorkDiagrams, WorkScales
from drafting.graphic.record import Reading
from drafting.model.dynamics import DynamicKind
from drafting.model.starter import Run, Starter
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line

_MOST_POINTS = 3000  # in a drawn curve
_NEAREST = 0.5  # steps from rest, within which the curve of work is too short to aim a line at


class StartScales(NamedTuple):
    """SI units to the millimetre."""

    phi_work: float = 1
    moment: float = 1
    work: float = 1
    phi: float = 1
    time: float = 1
    speed: float = 1


def run_from(model: ReducedModel, starter: Starter, inertia: float) -> Run:
    """Step by step through the ordinates of the work and of the inertia. No scale changes it."""
    work = WorkDiagrams(model, WorkScales(1, 1, 1), 0).work
    return starter.run(work.xs, work.values, model.inertia() + inertia)


class StartDiagrams:
    def __init__(self, model: ReducedModel, run: Run, scales: StartScales, ruler: float) -> None:
        self.scales = scales
        self.works = WorkDiagrams(model, WorkScales(*scales[:3]), ruler)
        moment, work = self.works.moment, self.works.work

        # The line of the least moment's work leaves the origin and touches the loads' from below.
        points = (work.xs + 1j * work.ys)[model.turned > _NEAREST * model.step]
        self.touch = complex(points[(points.imag / points.real).argmin()])
        if self.touch.imag > 0:  # the loads help all the way
            self.touch = complex(work.length)
        lowest = self.touch.imag / self.touch.real * work.length
        self.tangent_end = self.touch * min(
            work.length / self.touch.real, work.ys.min() / self.touch.imag if lowest else np.inf
        )
        work.sketch.draw(Line(0, self.tangent_end, Pen.THIN))
        self.level = -self.works.moment_of(self.touch)
        moment.sketch.draw(Line(self.level, moment.length + self.level, Pen.THICK))
        tag = of_cycle(DynamicKind.LEAST_MOMENT)
        self.least_moment = moment.segment(tag, moment.length, moment.length + self.level)

        speeds = run.speeds / scales.speed
        self.by_angle, self.angle = _rise(
            DynamicKind.START_ANGLE, run.angles, speeds, scales.phi, ruler
        )
        self.by_time, self.time = _rise(
            DynamicKind.START_TIME, run.times, speeds, scales.time, ruler
        )

    def readings(self) -> tuple[Reading, ...]:
        return self.least_moment, self.angle, self.time


def _rise(
    kind: DynamicKind, abscissas: Ordinates, ys: Ordinates, scale: float, ruler: float
) -> tuple[Diagram, Reading]:
    """The speed's curve, and the level of the target up to where the curve meets it."""
    diagram = Diagram(abscissas / scale, ys, Board(scale, ruler))
    # The points lie closest at first, where the curve is steepest.
    kept = np.unique(np.round(np.linspace(0, 1, _MOST_POINTS) ** 1.5 * (len(ys) - 1)).astype(int))
    end = diagram.point(diagram.length)
    diagram.sketch.draw(
        polyline(diagram.xs[kept], ys[kept], Pen.THICK), Line(end.real, end, Pen.THIN)
    )
    return diagram, diagram.segment(of_cycle(kind), 1j * end.imag, end)
