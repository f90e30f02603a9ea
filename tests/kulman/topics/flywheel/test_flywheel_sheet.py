import re

import numpy as np
import pytest

from drafting.graphic.dynamics import methods, reduction, works
from drafting.model.dynamics import METHODS
from drafting.model.errors import JobError
from drafting.paper.shapes import Line, owner_of
from tests.builds import built, each_build, with_build_of
from tests.dynamic_jobs import (
    FLYWHEEL_CASES,
    dynamics_of,
    faults,
    loaded_machine,
    machine_of,
    shapes,
    tabled,
    text,
    with_flywheel,
)
from tests.jobs import ROOT, case, slider_crank


def path_of(name):
    return ROOT / ("tests/cases" if name in FLYWHEEL_CASES else "examples") / f"{name}.toml"


def drawn(name):
    return built(path_of(name)).album.drawn["flywheel"][0]


def checks(topic):
    return {str(check.reading.tag.quantity): check for check in topic.checks}


def failed(topic):
    return {check.reading.tag.quantity.kind.key for check in topic.checks if not check.ok}


@each_build(map(path_of, [*FLYWHEEL_CASES, "engine-start", "compressor"]))
def test_the_methods_agree_and_each_segment_is_drawn(path):
    topic = drawn(path.stem)
    assert all(checks(topic)[f"J_flywheel:{method}"].error_percent < 1 for method in METHODS)
    lines = {line.tag: line for line in shapes(topic) if isinstance(line, Line)}
    for reading in (check.reading for check in topic.checks if check.reading.segment is not None):
        line = lines[reading.tag]
        assert abs(line.end - line.start) == pytest.approx(reading.segment, abs=0.0501)
        assert reading.value == pytest.approx(reading.segment * reading.per_mm)


@pytest.mark.parametrize("seed", range(1, 7))
def test_unseen_machines(seed):
    assert faults(dynamics_of(loaded_machine(seed))) == []


@pytest.mark.parametrize(
    "loads",
    [
        [{"link": 3, "point": "B", "resistance": 900, "idle_ends": 0.05}],
        [{"link": 1, "moment": -10, "stroke": "working"}],
        [],
    ],
    ids=["jumps in mid-stroke", "jumps at dead centres", "inertia alone"],
)
def test_unusual_loads(loads):
    document = slider_crank() | {"loads": loads, "flywheel": {"fluctuation": 0.05}}
    document["links"]["3"]["mass"] = 0 if loads else 5
    topic = dynamics_of(document)
    assert faults(topic) == []
    assert topic.results["dynamics"]["machine"] == "working"


def test_a_machine_with_nothing_to_even_out():
    with pytest.raises(JobError, match="flywheel: nothing makes the speed vary"):
        dynamics_of(slider_crank() | {"flywheel": {"fluctuation": 0.05}})


def test_more_plans_are_taken_only_where_twelve_are_too_few():
    free = tabled(with_flywheel("four-bar"))
    assert free.results["dynamics"]["plans"] > 12
    assert "промежуточные положения" in text(free)
    twelve = tabled(with_flywheel("four-bar", positions=12))
    assert "промежуточные положения" not in text(twelve)


def test_the_error_of_a_long_step_is_told_apart_from_the_drawings():
    twelve = tabled(with_flywheel("four-bar", positions=12))
    results = twelve.results["dynamics"]
    assert not failed(twelve)
    assert results["flywheel_inertia"] == pytest.approx(109.68, abs=0.01)
    stepped = results["methods_in_steps"]["wittenbauer"]
    assert 103.9 < stepped < 107  # straight trapezoids give 103.9, and a French curve is nearer
    assert twelve.work.running.flywheel == pytest.approx(stepped, rel=0.002)
    assert "интервалов (12)" in text(twelve)
    strict = dynamics_of(with_flywheel("four-bar", positions=12) | {"drawing": {"tolerance": 3}})
    assert "12 intervals are themselves 3.7 % off" in strict.warnings[-1]


def test_the_drawings_error_vanishes_with_an_exact_ruler_and_many_plans():
    machine = machine_of(with_flywheel("shaper", positions=360) | {"drawing": {"ruler": 0}})
    # What is left is that curves are traced through points a degree apart.
    for method, solution in machine.rough.solutions.items():
        assert solution.flywheel.value == pytest.approx(machine.exact.flywheel(method), rel=2e-4)


def test_mertsalovs_own_error_is_told_apart_from_the_drawings():
    document = with_flywheel("three-cylinder-engine", method="mertsalov")
    topic = dynamics_of(document)
    values = topic.results["dynamics"]["methods"]
    own = 100 * (values["mertsalov"] / values["gutyar"] - 1)
    assert own > 20
    assert f"{own:.2f}".replace(".", ",") in text(tabled(document))
    assert faults(topic) == []
    assert "Mertsalov's method is itself 24" in topic.warnings[0]


@with_build_of(path_of("shaper"))
def test_tangents_that_stay_on_the_sheet_cut_the_axis():
    assert drawn("shaper").work.running.solution.shift == 0


@with_build_of(path_of("three-cylinder-engine"))
def test_tangents_that_leave_the_sheet_are_cut_by_another_upright():
    solution = drawn("three-cylinder-engine").work.running.solution
    assert solution.shift > 0
    assert solution.upper.cut.real == pytest.approx(solution.lower.cut.real)
    points = solution.diagram.xs + 1j * solution.diagram.ys
    for (_, cut, direction), side in ((solution.upper, 1), (solution.lower, -1)):
        assert (side * ((points - cut) / direction).imag).max() == pytest.approx(0, abs=1e-9)


