import io
from collections import Counter

import pytest
import shapely
from pypdf import PdfReader

import kulman
from drafting.paper.lettering import TITLE, Lettering
from drafting.paper.page import Page
from drafting.paper.shapes import Circle, bounds
from kulman.messages import language_of
from kulman.outputs import produce
from sheets.style import Style
from sheets.tiling import OVERLAP, windows
from tests.jobs import slider_crank
from tests.machines import job_of
from title_blocks import SIZES

STYLE = Style(language_of("ru"), Lettering(), TITLE)


def cut(size, paper):
    sheet = Page("", SIZES[size].width, SIZES[size].height, ())
    return sheet, list(windows(sheet, 1, SIZES[paper], STYLE))


@pytest.mark.parametrize(
    ("size", "paper", "count"),
    [("A1", "A4", 15), ("A1", "A3", 8), ("A0", "A4", 25), ("A3", "A4", 4), ("A2", "A3", 4)],
)
def test_the_pages_cover_the_sheet_with_an_overlap(size, paper, count):
    sheet, pages = cut(size, paper)
    assert len(pages) == count
    # Each window, less half the overlap, still meets its neighbours.
    seen = [shapely.box(*w.box.moved(-w.shift).grown(-OVERLAP / 2 + 1e-6)) for w in pages]
    assert shapely.union_all(seen).covers(shapely.box(5, 5, sheet.width - 5, sheet.height - 5))
    for window in pages:
        page, marks = window.page, bounds(window.page.shapes)
        assert sorted((page.width, page.height)) == sorted(
            (SIZES[paper].width, SIZES[paper].height)
        )
        assert min(marks.left, marks.bottom, page.width - marks.right, page.height - marks.top) >= 5


def test_each_cross_is_on_a_neighbour_too():
    crosses = Counter(
        shape.centre - window.shift
        for window in cut("A1", "A4")[1]
        for shape in window.page.shapes
        if isinstance(shape, Circle)
    )
    assert set(crosses.values()) == {2, 4}


def test_a_sheet_that_fits_is_not_cut():
    (window,) = cut("A3", "A3")[1]
    assert (window.shift, window.page.shapes) == (0, ())


def test_the_pdf_shows_the_sheet_at_its_true_size():
    job = job_of(slider_crank() | {"drawing": {"size": "A1"}})
    pages = PdfReader(io.BytesIO(produce(job, [], "а3").contents["sheets-A3.pdf"])).pages
    assert len(pages) == 8
    assert "Лист 1: ряд 1 из 2, столбец 2 из 4" in pages[1].extract_text()
    matrices = [[*map(float, m)] for m, op in pages[1].get_contents().operations if op == b"cm"]
    assert [m[0] for m in matrices if m[0] != 1] == pytest.approx([72 / 25.4])
    assert matrices[-1][4:] == pytest.approx([10 - 267, 410 - 594])
    with pytest.raises(kulman.JobError, match="--tile: expected A4 or A3, not 'A2'"):
        produce(job, [], "A2")
