"""Enlarged details (GOST 2.305) of the places where a plan's vectors are too short to see."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from drafting.paper.geometry import Box, Point, unit
from drafting.paper.lettering import LARGE, NORMAL, Words
from drafting.paper.marks import arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from sheets.layout.grid import Tile, sketch_tile
from sheets.style import Style

_RATIOS = 100, 50, 40, 20, 10, 5, 4, 2.5  # of GOST 2.302
_TINY, _NOTHING = 3.5, 0.02  # mm; a vector between these gets a detail
_SEEN = 1.0  # mm; a shorter vector cannot be named
_TOGETHER = 6.0  # mm between the tiny vectors of one detail
_RADIUS, _FILLED = 19.0, 13.0  # mm of the detail's circle, and of what the tiny vectors take in it
_LEAST_RING = 3.0  # mm, the radius of the circle that marks the place
_LABEL_ROOM = 7.0
MOST_DETAILS = 2  # of one figure


class Place(NamedTuple):
    """What a detail shows: the tiny vectors round `centre`, enlarged `ratio` times."""

    centre: Point
    ratio: float
    vectors: list[Callout]


class Detailed(NamedTuple):
    """A sketch with the places ringed, their details, and the vectors that nothing can show."""

    sketch: Sketch
    details: list[Tile]
    unseen: list[Words]


def places_of(sketch: Sketch, factor: float = 1.0) -> list[Place]:
    """Those that need a detail, once the sketch is drawn `factor` times as large."""
    clusters: list[list[Callout]] = []
    for vector in _vectors(sketch):
        if _NOTHING < factor * abs(vector.end - vector.start) < _TINY:
            near = (c for c in clusters if factor * abs(c[0].start - vector.start) < _TOGETHER)
            if cluster := next(near, None):
                cluster.append(vector)
            else:
                clusters.append([vector])
    places = []
    for cluster in sorted(clusters, key=len, reverse=True)[:MOST_DETAILS]:
        box = Box.around(factor * end for vector in cluster for end in (vector.start, vector.end))
        reach = math.hypot(box.width, box.height) / 2
        ratio = next((ratio for ratio in _RATIOS if ratio * reach <= _FILLED), _RATIOS[-1])
        places.append(Place(box.centre, ratio, cluster))
    return places


def detailed(sketch: Sketch, letters: Iterator[str], style: Style) -> Detailed:
    """The names of the tiny vectors move to the details."""
    places = places_of(sketch)
    ratios = {id(vector): place.ratio for place in places for vector in place.vectors}
    unseen = [v for v in _vectors(sketch) if abs(v.end - v.start) * ratios.get(id(v), 1) < _SEEN]
    gone = {*ratios, *map(id, unseen)}
    ringed = Sketch([*sketch.shapes], [label for label in sketch.labels if id(label) not in gone])
    details = []
    for place, letter in zip(places, letters, strict=False):
        radius = max(_RADIUS / place.ratio, _LEAST_RING)
        ringed.draw(Circle(place.centre, radius, Pen.THIN))
        ringed.label(
            Callout(letter, place.centre, place.centre, Placement.LEADER, LARGE, rim=radius)
        )
        details.append(detail_tile(_enlarged(sketch, place), letter, place.ratio, style))
    return Detailed(ringed, details, [vector.words for vector in unseen])


def detail_tile(sketch: Sketch, letter: str, ratio: float, style: Style) -> Tile:
    caption = style.paragraph([f"{letter} ({style.language.exact(ratio)}:1)"], LARGE)
    return sketch_tile(sketch, Box(0, 0, 0, 0).grown(_RADIUS + _LABEL_ROOM), caption, style)


def detail_letters(taken: Iterable[str], style: Style) -> Iterator[str]:
    """None is a point's name, or looks like one."""
    free = [x for x in style.language.say("details.letters") if x not in set(taken)] or ["?"]
    return (letter + str(round or "") for round in count() for letter in free)


def _vectors(sketch: Sketch) -> Sequence[Callout]:
    callouts = (label for label in sketch.labels if isinstance(label, Callout))
    return [x for x in callouts if x.placement is Placement.BESIDE and not x.optional]


def _enlarged(sketch: Sketch, place: Place) -> Sketch:
    def moved(point: Point) -> Point:
        return (point - place.centre) * place.ratio

    detail = Sketch([Circle(0, _RADIUS, Pen.THIN)])
    for line in (shape for shape in sketch.shapes if isinstance(shape, Line)):
        if line.pen in (Pen.VECTOR, Pen.THIN) and (ends := _inside(*map(moved, line.outline()))):
            pointed = (line.inset or line.pen is Pen.VECTOR) and abs(moved(line.end)) < _RADIUS
            detail.draw(*(arrow(*ends, line.pen) if pointed else [Line(*ends, line.pen)]))
    for vector in _vectors(sketch):
        if (ends := _inside(moved(vector.start), moved(vector.end))) and abs(
            ends[1] - ends[0]
        ) >= _SEEN:
            through = not any(vector is own for own in place.vectors)
            detail.label(Callout(vector.words, *ends, dispensable=through))
    for name in (label for label in sketch.labels if isinstance(label, PointName)):
        if abs(at := moved(name.at)) < _RADIUS:
            detail.label(replace(name, at=at, height=NORMAL))
    return detail


def _inside(start: Point, end: Point) -> tuple[Point, Point] | None:
    """The part of a segment that lies in a detail's circle."""
    if start == end or abs((at := -start / unit(end - start)).imag) >= _RADIUS:
        return None
    half, along = math.sqrt(_RADIUS**2 - at.imag**2), unit(end - start)
    low, high = max(0.0, at.real - half), min(abs(end - start), at.real + half)
    return (start + low * along, start + high * along) if high > low else None
