import pytest
from openpyxl import load_workbook

from kulman.messages import language_of
from kulman.tables.writing import printed, save_table
from tests.spreadsheets import opened

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "a,=1", "a;=1", "a\n=1"]


@pytest.mark.parametrize(
    ("language", "row"), [("ru", "a;-1,5;;1234570"), ("en", "a,-1.5,,1234570")]
)
def test_csv_has_the_marks_of_its_language(tmp_path, language, row):
    save_table(path := tmp_path / "t.csv", [["a", -1.5, None, 1234567.8]], language_of(language))
    assert path.read_bytes() == b"\xef\xbb\xbf" + row.encode() + b"\r\n"


@pytest.mark.parametrize("language", ["ru", "en"])
@pytest.mark.parametrize("separator", ";,\t")
def test_text_is_no_formula_whichever_separator_a_spreadsheet_uses(tmp_path, language, separator):
    save_table(
        path := tmp_path / "t.csv", [[text, text] for text in FORMULAS], language_of(language)
    )
    rows = opened(path, separator)
    assert len(rows) == len(FORMULAS)
    assert [cell for row in rows for cell in row if cell[0] in "=+-@"] == []


def test_text_in_a_workbook_is_text_and_a_number_is_a_number(tmp_path):
    save_table(path := tmp_path / "t.xlsx", [["=1+1", "#N/A", -1.5]], language_of("ru"))
    (row,) = load_workbook(path).active.rows
    assert [(c.value, c.data_type) for c in row] == [("=1+1", "s"), ("#N/A", "s"), (-1.5, "n")]


def test_columns_that_do_not_fit_the_terminal_go_on_below_with_the_names(monkeypatch):
    monkeypatch.setenv("COLUMNS", "20")
    rows = [["name", "first value", "second"], ["a\x1b[2J", 1.23456, 2], ["b", None, -30]]
    assert list(printed(rows, ",")) == [
        "       first",
        "name   value",
        "a [2J  1,235",
        "b",
        "",
        "name   second",
        "a [2J       2",
        "b         -30",
    ]
