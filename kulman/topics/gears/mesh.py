"""The figure of the mesh."""

import cmath
import math
from collections.abc import Iterator

from drafting.graphic.gears.mesh import MeshPlan
from drafting.graphic.symbols import HINGE_RADIUS
from drafting.model.errors import JobError
from drafting.model.messages import Message
from drafting.paper.dimensions import Dimensions
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import LARGE, NORMAL, Symbol, Words
from drafting.paper.marks import broken_line, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Shape, bounds
from drafting.paper.sketch import PointName, Sketch
from kulman.topics.gears.mesh_dimensions import DimensionedMesh
from kulman.topics.gears.work import MESH_SCALE, GearWork, SolvedPair
from sheets.figures import finish, size_under
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales
from sheets.style import Style

_LEAST_TOOTH = 50.0  # mm high
_LEAST_SIDE = 490.0  # mm, of the square that is half an A1
_LOWEST, _HIGHEST = 20.0, 140.0  # in a lower tooth the lines would run together
_PITCHES_ACROSS = 3.6  # the figure is never narrower
_WEIGHT = 2.0
_TO_A_CENTRE = 30.0  # mm of axis past the rest of the figure, to a centre drawn out of place
_SPARES = 70.0, 140.0, 210.0  # mm that may be added to those
_IN_PLACE_MERIT = 0.4
_MARGIN = 3.0
_ARROW_RADIUS = 14.0


def mesh_panel(design: SolvedPair, style: Style, room: Room) -> Panel[GearWork]:
    height = design.tooth_height
    finest = _PITCHES_ACROSS * math.pi * design.pair.module / room.box.width
    options: list[Option[GearWork]] = []
    for scale in room.offered(MESH_SCALE, round_scales(height, _LOWEST, _HIGHEST)):
        if height / scale < _LOWEST - 1e-6:
            cause = Message(
                "at this scale a tooth is {height:.2g} mm high, and it needs {lowest:g}",
                height=height / scale,
                lowest=_LOWEST,
            )
            raise JobError(f"drawing.{MESH_SCALE}", cause)
        if scale >= finest:
            for option in _Figure(design.plan(scale), style).options():
                option.shortfall = room.shortfall(height / scale, _LEAST_TOOTH)
                option.shortfall += room.shortfall(math.prod(option.least) ** 0.5, _LEAST_SIDE) * (
                    not style.compact
                )
                options.append(option)
    return room.panel("mesh", options, [MESH_SCALE])


def _given(plan: MeshPlan, style: Style) -> Words:
    """m = 6 мм;  z₁ = 13;  z₂ = 28;  x₁ = 0,553;  x₂ = 0,447"""
    language, (pair, shifts, _) = style.language, plan.setting
    words: list[str | Symbol] = [f"m = {language.exact(1000 * pair.module)} {language.unit('mm')}"]
    for letter, values in ("z", pair.teeth), ("x", shifts):
        for number, value in zip("12", values, strict=True):
            words += [";  ", Symbol(letter, number), f" = {language.trimmed(value, 0.001)}"]
    return words


