"""The follower's diagrams and the one that judges the cam, one under another on one abscissa."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from drafting.graphic.cam.diagrams import DiagramScales
from drafting.model.cam import CamKind
from drafting.paper.dimensions import ARROW, Dimensions
from drafting.paper.geometry import Box
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Shape, bounds, place
from kulman.topics.cam.abscissa import numbers
from kulman.topics.cam.notation import ACCELERATION, SYMBOLS, Notation
from kulman.topics.cam.quality import QualityPlot
from kulman.topics.cam.work import DIAGRAM_SCALES, CamWork, SolvedCam
from sheets.diagram_figure import DiagramFigure, Extent, Scales, angle_coefficient
from sheets.labels import letter
from sheets.layout.panel import Drawn, Part, Size
from sheets.plots import Frame, Plot, named
from sheets.style import Style

_RADIANS = (0.01, 0.02, 0.025)  # to the millimetre; they fill the gaps between round degrees
_PHASES = 10.0  # mm that their dimensions add under the displacement
_CURVES = (
    ("acceleration", ACCELERATION),
    ("velocity", SYMBOLS[CamKind.VELOCITY]),
    ("displacement", SYMBOLS[CamKind.DISPLACEMENT]),
)


class FollowerFigure(DiagramFigure[CamWork]):
    name = "cam diagrams"
    least_ordinate = 35.0

    def __init__(self, solved: SolvedCam, style: Style) -> None:
        super().__init__(solved.drawing, style)
        self.design, self.cam = solved.design, solved.cam
        self.quality = QualityPlot(solved, style)
        turn, say = solved.design.turn, self.say
        curves = zip(DIAGRAM_SCALES[1:], (turn.a, turn.v, turn.s), strict=True)
        self.extents = {key: Extent.of(values, usual=self.cam.lift) for key, values in curves}
        self.extents[self.quality.key] = self.quality.extent
        notes: list[Words] = [say("cam.integration"), say("cam.exact_marks")]
        self.heading = style.titled(say("cam.diagrams"), style.title_height, notes, NORMAL)

    def choices(self, ordinate: float) -> Iterator[Scales]:
        angle = self.cam.working_angle
        for phi in self.abscissas("mu_phi_cam", angle, *map(math.degrees, _RADIANS)):
            quality = {
                "mu_phi_theta": self.fixed.get("mu_phi_theta", phi),
                **self.ordinates(min(ordinate, self.least_ordinate), self.quality.key),
            }
            for scales in self.about_poles(ordinate, math.radians(phi), *DIAGRAM_SCALES[:0:-1]):
                yield {"mu_phi_cam": phi, **scales, **quality}

    def pole_distances(self, scales: Scales) -> Sequence[float]:
        return DiagramScales(*(scales[key] for key in DIAGRAM_SCALES)).pole_distances

    def frames(self, scales: Scales) -> list[Frame]:
        reach, phis = max(self.pole_distances(scales)), 3 * ["mu_phi_cam"] + ["mu_phi_theta"]
        *frames, last = (
            extent.frame(self.cam.working_angle / scales[phi], scales[key], reach)
            for (key, extent), phi in zip(self.extents.items(), phis, strict=True)
        )
        return [*frames, replace(last, high=last.high + _PHASES)]

    def fill(self, work: CamWork, plots: Sequence[Plot]) -> None:
        scales = work.diagrams.scales
        angles, s, v, a = self.design.motion
        poles: Sequence[float] = (*scales.pole_distances, 0)
        for order, ((name, symbol), plot) in enumerate(zip(_CURVES, plots, strict=False)):
            board = work.diagrams.boards[order]
            plot.sketch.include(board.sketch)
            plot.axes(named(symbol, "m", self.style), Symbol("φ"), board.scale, -poles[order])
            if poles[order]:
                plot.pole(poles[order], str(order + 1))
            else:
                plot.sketch.draw(*self._phases(scales.phi))
            exact = angles / scales.phi + 1j * (a, v, s)[order] / board.scale
            if order:
                plot.sketch.draw(*(Circle(point, 0.9, Pen.THIN) for point in exact.tolist()))
            plot.number(numbers(self.cam, scales.phi, np.imag(exact)))
            own = symbol.base, board.scale, "m"
            self.title(plot, f"cam.{name}", own, angle_coefficient(scales.phi))

    def draw(self, scales: Scales, work: CamWork, room: Size) -> Drawn:
        """The last diagram is a figure of its own, in line with the others."""
        *frames, last = every = self.frames(scales)
        origins = self.origins(every, self.gap(every, room))
        box = Box.union(map(Box.moved, (frame.box for frame in frames), origins))
        motion = self.finished(self.stacked(work, frames, origins), box)

        plot = Plot(replace(last, high=last.high - _PHASES), self.style)
        self.quality.fill(work, plot)
        phi = angle_coefficient(scales["mu_phi_theta"])
        self.title(plot, self.quality.title, self.quality.coefficient(scales), phi)
        quality = letter(plot.sketch, self.style, plot.box)
        # It keeps clear of a label that has found room only under the figure above.
        top = min(origins[-1].imag, bounds(motion).bottom - 2 - bounds(quality).top)
        own = "mu_phi_theta", self.quality.key
        return {
            self.name: Part(motion, {key: scales[key] for key in DIAGRAM_SCALES}),
            self.quality.name: Part(place(quality, 1j * top), {key: scales[key] for key in own}),
        }

    def _phases(self, phi: float) -> list[Shape]:
        """A phase too short for its words is dimensioned on the profile alone."""
        notation, dimensions = Notation(self.style.language), Dimensions(self.style.lettering, phi)
        shapes: list[Shape] = []
        for name, (start, end) in self.cam.phases.items():
            full, length = notation.angle(notation.phase(name), end - start), (end - start) / phi
            for words in (full, full[:1]) if name != "near_dwell" else ():
                if self.style.lettering.write(words, NORMAL).width + 2 * ARROW + 1 < length:
                    shapes += dimensions.linear(start / phi, end / phi, -17j, words)
                    break
        return shapes
