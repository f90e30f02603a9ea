"""The paths of points: true circles, arcs and lines where they are such, and curves otherwise."""

import math

import numpy as np

from drafting.graphic.sweep import Sweep
from drafting.model.linkage import FRAME
from drafting.paper.geometry import Point
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Line, Polyline, Shape

_SKIP = 4  # a drawn curve takes every fourth position of the sweep


def centre_of(sweep: Sweep, point: str) -> str | None:
    """The fixed hinge about which a point turns, if there is one."""
    links = sweep.linkage.links
    names = (name for link in sweep.linkage.carriers[point] for name in links[link].points)
    return next((name for name in names if name in links[FRAME].points), None)


def swing(sweep: Sweep, point: str, centre: str) -> tuple[float, float]:
    """The least angle of the ray from the centre to the point, and how much greater it gets."""
    angles = np.unwrap(np.angle(sweep.paths[point] - sweep.paths[centre]))
    return float(angles.min()), float(np.ptp(angles))


def path_of(sweep: Sweep, point: str, scale: float) -> list[Shape]:
    linkage = sweep.linkage
    path = sweep.paths[point] / scale
    if abs(path - path[0]).max() < 0.1:
        return []
    if centre := centre_of(sweep, point):
        at: Point = complex(sweep.paths[centre][0]) / scale
        radius, (start, sweep_angle) = float(abs(path[0] - at)), swing(sweep, point, centre)
        if sweep_angle > math.tau - 1e-6:
            return [Circle(at, radius, Pen.AXIS)]
        return [Arc(at, radius, start, sweep_angle, Pen.AXIS)]
    for slider in filter(None, map(linkage.fixed_guide, linkage.carriers[point])):
        axis = linkage.axis(slider, FRAME)
        if abs(axis.offset(sweep.paths[point][0]) / scale) < 0.1:
            return []  # it is the guide's own axis
        along = (path / axis.direction).real
        return [Line(complex(path[along.argmin()]), complex(path[along.argmax()]), Pen.AXIS)]
    return [Polyline(tuple(_once(path[::_SKIP].tolist())), Pen.AXIS)]


def _once(path: list[Point]) -> list[Point]:
    """A path that is run there and back is drawn one way, or its dashes would fill its gaps."""
    points = np.array(path[:-1])
    steps = np.roll(points, -1) - points
    turns = np.flatnonzero((steps * np.roll(steps, 1).conjugate()).real < 0)
    if len(turns) != 2:
        return path
    there = points[turns[0] : turns[1] + 1]
    back = np.delete(points, np.arange(turns[0], turns[1] + 1))
    if len(there) < 2 or not len(back):
        return path
    starts, spans = there[:-1], np.diff(there)
    shares = ((back[:, None] - starts) * spans.conjugate()).real / (abs(spans) ** 2 + 1e-30)
    gaps = abs(back[:, None] - starts - shares.clip(0, 1) * spans).min(axis=1)
    return list(there.tolist()) if gaps.max() < 0.2 else path
