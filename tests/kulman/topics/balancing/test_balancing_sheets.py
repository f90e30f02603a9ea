import cmath
import math
import random
import tomllib

import numpy as np
import pytest

import kulman
from drafting.analytic.assembly import assemble
from drafting.analytic.balancing import corrections, linkage_values
from drafting.graphic.balancing import masses, rotor
from drafting.model.balancing import Balancing, RotorBalancing
from drafting.model.errors import JobError
from kulman.topics.drafter import draw_album
from tests.faults import faults_of
from tests.jobs import ROOT, case, four_bar, slider_crank
from tests.machines import job_of


def example(name):
    return tomllib.loads((ROOT / "examples" / f"balancing-{name}.toml").read_text(encoding="utf-8"))


def topic_of(document):
    return draw_album(job_of(document)).topics[-1]


def test_the_published_problems():
    slider, hinged = (
        topic_of(example(n)).results["balancing"] for n in ("slider-crank", "four-bar")
    )
    assert slider["substitute_masses"] == pytest.approx({"A": 20.65, "B": 30.8})
    assert slider["counterweights"]["1"]["mass"] == pytest.approx(51.625)
    assert slider["unbalanced"] == pytest.approx(0.68, abs=0.005)
    assert hinged["substitute_masses"] == pytest.approx({"A": 29.055, "B": 42.33})
    weights = [hinged["counterweights"][link]["mass"] for link in "13"]
    assert weights == pytest.approx([72.6375, 105.825])


def loaded(seed):
    """A four-bar or an offset slider-crank, whose centres may lie beyond the hinges."""
    x = random.Random(seed).uniform
    document = four_bar(0.4, x(0.05, 0.12), x(0.35, 0.45), x(0.25, 0.35))
    document = document if seed % 2 else slider_crank(x(0.05, 0.1), x(0.3, 0.4), (0, x(-0.1, 0.1)))
    for number in "123":
        link = document["links"][number]
        link["points"][f"S{number}"] = x(-0.5, 1.2) * max(link["points"].values())
        link |= {"mass": x(1, 20), "centre": f"S{number}"}
    return document | {"balancing": {"kind": "full"}}


@pytest.mark.parametrize("seed", range(20))
def test_a_full_balance_holds_the_centre_of_mass_still(seed):
    job = job_of(loaded(seed))
    values = linkage_values(job.task(Balancing), assemble(job.linkage))
    points = kulman.solve(job, np.arange(0, 360, 7)).points
    moment = sum(link.mass * points[link.centre].position for link in job.linkage.links.values())
    assert np.ptp(moment, axis=0).max() > 0.01
    for bar in job.task(Balancing).weighted:
        root, tip = points[bar.root].position, points[bar.tip].position
        mass, arm = values[f"counterweight_{bar.link}"], 0.4 * (root - tip)
        moment = moment + abs(mass) * root + mass * arm
    assert np.ptp(moment, axis=0).max() < 1e-12
    assert values["path_after"] == values["unbalanced"] == 0


@pytest.mark.parametrize("seed", range(3))
def test_the_board_balances_unseen_mechanisms(seed):
    topic = topic_of(loaded(seed))
    assert all(check.ok for check in topic.checks)
    assert [f for sheet in topic.sheets for f in faults_of(sheet)] == []


def test_a_share_of_the_sliding_mass_lessens_the_shaking():
    document = example("slider-crank")
    document["balancing"]["share"] = 0.5
    job = job_of(document)
    values = linkage_values(job.task(Balancing), assemble(job.linkage))
    assert values["counterweight_1"] == pytest.approx((20.65 + 15.4) / 0.4)
    assert values["unbalanced"] < 0.5


def test_a_counterweight_on_the_wrong_side_is_caught(monkeypatch):
    true = masses.weight_places
    monkeypatch.setattr(
        masses, "weight_places", lambda t, s, w: true(t, s, {n: -m for n, m in w.items()})
    )
    assert not all(check.ok for check in topic_of(example("four-bar")).checks)


@pytest.mark.parametrize("seed", range(5))
def test_a_rotor_is_left_with_no_force_and_no_moment(seed):
    x = random.Random(seed).uniform
    listed = [
        {"mass": x(1, 5), "radius": x(0.05, 0.2), "angle": x(0, 360), "place": x(-0.2, 0.6)}
        for _ in range(1 + seed)
    ]
    planes = [x(0.3, 0.5), x(0, 0.1)]
    document = {"rotor_balancing": {"masses": listed, "planes": planes}}
    found = corrections(job_of(document).task(RotorBalancing))
    own = [
        (cmath.rect(m["mass"] * m["radius"], math.radians(m["angle"])), m["place"]) for m in listed
    ]
    assert abs(sum(vector for vector, _ in own) + found["static"]) < 1e-12
    own += zip((found["first"], found["second"]), planes, strict=True)
    assert abs(sum(vector for vector, _ in own)) < 1e-12
    assert abs(sum(vector * place for vector, place in own)) < 1e-12
    assert all(check.ok for check in topic_of(document).checks)


def test_a_mirrored_polygon_is_caught(monkeypatch):
    true = rotor.unbalances
    monkeypatch.setattr(rotor, "unbalances", lambda t: [(s, v.conjugate()) for s, v in true(t)])
    assert not all(check.ok for check in topic_of(example("rotor")).checks)


def test_masses_in_one_plane_are_balanced_statically():
    listed = [{"mass": 1, "radius": 0.1, "angle": angle} for angle in (0, 90)]
    found = topic_of({"rotor_balancing": {"masses": listed}}).results["rotor_balancing"]
    assert found == {
        "static": pytest.approx({"unbalance": 0.02**0.5, "mass": 2**0.5, "angle": 225})
    }


@pytest.mark.parametrize(
    ("document", "words"),
    [
        ({"balancing": {}}, "rotor_balancing"),
        (case("shaper") | {"balancing": {}}, "four-bar or a slider-crank only"),
        (slider_crank() | {"balancing": {}}, "no link has a mass"),
        (loaded(1) | {"balancing": {"kind": "partial"}}, "known: full"),
        (loaded(0) | {"balancing": {"share": 2}}, "between 0 and 1"),
        (loaded(0) | {"balancing": {"arms": {"1": 50}}}, "must be between"),
        ({"rotor_balancing": {"masses": []}}, "from 1 to"),
    ],
)
def test_bad_input(document, words):
    with pytest.raises(JobError, match=words):
        job_of(document)


def test_a_rocking_input_cannot_be_balanced():
    document = tomllib.loads((ROOT / "examples/balancing-four-bar.toml").read_text("utf-8"))
    document["drive"] = {"speed": 1, "range": [0, 90]}
    document.pop("kinematics", None)
    with pytest.raises(JobError, match="needs a crank that turns fully"):
        job_of(document)
