"""Each example and reference case is built once, and its files are read as a user's tools would."""

import csv
import json
import math
import os
import re
import shutil
import subprocess
import sys

import ezdxf
import numpy as np
import pytest
from pypdf import PdfReader

from kulman.outputs import produce
from tests.builds import built, each_build, lettering_of, with_all_tables, with_build_of
from tests.jobs import CASES, EXAMPLES, ROOT, SHAPER, with_links
from title_blocks import SIZES


@each_build(with_links(CASES))
def test_positions_match_the_reference_solver(path):
    found = built(path).results["positions"]
    expected = json.loads(path.with_suffix(".expected.json").read_bytes())["positions"]

    def table(positions, group, key):
        return np.array([[p[group][name][key] for name in expected[0][group]] for p in positions])

    assert [p["crank_angle"] for p in found] == pytest.approx(
        [p["crank_angle"] for p in expected], abs=1e-6
    )
    for group, keys in (
        ("points", "position velocity acceleration"),
        ("links", "angle omega epsilon"),
    ):
        assert found[0][group].keys() == expected[0][group].keys()
        for key in keys.split():
            ours, theirs = table(found, group, key), table(expected, group, key)
            np.testing.assert_allclose(ours, theirs, rtol=0, atol=1e-6 * abs(theirs).max() + 1e-12)


@each_build(EXAMPLES + CASES)
def test_every_check_holds_and_is_there_in_the_dxf(path):
    folder, results, _ = built(path)
    drawings = {
        s["number"]: ezdxf.readfile(folder / f"sheet-{s['number']}.dxf") for s in results["sheets"]
    }
    for drawing in drawings.values():
        audit = drawing.audit()
        assert not audit.errors + audit.fixes
        assert drawing.units == ezdxf.units.MM
    assert results["checks"]
    for check in results["checks"]:
        assert check["ok"], check
        assert (check["handle"] is None) == (check["segment_mm"] is None)
        if re.match("[va]:", check["quantity"]) or check["handle"]:
            line = drawings[check["sheet"]].entitydb[check["handle"]]
            assert line.dxftype() == "LINE"
            # The reading is the nearest whole step of the 0.1 mm ruler; a tie may go either way.
            length, steps = (line.dxf.end - line.dxf.start).magnitude, 10 * check["segment_mm"]
            assert steps == pytest.approx(round(steps), abs=1e-6)
            assert abs(10 * length - steps) <= 0.5 + 1e-9
            assert check["graphic"] == pytest.approx(check["segment_mm"] * check["scale"])


@each_build(with_links(EXAMPLES + CASES))
def test_coefficients_are_round(path):
    results = built(path).results
    scales = results["scales"]

    def is_round(scale):
        return round(scale / 10 ** math.floor(math.log10(scale) + 1e-9), 9) in (1, 2, 2.5, 4, 5)

    assert is_round(scales["mu_phi"]) or is_round(math.radians(scales["mu_phi"]))
    assert all(is_round(scale) for name, scale in scales.items() if not name.startswith("mu_phi"))
    for kind in "va":
        checks = [check for check in results["checks"] if check["quantity"].startswith(f"{kind}:")]
        stated = {scale for key, scale in scales.items() if key.split(":")[0] == f"mu_{kind}"}
        assert {check["scale"] for check in checks} == stated


@with_build_of(SHAPER)
def test_the_shaper_is_one_a1_sheet_that_prints_to_size():
    folder, results, _ = built(SHAPER)
    assert [sheet["size"] for sheet in results["sheets"]] == ["A1"]
    assert results["structure"]["formula"] == "I(0, 1) → II(2, 3) → II(4, 5)"
    (page,) = PdfReader(folder / "sheets.pdf").pages
    size = [float(side) * 25.4 / 72 for side in (page.mediabox.width, page.mediabox.height)]
    assert size == pytest.approx([SIZES["A1"].width, SIZES["A1"].height], abs=0.01)
    assert "Планы скоростей" in page.extract_text()
    assert "Планы скоростей" in (folder / "sheet-1.svg").read_text(encoding="utf-8")


def test_with_all_tables_the_sheets_print_the_readings_of_the_checks():
    made = produce(with_all_tables(SHAPER), ["dxf"])
    results, texts = json.loads(made.contents["results.json"]), set(lettering_of(made.album))
    checks = [
        c for c in results["checks"] if c["position"] == "145°" and "diagram" not in c["quantity"]
    ]
    assert {f"{c['segment_mm']:.1f}".replace(".", ",") for c in checks if c["handle"]} <= texts
    assert {f"{c['error_percent']:.2f}".replace(".", ",") for c in checks} <= texts


@with_build_of(SHAPER)
def test_an_independent_reader_finds_the_lines_and_the_cyrillic():
    if not shutil.which("ogrinfo") and not os.environ.get("CI"):
        pytest.skip("GDAL's ogrinfo is not installed")
    folder, results, _ = built(SHAPER)
    command = ["ogrinfo", "--config", "DXF_ENCODING", "UTF-8", "-al", folder / "sheet-1.dxf"]
    listing = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    assert "Text (String) = Планы скоростей" in listing
    assert "Extent: (0.000000, 0.000000) - (841.000000, 594.000000)" in listing
    handles = set(re.findall(r"EntityHandle \(String\) = (\w+)", listing))
    assert {check["handle"] for check in results["checks"] if check["handle"]} <= handles


@pytest.mark.parametrize(("name", "separator", "mark"), [("shaper", ";", ","), ("pump", ",", ".")])
def test_errors_csv_suits_the_languages_excel(name, separator, mark):
    folder, results, _ = built(SHAPER.with_stem(name))
    data = (folder / "errors.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    _, *rows = csv.reader(data.decode("utf-8-sig").splitlines(), delimiter=separator)
    for row, check in zip(rows, results["checks"], strict=True):
        assert row[0] == check["quantity"]
        assert re.fullmatch(rf"-?\d+([{mark}]\d+)?", row[6])
        assert float(row[6].replace(mark, ".")) == pytest.approx(check["graphic"], rel=1e-5)


@with_build_of(SHAPER)
def test_the_same_job_gives_the_same_bytes_in_another_process(tmp_path):
    command = [sys.executable, "-m", "kulman", "build", SHAPER, "-o", tmp_path]
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "TZ": "EET-2"}
    subprocess.run(command, env=elsewhere, cwd=ROOT, check=True, capture_output=True)
    here, there = (
        {file.name: file.read_bytes() for file in folder.iterdir()}
        for folder in (built(SHAPER).folder, tmp_path)
    )
    assert [name for name in here | there if here.get(name) != there.get(name)] == []
