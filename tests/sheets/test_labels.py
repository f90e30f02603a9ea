import random

import pytest
import shapely

from drafting.paper.geometry import Box
from drafting.paper.lettering import Lettering, Symbol
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Text, bounds
from drafting.paper.sketch import PointName, Sketch
from kulman.messages import language_of
from sheets.labels import letter
from sheets.style import Style

ROOM = Box(-60, -60, 60, 60)


def lettered(labels, shapes=()):
    return letter(Sketch(list(shapes), labels), Style(language_of("ru"), Lettering(), 7), ROOM)


def strings(shapes):
    return [shape.string for shape in shapes if isinstance(shape, Text)]


def test_coinciding_points_share_one_label():
    assert "".join(strings(lettered([PointName(Symbol(name), 0) for name in "poc"]))) == "p, o, c"
    names = [PointName(Symbol("B"), 0, position=position) for position in ("11", "1")]
    assert strings(lettered(names)) == ["B", "1,11"]


@pytest.mark.parametrize("seed", range(10))
def test_a_name_is_nearest_to_its_own_point_or_has_a_leader(seed):
    rng = random.Random(seed)
    spots = rng.sample([complex(x, y) for x in range(-12, 13) for y in range(-8, 9)], 12)
    points = dict(zip("ABCDEFGHKLMN", spots, strict=True))
    shapes = lettered([PointName(Symbol(name), at) for name, at in points.items()])
    runs = [shape for shape in shapes if isinstance(shape, Text)]
    leaders = {shape.points[0]: shape.points[1] for shape in shapes if isinstance(shape, Polyline)}
    assert {run.string for run in runs} == set(points)
    for run in runs:
        box, own = shapely.box(*bounds([run])), points[run.string]
        distances = {
            at: box.distance(shapely.Point(at.real, at.imag))
            for at in [*points.values(), *leaders.values()]
        }
        assert (
            distances[leaders[own]] < 2
            if own in leaders
            else min(points.values(), key=distances.get) == own
        )


def test_a_thin_line_gives_way_to_a_name_but_a_measured_one_stays_whole():
    thin = [Line(complex(-50, y), complex(50, y), Pen.THIN) for y in range(-59, 60, 2)]
    measured = [
        Line(complex(x, -50), complex(x, 50), Pen.THIN, tag=("x", x)) for x in range(-59, 60, 2)
    ]
    shapes = lettered([PointName(Symbol("A"), 0)], thin + measured)
    assert set(measured) <= set(shapes)
    name = shapely.box(*bounds(shape for shape in shapes if isinstance(shape, Text)))
    pieces = [shape for shape in shapes if isinstance(shape, Line) and shape.tag is None]
    assert len(pieces) > len(thin)
    assert not any(name.intersects(shapely.box(*bounds([piece]).grown(0.01))) for piece in pieces)
