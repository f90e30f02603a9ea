"""A synthesised mechanism goes through the kinematic solver, which knows nothing of synthesis."""

import random
import re

import numpy as np
import pytest

import kulman
from drafting.analytic.synthesis.methods import synthesise
from drafting.analytic.synthesis.solution import grashof
from drafting.model.errors import JobError
from drafting.model.synthesis import Synthesis
from tests.assignments import COUPLER, DEMANDS, FUNCTION, LEVER, ROCKER, SHAPER, SLIDER, with_links
from tests.machines import job_of

TURN = np.arange(0, 360, 0.02)


def solution_of(demands):
    return synthesise(job_of({"synthesis": demands}).task(Synthesis))


def observed(demands):
    motion = kulman.solve(job_of(with_links(demands)), TURN)
    at = {name: point.position @ [1, 1j] for name, point in motion.points.items()}
    mechanism = demands["mechanism"]
    if mechanism in ("crank-rocker", "four-bar"):
        output, name = np.degrees(np.angle(at["B"] - at["C"])), "swing"
        push = (at["B"] - at["A"]) / (1j * (at["B"] - at["C"]))
    else:
        start, end = "BD" if mechanism == "shaper" else "AB"
        output, name = at[end].real, "stroke"
        push = np.ones(len(TURN)) if mechanism == "slotted-lever" else at[end] - at[start]
    forth = (TURN[output.argmax()] - TURN[output.argmin()]) % 360
    pressure = np.degrees(np.arctan2(abs(push.imag), abs(push.real)))
    ratio = max(forth, 360 - forth) / min(forth, 360 - forth)
    return {name: np.ptp(output), "time_ratio": ratio, "pressure_angle": pressure.max()}, pressure


def random_demands(seed):
    x = random.Random(seed).uniform
    stroke = {"stroke": x(0.05, 1)}
    return [
        SLIDER | stroke | {"pressure_angle": x(8, 50)},
        SLIDER | stroke | {"offset": x(-0.2, 0.2), "pressure_angle": x(15, 50)},
        SLIDER | stroke | {"time_ratio": x(1.02, 1.2), "pressure_angle": x(45, 60)},
        ROCKER | {"swing": x(20, 70), "time_ratio": x(1.02, 1.4)},
        ROCKER | {"swing": x(30, 50), "time_ratio": x(1, 1.15), "pressure_angle": x(50, 65)},
        LEVER | stroke | {"time_ratio": x(1.1, 3)},
        SHAPER | stroke | {"time_ratio": x(1.1, 2.5), "pressure_angle": x(3, 25)},
    ]


@pytest.mark.parametrize(
    "demands", [*DEMANDS.values(), *(one for seed in range(5) for one in random_demands(seed))]
)
def test_the_mechanism_has_what_was_asked_and_what_is_reported(demands):
    solution, (found, pressure) = solution_of(demands), observed(demands)
    for name, value in found.items():
        assert value == pytest.approx(demands.get(name, solution[name]), rel=1e-3), name
        assert value == pytest.approx(solution[name], rel=1e-3), name
    at_worst = pressure[round(solution["pressure_at"] / 0.02)]
    assert at_worst == pytest.approx(pressure.max(), abs=1e-3)


def test_mean_speed_gives_the_stroke():
    assert 2 * solution_of(DEMANDS["mean speed"])["stroke"] * 200 / (2 * np.pi) == pytest.approx(8)


def test_the_rocker_passes_through_its_three_positions():
    bend = solution_of(FUNCTION)["rocker_bend"]
    motion = kulman.solve(job_of(with_links(FUNCTION)), FUNCTION["crank_angles"])
    assert motion.links[3].angle - bend == pytest.approx(FUNCTION["rocker_angles"])


def test_the_coupler_passes_through_its_three_positions():
    found, job = solution_of(COUPLER), with_links(COUPLER)
    job["links"]["0"]["points"] = {"O": ["O_x", "O_y"], "C": ["C_x", "C_y"]}
    job["assembly"] = {"near": {"B": [0.43, 0.28]}}
    pins = np.array(COUPLER["pins"])
    angles = np.degrees(np.angle((pins - [found["O_x"], found["O_y"]]) @ [1, 1j]))
    motion = kulman.solve(job_of(job), angles)
    np.testing.assert_allclose(motion.points["A"].position, pins, atol=1e-9)
    assert motion.links[2].angle == pytest.approx(COUPLER["coupler_angles"])


@pytest.mark.parametrize(
    ("lengths", "holds", "kind"),
    [
        ((4, 1, 3, 3), True, "crank-rocker"),
        ((1, 3, 3.5, 3), True, "double-crank"),
        ((3, 3, 1, 3.5), True, "double-rocker"),
        ((4, 3, 3, 1), True, "rocker-crank"),
        ((5, 2, 3, 3), False, "double-rocker"),
    ],
)
def test_grashof(lengths, holds, kind):
    assert (grashof(*lengths).holds, grashof(*lengths).kind) == (holds, kind)


@pytest.mark.parametrize(
    ("demands", "key", "value"),
    [
        (SLIDER | {"offset": 0.2}, "rod", 0.3),
        (SLIDER, "time_ratio", 3.5),
        (SLIDER | {"time_ratio": 1.4}, "pressure_angle", 20),
        (SLIDER | {"time_ratio": 1.4}, "offset", 2),
        (SLIDER | {"time_ratio": 1.4}, "rod_ratio", 0.05),
        (ROCKER | {"time_ratio": 1.3}, "pressure_angle", 15),
        (ROCKER | {"time_ratio": 1.3}, "frame", 5),
        (ROCKER, "time_ratio", 9),
        (LEVER, "frame", 2),
        (LEVER, "crank", 0.3),
        (SHAPER, "rod", 0.005),
        (SHAPER, "pressure_angle", 80),
    ],
)
def test_an_impossible_demand_is_named_with_the_range_that_works(demands, key, value):
    with pytest.raises(JobError) as raised:
        solution_of(demands | {key: value})
    assert raised.value.place == f"synthesis.{key}"
    low, *high = map(float, re.findall(r"\d[\d.]*", raised.value.cause.split("must be")[1]))
    margin = 0.02 * (high[0] - low if high else low)
    for edge, inward in [(low, margin), *((x, -margin) for x in high)]:
        assert abs(solution_of(demands | {key: edge + inward})["crank"]) > 0
        if edge > margin and (key, edge) != ("rod_ratio", 1):  # over 1 it is read as rod / crank
            with pytest.raises(JobError):
                solution_of(demands | {key: edge - inward})
