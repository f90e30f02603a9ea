import math
import os
import re
import shutil
import subprocess
from io import StringIO

import ezdxf
import pytest
from ezdxf.lldxf.encoding import decode_dxf_unicode

from drafting.paper.alphabet.strokes import read_alphabet
from drafting.paper.fonts import built_in_font
from drafting.paper.page import Page
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc
from sheets.writers import dxf
from sheets.writers.cad_font import IN_CAD_FONTS


def reopened(page, **options):
    return ezdxf.read(StringIO(dxf.write(page, **options)[0].decode()))


def only(document, kind):
    (entity,) = document.modelspace().query(kind)
    return entity


@pytest.fixture
def ogrinfo(tmp_path):
    """GDAL's reading of a page: a second opinion that shares no code with ezdxf."""
    if not shutil.which("ogrinfo"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("ogrinfo is not installed")

    def read(page):
        path = tmp_path / "sheet.dxf"
        path.write_bytes(dxf.write(page)[0])
        command = ["ogrinfo", "--config", "DXF_ENCODING", "UTF-8", "-al", path]
        return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout

    return read


def test_the_audit_finds_nothing(page):
    auditor = reopened(page).audit()
    assert not auditor.errors
    assert not auditor.fixes


def test_it_opens_on_the_whole_sheet_in_millimetres(page):
    document = reopened(page)
    header = document.header
    assert document.acad_release == "R2007"
    assert (header["$INSUNITS"], header["$MEASUREMENT"], header["$LWDISPLAY"]) == (4, 1, 1)
    assert (header["$LIMMIN"], header["$LIMMAX"]) == ((0, 0), (420, 297))
    assert (header["$EXTMIN"], header["$EXTMAX"]) == ((0, 0, 0), (420, 297, 0))
    (view,) = document.viewports.get("*Active")
    assert view.dxf.center == (210, 148.5)
    assert 297 <= view.dxf.height < 330


def test_each_pen_has_its_layer(page):
    document = reopened(page)
    for pen in Pen:
        layer = document.layers.get(pen.name).dxf
        assert (layer.color, layer.lineweight / 100) == (7, pen.width)
        assert layer.lineweight in ezdxf.const.VALID_DXF_LINEWEIGHTS
        assert tuple(document.linetypes.get(layer.linetype).simplified_line_pattern()) == pen.dashes
    assert [e.dxf.layer for e in document.modelspace()] == [s.pen.name for s in page.shapes]


def test_a_handle_leads_to_the_whole_line(page):
    data, handles = dxf.write(page)
    entities = ezdxf.read(StringIO(data.decode())).entitydb
    lines = {tag: entities[handle].dxf for tag, handle in handles.items()}
    lengths = {tag: line.start.distance(line.end) for tag, line in lines.items()}
    assert lengths == {("v", "B"): 50, 0: 0}


def test_curves_and_solids(page):
    document = reopened(page)
    polyline, circle, arc = (only(document, kind) for kind in ("LWPOLYLINE", "CIRCLE", "ARC"))
    assert polyline.get_points("xy") == [(100, 10), (150, 10), (150, 40)]
    assert polyline.dxf.flags == 1 + 128  # closed, with one pattern over all the vertices
    assert (circle.dxf.center, circle.dxf.radius) == ((200, 100), 30)
    assert arc.start_point.isclose((300, 20))
    assert arc.end_point.isclose((220, 100))
    assert set(only(document, "SOLID").vertices()) == {(40, 60, 0), (38, 55, 0), (36, 57, 0)}


def test_an_arc_of_a_whole_turn_is_a_circle():
    document = reopened(Page("", 210, 297, (Arc(50 + 50j, 10, 1, math.tau, Pen.THIN),)))
    assert only(document, "CIRCLE").dxf.radius == 10


def test_text(page):
    document = reopened(page)
    text = only(document, "TEXT").dxf
    assert (text.text, text.insert) == (page.shapes[-1].string, (50, 200))
    assert (text.height, text.rotation, text.width) == (5, 90, 0.8)
    assert math.tan(math.radians(text.oblique)) == pytest.approx(0.8 * built_in_font().slant)
    assert document.styles.get(text.style).dxf.font == "gost_bu.ttf"


def test_a_slanted_font_is_not_slanted_twice(page):
    name = built_in_font().path.name
    document = reopened(page, font_file=name)
    assert document.styles.get(dxf.STYLE).dxf.font == name
    assert only(document, "TEXT").dxf.oblique == 0


def test_awkward_text_shows_as_typed_and_in_its_place(page_of, awkward):
    rest = awkward
    for text in reopened(page_of(awkward)).modelspace():
        assert len(text.dxf.text) <= 255
        assert "%%" not in text.dxf.text
        before = awkward.removesuffix(rest)
        assert text.dxf.insert.x == pytest.approx(10 + 3.5 * built_in_font().width(before))
        # Not plain_text(), which drops a final caret even where it is escaped.
        shown = decode_dxf_unicode(ezdxf.tools.text.caret_decode(text.dxf.text))
        assert rest.startswith(shown)
        rest = rest.removeprefix(shown).lstrip()
    assert not rest


def test_gdal_reads_lines_and_cyrillic(page, ogrinfo):
    report = ogrinfo(page)
    assert f"Feature Count: {len(page.shapes)}" in report
    assert "Text (String) = План  швидкостей ґєїё ω²" in report
    assert re.search(r"LINESTRING( Z)? \(10 20( 0)?,40 60( 0)?\)", report)


def test_gdal_reads_awkward_text_as_typed(page_of, ogrinfo):
    typed = r'# $ < & * \ " %%d %%u \U+0041 \P ^J x^'
    pieces = re.findall(r"Text \(String\) = (.*)", ogrinfo(page_of(typed)))
    assert "".join(pieces).replace(" ", "") == typed.replace(" ", "")


def test_the_options_of_ezdxf_are_put_back(page):
    dxf.write(page)
    assert not ezdxf.options.write_fixed_meta_data_for_testing


def test_each_handle_is_used_once_and_lies_below_the_seed(page):
    lines = dxf.write(page)[0].decode().splitlines()
    groups = list(zip(lines[::2], lines[1::2], strict=True))
    seed, *handles = [int(value, 16) for code, value in groups if int(code) in (5, 105)]
    assert len(set(handles)) == len(handles)
    assert max(handles) < seed
    assert ("  0", "POINT") not in groups


@pytest.mark.parametrize(
    ("size", "paper"),
    [
        ((841, 594), "ISO_full_bleed_A1_(841.00_x_594.00_MM)"),
        ((210, 297), "ISO_full_bleed_A4_(210.00_x_297.00_MM)"),
        ((130, 90), "User_(130.00_x_90.00_MM)"),
    ],
)
def test_it_plots_full_size_on_its_own_paper_with_line_weights(size, paper):
    plot = reopened(Page("", *size, ())).modelspace().dxf_layout.dxf
    assert (plot.paper_size, plot.paper_width, plot.paper_height) == (paper, *size)
    assert (plot.plot_type, plot.scale_numerator, plot.scale_denominator) == (2, 1, 1)
    assert (plot.left_margin, plot.top_margin, plot.plot_rotation) == (0, 0, 0)
    assert plot.plot_layout_flags & 128


def test_a_sign_that_cad_fonts_lack_gives_way_to_its_look_alike(page_of):
    assert only(reopened(page_of("−151 A′ s″")), "TEXT").dxf.text == "–151 A' s\""


@pytest.mark.parametrize("sign", "⊥∥ϑ→≥≤∞∫√≈")
def test_a_sign_with_no_look_alike_is_drawn_between_its_neighbours(page_of, sign):
    space = reopened(page_of(f"17 {sign} 5")).modelspace()
    before, after = (text.dxf for text in space.query("TEXT"))
    assert (before.text, after.text) == ("17", "5")
    xs = [x for stroke in space.query("LWPOLYLINE") for x, _ in stroke.get_points("xy")]
    assert before.insert.x + 3.5 * built_in_font().width("17") < min(xs) < max(xs) < after.insert.x


def test_no_character_of_the_alphabet_is_left_to_a_font_that_lacks_it(page_of):
    alphabet = "".join(character for character in read_alphabet() if len(character) == 1)
    texts = reopened(page_of(alphabet)).modelspace().query("TEXT")
    assert not IN_CAD_FONTS.sub("", "".join(text.dxf.text for text in texts))


def test_our_own_font_gets_every_sign_as_text(page_of):
    document = reopened(page_of("−1 ⊥ A′"), font_file="Kulman-Type-B.ttf")
    assert [entity.dxf.text for entity in document.modelspace()] == ["−1 ⊥ A′"]
