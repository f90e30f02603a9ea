"""Text of any length stays whole inside its cell, clear of the rules and of other text."""

from dataclasses import replace
from pathlib import Path

import pytest
import reportlab
import shapely

from drafting.paper.fonts import Font
from drafting.paper.geometry import Box
from drafting.paper.lettering import LARGE, Lettering
from drafting.paper.shapes import Text, bounds
from title_blocks import SIZES, Entries, Form, frame
from title_blocks.fitting import fit
from title_blocks.grid import Cell

LONG = Entries(
    title="Проєктування та дослідження механізмів двоциліндрового чотиритактного двигуна",
    subject="Кінематичний аналіз важільного механізму",
    designation="ТММ.133.2026.014.001.000.000 КП",
    author="Студент-заочник Й. Ї.",
    checker="Старший викладач",
    organisation="Національний технічний університет, кафедра теорії механізмів і машин",
    group="МТ-21",
    date="21.12.2026",
    sheet=12,
    sheets=14,
)
ABSURD = Entries("Щ" * 400, "Йду " * 90, "W" * 300, "Ёф" * 40, "a " * 60, "_" * 500, "|", "9" * 40)
TITLE_CELL = Cell((0, 70), (0, 25), "", LARGE)
LETTERING = Lettering()


def assert_clear(shapes):
    def points(shape):
        return [(point.real, point.imag) for point in shape.outline()]

    runs = [shapely.Polygon(points(s)) for s in shapes if isinstance(s, Text)]
    rules = [
        shapely.LineString(points(s)).buffer(s.pen.width / 2 + 0.1)
        for s in shapes
        if not isinstance(s, Text)
    ]
    assert shapely.STRtree(rules).query(runs, "intersects").size == 0
    first, second = shapely.STRtree(runs).query(runs, "intersects")
    assert (first == second).all()


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("language", ["ru", "uk", "en"])
@pytest.mark.parametrize("form", Form)
def test_long_entries_stay_clear_and_legible(form, language, size):
    shapes = frame(SIZES[size], LONG, language, LETTERING, form)
    assert_clear(shapes)
    assert min(s.height for s in shapes if isinstance(s, Text)) >= 2.5
    assert not LETTERING.missing


@pytest.mark.parametrize("form", Form)
def test_absurd_entries_stay_clear(form):
    assert_clear(frame(SIZES["A4"], ABSURD, "ru", LETTERING, form))


def test_a_wide_upright_font_stays_clear():
    font = Font(Path(reportlab.__file__).with_name("fonts") / "VeraBd.ttf")
    entries = Entries("Kinematics of a two-cylinder engine", "Velocity plans", date="2026-12-21")
    assert_clear(frame(SIZES["A4"], entries, "en", Lettering(font)))


@pytest.mark.parametrize("turn", [1, 1j, -1])
@pytest.mark.parametrize("text", [LONG.title, ABSURD.title, ABSURD.subject, "{x} " + "Ы" * 70])
def test_nothing_is_cut_off(text, turn):
    runs = fit([text], replace(TITLE_CELL, turn=turn), LETTERING)
    assert "".join(run.string for run in runs).replace(" ", "") == text.replace(" ", "")
    assert Box.union([TITLE_CELL.box, bounds(runs).grown(0.4)]) == TITLE_CELL.box


def test_a_line_may_end_at_a_hyphen():
    runs = fit(["Механизм поперечно-строгального станка"], TITLE_CELL, LETTERING)
    assert runs[0].string == "Механизм поперечно-"
    assert {run.height for run in runs} == {LARGE}


def test_an_unbroken_word_is_broken_before_it_gets_too_small():
    runs = fit(["Щ" * 120], TITLE_CELL, LETTERING)
    assert len(runs) > 1
    assert {run.height for run in runs} == {2.5}


def test_entries_are_never_templates():
    shapes = frame(SIZES["A4"], Entries(title="{Size}\n{0} %s"), "en", LETTERING)
    assert "{Size} {0} %s" in [s.string for s in shapes if isinstance(s, Text)]
