from io import BytesIO

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from reportlab.pdfbase.pdfmetrics import getRegisteredFontNames

from drafting.paper.fonts import Font, FontError, built_in_font
from drafting.paper.page import Page
from drafting.paper.pens import Pen
from sheets.writers import pdf


def reopened(*pages):
    return PdfReader(BytesIO(pdf.write(pages)), strict=True)


def operands(page, operator):
    operations = reopened(page).pages[0].get_contents().operations
    return [arguments for arguments, name in operations if name == operator.encode()]


def fonts(reader):
    return [font.get_object() for font in reader.pages[0]["/Resources"]["/Font"].values()]


def altered(font, path, change):
    file = TTFont(font.path)
    change(file)
    file.save(path)
    return Font(path)


def test_each_sheet_is_a_page_that_prints_at_full_size(page):
    reader = reopened(page, Page("", 210, 297, ()))
    sizes = [side * 25.4 / 72 for sheet in reader.pages for side in sheet.mediabox[2:]]
    assert sizes == pytest.approx([420, 297, 210, 297], abs=1e-3)
    assert operands(page, "cm")[-1] == pytest.approx([72 / 25.4, 0, 0, 72 / 25.4, 0, 0])
    assert reader.trailer["/Root"]["/ViewerPreferences"]["/PrintScaling"] == "/None"
    assert reader.metadata.title == page.title


def test_lines_are_round_and_stop_short_of_their_arrowheads(page):
    assert (operands(page, "m")[0], operands(page, "l")[0]) == ([10, 20], [37, 56])
    assert operands(page, "J") == operands(page, "j") == [[1]]


def test_each_pen_is_one_path(page):
    pens = Pen.VECTOR, Pen.AXIS, Pen.THIN, Pen.CONSTRUCTION
    assert len(operands(page, "S")) == len(pens)
    assert [width for (width,) in operands(page, "w")] == [pen.width for pen in pens]
    assert [tuple(dashes) for dashes, _ in operands(page, "d")] == [pen.dashes for pen in pens]


def test_an_arc_keeps_to_its_circle(page):
    start = 300 + 20j
    for numbers in operands(Page("", 420, 297, page.shapes[5:6]), "c"):
        first, second, end = map(complex, numbers[::2], numbers[1::2])
        middle = (start + 3 * first + 3 * second + end) / 8
        assert abs(middle - (300 + 100j)) == pytest.approx(80, abs=2e-3)
        start = end
    assert start == 220 + 100j


def test_text_is_searchable_and_of_its_size(page):
    assert page.shapes[-1].string in reopened(page).pages[0].extract_text()
    em = 5 * built_in_font().em
    assert operands(page, "Tm")[-1] == pytest.approx([0, 0.8 * em, -em, 0, 50, 200], abs=1e-4)


def test_awkward_text_shows_as_typed(page_of, awkward):
    assert reopened(page_of(awkward)).pages[0].extract_text().strip() == awkward


def test_every_font_is_embedded(page, page_of, own_font):
    reader = reopened(page, page_of("Own", own_font))
    assert ["/FontFile2" in font["/FontDescriptor"] for font in fonts(reader)] == [True, True]
    assert b"Helvetica" not in pdf.write([page, Page("", 210, 297, ())])


def test_two_fonts_of_one_name_are_not_confused(page_of, own_font, tmp_path):
    def widen(file):
        file["hmtx"]["A"] = 2 * file["head"].unitsPerEm, 0

    def widths(*used):
        return [f["/Widths"][ord("A")] for f in fonts(reopened(*(page_of("A", u) for u in used)))]

    twin = altered(own_font, tmp_path / own_font.path.name, widen)
    (usual,) = widths(own_font)
    assert widths(twin) == [2000]
    assert widths(own_font, twin) == [usual, 2000]
    assert usual < 1000
    assert not [name for name in getRegisteredFontNames() if "kulman" in name]


def test_a_font_that_cannot_be_embedded_is_named(page_of, own_font, tmp_path):
    broken = altered(
        own_font, tmp_path / "broken.ttf", lambda f: setattr(f["head"], "magicNumber", 0)
    )
    with pytest.raises(FontError, match=r"broken\.ttf"):
        pdf.write([page_of("A", broken)])
