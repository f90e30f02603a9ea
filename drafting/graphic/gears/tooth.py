"""A wheel's teeth as the rack leaves them, in paper mm about the wheel's centre.

The first tooth stands on the y axis, and the flank that is built is its right-hand one.
"""

import cmath
import math
from functools import cached_property

import numpy as np

from drafting.model.gears.pair import Rack
from drafting.paper.geometry import Point

_SAG = 0.002  # mm by which a chord of a drawn curve may stray from it
_FILLET_CHORDS = 48


class Cutter:
    """The rack that cuts one wheel, with a space on the y axis and its rolling line on x."""

    def __init__(self, rack: Rack, module: float, shift: float) -> None:
        self.angle, self.pitch = rack.angle, math.pi * module
        self.datum = shift * module
        self.tip = self.datum - rack.dedendum * module
        self.root = self.datum + rack.dedendum * module
        self.rounding = rack.rounding * module
        level = self.tip + self.rounding
        self.corner = self.flank(level) + self.rounding / math.cos(self.angle)  # its centre

    def flank(self, level: float) -> Point:
        """On the datum line a space is half a pitch wide."""
        return complex(self.pitch / 4 + (self.datum - level) * math.tan(self.angle), level)

    def rounded(self, slope: float) -> Point:
        """The point of the tip's rounding whose normal has the given slope."""
        return self.corner - cmath.rect(self.rounding, slope)

    def outline(self, spaces: range) -> list[Point]:
        side = [self.rounded(slope) for slope in np.linspace(self.angle, math.pi / 2, 9)]
        side.insert(0, self.flank(self.root))
        return [p + i * self.pitch for i in spaces for p in [*mirrored(side), *side]]


class Wheel:
    def __init__(self, cutter: Cutter, teeth: int, tip_radius: float) -> None:
        self.cutter, self.teeth = cutter, teeth
        self.radius = teeth * cutter.pitch / math.tau
        self.base_radius = self.radius * math.cos(cutter.angle)
        self.root_radius = self.radius + cutter.tip
        self.tip_radius = tip_radius
        self.step = cmath.rect(1, -math.tau / teeth)  # to the next tooth clockwise
        # The rack's space is rolled onto the reference circle, and the involute is put through it.
        self.reference_point = self.rolled(cutter.flank(0), cutter.flank(0).real)
        self._turn = self.reference_point / self._unwound(self.tangent_to(self.radius))

    def rolled(self, point: Point, travel: float) -> Point:
        """Where a point of the cutter is once that has rolled `travel` mm to the right."""
        return (point - travel + 1j * self.radius) * cmath.rect(1, -travel / self.radius)

    def tangent_to(self, radius: float) -> float:
        """The length of a tangent from the base circle out to another circle."""
        return math.sqrt(max(0, radius**2 - self.base_radius**2))

    def involute(self, length: float) -> Point:
        """The end of a line of which `length` mm have been rolled off the base circle."""
        return self._turn * self._unwound(length)

    def touch(self, length: float) -> Point:
        """Where that line touches the base circle."""
        return self._turn * 1j * cmath.rect(self.base_radius, length / self.base_radius)

    def stretch(self, start: float, end: float) -> list[Point]:
        """The involute between two lengths of the line."""
        # A chord over the roll δ strays ρδ²/8, so equal steps of ρ^1.5 stray alike.
        low, high = start**1.5, end**1.5
        count = 2 + int(abs(high - low) / (1.5 * self.base_radius * math.sqrt(8 * _SAG)))
        return [self.involute(x ** (2 / 3)) for x in np.linspace(low, high, count + 1).tolist()]

    @cached_property
    def fillet(self) -> list[Point]:
        """The envelope of the cutter's rounding, from the root circle up to the involute."""
        # Even steps of the logarithm crowd the points where the cutter sweeps fastest.
        slopes = np.geomspace(math.pi / 2, self._last_slope(), _FILLET_CHORDS + 1)
        return [self._cut(slope) for slope in slopes.tolist()]

    @property
    def involute_span(self) -> tuple[float, float]:
        return self.tangent_to(abs(self.fillet[-1])), self.tangent_to(self.tip_radius)

    @cached_property
    def flank(self) -> list[Point]:
        return self.fillet[:-1] + self.stretch(*self.involute_span)

    def outline(self, teeth: range) -> list[Point]:
        """Clockwise, from the middle of one space to that of another."""
        space = 1j * cmath.rect(self.root_radius, -math.pi / self.teeth)
        side = _arc(1j * self.tip_radius, self.flank[-1])[:-1] + self.flank[::-1]
        if abs(space - side[-1]) > _SAG:
            side += _arc(side[-1], space)[1:]
        tooth = mirrored(side)[:-1] + side
        points = [p * self.step**i for i in teeth for p in tooth[:-1]]
        return [*points, tooth[-1] * self.step ** teeth[-1]]

    def _unwound(self, length: float) -> Point:
        return complex(length, self.base_radius) * cmath.rect(1, length / self.base_radius)

    def _cut(self, slope: float) -> Point:
        """The rounding cuts at the point whose normal passes through the point of rolling."""
        corner = self.cutter.corner
        return self.rolled(self.cutter.rounded(slope), corner.real - corner.imag / math.tan(slope))

    def _last_slope(self) -> float:
        """The fillet runs into the involute smoothly or, on an undercut tooth, across it."""
        outside, inside = self.cutter.angle, math.pi / 2
        if -self.cutter.rounded(outside).imag <= self.radius * math.sin(outside) ** 2:
            return outside
        for _ in range(50):
            point = self._cut(slope := (outside + inside) / 2)
            length = self.tangent_to(abs(point))
            if length and cmath.phase(point / self.involute(length)) < 0:
                outside = slope
            else:
                inside = slope
        return outside


def mirrored(points: list[Point]) -> list[Point]:
    """In the y axis, and in reverse order."""
    return [-point.conjugate() for point in reversed(points)]


def _arc(start: Point, end: Point) -> list[Point]:
    sweep = cmath.phase(end / start)
    count = 1 + int(abs(sweep) * math.sqrt(abs(start) / (8 * _SAG)))
    return [start * cmath.rect(1, sweep * i / count) for i in range(count + 1)]
