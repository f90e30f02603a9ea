import re
from dataclasses import replace
from pathlib import Path

import pytest
import reportlab

import kulman
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Text
from kulman.messages import language_of
from kulman.topics.drafter import draw_album
from kulman.topics.kinematics import mechanism
from sheets.layout import pages
from sheets.layout.panel import Size
from sheets.scales import scale_within
from tests.builds import built, each_build, lettering_of
from tests.faults import album_faults, faults_of
from tests.jobs import CASES, EXAMPLES, case, four_bar, slider_crank
from tests.machines import job_of, unseen


def faults(album):
    found = [fault for sheet in album.sheets for fault in faults_of(sheet)]
    return found + [f"check: {check.reading.tag}" for check in album.checks if not check.ok]


@each_build(EXAMPLES + CASES)
def test_examples_have_no_fault(path):
    album = built(path).album
    assert album_faults(album, kulman.load(path)) == []
    assert album.warnings == []


@pytest.mark.parametrize("seed", [2, 5, 9, 17, 21, 33])
def test_unseen_mechanisms_have_no_fault(seed):
    """From benchmarks/unseen.py. In 2 and 21 the likeliest acceleration plan is too large.

    In 33 the plans are several times as large as the crank pin's vector.
    """
    job = job_of(unseen(seed))
    assert album_faults(draw_album(job), job) == []


def test_the_measure_itself_finds_faults():
    (sheet,) = draw_album(job_of(slider_crank())).sheets
    first = sheet.figures[0]
    sheet.figures[1:] = [first]
    first.shapes.extend(shape.placed(-2) for shape in list(first.shapes))
    first.shapes.append(Line(-900, first.shapes[0].at + 2 + 2j, Pen.THICK))
    kinds = {fault.split(":")[0] for fault in faults_of(sheet)}
    assert {"frame", "figures", "text on text", "text on a thick line"} <= kinds


def test_the_measure_finds_misleading_labels_and_blots():
    (sheet,) = draw_album(job_of(slider_crank())).sheets
    shapes, at = sheet.figures[0].shapes, sheet.figures[0].box.centre
    run = next(shape for shape in shapes if isinstance(shape, Text))
    shapes += [replace(run, string="A", at=at, about=(at + 30,))]
    shapes += [replace(run, string="B", at=at + 40j, about=(at,))]
    shapes += [Polyline((at + end, at - end), Pen.THIN, about=(at + end,)) for end in (5, 5j)]
    shapes += [Line(at + n / 2, at + n / 2 + 25j, Pen.THICK) for n in range(50)]
    assert {"label", "leaders", "dense"} <= {fault.split(":")[0] for fault in faults_of(sheet)}


def test_the_measure_finds_a_small_construction_beside_blank_paper(monkeypatch):
    monkeypatch.setattr(mechanism, "round_scales", lambda longer, *_: [scale_within(longer, 150)])
    job = job_of(slider_crank() | {"kinematics": {"positions": 4}})
    ((_, fault),) = album_faults(draw_album(job), job)
    assert fault.startswith("small: plan of positions")


def test_figures_that_overlap_are_warned_of(monkeypatch):
    monkeypatch.setattr(pages, "_correct", lambda cell, figure: False)
    monkeypatch.setattr(mechanism, "size_under", lambda heading, box: Size(60, 60))
    (warning,) = draw_album(job_of(slider_crank())).warnings
    assert "sheet 1: its figures overlap" in warning


CRANK_ALONE = {
    "links": {"0": {"points": {"O": 0}}, "1": {"points": {"O": 0, "A": 0.1}}},
    "drive": {"speed": 3},
}


@pytest.mark.parametrize(
    "document",
    [
        slider_crank(angle=90, near=(0, 0.4)) | {"kinematics": {"angles": [0, 90, 180, 270]}},
        slider_crank() | {"kinematics": {"positions": 48}, "drawing": {"ruler": 0}},
        slider_crank() | {"kinematics": {"positions": 2}},
        four_bar(1, 3, 3.5, 3),
        {key: case("scotch-yoke")[key] for key in ("links", "sliders")}
        | {"drive": {"speed": 5, "output": 2}},
        CRANK_ALONE,
    ],
    ids=[
        "dead centres",
        "many positions",
        "two positions",
        "drag link",
        "still output",
        "crank alone",
    ],
)
def test_unusual_jobs(document):
    assert faults(draw_album(job_of(document))) == []


@pytest.mark.parametrize("size", ["A0", "A2", "A3", "A4"])
def test_a_named_size_is_kept(size):
    album = draw_album(job_of(slider_crank() | {"drawing": {"size": size}}))
    assert {sheet.size.name for sheet in album.sheets} == {size}
    assert faults(album) == []


def test_fixed_coefficients_are_kept():
    fixed = {"mu_l": 0.003, "mu_v": 0.015, "mu_a": 0.07, "mu_phi": 1.5, "mu_v_diagram": 0.03}
    album = draw_album(job_of(slider_crank() | {"drawing": fixed}))
    assert fixed.items() <= album.scales.items()
    assert " = 0,015 (м/с)/мм" in lettering_of(album)


def test_a_job_may_name_its_own_font():
    vera = Path(reportlab.__file__).with_name("fonts") / "Vera.ttf"
    album = draw_album(
        job_of(slider_crank() | {"drawing": {"font": str(vera)}, "project": {"language": "en"}})
    )
    runs = [shape for shape in album.pages[0].shapes if isinstance(shape, Text)]
    assert {run.font.path for run in runs if "Velocity" in run.string} == {vera}
    assert {run.font.path.name for run in runs if "⊥" in run.string} == {"kulman-type-b.ttf"}
    assert faults(album) == []


@pytest.mark.parametrize(
    ("language", "foreign"),
    [
        ("ru", r"[іїєґІЇЄҐ]|[a-z]{3}|\d\.\d|-\d"),
        ("uk", r"[ыэъёЫЭЪЁ]|[a-z]{3}|\d\.\d|-\d"),
        ("en", r"[А-я]|-\d"),
    ],
)
def test_every_word_and_number_is_in_the_jobs_language(language, foreign):
    album = draw_album(job_of(case("six-bar") | {"project": {"language": language}}))
    assert [word for word in lettering_of(album) if re.search(foreign, word)] == []


def test_the_catalogues_have_the_same_phrases():
    def places(code):
        return {
            key: sorted(re.findall(r"{\w+}", text))
            for key, text in language_of(code).phrases.items()
        }

    assert places("ru") == places("uk") == places("en")


@pytest.mark.parametrize(
    ("value", "step", "text"),
    [(-1.23456, 0.002, "−1,235"), (-0.0001, 0.01, "0,00"), (4827, 20, "4830")],
)
def test_a_number_has_the_digits_of_its_reading(value, step, text):
    assert language_of("ru").number(value, step) == text
