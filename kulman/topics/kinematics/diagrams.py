"""The figure of the output's three diagrams, one under another on a common abscissa."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from drafting.graphic.diagrams import Diagrams, DiagramScales, noise_floors, value_ranges
from drafting.graphic.output import plan_values
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line
from kulman.topics.kinematics.keys import DIAGRAM_SCALES
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork
from sheets.diagram_figure import DiagramFigure, Extent, Scales, angle_coefficient
from sheets.plots import Frame, Mark, Plot, named, number_every
from sheets.style import Paragraph, Style

_RADIANS = (0.04, 0.025, 0.02)  # to the millimetre; they fill the gaps between round degrees
_NAMES = {
    False: ("displacement", "velocity", "acceleration"),
    True: ("angle", "angular_velocity", "angular_acceleration"),
}


class OutputFigure(DiagramFigure[KinematicWork]):
    name = "diagrams"
    least_ordinate = 35.0
    legible = 0.0

    def __init__(self, analysed: AnalysedLinkage, style: Style) -> None:
        super().__init__(analysed.job.drawing, style)
        self.analysed = analysed
        self.drive = analysed.linkage.drive
        ranges, floors = value_ranges(analysed.sweep, analysed.chords), noise_floors(analysed.sweep)
        self.extents = {
            key: Extent.of(ends, usual=1e7 * floor)
            for key, ends, floor in zip(DIAGRAM_SCALES[1:], ranges, floors, strict=True)
        }
        self.heading = self._heading()

    def choices(self, ordinate: float) -> Iterator[Scales]:
        others = () if self.drive.range else map(math.degrees, _RADIANS)
        for phi in self.abscissas("mu_phi", self.drive.swing, *others):
            seconds = math.radians(phi) / abs(self.drive.speed)
            for scales in self.about_poles(ordinate, seconds, *self.extents):
                yield {"mu_phi": phi, **scales}

    def pole_distances(self, scales: Scales) -> tuple[float, float]:
        own = DiagramScales(*(scales[key] for key in DIAGRAM_SCALES))
        return own.pole_distances(self.drive.speed)

    def frames(self, scales: Scales) -> list[Frame]:
        length, reach = self.drive.swing / scales["mu_phi"], max(self.pole_distances(scales))
        return [extent.frame(length, scales[key], reach) for key, extent in self.extents.items()]

    def fill(self, work: KinematicWork, plots: Sequence[Plot]) -> None:
        assert work.diagrams
        drawn, phi = work.diagrams, Symbol("φ", str(self.drive.link))
        for order, (plot, diagram) in enumerate(zip(plots, drawn.diagrams, strict=True)):
            quantity, scale = diagram.quantity, diagram.board.scale
            symbol = work.plans.notation.symbol(quantity)
            plot.sketch.include(diagram.board.sketch)
            plot.axes(named(symbol, quantity.unit, self.style), phi, scale, -diagram.pole_distance)
            if order:
                plot.pole(diagram.pole_distance, str(order))
                for name, value in plan_values(self.analysed.sweep, work.plans, order).items():
                    at = complex(drawn.abscissas[name], value / scale)
                    plot.sketch.draw(Circle(at, 1.0, Pen.THIN))
            self._number(drawn, order, plot)
            title = f"diagrams.{_NAMES[quantity.turning][order]}"
            own = symbol.base, scale, quantity.unit
            self.title(plot, title, own, angle_coefficient(drawn.scales.phi))

    def _number(self, drawn: Diagrams, order: int, plot: Plot) -> None:
        numbered = [position.name for position in self.analysed.cycle.numbered]
        length = plot.frame.length
        skipped = set(numbered) - set(numbered[:: number_every(len(numbered), length)])
        marks = [(name, x) for name, x in drawn.abscissas.items() if name not in skipped]
        if not self.drive.range:
            marks.append((numbered[0], length))
        heights = drawn.diagrams[order].curve.at(np.array([x for _, x in marks])).tolist()
        plot.number(Mark(name, x, y) for (name, x), y in zip(marks, heights, strict=True))
        if not self.drive.range:
            plot.sketch.draw(Line(length, complex(length, heights[-1]), Pen.THIN))

    def _heading(self) -> Paragraph:
        say = self.say
        notes: list[Words] = [
            say("diagrams.chords", count=self.analysed.chords),
            say("diagrams.plan_marks"),
        ]
        if self.analysed.cycle.extremes:
            notes.append(say("diagrams.sense"))
        if self.drive.acceleration:
            notes.append([say("diagrams.steady"), Symbol("ε", str(self.drive.link)), " = 0"])
        title = say("titles.diagrams", link=self.drive.output)
        return self.style.titled(title, self.style.title_height, notes, NORMAL)
