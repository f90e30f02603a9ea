"""The figure of a train: its scheme, the picture of velocities level with it, and the plan."""

import math
from collections.abc import Iterator
from functools import cache, partial
from itertools import product
from typing import NamedTuple

from drafting.graphic.gears.scheme import SideView, end_view
from drafting.graphic.gears.velocities import OmegaPlan, TrainScales, VelocityPicture
from drafting.model.gears.arrangement import Arrangement
from drafting.paper.dimensions import Dimensions
from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Shape, bounds
from drafting.paper.sketch import Sketch
from kulman.topics.gears.work import GearWork, scale_keys
from sheets.labels import letter
from sheets.labels.clearing import break_for_text
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Option, Panel, Size, unbeaten
from sheets.layout.room import Room
from sheets.scales import round_scales
from sheets.style import Paragraph, Style

_MARGIN = 8.0  # mm for labels round a view
_GAP = 10.0
_SPREAD = Size(20.0, 20.0)  # mm that each gap may grow by
_HEIGHTS, _LEAST_HEIGHT = (55.0, 300.0), 80.0  # mm, of the scheme
_POLE_DISTANCES = 25.0, 130.0
_WEIGHT = 0.45
_END_VIEW_MERIT = 0.9
_TEETH_WIDTH = 85.0  # mm of a line of the numbers of teeth
_POLE_DIMENSION = 14.0  # mm from the plan's end


class _Choice(NamedTuple):
    """The plan is `tucked` under the picture, or else stands under all the views."""

    scales: TrainScales
    with_end_view: bool
    tucked: bool


class _Places(NamedTuple):
    """The origins of the parts, the headings with the middles of their tops, and the whole."""

    views: list[Point]
    picture: Point
    plan: Point
    headings: list[tuple[Paragraph, Point]]
    box: Box


