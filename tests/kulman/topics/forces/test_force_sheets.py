import json

import numpy as np
import pytest

import kulman
from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import plan_cycle
from drafting.graphic.forces import applied
from drafting.model.dyad import DYAD_KINDS
from drafting.model.errors import JobError
from drafting.model.forces import Forces
from drafting.paper.shapes import Text
from kulman.messages import language_of
from kulman.topics.drafter import draw_album
from kulman.topics.forces.work import StudiedPosition
from kulman.topics.kinematics.work import AnalysedLinkage
from tests.builds import built, each_build
from tests.faults import faults_of
from tests.jobs import CASES, case, slider_crank
from tests.machines import job_of, loaded


def work_of(document, ruler=0.1):
    job = (
        job_of(document | {"drawing": {"ruler": ruler}}) if isinstance(document, dict) else document
    )
    chain = assemble(job.linkage)
    analysed = AnalysedLinkage(job, chain, plan_cycle(chain, job.kinematics))
    length, speed = job.linkage.size / 200, abs(job.linkage.drive.speed)
    scales = {"mu_l": length, "mu_v": length * speed / 3, "mu_a": length * speed**2 / 4}
    position, forces = analysed.cycle.studied[0], job.task(Forces)
    return StudiedPosition(
        analysed, forces, position, forces.cases[0], scales, language_of("en")
    ).trial(length, 1, 2)


def failures(work):
    return {str(check.reading.tag.quantity) for _, check in work.checks if not check.ok}


def forces_alone(document):
    return {key: value for key, value in document.items() if key != "flywheel"}


def with_forces(path):
    return "forces" in json.loads(path.with_suffix(".expected.json").read_bytes())


@each_build(filter(with_forces, CASES))
def test_reactions_match_the_reference_solver(path):
    (theirs,) = json.loads(path.with_suffix(".expected.json").read_bytes())["forces"]
    (ours,) = built(path).results["forces"]

    def table(entry):
        return {
            (r["on"], r["from"], r["point"]): [*r["force"], r["moment"]] for r in entry["reactions"]
        }

    assert ours["crank_angle"] == theirs["crank_angle"]
    assert ours["balancing_moment"] == pytest.approx(theirs["balancing_moment"], rel=1e-6)
    assert table(ours).keys() == table(theirs).keys()
    largest = np.abs(list(table(theirs).values())).max()
    for key, values in table(theirs).items():
        assert table(ours)[key] == pytest.approx(values, abs=1e-6 * largest)


PAIRS = [(f"{a}{b}", [a, b]) for a in DYAD_KINDS for b in DYAD_KINDS]
EXACT = [*(loaded(seed, kinds) for seed, kinds in PAIRS), *map(loaded, range(20))]
EXACT += [case(name) for name in ("marine-engine", "three-cylinder-engine", "shaper")]


@pytest.mark.parametrize("document", EXACT)
def test_with_an_exact_ruler_polygons_lever_and_solver_agree(document):
    work = work_of(document, ruler=0)
    force = max(abs(r.force).max() for r in work.study.exact.reactions.values()) + 1e-9
    names = [str(check.reading.tag.quantity) for _, check in work.checks]
    assert {"M:polygon", "M:lever"} <= set(names)
    assert sum(name.startswith("R:") for name in names) == len(work.study.exact.reactions)
    for _, check in work.checks:
        unit = force * (
            work.study.analysed.linkage.size if check.reading.tag.quantity.unit == "n_m" else 1
        )
        assert max(check.miss, check.direction_error) < 1e-9 * unit, check.reading.tag


@pytest.mark.parametrize("seed", range(40, 70))
def test_with_a_real_ruler_every_check_holds(seed):
    assert failures(work_of(loaded(seed))) == set()


def test_inertia_forces_that_point_with_the_acceleration_are_caught(monkeypatch):
    right = applied._times
    monkeypatch.setattr(applied, "_times", lambda tag, factor, read: right(tag, -factor, read))
    assert {"F_inertia:5", "R:4,3", "M:polygon", "M:lever"} <= failures(work_of(case("shaper")))


