import re
import tomllib

import pytest

from sheets.album import draw_album
from tests.jobs import ROOT
from tests.machines import job_of

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_the_first_job_of_the_manual_builds():
    album = draw_album(job_of(tomllib.loads(blocks("job-file.md", "toml")[0])))
    assert album.checks
    assert all(check.ok for check in album.checks)


def test_the_python_page_runs(tmp_path, monkeypatch, capsys):
    (code,) = blocks("python.md", "python")
    monkeypatch.chdir(tmp_path)
    exec(code.replace('"examples/', f'"{ROOT.as_posix()}/examples/'), {})
    assert "True I(0, 1)" in capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_files_that_a_page_names_exist(page):
    text = page.read_text(encoding="utf-8")
    links = [page.parent / name for name in re.findall(r"\]\(([\w./-]+)", text)]
    named = [
        ROOT / name for name in re.findall(r"`((?:examples|tests|benchmarks)/[\w./-]+)`", text)
    ]
    assert [path for path in links + named if not path.exists()] == []
