"""The flywheel's sketch: an axial section with its dimensions, and a view from the shaft's end."""

import cmath
import math
from functools import partial

from drafting.model.errors import JobError
from drafting.model.flywheel import SPOKES, Flywheel
from drafting.model.messages import Message
from drafting.paper.dimensions import Dimensions
from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import NORMAL
from drafting.paper.marks import hatch
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Polyline, Shape, bounds, place
from kulman.topics.flywheel.work import FlywheelWork
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales
from sheets.style import Style

KEY = "mu_l_flywheel"
_DIAMETERS, _LEAST_DIAMETER = (35, 200), 80.0  # mm on paper
_FIRST, _NEXT = 11.0, 9.0  # mm from the outline to a dimension line, and on to the next
_AXIS_PAST = 4.0
_WIDEST_GAP = 20.0


def wheel_panel(wheel: Flywheel, style: Style, room: Room) -> Panel[FlywheelWork]:
    def draw(scale: float, least: float, work: FlywheelWork, space: Size) -> list[Shape]:
        gap = min(max(space.width - least, 0), _WIDEST_GAP)
        return _Wheel(work.flywheel or wheel, scale, style).shapes(gap)

    def option(scale: float) -> Option[FlywheelWork]:
        box = bounds(_Wheel(wheel, scale, style).shapes(0))
        sizes = Size(box.width, box.height), Size(box.width + _WIDEST_GAP, box.height)
        merit = 0.35 * math.log(wheel.diameter / scale)
        shortfall = room.shortfall(wheel.diameter / 1000 / scale, _LEAST_DIAMETER)
        return Option(*sizes, merit, partial(draw, scale, box.width), {KEY: scale}, shortfall)

    scales = room.offered(KEY, round_scales(wheel.diameter / 1000, *_DIAMETERS))
    drawable = (scale for scale in scales if 5 < wheel.diameter / 1000 / scale < room.box.width)
    if options := room.fitting(map(option, drawable)):
        return Panel("flywheel", options)
    key = KEY if KEY in room.fixed else "size"
    raise JobError(f"drawing.{key}", Message("the flywheel does not suit the sheet"))


class _Wheel:
    """The shaft's axis is the abscissa. Radii and half-widths are in mm of paper."""

    def __init__(self, wheel: Flywheel, scale: float, style: Style) -> None:
        self.wheel = wheel
        self.scale = scale
        self.style = style
        self.dimensions = Dimensions(style.lettering, 1000 * scale)
        half = 1 / (2000 * scale)
        self.outer, self.inner = wheel.diameter * half, wheel.inner_diameter * half
        self.hub, self.bore = wheel.hub_diameter * half, wheel.bore * half
        self.rim_face, self.hub_face = wheel.width * half, wheel.hub_length * half
        self.spoke_face, self.spoke_side = wheel.spoke_thickness * half, wheel.spoke_width * half
        self.spoked = wheel.shape == "rim"

    def shapes(self, gap: float) -> list[Shape]:
        section = [*self._section(), *self._dimensions()]
        view = self._view()
        shapes = section + place(view, bounds(section).right + 6 + gap - bounds(view).left)
        box, say = bounds(shapes), self.style.language.say
        material = say(f"flywheel.{self.wheel.material.name}")
        note = [*self.style.coefficient("l", self.scale, "m"), f";  {material}"]
        language = self.style.language
        inertia = f"J = {language.exact(self.wheel.inertia, 4)} {language.unit('kg_m2')}"
        heading = self.style.heading(say("flywheel.title"), note, inertia)
        if self.spoked:
            sides = self.wheel.spoke_width, self.wheel.spoke_thickness
            spokes = say("flywheel.spokes", section="×".join(map(self.style.language.exact, sides)))
            remark = self.style.paragraph([spokes], NORMAL)
            shapes += remark.centred(
                complex(box.right - max(self.outer, remark.width / 2), -self.outer - 7)
            )
        return shapes + heading.centred(
            complex(box.centre.real, box.top + UNDER_HEADING + heading.height)
        )

    def _section(self) -> list[Shape]:
        """The plane passes along two spokes, which are left unhatched."""
        rim = Box(-self.rim_face, self.inner, self.rim_face, self.outer).corners
        hub = Box(-self.hub_face, self.bore, self.hub_face, self.hub).corners
        cuts = [rim, hub] if self.spoked else [(*hub[:3], rim[1], *rim[2:], rim[0], hub[3])]
        shapes: list[Shape] = []
        for sign in (1, -1):
            for corners in cuts:
                outline = tuple(sign * corner for corner in corners)
                shapes += [Polyline(outline, Pen.THICK, closed=True), *hatch(outline, 2.0)]
            # What is seen behind the plane: the bore's edges, and the rim's and the spokes'.
            edges = [(self.hub_face, -self.bore, self.bore)]
            if self.spoked:
                edges += [
                    (x * side, self.hub, self.inner)
                    for x in (self.rim_face, self.spoke_face)
                    for side in (1, -1)
                ]
            shapes += [
                Line(sign * complex(x, low), sign * complex(x, high), Pen.THICK)
                for x, low, high in edges
            ]
        reach = self.hub_face + _AXIS_PAST
        return [*shapes, Line(-reach, reach, Pen.AXIS)]

    def _dimensions(self) -> list[Shape]:
        wheel, face = self.wheel, self.hub_face
        diameters = [
            (wheel.bore, complex(-face, self.bore), -face - _FIRST),
            (wheel.hub_diameter, complex(face, self.hub), face + _FIRST),
        ]
        if self.spoked:
            diameters.append(
                (wheel.inner_diameter, complex(self.rim_face, self.inner), face + _FIRST + _NEXT)
            )
        diameters.append(
            (wheel.diameter, complex(self.rim_face, self.outer), diameters[-1][2] + _NEXT)
        )
        shapes = []
        for value, corner, x in diameters:
            shapes += self._linear(corner.conjugate(), corner, x - corner.real, value, "⌀")
        top, foot = complex(self.rim_face, self.outer), complex(face, -self.hub)
        shapes += self._linear(-top.conjugate(), top, _FIRST * 1j, wheel.width)
        drop = (self.hub - self.outer - _FIRST) * 1j
        shapes += self._linear(-foot.conjugate(), foot, drop, wheel.hub_length)
        return shapes

    def _view(self) -> list[Shape]:
        reach = self.outer + _AXIS_PAST
        shapes: list[Shape] = [
            Circle(0, radius, Pen.THICK) for radius in (self.outer, self.hub, self.bore)
        ]
        shapes += [Line(-reach * way, reach * way, Pen.AXIS) for way in (1, 1j)]
        if not self.spoked:
            return shapes
        side = self.spoke_side
        root, tip = (math.sqrt(radius**2 - side**2) for radius in (self.hub, self.inner))
        spoke = [Line(complex(root, y), complex(tip, y), Pen.THICK) for y in (side, -side)]
        for index in range(SPOKES):
            shapes += place(spoke, 0, 1j * cmath.rect(1, math.tau * index / SPOKES))
        return [*shapes, Circle(0, self.inner, Pen.THICK)]

    def _linear(
        self, start: Point, end: Point, offset: Point, mm: float, sign: str = ""
    ) -> list[Shape]:
        return self.dimensions.linear(start, end, offset, sign + self.style.language.exact(mm))
