"""The figure of the follower's three diagrams, one under another on a common abscissa."""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np

from drafting.graphic.cam.diagrams import DiagramScales
from drafting.model.cam import CamKind
from drafting.paper.dimensions import ARROW, Dimensions
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Shape
from kulman.topics.cam.abscissa import abscissa_coefficient, abscissa_scales, numbers
from kulman.topics.cam.notation import ACCELERATION, SYMBOLS, Notation
from kulman.topics.cam.work import DIAGRAM_SCALES, CamWork, SolvedCam
from sheets.figures import panel_of, preferring
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.plots import Frame, Plot, caption, named
from sheets.scales import round_scales_from
from sheets.style import Style

_HEIGHTS = (22, 34, 48, 64, 84, 105, 130, 165, 210)  # mm, the most that a curve spans
_LEAST_HEIGHT = 30.0
_POLE_DISTANCES = 15.0, 110.0
_PHASES = 9.0  # mm that their dimensions add under the last diagram
_WIDEST_GAP = 25.0
_CURVES = (
    ("acceleration", ACCELERATION, "m"),
    ("velocity", SYMBOLS[CamKind.VELOCITY], "m"),
    ("displacement", SYMBOLS[CamKind.DISPLACEMENT], "m"),
)


class DiagramFigure:
    def __init__(self, solved: SolvedCam, style: Style) -> None:
        design, drawing = solved.design, solved.drawing
        self.design = design
        self.cam = design.cam
        self.style = style
        self._fixed = drawing.scales
        turn, say = design.turn, style.language.say
        self._ranges = [(float(y.min()), float(y.max())) for y in (turn.a, turn.v, turn.s)]
        notes: list[Words] = [say("cam.integration"), say("cam.exact_marks")]
        self._heading = style.titled(say("cam.diagrams"), style.title_height, notes, NORMAL)

    def panel(self, room: Room) -> Panel[CamWork]:
        phis = abscissa_scales(self.cam, self._fixed.get("mu_phi_cam"))
        choices = dict.fromkeys(self._scales(*pair) for pair in product(phis, _HEIGHTS))
        options = list(map(self._option, choices))
        panel = panel_of("cam diagrams", options, options[0].scales, room)
        return preferring(panel, self._high_enough, self._poles_handy)

    def _high_enough(self, *scales: float) -> bool:
        frames = self._frames(DiagramScales(*scales))
        return all(frame.high - frame.low >= _LEAST_HEIGHT for frame in frames)

    def _poles_handy(self, *scales: float) -> bool:
        nearest, farthest = _POLE_DISTANCES
        return all(nearest <= h <= farthest for h in DiagramScales(*scales).pole_distances)

    def _scales(self, phi: float, height: float) -> DiagramScales:
        """Curves of about `height`, or lower where a pole would come too near its axis."""
        scales: list[float] = []
        for key, (low, high) in zip(DIAGRAM_SCALES[1:], self._ranges, strict=True):
            by_pole = scales[-1] * math.radians(phi) * _POLE_DISTANCES[0] if scales else 0
            least = max((high - low) / height, by_pole)
            scales.append(self._fixed.get(key, next(round_scales_from(least))))
        return DiagramScales(phi, *scales)

    def _frames(self, scales: DiagramScales) -> list[Frame]:
        length, reach = self.cam.working_angle / scales.phi, max(*scales.pole_distances, 20)
        return [
            Frame(length, low / scale, high / scale, reach)
            for (low, high), scale in zip(self._ranges, scales[1:], strict=True)
        ]

    def _option(self, scales: DiagramScales) -> Option[CamWork]:
        frames = self._frames(scales)
        width = max(frames[0].box.width, self._heading.width)
        height = self._heading.height + UNDER_HEADING + _PHASES + sum(f.box.height for f in frames)
        spans, length = [frame.high - frame.low for frame in frames], frames[0].length
        shape = math.log(length / max(spans) / 3)  # best about three times as long as high
        merit = 0.9 * math.log(length) + 0.3 * sum(map(math.log, spans)) - 0.35 * shape**2
        most = Size(width, height + 2 * _WIDEST_GAP)
        named_scales = dict(zip(DIAGRAM_SCALES, scales, strict=True))
        return Option(Size(width, height), most, merit, self._draw, named_scales)

    def _draw(self, work: CamWork, room: Size) -> list[Shape]:
        scales, style = work.diagrams.scales, self.style
        gap = min(_WIDEST_GAP, max(0, room.height - self._option(scales).least.height) / 2)
        shapes, top = self._heading.centred(0), -self._heading.height - UNDER_HEADING
        for order, frame in enumerate(self._frames(scales)):
            name, symbol, unit = _CURVES[order]
            coefficients = [
                style.coefficient(symbol.base, scales[1 + order], unit),
                abscissa_coefficient(scales.phi, style),
            ]
            title = caption(style.language.say(f"cam.{name}"), coefficients, style)
            plot = self._plot(work, order, frame)
            shapes += plot.lettered(title, complex(-frame.box.width / 2, top))
            top -= frame.box.height + gap
        return shapes

    def _plot(self, work: CamWork, order: int, frame: Frame) -> Plot:
        scales, (_, symbol, unit) = work.diagrams.scales, _CURVES[order]
        plot, board = Plot(frame, self.style), work.diagrams.boards[order]
        plot.sketch.include(board.sketch)
        poles: Sequence[float] = (*scales.pole_distances, 0)
        plot.axes(named(symbol, unit, self.style), Symbol("φ"), -poles[order])
        if poles[order]:
            plot.pole(poles[order], str(order + 1))
        else:
            plot.sketch.draw(*self._phases(scales.phi))
        angles, s, v, a = self.design.motion
        exact = angles / scales.phi + 1j * (a, v, s)[order] / board.scale
        if order:
            plot.sketch.draw(*(Circle(point, 0.9, Pen.THIN) for point in exact.tolist()))
        plot.number(numbers(self.cam, scales.phi, np.imag(exact)))
        return plot

    def _phases(self, phi: float) -> list[Shape]:
        """A phase too short for its words is dimensioned on the profile alone."""
        notation, dimensions = Notation(self.style.language), Dimensions(self.style.lettering, phi)
        shapes: list[Shape] = []
        for name, (start, end) in self.cam.phases.items():
            full = notation.angle(notation.phase(name), end - start)
            for words in (full, full[:1]) if name != "near_dwell" else ():
                if (
                    self.style.lettering.write(words, NORMAL).width + 2 * ARROW + 1
                    < (end - start) / phi
                ):
                    shapes += dimensions.linear(start / phi, end / phi, -17j, words)
                    break
        return shapes
