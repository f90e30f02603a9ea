"""A train's kinematic scheme in the signs of GOST 2.770: along its shafts, and from their end."""

import cmath
import math

from drafting.graphic.symbols import HINGE_RADIUS
from drafting.model.gears.arrangement import Arrangement, Section, Wheel
from drafting.notation.gears import member_symbol
from drafting.paper.geometry import Point
from drafting.paper.lettering import LARGE, Symbol
from drafting.paper.marks import ground, outside, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Polyline
from drafting.paper.sketch import Callout, Placement, PointName, Sketch

_BAYS = 15.0, 24.0  # mm along the shafts between neighbouring parts, in a low and a tall scheme
_RIM = 2.5  # half the width of a wheel's rim
_GAP = 1.3  # between a shaft and its bearing
_NAVE = 7.0
_SHAFT = 18.0  # between stages


class SideView:
    """The stages from left to right, at true heights. One planet of each stage is shown."""

    def __init__(self, arrangement: Arrangement, scale: float) -> None:
        self.sketch, self._scale = Sketch(), scale
        self._x, self._sense = 0.0, 1
        bottom, top = arrangement.span
        self._bay = min(max((top - bottom) / scale / 13, _BAYS[0]), _BAYS[1])
        end = 0.0
        for section in arrangement.sections:
            start = self._shaft(end, section.wheels[0].axis)
            end = (self._planetary if section.stage.scheme else self._fixed)(section, start)
        self._shaft(end, arrangement.wheels[-1].axis)

    def _at(self, along: float, height: float) -> Point:
        """`along` is in mm from the stage's first wheel, and `height` in metres."""
        return complex(self._x + self._sense * along, height / self._scale)

    def _rod(self, *points: Point) -> None:
        self.sketch.draw(Polyline(points, Pen.THICK))

    def _number(self, name: str, start: Point, end: Point) -> None:
        self.sketch.label(Callout([member_symbol(name)], start, end, Placement.LEADER, LARGE))

    def _shaft(self, start: float, axis: float) -> float:
        left = complex(start, axis / self._scale)
        self._rod(left, left + _SHAFT)
        self._bearing(left + _SHAFT / 2)
        return start + _SHAFT

    def _bearing(self, at: Point, fixed: bool = True) -> None:
        for side in (1, -1):
            start, end = at + side * complex(4, _GAP), at + side * complex(-4, _GAP)
            self.sketch.draw(*(ground(start, end, 2) if fixed else [Line(start, end, Pen.THICK)]))

    def _wheel(self, wheel: Wheel, along: float, hub: float, fixed: bool = False) -> None:
        """Its shaft runs to `hub`. A fixed wheel has a sleeve instead, for another's shaft."""
        centre, reach = self._at(along, wheel.axis), 1j * wheel.radius / self._scale
        back = self._sense * (hub - along)
        face = back - math.copysign(_NAVE, back) if wheel.ring else 0
        for side in (1, -1):
            rim, out = centre + side * reach, side * 1j
            self._rod(rim - _RIM, rim + _RIM)
            disc = [rim + 4 * out, rim + 4 * out + face] if wheel.ring else []
            nave = centre + face + 1.5 * _GAP * out * fixed
            self._rod(rim, *disc, nave)
            if fixed:
                ends = sorted(
                    (nave, nave + math.copysign(_NAVE, back)), key=lambda p: -side * p.real
                )
                self.sketch.draw(*ground(ends[0], ends[1], 2))
        if not fixed and hub != along:
            self._rod(centre + face, centre + back)
        if wheel.ring:
            self._number(wheel.name, centre + face - 0.4 * reach, centre + face - 0.9 * reach)
        else:
            self._number(wheel.name, centre + 0.25 * reach, centre + 0.85 * reach)

    def _fixed(self, section: Section, start: float) -> float:
        bay, (first, *idlers, last) = self._bay, section.wheels
        left = -bay * (first.ring or bool(idlers))
        right = bay * (last.ring or (first.ring and bool(idlers)))
        self._x, self._sense = start - left, 1
        self._wheel(first, 0, left)
        self._wheel(last, 0, right)
        for idler in idlers:
            axle = bay if first.ring else -bay
            self._wheel(idler, 0, 0)
            self._rod(self._at(0, idler.axis), self._at(axle, idler.axis))
            self._bearing(self._at(0.65 * axle, idler.axis))
        return self._x + right

    def _planetary(self, section: Section, start: float) -> float:
        """The carrier stands by the first wheel, and its shaft leaves through the fixed one."""
        stage, (first, *planets, last) = section.stage, section.wheels
        bay = self._bay
        second = 2 * bay * stage.two_row
        left, right = -bay, max(second, bay + 5) + bay
        on_left = "carrier" if stage.fixed == "first" else "first"
        self._sense = 1 if stage.moving[0] == on_left else -1
        self._x = start + (-left if self._sense > 0 else right)
        axis, pin = first.axis, planets[0].axis

        for member, wheel, along, hub in ("first", first, 0, left), ("last", last, second, right):
            self._wheel(wheel, along, hub, stage.fixed == member)
        for planet, along in zip(planets, (0, second), strict=False):
            self._wheel(planet, along, along)
        self._rod(self._at(0, pin), self._at(max(second, bay + 5), pin))
        self._bearing(self._at(bay, pin), fixed=stage.fixed == "carrier")
        if stage.fixed != "carrier":
            top, foot = self._at(bay, pin) - 1j * _GAP, self._at(bay, axis)
            self._rod(top, foot, self._at(left if on_left == "carrier" else right, axis))
            self._number(section.carrier, top, foot)
        return start + right - left


