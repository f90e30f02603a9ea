"""Wittenbauer's figure: the energy–mass curve, projected from the diagrams beside and above it."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from drafting.graphic.dynamics.methods import Tangent
from drafting.graphic.dynamics.works import abscissas
from drafting.model.dynamics import DynamicKind
from drafting.paper.geometry import Point
from drafting.paper.lettering import NORMAL, Symbol
from drafting.paper.marks import arrow, dot, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, place
from drafting.paper.sketch import PointName, Sketch
from kulman.topics.flywheel.diagrams import EnergyFigure, name_cut, name_parts
from kulman.topics.flywheel.work import FlywheelWork, ReducedMachine
from sheets.diagram_figure import CAPTION_WIDTH, Scales, numbered
from sheets.plots import ABOVE, BELOW, Frame, Mark, Plot, named, round_values
from sheets.scales import scale_within
from sheets.style import Style

_TURN = -1j  # lays the inertia's diagram with its φ downward
_PAST_LOOP = 10.0  # mm all round it, for the tangents' ends and their angles
_CUTS = 5.0  # times the ordinates asked for, from one cut to the other at the most
_SHORTEST = 60.0  # mm of the inertia's abscissa
_ARC_RADIUS = 16.0


class WittenbauerFigure(EnergyFigure):
    name = "moment, work, energy and inertia"
    main = "mu_T", "mu_J"

    def __init__(self, machine: ReducedMachine, style: Style) -> None:
        super().__init__(machine, style)
        self.extents["mu_J"] = self.inertia

    def choices(self, ordinate: float) -> Iterator[Scales]:
        """The energy–mass curve is what the flywheel is measured on, so it is the largest."""
        loops = (self.ordinates(times * ordinate, "mu_T", "mu_J") for times in (1, 1.6, 2.4))
        for works, loop in product(super().choices(ordinate), loops):
            # The tangents may cut the axis far beyond the curve, and the cuts have to fit.
            cuts = scale_within(self.solution.high - self.solution.low, _CUTS * ordinate)
            energy = self.fixed.get("mu_T", max(loop["mu_T"], cuts))
            scales = {**works, **loop, "mu_T": energy}
            frames = super().frames(scales)
            above_axis = -super().origins(frames, 0)[2].imag
            spare = above_axis - self.solution.high / energy - 2 * ABOVE - BELOW - 1.5 * _PAST_LOOP
            phi = scale_within(self.cycle, max(spare, _SHORTEST))
            yield {**scales, "mu_phi_inertia": self.fixed.get("mu_phi_inertia", phi)}

    def frames(self, scales: Scales) -> list[Frame]:
        width = self.inertia.greatest / scales["mu_J"] + _PAST_LOOP
        loop = self.solution.frame(width, scales["mu_T"])
        inertia = Frame(width, -self.cycle / scales["mu_phi_inertia"], 6)
        return [*super().frames(scales), inertia, replace(loop, high=loop.high + _PAST_LOOP / 2)]

    def origins(self, frames: Sequence[Frame], gap: float) -> list[Point]:
        *column, inertia, loop = frames
        left = super().origins(column, gap)
        beside = left[2] + max(column[2].box.right, CAPTION_WIDTH) - loop.box.left
        above = max(-inertia.box.top, beside.imag + loop.box.top - inertia.box.bottom)
        return [*left, complex(beside.real, above), beside]

    def fill(self, work: FlywheelWork, plots: Sequence[Plot]) -> None:
        super().fill(work, plots)
        self._inertia(work, plots[3])
        self._loop(work, plots[4])

    def join(self, work: FlywheelWork, sketch: Sketch, origins: Sequence[Point]) -> None:
        """A position's point is where its level from ΔT meets its upright from J_II."""
        super().join(work, sketch, origins)
        *_, energy, inertia, loop = origins
        for _, level, foot in self._positions(work):
            point = loop + complex(foot.imag, level.imag)
            sketch.draw(Line(inertia + foot * _TURN, point, Pen.CONSTRUCTION))
            sketch.draw(Line(energy + level, point, Pen.CONSTRUCTION))

    def _positions(self, work: FlywheelWork) -> Iterator[tuple[str, Point, Point]]:
        """Each one that is numbered, with its points on the diagrams of ΔT and of J_II."""
        running = work.running
        down = abscissas(self.machine.model, running.scales.phi_inertia)
        for name, x, height in numbered(running.energy, running.works.abscissas):
            yield name, complex(x, height), running.inertia.point(down[name])

    def _inertia(self, work: FlywheelWork, plot: Plot) -> None:
        diagram, scales, sketch = work.running.inertia, work.running.scales, plot.sketch
        right, bottom = plot.frame.length + 10, (diagram.length + 9) * _TURN
        sketch.draw(*place(diagram.sketch.shapes, 0, _TURN))
        sketch.draw(*arrow(0, right, Pen.THIN), *arrow(0, bottom, Pen.THIN))
        name = named(self.terms.of[DynamicKind.INERTIA], "kg_m2", self.style)
        sketch.draw(*self.style.lettering.write(name, NORMAL).at(right + 4 + 3j, "right"))
        sketch.label(PointName(self.terms.phi, bottom, 1, side=-1))
        values = round_values(0, plot.frame.length - 12, scales.inertia, 14, self.style)
        plot.number(Mark(name, x, -1) for name, x in values)
        marks = list(numbered(diagram, abscissas(self.machine.model, scales.phi_inertia)))
        plot.graduate([*((name, -x) for name, x, _ in marks), (marks[0].name, -diagram.length)])
        sketch.draw(Line(diagram.length * _TURN, diagram.point(diagram.length) * _TURN, Pen.THIN))
        name_parts(plot, work, self.terms, _TURN)
        coefficients = ("J", scales.inertia, "kg_m2"), ("φ", scales.phi_inertia, "rad")
        self.title(plot, "dynamics.inertia", *coefficients)

    def _loop(self, work: FlywheelWork, plot: Plot) -> None:
        solution, scales, terms = work.running.solution, work.running.scales, self.terms
        plot.frame = replace(plot.frame, low=plot.frame.low - 3)
        plot.sketch.include(solution.diagram.sketch)
        energy = named(terms.of[DynamicKind.ENERGY], "j", self.style)
        plot.axes(energy, terms.of[DynamicKind.INERTIA], scales.energy)
        name_cut(plot, solution, -1)
        if solution.shift:
            x = solution.upper.cut.real
            plot.sketch.draw(Line(x, solution.upper.cut, Pen.THIN))
            plot.sketch.label(PointName(Symbol("J", "ab"), x, 0.6))
        for index, tangent in (("max", solution.upper), ("min", solution.lower)):
            self._angle(plot, Symbol("ψ", index), tangent)
        coefficients = ("T", scales.energy, "j"), ("J", scales.inertia, "kg_m2")
        self.title(plot, "dynamics.wittenbauer", *coefficients)
        for name, level, foot in self._positions(work):
            point = complex(foot.imag, level.imag)
            plot.sketch.draw(dot(point))
            plot.sketch.label(PointName(Symbol(name), point, 0.5, optional=True))

    def _angle(self, plot: Plot, symbol: Symbol, tangent: Tangent) -> None:
        """Between the tangent and a level line, on the side where the tangent is drawn."""
        touch, cut, direction = tangent
        sense = 1 if touch.real >= cut.real - 1e-9 else -1
        radius = min(_ARC_RADIUS, abs(touch - cut) + 6)
        start, sweep = 0 if sense > 0 else math.pi, cmath.phase(direction)
        plot.sketch.draw(Line(cut, cut + sense * (radius + 3), Pen.THIN))
        if sweep * radius > 1:
            plot.sketch.draw(*turning_arrow(cut, radius, start, sweep))
        middle = cmath.rect(1, start + sweep / 2)
        plot.sketch.label(PointName(symbol, cut + radius * middle, side=middle))
