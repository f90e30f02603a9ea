"""Each job file is built once, however many tests read its files."""

import atexit
import json
import shutil
import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest

import kulman
from drafting.paper.shapes import Text
from kulman.files import write_files
from kulman.outputs import produce
from sheets.album import Album
from tests.jobs import name_of


class Build(NamedTuple):
    folder: Path
    results: dict
    album: Album


@cache
def built(path):
    folder = Path(tempfile.mkdtemp(prefix="kulman-test-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    made = produce(kulman.load(path))
    write_files(folder, made.contents, made.edition)
    return Build(folder, json.loads((folder / "results.json").read_bytes()), made.album)


def with_all_tables(path):
    job = kulman.load(path)
    return replace(job, drawing=replace(job.drawing, tables="all"))


def lettering_of(album):
    return [s.string for page in album.pages for s in page.shapes if isinstance(s, Text)]


def with_build_of(path):
    """Sends a test to the worker that holds the job's build."""
    return pytest.mark.xdist_group(name_of(path))


def each_build(paths):
    cases = [pytest.param(path, marks=with_build_of(path), id=name_of(path)) for path in paths]
    return pytest.mark.parametrize("path", cases)
