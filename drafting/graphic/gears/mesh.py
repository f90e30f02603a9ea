"""Two wheels in contact, and what the ruler finds on them.

The pitch point P is the origin. Wheel 1 is below it and drives clockwise.
"""

import cmath
import math
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from drafting.graphic.board import Board
from drafting.graphic.gears.tooth import Cutter, Wheel
from drafting.graphic.record import Formula, Reading, Tag, quotient
from drafting.model.gears.pair import Pair
from drafting.model.gears.quantities import GearKind
from drafting.model.quantity import Quantity
from drafting.paper.geometry import Point, cross, dot, unit
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line

TEETH_DRAWN = range(-1, 2)
_FARTHEST_N = 2.7  # pitches from P; a tangent point further away is off the sheet


class Setting(NamedTuple):
    """All that the board is told of a pair: the job, the shifts and the centre distance."""

    pair: Pair
    shifts: tuple[float, float]
    centre_distance: float

    def wheels(self, scale: float) -> list[Wheel]:
        pair, module = self.pair, self.pair.module / scale
        cutters = [Cutter(pair.rack, module, shift) for shift in self.shifts]
        roots = [z * module / 2 + cutter.tip for z, cutter in zip(pair.teeth, cutters, strict=True)]
        # Each tip stops the standard clearance short of the other wheel's root.
        reach = self.centre_distance / scale - pair.rack.clearance * module
        tips = [reach - root for root in reversed(roots)]
        return list(map(Wheel, cutters, pair.teeth, tips))


class Mounted(NamedTuple):
    """A wheel on its `centre`. Its line of action leaves the base circle at `n` along `onward`."""

    wheel: Wheel
    centre: Point
    n: Point
    onward: Point

    def on_line(self, length: float) -> Point:
        return self.n + length * self.onward

    def put(self, points: Iterable[Point], length: float, tooth: int = 0) -> list[Point]:
        """With the wheel so turned that its first flank crosses the line `length` mm from N."""
        turn = unit((self.on_line(length) - self.centre) / self.wheel.involute(length))
        return [self.centre + point * turn * self.wheel.step**tooth for point in points]