def test_load_cases_add_up():
    def moment(load_case):
        work = work_of(case("shaper") | {"forces": {"case": load_case}})
        assert failures(work) == set()
        return work.study.exact.balancing_moment[0], {a.symbol.base for a in work.drawn.applied}

    (whole, _), (process, loads), (inertia, masses) = map(moment, ("all", "process", "inertia"))
    assert process + inertia == pytest.approx(whole)
    assert (loads, masses) == ({"F"}, {"G", "F", "M"})


def test_gas_in_a_rocking_cylinder_pushes_on_both_links():
    document = {
        "links": {
            "0": {"points": {"O": [0, 0], "C": [0.22, 0]}},
            "1": {"points": {"O": 0, "A": 0.07}},
            "2": {"points": {"A": 0}},
            "3": {"points": {"C": 0}},
        },
        "sliders": [{"link": 2, "point": "A", "on": 3, "through": "C", "angle": 180}],
        "drive": {"speed": 5},
        "kinematics": {"angles": [100]},
        "loads": [
            {
                "link": 2,
                "point": "A",
                "bore": 0.05,
                "pressure": 1e6,
                "travel": [0, 1],
                "strokes": [[1, 0.2], 0.1],
            }
        ],
        "forces": {},
    }
    work = work_of(document, ruler=0)
    assert max(max(check.miss, check.direction_error) for _, check in work.checks) < 1e-7
    at_pin, at_pivot = (
        abs(r.force[0])
        for c, r in work.study.exact.reactions.items()
        if c.point in "AC" and c.on + c.source == 3
    )
    assert at_pin == pytest.approx(at_pivot)
    assert at_pin > 100


def text_of(album):
    return "".join(s.string for page in album.pages[1:] for s in page.shapes if isinstance(s, Text))


UNUSUAL = {
    "no load at all": slider_crank() | {"forces": {}},
    "massless links": slider_crank()
    | {"forces": {}, "loads": [{"link": 3, "point": "B", "force": [-500, 0]}]},
    "at an extreme": forces_alone(case("slider-crank")) | {"kinematics": {"angles": [7.766434168]}},
    "at top dead centre": forces_alone(case("marine-engine")) | {"kinematics": {"angles": [90]}},
    "one angle twice": forces_alone(case("four-bar"))
    | {
        "kinematics": {"angles": [60, 60]},
        "forces": {"case": ["process", "inertia"], "inertia_moment": "couple"},
    },
}


@pytest.mark.parametrize("document", UNUSUAL.values(), ids=UNUSUAL)
def test_unusual_jobs_give_a_right_sheet(document):
    album = draw_album(job_of(document))
    assert [fault for sheet in album.sheets for fault in faults_of(sheet)] == []
    assert all(check.ok for check in album.checks)
    assert "nan" not in text_of(album)


def test_a_force_too_short_to_draw_has_a_detail_or_is_listed():
    document = forces_alone(case("marine-engine"))
    assert "0:1)" in text_of(draw_album(job_of(document)))
    document["links"]["3"]["mass"] = 1e-5
    assert "Не видны в этом масштабе" in text_of(draw_album(job_of(document)))


GAS = {
    "link": 3,
    "point": "B",
    "bore": 0.05,
    "pressure": 1e6,
    "travel": [0, 0.5, 1],
    "strokes": [1, 0],
}


