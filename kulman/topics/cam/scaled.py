"""A drawing of the cam's sheet that has one length scale."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from drafting.graphic.cam.stations import Points
from drafting.paper.lettering import Words
from drafting.paper.shapes import Shape, bounds
from drafting.paper.sketch import Sketch
from kulman.topics.cam.work import CamWork
from sheets.figures import size_under
from sheets.layout.grid import Grid, bare_tile
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.scales import round_scales
from sheets.style import Style

_LABEL_ROOM = 7.0


@dataclass(frozen=True)
class ScaledFigure:
    """A figure at the coefficient named `key`.

    `lengths` are the fewest mm that its `points` are ever drawn across, those that they should
    take, and the most. `weight` is how much its size counts in the layout.
    """

    name: str
    key: str
    title: str
    note: Words
    sketch: Callable[[CamWork], Sketch]
    points: Points
    weight: float
    lengths: tuple[float, float, float]

    @property
    def across(self) -> float:
        return float(max(np.ptp(self.points.real), np.ptp(self.points.imag)))

    def scales(self, room: Room) -> list[float]:
        fewest, _, most = self.lengths
        return room.offered(self.key, round_scales(self.across, fewest * room.share, most))

    def panel(self, trials: Mapping[float, CamWork], style: Style, room: Room) -> Panel[CamWork]:
        """`trials` are by its own coefficient."""
        options = (self._option(trial, scale, style, room) for scale, trial in trials.items())
        return room.panel(self.name, options, [self.key])

    def _option(self, trial: CamWork, scale: float, style: Style, room: Room) -> Option[CamWork]:
        note = [";  ", *self.note] if self.note else []
        heading = style.heading(self.title, [*style.coefficient("l", scale, "m"), *note])

        def draw(work: CamWork, space: Size) -> list[Shape]:
            return Grid.of_one(heading, bare_tile(self.sketch(work), _LABEL_ROOM, style), space)

        size = size_under(heading, bounds(self.sketch(trial).shapes).grown(_LABEL_ROOM))
        shortfall = room.shortfall(self.across / scale, self.lengths[1])
        return Option(
            size, size, -self.weight * math.log(scale), draw, {self.key: scale}, shortfall
        )
