"""The diagrams of steady running: moments, works and energy; inertia; the true motion."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from drafting.graphic.curves import Diagram
from drafting.graphic.dynamics.methods import CUT_OFFSET, Solution
from drafting.graphic.dynamics.works import WorkScales, abscissas
from drafting.model.dynamics import DynamicKind
from drafting.paper.geometry import Point
from drafting.paper.lettering import Symbol
from drafting.paper.marks import dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from kulman.topics.flywheel.terms import OMEGA_MAX, OMEGA_MIN, Terms
from kulman.topics.flywheel.work import FlywheelWork, ReducedMachine
from sheets.diagram_figure import (
    DiagramFigure,
    Extent,
    Scales,
    name_curve,
    name_line,
    numbered,
    peak,
    show,
)
from sheets.plots import Frame, Plot, named
from sheets.style import Style


class SteadyFigure(DiagramFigure[FlywheelWork]):
    def __init__(self, machine: ReducedMachine, style: Style) -> None:
        super().__init__(machine.drawing, style)
        self.machine = machine
        self.terms = Terms(style.language, machine.analysed.linkage.drive.link, machine.engine)
        rough, energy, speed = machine.rough, machine.usual_energy, machine.regime.speed
        level = rough.level.imag
        self.cycle = rough.energy.length
        self.moment = Extent.of(rough.works.moment.ys, level, -level, usual=energy)
        self.work = Extent.of(rough.works.work.ys, usual=energy)
        self.energy = Extent.of(rough.energy.ys, usual=energy)
        self.inertia = Extent.of(rough.inertia.ys, usual=2 * self.energy.greatest / speed**2)
        solution = rough.solution
        cuts = solution.upper.cut.imag, solution.lower.cut.imag
        self.solution = Extent.of(solution.diagram.ys, cuts, usual=energy)

    def plot(self, plot: Plot, diagram: Diagram, phi: float, name: Symbol, unit: str) -> None:
        show(plot, diagram, abscissas(self.machine.model, phi))
        plot.axes(named(name, unit, self.style), self.terms.phi, diagram.board.scale)


class EnergyFigure(SteadyFigure):
    name = "moment, work and energy"

    def __init__(self, machine: ReducedMachine, style: Style) -> None:
        super().__init__(machine, style)
        self.extents = {"mu_M": self.moment, "mu_A": self.work, "mu_T": self.energy}

    def choices(self, ordinate: float) -> Iterator[Scales]:
        for phi in self.abscissas("mu_phi_work", self.cycle):
            for works in self.about_poles(ordinate, phi, "mu_A", "mu_M"):
                yield {"mu_phi_work": phi, **works, **self.ordinates(ordinate, "mu_T")}

    def pole_distances(self, scales: Scales) -> list[float]:
        return [WorkScales(scales["mu_phi_work"], scales["mu_M"], scales["mu_A"]).pole_distance]

    def frames(self, scales: Scales) -> list[Frame]:
        length, (reach,) = self.cycle / scales["mu_phi_work"], self.pole_distances(scales)
        parts = (self.moment, "mu_M"), (self.work, "mu_A"), (self.energy, "mu_T")
        return [extent.frame(length, scales[key], reach) for extent, key in parts]

    def join(self, work: FlywheelWork, sketch: Sketch, origins: Sequence[Point]) -> None:
        """Projection lines carry each position from one diagram down to the next."""
        running = work.running
        curves = running.works.moment, running.works.work, running.energy
        stacked = list(zip(origins, curves, strict=False))
        for _, x, _ in numbered(running.energy, running.works.abscissas):
            for (upper, above), (lower, below) in pairwise(stacked) if x else ():
                start = upper + complex(x, min(0, above.point(x).imag))
                end = lower + complex(x, max(0, below.point(x).imag))
                sketch.draw(Line(start, end, Pen.CONSTRUCTION))

    def fill(self, work: FlywheelWork, plots: Sequence[Plot]) -> None:
        running, terms, (moments, works, energy, *_) = work.running, self.terms, plots
        scales, length = running.scales, running.energy.length
        phi = "φ", scales.phi_work, "rad"

        self.plot(moments, running.works.moment, scales.phi_work, Symbol("M"), "n_m")
        distance = running.works.scales.pole_distance
        moments.pole(distance)
        moments.sketch.draw(Line(-distance, 0, Pen.THIN))
        name_curve(moments, terms.of[DynamicKind.MOMENT], peak(running.works.moment))
        constant = [terms.of[DynamicKind.CONSTANT_MOMENT]]
        name_line(moments, constant, running.level, length + running.level, 0.85)
        self.title(moments, "dynamics.moments", ("M", scales.moment, "n_m"), phi)

        curve = running.works.work
        self.plot(works, curve, scales.phi_work, Symbol("A"), "j")
        end = curve.point(length)
        farthest = float(curve.xs[abs(running.energy.ys).argmax()])
        at = curve.point(min(max(farthest, 0.15 * length), 0.9 * length))
        side = 1j if at.imag > end.imag * at.real / length else -1j
        name_curve(works, terms.of[DynamicKind.WORK], at, side)
        name_curve(works, _negative(terms.constant_work), end * at.real / length, -side)
        self.title(works, "dynamics.works", ("A", scales.work, "j"), phi)

        self.plot(energy, running.energy, scales.phi_work, terms.of[DynamicKind.ENERGY], "j")
        self.title(energy, "dynamics.energy", ("T", scales.energy, "j"), phi)


class InertiaFigure(SteadyFigure):
    """The reduced inertia, and under it Mertsalov's curve or Gutyar's two."""

    name = "inertia and flywheel"
    main = ("mu_T1",)

    def __init__(self, machine: ReducedMachine, style: Style) -> None:
        super().__init__(machine, style)
        self.extents = {"mu_J": self.inertia, "mu_T1": self.solution}

    def choices(self, ordinate: float) -> Iterator[Scales]:
        for phi in self.abscissas("mu_phi_inertia", self.cycle):
            for times in (1, 1.6):
                curve = self.ordinates(times * ordinate, *self.main)
                yield {"mu_phi_inertia": phi, **self.ordinates(ordinate, "mu_J"), **curve}

    def frames(self, scales: Scales) -> list[Frame]:
        length = self.cycle / scales["mu_phi_inertia"]
        return [
            self.inertia.frame(length, scales["mu_J"]),
            self.solution.frame(length + CUT_OFFSET, scales["mu_T1"]),
        ]

    def fill(self, work: FlywheelWork, plots: Sequence[Plot]) -> None:
        running, method, (inertia, energy) = work.running, self.machine.dynamics.method, plots
        scales, solution = running.scales, running.solution
        phi = "φ", scales.phi_inertia, "rad"
        symbol = self.terms.of[DynamicKind.INERTIA]
        self.plot(inertia, running.inertia, scales.phi_inertia, symbol, "kg_m2")
        name_parts(inertia, work, self.terms, 1)
        self.title(inertia, "dynamics.inertia", ("J", scales.inertia, "kg_m2"), phi)

        curve = solution.diagram
        name = Symbol("ΔT", "I") if method == "mertsalov" else Symbol("Φ")
        self.plot(energy, curve, scales.phi_inertia, name, "j")
        marks = abscissas(self.machine.model, scales.phi_inertia).values()
        energy.sketch.draw(*(Line(x, curve.point(x), Pen.THIN) for x in marks))
        if method == "gutyar":
            name_curve(energy, Symbol("Φ", "1"), solution.upper.touch, 1j)
            name_curve(energy, Symbol("Φ", "2"), solution.lower.touch, -1j)
        name_cut(energy, solution, 1)
        self.title(energy, f"dynamics.{method}", ("T", scales.energy_1, "j"), phi)


class MotionFigure(SteadyFigure):
    name = "true motion"

    def __init__(self, machine: ReducedMachine, style: Style) -> None:
        super().__init__(machine, style)
        regime = machine.regime
        self.speed = Extent.of(machine.rough.speed.ys, usual=regime.speed * regime.fluctuation)
        self.epsilon = Extent.of(machine.rough.epsilon.ys, usual=regime.energy_per_inertia)
        self.extents = {"mu_omega": self.speed, "mu_epsilon": self.epsilon}

    def choices(self, ordinate: float) -> Iterator[Scales]:
        for phi in self.abscissas("mu_phi_motion", self.cycle):
            yield {"mu_phi_motion": phi, **self.ordinates(ordinate, *self.extents)}

    def frames(self, scales: Scales) -> list[Frame]:
        length = self.cycle / scales["mu_phi_motion"]
        return [
            self.speed.frame(length, scales["mu_omega"]),
            self.epsilon.frame(length, scales["mu_epsilon"]),
        ]

    def fill(self, work: FlywheelWork, plots: Sequence[Plot]) -> None:
        running, terms, (speed, epsilon) = work.running, self.terms, plots
        scales, curve = running.scales, running.speed
        phi = "φ", scales.phi_motion, "rad"
        self.plot(speed, curve, scales.phi_motion, terms.of[DynamicKind.SPEED], "rad_s")
        name_curve(speed, terms.mean_speed, -1 + 0j, -1)
        for symbol, at in ((OMEGA_MAX, curve.ys.argmax()), (OMEGA_MIN, curve.ys.argmin())):
            level, value = 1j * curve.ys[at], self.machine.regime.speed + curve.values[at]
            words = symbol, f" = {self.style.language.number(value, scales.speed / 2)}"
            share = 0.15 if curve.xs[at] > curve.length / 2 else 0.85
            speed.sketch.draw(Line(level, curve.length + level, Pen.AXIS))
            name_line(speed, words, level, curve.length + level, share)
        self.title(speed, "dynamics.speed", ("ω", scales.speed, "rad_s"), phi)
        symbol = terms.of[DynamicKind.EPSILON]
        self.plot(epsilon, running.epsilon, scales.phi_motion, symbol, "rad_s2")
        self.title(epsilon, "dynamics.epsilon", ("ε", scales.epsilon, "rad_s2"), phi)


def name_parts(plot: Plot, work: FlywheelWork, terms: Terms, turn: Point) -> None:
    """Each link's curve is named where it stands clearest of the others."""
    total, parts = work.running.inertia, work.running.parts
    if len(parts) < 2:
        return
    curves = np.array([total.ys, *parts.values(), 0 * total.ys])
    symbols = [terms.of[DynamicKind.INERTIA], *(terms.symbol("J", "reduced", n) for n in parts)]
    free = (total.xs > 0.06 * total.length) & (total.xs < 0.94 * total.length)
    for index, symbol in enumerate(symbols):
        clear = abs(np.delete(curves, index, axis=0) - curves[index]).min(axis=0)
        at = int((clear + 0.02 * curves[index] + 1000 * free).argmax())
        free &= abs(total.xs - total.xs[at]) > 12
        point = complex(total.xs[at], curves[index][at]) * turn
        plot.sketch.label(Callout([symbol], point, point, Placement.LEADER))


def name_cut(plot: Plot, solution: Solution, side: Point) -> None:
    for name, tangent in (("a", solution.upper), ("b", solution.lower)):
        plot.sketch.draw(dot(tangent.cut))
        plot.sketch.label(PointName(Symbol(name), tangent.cut, 0.6, side=side))


def _negative(symbol: Symbol) -> Symbol:
    return Symbol(f"−{symbol.base}", symbol.lower)