class MeshPlan:
    """The drawn mesh of a pair, with its readings.

    `spans` are each flank's active lengths of the line from N, and `touching` those at K.
    """

    def __init__(self, setting: Setting, scale: float, ruler: float) -> None:
        self.setting = setting
        self.board = Board(scale, ruler)
        self.readings: dict[Quantity, Reading] = {}
        self.segments: dict[Quantity, tuple[Point, Point]] = {}
        first, second = setting.wheels(scale)
        self.pitch = first.cutter.pitch

        # The line of action is the base circles' inner tangent, and cuts the line of centres at P.
        distance, bases = setting.centre_distance / scale, first.base_radius + second.base_radius
        self.along = unit(complex(bases, math.sqrt(distance**2 - bases**2)))
        self.mounted = [
            Mounted(wheel, centre, centre + 1j * onward * wheel.base_radius, onward)
            for wheel, sense in ((first, 1), (second, -1))
            for onward in [sense * self.along]
            for centre in [-1j * sense * distance * wheel.base_radius / bases]
        ]
        # Contact ends at a tip circle, or sooner where the other wheel's involute gives out.
        self.length = abs(self.mounted[1].n - self.mounted[0].n)
        lows = [
            max(own.involute_span[0], self.length - other.involute_span[1])
            for own, other in ((first, second), (second, first))
        ]
        self.spans = [(lows[0], self.length - lows[1]), (lows[1], self.length - lows[0])]
        self.ends = [m.on_line(low) for m, low in zip(self.mounted, lows, strict=True)]
        low, high = self.spans[0]
        contact = at_p if low <= (at_p := abs(self.mounted[0].n)) <= high else (low + high) / 2
        self.touching = [contact, self.length - contact]
        self.contact = self.mounted[0].on_line(contact)

        self._read_contact()
        for index in (0, 1):
            self._read_wheel(index)
        self.root_sliding = [self._sliding(index) for index in (0, 1)]

    def outline(self, index: int) -> list[Point]:
        mounted = self.mounted[index]
        return mounted.put(mounted.wheel.outline(TEETH_DRAWN), self.touching[index])

    def shows_n(self, index: int) -> bool:
        return abs(self.mounted[index].n) <= _FARTHEST_N * self.pitch

    def tangent(self, index: int) -> Reading:
        """NP. Where N is off the sheet, it is the figure that the line was laid out by."""
        quantity = _of(GearKind.TANGENT, index)
        told = Reading(Tag(quantity, ""), abs(self.mounted[index].n) * self.board.scale)
        return self.readings.get(quantity, told)

    def path(self, index: int) -> float:
        """PB as it was read, positive from P towards the wheel's own N."""
        reading = self.readings[_of(GearKind.PATH, index)]
        return -dot(reading.vector, self.mounted[index].onward)

    def sliding_at(self, index: int, path: float) -> float:
        """λ = 1 − (ρ′/z′)/(ρ/z), at `path` metres from P towards the wheel's own N."""
        own, other = (self.mounted[i].wheel.teeth for i in (index, 1 - index))
        return 1 - (self.tangent(1 - index).value + path) * own / other / self.rho(index, path)

    def rho(self, index: int, path: float) -> float:
        """From N. A point that reads as N itself is taken half a step from it."""
        least = max(self.board.ruler / 2, 1e-9) * self.board.scale
        return max(self.tangent(index).value - path, least)

    def _read(
        self, quantity: Quantity, start: Point, end: Point, pen: Pen = Pen.CONSTRUCTION
    ) -> Reading:
        tag = Tag(quantity, "")
        self.board.sketch.draw(Line(start, end, pen, tag))
        self.segments[quantity] = start, end
        self.readings[quantity] = self.board.measure(tag, start, end)
        return self.readings[quantity]

    def _read_contact(self) -> None:
        active = self._read(Quantity(GearKind.ACTIVE_LENGTH), self.ends[0], self.ends[1], Pen.THICK)
        # The base pitch lies on the line between like flanks; a flank may need running on to it.
        step = self.pitch * math.cos(self.setting.pair.rack.angle)
        _, index, tooth = min(
            (max(0, length - span[1]), index, tooth)
            for index, mounted in enumerate(self.mounted)
            for span in [mounted.wheel.involute_span]
            for tooth in (-1, 1)
            if (length := self.touching[index] + tooth * step) > span[0] + 1e-3
        )
        mounted, length = self.mounted[index], self.touching[index]
        low, tip = mounted.wheel.involute_span
        high = max(tip, length + tooth * step + 3)
        self.run_on = mounted.put(mounted.wheel.stretch(tip, high), length, tooth) * (high > tip)
        flank = mounted.put(mounted.wheel.stretch(low, high), length, tooth)
        ends = self.contact, self._crossing(flank)
        pitch = self.board.measure_divisor(
            self._read(Quantity(GearKind.BASE_PITCH), *ends).tag, *ends
        )
        ratio = Quantity(GearKind.CONTACT_RATIO)
        self.readings[ratio] = quotient(Tag(ratio, ""), active, pitch, 1)

    def _crossing(self, curve: list[Point]) -> Point:
        """Where a drawn flank cuts the line of action."""
        for a, b in pairwise(curve):
            if (before := cross(self.along, a)) * (after := cross(self.along, b)) <= 0:
                return a + (b - a) * before / (before - after)
        raise ValueError("the flank does not reach the line of action")

    def _read_wheel(self, index: int) -> None:
        mounted = self.mounted[index]
        if self.shows_n(index):
            self._read(_of(GearKind.TANGENT, index), mounted.n, 0)
        self._read(_of(GearKind.PATH, index), 0, self.ends[index])
        wheel = mounted.wheel
        chords = [(GearKind.TIP_CHORD, wheel.flank[-1], TEETH_DRAWN[0])]
        # A large shift takes the reference circle off the involute.
        if abs(wheel.fillet[-1]) <= wheel.radius <= wheel.tip_radius:
            chords.insert(0, (GearKind.CHORD, wheel.reference_point, TEETH_DRAWN[-1]))
        for kind, point, tooth in chords:
            left, right = mounted.put([-point.conjugate(), point], self.touching[index], tooth)
            self._read(_of(kind, index), left, right)

    def _sliding(self, index: int) -> Reading:
        own, other, path = self.tangent(index), self.tangent(1 - index), self.path(index)
        reading = self.readings[_of(GearKind.PATH, index)]
        value, teeth = self.sliding_at(index, path), self.setting.pair.teeth
        ratio = teeth[index] / teeth[1 - index]
        per_mm = ratio * (other.per_mm + reading.per_mm) + (1 - value) * (
            own.per_mm + reading.per_mm
        )
        plus, minus = "+−" if path >= 0 else "−+"
        pattern = f"1 − {teeth[index]}·({{}} {plus} {{}})/({teeth[1 - index]}·({{}} {minus} {{}}))"
        quantity = _of(GearKind.SLIDING, index)
        self.readings[quantity] = Reading(
            Tag(quantity, ""),
            value,
            per_mm / self.rho(index, path),
            formula=Formula(pattern, (other, reading, own, reading)),
        )
        return self.readings[quantity]

    @property
    def working_angle(self) -> float:
        return cmath.phase(self.along)


def _of(kind: GearKind, index: int) -> Quantity:
    return Quantity(kind, of=str(index + 1))