def test_a_wrong_pole_distance_is_caught(monkeypatch):
    right = works.pole_distance_for
    monkeypatch.setattr(works, "pole_distance_for", lambda *scales: 1.15 * right(*scales))
    assert {"A", "A_cycle", "J_flywheel"} <= failed(dynamics_of(case("four-bar")))


def test_a_forgotten_link_is_caught(monkeypatch):
    right = reduction.Reduction.inertia
    monkeypatch.setattr(reduction.Reduction, "inertia", lambda *a: right(*a) * (a[-1] != 5))
    assert {"J_reduced", "J_flywheel"} <= failed(dynamics_of(case("shaper")))


def test_tangents_at_a_wrong_slope_are_caught(monkeypatch):
    monkeypatch.setattr(methods, "unit", lambda z: (z + 1) / abs(z + 1))
    found = checks(dynamics_of(case("shaper")))
    assert not found["J_flywheel:wittenbauer"].ok
    assert found["J_flywheel:gutyar"].ok


def test_a_moment_of_the_wrong_sign_is_caught(monkeypatch):
    right = reduction.Reduction.moment
    monkeypatch.setattr(reduction.Reduction, "moment", lambda *a: -right(*a))
    assert {"M_reduced", "A_cycle", "dT"} <= failed(dynamics_of(case("four-bar")))


@each_build(map(path_of, ["shaper", "marine-engine"]))
def test_the_cranks_motion_is_signed_and_true(path):
    topic = drawn(path.stem)
    exact, drive = topic.work.machine.exact, topic.work.machine.analysed.linkage.drive
    speed = exact.motion(exact.flywheel()).speed
    epsilon = speed * np.gradient(speed, exact.reduced.angles)
    for index in (175, 1450, 3001):
        found = topic.work.crank_motion(exact.reduced.turned[index])
        assert found[0] == pytest.approx(drive.sense * speed[index], abs=0.01 * np.ptp(speed))
        assert found[1] == pytest.approx(drive.sense * epsilon[index], abs=0.02 * np.ptp(epsilon))


@with_build_of(path_of("compressor"))
def test_the_section_is_dimensioned_to_the_wheels_size():
    topic = drawn("compressor")
    wheel = topic.results["dynamics"]["flywheel"]
    dimensions = set(filter(None, map(owner_of, shapes(topic))))
    measured = {round(abs(d.points[3] - d.points[2]) * d.factor, 6): d.text for d in dimensions}
    for key in ("diameter", "inner_diameter", "hub_diameter", "bore", "width", "hub_length"):
        mm = round(1000 * wheel[key], 6)
        assert "".join(base for base, *_ in measured[mm]).strip("⌀ ") == f"{mm:g}"
    needed = topic.work.running.flywheel
    assert needed <= wheel["inertia"] * 3**2 < 1.01 * needed


def test_where_no_flywheel_is_needed_the_sheet_says_so():
    topic = dynamics_of(with_flywheel("slider-crank", shafts=[{"inertia": 0.2, "ratio": 10}]))
    results = topic.results["dynamics"]
    assert (results["flywheel_inertia"], results["flywheel"]) == (0, None)
    assert results["fluctuation"] < 0.03
    assert "Маховик не нужен" in text(topic)
    assert "No flywheel is needed" in topic.answers[1]
    assert faults(topic) == []


def test_a_rim_that_is_too_fast_is_flagged():
    topic = dynamics_of(with_flywheel("slider-crank", rim_speed=1, diameter="0.7 m"))
    assert "over the 1 m/s allowed" in topic.warnings[0]
    assert "выше допускаемой" in " ".join(text(topic).split())


def test_fixed_coefficients_are_kept_or_refused():
    fixed = {"mu_M": 0.7, "mu_A": 1.5, "mu_T": 0.3, "mu_J": 0.03, "mu_phi_work": 0.03}
    topic = dynamics_of(case("four-bar") | {"drawing": fixed})
    assert fixed.items() <= topic.scales.items()
    assert faults(topic) == []
    for scale, cause in ((1e-6, "does not fit"), (1e6, "takes only")):
        with pytest.raises(JobError, match=rf"drawing\.mu_T: .*{cause}"):
            dynamics_of(case("four-bar") | {"drawing": {"mu_T": scale}})


@with_build_of(path_of("engine-start"))
def test_the_start_has_its_own_sheet_and_checks():
    topic = drawn("engine-start")
    for key in ("M_least", "phi_start", "t_start"):
        assert checks(topic)[key].error_percent < 1
        assert topic.sheet_of(checks(topic)[key]) == 1
    assert topic.results["start"]["time"] == checks(topic)["t_start"].analytic


@pytest.mark.parametrize(
    ("language", "foreign"),
    [("ru", r"[іїєґ]|[a-z]{3}|\d\.\d"), ("uk", r"[ыэъё]|[a-z]{3}|\d\.\d"), ("en", r"[А-я]")],
)
def test_every_word_is_in_the_jobs_language(language, foreign):
    document = case("scotch-yoke") | {"project": {"language": language}, "start": {"moment": 60}}
    assert re.findall(foreign, re.sub("max|min", "", text(dynamics_of(document)))) == []