class TrainFigure:
    def __init__(self, arrangement: Arrangement, style: Style, room: Room, alone: bool) -> None:
        """A train that is `alone` on its sheet is the main construction there."""
        self._least_height = _LEAST_HEIGHT * (2 if alone else 1)
        self._arrangement, self._style, self._room = arrangement, style, room
        self._name = arrangement.train.name
        self._keys = scale_keys(self._name)
        # A rough copy, in which a millimetre is one unit of each quantity, shows the proportions.
        rough = VelocityPicture(arrangement, ones := TrainScales(1, 1, 1), 0)
        self._speeds = Box.around([0, *(reading.vector for reading in rough.readings)])
        self._omegas = Box.around(OmegaPlan(rough, ones, 0).ends)
        heights = [y for level in arrangement.levels for y in (level.height, level.axis)]
        self._heights = sorted({round(y, 12) for y in (*heights, arrangement.wheels[-1].axis)})
        self._views, self._heading = cache(self._draw_views), cache(self._write_heading)

    def panel(self) -> Panel[GearWork]:
        choices = product(self._scales(), (True, False), (True, False))
        options = [self._option(_Choice(*choice)) for choice in choices]
        return self._room.panel(self._name, unbeaten(options), self._keys)

    def _scales(self) -> Iterator[TrainScales]:
        bottom, top = self._arrangement.span
        for length in self._room.offered(self._keys[0], round_scales(top - bottom, *_HEIGHTS)):
            widest = min(240, max(130, (top - bottom) / length))
            velocities = round_scales(self._speeds.width, widest / 2.6, widest)
            for velocity in self._room.offered(self._keys[1], velocities):
                omegas = self._room.offered(
                    self._keys[2], round_scales(self._omegas.width, 20, 330)
                )
                scales = [TrainScales(length, velocity, omega) for omega in omegas]
                low, high = _POLE_DISTANCES
                lower = [s for s in scales if s.pole_distance <= high] or scales[-1:]
                yield from [s for s in lower if s.pole_distance >= low][:3] or lower[:1]

    def _option(self, choice: _Choice) -> Option[GearWork]:
        length, velocity, omega = choice.scales
        bottom, top = self._arrangement.span
        least, most = (self._places(choice, gaps).box for gaps in (Size(0, 0), _SPREAD))
        merit = (
            -math.log(length * velocity**0.4 * omega**0.7) + _END_VIEW_MERIT * choice.with_end_view
        )
        merit -= 2 * max(0, math.log(_POLE_DISTANCES[0] / choice.scales.pole_distance))
        return Option(
            Size(least.width, least.height),
            Size(most.width, most.height),
            _WEIGHT * merit,
            partial(self._draw, choice),
            dict(zip(self._keys, choice.scales, strict=True)),
            self._room.shortfall((top - bottom) / length, self._least_height),
        )

    def _write_heading(self, key: str, index: str, scale: float, unit: str) -> Paragraph:
        style = self._style
        notes = [style.coefficient(index, scale, unit)]
        if key == self._name:
            wheels = self._arrangement.wheels
            teeth = [(Symbol("z", wheel.name), f" = {wheel.teeth}   ") for wheel in wheels]
            notes += style.wrapped(teeth, _TEETH_WIDTH)
        return style.heading(style.language.say(f"trains.{key}"), *notes)

    def _draw_views(self, scale: float) -> list[tuple[Sketch, Box]]:
        views = SideView(self._arrangement, scale).sketch, end_view(self._arrangement, scale)
        return [(view, bounds(view.shapes)) for view in views]

    def _places(self, choice: _Choice, more: Size) -> _Places:
        """The input shaft is at height 0; `more` widens the gaps."""
        length, velocity, omega = choice.scales
        boxes = [box for _, box in self._views(length)[: 1 + choice.with_end_view]]
        scheme = self._heading(self._name, "l", length, "m")
        picture = self._heading("picture", "v", velocity, "m_s")
        plan = self._heading("plan", "ω", omega, "rad_s")
        gap, drop = _GAP + more.width, _GAP + more.height

        row = sum(box.width + gap for box in boxes) - gap
        first = max(row, scheme.width)
        x, views = (first - row) / 2, []
        for box in boxes:
            views.append(complex(x - box.left))
            x += box.width + gap
        plan_width = max(self._omegas.width / omega + 2 * _MARGIN + _POLE_DIMENSION, plan.width)
        second = max(self._speeds.width / velocity + 3 * _MARGIN, picture.width)
        second = max(second, plan_width * choice.tucked)
        middle, right = first + gap + second / 2, first + gap + second
        top = max(box.top for box in boxes) + _MARGIN + UNDER_HEADING + scheme.height
        bottom = min(box.bottom for box in boxes)

        under = complex(right / 2, bottom - drop)
        if choice.tucked:
            under = complex(middle, self._heights[0] / length - _MARGIN - drop)
        depth = plan.height + _MARGIN + choice.scales.pole_distance
        origin = under + _POLE_DIMENSION / 2 - self._omegas.centre / omega - 1j * depth
        overhang = max(0, (plan_width - right) / 2)
        return _Places(
            views,
            middle - self._speeds.centre.real / velocity,
            origin,
            [(scheme, complex(first / 2, top)), (picture, complex(middle, top)), (plan, under)],
            Box(-overhang, min(bottom, origin.imag - _MARGIN), right + overhang, top),
        )

    def _draw(self, choice: _Choice, work: GearWork, room: Size) -> list[Shape]:
        done, length = work.trains[self._name], choice.scales.length
        least = self._places(choice, Size(0, 0)).box
        across = max(0, room.width - least.width) / (1 + choice.with_end_view)
        down = max(0, room.height - least.height)
        places = self._places(choice, Size(min(across, _SPREAD.width), min(down, _SPREAD.height)))

        sketch, views = Sketch(), self._views(length)
        for (view, _), origin in zip(views, places.views, strict=False):
            sketch.include(view, origin)
        sketch.include(done.picture.board.sketch, places.picture)
        # Each point of the picture is carried over from the scheme at its own height.
        start = places.views[0] + views[0][1].right + 2
        for rise in (1j * height / length for height in self._heights):
            sketch.draw(Line(start + rise, places.picture + rise, Pen.CONSTRUCTION))
        sketch.include(done.plan.board.sketch, places.plan)
        sketch.draw(*self._pole_distance(done.plan, places.plan))
        for heading, top in places.headings:
            sketch.draw(*heading.centred(top))
        return break_for_text(letter(sketch, self._style, places.box))

    def _pole_distance(self, plan: OmegaPlan, origin: Point) -> list[Shape]:
        words: Words = Symbol("h"), f" = {self._style.language.exact(abs(plan.pole), 4)}"
        offset = min(end.real for end in plan.ends) - _POLE_DIMENSION
        return Dimensions(self._style.lettering).linear(origin, origin + plan.pole, offset, words)
