import math
from pathlib import PureWindowsPath

import pytest

from drafting.model.errors import JobError
from kulman.batches.assignments import read_assignments
from kulman.batches.folders import folders_for
from kulman.batches.template import Template
from tests.jobs import ROOT

VARIANTS = (ROOT / "examples" / "variants.toml").read_text(encoding="utf-8")
RPM = math.tau / 60


@pytest.fixture
def read(tmp_path):
    def read(table, *changes):
        text = VARIANTS
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        template = Template(text, "job", tmp_path, {}, None)
        (tmp_path / "t.csv").write_text(table, encoding="utf-8")
        _, rows, warnings = read_assignments(tmp_path / "t.csv", template)
        return template, rows, " ".join(warnings)

    return read


def speed_and_stroke(template, row):
    linkage = template.job(row.given, row.project).linkage
    return pytest.approx((-linkage.drive.speed / RPM, 2 * linkage.length(1, "O", "A")))


@pytest.mark.parametrize(
    "table",
    [
        "variant,n,H\n1,420,0.106",
        "VARIANT,N,h\n1,420,0.106",
        "Вариант;n, об/мин;Н, мм\n1;420;106",  # a Cyrillic Н
        "variant,n [rev/s],H (mm)\n1,7,106",
        "variant,N (RPM),H/cm\n1,420,10.6",
        "variant,n,H\n,rpm,mm\n1,420,106",
        "variant,n,H (mm)\n1,7 rev/s,2*53",
        "H,n,variant\n0.106,420,1",
        ",,\n,variant,n,H,# mark\n,1,420,0.106,5\n,Итого",
    ],
)
def test_headings_and_units_as_people_write_them(read, table):
    template, (row,), _ = read(table)
    assert row.folder == "1"
    assert speed_and_stroke(template, row) == (420, 0.106)


@pytest.mark.parametrize(("cell", "warning"), [("106", "read in mm"), ("0.106", "read in SI")])
def test_a_bare_number_has_the_jobs_unit_unless_it_is_plainly_in_si(read, cell, warning):
    template, (row,), warnings = read(f"v,H\n1,{cell}", ('"0.15 м"', '"150 mm"'))
    assert speed_and_stroke(template, row) == (400, 0.106)
    assert warning in warnings
    assert template.job(row.given, {}).warnings == ()


@pytest.mark.parametrize(("heading", "cell"), [("n (rpm)", 420), ("n (rev/s)", 7), ("n", 420)])
def test_a_unit_that_the_job_adds_later_is_not_added_twice(read, heading, cell):
    changes = ('"400 об/мин"', "400"), ('"-n"', '"-n rpm"')
    template, (row,), warnings = read(f"v,{heading}\n1,{cell}", *changes)
    assert speed_and_stroke(template, row) == (420, 0.15)
    assert not warnings


def test_a_unit_over_a_bare_number_converts_and_warns_if_that_looks_wrong(read):
    template, (row,), warnings = read("v,H (mm)\n1,106", ('"0.15 м"', "0.15"))
    assert speed_and_stroke(template, row) == (400, 0.106)
    assert not warnings
    changes = ('"400 об/мин"', "400"), ('"-n"', '"-n * pi / 30"')
    assert "far from the job's n = 400" in read("v,n (rpm)\n1,420", *changes)[2]


def test_columns_fill_the_title_block_and_the_first_may_do_both(read):
    template, (row,), warnings = read(
        "Ф.И.О.;Вариант;Группа;Мова;α;Примечание\nСтудент С.;7;М-2;uk;15;да"
    )
    job = template.job(row.given, row.project)
    assert (job.project.author, job.project.group, job.project.language) == (
        "Студент С.",
        "М-2",
        "uk",
    )
    assert (row.folder, row.given) == ("Студент С", {"alpha": "15"})
    assert "column Примечание: not used" in warnings


def test_a_scheme_and_the_demands_of_a_synthesis_have_columns_too(tmp_path):
    text = (ROOT / "examples" / "synthesis-central.toml").read_text(encoding="utf-8")
    assert "stroke" in Template(text, "job", tmp_path, {}, None).quantities()
    assert Template('scheme = "slider-crank"', "job", tmp_path, {}, None).quantities()


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("v,n,lamda\n1,400,0.3", "column lamda: .* did you mean 'lam'"),
        ("v,n,H (cubit)\n1,400,3", "'cubit' is not a known unit"),
        ("v,n,N\n1,400,400", "another column gives n"),
        ("v,n,\n1,400,5\n2,400,6,", None),
        ("v,n\n", "no rows"),
        ("a,b\n1,2", "a column must be one of n, H"),
    ],
)
def test_a_table_that_would_be_misread_is_refused(read, table, cause):
    if cause is None:
        assert all("more cells" in str(row.error) for row in read(table)[1])
        return
    with pytest.raises(JobError, match=cause):
        read(table)


def test_a_bad_row_is_set_aside_and_an_empty_cell_is_told_of(read):
    _, rows, _ = read("v,n,H\n1,400,0,1\n,400,0.1\n3,,0.1\n4,1.5.2025,0.1")
    assert "separate the cells by semicolons" in str(rows[0].error)
    assert "row 3: the first column gives the row no name" in str(rows[1].error)
    assert (rows[2].error, list(rows[2].given)) == (None, ["H"])
    assert "n is empty" in rows[2].warnings[0]
    assert "row 5, column n: 1.5.2025 is a date" in str(rows[3].error)


def test_every_name_gets_a_plain_folder_of_its_own():
    names = [
        "..",
        ".",
        "../x",
        "a/b",
        "a_b",
        "/etc",
        r"C:\x",
        r"\\host\share",
        "a:b",
        "CON",
        "nul.txt",
    ]
    names += ["com¹", "x", "X", "x.", "x (2)", "Summary.CSV", "é", "e\u0301", "я" * 300, "~", ""]
    folders = folders_for(names)
    for folder in folders:
        path = PureWindowsPath(folder)
        assert path.parts == (folder,)
        assert not (path.is_reserved() or path.drive or folder[0] == "." or folder[-1] in ". ")
        assert len(folder.encode()) < 255
    assert len({folder.casefold() for folder in [*folders, "summary.csv"]}) == len(names) + 1
    kept = [name for name, folder in zip(names, folders, strict=True) if name == folder]
    assert kept == ["a_b", "x", "x (2)", "é"]
