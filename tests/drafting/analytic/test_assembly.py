import math
import re

import pytest

import kulman
from drafting.analytic.assembly import assemble
from drafting.model.errors import JobError
from tests.jobs import case, four_bar, slider_crank
from tests.machines import job_of


def refusal(document):
    with pytest.raises(JobError) as caught:
        assemble(job_of(document).linkage)
    return caught.value


def angles_in(error):
    return [float(angle) for angle in re.search(r"between (\S+)° and (\S+)°", error.cause).groups()]


@pytest.mark.parametrize("side", [1, -1])
def test_near_picks_the_assembly(side):
    job = job_of(four_bar(3, 1, 3, 2, near={"B": [3, side * 0.5]}))
    assert kulman.solve(job, 0).points["B"].position[0, 1] * side > 0


def test_a_later_point_can_settle_an_earlier_group():
    document = case("six-bar")
    expected = kulman.solve(job_of(document), 30).points
    document["assembly"]["near"] = {"K": expected["K"].position[0].tolist()}
    found = kulman.solve(job_of(document), 30).points
    assert found["C"].position == pytest.approx(expected["C"].position)


@pytest.mark.parametrize("near", [{}, {"A": [1, 0]}, {"B": [3.2, 0]}])
def test_an_ambiguous_assembly_shows_both_places(near):
    error = refusal(four_bar(3, 1, 3, 2, near=near))
    assert error.place == "assembly.near"
    assert "B can be at" in error.cause
    assert "[3.25, 1.984]" in error.cause
    assert "[3.25, -1.984]" in error.cause


def test_a_bare_slot_needs_no_near():
    document = case("shaper")
    document["links"] = {key: document["links"][key] for key in "012"} | {"3": {"points": {"A": 0}}}
    document |= {"sliders": document["sliders"][:1], "assembly": {}, "loads": []}
    assert kulman.solve(job_of(document), 90).links[3].angle == pytest.approx([90])


@pytest.mark.parametrize(("start", "place"), [(0, "links"), (180, "assembly.crank_angle")])
def test_a_crank_that_cannot_turn_is_told_its_range(start, place):
    error = refusal(four_bar(3, 2, 2, 1.5, crank_angle=start))
    limit = math.degrees(math.acos((3**2 + 2**2 - 3.5**2) / (2 * 3 * 2)))
    assert error.place == place
    assert angles_in(error) == pytest.approx([360 - limit, limit], abs=0.05)


def test_a_gap_between_two_samples_is_found():
    # The rod falls short of the guide for 0.1° of the turn.
    short = 0.15 - 0.1 * (1 - math.cos(math.radians(0.05)))
    document = slider_crank(rod=short, through=(0, 0.05))
    document["assembly"]["crank_angle"] = 0.125
    assert angles_in(refusal(document)) == pytest.approx([270, 270], abs=0.11)


def test_links_that_never_meet():
    assert "cannot be assembled at any crank angle" in refusal(four_bar(9, 1, 2, 2)).cause


@pytest.mark.parametrize(
    ("document", "angles"),
    [
        (four_bar(3, 1, 3, 1, crank_angle=77.7), ("0.0°", "180.0°")),
        (four_bar(3, 1, 3, 1), ("0.0°",)),
        (slider_crank(rod=0.1), ("90.0°", "270.0°")),
    ],
)
def test_a_dead_point_is_refused_with_its_angle(document, angles):
    cause = refusal(document).cause
    assert re.match(r"links 2 and 3 have a dead point at crank angle (\S+):", cause)[1] in angles


def test_a_pin_that_runs_through_the_lever_pivot_is_a_dead_point():
    document = case("shaper")
    document["links"]["0"]["points"]["O"] = [0, 0.14]
    document["links"]["4"]["points"]["D"] = 2
    assert "dead point at crank angle 270.0°" in refusal(document).cause
