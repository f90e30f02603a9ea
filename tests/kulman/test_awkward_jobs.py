"""Ordinary jobs that are easy to get wrong without a word."""

import csv
import json
import re

import pytest
from typer.testing import CliRunner

import kulman
from kulman.cli import app
from kulman.tables.reading import read_table
from tests.jobs import four_bar, slider_crank
from tests.machines import job_of
from tests.scheme_jobs import scheme_job

NEAR_KITE = {
    "links": {
        "0": {"points": {"A": [0.041, 0.0375], "D": [0.00165, 0.01322]}},
        "1": {"points": {"A": 0, "B": 0.0455934776037}},
        "2": {"points": {"B": 0, "C": 0.0434709293666, "E": [0.0230763665, -0.0339360562]}},
        "3": {"points": {"D": 0, "C": 0.0438673568841}},
    },
    "drive": {"speed": 10, "range": [71, 352]},
    "assembly": {"crank_angle": 231.215, "near": {"C": [-0.0232, -0.02293]}},
}


def double_rocker(**drive):
    return four_bar(0.3, 0.2, 0.22, 0.18) | {"drive": {"speed": 6} | drive}


def built(document, folder):
    return kulman.build(job_of(document), folder, [])


def check_of(report, quantity):
    return next(c for c in report.results["checks"] if c["quantity"] == quantity)


def test_a_plan_half_a_degree_from_the_end_of_the_swing_is_drawn(tmp_path):
    document = double_rocker(range=[35, 104]) | {"kinematics": {"angles": [104]}}
    report = built(document | {"assembly": {"near": {"B": [0.37, 0.17]}}}, tmp_path)
    assert report.ok
    assert check_of(report, "epsilon:3")["graphic"] == pytest.approx(11090, rel=0.01)


def test_a_spike_has_its_own_coefficient(tmp_path):
    report = built(NEAR_KITE, tmp_path)
    scales = report.results["scales"]
    assert report.ok
    assert [key for key in scales if ":" in key] == ["mu_v:6"]
    assert scales["mu_v:6"] >= 4 * scales["mu_v"]
    assert check_of(report, "epsilon:3")["graphic"] == pytest.approx(-14.753, rel=0.05)


@pytest.mark.parametrize(
    ("angle", "name"), [(97.181, "3"), (97.2, "3"), (-262.82, "3"), (97.19, "97.19°"), (97, "97°")]
)
def test_a_copied_angle_is_its_position(angle, name, tmp_path):
    document = slider_crank(through=(0, 0.05)) | {"kinematics": {"angles": [angle]}}
    assert built(document, tmp_path).results["positions"][-1]["name"] == name


def test_a_copied_angle_may_be_an_extreme(tmp_path):
    document = slider_crank(through=(0, 0.05)) | {"kinematics": {"angles": [194.478]}, "forces": {}}
    document["links"]["3"]["mass"] = 2
    report = kulman.build(job_of(document), tmp_path)
    assert (report.results["positions"][-1]["name"], report.ok) == ("6′", True)


@pytest.mark.parametrize("name", ["shaper", "whitworth", "slotted-lever"])
def test_a_quick_return_machine_turned_backwards_is_told(name, tmp_path):
    report = kulman.build(scheme_job(name, {"n": "-72 rpm", "phi": "60 deg"}), tmp_path, [])
    assert any(re.match(r"drive\.speed: .* the quick one, K = 0\.", w) for w in report.warnings)
    assert report.results["positions"][-1]["name"] == "2"


@pytest.mark.parametrize("drive", [{}, {"speed": -6}, {"range": [35, 120]}])
def test_the_advised_range_works(drive, tmp_path):
    document = double_rocker(**drive) | {"assembly": {"crank_angle": 40, "near": {"B": [0.4, 0.2]}}}
    with pytest.raises(kulman.JobError) as refusal:
        built(document, tmp_path)
    document["drive"]["range"] = json.loads(re.search(r"\[.*\]", refusal.value.cause)[0])
    assert sorted(document["drive"]["range"]) == [-103, 103]
    assert built(document, tmp_path).ok


@pytest.mark.parametrize("cell", ["04.май", "4-May", "04.тра", "май.40", "May-40", "4 мая 2026"])
def test_a_number_that_excel_made_a_date_is_called_a_date(cell, tmp_path):
    (path := tmp_path / "table.csv").write_text(f"a;b\n1;{cell}\n", encoding="utf-8")
    table = read_table(path, lambda headings: "a" in headings, "")
    with pytest.raises(kulman.JobError, match="is a date"):
        table.value(table.rows[0].at(1), "")


@pytest.mark.parametrize("language", ["ru", "uk"])
def test_the_blank_survives_windows_1251(language, tmp_path):
    job, path = scheme_job("shaper", language=language), tmp_path / "blank.csv"
    kulman.blank(job, path)
    heading, *rows = csv.reader(path.read_text("utf-8-sig").splitlines(), delimiter=";")
    # A blank of an earlier release had ² and ′, which Excel saves as question marks.
    lost = [[cell.replace("^2", "?").replace("'", "?") for cell in row] for row in rows]
    for table in (rows, lost):
        lines = [heading, *([*row[:-1], "1"] for row in table)]
        path.write_bytes("\n".join(map(";".join, lines)).encode("cp1251"))
        assert len(kulman.check(job, path).marks) == len(rows)


def test_the_version_is_told():
    result = CliRunner().invoke(app, ["--version"])
    assert result.exit_code == 0
    assert re.fullmatch(r"kulman \d+\.\d+\.\d+\n", result.stdout)


def test_a_share_of_an_amplitude_says_so_everywhere(tmp_path):
    job = job_of(slider_crank() | {"project": {"language": "en"}, "drawing": {"tables": "all"}})
    report = kulman.build(job, tmp_path, "svg,html")
    lines = report.summary.splitlines()
    assert next(x for x in lines if x.startswith("velocity diagram")).endswith("% of the amplitude")
    assert next(x for x in lines if x.startswith("velocities")).endswith("%")
    _, *rows = (tmp_path / "errors.csv").read_text("utf-8-sig").splitlines()
    marked = [row.endswith("% of the amplitude") for row in rows]
    assert marked == ["amplitude" in check for check in report.results["checks"]]
    assert "% of the amplitude" in (tmp_path / "index.html").read_text("utf-8")
    assert "** Per cent of the diagram" in (tmp_path / "sheet-1.svg").read_text("utf-8")
