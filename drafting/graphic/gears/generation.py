"""The cutting of a wheel: the rack is rolled round it, and its positions envelop the teeth."""

import cmath
import math
from itertools import starmap

import numpy as np
import shapely

from drafting.graphic.gears.tooth import Wheel
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Line, Polyline
from drafting.paper.sketch import Sketch

_STEPS_IN_A_PITCH = 5
_LEAST_ROLL = 0.05  # radians from one position to the next, or they would merge into a blot
_OVERHANG = 10.0  # mm of the rack's lines past its ends


def draw_generation(wheel: Wheel) -> Sketch:
    """The wheel's centre is the origin, and the rack is thick where it stands level."""
    sketch, cutter = Sketch(), wheel.cutter
    half = 1.5 * math.tau / wheel.teeth
    sector = [cmath.rect(wheel.tip_radius, math.pi / 2 + a) for a in np.linspace(-half, half, 60)]
    blank = shapely.Polygon([(point.real, point.imag) for point in (0j, *sector)])
    rack = cutter.outline(range(-2, 3))
    # Beyond this travel the rack has left the three teeth that are drawn.
    depth = math.sqrt(wheel.tip_radius**2 - wheel.root_radius**2)
    stride = max(cutter.pitch / _STEPS_IN_A_PITCH, _LEAST_ROLL * wheel.radius)
    steps = int((1.5 * cutter.pitch + depth) / stride)
    for step in range(-steps, steps + 1):
        travel = step * stride
        rolled = (wheel.rolled(point, travel) for point in rack)
        cut = shapely.LineString([(point.real, point.imag) for point in rolled]) & blank
        for piece in shapely.get_parts(cut):
            if piece.length:
                sketch.draw(Polyline(tuple(starmap(complex, piece.coords)), Pen.CONSTRUCTION))
    sketch.draw(Polyline(tuple(wheel.outline(range(-1, 2))), Pen.THICK))
    level = 1j * wheel.radius
    sketch.draw(Polyline(tuple(p + level for p in cutter.outline(range(-1, 2))), Pen.THICK))
    for radius, pen in (wheel.radius, Pen.AXIS), (wheel.tip_radius, Pen.THIN):
        sketch.draw(Arc(0, radius, math.pi / 2 - half, 2 * half, pen))
    reach = 1.5 * cutter.pitch + _OVERHANG
    sketch.draw(Line(level - reach, level + reach, Pen.THIN))
    if cutter.datum:
        datum = level + 1j * cutter.datum
        sketch.draw(Line(datum - reach, datum + reach, Pen.AXIS))
    return sketch
