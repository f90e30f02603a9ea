"""The note of every example, read from its files."""

import html
import re
from copy import deepcopy

import ezdxf
import pytest
from pypdf import PdfReader

import kulman
from kulman.files import write_files
from kulman.messages import language_of
from kulman.outputs import produce
from sheets.note.contents import compose_note
from tests.builds import built, each_build, lettering_of, with_all_tables, with_build_of
from tests.jobs import CASES, EXAMPLES, ROOT, SHAPER, case, with_links
from tests.machines import job_of, machine
from tests.worked_lines import M, W, body_of, formulas, worked_lines

PROJECT = SHAPER.with_stem("course-project")


def text_of(element):
    return "".join(t.text or "" for t in element.iter() if t.tag in (f"{W}t", f"{M}t"))


def note_of(document, folder, formats=("note",)):
    kulman.build(job_of(document), folder, formats)
    return body_of(folder / "note.docx")


@each_build(EXAMPLES + CASES)
def test_the_printed_numbers_give_the_printed_result(path):
    lines = list(worked_lines(body_of(built(path).folder / "note.docx")))
    assert lines
    assert [line for line in lines if not line.holds] == []


@pytest.mark.parametrize("seed", range(1, 5))
def test_an_unseen_mechanism_is_worked_as_well(seed, tmp_path):
    lines = list(worked_lines(note_of(machine(seed), tmp_path)))
    assert len(lines) > 30
    assert [line for line in lines if not line.holds] == []


@with_build_of(SHAPER)
def test_the_calculator_misses_no_line_and_finds_a_wrong_one():
    body = deepcopy(body_of(built(SHAPER).folder / "note.docx"))
    chains = [formula for formula in formulas(body) if formula.count("=") == 3]
    assert {line.text for line in worked_lines(body)} >= set(chains)
    assert len(chains) > 70
    next(t for t in body.iter(f"{M}t") if t.text == "0,14").text = "0,17"
    assert sum(not line.holds for line in worked_lines(body)) == 1


@each_build(with_links(EXAMPLES + CASES))
def test_the_worked_plans_have_the_segments_of_the_sheet(path):
    folder, results, album = built(path)
    position = album.cycle.studied[0].name
    measured = re.compile(r"[va]_.*=.*\*μ_\{[va]\}=([\d,.]+)\*([\d,.]+)=([\d,.]+) .*")
    found = (measured.fullmatch(line) for line in formulas(body_of(folder / "note.docx")))
    in_note = {
        tuple(float(number.replace(",", ".")) for number in match.groups()[:2])
        for match in found
        if match and "y_" not in match[0]
    }
    on_plans = [
        (check["segment_mm"], check["scale"])
        for check in results["checks"]
        if check["position"] == position and check["handle"]
        if re.match(r"[va](_rel|_slide|_t|_under)?:", check["quantity"])
    ]
    assert in_note <= set(on_plans)
    assert len(set(on_plans) - in_note) <= 2  # the crank pin's two vectors are laid off, not read


def test_each_reading_is_printed_with_the_digits_of_the_sheet(tmp_path):
    made = produce(with_all_tables(SHAPER.with_stem("shaper-forces")), ["note"])
    write_files(tmp_path, made.contents)
    on_sheets = set(lettering_of(made.album))
    read = re.compile(r"[vaR]_.*\*μ_\{.*\}=[\d,]+\*[\d,]+=([\d,]+) .*")
    found = (read.fullmatch(line) for line in formulas(body_of(tmp_path / "note.docx")))
    readings = {match[1] for match in found if match}
    assert len(readings) > 15
    assert readings <= on_sheets


@with_build_of(SHAPER)
def test_the_parts_stand_in_order_and_the_conclusions_have_the_worst_error():
    folder, results, _ = built(SHAPER)
    body = body_of(folder / "note.docx")
    paragraphs = [text_of(p).replace("\u00a0", " ") for p in body.iter(f"{W}p")]
    parts = [
        "ПОЯСНИТЕЛЬНАЯ ЗАПИСКА",
        "Задание",
        "Реферат",
        "Содержание",
        "Введение",
        "Структурный анализ механизма",
        "Графический кинематический анализ",
        "Аналитический кинематический анализ",
        "Заключение",
        "Список использованных источников",
    ]
    assert [text for text in paragraphs if text in parts] == parts
    percents = (check["error_percent"] or 0 for check in results["checks"])
    worst = f"{max(percent for percent in percents if percent <= 5):.2f} %".replace(".", ",")
    assert worst in "".join(paragraphs[paragraphs.index("Заключение") :])


