"""Graphic differentiation by the method of chords."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drafting.graphic.board import crossing
from drafting.model.linkage import Axis
from drafting.paper.geometry import Point
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Shape

Ordinates = NDArray[np.float64]
_ORDINATE_AXIS = Axis(0, 1j)

_RAYS_APART = 5.0  # mm along the ordinate axis


class Curve(NamedTuple):
    """Evenly spaced ordinates over `length` of abscissa, the first at `start`.

    The next period repeats them `rise` higher, as the angle of a link that turns right round does.
    A curve that does not repeat is `open`: its last ordinate is `start` short of its end.
    """

    ordinates: Ordinates
    length: float
    start: float = 0.0
    rise: float = 0.0
    open: bool = False

    @property
    def step(self) -> float:
        if self.open:
            return (self.length - 2 * self.start) / (len(self.ordinates) - 1)
        return self.length / len(self.ordinates)

    def point(self, index: int) -> Point:
        turns, within = divmod(index, len(self.ordinates))
        return complex(self.start + index * self.step, self.ordinates[within] + turns * self.rise)

    def at(self, abscissas: Ordinates) -> Ordinates:
        """As a French curve joins the points: the cubic through the four nearest."""
        index, t = np.divmod((abscissas - self.start) / self.step, 1)
        if self.open:  # it is carried on to its ends from the last four points
            inside = index.clip(1, len(self.ordinates) - 3)
            index, t = inside, t + index - inside
        nearest = index.astype(int) + np.arange(-1, 3)[:, None]
        turns, within = np.divmod(nearest, len(self.ordinates))
        a, b, c, d = self.ordinates[within] + turns * self.rise
        outer = t * (t - 1) * ((t + 1) * d - (t - 2) * a) / 6
        return np.asarray(outer + (t + 1) * (t - 2) * ((t - 1) * b - t * c) / 2)

    def to_scale(self, length: float, scale: float) -> "Curve":
        start = self.start * length / self.length
        return Curve(self.ordinates / scale, length, start, self.rise / scale, self.open)


class Differentiation:
    """A ray from the pole, parallel to a chord, cuts off the ordinate for the chord's middle."""

    def __init__(self, curve: Curve, pole_distance: float) -> None:
        self.pole = complex(-pole_distance)
        count = len(curve.ordinates) + (not curve.open)
        self._points = [curve.point(index) for index in range(count)]
        self._cuts = [
            crossing(Axis(self.pole, end - start), _ORDINATE_AXIS).imag * 1j
            for start, end in zip(self._points, self._points[1:], strict=False)
        ]
        self._first = curve
        start = curve.start + curve.step / 2
        self.curve = Curve(np.array(self._cuts).imag, curve.length, start, open=curve.open)

    def chords(self) -> Shape:
        """On the first curve. A chord that joins two periods is shown half at either end."""
        points = self._points
        if self._first.start and not self._first.open:
            seam = (points[-2] + points[-1]) / 2
            points = [seam - (points[-1] - points[0]), *points[:-1], seam]
        return Polyline(tuple(points), Pen.CONSTRUCTION)

    def rays(self) -> list[Shape]:
        """In the derivative's axes."""
        return rays(self.pole, map(self.curve.point, range(len(self._cuts))))


def rays(pole: Point, points: Iterable[Point]) -> list[Shape]:
    """The line that carries each point of a curve to the ordinate axis, and its ray from the pole.

    Only those that the eye can tell apart are drawn, from the greatest down: all would make a blot.
    """
    drawn = [0.0]
    shapes: list[Shape] = []
    for point in sorted(points, key=lambda point: (-round(abs(point.imag), 6), -point.real)):
        if all(abs(point.imag - other) >= _RAYS_APART for other in drawn):
            drawn.append(point.imag)
            shapes += [Line(1j * point.imag, end, Pen.CONSTRUCTION) for end in (pole, point)]
    return shapes
