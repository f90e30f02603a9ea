"""The dimensions of the mesh, in true millimetres."""

import cmath
from collections.abc import Iterator

from drafting.graphic.gears.mesh import MeshPlan
from drafting.graphic.gears.mesh_picture import circles, draw_mesh, teeth_sweep
from drafting.model.gears.quantities import GearKind
from drafting.model.quantity import Quantity
from drafting.notation.gears import symbol_of
from drafting.paper.dimensions import Dimensions
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Shape
from drafting.paper.sketch import Sketch
from sheets.check_table import step_of
from sheets.labels.clearing import Clearing
from sheets.style import Style

_TEXT = 42.0  # mm that a diameter's head and text take along its line
_ANGLE_TEXT = 30.0  # mm of arc
_APART = 8.0  # mm between dimension lines
_FLAT_RIM = 30  # teeth; on a larger wheel the diameters must clear the mate's last tooth
_SMALLEST_HUB = 85.0  # mm; inside a smaller circle the diameters have no room to fan out


class DimensionedMesh:
    def __init__(self, plan: MeshPlan, style: Style) -> None:
        self._plan, self._language = plan, style.language
        self._draw = Dimensions(style.lettering, 1000 * plan.board.scale)
        fans = [self._fan(index) for index in (0, 1)]
        self.sketch: Sketch = draw_mesh(plan, [max(fan.values()) for fan in fans])
        clearing = Clearing(self.sketch)
        for index, fan in enumerate(fans):
            for name, angle in fan.items():
                clearing.put(self._diameter(index, name, angle))
        self._working_angle(clearing)
        for index in (0, 1):
            for kind in GearKind.TIP_CHORD, GearKind.CHORD:
                if (quantity := Quantity(kind, of=str(index + 1))) in plan.readings:
                    clearing.put(self._thickness(quantity, index))
        for kind, side in (GearKind.ACTIVE_LENGTH, 1), (GearKind.BASE_PITCH, -1):
            clearing.put(self._along_the_line(Quantity(kind), side))

    def _reading(self, quantity: Quantity) -> Words:
        reading = self._plan.readings[quantity]
        step = max(0.01, 1000 * step_of(reading, self._plan.board.ruler))
        return symbol_of(quantity), f" = {self._language.number(1000 * reading.value, step)}"

    def _fan(self, index: int) -> dict[str, float]:
        """The angle of each circle's dimension line, clockwise from the line of centres."""
        plan = self._plan
        radii = circles(plan, index)
        if abs(radii["w"] - radii[""]) < 1e-6:
            del radii["w"]
        hub = min(radii.values())
        step = _APART / (hub - _TEXT if hub >= _SMALLEST_HUB else hub)
        start = teeth_sweep(plan, index)[1]
        if plan.mounted[index].wheel.teeth > _FLAT_RIM:
            start += 0.25 * plan.pitch / radii[""]
        return {name: start + place * step for place, name in enumerate(radii, 1)}

    def _diameter(self, index: int, name: str, angle: float) -> Iterator[list[Shape]]:
        """The text stands under the root, or over the tips of a small wheel."""
        centre, radii = self._plan.mounted[index].centre, circles(self._plan, index)
        radius, hub = radii[name], min(radii.values())
        tip = centre - unit(centre) * cmath.rect(radius, -angle)
        value = self._language.number(2 * radius * self._draw.factor, 0.01)
        words: Words = Symbol("d", f"{name}{index + 1}"), f" = {value}"
        for more in range(0, 30, 5):
            if hub < _SMALLEST_HUB:
                clear = radius - radii["a"] - 0.1 - more
            else:
                clear = max(0, radius - (radii["f"] if radii["f"] - hub > _TEXT else hub)) + more
            yield self._draw.diameter(centre, tip, words, length=12, clear=clear)

    def _thickness(self, quantity: Quantity, index: int) -> Iterator[list[Shape]]:
        """Over the tip, or under the root."""
        start, end = self._plan.segments[quantity]
        wheel, up = self._plan.mounted[index].wheel, 1j * unit(end - start)
        least = 10.0
        if quantity.kind is GearKind.CHORD:
            up, least = -up, wheel.radius - wheel.root_radius + 9
        for more in range(0, 60, 4):
            for share in (0.49, 0.51):
                words = self._reading(quantity)
                yield self._draw.linear(start, end, up * (least + more), words, share=share)

    def _along_the_line(self, quantity: Quantity, side: int) -> Iterator[list[Shape]]:
        plan = self._plan
        start, end = plan.segments[quantity]
        for sense in side, -side:
            for step in range(3, 12):
                offset = sense * 1j * plan.along * plan.pitch * step / 8
                yield self._draw.linear(start, end, offset, self._reading(quantity))

    def _working_angle(self, clearing: Clearing) -> None:
        """Between the line of action and the pitch circles' common tangent."""
        plan, degrees = self._plan, self._plan.working_angle * 360 / cmath.tau
        words: Words = Symbol("α", "w"), f" = {self._language.number(degrees, 0.01)}°"

        def place(side: Point, radius: float) -> list[Shape]:
            ends = side * (radius + 2), side * (radius + 2) * plan.along
            rays = [Line(0, ends[0], Pen.CONSTRUCTION)]
            if radius > plan.pitch * 1.7:
                rays.append(Line(side * plan.along * plan.pitch * 1.7, ends[1], Pen.CONSTRUCTION))
            return [*self._draw.angular(0, *ends, radius, words), *rays]

        least = max(1.5 * plan.pitch, _ANGLE_TEXT / plan.working_angle)
        radii = [least + plan.pitch * step / 10 for step in range(12)]
        clearing.put(place(side, radius) for radius in radii for side in (1, -1))
