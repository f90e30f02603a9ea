"""Jobs as people type and save them: each reads as the clean one, or is refused with its line."""

import dataclasses
import re
import tomllib
import unicodedata

import pytest

import kulman
from kulman import JobError
from kulman.jobfile.encodings import decode
from kulman.jobfile.syntax import parse
from kulman.reader import read_text
from tests.jobs import CASES, EXAMPLES, SHAPER, name_of

CLEAN = SHAPER.read_text(encoding="utf-8")
TEXTS = re.compile(r"(title|designation|author|checker|organisation|group|date) =|#")
UNITS = {"mm": "ММ", "rpm": "об/хв", "rad/s": "рад/с", "kN": "кН", "MPa": "МПа", "kg": "кг"}


def contents(value):
    """A job as plain data, without what tells where it came from."""
    if dataclasses.is_dataclass(value):
        names = (field.name for field in dataclasses.fields(value))
        return {n: contents(getattr(value, n)) for n in names if n not in ("lines", "doubts")}
    if isinstance(value, dict):
        return [(key, contents(item)) for key, item in value.items()]
    return [contents(item) for item in value] if isinstance(value, tuple | list) else value


def read(text, **overrides):
    return read_text(text, overrides, None)


def edited(old, new):
    assert old in CLEAN
    return CLEAN.replace(old, new, 1)


def line_with(text, words):
    return text[: text.index(words)].count("\n") + 1


def in_values(pattern, new):
    def change(text):
        lines = text.splitlines()
        return "\n".join(x if TEXTS.match(x) else re.sub(pattern, new, x) for x in lines)

    return change


def every_other_letter_cyrillic(text):
    turns = iter(range(len(text)))
    twins = str.maketrans("ABCEO", "АВСЕО")
    return in_values(r"\b[ABCEO]\b", lambda m: m[0].translate(twins) if next(turns) % 2 else m[0])(
        text
    )


def decimal_commas(text):
    """A list with fractions gets semicolons between its items."""
    text = in_values(r"\[[^][{}]*\d\.\d[^][{}]*\]", lambda m: m[0].replace(", ", "; "))(text)
    return in_values(r"^(?!\[| +\d)(.*)", lambda m: re.sub(r"(?<=\d)\.(?=\d)", ",", m[0]))(text)


RETYPINGS = {
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "curly quotes": lambda text: re.sub('"([^"\n]*)"', r"“\1”", text),
    "guillemets": lambda text: re.sub('"([^"\n]*)"', r"«\1»", text),
    "one curly quote": lambda text: re.sub('"([^"\n]*)"', r'"\1”', text),
    "no quotes": in_values(r'"(\d+ \w+|\w+)"', r"\1"),
    "minus signs": in_values(r"-(?=\d)| - ", lambda m: m[0].replace("-", "−")),
    "no-break spaces": in_values(" ", "\u00a0"),
    "decimal commas": decimal_commas,
    "units": in_values(r'(?<=\d )(mm|rpm|rad/s|kN|MPa|kg)(?=")', lambda m: UNITS[m[0]]),
    "capital keys": in_values(r"^(?!mu_)[a-z_]{3,}(?= =)|^\[+[a-z_.]+", lambda m: m[0].upper()),
    "one capital section": lambda text: re.sub(
        r"(?m)^(\[+)(\w)", lambda m: m[0].upper(), text, count=4
    ),
    "capital words": in_values(r'"[a-z-]{3,}"|true|false', lambda m: m[0].title()),
    "look-alike letters": every_other_letter_cyrillic,
}


@pytest.mark.parametrize("path", EXAMPLES + CASES, ids=name_of)
def test_a_retyped_job_reads_as_the_clean_one(path):
    clean = path.read_text(encoding="utf-8")
    assert parse(clean, "job").document == tomllib.loads(clean)
    job = read(clean)
    assert not job.doubts
    for name, retype in RETYPINGS.items():
        retyped = dataclasses.replace(read(retype(clean)), warnings=job.warnings)
        assert contents(retyped) == contents(job), name


