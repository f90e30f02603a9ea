import pickle
import re

import pytest

import kulman
from drafting.model.synthesis import Synthesis
from kulman import schemes
from kulman.outputs import produce
from kulman.reader import read_text
from tests.jobs import ROOT


def job(text="", scheme="slider-crank", **overrides):
    return read_text(f'scheme = "{scheme}"\n{text}', overrides, None)


def crank(job):
    return job.linkage.length(1, "O", "A")


def refusal(*arguments):
    with pytest.raises(kulman.JobError) as caught:
        job(*arguments)
    return caught.value


def test_a_name_alone_is_a_whole_job_in_russian():
    alone = job()
    assert (alone.project.title, alone.project.language) == ("Кривошипно-ползунный механизм", "ru")
    assert crank(alone) == pytest.approx(0.1)
    assert alone.warnings == ()


def test_tables_are_merged_key_by_key_and_lists_are_replaced():
    own = job("""
        given.H = "300 mm"
        links.2.points.M = ["rod / 2", "40 mm"]
        drive.Speed = "-n"
        [[loads]]
        link = 1
        moment = 5
    """)
    assert crank(own) == pytest.approx(0.15)
    assert list(own.linkage.links[2].points) == ["A", "S2", "B", "M"]
    assert own.linkage.links[2].mass == 8
    assert own.linkage.drive.speed < 0
    assert [load.link for load in own.loads] == [1]
    assert crank(job()) == pytest.approx(0.1)  # the scheme itself is untouched


def test_set_goes_over_the_job_and_the_scheme():
    own = job('given.H = "300 mm"', H="400 mm", lam=0.2)
    assert own.linkage.length(2, "A", "B") == pytest.approx(1)


def test_without_leaves_out_sections_and_keys():
    own = job('without = ["flywheel", "kinematics.angles"]')
    assert own.kinematics.angles is None
    assert own.topics[-2:] == ("kinematics", "forces")


def test_own_lengths_in_place_of_the_synthesis():
    own = job('without = "synthesis"\ngiven = {crank = 0.1, lever = 0.7, height = 0.68}', "shaper")
    assert "synthesis" not in own.topics
    assert crank(own) == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("path", "hint"),
    [("flywhel", "'flywheel'"), ("drive.sped", "'speed'"), ("drive.speed.x", "leave out")],
)
def test_what_is_not_there_cannot_be_left_out(path, hint):
    error = refusal(f'without = ["{path}"]')
    assert (error.place, error.line) == ("without", 2)
    assert hint in error.cause


# N is also a unit and B a point, and neither of those is a use.
@pytest.mark.parametrize(("name", "hint"), [("lamb", "'lam'"), ("N", "'n'"), ("B", "known: H")])
def test_a_misspelt_quantity_is_refused(name, hint):
    error = refusal(f'[given]\n{name} = 3\nF = "900 N"')
    assert (error.place, error.line) == (f"given.{name}", 3)
    assert hint in error.cause


def test_a_quantity_of_ones_own_is_welcome_where_it_is_used():
    assert crank(job('given = {r = "70 mm", H = "2 * r"}')) == pytest.approx(0.07)
    assert crank(job('given.r = "60 mm"', H="2 * r")) == pytest.approx(0.06)
    assert crank(job('given.h = "30 mm"\nlinks.2.points.M = [0, "h"]')) == pytest.approx(0.1)


def test_a_cyrillic_twin_is_the_same_quantity():
    assert crank(job('given."Н" = "300 мм"')) == pytest.approx(0.15)


@pytest.mark.parametrize(
    ("typed", "ending"),
    [
        ("shapr", "the nearest: shaper"),
        ("engine", "the nearest: inline-engine, v-engine"),
        ("строгальный", "the nearest: shaper"),
        ("../opening", ", ".join(schemes.names())),
    ],
)
def test_an_unknown_scheme_gets_the_nearest_names(typed, ending):
    error = refusal("", typed)
    assert (error.place, error.line) == ("scheme", 1)
    assert error.cause.endswith(ending)


@pytest.mark.parametrize("text", ["given = 3", "project = []", "links = 1", "without = {a = 1}"])
def test_a_section_of_the_wrong_kind_is_refused(text):
    assert refusal(text).place == text.split()[0]


def test_the_schemes_title_follows_the_language_and_ones_own_does_not(tmp_path):
    file = tmp_path / "job.toml"
    file.write_text('scheme = "scotch-yoke"\nwithout = ["forces", "flywheel", "loads"]')
    sent = pickle.loads(pickle.dumps(kulman.load(file, language="en")))
    assert produce(sent, []).album.pages[0].title == "Scotch yoke"
    assert job('project.language = "uk"', "scotch-yoke").project.title == "Синусний механізм"
    own = job('project = {title = "Насос", language = "en"}')
    assert schemes.retitled(own).project.title == "Насос"


def test_the_job_in_the_manual_is_read():
    page = (ROOT / "docs" / "schemes.md").read_text(encoding="utf-8")
    (text,) = re.findall(r"```toml\n(.*?)```", page, re.DOTALL)
    own = read_text(text, {}, None)
    assert own.task(Synthesis)["stroke"] == pytest.approx(0.45)
    assert "flywheel" not in own.topics
    assert "gears" in own.topics
