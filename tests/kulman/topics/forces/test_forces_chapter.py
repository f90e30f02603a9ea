import random

import pytest

from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import plan_cycle
from drafting.analytic.duty import Duty
from drafting.graphic.forces import applied
from drafting.model.dyad import DYAD_KINDS
from drafting.model.forces import Forces
from drafting.paper.geometry import Box
from kulman.topics.forces.chapter import chapters
from kulman.topics.forces.tables import applied_table, reactions_table
from kulman.topics.forces.work import StudiedPosition
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.album import Album
from sheets.layout.pages import Figure, Sheet
from sheets.note.author import Author
from sheets.note.document import Picture, Table
from sheets.topic import DrawnTopic
from tests.chapters import faults_in, prose, results, symbol_of
from tests.dynamic_jobs import example, loaded_machine, style_of
from tests.jobs import case
from tests.machines import job_of, loaded
from title_blocks import SIZES

FRICTION = {"pins": 0.1, "diameters": 0.02, "block_length": 0.01}


def author_of(document, language="en"):
    """With the constructions made but not laid out."""
    job = job_of(document | {"project": {"language": language}})
    chain, style = assemble(job.linkage), style_of(job)
    analysed = AnalysedLinkage(job, chain, plan_cycle(chain, job.kinematics))
    length, speed = job.linkage.size / 200, abs(job.linkage.drive.speed)
    scales = {"mu_l": length, "mu_v": length * speed / 3, "mu_a": length * speed**2 / 4}
    topics = []
    for position, load_case in zip(analysed.cycle.studied, job.task(Forces).cases, strict=True):
        work = StudiedPosition(
            analysed, job.task(Forces), position, load_case, scales, style.language
        ).trial(length, 1, 2)
        names = "crank", "lever", *(f"group {group.name}" for group in work.drawn.groups)
        sheet = Sheet(SIZES["A1"], "", [Figure(name, [], Box(0, 0, 1, 1)) for name in names])
        topics.append(DrawnTopic(work, [sheet], [], {}))
    topics.append(DrawnTopic(Duty(analysed.loading, job.task(Forces)), [], [], {}))
    return Author(job, Album({"forces": topics}, [], [], style))


def chapter_of(document, language="en"):
    (chapter,) = chapters(author_of(document, language))
    return chapter


def varied(seed, kinds=None, swing=None):
    document, rng = loaded(seed, kinds, swing), random.Random(seed)
    if rng.random() < 0.6:
        document["forces"]["friction"] = FRICTION
    document["forces"]["case"] = rng.choice(["all", "all", "process", "inertia"])
    return document


MACHINES = [
    *((seed, [kind, DYAD_KINDS[seed - 2]]) for seed, kind in enumerate(DYAD_KINDS)),
    *((seed, [kind], 40) for seed, kind in enumerate(["RR-RR-RR", "RR-PR-RP", "RR-RP-RP"])),
    *((seed,) for seed in range(10, 17)),
]


@pytest.mark.parametrize("number", range(len(MACHINES)))
def test_every_formula_gives_the_constructions_result(number):
    chapter = chapter_of(varied(*MACHINES[number]), ("ru", "uk", "en")[number % 3])
    assert faults_in(chapter) == []
    assert sum(formula is not None for _, formula in results(chapter)) >= 3


def test_a_construction_that_departs_from_its_formula_is_caught(monkeypatch):
    right = applied._times
    monkeypatch.setattr(applied, "_times", lambda tag, factor, read: right(tag, 2 * factor, read))
    assert faults_in(chapter_of(case("shaper")))


def test_readings_are_those_of_the_sheet():
    author = author_of(example("shaper-forces"))
    (chapter,) = chapters(author)
    work = author.album.drawn["forces"][0].work
    on_sheet = {row[0][0]: row[3] for row in reversed(reactions_table(author.style, work).rows)}
    on_sheet |= {row[0][0]: row[2] for row in applied_table(author.style, work).rows}
    in_note = {}
    for value, _ in results(chapter):
        in_note.setdefault(symbol_of(value), author.language.numeral(value.numeral()))
    shared = in_note.keys() & on_sheet.keys()
    assert len(shared) >= 15
    assert {symbol: in_note[symbol] for symbol in shared} == {s: on_sheet[s] for s in shared}


def test_the_forces_of_a_couple_are_in_newtons():
    chapter = chapter_of(case("shaper") | {"forces": {"inertia_moment": "couple"}})
    assert {value.unit for value, _ in results(chapter) if symbol_of(value).base == "P"} == {"N"}


def test_like_groups_are_drawn_once_and_further_angles_are_tabled():
    document = case("three-cylinder-engine")
    document["kinematics"]["angles"] = [20, 100]
    document["forces"] = {"case": ["all", "inertia"]}
    chapter = chapter_of(document)
    assert faults_in(chapter) == []
    assert sum(isinstance(block, Picture) for block in chapter.blocks) == 2  # and the lever
    titles = ["".join(block.title) for block in chapter.blocks if isinstance(block, Table)]
    assert sum("100°" in title for title in titles) == 2


def test_a_mechanism_that_nothing_acts_on():
    document = case("slider-crank") | {"loads": [], "forces": {"case": "process"}}
    document["forces"]["friction"] = FRICTION
    chapter = chapter_of(document)
    assert faults_in(chapter) == []
    assert "are zero" in prose(chapter)
    assert "no efficiency" in prose(chapter)


@pytest.mark.parametrize("seed", [1, 7])
def test_with_an_exact_ruler_a_force_through_the_centre_has_no_term(seed):
    document = loaded_machine(seed) | {"forces": {}, "drawing": {"ruler": 0}}
    assert faults_in(chapter_of(document | {"kinematics": {"angles": [0]}})) == []
