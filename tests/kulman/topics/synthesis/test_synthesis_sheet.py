import json
import tomllib

import pytest

import kulman
from drafting.graphic.synthesis import extremes, slider_crank
from drafting.model.errors import JobError
from kulman.reader import read_text
from kulman.topics.drafter import draw_album
from tests.assignments import COUPLER, DEMANDS, SLIDER, with_links
from tests.faults import faults_of
from tests.jobs import ROOT
from tests.machines import job_of


def example(name):
    return ROOT / "examples" / f"synthesis-{name}.toml"


def results(name):
    return draw_album(kulman.load(example(name))).topics[0].results["synthesis"]


def test_the_published_problems():
    central, offset, rocker = map(results, ("central", "offset", "crank-rocker"))
    assert (central["crank"], central["rod"]) == pytest.approx((0.325, 0.7690), abs=5e-5)
    strokes = {round(row["crank"], 6): round(row["stroke"], 6) for row in offset["trials"]}
    assert (strokes[0.3185], strokes[0.32175]) == (0.648329, 0.654998)
    assert offset["best_trial"]["crank"] == pytest.approx(0.3185)
    assert (rocker["crank"], rocker["coupler"]) == pytest.approx((0.3441, 1.5775), abs=5e-5)
    assert rocker["grashof"]["holds"]


@pytest.mark.parametrize("name", DEMANDS)
def test_with_an_exact_ruler_the_board_agrees_with_the_formulas(name):
    album = draw_album(job_of({"synthesis": DEMANDS[name], "drawing": {"ruler": 0}}))
    # Trials end by interpolation, and a least pressure angle is flat about its place.
    allowed = 1e-4 if name.startswith("offset") or name in ("K", "swing") else 1e-8
    for check in album.checks:
        assert check.reading.value == pytest.approx(check.analytic, rel=allowed, abs=1e-9)
    (sheet,) = album.sheets
    assert faults_of(sheet) == []


@pytest.mark.parametrize(
    ("module", "name"), [(slider_crank, "central"), (extremes, "K and offset")]
)
def test_a_wrong_construction_is_caught(monkeypatch, module, name):
    true = module.ray
    monkeypatch.setattr(module, "ray", lambda degrees: true(degrees - 3))
    assert not all(check.ok for check in draw_album(job_of({"synthesis": DEMANDS[name]})).checks)


@pytest.mark.parametrize(("sheets", "numbers"), [([], [1, 1]), ([["synthesis"]], [1, 2])])
def test_it_joins_the_kinematics_unless_it_is_given_a_sheet(sheets, numbers):
    text = example("shaper").read_text("utf-8") + f"\n[drawing]\nsheets = {json.dumps(sheets)}"
    album = draw_album(read_text(text, {}, None))
    firsts = (album.drawn[name][0].sheets[0] for name in ("synthesis", "kinematics"))
    assert list(map(album.number_of, firsts)) == numbers
    assert album.warnings == []


def test_set_reaches_given_names_demands_and_sizes():
    def sizes(**given):
        job = kulman.load(example("shaper"), given)
        return job.linkage.length(1, "O", "B"), job.linkage.length(3, "A", "C"), job.warnings

    crank, lever, _ = sizes()
    assert sizes(H="600 mm") == (pytest.approx(crank), pytest.approx(1.2 * lever), ())
    assert sizes(frame="405 mm") == (pytest.approx(0.9 * crank), pytest.approx(lever), ())
    rounded, _, (warning,) = sizes(crank="140 mm")
    assert rounded == pytest.approx(0.14)
    assert "--set crank" in warning


def test_given_may_feed_the_demands_and_use_the_sizes():
    document = with_links(SLIDER | {"stroke": "stroke", "rod_ratio": 4})
    document["given"] = tomllib.loads('half = "rod / 2"\nstroke = "100 mm"')
    document["links"]["2"]["points"]["S"] = "half"
    assert job_of(document).linkage.local(2, "S") == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("demands", "given", "words"),
    [
        (SLIDER, {}, "found from one of"),
        (SLIDER | {"mechanism": "slider"}, {}, "did you mean 'slider-crank'"),
        (SLIDER | {"rod_ratio": 1}, {}, "longer than the crank"),
        (SLIDER | {"time_ratio": 1}, {}, "central"),
        (SLIDER | {"time_ratio": 0.8}, {}, "1 to 100"),
        (SLIDER | {"pressure_angle": 95}, {}, "between 0.1 and 89.9"),
        (DEMANDS["central"], {"crank": 1}, "remove or rename"),
        (DEMANDS["central"] | {"stroke": "2 * crank"}, {}, "in a circle"),
        (COUPLER | {"pins": [0, 1, 2]}, {}, "lie on a line"),
        (COUPLER | {"coupler_angles": [35, -60, 30]}, {}, "taken apart"),
    ],
)
def test_bad_demands(demands, given, words):
    with pytest.raises(JobError, match=words):
        job_of({"synthesis": demands, "given": given})
