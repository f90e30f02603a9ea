"""A drawing of the cam's sheet that has one length scale."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from drafting.paper.geometry import Box
from drafting.paper.lettering import Words
from drafting.paper.shapes import Shape
from drafting.paper.sketch import Sketch
from kulman.topics.cam.work import CamWork
from sheets.figures import panel_of, size_under
from sheets.layout.grid import Grid, bare_tile
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales
from sheets.style import Paragraph, Style

_LABEL_ROOM = 3.0


@dataclass(frozen=True)
class ScaledFigure:
    """It takes `extent` metres and a `rim` of millimetres, at the coefficient named `key`.

    `weight` is how much its size counts in the layout, and it is not drawn with its extent under
    `least` mm while there is room.
    """

    name: str
    key: str
    title: str
    note: Words
    sketch: Callable[[CamWork], Sketch]
    extent: Size
    rim: Size
    weight: float
    least: float

    def panel(self, style: Style, room: Room) -> Panel[CamWork]:
        longer = max(self.extent)
        scales = room.offered(self.key, round_scales(longer, 30, 1100))
        every = (self._option(scale, style) for scale in scales)
        options = panel_of(self.name, every, [self.key], room).options
        large = [option for option in options if longer / option.scales[self.key] >= self.least]
        return Panel(self.name, large or options[:1])

    def _heading(self, scale: float, style: Style) -> Paragraph:
        note = [";  ", *self.note] if self.note else []
        return style.heading(self.title, [*style.coefficient("l", scale, "m"), *note])

    def _option(self, scale: float, style: Style) -> Option[CamWork]:
        heading = self._heading(scale, style)
        width, height = (
            extent / scale + rim + 2 * _LABEL_ROOM
            for extent, rim in zip(self.extent, self.rim, strict=True)
        )
        size = size_under(heading, Box(0, 0, width, height))

        def draw(work: CamWork, room: Size) -> list[Shape]:
            return Grid.of_one(heading, bare_tile(self.sketch(work), _LABEL_ROOM, style), room)

        return Option(size, size, -self.weight * math.log(scale), draw, {self.key: scale})
