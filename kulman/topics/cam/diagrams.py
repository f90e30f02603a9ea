"""The follower's diagrams and the one that judges the cam, one under another on one abscissa."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from drafting.graphic.cam.diagrams import DiagramScales
from drafting.model.cam import CamKind
from drafting.model.errors import JobError
from drafting.paper.dimensions import ARROW, Dimensions
from drafting.paper.geometry import Box
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Shape, bounds, place
from kulman.topics.cam.abscissa import numbers
from kulman.topics.cam.notation import ACCELERATION, SYMBOLS, Notation
from kulman.topics.cam.quality import QualityFigure
from kulman.topics.cam.work import DIAGRAM_SCALES, CamWork, SolvedCam
from sheets.diagram_figure import DiagramFigure, Extent, Scales, angle_coefficient
from sheets.layout.panel import Drawn, Panel, Part, Size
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
    legible = 0.0

    def __init__(self, solved: SolvedCam, style: Style) -> None:
        super().__init__(solved.drawing, style)
        self.design, self.cam = solved.design, solved.cam
        turn, say = solved.design.turn, self.say
        curves = zip(DIAGRAM_SCALES[1:], (turn.a, turn.v, turn.s), strict=True)
        self.extents = {key: Extent.of(values, usual=self.cam.lift) for key, values in curves}
        notes: list[Words] = [say("cam.integration"), say("cam.exact_marks")]
        self.heading = style.titled(say("cam.diagrams"), style.title_height, notes, NORMAL)

    def choices(self, ordinate: float) -> Iterator[Scales]:
        angle = self.cam.working_angle
        for phi in self.abscissas("mu_phi_cam", angle, *map(math.degrees, _RADIANS)):
            for scales in self.about_poles(ordinate, math.radians(phi), *DIAGRAM_SCALES[:0:-1]):
                yield {"mu_phi_cam": phi, **scales}

    def pole_distances(self, scales: Scales) -> Sequence[float]:
        return DiagramScales(*(scales[key] for key in DIAGRAM_SCALES)).pole_distances

    def frames(self, scales: Scales) -> list[Frame]:
        length, reach = (
            self.cam.working_angle / scales["mu_phi_cam"],
            max(self.pole_distances(scales)),
        )
        *frames, last = (
            self.extents[k].frame(length, scales[k], reach) for k in DIAGRAM_SCALES[1:]
        )
        return [*frames, replace(last, under=_PHASES)]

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


class StackedFigure(FollowerFigure):
    """With the diagram that judges the cam under the others, as a figure of its own."""

    def __init__(self, solved: SolvedCam, style: Style) -> None:
        super().__init__(solved, style)
        self.quality = QualityFigure(solved, style)
        self.extents |= self.quality.extents

    def choices(self, ordinate: float) -> Iterator[Scales]:
        own = self.ordinates(min(ordinate, self.least_ordinate), self.quality.key)
        for scales in super().choices(ordinate):
            phi = self.fixed.get("mu_phi_theta", scales["mu_phi_cam"])
            yield {**scales, "mu_phi_theta": phi, **own}

    def frames(self, scales: Scales) -> list[Frame]:
        return [*super().frames(scales), *self.quality.frames(scales)]

    def draw(self, scales: Scales, work: CamWork, room: Size) -> Drawn:
        *frames, _ = every = self.frames(scales)
        origins = self.origins(every, self.gap(every, room))
        box = Box.union(map(Box.moved, (frame.box for frame in frames), origins))
        motion = self.finished(self.stacked(work, frames, origins), box)
        last = self.quality.frames(scales)
        quality = self.quality.finished(self.quality.stacked(work, last, [0]), last[0].box)
        # It keeps clear of a label that has found room only under the figure above.
        top = min(origins[-1].imag, bounds(motion).bottom - 2 - bounds(quality).top)
        own = "mu_phi_theta", self.quality.key
        return {
            self.name: Part(motion, {key: scales[key] for key in DIAGRAM_SCALES}),
            self.quality.name: Part(place(quality, 1j * top), {key: scales[key] for key in own}),
        }


def diagram_panels(solved: SolvedCam, style: Style) -> list[Panel[CamWork]]:
    """All four in one, on any paper that is high enough for that."""
    if solved.drawing.size != "A4":
        with suppress(JobError):
            return [StackedFigure(solved, style).panel()]
    return [FollowerFigure(solved, style).panel(), QualityFigure(solved, style).panel()]