def tables_of(path):
    body = body_of(built(path).folder / "note.docx")
    return [
        [[text_of(c) for c in row.iter(f"{W}tc")] for row in t.iter(f"{W}tr")]
        for t in body.iter(f"{W}tbl")
    ]


@with_build_of(PROJECT)
def test_the_assignment_has_the_diagram_of_a_load():
    assert tables_of(PROJECT)[1] == [
        ["Доля хода", "0", "0,05", "0,05", "0,95", "0,95", "1"],
        ["Рабочий ход", "0", "0", "1", "1", "0", "0"],
        ["Обратный ход", "0", "0", "0", "0", "0", "0"],
    ]


@with_build_of(PROJECT)
def test_a_star_is_explained_only_under_a_table_that_has_one():
    starred = [t for t in tables_of(PROJECT) if any(row[-1].endswith("мм*") for row in t)]
    explained = text_of(body_of(built(PROJECT).folder / "note.docx")).count("* Короткий отрезок")
    assert explained == len(starred) > 0


def test_a_users_text_prints_as_typed_in_every_output(tmp_path):
    title, author = r'#a $b$ <i> &amp; *c* \n "d"', "O'Neil_#*"
    project = {"title": title, "author": author, "language": "en"}
    document, point = case("slider-crank") | {"project": project}, 'Q#$<&*\\"'
    for link in "1", "2":
        points = document["links"][link]["points"]
        document["links"][link]["points"] = {point if n == "A" else n: x for n, x in points.items()}
    body = note_of(document, tmp_path, None)

    def printed(pdf):
        return " ".join(" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages)

    def shown(file):
        return html.unescape(re.sub("<[^>]*>", " ", file.read_text(encoding="utf-8")))

    drawing = ezdxf.readfile(tmp_path / "sheet-1.dxf")
    outputs = {
        "docx": text_of(body),
        "note": printed(tmp_path / "note.pdf"),
        "sheets": printed(tmp_path / "sheets.pdf"),
        "svg": shown(tmp_path / "sheet-1.svg"),
        "html": shown(tmp_path / "index.html"),
        "dxf": " ".join(text.plain_text() for text in drawing.query("TEXT")),
    }
    for name, text in outputs.items():
        assert title in " ".join(text.split()), name
        assert author in text, name
        assert point in "".join(text.split()), name


@pytest.mark.parametrize(
    ("language", "options", "layout"),
    [("ru", {}, "gost"), ("uk", {}, "dstu"), ("uk", {"layout": "gost", "city": "Одеса"}, "gost")],
)
def test_the_layout_goes_with_the_language_unless_it_is_named(language, options, layout):
    job = job_of(case("slider-crank") | {"project": {"language": language}, "note": options})
    note = compose_note(job, built(ROOT / "tests" / "cases" / "slider-crank.toml").album, [])
    assert note.layout == layout
    assert note.title_page.bottom == ([options["city"]] if options else [])


def test_no_catalogue_lacks_a_phrase_or_one_of_its_places():
    def places(code):
        phrases = language_of(code).phrases.items()
        return {key: set(re.findall(r"{[^}]+}", text)) for key, text in phrases}

    assert places("ru") == places("uk") == places("en")


@pytest.mark.parametrize(
    ("language", "foreign"), [("uk", "[ыэъёЫЭЪЁ]"), ("ru", "[іїєґІЇЄҐ]"), ("en", "[А-я]")]
)
def test_no_catalogue_has_another_languages_letters(language, foreign):
    phrases = language_of(language).phrases.items()
    # A source is listed under the title that it was published with.
    own = {key: text for key, text in phrases if not key.startswith("note_sources.")}
    assert [key for key, text in own.items() if re.search(foreign, text)] == []


def test_every_source_that_a_phrase_cites_is_in_the_list():
    phrases = language_of("ru").phrases
    cited = {key for text in phrases.values() for key in re.findall(r"{@(\w+)}", text)}
    assert {f"note_sources.{key}" for key in cited} == {k for k in phrases if "_sources." in k}
