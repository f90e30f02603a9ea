"""The keys of `[drawing]` by which departments differ, on the sheets and in the note."""

import json
import re

import pytest

from drafting.model.errors import JobError
from kulman.files import write_files
from kulman.outputs import produce
from kulman.reader import read_text
from tests.builds import built, lettering_of, with_build_of
from tests.faults import album_faults
from tests.jobs import SHAPER
from tests.worked_lines import W, body_of, formulas, worked_lines

PROJECT = SHAPER.with_stem("course-project")
HABITS = """
coefficients = "mm_per_unit"
first_position = 1
inertia_force = "Phi"
reaction = "F"
reaction_indices = "from_on"
"""
pytestmark = with_build_of(PROJECT)


def job_with(path, keys):
    text = path.read_text("utf-8")
    text += "" if "[drawing]" in text else "\n[drawing]\n"
    return read_text(text.replace("[drawing]", f"[drawing]\n{keys}\n"), {}, None)


def written(job, folder):
    made = produce(job, ["note"])
    write_files(folder, made.contents)
    return made, body_of(folder / "note.docx")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    job = job_with(PROJECT, HABITS + 'order = ["flywheel", "forces"]')
    return job, *written(job, tmp_path_factory.mktemp("habits"))


def test_they_change_no_value_and_spoil_no_sheet(project):
    job, made, _ = project
    usual, own = built(PROJECT).results, json.loads(made.contents["results.json"])
    assert own["forces"][0]["reactions"] == usual["forces"][0]["reactions"]
    assert sorted(c["analytic"] for c in own["checks"]) == sorted(
        c["analytic"] for c in usual["checks"]
    )
    assert album_faults(made.album, job) == []


def test_coefficients_are_in_millimetres_per_unit(project):
    _, made, body = project
    words = " ".join([*lettering_of(made.album), *formulas(body)])
    assert "мм/(м/с)" in words
    assert not re.search(r"/мм", words)
    assert [line for line in worked_lines(body) if not line.holds] == []


@pytest.mark.parametrize(
    "name", ["engine-start", "run-up", "run-down", "balancing-rotor", "balancing-four-bar"]
)
def test_the_other_topics_work_out_in_millimetres_per_unit(name, tmp_path):
    made, body = written(job_with(SHAPER.with_stem(name), HABITS), tmp_path)
    assert "/мм" not in " ".join([*lettering_of(made.album), *formulas(body)])
    assert [line for line in worked_lines(body) if not line.holds] == []


def test_positions_count_from_one(project):
    _, made, body = project
    positions = {check.reading.tag.position for check in made.album.checks}
    assert "12" in positions
    assert "0" not in positions
    assert not re.search(r"оложени\w+ 0", "".join(t.text or "" for t in body.iter(f"{W}t")))


def test_forces_have_the_departments_symbols(project):
    _, made, body = project
    text = " ".join(formulas(body))
    assert "Φ_{3}" in text
    assert "F_{05}=" in text  # of the frame on the ram
    assert not re.search(r"R_\{\d\d|F_\{и", text)
    forces = made.album.drawn["forces"][0].sheets[0]
    assert "R" not in {getattr(s, "string", "") for f in forces.figures for s in f.shapes}


def test_sheets_and_chapters_follow_the_order(project):
    job, made, _ = project
    firsts = [made.album.drawn[name][0].sheets[0] for name in ("flywheel", "forces", "kinematics")]
    assert list(map(made.album.number_of, firsts)) == [1, 2, 3]
    assert job.topics == ("flywheel", "forces", "kinematics", "gears", "cam")


@pytest.mark.parametrize(
    "key",
    [
        'coefficients = "mm"',
        "first_position = 2",
        'reaction = "Q"',
        'order = ["cam"]',
        "tables = 1",
    ],
)
def test_a_wrong_value_is_refused_by_its_key(key):
    with pytest.raises(JobError, match=rf"drawing\.{key.split()[0]}"):
        job_with(SHAPER, key)
