"""The figure of the pinion's involute, constructed apart from the mesh."""

import math

from drafting.graphic.gears.involute import draw_involute
from drafting.paper.shapes import Shape, bounds
from drafting.paper.sketch import Sketch
from kulman.topics.gears.work import GearWork, SolvedPair
from sheets.figures import finish, size_under
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales
from sheets.style import Style

_KEY = "mu_l_involute"
_LENGTHS = 60.0, 170.0  # mm of the rolling line
_MARGIN = 7.0


def involute_panel(design: SolvedPair, style: Style, room: Room) -> Panel[GearWork]:
    def option(scale: float) -> Option[GearWork]:
        sketch: Sketch = draw_involute(design.setting.wheels(scale)[0])
        title = style.language.say("gears.involute")
        heading = style.heading(title, style.coefficient("l", scale, "m"))

        def draw(work: GearWork, space: Size) -> list[Shape]:
            return finish(heading, sketch, _MARGIN, style)

        size = size_under(heading, bounds(sketch.shapes).grown(_MARGIN))
        return Option(size, size, -0.2 * math.log(scale), draw, {_KEY: scale})

    length = float(design.mesh.tip_curvatures[0])
    options = map(option, room.offered(_KEY, round_scales(length, *_LENGTHS)))
    return room.panel("involute", options, [_KEY])
