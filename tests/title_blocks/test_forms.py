"""The forms against the figures of GOST 2.104, measured on the finished sheet."""

import pytest

from drafting.paper.geometry import Box
from drafting.paper.lettering import Lettering
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Text, bounds, place
from title_blocks import SIZES, Entries, Form, frame, reserved

A1 = SIZES["A1"]
ENTRIES = Entries(
    "Пресс", "Кинематика", "ТММ.01", "Студент", "Доцент", "Кафедра", "МТ-21", "01.09.26", 2, 4
)
# "H 30,35 0-65" stands for horizontals at y = 30 and 35, from x = 0 to 65.
RULES = {
    (Form.FIRST_DRAWING, Pen.FRAME): "H 55 0-185; H 30,35 0-65; H 15,40 65-185; H 20,35 135-185;"
    "V 0,17,40,55,65 0-55; V 7 30-55; V 135 0-40; V 150,167 20-40; V 155 15-20",
    (Form.FIRST_DRAWING, Pen.FRAME_THIN): "H 5,10,15,20,25,40,45,50 0-65; V 140,145 20-35",
    (Form.FIRST_TEXT, Pen.FRAME): "H 25,40 0-185; H 30 0-65; H 15,20 135-185;"
    "V 0,17,40,55,65 0-40; V 7 25-40; V 135 0-25; V 150,165 15-25",
    (Form.FIRST_TEXT, Pen.FRAME_THIN): "H 5,10,15,20,35 0-65; V 140,145 15-20",
    (Form.FOLLOWING, Pen.FRAME): "H 15 0-185; H 5 0-65; H 8 175-185; V 0,7,17,40,55,65,175 0-15",
    (Form.FOLLOWING, Pen.FRAME_THIN): "H 10 0-65",
}
CELLS = {
    Form.FIRST_DRAWING: {
        (65, 15, 135, 40): "Пресс Кинематика",
        (65, 40, 185, 55): "ТММ.01",
        (135, 35, 150, 40): "Лит.",
        (150, 35, 167, 40): "Масса",
        (167, 35, 185, 40): "Масштаб",
        (135, 15, 155, 20): "Лист 2",
        (155, 15, 185, 20): "Листов 4",
        (135, 0, 185, 15): "Кафедра МТ-21",
        (0, 0, 17, 30): "Разраб. Пров. Т.контр. Н.контр. Утв.",
        (17, 25, 40, 30): "Студент",
        (17, 20, 40, 25): "Доцент",
        (55, 25, 65, 30): "01.09.26",
        (0, 30, 65, 35): "Изм. Лист № докум. Подп. Дата",
        (65, -5, 135, 0): "Копировал",
        (135, -5, 185, 0): "Формат A1",
    },
    Form.FIRST_TEXT: {
        (65, 0, 135, 25): "Пресс Кинематика",
        (65, 25, 185, 40): "ТММ.01",
        (150, 15, 165, 25): "Лист 2",
        (165, 15, 185, 25): "Листов 4",
        (135, 0, 185, 15): "Кафедра МТ-21",
        (0, 0, 17, 25): "Разраб. Пров. Н.контр. Утв.",
        (17, 15, 40, 25): "Студент Доцент",
        (0, 25, 65, 30): "Изм. Лист № докум. Подп. Дата",
    },
    Form.FOLLOWING: {
        (65, 0, 175, 15): "ТММ.01",
        (175, 8, 185, 15): "Лист",
        (175, 0, 185, 8): "2",
        (0, 0, 65, 5): "Изм. Лист № докум. Подп. Дата",
    },
}


def sheet(form=Form.FIRST_DRAWING, language="ru", entries=ENTRIES):
    return frame(A1, entries, language, Lettering(), form)


def block(form):
    return place(sheet(form), -complex(841 - 5 - 185, 5))


def within(box, shapes, kind):
    box = Box(*box)
    return [s for s in shapes if isinstance(s, kind) and Box.union([box, bounds([s])]) == box]


