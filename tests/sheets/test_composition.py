"""What stands on the sheets: the short table, the figures' kinds and scales, the details."""

from dataclasses import replace

import pytest

from drafting.paper.lettering import Lettering, Symbol
from drafting.paper.marks import arrow
from drafting.paper.shapes import Line, Text
from drafting.paper.sketch import Callout, Sketch
from kulman.messages import language_of
from kulman.outputs import produce
from kulman.topics.drafter import draw_album
from sheets.details import detail_letters, detailed
from sheets.layout.table import Table, with_needed_notes
from sheets.style import Style
from tests.builds import built, lettering_of, with_build_of
from tests.faults import album_faults
from tests.jobs import SHAPER, case, four_bar, slider_crank
from tests.machines import job_of, unseen
from tests.scheme_jobs import scheme_job

PROJECT = SHAPER.with_stem("course-project")


def figures_of(number):
    return {f["name"]: f for f in built(PROJECT).results["sheets"][number - 1]["figures"]}


def runs_of(number, name):
    figure = next(f for f in built(PROJECT).album.sheets[number - 1].figures if f.name == name)
    return [shape.string for shape in figure.shapes if isinstance(shape, Text)]


@with_build_of(PROJECT)
def test_each_topic_is_an_a1_with_one_table_on_its_title_block():
    sheets = built(PROJECT).results["sheets"]
    assert [sheet["size"] for sheet in sheets] == ["A1"] * 5
    for sheet in sheets:
        (table,) = (figure for figure in sheet["figures"] if figure["kind"] == "table")
        assert table["box"][1:3] == pytest.approx([65, 831], abs=1)


@with_build_of(PROJECT)
def test_figures_state_their_kinds_and_coefficients():
    scales = built(PROJECT).results["scales"]
    assert figures_of(1)["mechanism"]["scales"] == {"mu_l": scales["mu_l"]}
    assert figures_of(1)["diagrams"]["kind"] == "diagram"
    assert figures_of(5)["cam profile"]["scales"] == {"mu_l": scales["mu_l_cam"]}
    assert set(figures_of(2)["group 2,3"]["scales"]) == {"mu_l", "mu_F"}
    assert len({figures_of(2)[name]["scales"]["mu_l"] for name in ("mechanism", "group 4,5")}) == 1


@with_build_of(PROJECT)
def test_the_mechanism_bears_all_its_loads():
    assert {"и3", "и4", "и5", "ур"} <= set(runs_of(2, "mechanism"))
    assert runs_of(2, "mechanism").count("G") == 3


@with_build_of(PROJECT)
def test_two_opposite_forces_have_no_polygon():
    assert set(figures_of(2)["crank"]["scales"]) == {"mu_l"}


@with_build_of(PROJECT)
def test_the_cams_four_diagrams_have_one_abscissa():
    motion, quality = (figures_of(5)[name] for name in ("cam diagrams", "cam pressure angle"))
    assert motion["scales"]["mu_phi"] == quality["scales"]["mu_phi"]
    assert motion["box"][2] == pytest.approx(quality["box"][2], abs=1)
    assert motion["box"][1] > quality["box"][3]


@with_build_of(PROJECT)
def test_wheels_are_numbered_through_the_sheet_and_from_one_in_the_results():
    assert {"3", "4", "5"} <= set(runs_of(4, "planetary"))
    assert not {"1", "2"} & set(runs_of(4, "planetary"))
    assert set(built(PROJECT).results["planetary"]["speeds"]) == {"1", "2", "3", "H"}


@with_build_of(PROJECT)
def test_a_ruler_finds_each_number_of_an_ordinate_axis_at_its_tick():
    album = built(PROJECT).album
    figure = next(f for f in album.sheets[0].figures if f.name == "diagrams")
    heights = {s.string: s.at.imag for s in reversed(figure.shapes) if isinstance(s, Text)}
    assert heights["0,4"] - heights["0,2"] == pytest.approx(0.2 / album.scales["mu_s_diagram"])