class _Figure:
    """A centre for which there is no room is drawn nearer, beyond a break in the axis."""

    def __init__(self, plan: MeshPlan, style: Style) -> None:
        self.plan, self.style = plan, style
        self.body = DimensionedMesh(plan, style).sketch
        self.box = bounds(self.body.shapes)
        self.heading = style.heading(
            style.language.say("gears.mesh"),
            style.coefficient("l", plan.board.scale, "m"),
            _given(plan, style),
        )
        arcs = [Symbol(letter, number) for number in "12" for letter in "ab"]
        legend: list[Words] = [
            [*arcs[:2], ", ", *arcs[2:], style.language.say("gears.arcs")],
            style.language.say("gears.active_flanks"),
            style.language.say("gears.sizes"),
        ]
        self.legend = style.paragraph(legend, NORMAL, "left")
        self.true = [abs(mounted.centre) for mounted in plan.mounted]
        edges = -self.box.bottom, self.box.top
        self.nearest = [
            min(true, e + _TO_A_CENTRE) for true, e in zip(self.true, edges, strict=True)
        ]

    def options(self) -> Iterator[Option[GearWork]]:
        """With the centres ever nearer to their true places."""
        scale, most = self.plan.board.scale, self._size(self.true)
        lacking = sum(self.true) - sum(self.nearest)
        spares = {0, lacking, min(t - n for t, n in zip(self.true, self.nearest, strict=True))}
        for spare in sorted(spares | {s for s in _SPARES if s < lacking}):
            reaches = self._reaches(spare)
            in_place = sum(map(math.isclose, reaches, self.true))
            merit = -_WEIGHT * math.log(scale) + _IN_PLACE_MERIT * in_place
            yield Option(self._size(reaches), most, merit, self._draw, {MESH_SCALE: scale})

    def _reaches(self, spare: float) -> list[float]:
        """From P to each centre. Room to spare goes to a centre that it can put in its place."""
        (first, low), (second, high) = sorted(
            enumerate(t - n for t, n in zip(self.true, self.nearest, strict=True)),
            key=lambda lack: lack[1],
        )
        taken = low if spare >= low - 1e-6 else spare / 2
        more = {first: taken, second: min(high, max(0, spare - taken))}
        return [nearest + more[index] for index, nearest in enumerate(self.nearest)]

    def _size(self, reaches: list[float]) -> Size:
        box = bounds(self._axis(reaches).shapes)
        return size_under(self.heading, box.union([box, self.box]).grown(_MARGIN))

    def _draw(self, work: GearWork, room: Size) -> list[Shape]:
        reaches = self._reaches(max(0, room.height - self._size(self.nearest).height))
        sketch = self._axis(reaches)
        sketch.include(self.body)
        return finish(self.heading, sketch, _MARGIN, self.style)

    def _axis(self, reaches: list[float]) -> Sketch:
        sketch, plan = Sketch(), self.plan
        centres = [unit(m.centre) * reach for m, reach in zip(plan.mounted, reaches, strict=True)]
        for index, centre in enumerate(centres):
            self._centre(sketch, index, centre)
        distance = 1000 * plan.setting.centre_distance
        words: Words = Symbol("a", "w"), f" = {self.style.language.number(distance, 0.01)}"
        draw = Dimensions(self.style.lettering, distance / sum(reaches))
        sketch.draw(*draw.linear(centres[0], centres[1], self.box.left - 10, words))
        corner = complex(self.box.left, min(centres[0].imag, self.box.bottom) - 3)
        sketch.draw(*self.legend.centred(corner + self.legend.width / 2))
        return sketch

    def _centre(self, sketch: Sketch, index: int, centre: Point) -> None:
        mounted, out, number = self.plan.mounted[index], unit(centre), str(index + 1)
        in_place = abs(centre - mounted.centre) < 1e-6
        if in_place:
            sketch.draw(Line(0, centre + 5 * out, Pen.AXIS))
        else:
            sketch.draw(*broken_line(0, centre, Pen.AXIS))
        if self.plan.shows_n(index):
            radius = mounted.centre - mounted.n
            end = mounted.centre if in_place else mounted.n + 20 * unit(radius)
            sketch.draw(Line(mounted.n, end, Pen.CONSTRUCTION))
        sketch.draw(Circle(centre, HINGE_RADIUS, Pen.THICK))
        sketch.label(PointName(Symbol("O", number), centre, HINGE_RADIUS, LARGE, side=1))
        # At the pitch point both wheels move to the right.
        radius = _ARROW_RADIUS if in_place else _ARROW_RADIUS + 10
        towards, sweep = cmath.phase(-out), 1.3 if index else -1.3
        sketch.draw(*turning_arrow(centre, radius, towards - sweep / 2, sweep))
        tip = centre + cmath.rect(radius, towards + sweep / 2)
        sketch.label(PointName(Symbol("ω", number), tip, 1, LARGE, side=1))
