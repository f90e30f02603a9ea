import pytest

from tests.assignments import DEMANDS, LEVER, SHAPER, SLIDER
from tests.chapters import Written

MORE = {
    "K and a guide below": SLIDER | {"time_ratio": 1.2, "offset": -0.15},
    "usual lever": LEVER,
    "given rod": SHAPER | {"frame": 0.3, "rod": 0.2},
}


@pytest.mark.parametrize("name", DEMANDS | MORE)
def test_every_method_is_worked(name):
    written = Written("synthesis", {"synthesis": (DEMANDS | MORE)[name]})
    written.assert_sound()
    written.assert_readings_are_the_sheets(2)
