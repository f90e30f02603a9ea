"""The figure of specific sliding."""

import math
from functools import partial

from drafting.graphic.gears.mesh import MeshPlan
from drafting.graphic.gears.sliding import SlidingDiagram
from drafting.paper.geometry import Box
from drafting.paper.lettering import NORMAL, Symbol
from drafting.paper.marks import arrow, dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Shape
from drafting.paper.sketch import PointName
from kulman.topics.gears.work import GearWork
from sheets.figures import finish, size_under
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.plots import named, round_values
from sheets.scales import round_scales, round_scales_from
from sheets.style import Paragraph, Style

_KEYS = "mu_l_sliding", "mu_sliding"
_AXIS_ASIDE, _PAST = 10.0, 14.0  # mm from the curves to the upright axis, and to an arrowhead
_NUMBERS = 12.0
_TICKS_APART = 9.0


def sliding_panel(trial: MeshPlan, style: Style, room: Room) -> Panel[GearWork]:
    diagram = SlidingDiagram(trial)
    width, height = diagram.right - diagram.left, diagram.top + diagram.depth

    def option(*scales: float) -> Option[GearWork]:
        across = width / scales[0] + _NUMBERS + _AXIS_ASIDE + _PAST + 4
        box = Box(0, 0, across, height / scales[1] + _PAST + 4)
        size = size_under(_heading(style, *scales), box)
        merit = -0.2 * math.log(math.prod(scales)) - 0.3 * math.log(box.width / box.height) ** 2
        return Option(
            size, size, merit, partial(_draw, style), dict(zip(_KEYS, scales, strict=True))
        )

    options = (
        option(along, up)
        for along in room.offered(_KEYS[0], round_scales(width, 75, 260))
        for up in room.offered(_KEYS[1], round_scales(height, 55, 170))
    )
    return room.panel("specific sliding", options, _KEYS, "diagram")


def _heading(style: Style, along: float, up: float) -> Paragraph:
    scales = *style.coefficient("l", along, "m"), ";  ", *style.coefficient("λ", up, "one")
    return style.heading(style.language.say("gears.sliding_diagram"), scales)


def _draw(style: Style, work: GearWork, room: Size) -> list[Shape]:
    along, up = (work.scales[key] for key in _KEYS)
    diagram, language = SlidingDiagram(work.mesh), style.language
    sketch = diagram.draw(along, up)
    origin, end = diagram.left / along - _AXIS_ASIDE, diagram.right / along + _PAST
    top = origin + 1j * (diagram.top / up + _PAST)
    sketch.draw(*arrow(origin, end, Pen.THIN))
    sketch.draw(*arrow(origin - 1j * diagram.depth / up, top, Pen.THIN))
    sketch.draw(*style.lettering.write("λ", 5).at(top - 2 - 4j, "right"))
    sketch.draw(
        *style.lettering.write(named(Symbol("l"), "mm", style), NORMAL).at(end + 4 + 3j, "right")
    )
    step = next(round_scales_from(_TICKS_APART * up))
    for count in range(-int(diagram.depth / step), int(diagram.top / step + 1e-6) + 1):
        tick = origin + 1j * count * step / up
        number = style.lettering.write(language.exact(count * step), NORMAL)
        sketch.draw(Line(tick - 1, tick + 1, Pen.THIN), *number.at(tick - 2 - 1.7j, "right"))
    # Lengths along the line of action, from the pitch point.
    ends = diagram.left / along, diagram.right / along
    for name, x in round_values(*ends, 1000 * along, _NUMBERS + 4, style):
        sketch.draw(Line(x - 1j, x + 1j, Pen.THIN))
        sketch.label(PointName(Symbol(name), x, 1, optional=True, side=-1j))
    for index in (0, 1):
        for side, x in zip((-1, 1), diagram.active, strict=True):
            if (value := diagram.value(index, x)) >= -diagram.depth:
                at = complex(x / along, value / up)
                sketch.draw(dot(at))
                sketch.label(PointName(Symbol(language.number(value, 0.01)), at, 0.6, side=side))
    return finish(_heading(style, along, up), sketch, 2, style)
