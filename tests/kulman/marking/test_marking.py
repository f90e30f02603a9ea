import pytest
from openpyxl import load_workbook
from typer.testing import CliRunner

import kulman
from kulman.cli import app
from kulman.marking import marker
from kulman.results import errors_csv
from tests.jobs import ROOT
from tests.marked import checks_of, example, marked
from tests.spreadsheets import opened, saved

SHAPER, AT = "shaper-forces", "145°"
HEADINGS = ["quantity", "position", "value", "unit", "segment", "scale"]


@pytest.fixture
def mark(tmp_path, monkeypatch):
    def mark(*rows, headings=HEADINGS, job=SHAPER):
        return marked(job, saved(tmp_path / "a.csv", [headings, *rows], ";"), monkeypatch)

    return mark


def exact(quantity, position=AT):
    return checks_of(SHAPER)[quantity, position].analytic


@pytest.mark.parametrize(
    "name",
    [
        SHAPER,
        "engine-start",
        "gear-drive",
        "cam-offset",
        "run-down",
        "synthesis-offset",
        "balancing-rotor",
        "balancing-four-bar",
    ],
)
def test_the_blank_has_no_answers_and_filled_with_ours_gets_our_verdicts(
    name, tmp_path, monkeypatch
):
    job, album = example(name)
    monkeypatch.setattr(marker, "draw_album", lambda _: album)
    kulman.blank(job, path := tmp_path / "blank.xlsx")
    book = load_workbook(path)
    for row, check in zip(book.active.iter_rows(min_row=2), album.checks, strict=True):
        assert [cell.value for cell in row[4:]] == [None] * 3
        reading = check.reading
        if reading.segment is None:
            row[6].value = reading.value
        else:
            row[4].value, row[5].value = reading.segment, reading.per_mm
    book.save(path)
    report = kulman.check(job, path)
    assert report.ok
    for mark, check in zip(report.marks, album.checks, strict=True):
        assert mark.error_percent == pytest.approx(check.error_percent, abs=1e-9)
        assert (mark.verdict == "short") == check.short


def test_our_own_table_of_errors_can_be_marked(tmp_path, monkeypatch):
    _, album = example(SHAPER)
    (tmp_path / "errors.csv").write_bytes(errors_csv(album, album.style.language))
    report = marked(SHAPER, tmp_path / "errors.csv", monkeypatch)
    assert (report.ok, len(report.marks)) == (True, len(album.checks))


NAMES = {
    "v:B": ["v:B", "v_B", "vB", "VB", "Vв", "v_{B}", "V:b"],
    "omega:3": ["ω3", "ω₃", "w3", "omega_3", "ω3 = v/l"],
    "epsilon:4": ["ε4", "eps4"],
    "v_under:B@3": ["v_B3"],
    "v_rel:D,C": ["v_DC", "v_CD"],
    "a_t:D,C": ["a_DC^t", "a^τ_DC", "a_t:D,C"],
    "a_n:D,C": ["a_DC^n", "aⁿDC"],
    "a_cor:B@3,B": ["a_B3B^k", "a^k", "a_cor"],
    "R:4,3": ["R43", "R_34", "F43", "R:3,4"],
    "R_t:4,3": ["R_43^t"],
    "F_inertia:3": ["F_и3", "Fi3", "Ри3"],
    "M:polygon": ["M_ур", "balancing_moment"],
    "M:lever": ["M:lever"],
}


def test_a_quantity_goes_by_its_key_or_its_symbol_however_typed(mark):
    rows = [(name, "", exact(quantity)) for quantity, names in NAMES.items() for name in names]
    report = mark(*rows)
    assert report.ok
    assert sorted(m.quantity for m in report.marks) == sorted(q for q in NAMES for _ in NAMES[q])


def test_a_position_goes_by_its_name_its_angle_or_the_row_above(mark):
    written = ["145", "145,0 град", "3", "", "12"]
    report = mark(*(("v:C", position, 1) for position in written))
    assert sorted(m.position for m in report.marks) == ["0", AT, AT, "3", "3"]


def test_an_acceleration_is_marked_where_the_job_draws_no_plan_of_it(mark):
    job, album = example(SHAPER)
    x, y = kulman.solve(job, album.cycle.numbered[2].coordinate).points["D"].acceleration[0]
    assert ("a:D", "2") not in checks_of(SHAPER)
    assert mark(("a_D", 2, abs(complex(x, y)))).marks[0].error_percent == pytest.approx(0, abs=1e-9)


