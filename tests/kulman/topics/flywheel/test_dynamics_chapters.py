import pytest

from drafting.graphic.dynamics import steady
from drafting.model.dynamics import METHODS, DynamicKind
from kulman import topics
from kulman.messages import language_of
from kulman.topics.flywheel.tables import Tables
from sheets.album import Album
from sheets.note.author import Author
from tests.chapters import faults_in, prose, results, symbol_of
from tests.dynamic_jobs import drawn_alone, example, style_of, with_flywheel
from tests.machines import job_of


def chapter_of(document, language="en"):
    document = document | {"project": {"language": language}}
    job = job_of(document)
    name = job.topics[-1]
    topic = drawn_alone(name, document)
    album = Album({name: [topic]}, [], [], style_of(job))
    (chapter,) = topics.named(name).chapters(Author(job, album))
    return chapter, topic


@pytest.mark.parametrize(
    ("method", "language"), [("wittenbauer", "uk"), ("mertsalov", "en"), ("gutyar", "ru")]
)
def test_each_method_gives_the_sheets_flywheel(method, language):
    document = with_flywheel("slider-crank", method=method, ratio=2)
    document["loads"].append({"link": 2, "moment": 5})
    chapter, topic = chapter_of(document | {"start": {"moment": 5000, "loaded": False}}, language)
    assert faults_in(chapter) == []
    tables = Tables(topic.work, language_of(language))
    in_note = {}
    for value, _ in results(chapter):
        in_note.setdefault(symbol_of(value), tables.language.numeral(value.numeral()))
    row = tables.methods().rows[METHODS.index(method)]
    assert in_note[tables.terms.of[DynamicKind.FLYWHEEL]] == row[1]
    for (symbol,), _, _, graphic, *_ in tables.errors().rows[:2]:
        assert in_note[symbol].removeprefix("−") == graphic


def test_a_construction_that_departs_from_its_formula_is_caught(monkeypatch):
    right = steady.Balance
    monkeypatch.setattr(steady, "Balance", lambda energy, *rest: right(1.01 * energy, *rest))
    assert faults_in(chapter_of(with_flywheel("slider-crank"))[0])


def test_a_machine_that_needs_no_flywheel():
    document = with_flywheel("slider-crank", shafts=[{"inertia": 50, "ratio": 10}])
    chapter, _ = chapter_of(document | {"start": {"moment": 1e6}})
    assert faults_in(chapter) == []
    assert "no flywheel is needed" in prose(chapter)
    assert "rim speed" not in prose(chapter)


def test_tangents_that_leave_the_sheet_and_a_rim_that_runs_too_fast():
    document = with_flywheel("three-cylinder-engine", method="wittenbauer", rim_speed=1)
    chapter, _ = chapter_of(document)
    assert faults_in(chapter) == []
    assert "on an upright" in prose(chapter)
    assert "a stronger material" in prose(chapter)


@pytest.mark.parametrize(
    ("brake", "language"),
    [({"shaft": 2, "moment": 30}, "uk"), ({"moment": 30}, "ru"), ({"time": 20}, "en")],
)
def test_a_rotor_with_a_resistance_and_both_runs(brake, language):
    document = example("run-down")
    document["rotor"] |= {"resistance": 5, "run_up": {"moment": 50, "idle_speed": 300}}
    document["rotor"]["run_down"] = {"speed": 270, **brake}
    chapter, topic = chapter_of(document, language)
    assert faults_in(chapter) == []
    assert {abs(check.reading.value) for check in topic.checks} <= {
        value.number for value, _ in results(chapter)
    }
    assert len(chapter.findings) == 2
