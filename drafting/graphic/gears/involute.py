"""The involute, constructed by rolling a line off the base circle."""

import cmath

from drafting.graphic.gears.tooth import Wheel
from drafting.paper.geometry import unit
from drafting.paper.lettering import Symbol
from drafting.paper.marks import dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Line, Polyline
from drafting.paper.sketch import Callout, Placement, PointName, Sketch

_PARTS = 6
_RADII = 12.0  # mm of each radius that is drawn
_RUN_ON = 10.0


def draw_involute(wheel: Wheel) -> Sketch:
    """Equal parts of the line are stepped off on the circle, and laid back along the tangents.

    The line lies level, and touches the circle at the origin.
    """
    whole, radius = wheel.involute_span[1], wheel.base_radius
    turn = 1j / unit(wheel.touch(whole))

    def put(point: complex) -> complex:
        return point * turn - 1j * radius

    sketch, past = Sketch(), _RUN_ON / radius
    start = cmath.phase(wheel.touch(0) * turn)
    sketch.draw(Arc(-1j * radius, radius, start - past, whole / radius + 2 * past, Pen.THIN))
    sketch.draw(Polyline(tuple(map(put, wheel.stretch(0, whole))), Pen.THICK))
    for part in range(_PARTS + 1):
        length = whole * part / _PARTS
        touch, end = put(wheel.touch(length)), put(wheel.involute(length))
        inward = -unit(touch + 1j * radius)
        foot, mark = touch + _RADII * inward, complex(whole - length)
        sketch.draw(Line(touch, foot, Pen.CONSTRUCTION), Line(touch, end, Pen.THIN))
        sketch.draw(dot(touch), dot(end), Line(mark - 1j, mark + 1j, Pen.THIN))
        sketch.label(PointName(Symbol(f"{part}′"), foot, side=inward))
        sketch.label(PointName(Symbol(str(part)), mark, 1, side=1j))
    end = put(wheel.touch(-_RUN_ON / 2))
    sketch.label(Callout([Symbol("d", "b1")], end, end, Placement.LEADER))
    return sketch
