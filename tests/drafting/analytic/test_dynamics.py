import json
from functools import cache
from itertools import takewhile

import numpy as np
import pytest

from drafting.analytic.dynamics.reduced import Reduced, indicated_work
from drafting.analytic.dynamics.start import Start, starting_loads
from drafting.analytic.dynamics.steady import Steady
from drafting.model.dynamics import Dynamics
from drafting.model.errors import JobError
from tests.dynamic_jobs import FLYWHEEL_CASES, InTime, analysed_linkage, example, with_flywheel
from tests.jobs import ROOT, case


def steady_of(document):
    analysed = analysed_linkage(document)
    regime = analysed.job.task(Dynamics).regime(analysed.linkage, analysed.chain.structure.pivot)
    return analysed, Steady(Reduced(analysed.loading), regime)


@cache
def solved(name):
    return steady_of(case(name))


@pytest.mark.parametrize("name", FLYWHEEL_CASES)
def test_the_reference_cases(name):
    expected = json.loads((ROOT / "tests" / "cases" / f"{name}.expected.json").read_bytes())
    steady = solved(name)[1]
    found = {
        "cycle_work": steady.reduced.cycle_work,
        "mean_moment": steady.reduced.mean_moment,
        "flywheel_inertia": steady.flywheel(),
    }
    assert found == pytest.approx(expected["dynamics"], rel=2e-4)


def test_the_published_reduced_model_of_the_four_bar():
    steady, turned = solved("four-bar")[1], np.array([30.0, 300.0])
    inertia = steady.reduced.inertia_at(turned)[0] + steady.regime.constant_inertia
    assert steady.reduced.moment(turned) == pytest.approx([-23.885, -41.324], abs=1e-3)
    assert inertia == pytest.approx([1.247, 2.856], abs=1e-3)


@pytest.mark.parametrize("name", FLYWHEEL_CASES)
def test_in_time_the_flywheel_gives_the_fluctuation_asked(name):
    analysed, steady = solved(name)
    regime, flywheel = steady.regime, steady.flywheel()
    machine = InTime(analysed.job, analysed.loading, flywheel)
    constant = -machine.moment[:-1].mean()
    first = steady.motion(flywheel).speed[0]
    states = machine.states(first, lambda speed: constant, 0.006 / regime.speed)
    speeds = [state[2] for state in takewhile(lambda state: state[1] < machine.cycle, states)]
    mean = (max(speeds) + min(speeds)) / 2
    assert (max(speeds) - min(speeds)) / mean == pytest.approx(regime.fluctuation, rel=0.002)
    assert mean == pytest.approx(regime.speed, rel=1e-4)


@pytest.mark.parametrize(
    ("name", "printed", "gives"),
    [("four-bar", 93.815, "0.0233"), ("slider-crank", 12.156, "0.020")],
)
def test_the_two_published_flywheels_miss_their_fluctuation(name, printed, gives):
    assert f"{solved(name)[1].motion(printed).fluctuation:.{len(gives) - 2}f}" == gives


@pytest.mark.parametrize(
    "document",
    [*map(case, FLYWHEEL_CASES[-2:]), example("engine-start"), example("compressor")],
)
def test_the_indicator_diagrams_area_is_the_cycles_work(document):
    loading = analysed_linkage(document).loading
    assert indicated_work(loading) == pytest.approx(Reduced(loading).cycle_work, rel=1e-5)


def test_geared_inertia_counts_by_the_square_of_its_ratio():
    shafts = [{"inertia": 0.01, "ratio": 10}, {"inertia": [1, 3], "ratio": 0.5}]
    geared = steady_of(with_flywheel("slider-crank", shafts=shafts))[1]
    assert solved("slider-crank")[1].flywheel() - geared.flywheel() == pytest.approx(2)


def test_the_cranks_given_acceleration_leaves_the_reduced_model_alone():
    document = case("shaper")
    document["drive"]["acceleration"] = 30
    plain, other = solved("shaper")[1].reduced, steady_of(document)[1].reduced
    np.testing.assert_allclose(other.inertia_slope, plain.inertia_slope, atol=1e-9)
    slope = np.gradient(plain.inertia, plain.angles)
    np.testing.assert_allclose(plain.inertia_slope[1:-1], slope[1:-1], atol=2e-3)


def start_of(name, inertia, **keys):
    document = example(name)
    document["start"] |= keys
    analysed = analysed_linkage(document)
    starter = analysed.job.task(Dynamics).starter
    loading = starting_loads(analysed.loading, starter, Reduced(analysed.loading).cycle_work > 0)
    return analysed.job, loading, Start(loading, starter, inertia)


@pytest.mark.parametrize(("name", "inertia"), [("engine-start", 0.3), ("compressor", 8)])
def test_the_start_agrees_with_integration_in_time(name, inertia):
    job, loading, start = start_of(name, inertia)
    machine = InTime(job, loading, inertia - job.linkage.links[1].inertia, start.origin)
    states = machine.states(0, start.starter.moment, start.run.times[-1] / 4000)
    time, angle, _ = next(state for state in states if state[2] >= start.starter.target)
    assert (time, angle) == pytest.approx((start.run.times[-1], start.run.angles[-1]), rel=0.002)


def test_the_least_moment_is_the_edge_between_stalling_and_starting():
    _, loading, start = start_of("engine-start", 0.3)
    assert start.origin == pytest.approx(540)  # compression begins
    assert Reduced(loading).cycle_work == pytest.approx(0, abs=1e-3)  # nothing fires
    least = start.least_moment / start.starter.ratio
    assert start_of("engine-start", 0.3, moment=1.005 * least)[2].run.speeds[-1] > 0
    with pytest.raises(JobError, match=rf"start\.moment: .* too weak.* is {least:.4g} N·m"):
        start_of("engine-start", 0.3, moment=0.995 * least)


def test_an_unloaded_start_needs_only_to_lift_the_weights():
    loaded, idle = (start_of("compressor", 8, loaded=flag, turned=0)[2] for flag in (True, False))
    assert 0 < idle.least_moment < 6 * 9.81 * 0.05 < loaded.least_moment


def test_a_speed_that_the_motor_cannot_reach():
    with pytest.raises(JobError, match=r"start\.speed: the crank does not reach 60 rad/s"):
        start_of("compressor", 8, speed=60)