def test_units_and_coefficients_are_taken_wherever_they_are_written(mark):
    v, omega, force = exact("v:C"), exact("omega:3"), exact("R:4,3")
    report = mark(
        ("v_C", AT, 1000 * v, "мм/с"),
        ("v_C, mm/s", AT, 1000 * v),
        ("ω3", AT, f"{omega * 9.5493:.4f} об/мин".replace(".", ",")),
        ("R43", AT, force / 1000, "кН"),
        ("v_C", AT, "", "", f"{v / 0.04:.3f}0 мм", "0.04 (м/с)/мм"),
        ("v_D", AT, "", "", exact("v:D") / 0.04),
    )
    assert [m.error_percent for m in report.marks] == pytest.approx([0] * 6, abs=0.01)


@pytest.mark.parametrize("turned", [False, True])
def test_a_grid_of_positions_and_quantities_is_read_either_way_up(mark, turned):
    grid = [["Полож.", "v_D, м/с", "ω3, рад/с"]]
    grid += [[p, exact("v:D", p), exact("omega:3", p) * (1.2 if p == "2" else 1)] for p in "123"]
    if turned:
        grid[0][0] = "Величина"
        grid = list(zip(*grid, strict=True))
    report = mark(*grid[1:], headings=grid[0])
    assert len(report.marks) == 6
    assert [(m.quantity, m.position) for m in report.marks if not m.ok] == [("omega:3", "2")]
    assert report.first_wrong.error_percent == pytest.approx(20)


def test_a_grid_may_have_its_units_under_its_headings(mark):
    headings = ["Полож.", "v_D", "ω3, рад/с"]
    values = ["3", 1000 * exact("v:D", "3"), exact("omega:3", "3")]
    report = mark(["", "мм/с", "рад/с"], values, headings=headings)
    assert [m.error_percent for m in report.marks] == pytest.approx([0, 0], abs=1e-9)


def test_the_rule_is_that_of_our_own_checks_on_the_persons_own_paper(mark):
    v = exact("v:C")
    report = mark(
        ("v:C", AT, 1.049 * v),
        ("v:C", AT, 1.051 * v),
        ("v:C", AT, "", "", 4.4, v / 4),  # 10 %, but 0.4 mm
        ("v:C", AT, "", "", 4.6, v / 4),
    )
    assert [m.verdict for m in report.marks] == ["holds", "fails", "short", "fails"]
    at_rest = mark(("v:D", 0, 0), ("v:D", 0, 0.3)).marks
    assert [(m.verdict, m.error_percent) for m in at_rest] == [("short", None), ("fails", None)]


def test_the_first_wrong_step_is_first_in_the_construction_and_not_in_the_table(mark):
    wrong = ["M:lever", "R:4,3", "a:D", "v:D", "v:C"]
    report = mark(*((q, AT, 1.3 * exact(q)) for q in wrong), ("v:B", AT, exact("v:B")))
    assert [m.quantity for m in report.marks] == ["v:B", *reversed(wrong)]
    assert report.first_wrong.quantity == "v:C"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (("v:Z", 1, 1), "row 2: this job has no quantity 'v:Z'"),
        (("v:B", 40, 1), "needs one of these positions: 0, 1, 2"),
        (("v:B", 1, "nan"), "cannot read 'nan'"),
        (("v:B", 1, "1e999"), "cannot read"),
        (("v:B", 1, 1, "кг"), "'кг' is not a unit of v:B"),
        (("v:B", 1, "", "", 50, 0), "greater than 0"),
        (("omega:3", 1, "", "", 50), "needs its scale coefficient"),
        (("v:B", 1), "no value is filled in"),
    ],
)
def test_a_row_that_cannot_be_understood_is_refused(mark, row, cause):
    with pytest.raises(kulman.JobError, match=cause):
        mark(row)


def test_the_command_from_the_blank_to_the_marked_table(tmp_path):
    def run(*words):
        job = ROOT / "examples" / "run-up.toml"
        return CliRunner().invoke(app, ["check", str(job), *map(str, words), "--language", "ru"])

    path = tmp_path / "ответы.csv"
    assert run(path, "--blank").exit_code == 0
    assert run(path).exit_code == 2
    headings, constant, speed, _ = opened(path)
    constant[6] = "47"
    saved(path, [headings, constant, speed], ";")
    assert (run(path, "--blank").exit_code, run(path).exit_code) == (2, 0)
    speed[6] = "60,2"  # rad/s, where 575 rpm is asked for
    saved(path, [headings, constant, speed], ";")
    done = run(path, "-o", tmp_path / "marks.csv")
    assert done.exit_code == 1
    assert "Первый шаг с ошибкой: n (n_1), положение 10" in done.stdout
    assert opened(tmp_path / "marks.csv")[2][-2:] == [
        "вне допуска",
        "масштаб: спутаны об/мин и рад/с",
    ]
    assert run(path, "-o", path).exit_code == 2
