import pytest

from drafting.paper.shapes import bounds
from sheets.note.arranging import in_rows
from tests.sample_note import figure


@pytest.mark.parametrize(("count", "size"), [(2, (192, 50)), (5, (294, 112))])
def test_drawings_fill_a_row_and_go_on_in_the_next(count, size):
    box = bounds(in_rows([figure(90, 50)] * count))
    assert (box.width, box.height) == pytest.approx(size)
