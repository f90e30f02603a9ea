"""The figure of the output's three diagrams, one under another on a common abscissa."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

from drafting.graphic.diagrams import Diagram, DiagramScales, curves, noise_floors
from drafting.graphic.notation import Notation
from drafting.graphic.output import plan_values
from drafting.model.errors import JobError
from drafting.model.quantity import DIAGRAM_KINDS, of_output
from drafting.paper.geometry import Box
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.marks import arrow, dimension, dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Shape, place
from drafting.paper.sketch import Callout, PointName, Sketch, Stance
from sheets.kinematics.work import DIAGRAM_SCALES, Subject, Work
from sheets.labels import letter
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales_from, scale_within
from sheets.style import Paragraph, Style

# The crank's turn, in degrees or in radians to the millimetre: 72 to 628 mm of abscissa.
_PHI_DEGREES = (5, 4, 2.5, 2, 1)
_PHI_RADIANS = (0.04, 0.025, 0.02, 0.01)
_HEIGHTS = (20, 32, 48, 64, 84, 105, 130, 165, 210)  # mm, the most that a curve spans
_LEAST_HEIGHT = 48
_LEAST_LENGTH = 140.0
_LEAST_POLE_DISTANCE = 14.0
# mm round a curve: its caption, the pole distance's dimension, the pole's name, the axis's arrow
_ABOVE, _BELOW, _LEFT, _RIGHT = 19.0, 11.0, 8.0, 19.0
_WIDEST_GAP = 30.0
_NUMBER_PITCH = 9.0
_NAMES = {
    False: ("displacement", "velocity", "acceleration"),
    True: ("angle", "angular_velocity", "angular_acceleration"),
}


class DiagramFigure:
    def __init__(self, subject: Subject, style: Style) -> None:
        self.subject = subject
        self.style = style
        self.drive = subject.linkage.drive
        self.notation = Notation(subject.linkage)
        abscissas = np.linspace(0, math.tau, 361)
        values = (curve.at(abscissas) for curve in curves(subject.sweep, subject.chords))
        self._ranges = [(min(0.0, y.min()), max(0.0, y.max())) for y in values]
        self._coarsest = self._scales(2, _LEAST_HEIGHT)
        self._heading = self._make_heading()

    def trial_scales(self) -> dict[str, float]:
        return dict(zip(DIAGRAM_SCALES, self._scales(2, 84), strict=True))

    def panel(self, room: Room) -> Panel[Work]:
        fixed = self.subject.job.drawing.scales
        phis = (
            [fixed["mu_phi"]]
            if "mu_phi" in fixed
            else [*_PHI_DEGREES, *map(math.degrees, _PHI_RADIANS)]
        )
        choices = dict.fromkeys(
            self._scales(phi, height) for phi, height in product(phis, _HEIGHTS)
        )
        options = [option for option in map(self._option, choices) if room.holds(option.least)]
        if not options:
            key = next((key for key in DIAGRAM_SCALES if key in fixed), "size")
            raise JobError(f"drawing.{key}", "the diagrams are larger than the sheet")
        for good in (self._high_enough, self._long_enough, self._poles_clear):
            options = [o for o in options if good(DiagramScales(*o.scales.values()))] or options
        return Panel("diagrams", options)

    def _high_enough(self, scales: DiagramScales) -> bool:
        return all(
            scale <= least for scale, least in zip(scales[1:], self._coarsest[1:], strict=True)
        )

    def _long_enough(self, scales: DiagramScales) -> bool:
        return scales.length >= _LEAST_LENGTH

    def _poles_clear(self, scales: DiagramScales) -> bool:
        """Rays from a pole that is too near the axis are too steep to read."""
        return min(scales.pole_distances(self.drive.speed)) >= _LEAST_POLE_DISTANCE

    def _scales(self, phi: float, height: float) -> DiagramScales:
        fixed = self.subject.job.drawing.scales
        scales: list[float] = []
        floors = noise_floors(self.subject.sweep)
        for key, (low, high), floor in zip(DIAGRAM_SCALES[1:], self._ranges, floors, strict=True):
            if high - low > floor:
                scale = scale_within(high - low, height)
            else:  # a flat line: any coefficient that puts the pole at a handy distance
                above = scales[-1] * abs(self.drive.speed) / math.radians(phi) / 40 if scales else 1
                scale = next(round_scales_from(above))
            scales.append(fixed.get(key, scale))
        return DiagramScales(phi, *scales)

    def _boxes(self, scales: DiagramScales) -> list[Box]:
        left = -max(*scales.pole_distances(self.drive.speed), 15) - _LEFT
        return [
            Box(left, low / scale - _BELOW, scales.length + _RIGHT, high / scale + _ABOVE)
            for (low, high), scale in zip(self._ranges, scales[1:], strict=True)
        ]

    def _captions(self, scales: DiagramScales) -> Iterator[Paragraph]:
        style, linkage = self.style, self.subject.linkage
        quantities = [of_output(kind, linkage) for kind in DIAGRAM_KINDS]
        names = _NAMES[quantities[0].turning]
        radians = math.radians(scales.phi)
        in_radians = any(math.isclose(radians, value) for value in _PHI_RADIANS)
        phi = style.coefficient("φ", *((radians, "rad") if in_radians else (scales.phi, "deg")))
        for name, quantity, scale in zip(names, quantities, scales[1:], strict=True):
            ordinate = style.coefficient(self.notation.symbol(quantity).base, scale, quantity.unit)
            title = style.language.say(f"diagrams.{name}")
            yield style.titled(title, style.caption_height, [[*ordinate, ";  ", *phi]], NORMAL)

    def _option(self, scales: DiagramScales) -> Option[Work]:
        boxes = self._boxes(scales)
        width = max(boxes[0].width, self._heading.width)
        height = self._heading.height + UNDER_HEADING + sum(box.height for box in boxes)
        spans = [max(box.height - _ABOVE - _BELOW, 20) for box in boxes]
        shape = math.log(scales.length / max(spans) / 3)  # best about three times as long as high
        merit = 0.4 * math.log(scales.length) + 0.3 * sum(map(math.log, spans)) - 0.35 * shape**2
        named = dict(zip(DIAGRAM_SCALES, scales, strict=True))
        return Option(
            Size(width, height), Size(width, height + 2 * _WIDEST_GAP), merit, self._draw, named
        )

    def _draw(self, work: Work, room: Size) -> list[Shape]:
        scales = work.diagrams.scales
        gap = min(_WIDEST_GAP, max(0, room.height - self._option(scales).least.height) / 2)
        shapes, top = self._heading.centred(0), -self._heading.height - UNDER_HEADING
        parts = zip(
            work.diagrams.diagrams, self._boxes(scales), self._captions(scales), strict=True
        )
        for order, (diagram, box, caption) in enumerate(parts):
            sketch = self._sketch(work, diagram, order, box)
            sketch.draw(
                *caption.centred(complex(max(scales.length, caption.width + 4) / 2, box.top))
            )
            shapes += place(
                letter(sketch, self.style, box), complex(-box.centre.real, top - box.top)
            )
            top -= box.height + gap
        return shapes

    def _sketch(self, work: Work, diagram: Diagram, order: int, box: Box) -> Sketch:
        language, quantity = self.style.language, diagram.quantity
        sketch = Sketch()
        sketch.include(diagram.board.sketch)
        top, bottom, right = 1j * (box.top - 9), 1j * (box.bottom + _BELOW), box.right - _RIGHT + 10
        pole = complex(-diagram.pole_distance)
        sketch.draw(*arrow(bottom, top, Pen.THIN), *arrow(pole, right, Pen.THIN))
        unit = language.unit(quantity.unit)
        name = self.style.lettering.write([self.notation.symbol(quantity), f", {unit}"], NORMAL)
        sketch.draw(*name.at(top - 2 - 3j, "right"))
        sketch.label(PointName(Symbol("φ", str(self.drive.link)), right, side=1))
        if order:
            drop = bottom - 8j
            distance = f" = {language.number(diagram.pole_distance, 0.1)}"
            sketch.draw(dot(pole), *dimension(pole, 0, drop))
            sketch.label(PointName(Symbol("P", str(order)), pole, side=-1))
            sketch.label(
                Callout([Symbol("H", str(order)), distance], pole + drop, drop, Stance.ALONG)
            )
            for position, value in plan_values(self.subject.sweep, work.plans, order).items():
                at = complex(work.diagrams.abscissas[position], value / diagram.board.scale)
                sketch.draw(Circle(at, 1.0, Pen.THIN))
        self._number(sketch, work, diagram)
        return sketch

    def _number(self, sketch: Sketch, work: Work, diagram: Diagram) -> None:
        """Each position's number goes on the side of the axis that its ordinate leaves free."""
        numbered, length = self.subject.cycle.numbered, diagram.curve.length
        skip = math.ceil(_NUMBER_PITCH * len(numbered) / length)
        marks = [(p.name, work.diagrams.abscissas[p.name]) for p in numbered[::skip]]
        others = {p.name for p in self.subject.cycle.studied} - {p.name for p in numbered}
        marks += [
            (numbered[0].name, length),
            *((n, x) for n, x in work.diagrams.abscissas.items() if n in others),
        ]
        heights = diagram.curve.at(np.array([x for _, x in marks]))
        for (name, x), y in zip(marks, heights.tolist(), strict=True):
            side = -1 - 1j if x == 0 else 1j if y < -0.5 else -1j
            sketch.draw(Line(x - 0.8j, x + 0.8j, Pen.THIN))
            sketch.label(
                PointName(Symbol(self.style.language.numeral(name)), complex(x), 0.6, side=side)
            )
        sketch.draw(Line(length, complex(length, heights[len(numbered[::skip])]), Pen.THIN))

    def _make_heading(self) -> Paragraph:
        language = self.style.language
        notes: list[Words] = [
            language.say("diagrams.chords", count=self.subject.chords),
            language.say("diagrams.plan_marks"),
        ]
        if self.subject.cycle.extremes:
            notes.append(language.say("diagrams.sense"))
        if self.drive.acceleration:
            notes.append(
                [language.say("diagrams.steady"), Symbol("ε", str(self.drive.link)), " = 0"]
            )
        title = language.say("titles.diagrams", link=self.drive.output)
        return self.style.titled(title, self.style.title_height, notes, NORMAL)
