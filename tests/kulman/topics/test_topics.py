"""One list drives everything, so a topic is a folder and a line."""

import csv
import json
import os
import shutil
import subprocess
import sys
from zipfile import ZipFile

import pytest

import kulman
from kulman import topics
from tests.jobs import ROOT

JOB = '[project]\nlanguage = "en"\n[given]\na = "30 mm"\n[square]\nside = "a"\n'


def test_a_new_topic_is_one_folder_and_one_line(tmp_path):
    shutil.copytree(ROOT / "kulman", tmp_path / "kulman")
    shutil.copytree(ROOT / "tests" / "toy", tmp_path / "kulman" / "topics" / "square")
    listed = tmp_path / "kulman" / "topics" / "__init__.py"
    listed.write_text(listed.read_text("utf-8").replace('"cam",', '"cam", "square",'), "utf-8")
    (tmp_path / "job.toml").write_text(JOB)
    (tmp_path / "rows.csv").write_text("variant,a\n1,40 mm\n")
    command = "batch", "job.toml", "rows.csv", "--out", "out", "--workers", "1"
    subprocess.run(
        [sys.executable, "-m", "kulman", *command],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        check=True,
    )
    built = tmp_path / "out" / "1"
    results = json.loads((built / "results.json").read_bytes())
    assert results["square"]["diagonal"] == pytest.approx(0.04 * 2**0.5)
    assert [check["quantity"] for check in results["checks"]] == ["l:diagonal"]
    assert "Diagonal of a square" in (built / "sheet-1.svg").read_text("utf-8")
    assert "l:diagonal" in (built / "index.html").read_text("utf-8")
    with ZipFile(built / "note.docx") as note:
        assert "diagonal of a square" in note.read("word/document.xml").decode().lower()
    (row,) = csv.DictReader((tmp_path / "out" / "summary.csv").read_text("utf-8-sig").splitlines())
    assert float(row["Diagonal, m"]) == pytest.approx(0.0566, abs=1e-4)
    assert float(row["Square: worst error, %"]) < 0.1


def test_every_folder_is_listed_and_has_the_same_files():
    folders = [path.parent for path in (ROOT / "kulman" / "topics").glob("*/__init__.py")]
    assert sorted(folder.name for folder in folders) == sorted(topics.NAMES)
    for folder in folders:
        assert {"keys", "work", "sheet", "chapter", "phrases"} <= {p.stem for p in folder.iterdir()}


def test_a_batch_has_the_worst_error_of_a_run_up(tmp_path):
    (tmp_path / "rows.csv").write_text("variant,author\n1,Студент\n", "utf-8")
    job = ROOT / "examples" / "run-up.toml"
    report = kulman.batch(job, tmp_path / "rows.csv", tmp_path / "out", formats=[], workers=1)
    assert 0 < report.rows[0].worst_errors["rotor"] < 5
