from io import StringIO

import ezdxf
import pytest

from drafting.paper.dimensions import Dimensions
from drafting.paper.lettering import Lettering, Symbol
from drafting.paper.page import Page
from drafting.paper.shapes import Solid, Text, bounds, place
from sheets.writers import dxf

DRAW = Dimensions(Lettering(), factor=0.25)


def written(shapes):
    data, handles = dxf.write(Page("", 420, 297, tuple(shapes)))
    return ezdxf.read(StringIO(data.decode())), handles


@pytest.mark.parametrize(
    ("shapes", "kind", "size", "text"),
    [
        (DRAW.linear(0, 30 + 40j, 8 - 6j, [Symbol("a", "w"), " = 12,5"]), 0, 50, "aw = 12,5"),
        (DRAW.linear(0, 30 + 40j, -10j, "{7,5}", along=1), 0, 30, r"\{7,5\}"),
        (DRAW.linear(0, 2, 10j, "0,5"), 0, 2, "0,5"),
        (DRAW.diameter(0, 30 + 40j, "⌀25"), 3, 100, "⌀25"),
        (DRAW.radius(0, 30 + 40j, "R12,5", length=20), 4, 50, "R12,5"),
        (DRAW.angular(0, 10, 10 + 10j, 40, "45°"), 5, 45, "45°"),
    ],
)
def test_a_moved_dimension_is_one_entity_that_measures_true(shapes, kind, size, text):
    document, _ = written(place(place(shapes, 50, 0.6 + 0.8j), 100 + 100j))
    audit = document.audit()
    assert not audit.errors + audit.fixes
    (entity,) = document.modelspace()
    assert (entity.dxftype(), entity.dimtype, entity.dxf.text) == ("DIMENSION", kind, text)
    assert entity.get_measurement() == pytest.approx(size)
    assert entity.override()["dimlfac"] == 0.25
    assert len(entity.get_geometry_block()) == len(shapes)
    assert entity.dxf.defpoint.distance((150, 100)) < 60


def test_a_measured_dimension_line_keeps_its_handle():
    document, handles = written(DRAW.linear(0, 50, 10j, "12,5", tag="a"))
    (line,) = document.modelspace().query("LINE")
    assert (line.dxf.handle, line.dxf.start.distance(line.dxf.end)) == (handles["a"], 50)


@pytest.mark.parametrize(("start", "end"), [(0, 50), (50, 0)])
def test_the_text_stands_over_its_line_whichever_way_that_runs(start, end):
    (run,) = (s for s in DRAW.linear(start, end, -10j, "50") if isinstance(s, Text))
    assert run.direction == 1
    assert -9.3 < bounds([run]).bottom < -8.5


def test_a_short_dimension_has_its_heads_and_text_outside():
    shapes = DRAW.linear(0, 3, 10j, "0,75")
    first, second = (bounds([s]) for s in shapes if isinstance(s, Solid))
    assert (first.right, second.left) == (0, 3)
    assert bounds(s for s in shapes if isinstance(s, Text)).left > second.right
