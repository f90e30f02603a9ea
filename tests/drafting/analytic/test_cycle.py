import math

import numpy as np
import pytest

from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import extremes, output_motion, plan_cycle
from drafting.model.errors import JobError
from tests.jobs import four_bar, slider_crank
from tests.machines import job_of, machine


def cycle_of(document, **drive):
    job = job_of(document | {"drive": document["drive"] | drive})
    return plan_cycle(assemble(job.linkage), job.kinematics)


def test_the_extremes_of_an_offset_slider_are_exact():
    ends = extremes(assemble(job_of(slider_crank(through=(0, 0.05))).linkage))
    assert ends["max"] == pytest.approx(math.degrees(math.asin(0.05 / 0.4)), abs=1e-10)
    assert ends["min"] == pytest.approx(180 + math.degrees(math.asin(0.05 / 0.2)), abs=1e-10)


@pytest.mark.parametrize("seed", range(20))
def test_no_position_passes_an_extreme(seed):
    chain = assemble(job_of(machine(seed, ["RRR", "RRP"])).linkage)
    ends = extremes(chain)
    coordinate, velocity, _ = output_motion(chain, np.linspace(0, 360, 7201))
    if not ends:
        assert abs(coordinate[-1] - coordinate[0]) == pytest.approx(math.tau)
        return
    found = output_motion(chain, np.array([ends["min"], ends["max"]]))
    slack = 1e-12 * chain.linkage.size
    assert (
        found.displacement[0] - slack
        <= coordinate.min()
        < coordinate.max()
        <= found.displacement[1] + slack
    )
    assert abs(found.velocity).max() < 1e-9 * abs(velocity).max()


def test_positions_follow_the_direction_of_rotation():
    cycle = cycle_of(slider_crank(), speed=-1)
    assert [p.coordinate for p in cycle.numbered[:3]] == [0, 330, 300]
    assert [p.name for p in cycle.extremes] == ["0", "6"]


@pytest.mark.parametrize(
    ("start", "angle", "outward"), [("min", 180, 1), ("max", 0, -1), (25, 25, -1)]
)
def test_position_zero(start, angle, outward):
    cycle = cycle_of(slider_crank(), start=start)
    assert (cycle.numbered[0].coordinate, cycle.outward) == (angle, outward)


def test_an_output_that_turns_right_round_has_no_extremes():
    drag_link = four_bar(1, 3, 3.5, 3)
    cycle = cycle_of(drag_link)
    assert (cycle.numbered[0].coordinate, cycle.extremes) == (0, ())
    with pytest.raises(JobError, match=r"drive.start: .* no extreme positions"):
        cycle_of(drag_link, start="max")


def test_a_job_angle_on_a_numbered_position_is_that_position():
    cycle = cycle_of(slider_crank() | {"kinematics": {"angles": [60, 22.5, -30]}})
    assert [p.name for p in cycle.studied] == ["2", "22.5°", "11"]
    assert len(cycle.planned) == 13


@pytest.mark.parametrize("start", ["max", "min"])
def test_the_default_angle_is_on_the_working_stroke(start):
    (studied,) = cycle_of(slider_crank(), start=start).studied
    assert int(studied.name) in range(1, 6)
