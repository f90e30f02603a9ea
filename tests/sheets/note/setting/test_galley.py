from dataclasses import replace

import pytest

from drafting.paper.pens import THIN_WIDTH
from drafting.paper.shapes import bounds
from sheets.formula import name, relation
from sheets.note.document import Chapter, Equation, Paragraph, Picture
from sheets.note.setting.blocks import Display, Grid, Passage
from sheets.note.setting.galley import set_note
from sheets.note.setting.styles import WIDTH
from tests.sample_note import figure, sample, table

GALLEY = set_note(sample())


def said(passage):
    return "".join(getattr(piece, "text", "□") for piece in passage.pieces).replace("\u00a0", "~")


def of_kind(kind, blocks=(*GALLEY.front, *GALLEY.body)):
    return [block for block in blocks if isinstance(block, kind)]


def styled(style):
    return [passage for passage in of_kind(Passage) if passage.style == style]


def chapter_of(*blocks):
    body = set_note(replace(sample(), front=[], chapters=[Chapter("Глава", blocks)])).body
    starts = [i for i, block in enumerate(body) if isinstance(block, Passage) and block.level == 1]
    return body[starts[1] + 1 : starts[2]]


def test_things_are_numbered_by_chapter_and_outside_the_chapters_throughout():
    labels = [passage.label for passage in of_kind(Passage) if passage.level]
    assert labels == ["", "1", "1.1", "1.1.1", "1.2", "2", "2.1", "", ""]
    equations = [display.number.text for display in of_kind(Display)]
    assert equations == ["1.1", "1.2", "1.3", *(f"2.{n}" for n in range(1, 8))]
    assert [said(grid.caption).split(" ")[1] for grid in of_kind(Grid)] == [
        *("1~–", "1.1~–", "2.1~–", "таблицы~2.1", "таблицы~2.1", "2.2~–", "2~–")
    ]


def test_references_and_counts_have_their_numbers():
    assert said(styled("ListBullet")[1]) == "формула~(1.1), таблица~2.2."
    text = [said(passage) for passage in styled("BodyText")]
    assert "См.~1.1, рисунок~2.1~[2]" in text
    assert text[0].endswith(" 2 рис., 5 табл., 2 ист.")


def test_only_cited_sources_are_listed_in_the_order_of_citation():
    listed = [(entry.label, said(entry)) for entry in styled("Bibliography")]
    assert listed == [("1", "Вторая книга."), ("2", "Первая книга.")]


def test_a_number_keeps_to_its_unit():
    assert said(styled("BodyText")[1]).startswith(
        "Отрезок длиной 52~мм изображает скорость 1,04~м/с, а полюс~– "
    )


def test_formulas_are_punctuated_as_parts_of_their_sentences():
    line = relation(name("a"), "=", 1)
    blocks = chapter_of(
        Equation([line, line]),
        Equation([line]),
        Paragraph(["откуда"]),
        Equation([line], [(name("a"), ["первое"]), (name("b"), ["второе"])]),
        Equation([line]),
        Paragraph(["Далее."]),
    )
    assert [one.row[-1].text for d in of_kind(Display, blocks) for one in d.lines] == list(";;,,.")
    where = [(p.label, said(p)) for p in of_kind(Passage, blocks) if p.style == "Where"]
    assert where == [("где", "a~— первое;"), ("", "b~— второе.")]


def test_a_wide_table_is_cut_into_parts_that_each_name_the_rows():
    parts = of_kind(Grid, chapter_of(table("Широкая", 25, 2)))
    assert [len(part.widths) for part in parts] == [9, 9, 9]
    assert all(sum(part.widths) == pytest.approx(WIDTH) for part in parts)
    assert {said(part.rows[1][0]) for part in parts} == {"п1"}
    cells = [said(cell) for part in parts for cell in part.rows[1][1:]]
    assert cells == [f"−101,{column:02}" for column in range(1, 25)]


@pytest.mark.parametrize(
    ("size", "by", "remark"),
    [
        ((90, 50), 1, "(лист~3)"),
        ((420, 300), 2.5, "(лист~3, уменьшение~1:2,5)"),
        ((100, 560), 2.6, "(лист~3, уменьшение~1:2,6)"),
    ],
)
def test_a_figure_is_reduced_by_what_its_caption_says(size, by, remark):
    shapes = figure(*size)[:2]
    (drawing,) = chapter_of(Picture(["План"], shapes, 3))
    assert said(drawing.caption) == f"Рисунок 1.1~– План {remark}"
    assert bounds(drawing.page.shapes).width * drawing.scale == pytest.approx(size[0] / by)
    assert drawing.size[0] <= WIDTH and THIN_WIDTH * drawing.scale >= 0.13


@pytest.mark.parametrize(
    ("height", "letters", "by"),
    [(120, 3.5, "1,3"), (200, 3.5, "1,6"), (200, 5, "2"), (50, 5, "1,4")],
)
def test_a_figure_takes_little_room_as_far_as_its_letters_allow(height, letters, by):
    (drawing,) = chapter_of(Picture(["План"], figure(100, height, letters)))
    assert said(drawing.caption).endswith(f"(уменьшение~1:{by})")


def test_only_a_short_table_is_kept_whole():
    assert [chapter_of(table("Таблица", 3, rows))[-1].whole for rows in (4, 15)] == [True, False]


def test_a_very_wide_figure_lies_along_the_page():
    (drawing,) = chapter_of(Picture(["План"], figure(650, 300)))
    assert said(drawing.caption).endswith("(уменьшение~1:3)")
    assert drawing.size == pytest.approx((100, 650 / 3), abs=1)
