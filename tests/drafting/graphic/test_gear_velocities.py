from dataclasses import replace
from itertools import permutations

import pytest

from drafting.checks.gears import check_train
from drafting.graphic.gears.velocities import OmegaPlan, TrainScales, VelocityPicture
from drafting.model.gears.arrangement import Arrangement
from drafting.model.gears.train import MEMBERS
from tests.gears import TWO_STAGES, train

SCALES = TrainScales(0.001, 0.01, 0.2)
TEETH = {
    "single-row": [20, 35, 90],
    "external-internal": [20, 50, 20, 90],
    "two-external": [20, 40, 25, 35],
    "two-internal": [100, 40, 25, 85],
}


def readings(arrangement, ruler):
    picture = VelocityPicture(arrangement, SCALES, ruler)
    plan = OmegaPlan(picture, SCALES, ruler)
    return [*picture.readings, *plan.omegas.values(), plan.ratio]


@pytest.mark.parametrize("scheme", TEETH)
@pytest.mark.parametrize(("fixed", "driver"), list(permutations(MEMBERS, 2)))
def test_with_no_ruler_the_picture_agrees_with_willis(scheme, fixed, driver):
    stage = {"scheme": scheme, "teeth": TEETH[scheme], "fixed": fixed, "input": driver}
    before, after = {"teeth": [18, 25, 30]}, {"teeth": [90, 25, 20], "ring": "first"}
    arrangement = train(before, stage, after, speed=-70).arrangement
    for check in check_train(arrangement, readings(arrangement, 0), 5):
        assert check.reading.value == pytest.approx(check.analytic, rel=1e-9)
        assert check.ok


def test_a_wrong_picture_is_caught():
    right = train(*TWO_STAGES).arrangement
    # With wheel 3 taken for an external one, every size is right and the output turns backwards.
    stages = replace(right.train.stages[0], rings=(False, False)), right.train.stages[1]
    wrong = Arrangement(replace(right.train, stages=stages))
    checks = check_train(right, readings(wrong, 0.1), 5)
    failed = {str(check.reading.tag.quantity) for check in checks if not check.ok}
    assert {"omega_gear:3", "omega_gear:H", "u:1,H"} <= failed
    assert "omega_gear:2" not in failed