@pytest.mark.parametrize(
    ("tables", "names"),
    [("none", set()), ("summary", {"results"}), ("all", {"velocities", "errors"})],
)
def test_the_job_chooses_the_tables(tables, names):
    job = job_of(slider_crank() | {"drawing": {"tables": tables}})
    album = draw_album(job)
    found = {f.name for sheet in album.sheets for f in sheet.figures if f.kind == "table"}
    assert found - {"diagrams against plans"} == names
    assert album_faults(album, job) == []


@pytest.mark.parametrize(
    ("document", "size"), [(four_bar(1, 3, 2.5, 3), "A4"), (case("shaper"), "A3")]
)
def test_an_exercise_of_one_position_is_one_small_sheet(document, size):
    sections = {key: x for key, x in document.items() if key not in ("forces", "flywheel", "loads")}
    job = job_of(
        sections | {"kinematics": {"positions": 1, "angles": [50]}, "drawing": {"size": size}}
    )
    album = produce(job).album
    assert [sheet.size.name for sheet in album.sheets] == [size]
    assert {check.reading.tag.position for check in album.checks} == {"50°"}
    assert album_faults(album, job) == album.warnings == []


def test_plans_that_prove_too_small_are_drawn_again():
    """On one sheet this machine's velocity plans are too coarse for its reactions."""
    album = draw_album(job_of(unseen(66)))
    assert all(check.ok for check in album.checks)


def test_too_many_vectors_do_not_share_a_pole():
    job = job_of(case("shaper") | {"kinematics": {"positions": 36, "one_pole": True}})
    assert not job.kinematics.one_pole
    assert "would be a blot" in job.warnings[0]


def test_a_detail_shows_a_tiny_vector_at_its_ratio():
    style = Style(language_of("en"), Lettering(), 7)
    sketch = Sketch()
    for name, start, end in ("F", -90, 0), ("G", 0, 1j), ("H", 1j, 1.001j):
        sketch.draw(*arrow(start, end))
        sketch.label(Callout([Symbol(name)], start, end))
    ringed, (tile,), unseen = detailed(sketch, detail_letters("Z", style), style)
    shapes = tile.draw(tile.size)
    assert {"Y (20:1)", "G"} <= {shape.string for shape in shapes if isinstance(shape, Text)}
    assert 20 in [round(abs(s.end - s.start), 6) for s in shapes if isinstance(s, Line)]
    assert [label.words for label in ringed.labels] == [[Symbol("F")], "Y"]
    assert unseen == [[Symbol("H")]]


def test_a_footnote_stays_only_if_a_cell_refers_to_it():
    table = Table("", [], [["1,2**"]], ["* short", "** amplitude", "! failed", "plain"])
    assert with_needed_notes(table).notes == ["** amplitude", "plain"]


def test_numbers_have_a_persons_digits():
    words = " ".join(
        lettering_of(draw_album(job_of(slider_crank() | {"drive": {"speed": -7.53982}})))
    )
    assert " = 7,54 рад/с" in words


def test_a_cams_diagrams_stand_apart_on_an_a4():
    job = job_of(case("cam") | {"drawing": {"size": "A4"}})
    album = draw_album(job)
    assert "cam pressure angle" in {f.name for sheet in album.sheets for f in sheet.figures}
    assert album_faults(album, job) == []


def test_a_fixed_coefficient_that_suits_only_the_groups_is_kept():
    job = scheme_job("swinging-conveyor")
    scale = draw_album(job).drawn["forces"][0].work.study.across / 820
    job = replace(job, drawing=replace(job.drawing, scales={"mu_l_forces": scale}))
    figures = [f for sheet in draw_album(job).drawn["forces"][0].sheets for f in sheet.figures]
    assert "mechanism" not in {figure.name for figure in figures}
    assert scale in {figure.scales.get("mu_l_forces") for figure in figures}
