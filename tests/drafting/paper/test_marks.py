import pytest
import shapely

from drafting.paper.lettering import NORMAL, Lettering, Symbol
from drafting.paper.marks import arrow, hatch, outside
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Text, bounds


def test_an_arrowhead_shrinks_and_a_zero_vector_has_none():
    long, short = (bounds(arrow(0, length)[1:]).width for length in (50, 3))
    assert short < 3 < long
    assert arrow(1j, 1j, tag="zero") == [Line(1j, 1j, Pen.VECTOR, "zero")]


def test_a_link_stops_at_its_hinges():
    pieces = outside(Line(0, 20, Pen.THICK), [(0, 1.5), (10, 1), (20 + 5j, 1)])
    assert [(piece.start, piece.end) for piece in pieces] == [(1.5, 9), (11, 20)]


def test_a_vector_has_a_bar_and_its_indices_stand_apart():
    base, bar, lower, upper = Lettering().write([Symbol("a", "BA", "n", bar=True)], NORMAL).shapes
    assert bar.start.imag > bounds([base]).top
    assert bounds([lower]).top < bounds([upper]).bottom
    assert lower.height == pytest.approx(2.5)


def test_plain_text_is_never_markup():
    (run,) = Lettering().write("a_b^c {d} $e$\\f", NORMAL).shapes
    assert isinstance(run, Text)
    assert run.string == "a_b^c {d} $e$\\f"


def test_hatching_fills_a_concave_polygon_and_spares_its_hole():
    outer = [0, 60, 60 + 50j, 40 + 50j, 40 + 20j, 20 + 20j, 20 + 50j, 50j]
    hole = [5 + 5j, 50 + 5j, 50 + 15j, 5 + 15j]
    shell, gap = ([(p.real, p.imag) for p in ring] for ring in (outer, hole))
    region = shapely.Polygon(shell, [gap])
    lines = shapely.MultiLineString(
        [[(p.real, p.imag) for p in line.outline()] for line in hatch(outer, 0.5, [hole])]
    )
    assert region.buffer(1e-9).contains(lines)
    assert 0.5 * lines.length == pytest.approx(region.area, rel=0.01)
