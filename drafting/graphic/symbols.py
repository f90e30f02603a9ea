"""The signs of GOST 2.770 for kinematic schemes, each about its own origin."""

import cmath

from drafting.paper.geometry import Point, unit
from drafting.paper.marks import ground
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Line, Polyline, Shape, Solid, place

HINGE_RADIUS = 1.5
THIN_HINGE_RADIUS = 0.8
BLOCK = 6 + 3.5j  # half its length and half its height
_CORNER = 3.5


def support() -> list[Shape]:
    """A fixed hinge's stand, below the origin."""
    feet = -4 - 7j, 4 - 7j
    legs = (Line(HINGE_RADIUS * unit(foot), foot, Pen.THICK) for foot in feet)
    return [*legs, *ground(-7 - 7j, 7 - 7j)]


def block(pen: Pen) -> list[Shape]:
    corners = BLOCK, -BLOCK.conjugate(), -BLOCK, BLOCK.conjugate()
    if pen.is_thick:
        return [Polyline(corners, pen, closed=True)]
    return [Line(corners[i - 1], corners[i], pen) for i in range(4)]  # these can break for a label


def fixed_guide() -> list[Shape]:
    """The hatched walls on either side of a block."""
    y = BLOCK.imag + 0.9
    wall = ground(complex(-10, -y), complex(10, -y))
    return wall + place(wall, 0, -1)


def rigid_corner(at: Point, first: Point, second: Point) -> Shape:
    """The filled corner between two directions."""
    return Solid((at, at + _CORNER * unit(first), at + _CORNER * unit(second)), Pen.THICK)


def rigid_bow(at: Point, first: Point, second: Point) -> Shape:
    """The bow round a hinge which shows that the two directions are one link."""
    sweep = cmath.phase(second / first)
    start = cmath.phase(first if sweep > 0 else second)
    return Arc(at, 2.2 * HINGE_RADIUS, start, abs(sweep), Pen.THICK)
