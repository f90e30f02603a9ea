"""index.html, as bytes and in a browser."""

import re
from dataclasses import replace
from html.parser import HTMLParser

import pytest
from playwright.sync_api import expect

import kulman
from drafting.model.job import LANGUAGES
from kulman.outputs import produce
from kulman.reader import read_text
from kulman.web import report
from kulman.web.wording import STATIC, phrases
from tests.jobs import ROOT

TITLE = '</script><!--<img src=x> "A" & B'
POINT = "</script><b>"
JOB = f"""
project = {{ title = '{TITLE}', author = "<i>", language = "en" }}
links.0.points = {{ O = [0, 0] }}
links.1.points = {{ O = 0, "{POINT}" = 0.1 }}
links.2.points = {{ "{POINT}" = 0, B = 0.3 }}
links.3.points = {{ B = 0 }}
sliders = [{{ link = 3, point = "B", on = 0, through = "O" }}]
drive = {{ speed = 10 }}
assembly.near = {{ B = [0.4, 0] }}
kinematics = {{ positions = 4, angles = [30] }}
drawing = {{ ruler = 2, tolerance = 0.1 }}
"""


@pytest.fixture(scope="module")
def job():
    return read_text(JOB, {}, None)


@pytest.fixture(scope="module")
def made(job):
    return produce(job, ["html", "svg"])


@pytest.fixture
def open_report(made, visit, tmp_path):
    def open_page(contents=made.contents, **options):
        (file := tmp_path / "index.html").write_bytes(contents["index.html"])
        return visit(file.as_uri(), **options)

    return open_page


class Elements(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.found = []
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.found.append((tag, dict(attributes)))

    def named(self, name):
        return [attributes for tag, attributes in self.found if tag == name]


def test_it_links_the_other_files_and_nothing_else(made):
    page = Elements(made.contents["index.html"])
    addresses = [a[key] for _, a in page.found for key in ("href", "src") if key in a]
    assert sorted(addresses) == sorted(made.contents.keys() - {"index.html"})
    assert len(page.named("svg")) == len(made.album.pages)
    assert len(page.named("script")) == 2


def test_the_same_job_gives_the_same_bytes(job, made):
    others = [name for name in made.contents if name != "index.html"]
    drawings = [made.contents[name] for name in others if name.endswith(".svg")]
    assert report.write(job, made.album, drawings, others) == made.contents["index.html"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_language_has_every_phrase(language):
    def places(code):
        return {key: sorted(re.findall(r"\{\w+\}", text)) for key, text in phrases(code).items()}

    assert places(language) == places("en")
    sources = "".join(file.read_text(encoding="utf-8") for file in STATIC.iterdir())
    used = set(re.findall(r'"((?:page|film|sheets|tabs|units)\.\w+)"', sources))
    assert len(used) > 30
    assert used <= phrases(language).keys()


def test_users_text_stays_text(open_report):
    page = open_report()
    assert page.title() == TITLE
    expect(page.locator("h1")).to_have_text(TITLE)
    expect(page.locator("header")).to_contain_text("<i>")
    expect(page.locator(".mechanism .label", has_text=POINT)).to_have_count(1)
    expect(page.locator("#checks td", has_text=POINT).first).to_be_attached()
    expect(page.locator("img, i, #film td b, #checks td b")).to_have_count(0)


def test_every_check_has_its_row_and_verdict(made, open_report):
    page = open_report()
    checks = made.results["checks"]
    failed = sum(not check["ok"] for check in checks)
    assert 0 < failed < len(checks)
    expect(page.locator("header .fails")).to_contain_text(f"{failed} of {len(checks)}")
    page.get_by_role("tab", name="Errors").click()
    expect(page.locator("#checks tbody tr")).to_have_count(len(checks))
    expect(page.locator("#checks tbody .fails:visible")).to_have_count(failed)


def test_the_mechanism_turns_at_a_steady_scale(open_report):
    page = open_report()
    angle, slider = page.locator(".controls output"), page.get_by_role("slider")
    expect(angle).to_have_text("30°")
    expect(page.locator("#film .note")).to_contain_text("exact")
    scale = page.locator(".velocity .scale")
    steady = scale.evaluate("(bar) => bar.outerHTML")

    slider.fill("90")  # the rod does not turn: both its ends move at ω·r = 1 m/s
    expect(page.locator(".values tr", has_text="v, m/s").locator("td")).to_have_text(["1.000"] * 2)
    pivot, pin, block = (hinge.bounding_box() for hinge in page.locator(".mechanism .hinge").all())
    assert pin["x"] == pytest.approx(pivot["x"], abs=0.1)
    crank = pivot["y"] - pin["y"]
    assert block["x"] - pivot["x"] == pytest.approx(8**0.5 * crank, rel=0.01)
    assert scale.evaluate("(bar) => bar.outerHTML") == steady

    page.get_by_role("button", name="Play").click()
    expect(angle).not_to_have_text("90°")
    page.get_by_role("button", name="Pause").click()
    paused = angle.text_content()
    page.wait_for_timeout(100)
    assert angle.text_content() == paused
    page.get_by_role("checkbox").check()
    assert scale.evaluate("(bar) => bar.outerHTML") != steady


def test_a_sheet_zooms_and_pans_by_buttons_wheel_keys_and_fingers(open_report):
    page = open_report(has_touch=True)
    page.get_by_role("tab", name="Sheets").click()
    sheet, zoom = page.locator(".desk svg"), page.locator(".zoom output")
    expect(zoom).to_have_text("100 %")
    whole = sheet.bounding_box()
    for _ in range(2):
        page.get_by_role("button", name="Zoom in").click()
    before = sheet.bounding_box()
    assert before["width"] == pytest.approx(2.25 * whole["width"], abs=1)

    page.mouse.move(500, 300)
    page.mouse.wheel(0, -200)
    expect(zoom).not_to_have_text("225 %")
    after = sheet.bounding_box()
    assert (500 - after["x"]) / after["width"] == pytest.approx(
        (500 - before["x"]) / before["width"], abs=1e-3
    )
    page.mouse.down()
    page.mouse.move(470, 320)
    page.mouse.up()
    page.keyboard.press("ArrowLeft")
    moved = sheet.bounding_box()
    assert (moved["x"] - after["x"], moved["y"] - after["y"]) == pytest.approx((50, 20), abs=1)
    page.keyboard.press("0")
    assert sheet.bounding_box() == whole

    touch = page.context.new_cdp_session(page)
    for kind, apart in (("touchStart", 50), ("touchMove", 150)):
        fingers = [{"x": 600 + side * apart, "y": 400} for side in (-1, 1)]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    expect(zoom).to_have_text("300 %")


def test_a_job_with_no_linkage_gets_the_rest(open_report):
    job = kulman.load(ROOT / "examples" / "balancing-rotor.toml")
    contents = produce(replace(job, project=replace(job.project, language="uk")), ["html"]).contents
    assert contents.keys() == {"index.html", "results.json", "errors.csv"}
    page = open_report(contents)
    expect(page.get_by_role("tab")).to_have_text(["Аркуші", "Похибки", "Файли"])
    expect(page.locator(".desk svg")).to_be_visible()
    assert not re.search("[a-z]", " ".join(page.locator("summary").all_text_contents()))
