"""Marking tables in tests, with each job drawn only once."""

from functools import cache

import kulman
from kulman.marking import drawing, marker
from kulman.topics.drafter import draw_album
from tests.jobs import ROOT


@cache
def example(name):
    job = kulman.load(ROOT / "examples" / f"{name}.toml")
    return job, draw_album(job)


def marked(name, path, monkeypatch):
    job, album = example(name)
    for module in (marker, drawing):
        monkeypatch.setattr(module, "draw_album", lambda _: album)
    return kulman.check(job, path)


def checks_of(name):
    """By quantity and position."""
    _, album = example(name)
    return {(str(c.reading.tag.quantity), c.reading.tag.position): c for c in album.checks}
