"""The figure of the output's three diagrams, one under another on a common abscissa."""

import math
from itertools import product

import numpy as np

from drafting.graphic.diagrams import DiagramScales, noise_floors, value_ranges
from drafting.graphic.notation import Notation
from drafting.graphic.output import plan_values
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Shape
from kulman.topics.kinematics.keys import DIAGRAM_SCALES
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork
from sheets.figures import panel_of, preferring
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.plots import Frame, Mark, Plot, caption, named, number_every
from sheets.scales import round_scales, round_scales_from, scale_within
from sheets.style import Paragraph, Style

# The crank's turn, in degrees or in radians to the millimetre: 72 to 628 mm of abscissa.
_PHI_DEGREES = (5, 4, 2.5, 2, 1)
_PHI_RADIANS = (0.04, 0.025, 0.02, 0.01)
_HEIGHTS = (20, 32, 48, 64, 84, 105, 130, 165, 210)  # mm, the most that a curve spans
_LEAST_HEIGHT = 48
_LEAST_LENGTH = 140.0
_LEAST_POLE_DISTANCE = 14.0
_FARTHEST_POLE = 120.0
_WIDEST_GAP = 30.0
_NAMES = {
    False: ("displacement", "velocity", "acceleration"),
    True: ("angle", "angular_velocity", "angular_acceleration"),
}


