import tomllib

import pytest

from tests.chapters import Written
from tests.jobs import ROOT


@pytest.mark.parametrize(
    ("keys", "centre", "phrases"),
    [
        ({"kind": "full"}, "rod / 3", ["slider_crank"]),
        ({"share": 0.5}, "-rod / 5", ["with_share"]),
        ({}, "2 * rod", ["turning", "negative"]),
    ],
)
def test_a_slider_crank_is_worked_wherever_its_centre_is(keys, centre, phrases):
    text = (ROOT / "examples" / "balancing-slider-crank.toml").read_text(encoding="utf-8")
    document = tomllib.loads(text.replace('"rod / 3"', f'"{centre}"'))
    written = Written("balancing", document | {"balancing": keys, "kinematics": {"positions": 6}})
    written.assert_sound()
    written.assert_readings_are_the_sheets(6)
    assert [key for key in phrases if not written.says(f"note_balancing.{key}")] == []


@pytest.mark.parametrize(
    ("places", "planes"),
    [([0, 0, 0], {}), ([-0.1, 0.2, 0.5], {"planes": [0.4, 0]})],
    ids=["in one plane", "overhung, with the planes reversed"],
)
def test_a_rotor_is_worked_in_one_plane_or_two(places, planes):
    masses = [
        {"mass": 1 + n, "radius": 0.08, "angle": 110 * n, "place": place}
        for n, place in enumerate(places)
    ]
    written = Written("rotor_balancing", {"rotor_balancing": {"masses": masses, **planes}})
    written.assert_sound()
    written.assert_readings_are_the_sheets(3 if planes else 1)
    assert written.says("note_rotor_balancing.moments") == bool(planes)
