"""The shape that a link is drawn with, worked out from its points and the guides it carries."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import combinations

from shapely import MultiPoint, Polygon

from drafting.graphic.symbols import BLOCK
from drafting.model.linkage import FRAME, Axis, Linkage, Slider
from drafting.paper.geometry import Point, cross, dot, unit

OVERHANG = BLOCK.real + 4  # mm of guide beyond the block's last place
_SHIFT = 22.0
_NEAR = 0.05  # mm; a point this near a line is drawn on it

Runs = Mapping[Slider, tuple[float, float]]
Segment = tuple[Point, Point]


@dataclass
class Outline:
    """In the link's own axes, in paper mm. A corner is its vertex and two directions."""

    rods: list[Segment] = field(default_factory=list)
    plate: list[Point] = field(default_factory=list)
    corners: list[tuple[Point, Point, Point]] = field(default_factory=list)


def outline_of(linkage: Linkage, link: int, runs: Runs, scale: float) -> Outline:
    """`runs` holds the sliders whose guides are to be drawn."""
    points = {name: local / scale for name, local in linkage.links[link].points.items()}
    outline = _body(list(points.values()))
    if outline.plate and link == linkage.drive.link:
        pivot = next(name for name in points if FRAME in linkage.carriers[name])
        outline = _arms(points[pivot], list(points.values()))
    for slider, (low, high) in runs.items():
        shift = block_shift(linkage, slider)
        if slider.link == link and shift:
            outline.rods.append((points[slider.point], points[slider.point] + shift))
        if slider.on == link:
            guide = Axis(slider.guide.through / scale, slider.guide.direction)
            reach = low / scale + shift - OVERHANG, high / scale + shift + OVERHANG
            _add_guide(outline, guide, reach, list(points.values()))
    return outline


def block_shift(linkage: Linkage, slider: Slider) -> float:
    """How far along its line, in mm, a block is drawn from its point, to stay clear of another.

    A sliding pair is the same wherever on its line it is shown.
    """
    others = [s for s in linkage.sliders if s.point == slider.point]
    others.sort(key=lambda s: (FRAME in s.links, s.link))
    own = linkage.axis(slider, slider.link)
    crossed = any(
        s.on == slider.link and abs(s.guide.offset(own.through)) < 1e-9 for s in linkage.sliders
    )
    side = sum(own.along(point) for point in linkage.links[slider.link].points.values())
    return math.copysign(_SHIFT * (others.index(slider) + crossed), side or 1)


def _body(points: list[Point]) -> Outline:
    """A rod where the points lie in a line, and a plate where they do not."""
    pairs = combinations(points, 2)
    start, end = max(pairs, key=lambda pair: abs(pair[0] - pair[1]), default=(0j, 0j))
    if abs(end - start) < _NEAR:
        return Outline()
    hull = MultiPoint([(p.real, p.imag) for p in points]).convex_hull
    line = Axis(start, unit(end - start))
    if not isinstance(hull, Polygon) or all(abs(line.offset(p)) < _NEAR for p in points):
        return Outline([(start, end)])
    plate = [complex(x, y) for x, y in hull.exterior.coords[:-1]]
    return Outline(list(zip(plate, plate[1:] + plate[:1], strict=True)), plate)


def _arms(pivot: Point, points: list[Point]) -> Outline:
    """A crankshaft: an arm to each pin, joined rigidly."""
    arms = sorted((p - pivot for p in points if abs(p - pivot) > _NEAR), key=cmath.phase)
    neighbours = zip(arms, arms[1:] + arms[:1], strict=True)
    corners = [(pivot, a, b) for a, b in neighbours if cross(unit(a), unit(b)) > 0.1]
    return Outline([(pivot, pivot + arm) for arm in arms], corners=corners)


def _add_guide(
    outline: Outline, guide: Axis, reach: tuple[float, float], points: list[Point]
) -> None:
    """The rod that a block runs on, joined to the link's nearest point."""

    def distance(point: Point) -> tuple[float, float]:
        return round(abs(guide.offset(point)) / _NEAR), abs(guide.along(point) - sum(reach) / 2)

    root = min(points, key=distance)
    stations = [*reach, guide.along(root)]
    start, end, foot = (
        guide.through + along * guide.direction
        for along in (min(stations), max(stations), stations[2])
    )
    onward = max(start - foot, end - foot, key=abs)
    if abs(root - foot) > _NEAR:
        outline.rods.append((root, foot))
        outline.corners.append((foot, root - foot, onward))
    elif outline.rods:
        arm = max((p - root for p in points), key=abs)
        if abs(cross(unit(arm), guide.direction)) > 0.1:
            outline.corners.append((root, arm, onward))
        elif len(outline.rods) == 1 and abs(guide.offset(root + arm)) < _NEAR:
            # The guide and the link are one straight rod.
            ends = sorted((start, end, *outline.rods.pop()), key=lambda p: dot(p, guide.direction))
            start, end = ends[0], ends[-1]
    outline.rods.append((start, end))
