"""The ready schemes with other dimensions, for the tests and for benchmarks/schemes.py."""

import random

from kulman import schemes
from kulman.reader import read_text
from kulman.topics.drafter import draw_album
from kulman.web.editing import JobText
from tests.faults import album_faults

LENGTHS = ("mm", "m")


def varied(name, seed, units=LENGTHS, scale=1):
    """Values for `[given]`: those in the `units` are off by up to 10 %; lengths times `scale`."""
    chance = random.Random(f"{name} {seed}")
    given = {}
    for stated in schemes.get(name).quantities("en"):
        if stated.unit in units:
            factor = chance.uniform(0.9, 1.1) * (scale if stated.unit in LENGTHS else 1)
            given[stated.name] = f"{float(stated.number) * factor:.4g} {stated.unit}".strip()
    return given


def scheme_text(name, given, language):
    return JobText(schemes.get(name).job_text(language)).edited({"given": given})


def scheme_job(name, given=None, language="ru"):
    return read_text(scheme_text(name, given or {}, language), {}, None)


def shortcomings(job):
    """What is wrong with its sheets and checks, and the warnings."""
    album = draw_album(job)
    return [
        *(f"sheet {number}: {fault}" for number, fault in album_faults(album, job)),
        *(f"warning: {warning}" for warning in album.warnings),
    ]
