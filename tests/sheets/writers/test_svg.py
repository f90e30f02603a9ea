import re
from base64 import b64decode
from io import BytesIO
from xml.etree import ElementTree

import pytest
from fontTools.ttLib import TTFont

from drafting.paper.fonts import BUILT_IN, built_in_font
from drafting.paper.page import Page
from drafting.paper.pens import Pen
from drafting.paper.shapes import Solid
from sheets.writers import svg


def reopened(page):
    return ElementTree.fromstring(svg.write(page))


def numbers(string):
    return [float(number) for number in re.findall(r"-?[\d.]+", string)]


def embedded(root):
    """The font file that the text asks for."""
    family = root.find(".//{*}text/..").get("font-family").split(",")[0]
    face = rf"font-family:{family};.*base64,(.*?)\)"
    return b64decode(re.search(face, root.find(".//{*}style").text)[1])


def test_the_sheet_is_white_and_of_true_size(page):
    root = reopened(page)
    assert (root.get("width"), root.get("height")) == ("420mm", "297mm")
    assert root.get("viewBox") == "0 0 420 297"
    paper = root.find("{*}rect")
    assert [paper.get(key) for key in ("width", "height", "fill")] == ["420", "297", "white"]
    assert root.find("{*}title").text == page.title


def test_each_pen_is_one_path(page):
    group = reopened(page).find("{*}g")
    assert numbers(group.get("transform")) == [1, 0, 0, -1, 0, 297]
    vector, axis, circle, arc, solid = group
    assert numbers(vector.get("d"))[:4] == [10, 20, 37, 56]
    assert float(vector.get("stroke-width")) == Pen.VECTOR.width
    assert tuple(numbers(axis.get("stroke-dasharray"))) == Pen.AXIS.dashes
    assert axis.get("d").endswith("Z")
    assert numbers(circle.get("d"))[:2] == numbers(circle.get("d"))[-2:] == [230, 100]
    assert numbers(arc.get("d"))[:9] == [300, 20, 80, 80, 0, 0, 1, 380, 100]
    assert numbers(arc.get("d"))[-2:] == [220, 100]
    assert [path.get("fill") for path in group] == ["none"] * 4 + [None]
    assert solid.get("stroke") is None


def test_overlapping_triangles_wind_one_way():
    solids = Solid((0, 4, 4j), Pen.THICK), Solid((0, 4j, 4), Pen.THICK)
    first, second, _ = reopened(Page("", 9, 9, solids)).find(".//{*}path").get("d").split("Z")
    assert first == second


def test_text_is_real_and_set_as_it_was_laid_out(page):
    root = reopened(page)
    text = root.find(".//{*}text")
    assert text.text == page.shapes[-1].string
    assert text.get("{http://www.w3.org/XML/1998/namespace}space") == "preserve"
    assert numbers(text.get("transform")) == [50, 97, -90, 0.8, 1]
    assert float(text.get("font-size")) == pytest.approx(5 * built_in_font().em, abs=1e-3)
    assert "font-kerning:none" in root.find(".//{*}text/..").get("style")
    assert embedded(root) == BUILT_IN.read_bytes()


def test_awkward_text_shows_as_typed(page_of, awkward):
    assert reopened(page_of(awkward)).find(".//{*}text").text == awkward


def test_a_character_that_xml_forbids_does_not_break_the_file(page_of):
    assert reopened(page_of("a\uffff")).find(".//{*}text").text == "a\ufffd"


def test_a_jobs_own_font_is_cut_down_to_its_text(page_of, own_font):
    file = TTFont(BytesIO(embedded(reopened(page_of("Own", own_font)))))
    assert set(map(chr, file.getBestCmap())) == set("Own")
