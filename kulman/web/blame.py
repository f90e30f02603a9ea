"""Which fields of the form an error may come from."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from kulman.jobfile.spelling import meant
from kulman.topics import sections_of_demands

_STEP = re.compile(r"\[(\d{1,9})\]|([^.\[\]]+)")
_NAME = re.compile(r"[^\W\d]\w*")
# An error at one of these is about the mechanism as a whole, and any dimension may be the cause.
_WHOLE = ("links", "assembly", "assembly.near", "assembly.crank_angle", "drive.range")
_GEOMETRY = ("links", "sliders", *sections_of_demands(), "drive.range")


def suspects(place: str, document: Mapping[str, Any]) -> list[str]:
    """The keys of `[project]` or `[given]` that the value at `place` is made from, as places."""
    given = document.get("given")
    given = given if isinstance(given, dict) else {}
    section, _, key = place.partition(".")
    if section == "project":
        return [place]
    if section == "given" and key in given:
        sources = [key]
    elif place in _WHOLE or section in sections_of_demands():
        sources = list(_strings([_at(path, document) for path in _GEOMETRY], ("mass", "inertia")))
    else:
        sources = list(_strings(_at(place, document)))
    found: list[str] = []
    for source in sources:  # it grows as the quantities lead to others
        for name in (source, *_NAME.findall(source)):
            if name in given and name not in found:
                found.append(name)
                sources += _strings(given[name])
    return [f"given.{name}" for name in found]


def _at(place: str, document: Mapping[str, Any]) -> Any:
    """What stands at a place such as sliders[2].through, or nothing."""
    value: Any = document
    for number, key in _STEP.findall(place):
        if isinstance(value, list) and number:
            value = dict(enumerate(value, 1)).get(int(number))
        elif isinstance(value, dict):
            value = value.get(meant(key, value))
    return value if place else None


def _strings(value: Any, skipped: tuple[str, ...] = ()) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict):
        yield from _strings([item for key, item in value.items() if key not in skipped], skipped)
    elif isinstance(value, list):
        for item in value:
            yield from _strings(item, skipped)
