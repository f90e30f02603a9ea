import re

import pytest

import kulman
from kulman import JobError
from kulman.jobfile import limits
from tests.jobs import ROOT, SHAPER

JOB = SHAPER.read_text(encoding="utf-8")


def links(points, more=""):
    """Each link's points by name, laid out on a parabola."""
    tables = (
        ", ".join(f"{name} = [{i / 100}, {i * i / 1e5}]" for i, name in enumerate(names))
        for names in points
    )
    sections = (f"[links.{n}]\npoints = {{ {table} }}\n" for n, table in enumerate(tables))
    return f"{''.join(sections)}[drive]\nspeed = 1\n{more}"


def one_long_group(bases):
    """A row of three-hinge links on leads: no part of it can be solved by itself."""
    ends = ["I", *(f"J{n}" for n in range(1, bases)), "K"]
    row = [[ends[n], ends[n + 1], f"M{n}"] for n in range(bases)]
    held = [*(f"M{n}" for n in range(bases)), "K"]
    leads = [[name, f"F{name}"] for name in held]
    return [["O", *(f"F{name}" for name in held)], ["O", "A"], ["A", "I"], *row, *leads]


def given(count, value):
    return "[given]\n" + "".join(f"a{n} = {value(n)}\n" for n in range(count))


PAST_A_LIMIT = {
    "larger than 1 MB": JOB + "#" * limits.FILE_SIZE,
    "nested at most 20 deep": "a = " + "[" * 100_000,
    "tables may be nested": "a." * 1000 + "a = 1",
    "a: there may be at most 2000": f"a = {[1] * 2001}",
    "given: there may be at most 2000": given(2001, str),
    "at most 20000 values": f"a = {[[1] * 1000] * 21}",
    "at most 200 characters": "a" * 201 + " = 1",
    "at most 500 characters, not 501": f"project.title = '{'a' * 501}'",
    "longer than 500 characters": f"given.a = {'9' * 5000}",
    "at most 100000 characters": given(300, lambda n: f"'1{' ' * 400}'"),
    "nested at most 30 deep": f"given.a = '{'(' * 31}1{')' * 31}'",
    "at most 50 quantities": given(1000, lambda n: f"'a{n + 1}'"),
    "value is too large": "given.a = '9^9^9^9'",
    r"1e\+13 is too large": JOB.replace('"140 mm"', "2e13"),
    "at most 100 moving links": links([["O"]] * 102),
    "at most 500 points": links([[f"P{n}" for n in range(501)], ["P0"]]),
    "sliders: there may be at most 100": JOB + "[[sliders]]\n" * 100,
    "loads: there may be at most 100": JOB + "[[loads]]\n" * 101,
    "from 1 to 360": JOB.replace("angles = [145]", "positions = 1000000000"),
    "angles: there may be at most 360": JOB.replace("[145]", str([1] * 361)),
    "20 links can be drawn at 250": links([["O"]] * 21, "[kinematics]\npositions = 360"),
    "do not split into Assur groups": links(one_long_group(48)),
}


@pytest.mark.parametrize("cause", PAST_A_LIMIT)
def test_a_job_past_a_limit_is_refused(tmp_path, cause):
    (tmp_path / "job.toml").write_text(PAST_A_LIMIT[cause], encoding="utf-8")
    with pytest.raises(JobError, match=cause) as caught:
        kulman.load(tmp_path / "job.toml")
    assert len(str(caught.value)) < 1000


def test_the_manual_states_every_limit():
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    stated = {float(n.replace(",", "")) for n in re.findall(r"\d[\d,]*(?:e-?\d+)?", page)}
    assert {
        name for name in dir(limits) if name.isupper() and vars(limits)[name] not in stated
    } == set()
