import pytest

from tests.chapters import Written
from tests.gears import pair


@pytest.mark.parametrize(
    ("document", "phrases"),
    [
        (pair((13, 28)), ["chosen_shifts", "no_undercut", "no_interference", "standard_module"]),
        (pair((10, 30), (0, 0)), ["undercut", "interference", "shortened", "low_contact"]),
        (pair((12, 30), (0.5,), centre_distance="87 mm"), ["from_distance", "given_split"]),
        (pair((12, 24), centre_distance="74 mm"), ["chosen_split"]),
        (pair((8, 9)), ["nearest_shifts"]),
        (pair((20, 40), (0.3, 0), pressure_angle=28, clearance=0.4), ["rack", "given_shifts"]),
    ],
)
def test_a_pair_is_worked_with_its_own_faults(document, phrases):
    written = Written("gears", document)
    written.assert_sound()
    written.assert_readings_are_the_sheets(2)
    assert [key for key in phrases if not written.says(f"note_gears.{key}")] == []


@pytest.mark.parametrize(
    ("scheme", "teeth", "fixed", "driver"),
    [
        ("single-row", ["?", 35, 90], "first", "last"),
        ("single-row", [20, 35, "?"], "carrier", "last"),
        ("external-internal", [18, 48, "?", 90], "last", "carrier"),
        ("two-external", [20, "?", 25, 35], "first", "carrier"),
        ("two-internal", ["?", 30, 25, 85], "carrier", "first"),
    ],
)
def test_any_scheme_is_worked_with_any_member_held(scheme, teeth, fixed, driver):
    stage = {"scheme": scheme, "teeth": teeth, "fixed": fixed, "input": driver, "speed": -50}
    written = Written("gears", {"planetary": stage})
    written.assert_sound()
    written.assert_readings_are_the_sheets(2)
    assert written.says("note_trains.willis") == (fixed != "carrier")


def test_broken_conditions_are_named():
    written = Written("gears", {"planetary": {"teeth": [15, 25, 65], "planets": 6, "ratio": 5.3}})
    written.assert_sound()
    for condition in "neighbours", "assembly", "undercut", "interference":
        assert written.says(f"note_trains.{condition}_broken")
    assert written.says("note_trains.miss")


def test_a_train_of_every_kind_of_stage():
    stages = [
        {"teeth": [80, "?", 20], "ring": "first"},
        {"teeth": [17, 30, 40]},
        {"scheme": "two-external", "teeth": [20, 40, "?", 25], "module": [0.002, 0.003]},
    ]
    Written("gears", {"train": {"stages": stages}}).assert_sound()
