"""A figure of diagrams that stand one under another, and the scales that it can be drawn at."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import product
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
from sheets.labels import letter
from sheets.layout.panel import Option, Panel, Size, Work
from sheets.layout.room import Room
from sheets.plots import Frame, Mark, Plot, caption, number_every
from sheets.scales import round_scales, round_scales_from, scale_within
from sheets.style import Style

Scales = Mapping[str, float]

REACH = 20.0  # mm left of the origin, for a quantity with its unit
_HEIGHTS, _LOW_HEIGHTS = (
    (50, 64, 84, 105, 130, 165, 200),
    (14, 22, 34),
)  # mm, the most a curve spans
_LENGTHS, _SHORT_LENGTHS = (140, 380), (55, 140)
_GREAT_HEIGHTS, _GREAT_LENGTHS = (130, 165, 210, 270), (300, 660)
_POLE_DISTANCES = 18.0, 85.0  # rays from nearer are too steep to read; farther wastes paper
_LEGIBLE = 3.0  # mm
_CAPTION_WIDTH = 105.0
_WIDEST_GAP = 35.0
_HEADROOM = 4.0  # mm between the curves and their caption, for a number or a name
_GRADUATION = 14.0  # mm between the values along an axis, at the least


class Extent(NamedTuple):
    """The lowest and the highest value of a diagram, its axis included, and the span to fit."""

    low: float
    high: float
    span: float

    @staticmethod
    def of(*values: ArrayLike, usual: float = 1.0) -> "Extent":
        """A curve that is nothing beside the `usual` size of its quantity is a flat line."""
        together = np.concatenate([np.ravel(part) for part in (0.0, *values)])
        low, high = float(together.min()), float(together.max())
        return Extent(low, high, high - low if high - low > 1e-7 * usual else usual)

    def frame(self, length: float, scale: float, reach: float = REACH) -> Frame:
        return Frame(length, self.low / scale, self.high / scale + _HEADROOM, max(reach, REACH))


class DiagramFigure(ABC, Generic[Work]):
    name: str

    def __init__(self, drawing: Drawing, style: Style) -> None:
        self.fixed = drawing.scales
        self._size = drawing.size
        self.style = style
        self.say = style.language.say

    @abstractmethod
    def choices(self, lengths: tuple[float, float], height: float) -> Iterable[Scales]:
        """Scales at which the abscissa is between the `lengths` and no curve is over `height`."""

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
        plots = [Plot(frame, self.style) for frame in self.frames(scales)]
        self.fill(work, plots)
        chosen, sketch = [plots[index] for index in indices], Sketch()
        for plot, origin in zip(chosen, _column([p.frame for p in chosen], 0), strict=True):
            sketch.include(plot.sketch, origin)
        return sketch

    def trial(self) -> Scales:
        return next(iter(self.choices(_LENGTHS, _HEIGHTS[2])))

    def panel(self, room: Room) -> Panel[Work]:
        """Small diagrams are offered only on a sheet that is small itself."""
        sizes: list[tuple[tuple[float, float], float]] = [(_LENGTHS, h) for h in _HEIGHTS]
        if self._size in ("A0", "A1"):  # a sheet that the job names has to be filled
            sizes += product((_LENGTHS, _GREAT_LENGTHS), _GREAT_HEIGHTS)
        small = [(n, h) for n in (_LENGTHS, _SHORT_LENGTHS) for h in _LOW_HEIGHTS + _HEIGHTS]
        for offered in (sizes, small):
            choices = {tuple(s.items()): s for size in offered for s in self.choices(*size)}
            if options := room.fitting(map(self._option, choices.values())):
                return Panel(self.name, options)
        raise room.misfit(self.name, self.trial())

    def abscissas(self, key: str, extent: float, lengths: tuple[float, float]) -> list[float]:
        return [self._fixed(key, extent)] if key in self.fixed else round_scales(extent, *lengths)

    def ordinate(self, key: str, extent: Extent, height: float) -> float:
        return (
            self._fixed(key, extent.span)
            if key in self.fixed
            else scale_within(extent.span, height)
        )

    def about_a_pole(
        self, curve: tuple[str, Extent], integral: tuple[str, Extent], per_mm: float, height: float
    ) -> dict[str, float]:
        """Scales for a curve and its integral, where H = μ_integral / (μ_curve·`per_mm`)."""
        first, second = self.ordinate(*curve, height), self.ordinate(*integral, height)
        nearest, farthest = _POLE_DISTANCES
        farthest = min(max(farthest, 0.7 * height), 2.5 * height)
        if curve[0] not in self.fixed:
            first = next(round_scales_from(max(first, second / per_mm / farthest)))
        if integral[0] not in self.fixed:
            second = next(round_scales_from(max(second, first * per_mm * nearest)))
        return {curve[0]: first, integral[0]: second}

    def title(self, plot: Plot, key: str, *coefficients: tuple[str, float, str]) -> None:
        """Each coefficient is its index, its value and its unit."""
        words = [self.style.coefficient(*coefficient) for coefficient in coefficients]
        text = caption(self.say(key), words, self.style, LARGE)  # it is all the title that there is
        middle = max(plot.frame.length, text.width + 6) / 2
        plot.sketch.draw(*text.centred(complex(middle, plot.box.top)))

    def _fixed(self, key: str, extent: float) -> float:
        if (length := extent / self.fixed[key]) < _LEGIBLE:
            cause = Message(
                "at this coefficient the diagram takes only {length:.2g} mm", length=length
            )
            raise JobError(f"drawing.{key}", cause)
        return self.fixed[key]

    def _box(self, frames: Sequence[Frame], gap: float) -> Box:
        boxes = (frame.box._replace(right=max(frame.box.right, _CAPTION_WIDTH)) for frame in frames)
        return Box.union(map(Box.moved, boxes, self.origins(frames, gap)))

    def _option(self, scales: Scales) -> Option[Work]:
        frames = self.frames(scales)
        least, most = (self._box(frames, gap) for gap in (0, _WIDEST_GAP))
        length, spans = frames[0].length, [max(frame.high - frame.low, 12) for frame in frames]
        shape = math.log(length / max(spans[:3]) / 2.5)  # best about that much longer than high
        merit = 0.4 * math.log(length) + 0.3 * sum(map(math.log, spans)) - 0.35 * shape**2
        sizes = Size(least.width, least.height), Size(most.width, most.height)
        return Option(*sizes, merit, partial(self._draw, frames), scales)

    def _draw(self, frames: Sequence[Frame], work: Work, room: Size) -> list[Shape]:
        least, most = (self._box(frames, gap).height for gap in (0, _WIDEST_GAP))
        gap = _WIDEST_GAP * min(1, max(0, room.height - least) / max(most - least, 1))
        plots, origins = [Plot(frame, self.style) for frame in frames], self.origins(frames, gap)
        self.fill(work, plots)
        sketch = Sketch()
        for plot, origin in zip(plots, origins, strict=True):
            sketch.include(plot.sketch, origin)
        self.join(work, sketch, origins)
        return letter(sketch, self.style, self._box(frames, gap))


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


def graduate(plot: Plot, across: float, up: float, ordinate: bool = True) -> None:
    """Round values along the axes, whose coefficients these are."""

    def marks(low: float, high: float, scale: float) -> Iterator[tuple[str, float]]:
        steps = round_scales_from(_GRADUATION * scale)
        step = next(step for step in steps if f"{step:.1e}"[:3] in ("1.0", "2.0", "5.0"))
        for n in range(math.ceil(low * scale / step), math.floor(high * scale / step + 1e-6) + 1):
            if n:
                yield plot.style.language.exact(n * step), n * step / scale

    frame = plot.frame
    below = (
        -1.0 if frame.high <= _HEADROOM else 0.0
    )  # a curve under the axis leaves its upper side free
    plot.number(Mark(name, x, below) for name, x in [("0", 0.0), *marks(0, frame.length, across)])
    if ordinate:
        plot.graduate(marks(frame.low, frame.high - _HEADROOM, up))
