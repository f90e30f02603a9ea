import doctest
import re
import shlex
import shutil
import tomllib

import pytest
import tomlkit
from typer.testing import CliRunner

import kulman
from kulman.cli import app
from kulman.topics.drafter import draw_album
from tests.jobs import ROOT
from tests.machines import job_of

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
LESSONS = [page for page in PAGES if page.name.startswith("first-project")]


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return [
        code for kind, code in re.findall(r"```(\w*)\n(.*?)```", text, re.S) if kind == language
    ]


def over(base, own):
    if not (isinstance(base, dict) and isinstance(own, dict)):
        return own
    return {**base, **{key: over(base.get(key), value) for key, value in own.items()}}


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize(
    "snippet",
    [
        pytest.param(snippet, id=f"{page.stem}-{number}")
        for page in PAGES
        if page not in LESSONS
        for number, snippet in enumerate(blocks(page, "toml"), 1)
    ],
)
def test_a_job_of_the_manual_builds(snippet):
    """One that is no whole job is a change to the manual's first."""
    document = tomllib.loads(snippet)
    if not {"scheme", "drive", "structure", "cam", "gears"} & set(document):
        document = over(tomllib.loads(blocks("job-file.md", "toml")[0]), document)
    album = draw_album(job_of(document))
    assert album.checks
    assert all(check.ok for check in album.checks)


@pytest.mark.parametrize("page", LESSONS, ids=lambda page: page.name)
def test_the_first_project_goes_as_it_is_told(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    job, (entered,) = tmp_path / "job.toml", blocks(page, "toml")
    for line in "".join(blocks(page, "")).splitlines():
        _, command, *words = shlex.split(line)
        result = CliRunner().invoke(app, [command, *words])
        assert result.exit_code == 0, result.output
        if command == "new":
            document = over(tomllib.loads(job.read_text(encoding="utf-8")), tomllib.loads(entered))
            job.write_text(tomlkit.dumps(document), encoding="utf-8")
    named = re.findall(r"`([\w-]+\.(?:html|pdf|dxf|docx|csv))`", page.read_text(encoding="utf-8"))
    assert len(named) > 5
    assert set(named) <= {file.name for file in (tmp_path / "out" / "job").iterdir()}
    assert (tmp_path / "mine.xlsx").exists()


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


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_headings_that_a_page_links_to_exist(page):
    links = re.findall(r"\]\(([\w./-]*)#([\w-]+)\)", page.read_text(encoding="utf-8"))
    assert [(n, to) for n, to in links if to not in anchors(page.parent / n if n else page)] == []


@pytest.mark.parametrize("name", [name for name in kulman.__all__ if name.islower()])
def test_the_example_of_a_public_function_runs(name, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    (test,) = doctest.DocTestFinder().find(getattr(kulman, name), globs={"kulman": kulman})
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert tried > failed == 0
