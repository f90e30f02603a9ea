"""The two files of a made-up note, as other programs read them."""

import os
import re
import shutil
import struct
import subprocess
from dataclasses import replace
from functools import cache
from io import BytesIO
from zipfile import ZipFile

import docx
import pytest
from lxml import etree
from PIL import Image, ImageOps
from pypdf import PdfReader

from sheets.formula import name, relation
from sheets.note import writers
from sheets.note.document import Chapter, Equation, Heading, Paragraph
from tests.sample_note import HOSTILE, PROSE, sample, table

LAYOUTS = ["dstu", "gost"]
HEADINGS = ["Введение", "1 Кинематика", "1.1 Планы скоростей", "2 Силовой расчёт", "Выводы"]
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
# The sequences of ECMA-376, as far as they are used. Word refuses a file that breaks one.
ORDERS = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr tabs spacing ind jc "
    "outlineLvl sectPr",
    "rPr": "rFonts b i caps sz szCs vertAlign lang",
    "style": "name basedOn next qFormat pPr rPr tblPr",
    "tblPr": "tblStyle tblW jc tblBorders tblLayout tblCellMar",
    "tcPr": "tcW gridSpan vAlign",
    "lvl": "start numFmt pStyle suff lvlText lvlJc pPr",
    "sectPr": "headerReference footerReference pgSz pgMar titlePg",
}


@cache
def files(layout):
    return writers.write(sample(layout))


def pages_of(pdf):
    return [page.extract_text().replace("\u00a0", " ") for page in PdfReader(BytesIO(pdf)).pages]


def squeezed(text):
    return "".join(text.split())


def outline_of(pdf):
    reader = PdfReader(BytesIO(pdf))

    def walk(items):
        for item in items:
            if isinstance(item, list):
                yield from walk(item)
            else:
                yield item.title, reader.get_destination_page_number(item) + 1

    return dict(walk(reader.outline))


def parts_of(layout):
    with ZipFile(BytesIO(files(layout)["note.docx"])) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def run(program, *arguments):
    if not shutil.which(program) and not os.environ.get("CI"):
        pytest.skip(f"{program} is not installed")
    subprocess.run([program, *map(str, arguments)], check=True, capture_output=True, timeout=300)


def inked(pdf, folder):
    """The box round the ink of each page, in mm from its upper left corner."""
    (folder / "ink.pdf").write_bytes(pdf)
    run("pdftoppm", "-gray", "-r", 50.8, folder / "ink.pdf", folder / "ink")
    pages = (ImageOps.invert(Image.open(file)) for file in sorted(folder.glob("ink-*")))
    return [[side / 2 for side in page.getbbox()] for page in pages]


def assert_within_margins(pdf, folder):
    for left, _, right, bottom in inked(pdf, folder):
        assert left >= 24 and right <= 201 and bottom <= 278


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_same_note_gives_the_same_bytes(layout):
    assert writers.write(sample(layout)) == files(layout)
    assert b"Date" not in files(layout)["note.pdf"]


def test_a_forked_process_sets_the_same_note(monkeypatch):
    expected = files("dstu")
    monkeypatch.setattr(writers.typst_run, "_first_user", lambda: os.getpid() + 1)
    assert writers.write(sample()) == expected


@pytest.mark.parametrize("layout", LAYOUTS)
def test_both_lists_of_contents_give_the_pages_of_the_headings(layout):
    pages, outline = pages_of(files(layout)["note.pdf"]), outline_of(files(layout)["note.pdf"])
    document = docx.Document(BytesIO(files(layout)["note.docx"]))
    entries = [p.text for p in document.paragraphs if p.style.name in ("toc 1", "toc 2")]
    for heading in HEADINGS:
        page = outline[heading]
        assert squeezed(heading).upper() in squeezed(pages[page - 1]).upper()
        assert re.search(rf"{squeezed(heading)}\.+{page}", squeezed(pages[3]))
        assert f"{heading}\t{page}" in entries
    counts = f"{len(pages)} с., 2 рис., 5 табл., 2 ист."
    assert counts in pages[2] and counts in [p.text for p in document.paragraphs]


def test_text_prints_as_typed():
    pages = pages_of(files("dstu")["note.pdf"])
    assert HOSTILE in pages[0]
    # A heading, a paragraph, a caption, a cell, and the two halves in a formula.
    body = squeezed("".join(pages[5:]))
    assert body.count(squeezed(HOSTILE)) == 4 and "abc" in body
    assert body.count(squeezed(HOSTILE[:21])) == body.count(squeezed(HOSTILE[21:])) == 5
    assert PdfReader(BytesIO(files("dstu")["note.pdf"])).metadata.title == HOSTILE
    document = docx.Document(BytesIO(files("dstu")["note.docx"]))
    text = [paragraph.text for paragraph in document.paragraphs]
    assert text.count(HOSTILE) == 2 and f"{HOSTILE} a b c" in text
    assert document.core_properties.title == HOSTILE
    assert HOSTILE[:21] in "".join(t.text for t in document.element.iter(f"{M}t"))