@pytest.mark.parametrize(
    ("load", "forces", "message"),
    [
        (
            GAS | {"strokes": [[1, 0], 0]},
            {},
            "loads[1].strokes[1]: this row has 2 values, but the travel has 3",
        ),
        (GAS | {"strokes": [1, 0, 0]}, {}, "loads[1].strokes: expected 2 or 4 strokes"),
        (GAS | {"travel": [0, 0.6, 0.5, 1]}, {}, "loads[1].travel[3]: the travel must rise"),
        (GAS | {"travel": [0, 0.5]}, {}, "loads[1].travel: the travel must run from 0 to 1"),
        (GAS | {"link": 2}, {}, "loads[1].link: link 2 has no guide"),
        (GAS | {"moment": 1}, {}, "loads[1]: a load needs exactly one of"),
        (
            {"link": 3, "moment": 1, "point": "B"},
            {},
            "loads[1].point: this key does not go with 'moment'",
        ),
        (
            {"link": 3, "force": [1, 0], "point": "A"},
            {},
            "loads[1].point: unknown point 'A' on link 3",
        ),
        ({"link": 3, "resistance": -5}, {}, "loads[1].resistance: cannot be negative"),
        (GAS, {"case": ["all", "all"]}, "forces.case: there are 2 load cases for 1"),
        (GAS, {"balancing": "O"}, "forces.balancing: a force at O, on the crank's axis"),
        (
            GAS,
            {"friction": {"pins": 0.1, "diameters": {"O": 1}}},
            "forces.friction.diameters.A: this key is required",
        ),
    ],
)
def test_bad_loads(load, forces, message):
    with pytest.raises(JobError) as caught:
        job_of(slider_crank() | {"loads": [load], "forces": forces})
    assert str(caught.value).startswith(message)


def test_on_request_plans_and_forces_use_the_true_motion(tmp_path):
    document = case("slider-crank")
    document["flywheel"] |= {"true_motion": True}
    results = kulman.build(job_of(document), tmp_path, []).results
    assert all(check["ok"] for check in results["checks"])
    steady, true = (results["positions"][i]["links"]["1"] for i in (0, -1))
    assert (steady["omega"], steady["epsilon"]) == (12, 0)
    assert 0 < abs(true["omega"] / 12 - 1) <= 0.0151
    driving = -results["dynamics"]["mean_moment"]
    assert results["forces"][0]["balancing_moment"] == pytest.approx(driving, rel=1e-5)


@pytest.mark.parametrize("shafts", [[], [{"inertia": 0.02, "ratio": 10}]])
def test_in_true_motion_the_balancing_moment_is_the_driving_one(shafts, tmp_path):
    angles = {"kinematics": {"angles": [0, 60, 200]}}
    flywheel = {"flywheel": {"true_motion": True, "shafts": shafts}}
    job = job_of({"scheme": "slider-crank"} | angles | flywheel)
    results = kulman.build(job, tmp_path, []).results
    assert all(check["ok"] for check in results["checks"])
    moments = [at["balancing_moment"] for at in results["forces"]]
    moments.append(results["forces_cycle"]["balancing_moment"]["greatest"])
    assert moments == pytest.approx([95.49] * 4, abs=0.01)


@pytest.mark.parametrize("seed", range(12))
def test_each_printed_moment_equation_adds_up(seed):
    drawn = work_of(loaded(seed)).drawn
    for diagram in (*(body.diagram for body in drawn.bodies), drawn.lever.diagram):
        actions = [*diagram.shown, *(found for body in drawn.bodies for found in body.found)]
        values = {item.symbol: item.reading.value for item in reversed(actions)}
        lengths = {name: arm.value for name, arm in (diagram.arms | diagram.lengths).items()}
        for *_, terms, divisor, result in diagram.equations:
            moments = [sign * values[name] * lengths.get(arm, 1) for sign, name, arm in terms]
            assert sum(moments) / lengths.get(divisor, 1) == pytest.approx(
                result.value, abs=1e-6 * result.per_mm
            )


def test_the_default_angle_is_where_the_load_works():
    load = {"link": 3, "point": "B", "resistance": 900, "travel": [0, 0.8, 1], "forward": [0, 0, 1]}
    album = draw_album(job_of(slider_crank() | {"loads": [load]}))
    assert [position.name for position in album.cycle.studied] == ["5"]