@pytest.mark.parametrize("retype", RETYPINGS.values(), ids=RETYPINGS)
def test_each_retyping_changes_something(retype):
    texts = (path.read_text(encoding="utf-8") for path in EXAMPLES)
    assert any(retype(text).strip() != text.strip() for text in texts)


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp866"]
)
def test_encodings_and_a_cyrillic_path(tmp_path, encoding):
    path = tmp_path / "мой проект" / "вариант 7.toml"
    path.parent.mkdir()
    path.write_text(CLEAN, encoding=encoding, newline="\r\n")
    assert contents(kulman.load(path)) == contents(kulman.load(SHAPER))


def test_ukrainian_in_cp1251():
    text = "Ґудзик «Їжак» — № 5, 20°, є і кПа, СПбГУ"
    assert decode(text.encode("cp1251")) == text


@pytest.mark.parametrize(
    "second_line",
    ["Поперечно".encode("koi8-r"), "Müller".encode("cp1252"), "Проект".encode() + b"\xff", b"a\0b"],
)
def test_another_encoding_is_refused_at_its_line(second_line):
    with pytest.raises(JobError, match="save it as UTF-8") as caught:
        decode(b"[project]\n" + second_line)
    assert caught.value.line == 2


def test_a_word_processor_s_document_is_named():
    with pytest.raises(JobError, match="not plain text"):
        decode(b"{\\rtf1 [project]}")


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ('"Пресс «АВС» − 0,5\u00a0мм, “А” # 1"', "Пресс «АВС» − 0,5\u00a0мм, “А” # 1"),
        ("«Пресс «Смена»»  # a «comment»", "Пресс «Смена»"),
        ('"Завод "Смена""', 'Завод "Смена"'),
        ("'Об'єкт'", "Об'єкт"),
        ("Пресс 1,50", "Пресс 1,50"),
        (r'"ТММ\05\t"', r"ТММ\05\t"),
        (unicodedata.normalize("NFD", '"Й"'), unicodedata.normalize("NFD", "Й")),
    ],
)
def test_a_title_is_never_altered(typed, title):
    assert read(re.sub("title = .*", lambda _: f"title = {typed}", CLEAN)).project.title == title


@pytest.mark.parametrize(
    "typed",
    [r'"fonts\times.ttf"', r'"fonts\\times.ttf"', r"'fonts\times.ttf'", r"«fonts\times.ttf»"],
)
def test_a_windows_path(tmp_path, typed):
    job = read_text(f"{CLEAN}\n[drawing]\nfont = {typed}", {}, tmp_path)
    assert job.drawing.font == tmp_path / "fonts" / "times.ttf"


def test_a_job_with_no_folder_names_no_file():
    with pytest.raises(JobError, match=r"drawing\.font: this job cannot name a file"):
        read(f'{CLEAN}\n[drawing]\nFont = "C:\\Windows\\Fonts\\arial.ttf"')


def test_names_that_are_cyrillic_on_purpose_stay_so():
    russian = in_values(r"\b[ABCD]\b", lambda m: "АБВГ"["ABCD".index(m[0])])(CLEAN)
    assert {"А", "Б", "В", "Г"} <= set(read(russian).linkage.carriers)


def test_look_alike_names_are_two_points_where_the_mechanism_needs_that():
    job = read(edited("S1", '"С"'))  # a Cyrillic centre of mass, and a Latin hinge elsewhere
    assert (job.linkage.carriers["С"], job.linkage.carriers["C"]) == ((1,), (3, 4))
    assert "are two points" in job.warnings[0]


