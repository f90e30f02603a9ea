"""Graphic integration by the method of chords. Everything here is in paper millimetres."""

import numpy as np
from numpy.typing import ArrayLike

from drafting.graphic.board import crossing
from drafting.graphic.chords import Ordinates, rays
from drafting.model.linkage import Axis
from drafting.paper.geometry import Point
from drafting.paper.pens import Pen
from drafting.paper.shapes import Polyline, Shape


def pole_distance_for(integral: float, ordinate: float, abscissa: float) -> float:
    """The H that gives the integral a chosen coefficient, from μ = μ_y·μ_x·H."""
    return integral / (ordinate * abscissa)


class Integration:
    """Each interval's mean ordinate is carried to the axis, and the chord is parallel to its ray.

    `edges` are the rising ends of the intervals, which need not be equal, and `heights` has an
    ordinate for each interval. The integral begins at the ordinate `start`.
    """

    def __init__(
        self, edges: ArrayLike, heights: ArrayLike, pole_distance: float, start: float = 0.0
    ) -> None:
        self.edges: Ordinates = np.asarray(edges, float)
        self.heights: Ordinates = np.asarray(heights, float)
        self.pole_distance = pole_distance
        self.pole = complex(-pole_distance)
        self.points: list[Point] = [complex(self.edges[0], start)]
        for edge, height in zip(self.edges[1:].tolist(), self.heights.tolist(), strict=True):
            chord = Axis(self.points[-1], 1j * height - self.pole)
            self.points.append(crossing(Axis(edge, 1j), chord))
        self.ordinates: Ordinates = np.array(self.points).imag

    def at(self, abscissas: ArrayLike) -> Ordinates:
        """The integral as a French curve joins the chords' ends."""
        return french_curve(self.edges, self.ordinates, abscissas)

    def rays(self) -> list[Shape]:
        """In the first curve's axes."""
        middles = (self.edges[1:] + self.edges[:-1]) / 2
        return rays(self.pole, (middles + 1j * self.heights).tolist())

    def chords(self) -> Shape:
        """In the integral's axes."""
        return Polyline(tuple(self.points), Pen.CONSTRUCTION)


def french_curve(xs: Ordinates, ys: Ordinates, at: ArrayLike) -> Ordinates:
    """The cubic through the four nearest points, or through all where there are fewer."""
    x, count = np.asarray(at, float), min(4, len(xs))
    first = np.clip(np.searchsorted(xs, x, "right") - 2, 0, len(xs) - count)
    total = np.zeros_like(x)
    for i in range(count):
        others = [xs[first + j] for j in range(count) if j != i]
        total = total + ys[first + i] * np.prod([(x - o) / (xs[first + i] - o) for o in others], 0)
    return total
