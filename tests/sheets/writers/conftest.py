import math
from pathlib import Path

import pytest
import reportlab

from drafting.paper.fonts import Font, built_in_font
from drafting.paper.page import Page
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Line, Polyline, Solid, Text


@pytest.fixture
def page():
    """One shape of each kind."""
    shapes = (
        Line(10 + 20j, 40 + 60j, Pen.VECTOR, tag=("v", "B"), inset=5),
        Line(7 + 7j, 7 + 7j, Pen.VECTOR, tag=0),
        Polyline((100 + 10j, 150 + 10j, 150 + 40j), Pen.AXIS, closed=True),
        Solid((40 + 60j, 38 + 55j, 36 + 57j), Pen.VECTOR),
        Circle(200 + 100j, 30, Pen.THIN),
        Arc(300 + 100j, 80, -math.pi / 2, 1.5 * math.pi, Pen.CONSTRUCTION),
        Text("План  швидкостей ґєїё ω²", 50 + 200j, 5, built_in_font(), 1j, 0.8),
    )
    return Page("Лист <1> & 2", 420, 297, shapes)


@pytest.fixture
def page_of():
    def make(string, font=None):
        return Page("", 420, 297, (Text(string, 10 + 10j, 3.5, font or built_in_font()),))

    return make


@pytest.fixture(
    params=[
        '# $ < & * \\ " (',
        "%%d 5%%%",
        r"\U+0041 \P {\fArial;x}",
        "^J x^",
        "]]> &amp;",
        "я^" * 200,
    ],
    ids=["signs", "per cent", "backslash", "caret", "markup", "long"],
)
def awkward(request):
    return request.param


@pytest.fixture
def own_font():
    return Font(Path(reportlab.__file__).with_name("fonts") / "Vera.ttf")
