import json
import re

import ezdxf
import pytest

from drafting.model.errors import JobError
from drafting.paper.shapes import Text
from kulman.topics.drafter import draw_album
from tests.builds import built, with_build_of
from tests.faults import faults_of
from tests.gears import TWO_STAGES, pair
from tests.jobs import ROOT
from tests.machines import job_of

REDUCER = {"planetary": {"ratio": 4.5, "module": "2 mm"}}
TRAIN = {"train": {"stages": TWO_STAGES}}
CASE = ROOT / "tests" / "cases" / "gears.toml"


@with_build_of(CASE)
def test_the_reference_case():
    results = built(CASE).results
    expected = json.loads(CASE.with_suffix(".expected.json").read_bytes())
    for key, value in expected["gears"].items():
        assert results["gears"][key] == pytest.approx(value, rel=1e-6), key
    assert results["planetary"]["teeth"] == [20, 34, 88]
    assert results["planetary"]["ratio"] == pytest.approx(5.4)
    height = (results["gears"]["tip_diameters"][0] - results["gears"]["root_diameters"][0]) / 2
    assert height / results["scales"]["mu_l_mesh"] >= 40


@with_build_of(CASE)
def test_each_dimension_in_the_dxf_measures_what_it_says():
    found = {}
    for dimension in (
        ezdxf.readfile(built(CASE).folder / "sheet-1.dxf").modelspace().query("DIMENSION")
    ):
        text = re.sub(r"\{\\H0.7x;\\S\^ (\w+);\}", r"\1", dimension.dxf.text)
        name, value = text.rstrip("°").replace(",", ".").split(" = ")
        factor = 1 if name == "αw" else dimension.override()["dimlfac"]
        assert dimension.get_measurement() * factor == pytest.approx(float(value), abs=0.011)
        found[name] = float(value)
    assert {"aw": 56.5, "αw": 26.09, "da1": 44.84, "df2": 66.66}.items() <= found.items()


@pytest.mark.parametrize(
    "document",
    [
        pair((8, 36), (0, 0)),
        pair((20, 64), module="6 mm"),
        pair((150, 150), (0, 0), generation=True),
        pair((40, 60), (1.3, -0.6)) | REDUCER,
        pair((14, 30), generation=True) | TRAIN | {"drawing": {"ruler": 0}},
        REDUCER,
        {"planetary": {"scheme": "two-internal", "ratio": 40, "planets": 2}},
    ],
    ids=["undercut", "pair", "large", "pole outside", "exact", "reducer", "two rings"],
)
def test_sheets_have_no_fault(document):
    album = draw_album(job_of(document))
    assert [fault for sheet in album.sheets for fault in faults_of(sheet)] == []
    assert all(check.ok for check in album.checks)


@pytest.mark.parametrize(
    ("language", "foreign"),
    [
        ("ru", r"[іїєґІЇЄҐ]|[a-z]{3}|\d\.\d|-\d"),
        ("uk", r"[ыэъёЫЭЪЁ]|[a-z]{3}|\d\.\d|-\d"),
        ("en", r"[А-я]|-\d"),
    ],
)
def test_the_sheet_is_in_the_jobs_language(language, foreign):
    document = pair((10, 22), (0, 0), generation=True) | TRAIN | {"project": {"language": language}}
    album = draw_album(job_of(document))
    words = [s.string for page in album.pages for s in page.shapes if isinstance(s, Text)]
    assert [word for word in words if re.search(foreign, word.replace("sin(", ""))] == []
    assert [warning.split()[0] for warning in album.warnings] == ["gears:"] * 3


def test_fixed_coefficients_are_kept_or_blamed():
    fixed = {"mu_l_mesh": 0.00015, "mu_sliding": 0.03, "mu_omega_planetary": 0.7}
    album = draw_album(job_of(pair((12, 24)) | REDUCER | {"drawing": fixed}))
    assert fixed.items() <= album.scales.items()
    for key in "mu_l_mesh", "mu_l_planetary":
        with pytest.raises(JobError, match=f"drawing.{key}"):
            draw_album(job_of(pair((12, 24)) | REDUCER | {"drawing": {key: 1e-6}}))


def test_a_low_tooth_is_a_warning_and_an_illegible_one_an_error():
    album = draw_album(job_of(pair((12, 24)) | {"drawing": {"mu_l_mesh": 0.00025}}))
    assert "34 mm high, under 40" in album.warnings[0]
    with pytest.raises(JobError, match="does not fit on A3"):
        draw_album(job_of(pair((12, 24)) | {"drawing": {"size": "A3"}}))
    with pytest.raises(JobError, match="it needs 20"):
        draw_album(job_of(pair((12, 24)) | {"drawing": {"mu_l_mesh": 0.001}}))


def test_a_ratio_too_great_to_read_is_checked_inverted():
    stage = {"scheme": "two-external", "teeth": [50, 49, 50, 51], "input": "carrier"}
    album = draw_album(job_of({"planetary": stage | {"module": ["1.01 mm", "0.99 mm"]}}))
    assert str(album.checks[-1].reading.tag.quantity) == "u:1,H"
    assert "inverse ratio" in album.warnings[-1]
