from io import StringIO

import ezdxf
import pytest
from ezdxf import bbox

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
        (DRAW.linear(0, 30 + 40j, 8 - 6j, [Symbol("a", "w"), "=5"]), 0, 50, r"a{\H0.7x;\S^ w;}=5"),
        (DRAW.linear(0, 50, 9j, [Symbol("s′", "1/2", "n"), "−"]), 0, 50, r"s'{\H0.7x;\Sn^ 1\/2;}–"),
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


def test_a_broken_off_diameter_is_rebuilt_where_it_was_drawn():
    shapes = DRAW.diameter(100 + 900j, 100 + 100j, "⌀400", length=40)
    document, _ = written(shapes)
    (entity,) = document.modelspace()
    assert entity.get_measurement() * entity.override()["dimlfac"] == pytest.approx(400)
    entity.override().render()
    rebuilt = entity.get_geometry_block()
    assert [head.dxf.name for head in rebuilt.query("INSERT")].count("_CLOSEDFILLED") == 1
    box = bbox.extents(rebuilt.query("LINE POINT"))
    assert (box.extmin.y, box.extmax.y) == pytest.approx((100, 140), abs=1)


def test_an_angle_has_only_its_own_groups():
    data, _ = dxf.write(Page("", 420, 297, tuple(DRAW.angular(0, 10, 10 + 10j, 40, "45°"))))
    groups = data.decode().partition("AcDb3PointAngularDimension\n")[2].partition("1001\n")[0]
    assert sorted(map(int, groups.split()[::2])) == [13, 14, 15, 23, 24, 25, 33, 34, 35]
