import errno
import os
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

import kulman
from kulman.cli import app
from kulman.files import LEDGER, write_files
from tests.jobs import case
from tests.machines import job_of

OLD = {"sheet-1.dxf": b"one", "sheet-2.dxf": b"two", "sheet-2.svg": b"2", "note.docx": b"note"}
NEW = {"sheet-1.dxf": b"new one", "note.docx": b"new note", "results.json": b"{}"}


def held(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.name != LEDGER}


@pytest.fixture
def folder(tmp_path):
    write_files(tmp_path, OLD, "old")
    return tmp_path


def test_a_rebuild_leaves_no_stale_files_of_its_own(folder):
    (folder / "sheet-3.dxf").write_bytes(b"mine")
    assert write_files(folder, NEW, "new").warnings == []
    assert held(folder) == NEW | {"sheet-3.dxf": b"mine"}


def test_other_formats_of_the_same_sheets_stay_until_the_job_changes(folder):
    write_files(folder, {"sheets.pdf": b"pdf"}, "old")
    assert held(folder) == OLD | {"sheets.pdf": b"pdf"}
    write_files(folder, {"sheets.pdf": b"new pdf"}, "new")
    assert held(folder) == {"sheets.pdf": b"new pdf"}


def test_an_edited_file_is_kept_and_the_new_one_stands_beside_it(folder):
    edited = dict.fromkeys(("sheet-1.dxf", "sheet-2.dxf", "note.docx"), b"edited")
    for name, content in edited.items():
        (folder / name).write_bytes(content)
    for _ in range(2):
        files, warnings = write_files(folder, NEW, "new")
        spares = {"sheet-1.new.dxf": b"new one", "note.new.docx": b"new note"}
        assert held(folder) == edited | spares | {"results.json": b"{}"}
        assert [file.name for file in files] == [*spares, "results.json"]
        assert ["sheet-1.new.dxf" in warning for warning in warnings] == [True, False]

    (folder / "note.new.docx").write_bytes(b"edited too")
    write_files(folder, NEW, "new")
    assert held(folder)["note.new2.docx"] == b"new note"
    write_files(folder, NEW, "new", overwrite=True)
    assert held(folder) == NEW | {"sheet-2.dxf": b"edited", "note.new.docx": b"edited too"}


@pytest.mark.parametrize("ledger", [b"", b"[]", b'{"edition": 1, "files": {"../x": 3}}'])
def test_a_spoilt_ledger_vouches_for_nothing(folder, ledger):
    (folder / LEDGER).write_bytes(ledger)
    write_files(folder, NEW, "new")
    assert OLD.items() <= held(folder).items()


def test_a_full_disk_leaves_the_earlier_files(folder, monkeypatch):
    def fsync(descriptor, calls=[]):  # noqa: B006
        calls.append(descriptor)
        if len(calls) == 3:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(kulman.JobError, match=r"note\.docx: cannot be written: No space left"):
        write_files(folder, NEW, "new")
    assert held(folder) == OLD


@pytest.mark.parametrize(
    ("failure", "raised"),
    [
        (PermissionError(errno.EACCES, "Access is denied"), kulman.JobError),
        (KeyboardInterrupt(), KeyboardInterrupt),
    ],
    ids=["held open", "interrupted"],
)
def test_a_failure_halfway_puts_everything_back(folder, monkeypatch, failure, raised):
    replace, ledger = Path.replace, (folder / LEDGER).read_bytes()

    def refusing(source, target):
        if target.name == "note.docx" and source.parent.name != "old":
            raise failure
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    with pytest.raises(raised):
        write_files(folder, {"extra.pdf": b"extra"} | NEW, "new")
    assert held(folder) == OLD
    assert (folder / LEDGER).read_bytes() == ledger


def test_the_files_of_a_killed_build_do_not_count_as_edited(folder, monkeypatch):
    replace, left = Path.replace, {}

    def watching(source, target):
        if target.name == "note.docx":
            left.update({f.name: f.read_bytes() for f in folder.iterdir() if f.is_file()})
        return replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", watching)
        write_files(folder, NEW, "new")
    killed = folder / "killed"
    (killed / ".kulman-unfinished" / "old").mkdir(parents=True)
    for name, content in left.items():
        (killed / name).write_bytes(content)
    assert (left["sheet-1.dxf"], left["note.docx"]) == (b"new one", b"note")
    third = dict.fromkeys(NEW, b"third")
    assert write_files(killed, third, "third").warnings == []
    assert held(killed) == third


def test_a_build_tells_its_own_sheets_from_those_of_another_job(tmp_path):
    cam = case("cam")
    kulman.build(job_of(cam), tmp_path, ["dxf"])
    (tmp_path / "cam-profile.dxf").write_bytes(b"edited")
    kulman.build(job_of(cam), tmp_path, ["svg"])
    assert (tmp_path / "sheet-1.dxf").exists()
    kulman.build(job_of(cam | {"project": {"author": "Студент 2"}}), tmp_path, ["svg"])
    assert set(held(tmp_path)) == {"cam-profile.dxf", "sheet-1.svg", "results.json", "errors.csv"}


def test_a_file_held_open_gets_the_same_advice_each_time(folder, monkeypatch):
    replace = Path.replace

    def refusing(source, target):
        if target.name == "note.docx":
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    monkeypatch.setattr(shutil, "rmtree", lambda *_, **__: None)  # nothing can be cleared away
    for _ in range(3):
        with pytest.raises(kulman.JobError, match=r"note\.docx: .* close it there"):
            write_files(folder, NEW, "new")
    assert (folder / "note.docx").stat().st_nlink == 1


def test_a_second_build_into_one_folder_is_told_of_the_first(folder, monkeypatch):
    replace, refusals = Path.replace, []

    def interrupted(source, target):
        if target.name == "note.docx":
            with pytest.raises(kulman.JobError) as refusal:
                write_files(folder, {"sheet-1.dxf": b"third"}, "third")
            refusals.append(refusal.value.cause)
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", interrupted)
    write_files(folder, NEW, "new")
    assert ["another build is running" in cause for cause in refusals] == [True]
    assert held(folder) == NEW


@pytest.mark.parametrize("earlier", [{}, {"job.toml": b"mine"}])
def test_a_new_job_on_a_full_disk_leaves_nothing(earlier, tmp_path, monkeypatch):
    def fsync(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    for name, content in earlier.items():
        (tmp_path / name).write_bytes(content)
    monkeypatch.setattr(os, "fsync", fsync)
    words = ["new", "shaper", str(tmp_path / "job.toml"), *["--overwrite"] * len(earlier)]
    result = CliRunner().invoke(app, words)
    assert (result.exit_code, held(tmp_path)) == (2, earlier)
    assert "No space left" in result.stderr