@pytest.mark.parametrize(
    ("old", "new", "place", "cause"),
    [
        ("A = [0, 0]", "A = [0,28, 0]", "links.0.points.A", "write 0.28 for one number, or 0, 28"),
        ("A = [0, 0]", "A = [0,05]", "links.0.points.A", "may be a decimal comma"),
        ("A = [0, 0]", "A = [0,28,0]", "links.0.points.A", "so a fraction needs a point"),
        ("A = [0, 0]", "A = (0,1)", "the job", "write (0,1) in square brackets"),
        ("[145]", "[30 120]", "kinematics.angles", "may be two numbers"),
        ("[145]", "[145", "the job", "lacks its ']'"),
        ("[145]", "[nan]", "kinematics.angles[1]", "not a finite number"),
        ("angles = [145]", "Angels = 1", "kinematics.Angels", "did you mean 'angles'?"),
        ("angles = [145]", "POSITIONS = 0", "kinematics.positions", "a whole number"),
        ('point = "D"', 'point = "Q"', "sliders[2].point", "unknown point 'Q'"),
        ('"140 mm"', '"140 mm', "the job", "closing quotation mark is missing"),
        ('"140 mm"', '140 mm"', "the job", "lacks a quotation mark"),
        ('"140 mm"', '"140 mm" x = "1"', "the job", "expected a new line before 'x = "),
        ('"140 mm"', " ", "the job", "expected a value"),
        ('"140 mm"', "-inf", "given.crank", "not a finite number"),
        ("[links.2]", "[Links.1]", "links.1", "is given twice, first on line"),
        ("[drive]", "[drive ", "the job", "expected ']'"),
        ("[kinematics]", "[loads]", "loads", "[[loads]]"),
        ("[kinematics]", "[drawing]\nMU_A = 1\n[kinematics]", "drawing.MU_A", "'mu_a' or 'mu_A'"),
    ],
)
def test_a_fault_has_its_line(old, new, place, cause):
    text = edited(old, new)
    if new == "[loads]":
        text = text.replace("angles = [145]", "")
    with pytest.raises(JobError) as caught:
        read(text)
    error, line = caught.value, line_with(CLEAN, old) + ("MU_A" in new)
    assert (error.place, error.line) == (place, line)
    assert cause in error.cause
    assert str(error).endswith(f"(line {line})")


def test_a_fault_found_in_assembling_has_its_line(tmp_path):
    text = re.sub("near = .*", "Near = {}", CLEAN)
    (tmp_path / "job.toml").write_text(text, encoding="utf-8")
    with pytest.raises(JobError, match="ambiguous") as caught:
        kulman.load(tmp_path / "job.toml")
    assert caught.value.line == line_with(text, "Near")


def test_a_job_in_millimetres_gets_one_warning():
    (warning,) = read(CLEAN.replace(' mm"', '"')).warnings
    assert warning.startswith("links.0.points.O[2]: a length with no unit is in metres")
    assert f"(line {line_with(CLEAN, 'A = [0, 0]')}); likewise links.1.points" in warning


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ('C = "lever"', 'C = "lever + 20"', "this one is 20.7 m"),
        ('"140 mm"', '"0,140 m"', None),
        ('"700 mm"', '"70 m"', None),
        ('"10 rad/s"', '"1,500 rpm"', "1,500 is read as 1.500; if the comma parts thousands"),
        ("[145]", "[22,5]", "read as 2 values"),
        ("[145]", "[22,5, 45]", "write 22.5 for one number, or 22, 5 for two"),
        ('"140 mm"', '"max(1,140, 2) mm"', "every comma in"),
        ('"140 mm"', '"0.14^1 m"', None),
        ('"140 mm"', '"140 mm"\nP = 1\n"Р" = 2', "looks like 'P', but is in another alphabet"),
        ("{ B = 0 }", "{ b = 0 }", "'b' and 'B' are two points"),
    ],
)
def test_a_doubtful_value_gets_a_warning(old, new, warning):
    warnings = read(edited(old, new)).warnings
    assert [warning in each for each in warnings] == ([True] if warning else [])


def test_an_error_names_the_doubtful_value_behind_it(tmp_path):
    (tmp_path / "job.toml").write_text(edited('"140 mm"', "140"), encoding="utf-8")
    with pytest.raises(JobError, match=r"See also links\.1\.points\.S1: a length with no unit"):
        kulman.load(tmp_path / "job.toml")


def test_overrides_are_read_as_the_file_is():
    typed = read(CLEAN, **{"СRANK": "'0,12 М'", "Speed": "−60 об/хв"})  # a Cyrillic С
    assert contents(typed) == contents(read(CLEAN, crank="0.12 m", speed="-60 rpm"))