def test_a_long_table_repeats_its_heading():
    pages = [page for page in pages_of(files("dstu")["note.pdf"]) if re.search(r"п\d\d", page)]
    assert len(pages) > 1 and "Продолжение таблицы 2.2" not in pages[0]
    assert all("Продолжение таблицы 2.2" in page and "Полож." in page for page in pages[1:])
    document = docx.Document(BytesIO(files("dstu")["note.docx"]))
    (long,) = (table for table in document.tables if len(table.rows) == 71)
    assert len(long.rows[0]._tr.findall(f"{W}trPr/{W}tblHeader")) == 1


@pytest.mark.parametrize("has_times", [True, False])
def test_nothing_runs_off_the_page_in_either_font(has_times, monkeypatch, tmp_path):
    if not has_times:
        monkeypatch.setattr(writers.pdf, "_FONT_FOLDERS", ())
    note = sample()
    endless = Chapter(
        "Ж" * 90,
        [Paragraph(["Ж" * 200]), Equation([relation(name("v", "W" * 90), "=", name("M" * 60))])],
    )
    pdf = writers.write(replace(note, chapters=[*note.chapters, endless]))["note.pdf"]
    assert has_times or b"Libertinus" in pdf
    assert_within_margins(pdf, tmp_path)


def test_no_heading_or_caption_or_lead_in_ends_a_page():
    def chapter(lines, *ending):
        return Chapter("Глава", [Paragraph(["Строка."]) for _ in range(lines)] + list(ending))

    chapters = [
        chapter(lines, *ending)
        for lines in range(25, 29)
        for ending in (
            (Heading("Начало"), Paragraph([PROSE * 2])),
            (Paragraph(["Начало:"]), Equation([relation(name("a") / name("b"), "=", 1)])),
            (table("Начало", 2, 25),),
        )
    ]
    pages = pages_of(writers.write(replace(sample(), chapters=chapters))["note.pdf"])
    endings = [page.partition("Начало")[2] for page in pages[4:] if "Начало" in page]
    assert len(endings) == len(chapters)
    assert all(re.search("Отрезок|=|п0", ending) for ending in endings)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_docx_is_in_the_order_of_the_schema_and_refers_to_nothing_missing(layout):
    parts = parts_of(layout)
    trees = {n: etree.fromstring(data) for n, data in parts.items() if not n.endswith(".emf")}
    elements = [element for tree in trees.values() for element in tree.iter(f"{W}*")]
    for element in elements:
        if order := ORDERS.get(element.tag.removeprefix(W), "").split():
            places = [order.index(child.tag.removeprefix(W)) for child in element]
            assert places == sorted(places)

    def values(tags, attribute):
        return [e.get(W + attribute) for e in elements if e.tag.removeprefix(W) in tags.split()]

    assert set(values("pStyle tblStyle basedOn next", "val")) <= set(values("style", "styleId"))
    marks, ids = values("bookmarkStart", "name"), values("bookmarkStart", "id")
    assert len(set(marks)) == len(marks) == len({int(i) for i in ids if int(i) < 2**31})
    codes = [element.text.split() for element in elements if element.tag == f"{W}instrText"]
    assert {code[0] for code in codes} == {"TOC", "PAGEREF", "REF", "SEQ", "PAGE", "NUMPAGES"}
    assert {code[1] for code in codes if code[0].endswith("REF")} <= set(marks)
    signs = values("fldChar", "fldCharType")
    assert [signs.count(sign) for sign in ("begin", "separate", "end")] == [len(codes)] * 3
    assert b"updateFields" not in parts["word/settings.xml"]
    assert values("lang", "val") == ["ru-RU"]
    for path, tree in trees.items():
        if path.startswith("word/_rels"):
            assert all(f"word/{relationship.get('Target')}" in parts for relationship in tree)


def test_a_picture_is_a_whole_metafile_of_its_printed_size():
    data = parts_of("dstu")["word/media/image1.emf"]
    with Image.open(BytesIO(data)) as image:
        assert [25.4 * side / image.info["dpi"] for side in image.size] == pytest.approx(
            [91.2, 51.2]
        )
    offset, kinds = 0, []
    while offset < len(data):
        kind, size = struct.unpack_from("<2I", data, offset)
        offset, kinds = offset + size, [*kinds, kind]
    assert struct.unpack_from("<2I", data, 48) == (offset, len(kinds)) and kinds[-1] == 14


def test_libreoffice_finds_the_headings_and_the_equations(tmp_path):
    for layout in LAYOUTS:
        (tmp_path / f"{layout}.docx").write_bytes(files(layout)["note.docx"])
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    documents = tmp_path.glob("*.docx")
    run("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, *documents)
    for layout in LAYOUTS:
        pdf = (tmp_path / f"{layout}.pdf").read_bytes()
        pages, ours = pages_of(pdf), outline_of(files(layout)["note.pdf"])
        outline = {title.upper(): page for title, page in outline_of(pdf).items()}
        for heading in HEADINGS:
            assert abs(outline[heading.upper()] - ours[heading]) <= 1
            assert re.search(rf"{squeezed(heading)}\.+\d", squeezed(pages[3]))
        text = squeezed("".join(pages))
        assert "¿" not in text  # its sign for a formula that it cannot read
        for found in ("=1,240,31=4рад/с,(1.1)", "=2,698Н.(2.7)", "Таблица2.2–", "рисунок2.1[2]"):
            assert found in text
    assert_within_margins((tmp_path / "dstu.pdf").read_bytes(), tmp_path)
