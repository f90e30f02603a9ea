"""The follower set to a travel taken from the diagrams, in its own axes, in paper millimetres."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drafting.graphic.cam.diagrams import Travel
from drafting.model.cam import Cam
from drafting.paper.pens import Pen
from drafting.paper.shapes import Polyline

Points = NDArray[np.complex128]


class Stations(NamedTuple):
    """The point B, and the direction in which a rise takes it."""

    points: Points
    directions: Points


def stations(cam: Cam, travel: Travel, scale: float) -> Stations:
    """s is laid off along the guide, or as the angle s/l about the rocker's pivot."""
    if not cam.pivot:
        return Stations(np.asarray(1j * travel.s / scale), np.full(len(travel.s), 1j))
    arms = np.asarray(-cam.pivot / scale * np.exp(-1j * travel.s / cam.pivot), np.complex128)
    return Stations(cam.pivot / scale + arms, -1j * np.sign(cam.pivot) * arms / abs(arms))


def curve(points: Points, pen: Pen, closed: bool = False) -> Polyline:
    return Polyline(tuple(points.tolist()), pen, closed)


def plane(points: Points) -> NDArray[np.float64]:
    """As shapely takes them."""
    return np.column_stack([points.real, points.imag])


def points_of(coordinates: NDArray[np.float64]) -> Points:
    return np.asarray(coordinates[:, 0] + 1j * coordinates[:, 1])
