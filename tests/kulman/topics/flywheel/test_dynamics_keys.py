import pytest

from drafting.model.dynamics import Dynamics
from drafting.model.errors import JobError
from tests.dynamic_jobs import example, with_flywheel
from tests.jobs import case, slider_crank
from tests.machines import job_of

UP = {"moment": 50, "idle_speed": 300}
SHAFTS = [{"inertia": 2}]


def starting(**keys):
    return case("shaper") | {"start": keys}


def rotor(**keys):
    return {"rotor": {"shafts": SHAFTS} | keys}


@pytest.mark.parametrize(
    ("document", "place", "cause"),
    [
        (with_flywheel("shaper", fluctuation=0), "flywheel.fluctuation", "greater than 0"),
        (with_flywheel("shaper", fluctuation=-0.1), "flywheel.fluctuation", "greater than 0"),
        (with_flywheel("shaper", fluctuation=5), "flywheel.fluctuation", "cannot be over 1"),
        (with_flywheel("shaper", method="gutiar"), "flywheel.method", "did you mean 'gutyar'"),
        (with_flywheel("shaper", diameter="2 mm"), "flywheel.diameter", "at least 20 mm"),
        (with_flywheel("shaper", shafts=[{"ratio": 2}]), "flywheel.shafts[1].inertia", "required"),
        ({"flywheel": {"fluctuation": 0.1}}, "flywheel", "needs a linkage"),
        (slider_crank() | {"start": {"moment": 1}}, "start", "needs [flywheel]"),
        (starting(), "start.moment", "required"),
        (starting(moment=1, speeds=[0, 1]), "start.moment", "does not go with"),
        (starting(speeds=[1, 2], moments=[1, 0]), "start.speeds", "rise from 0"),
        (starting(speeds=[0, 2], moments=[1]), "start.moments", "1 moments for 2 speeds"),
        (rotor(), "rotor", "[rotor.run_up]"),
        (rotor(shafts=[{"inertia": 0}], run_up=UP), "rotor.shafts", "no inertia"),
        (rotor(shafts=[{"inertia": 1, "ratio": 2}]), "rotor.shafts[1].ratio", "first shaft"),
        (rotor(resistance=50, run_up=UP), "rotor.run_up.moment", "too weak"),
        (rotor(run_down={"speed": 9}), "rotor.run_down", "either"),
        (rotor(run_down={"speed": 9, "moment": 0}), "rotor.run_down.moment", "greater than 0"),
        (rotor(run_down={"speed": 9, "time": 1, "shaft": 2}), "rotor.run_down.shaft", "1 to 1"),
        (rotor(resistance=9, run_down={"speed": 9, "time": 5}), "rotor.run_down.time", "in 2 s"),
    ],
)
def test_bad_input_names_its_key(document, place, cause):
    with pytest.raises(JobError) as caught:
        job_of(document)
    assert caught.value.place == place
    assert cause in caught.value.cause


def test_true_motion_is_on_request():
    assert not job_of(case("shaper")).task(Dynamics).true_motion
    assert job_of(with_flywheel("shaper", true_motion=True)).task(Dynamics).true_motion


def test_a_motors_characteristic_is_reduced_to_the_crank():
    starter = job_of(example("compressor")).task(Dynamics).starter
    rpm = 0.10471975512
    assert [starter.moment(n * rpm) for n in (0, 200, 400, 600)] == pytest.approx(
        [330, 360, 390, 0]
    )
    linear = job_of(starting(moment=10, idle_speed=40, ratio=2)).task(Dynamics).starter
    assert linear.moment(5) == pytest.approx(15)
