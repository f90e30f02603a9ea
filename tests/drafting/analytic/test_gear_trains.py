import math
from fractions import Fraction
from itertools import product

import pytest

from drafting.analytic.gears import willis
from drafting.model.errors import JobError
from tests.gears import TWO_STAGES, planetary, train


def by_trial(rings, two_row, ratio, planets, most, carrier_drives):
    """The textbook's conditions, tried on each set in turn: (size, teeth) of those that pass."""
    one, other = (-1 if ring else 1 for ring in rings)
    counts = range(17, most + 1)
    for z1, z2 in product(counts, counts):
        orbit = z1 + one * z2
        for z3 in counts if two_row else [z2]:
            z4 = orbit - other * z3
            if z4 not in counts or orbit * math.sin(math.pi / planets) <= max(z2, z3) + 2:
                continue
            meshes = zip(rings, (z1, z4), (z2, z3), strict=True)
            if any(ring and (z < 85 or planet < 20) for ring, z, planet in meshes):
                continue
            if not (top := z1 * z3 - one * other * z2 * z4):
                continue
            u = top / (z1 * z3)
            if abs((1 / u if carrier_drives else u) / ratio - 1) <= 0.03 and any(
                (Fraction(top, z3) * (1 + planets * p) / planets).denominator == 1
                for p in range(z3)
            ):
                yield orbit + max(z2, z3), (z1, z2, z3, z4) if two_row else (z1, z2, z4)


@pytest.mark.parametrize(
    ("scheme", "ratio", "planets", "driver"),
    [
        ("single-row", 5.5, 3, "first"),
        ("single-row", 4, 4, "first"),
        ("external-internal", 13, 3, "first"),
        ("two-external", -3, 3, "first"),
        ("two-external", 25, 3, "carrier"),
        ("two-internal", 40, 2, "carrier"),
    ],
)
def test_selection_finds_the_smallest_sets(scheme, ratio, planets, driver):
    (sets,) = planetary(scheme=scheme, ratio=ratio, planets=planets, most_teeth=110).candidates
    first = sets[0]
    tried = by_trial(first.rings, first.two_row, ratio, planets, 110, driver == "carrier")
    sizes = {teeth: size for size, teeth in tried}
    assert first.moving[0] == driver
    assert [sizes[stage.teeth] for stage in sets] == sorted(sizes.values())[:5]


@pytest.mark.parametrize(
    ("keys", "condition"),
    [
        ({"ratio": 1.5}, "ratio"),
        ({"ratio": -4}, "ratio"),
        ({"ratio": 16, "planets": 2}, "undercut"),
        ({"ratio": 4, "most_teeth": 80}, "interference"),
        ({"ratio": 8, "planets": 4}, "neighbours"),
        ({"ratio": "106/20", "tolerance": 0, "most_teeth": 100}, "assembly"),
        ({"teeth": [20, 30, 85]}, "coaxiality"),
        ({"teeth": [20, 34, 88], "ratio": 7}, "ratio"),
    ],
)
def test_the_condition_that_fails_is_named(keys, condition):
    with pytest.raises(JobError, match=f"the {condition} condition fails"):
        planetary(**keys)


def test_given_teeth_that_break_a_condition_get_a_warning():
    warnings = list(planetary(teeth=[20, 30, 80], planets=3).warnings())
    assert [warning.split()[2] for warning in warnings] == ["interference", "assembly"]


def test_the_manuals_train_gives_nine():
    arrangement = train(*TWO_STAGES, speed=90).arrangement
    assert [wheel.teeth for wheel in arrangement.wheels] == [20, 20, 60, 20, 40, 20, 40]
    assert [willis.stage_ratio(stage) for stage in arrangement.train.stages] == [-3, -3]
    assert willis.train_ratio(arrangement) == 9
    assert willis.speeds(arrangement) == pytest.approx(
        {"1": 90, "2": -90, "3": -30, "4": -30, "5": 30, "6": 30, "7": 0, "H": 10}
    )


@pytest.mark.parametrize(
    ("fixed", "driver", "ratio", "efficiency"),
    [
        ("last", "first", 5.5, (1 + 4.5 * 0.9) / 5.5),
        ("last", "carrier", 1 / 5.5, 5.5 / (1 + 4.5 / 0.9)),
        ("first", "last", 5.5 / 4.5, (4.5 + 0.9) / 5.5),
        ("carrier", "first", -4.5, 0.9),
        ("carrier", "last", -1 / 4.5, 0.9),
    ],
)
def test_any_member_may_be_held(fixed, driver, ratio, efficiency):
    keys = {"fixed": fixed, "input": driver, "mesh_efficiency": math.sqrt(0.9)}
    arrangement = planetary(teeth=[20, 35, 90], **keys).arrangement
    assert willis.train_ratio(arrangement) == pytest.approx(ratio)
    assert willis.train_efficiency(arrangement) == pytest.approx(efficiency)


def test_a_great_ratio_is_inefficient_one_way_and_locks_the_other():
    keys = {"scheme": "two-external", "teeth": [100, 99, 100, 101], "module": [0.00201, 0.00199]}
    reducer = planetary(**keys, input="carrier").arrangement
    assert willis.train_ratio(reducer) == pytest.approx(10000)
    assert willis.train_efficiency(reducer) == pytest.approx(1e-4 / (1 - 0.9999 * 0.98**2))
    assert "locks itself" in " ".join(planetary(**keys).warnings())


@pytest.mark.parametrize(
    ("stage", "place", "cause"),
    [
        ({"teeth": [20, "?"]}, "teeth", "coaxiality"),
        ({"teeth": [20, "?", 61], "ring": "last"}, "teeth[2]", "20.5 teeth"),
        ({"teeth": [40, 30], "ring": "last"}, "teeth", "cannot hold"),
        ({"teeth": [40, 30, 60], "ring": "last"}, "teeth", "do not fit"),
        ({"teeth": [20, 40], "planets": 3}, "planets", "scheme"),
        ({"scheme": "two-external", "teeth": [20, 30, 30, 20]}, "teeth", "cannot turn"),
        ({"scheme": "single-row", "teeth": [20, "?", "?"]}, "teeth", "only one"),
        ({"scheme": "single-row", "ratio": 4, "input": "last"}, "input", "fixed"),
    ],
)
def test_an_impossible_stage_is_refused(stage, place, cause):
    with pytest.raises(JobError, match=cause) as caught:
        train({"teeth": [20, 30]}, stage)
    assert caught.value.place == f"train.stages[2].{place}"
