"""`drawing.sheets`: several parts of a job on one sheet."""

import json

import ezdxf
import pytest

from drafting.model.errors import JobError
from kulman.files import write_files
from kulman.outputs import produce
from kulman.topics.drafter import draw_album
from tests.faults import album_faults
from tests.jobs import case
from tests.machines import job_of

LINKAGE = ["kinematics", "forces"]


def sharing(document, *sheets, **drawing):
    return job_of(document | {"drawing": {"sheets": list(sheets), **drawing}})


def without_flywheel(name):
    return {key: value for key, value in case(name).items() if key != "flywheel"}


def test_kinematics_and_forces_on_one_sheet(tmp_path):
    job = sharing(without_flywheel("slider-crank"), LINKAGE)
    made = produce(job, ["dxf"])
    assert album_faults(made.album, job) == made.album.warnings == []
    write_files(tmp_path, made.contents, made.edition)
    results = json.loads((tmp_path / "results.json").read_bytes())
    (sheet,) = results["sheets"]
    names = [figure["name"] for figure in sheet["figures"]]
    assert sheet["size"] == "A1"
    assert {"diagrams", "group 2,3", "crank", "lever"} <= set(names)
    assert names.count("velocity plans") == names.count("acceleration plans") == 1

    entities = ezdxf.readfile(tmp_path / "sheet-1.dxf").entitydb
    measured = [check for check in results["checks"] if check.get("handle")]
    assert {"v", "a", "R"} <= {check["quantity"].split(":")[0] for check in measured}
    for check in measured:
        line = entities[check["handle"]].dxf
        assert line.start.distance(line.end) == pytest.approx(abs(check["segment_mm"]), abs=0.051)


def test_the_forces_are_read_from_the_plans_on_the_same_sheet():
    album = draw_album(sharing(without_flywheel("four-bar"), LINKAGE))
    (kinematics,), (forces, _) = album.drawn["kinematics"], album.drawn["forces"]
    assert forces.work.plans.scales == kinematics.work.plans.scales


@pytest.mark.parametrize("other", ["gears", "flywheel"])
def test_half_sheets(other):
    document = case("gears" if other == "gears" else "slider-crank") | {"cam": case("cam")["cam"]}
    job = sharing(document, [other, "cam"])
    album = draw_album(job)
    assert album_faults(album, job) == album.warnings == []
    first, second = (topic.sheets[0] for topic in album.topics[-2:])
    assert first.whole is second.whole is album.sheets[-1]
    assert len(first.figures + second.figures) == len(first.whole.figures)
    assert [figure.kind for figure in first.whole.figures].count("table") == 1
    assert second.subject.count(". ") == 1


def test_parts_that_do_not_fit_run_on_with_a_warning():
    album = draw_album(sharing(without_flywheel("four-bar"), LINKAGE, size="A3"))
    (warning,) = album.warnings
    assert f"do not fit legibly on one sheet, and take {len(album.sheets)}" in warning
    assert sum(sheet.overlap() for sheet in album.sheets) == 0


@pytest.mark.parametrize(
    ("sheets", "cause"),
    [
        (LINKAGE, "each sheet is a list"),
        ([["kinematics", "cam"]], "cam"),
        ([LINKAGE, ["forces", "flywheel"]], "'forces' is given a sheet twice"),
    ],
)
def test_a_wrong_list_is_refused(sheets, cause):
    with pytest.raises(JobError, match=rf"drawing\.sheets.*{cause}"):
        sharing(case("four-bar"), *sheets)
