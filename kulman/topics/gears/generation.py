"""The figure of the pinion's generation by the rack."""

import math
from functools import partial

from drafting.graphic.gears.generation import draw_generation
from drafting.paper.dimensions import Dimensions
from drafting.paper.geometry import Box
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Shape, bounds
from kulman.topics.gears.work import GearWork, SolvedPair
from sheets.figures import finish, size_under
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales
from sheets.style import Paragraph, Style

_KEY = "mu_l_generation"
_LEAST_MODULE = 10.0  # mm
_SIDES, _ABOVE = 68.0, 15.0  # mm for the dimensions and the labels


def generation_panel(design: SolvedPair, style: Style, room: Room) -> Panel[GearWork]:
    def option(scale: float) -> Option[GearWork]:
        wheel = design.setting.wheels(scale)[0]
        bottom = wheel.root_radius * math.cos(3 * math.pi / wheel.teeth)
        top = wheel.radius + wheel.cutter.root + _ABOVE
        box = Box(0, bottom, 3 * wheel.cutter.pitch + _SIDES, top)
        size = size_under(_heading(style, scale), box)
        draw = partial(_draw, design, style)
        shortfall = room.shortfall(design.pair.module / scale, _LEAST_MODULE)
        return Option(size, size, -math.log(scale), draw, {_KEY: scale}, shortfall)

    scales = room.offered(_KEY, round_scales(design.pair.module, 7, 32))
    return room.panel("generation", map(option, scales), [_KEY])


def _heading(style: Style, scale: float) -> Paragraph:
    return style.heading(style.language.say("gears.generation"), style.coefficient("l", scale, "m"))


def _draw(design: SolvedPair, style: Style, work: GearWork, room: Size) -> list[Shape]:
    scale, language = work.scales[_KEY], style.language
    wheel = design.setting.wheels(scale)[0]
    sketch, cutter = draw_generation(wheel), wheel.cutter
    left = bounds(sketch.shapes).left - 1
    draw = Dimensions(style.lettering, 1000 * scale)

    def equals(name: str, length: float) -> Words:
        return Symbol(name), f" = {language.number(length * draw.factor, 0.01)}"

    rolling, edge = 1j * wheel.radius, 1.5 * cutter.pitch
    datum, corner = rolling + 1j * cutter.datum, rolling + cutter.flank(cutter.root)
    sketch.draw(*draw.linear(corner - cutter.pitch, corner, 9j, equals("p", cutter.pitch)))
    if abs(cutter.datum) > 0.1:
        start, end = sorted((rolling + edge, datum + edge), key=lambda point: point.imag)
        sketch.draw(*draw.linear(start, end, 16, equals("xm", cutter.datum)))
    # The upper line has its name over it, and the lower one under it.
    lines = [(rolling, "rolling_line"), (datum, "datum_line")][not cutter.datum :]
    for level, key in lines:
        name = style.lettering.write(language.say(f"gears.{key}"), NORMAL)
        end = level + left - name.width
        lift = 1.5 if level.imag >= max(rolling.imag, datum.imag) else -1.5 - NORMAL
        sketch.draw(Line(end, level + left + 2, Pen.THIN), *name.at(end + 1j * lift))
    return finish(_heading(style, scale), sketch, 0, style)
