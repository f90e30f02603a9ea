"""An input that only rocks, over the range that the job gives."""

import math

import pytest

import kulman
from drafting.graphic.diagrams import Diagrams, DiagramScales, enough_chords
from drafting.graphic.sweep import Sweep
from drafting.model.errors import JobError
from kulman.topics.drafter import draw_album
from tests.drafting.graphic.test_plans import PlannedPosition
from tests.jobs import four_bar, slider_crank
from tests.machines import job_of, machine
from tests.sheets.test_sheets import faults


def double_rocker(**drive):
    document = four_bar(0.3, 0.2, 0.22, 0.18)
    return document | {"drive": {"speed": 6, "range": [35, 95], **drive}}


def rocking_slider_crank(first, last):
    document = slider_crank() | {"drive": {"speed": math.copysign(10, last - first)}}
    document["drive"]["range"] = [first, last]
    return document | {"assembly": {"near": {"B": [0.4, 0]}}}


def test_positions_run_from_one_end_of_the_range_to_the_other():
    cycle = PlannedPosition(
        double_rocker(speed=-6, range=[95, 35]) | {"kinematics": {"positions": 4}}
    ).cycle
    assert cycle.numbered == (("0", 95), ("1", 80), ("2", 65), ("3", 50), ("4", 35))
    assert [position.name for position in cycle.extremes] == ["0", "4"]


def test_an_extreme_inside_a_range_through_zero_is_found(tmp_path):
    results = kulman.build(job_of(rocking_slider_crank(-25, 90)), tmp_path, []).results
    assert [p["crank_angle"] for p in results["extremes"]] == pytest.approx([0, 90], abs=1e-9)
    (stroke,) = (check for check in results["checks"] if check["quantity"] == "stroke:3")
    assert stroke["analytic"] == pytest.approx(0.4 - math.sqrt(0.3**2 - 0.1**2))
    assert all(check["ok"] for check in results["checks"])


@pytest.mark.parametrize("seed", range(12))
def test_the_diagrams_hold_up_to_both_ends(seed):
    planned = PlannedPosition(machine(seed, swing=20 + 20 * seed))
    sweep = Sweep(planned.mechanism, planned.cycle)
    scales = DiagramScales(0.5, 1e-3, 1e-3, 1e-3)
    checks = planned.checks(Diagrams(sweep, enough_chords(sweep, 5), scales, ruler=0))
    assert len(checks) == 3 * 13
    for check in checks:
        assert max(check.miss, check.direction_error / 2) <= 0.05 * check.amplitude + 1e-7


def test_forces_over_the_range_have_no_fault():
    document = double_rocker() | {
        "loads": [{"link": 3, "resistance": 30}],
        "forces": {"diagrams": True, "hodographs": ["A"]},
    }
    album = draw_album(job_of(document))
    assert faults(album) == []
    # With no masses the drive does the load's work: the mean moment is 30·ψ/φ.
    swing = abs(kulman.solve(job_of(document), [35, 95]).links[3].angle @ [1, -1])
    moment = album.topics[-1].results["forces_cycle"]["balancing_moment"]
    assert moment["mean"] == pytest.approx(30 * swing / 60, rel=1e-3)


def test_a_range_past_a_dead_point_is_told_the_limits():
    limit = math.degrees(math.acos((0.3**2 + 0.2**2 - 0.4**2) / (2 * 0.3 * 0.2)))
    with pytest.raises(JobError, match=f"drive.range: .* between -{limit:.1f}° and {limit:.1f}°"):
        PlannedPosition(double_rocker(range=[35, 120]))


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (
            double_rocker() | {"flywheel": {"fluctuation": 0.1}},
            "flywheel: an input that only rocks",
        ),
        (double_rocker(start="max"), "drive.start: position 0"),
        (double_rocker(range=[95, 35]), "drive.range: .* against the sign of drive.speed"),
        (double_rocker(range=[35, 35]), "drive.range: the swing is 0°"),
        (double_rocker(range=[0, 360]), "drive.range: .* needs no range"),
        (double_rocker(range=60), "drive.range: expected the first and the last"),
        (double_rocker(range=[150, 170]), "drive.range: links 2 and 3 do not close at 150°"),
        (double_rocker() | {"assembly": {"crank_angle": 0}}, "assembly.crank_angle: 0° is outside"),
        (double_rocker() | {"kinematics": {"angles": [96]}}, "kinematics.angles: 96° is outside"),
        (double_rocker() | {"kinematics": {"positions": 2, "chords": 4}}, "kinematics.chords"),
        (
            double_rocker() | {"forces": {}, "loads": [{"link": 3, "moment": 1, "stroke": "idle"}]},
            r"loads\[1\].stroke: an input that only rocks",
        ),
    ],
)
def test_what_a_rocking_input_cannot_have_is_refused(document, message):
    with pytest.raises(JobError, match=message):
        draw_album(job_of(document))


def test_solve_keeps_to_the_range():
    with pytest.raises(JobError, match=r"crank_angles: an angle is outside drive.range"):
        kulman.solve(job_of(double_rocker()), [40, 100])