def end_view(arrangement: Arrangement, scale: float) -> Sketch:
    """The pitch circles with every planet, about the y axis."""
    sketch, circles = Sketch(), set[tuple[Point, float]]()
    for section in arrangement.sections:
        stage, centre = section.stage, 1j * section.wheels[0].axis / scale
        count = stage.planets or 1
        turns = [cmath.rect(1, math.tau * i / count) for i in range(count)]
        for wheel in section.wheels:
            at, radius = 1j * wheel.axis / scale, wheel.radius / scale
            circles |= {(centre + (at - centre) * turn, radius) for turn in turns}
            on_rim = at + cmath.rect(radius, math.pi / 4 if wheel.ring else math.pi * 0.85)
            sketch.label(Callout([wheel.name], on_rim, on_rim, Placement.LEADER, LARGE))
        if stage.scheme and stage.fixed != "carrier":
            arm = 1j * section.level("carrier").height / scale - centre
            for pin in (centre + arm * turn for turn in turns):
                hinges = (centre, HINGE_RADIUS), (pin, HINGE_RADIUS)
                sketch.draw(*outside(Line(centre, pin, Pen.THICK), hinges))
            words = [member_symbol(section.carrier)]
            sketch.label(Callout(words, centre, centre + arm * turns[-1], Placement.LEADER, LARGE))
    ordered = sorted(circles, key=lambda circle: (circle[0].real, circle[0].imag, circle[1]))
    sketch.draw(*(Circle(centre, radius, Pen.AXIS) for centre, radius in ordered))
    centres = dict.fromkeys(centre for centre, _ in ordered)
    sketch.draw(*(Circle(centre, HINGE_RADIUS, Pen.THICK) for centre in centres))

    radius = min(12, max(6, 0.6 * arrangement.wheels[0].radius / scale))
    sweep = math.copysign(1.6, arrangement.train.speed)
    sketch.draw(*turning_arrow(0, radius, -math.pi / 2 - sweep / 2, sweep))
    sketch.label(PointName(Symbol("ω", arrangement.input), -1j * radius, 0.5, side=-1j))
    return sketch