def reading(box, shapes):
    """Downward, then from left to right."""
    runs = sorted(within(box, shapes, Text), key=lambda run: (-(run.at.imag // 2.5), run.at.real))
    return " ".join(run.string for run in runs)


def segments(table):
    for entry in table.split(";"):
        kind, levels, span = entry.split()
        for level in map(int, levels.split(",")):
            ends = map(int, span.split("-"))
            yield tuple(complex(e, level) if kind == "H" else complex(level, e) for e in ends)


@pytest.mark.parametrize(
    ("name", "width", "height"),
    [("A0", 1189, 841), ("A1", 841, 594), ("A2", 594, 420), ("A3", 420, 297), ("A4", 210, 297)],
)
def test_the_frame_leaves_a_binding_margin(name, width, height):
    size = SIZES[name]
    assert (size.name, size.width, size.height) == (name, width, height)
    assert size.inner == (20, 5, width - 5, height - 5)
    shapes = frame(size, ENTRIES, "ru", Lettering())
    assert Polyline(size.inner.corners, Pen.FRAME, closed=True) in shapes
    assert bounds(shapes) == (0, 0, width, height)


@pytest.mark.parametrize(("form", "pen"), RULES)
def test_rules(form, pen):
    drawn = [line for line in within((0, 0, 185, 55), block(form), Line) if line.pen is pen]
    expected = set(segments(RULES[form, pen]))
    assert {line.outline() for line in drawn} == expected
    assert len(drawn) == len(expected)


@pytest.mark.parametrize("form", Form)
def test_each_entry_is_in_its_graph(form):
    shapes = block(form)
    assert {box: reading(box, shapes) for box in CELLS[form]} == CELLS[form]


def test_the_subject_is_smaller_than_the_title():
    title, subject = within((65, 15, 135, 40), block(Form.FIRST_DRAWING), Text)
    assert (title.height, subject.height) == (5, 3.5)


@pytest.mark.parametrize("form", Form)
def test_left_hand_graphs(form):
    graphs = {
        (0, 25): "Инв. № подл.",
        (25, 60): "Подп. и дата",
        (60, 85): "Взам. инв. №",
        (85, 110): "Инв. № дубл.",
        (110, 145): "Подп. и дата",
    }
    if form is not Form.FOLLOWING:
        graphs |= {(167, 227): "Справ. №", (227, 287): "Перв. примен."}
    margin = within((-12, 0, 0, 287), place(sheet(form), -(20 + 5j)), Line | Text)
    assert {(low, top): reading((-12, low, -7, top), margin) for low, top in graphs} == graphs
    assert [s.direction for s in margin if isinstance(s, Text)] == [1j] * len(graphs)
    levels = {s.start.imag for s in margin if isinstance(s, Line) and s.end - s.start == 12}
    assert levels == {y for span in graphs for y in span}


@pytest.mark.parametrize(("form", "height"), list(zip(Form, (55, 40, 15), strict=True)))
def test_reserved_boxes_hold_all_that_is_inside_the_frame(form, height):
    title_block, corner = reserved(A1, form)
    assert title_block == (651, 5, 836, 5 + height)
    assert corner == (20, 575, 90, 589)
    shapes, drawn = sheet(form), Line | Text
    held = within(title_block, shapes, drawn) + within(corner, shapes, drawn)
    assert set(within(A1.inner, shapes, drawn)) == set(held)
    assert [(run.string, run.direction) for run in within(corner, shapes, Text)] == [("ТММ.01", -1)]


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("ru", {"Лист 1", "Листов 1", "Разраб."}),
        ("uk", {"Аркуш 1", "Аркушів 1", "Розроб."}),
        ("en", {"Sheet 1", "Sheets 1", "Drawn"}),
    ],
)
def test_an_empty_form_is_numbered_in_its_language(language, words):
    strings = {s.string for s in sheet(language=language, entries=Entries()) if isinstance(s, Text)}
    assert words <= strings
    assert "".join(strings).isascii() == (language == "en")


def test_an_unknown_language_is_named():
    with pytest.raises(ValueError, match="'de'"):
        sheet(language="de")
