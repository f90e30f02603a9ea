"""The scheme of a rotor train: shafts in bearings, their inertias, and the gears between them."""

import math
from functools import partial
from typing import Any

from drafting.model.dynamics import Rotor
from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import LARGE, NORMAL, Symbol, Words
from drafting.paper.marks import ground
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Shape, bounds, place
from kulman.topics.flywheel.terms import Terms
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.style import Style

_UNITS = (2.4, 3.2, 4, 5, 6)  # mm in a unit of the scheme
_CENTRES = 8.0  # units between two shafts


def train_panel(rotor: Rotor, style: Style, room: Room) -> Panel[Any]:
    def ready(shapes: list[Shape], work: object, space: Size) -> list[Shape]:
        return shapes

    options: list[Option[Any]] = []
    for unit in _UNITS:
        shapes = _Train(rotor, style, unit).shapes
        box, heading = bounds(shapes), style.heading(style.language.say("rotor.scheme"))
        shapes += heading.centred(
            complex(box.centre.real, box.top + 2 * UNDER_HEADING + heading.height)
        )
        box = bounds(shapes)
        size = Size(box.width, box.height)
        options.append(Option(size, size, 0.3 * math.log(unit), partial(ready, shapes)))
    return room.panel("rotor train", options)


def inertia_symbols(rotor: Rotor) -> list[list[Symbol]]:
    """The inertias of each shaft, numbered through the whole train."""
    numbers = iter(range(1, 1 + sum(len(shaft.inertias) for shaft in rotor.shafts)))
    return [[Symbol("J", str(next(numbers))) for _ in shaft.inertias] for shaft in rotor.shafts]


class _Train:
    """Each shaft lies under the one before, and begins where that one ends."""

    def __init__(self, rotor: Rotor, style: Style, unit: float) -> None:
        self.shapes: list[Shape] = []
        self._style = style
        self._unit = unit
        terms, symbols = Terms(style.language), inertia_symbols(rotor)
        largest = max(inertia for shaft in rotor.shafts for inertia in shaft.inertias)
        at = 0j
        for index, shaft in enumerate(rotor.shafts):
            start = at - 2
            if index == 0 and rotor.run_up:
                self._box(at - 4, 2, 1.6)
                self._name([terms.symbol("M", "driving")], at - 4 + 1.6j)
            self._name([Symbol("ω", str(index + 1))], at + 2.5 + 1.2j)
            self._bearing(at + 2.5)
            at += 2.5
            for inertia, symbol in zip(shaft.inertias, symbols[index], strict=True):
                at += 3.5
                radius = 1.5 + 2.5 * (inertia / largest) ** 0.25
                self._box(at, 0.7, radius)
                self._name([symbol], at + 1j * radius)
            if rotor.run_down and rotor.run_down.shaft == index:
                at += 4
                self._brake(at)
                self._name([terms.symbol("M", "brake", index + 1)], at + 3.6j)
            at += 3.5
            self._bearing(at)
            at += 3
            self._line(start if index == 0 else start + 1, at + 1)
            if index + 1 < len(rotor.shafts):
                at = self._gears(at, shaft.rate / rotor.shafts[index + 1].rate)

    def _gears(self, at: Point, ratio: float) -> Point:
        driver = _CENTRES / (1 + min(max(ratio, 1 / 3), 3))
        for centre, radius in ((at, driver), (at - 1j * _CENTRES, _CENTRES - driver)):
            self._box(centre, 0.5, radius)
        self._name(f"u = {self._style.language.exact(ratio, 4)}", at + 1j * driver)
        return at - 1j * _CENTRES

    def _brake(self, at: Point) -> None:
        """A drum between two shoes."""
        self._box(at, 0.7, 1.8)
        for side in (1j, -1j):
            self._box(at + 2.4 * side, 1, 0.3)
            self._line(at + 2.7 * side, at + 3.6 * side)

    def _bearing(self, at: Point) -> None:
        for side in (1, -1):
            start, end = ((at + side * complex(x, 0.35)) * self._unit for x in (0.9, -0.9))
            self.shapes += ground(start, end, 0.5 * self._unit)

    def _box(self, centre: Point, half_width: float, half_height: float) -> None:
        half = complex(half_width, half_height) * self._unit
        corners = Box.around((-half, half)).corners
        self.shapes += place([Polyline(corners, Pen.THICK, closed=True)], centre * self._unit)

    def _line(self, start: Point, end: Point) -> None:
        self.shapes.append(Line(start * self._unit, end * self._unit, Pen.THICK))

    def _name(self, words: Words, over: Point) -> None:
        text = self._style.lettering.write(words, LARGE if self._unit > 3 else NORMAL)
        self.shapes += text.at(over * self._unit + 1j * (1.5 - text.box.bottom), "centre")