class DiagramFigure:
    def __init__(self, analysed: AnalysedLinkage, style: Style) -> None:
        self.analysed = analysed
        self.style = style
        self.drive = analysed.linkage.drive
        self.notation = Notation(analysed.linkage)
        self._ranges = value_ranges(analysed.sweep, analysed.chords)
        self._coarsest = self._scales(self.drive.swing / 180, _LEAST_HEIGHT)
        self._heading = self._make_heading()

    def trial_scales(self) -> dict[str, float]:
        return dict(zip(DIAGRAM_SCALES, self._scales(self.drive.swing / 180, 84), strict=True))

    def panel(self, room: Room) -> Panel[KinematicWork]:
        phis = [*_PHI_DEGREES, *map(math.degrees, _PHI_RADIANS)]
        phis = room.offered(
            "mu_phi", round_scales(self.drive.swing, 72, 450) if self.drive.range else phis
        )
        choices = dict.fromkeys(
            self._scales(phi, height) for phi, height in product(phis, _HEIGHTS)
        )
        panel = panel_of("diagrams", map(self._option, choices), DIAGRAM_SCALES, room)
        return preferring(panel, self._high_enough, self._long_enough, self._poles_clear)

    def _high_enough(self, _: float, *scales: float) -> bool:
        return all(scale <= least for scale, least in zip(scales, self._coarsest[1:], strict=True))

    def _long_enough(self, *scales: float) -> bool:
        return DiagramScales(*scales).length(self.drive) >= _LEAST_LENGTH

    def _poles_clear(self, *scales: float) -> bool:
        """Rays from a pole that is too near the axis are too steep to read."""
        return min(DiagramScales(*scales).pole_distances(self.drive.speed)) >= _LEAST_POLE_DISTANCE

    def _scales(self, phi: float, height: float) -> DiagramScales:
        fixed = self.analysed.job.drawing.scales
        scales: list[float] = []
        floors = noise_floors(self.analysed.sweep)
        for key, (low, high), floor in zip(DIAGRAM_SCALES[1:], self._ranges, floors, strict=True):
            if high - low > floor:
                scale = scale_within(high - low, height)
            else:  # a flat line: any coefficient that puts the pole at a handy distance
                above = scales[-1] * abs(self.drive.speed) / math.radians(phi) / 40 if scales else 1
                scale = next(round_scales_from(above))
            if scales:  # a gentle slope, as of a short swing or a steady rotation, has a far pole
                least = scales[-1] * abs(self.drive.speed) / math.radians(phi) / _FARTHEST_POLE
                scale = max(scale, next(round_scales_from(least)))
            scales.append(fixed.get(key, scale))
        return DiagramScales(phi, *scales)

    def _frames(self, scales: DiagramScales) -> list[Frame]:
        reach = max(scales.pole_distances(self.drive.speed))
        return [
            Frame(scales.length(self.drive), low / scale, high / scale, reach)
            for (low, high), scale in zip(self._ranges, scales[1:], strict=True)
        ]

    def _option(self, scales: DiagramScales) -> Option[KinematicWork]:
        frames = self._frames(scales)
        width = max(frames[0].box.width, self._heading.width)
        height = self._heading.height + UNDER_HEADING + sum(frame.box.height for frame in frames)
        spans = [max(frame.high - frame.low, 20) for frame in frames]
        length = scales.length(self.drive)
        shape = math.log(length / max(spans) / 3)  # best about three times as long as high
        merit = 0.4 * math.log(length) + 0.3 * sum(map(math.log, spans)) - 0.35 * shape**2
        keys = dict(zip(DIAGRAM_SCALES, scales, strict=True))
        return Option(
            Size(width, height), Size(width, height + 2 * _WIDEST_GAP), merit, self._draw, keys
        )

    def _draw(self, work: KinematicWork, room: Size) -> list[Shape]:
        scales = work.diagrams.scales
        gap = min(_WIDEST_GAP, max(0, room.height - self._option(scales).least.height) / 2)
        shapes, top = self._heading.centred(0), -self._heading.height - UNDER_HEADING
        for order, frame in enumerate(self._frames(scales)):
            corner = complex(-frame.box.width / 2, top)
            shapes += self._plot(work, order, frame).lettered(self._caption(work, order), corner)
            top -= frame.box.height + gap
        return shapes

    def _plot(self, work: KinematicWork, order: int, frame: Frame) -> Plot:
        diagram, plot = work.diagrams.diagrams[order], Plot(frame, self.style)
        plot.sketch.include(diagram.board.sketch)
        ordinate = named(self.notation.symbol(diagram.quantity), diagram.quantity.unit, self.style)
        plot.axes(ordinate, Symbol("φ", str(self.drive.link)), -diagram.pole_distance)
        if order:
            plot.pole(diagram.pole_distance, str(order))
            for position, value in plan_values(self.analysed.sweep, work.plans, order).items():
                at = complex(work.diagrams.abscissas[position], value / diagram.board.scale)
                plot.sketch.draw(Circle(at, 1.0, Pen.THIN))
        numbered = [position.name for position in self.analysed.cycle.numbered]
        skip = number_every(len(numbered), frame.length)
        marks = [
            (n, x)
            for n, x in work.diagrams.abscissas.items()
            if n not in numbered or n in numbered[::skip]
        ]
        if not self.drive.range:
            marks.append((numbered[0], frame.length))
        heights = diagram.curve.at(np.array([x for _, x in marks])).tolist()
        plot.number(Mark(name, x, y) for (name, x), y in zip(marks, heights, strict=True))
        if not self.drive.range:
            plot.sketch.draw(Line(frame.length, complex(frame.length, heights[-1]), Pen.THIN))
        return plot

    def _caption(self, work: KinematicWork, order: int) -> Paragraph:
        style, diagram, phi = self.style, work.diagrams.diagrams[order], work.diagrams.scales.phi
        quantity, radians = diagram.quantity, math.radians(phi)
        in_radians = any(math.isclose(radians, value) for value in _PHI_RADIANS)
        coefficients = (
            style.coefficient(
                self.notation.symbol(quantity).base, diagram.board.scale, quantity.unit
            ),
            style.coefficient("φ", *((radians, "rad") if in_radians else (phi, "deg"))),
        )
        return caption(
            style.language.say(f"diagrams.{_NAMES[quantity.turning][order]}"), coefficients, style
        )

    def _make_heading(self) -> Paragraph:
        language = self.style.language
        notes: list[Words] = [
            language.say("diagrams.chords", count=self.analysed.chords),
            language.say("diagrams.plan_marks"),
        ]
        if self.analysed.cycle.extremes:
            notes.append(language.say("diagrams.sense"))
        if self.drive.acceleration:
            notes.append(
                [language.say("diagrams.steady"), Symbol("ε", str(self.drive.link)), " = 0"]
            )
        title = language.say("titles.diagrams", link=self.drive.output)
        return self.style.titled(title, self.style.title_height, notes, NORMAL)
