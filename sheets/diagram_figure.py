"""A figure of diagrams that stand one under another, and the scales that it can be drawn at."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise
from statistics import fmean
from typing import Generic, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from drafting.graphic.curves import Diagram
from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.model.messages import Message
from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import LARGE, Symbol, Words
from drafting.paper.shapes import Shape
from drafting.paper.sketch import Callout, PointName, Sketch
from sheets.figures import size_under
from sheets.labels import letter
from sheets.labels.clearing import break_for_text
from sheets.layout.grid import UNDER_HEADING
from sheets.layout.panel import Drawn, Option, Panel, Size, Work
from sheets.layout.room import Room
from sheets.plots import Frame, Mark, Plot, caption, number_every, round_values
from sheets.scales import round_scales, scale_beyond, scale_within
from sheets.style import Paragraph, Style

Scales = Mapping[str, float]

REACH = 20.0  # mm left of the origin, for a quantity with its unit
_LEVELS = 0.25, 0.4, 0.55, 0.75, 1.0, 1.3, 2.0  # the greatest ordinates tried, in least ones
_AMPLE = 1.7
_LENGTHS = 60, 370  # mm of abscissa
_POLE_DISTANCES = 18.0, 110.0  # rays from nearer are too steep to read; farther wastes paper
_TALLEST = 2.4  # times the ordinate asked for, where a curve is made taller to move its pole away
CAPTION_WIDTH = 105.0
_WIDEST_GAP = 15.0
_HEADROOM = 4.0  # mm between the curves and their caption, for a number or a name
_GRADUATION = 14.0  # mm between the values along an abscissa, at the least


class Extent(NamedTuple):
    """The lowest and the highest value of a diagram, its axis included.

    `greatest` is its greatest ordinate or, if it is `flat`, what such a quantity usually is.
    """

    low: float
    high: float
    greatest: float
    flat: bool

    @staticmethod
    def of(*values: ArrayLike, usual: float = 1.0) -> "Extent":
        """A curve that is nothing beside the `usual` size of its quantity is a flat line."""
        together = np.concatenate([np.ravel(part) for part in (0.0, *values)])
        low, high = float(together.min()), float(together.max())
        flat = high - low <= 1e-7 * usual
        return Extent(low, high, usual if flat else max(high, -low), flat)

    def frame(self, length: float, scale: float, reach: float = REACH) -> Frame:
        return Frame(length, self.low / scale, self.high / scale + _HEADROOM, max(reach, REACH))


class DiagramFigure(ABC, Generic[Work]):
    """Diagrams that are laid out as one figure.

    Attributes:
        name: the figure's.
        least_ordinate: the mm that each diagram's greatest ordinate should reach.
        least_length: the mm that the abscissa should reach.
        legible: the mm under which a coefficient that the job fixes is refused.
        extents: those of its diagrams, by the keys of their coefficients.
        main: the keys of the one that the answer is measured on, which is made large.
        heading: stands over them all, if their own captions are not enough.
    """

    name: str
    least_ordinate = 50.0
    least_length = 140.0
    legible = 3.0
    extents: dict[str, Extent]
    main: tuple[str, ...] = ()
    heading: Paragraph | None = None

    def __init__(self, drawing: Drawing, style: Style) -> None:
        self.room = Room.of(drawing, style)
        self.fixed = drawing.scales
        self.style = style
        self.say = style.language.say

    @abstractmethod
    def choices(self, ordinate: float) -> Iterable[Scales]:
        """Scales at which the greatest ordinates are at least so many mm."""

    @abstractmethod
    def frames(self, scales: Scales) -> list[Frame]: ...

    @abstractmethod
    def fill(self, work: Work, plots: Sequence[Plot]) -> None:
        """Draw a diagram in each of the frames."""

    def origins(self, frames: Sequence[Frame], gap: float) -> list[Point]:
        return _column(frames, gap)

    def join(self, work: Work, sketch: Sketch, origins: Sequence[Point]) -> None:
        """Draw what runs from one diagram to another."""

    def apart(self, work: Work, scales: Scales, *indices: int) -> Sketch:
        """Some of its diagrams alone, one under another."""
        plots = self._plots(work, self.frames(scales))
        chosen = [plots[index] for index in indices]
        return _together(chosen, _column([plot.frame for plot in chosen], 0))

    def panel(self) -> Panel[Work]:
        least = self.least_ordinate * self.room.share
        choices = {tuple(s.items()): s for level in _LEVELS for s in self.choices(level * least)}
        options = list(map(self._option, choices.values()))
        return self.room.panel(self.name, options, options[0].scales, "diagram")

    def abscissas(self, key: str, extent: float, *others: float) -> list[float]:
        """The round coefficients that give a handy length, and those of the `others` that do."""
        if key in self.fixed:
            return [self._fixed(key, extent)]
        shortest, longest = _LENGTHS
        handy = (scale for scale in others if shortest <= extent / scale <= longest)
        return [*round_scales(extent, shortest, longest), *handy]

    def ordinates(self, least: float, *keys: str) -> dict[str, float]:
        def scale(key: str) -> float:
            low, high, greatest, flat = self.extents[key]
            if key not in self.fixed:
                return scale_beyond(greatest, least)
            return self.fixed[key] if flat else self._fixed(key, high - low)

        return {key: scale(key) for key in keys}

    def about_poles(self, least: float, per_mm: float, *keys: str) -> Iterator[dict[str, float]]:
        """Scales for a curve and each of its derivatives, with no pole too far from its axis.

        H = μ_curve / (μ_derivative·`per_mm`). The second choice makes a derivative taller where
        its pole would be too near.
        """
        nearest, farthest = _POLE_DISTANCES
        for times in (0, _TALLEST):
            scales = self.ordinates(least, *keys)
            for curve, key in (pair for pair in pairwise(keys) if pair[1] not in self.fixed):
                reach, extent = scales[curve] / per_mm, self.extents[key]
                if extent.flat:
                    scales[key] = scale_beyond(reach, nearest)
                elif times:
                    tallest = scale_within(extent.greatest, times * least)
                    scales[key] = min(scales[key], max(scale_beyond(reach, nearest), tallest))
                scales[key] = max(scales[key], scale_within(reach, farthest))
            yield scales

    def pole_distances(self, scales: Scales) -> Iterable[float]:
        return ()

    def title(self, plot: Plot, title: str, *coefficients: tuple[str, float, str]) -> None:
        """Each coefficient is its index, its value and its unit."""
        words = [self.style.coefficient(*coefficient) for coefficient in coefficients]
        text = caption(self.say(title), words, self.style, LARGE)
        middle = max(plot.frame.length, text.width + 6) / 2
        plot.sketch.draw(*text.centred(complex(middle, plot.box.top)))

    def draw(self, scales: Scales, work: Work, room: Size) -> Drawn:
        frames = self.frames(scales)
        gap = self.gap(frames, room)
        origins = self.origins(frames, gap)
        sketch = self.stacked(work, frames, origins)
        self.join(work, sketch, origins)
        return self.finished(sketch, self._box(frames, gap))

    def stacked(self, work: Work, frames: Sequence[Frame], origins: Sequence[Point]) -> Sketch:
        return _together(self._plots(work, frames), origins)

    def gap(self, frames: Sequence[Frame], room: Size) -> float:
        least, most = (self._size(frames, gap).height for gap in (0, _WIDEST_GAP))
        return _WIDEST_GAP * min(1, max(0, room.height - least) / max(most - least, 1))

    def finished(self, sketch: Sketch, box: Box) -> list[Shape]:
        shapes = break_for_text(letter(sketch, self.style, box))
        if not self.heading:
            return shapes
        top = complex(box.centre.real, box.top + UNDER_HEADING + self.heading.height)
        return self.heading.centred(top) + shapes

    def _plots(self, work: Work, frames: Sequence[Frame]) -> list[Plot]:
        plots = [Plot(frame, self.style) for frame in frames]
        self.fill(work, plots)
        return plots

    def _fixed(self, key: str, extent: float) -> float:
        if (length := extent / self.fixed[key]) < self.legible:
            cause = Message(
                "at this coefficient the diagram takes only {length:.2g} mm", length=length
            )
            raise JobError(f"drawing.{key}", cause)
        return self.fixed[key]

    def _box(self, frames: Sequence[Frame], gap: float) -> Box:
        boxes = (frame.box._replace(right=max(frame.box.right, CAPTION_WIDTH)) for frame in frames)
        return Box.union(map(Box.moved, boxes, self.origins(frames, gap)))

    def _size(self, frames: Sequence[Frame], gap: float) -> Size:
        box = self._box(frames, gap)
        return size_under(self.heading, box) if self.heading else Size(box.width, box.height)

    def _option(self, scales: Scales) -> Option[Work]:
        frames, room = self.frames(scales), self.room
        curves = (item for item in self.extents.items() if not item[1].flat)
        ordinates = {key: extent.greatest / scales[key] for key, extent in curves}
        length, ample = frames[0].length, _AMPLE * self.least_ordinate
        usual = [y for key, y in ordinates.items() if key not in self.main] or [ample]
        # A taller curve than is ample would only magnify the errors of what it is plotted from.
        merit = 0.6 * math.log(length) - 0.5 * fmean(abs(math.log(y / ample)) for y in usual)
        merit -= 0.5 * math.log(length / fmean(usual) / 4) ** 2  # best about that much longer
        merit += 0.5 * sum(math.log(y) for key, y in ordinates.items() if key in self.main)
        near = (math.log(_POLE_DISTANCES[0] / distance) for distance in self.pole_distances(scales))
        merit -= 2 * sum(max(0, times) for times in near)
        shortfall = sum(room.shortfall(y, self.least_ordinate) for y in ordinates.values())
        shortfall += room.shortfall(length, self.least_length)
        least, most = (self._size(frames, gap) for gap in (0, _WIDEST_GAP))
        return Option(least, most, merit, partial(self.draw, scales), scales, shortfall)


def _together(plots: Sequence[Plot], origins: Sequence[Point]) -> Sketch:
    sketch = Sketch()
    for plot, origin in zip(plots, origins, strict=False):
        sketch.include(plot.sketch, origin)
    return sketch


def _column(frames: Sequence[Frame], gap: float) -> list[Point]:
    origins, top = [], 0.0
    for frame in frames:
        origins.append(1j * (top - frame.box.top))
        top -= frame.box.height + gap
    return origins


def numbered(diagram: Diagram, abscissas: Mapping[str, float]) -> Iterator[Mark]:
    """As many of the positions as there is room to number."""
    for name, x in list(abscissas.items())[:: number_every(len(abscissas), diagram.length)]:
        yield Mark(name, x, diagram.point(x).imag)


def show(plot: Plot, diagram: Diagram, abscissas: Mapping[str, float]) -> None:
    """A diagram over a whole cycle, which ends at the position that it began with."""
    plot.sketch.include(diagram.sketch)
    end = Mark(next(iter(abscissas)), diagram.length, float(diagram.ys[-1]))
    plot.number([*numbered(diagram, abscissas), end])


def name_curve(plot: Plot, symbol: Symbol, at: Point, side: Point = 0) -> None:
    plot.sketch.label(PointName(symbol, at, 0.4, side=side or (1j if at.imag >= 0 else -1j)))


def name_line(plot: Plot, words: Words, start: Point, end: Point, share: float = 0.5) -> None:
    plot.sketch.label(Callout(words, start, end if end != start else start + 1, share=share))


def peak(diagram: Diagram) -> Point:
    """The curve's farthest point from its axis, away from both ends."""
    inner = (diagram.xs > 0.08 * diagram.length) & (diagram.xs < 0.8 * diagram.length)
    return diagram.point(float(diagram.xs[inner][abs(diagram.ys[inner]).argmax()]))


def number_abscissa(plot: Plot, scale: float) -> None:
    """With round values, by its coefficient."""
    frame = plot.frame
    below = -1.0 if frame.high <= _HEADROOM else 0.0  # such a curve leaves the upper side free
    marks = [("0", 0.0), *round_values(0, frame.length, scale, _GRADUATION, plot.style)]
    plot.number(Mark(name, x, below) for name, x in marks)


def angle_coefficient(degrees: float) -> tuple[str, float, str]:
    """μ_φ in radians to the millimetre if it is round in those, and else in degrees."""
    radians = math.radians(degrees)
    is_round = math.isclose(radians, scale_within(radians, 1))
    return ("φ", radians, "rad") if is_round else ("φ", degrees, "deg")
