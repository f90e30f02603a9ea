import sys

import kulman
from kulman.terminal import speech
from kulman.terminal.progress import counting
from sheets.progress import watched
from tests.jobs import slider_crank
from tests.machines import job_of


def steps_at(*times):
    speech.begin("en")
    with counting(iter((0, *times)).__next__) as step:
        for _ in times:
            step()


def test_a_short_build_says_nothing(capsys):
    steps_at(1, 5, 14)
    assert capsys.readouterr().err == ""


def test_a_log_gets_a_line_now_and_then(capsys):
    steps_at(1, 16, 17, 61)
    lines = capsys.readouterr().err.splitlines()
    assert lines == ["Building: 2 steps in 16 s", "Building: 4 steps in 61 s"]


def test_a_terminal_gets_a_bar(capsys, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    steps_at(1, 3)
    assert "2/?" in capsys.readouterr().err


def test_a_build_tells_of_its_figures_and_sheets(tmp_path):
    steps = []
    with watched(lambda: steps.append(1)):
        results = kulman.build(job_of(slider_crank()), tmp_path, "dxf").results
    assert len(steps) > 12 + len(results["sheets"])
