"""The few numbers by which an instructor knows a project, for whichever topics it has."""

from collections.abc import Iterator
from typing import Any

from drafting.checks.check import worst
from drafting.model.messages import Message
from kulman import topics
from sheets.album import Album
from sheets.topic import KeyFigure


def key_answers(album: Album, results: dict[str, Any]) -> list[KeyFigure]:
    """The key of each is its path in results.json, where it has one."""
    found = [figure for topic in album.topics for figure in topic.figures]
    for path, heading, unit in (a for name in album.drawn for a in topics.named(name).key_answers):
        for number, value in _at(results, path.split(".")):
            numbered = (
                Message("{name} {number}", name=heading, number=number) if number else heading
            )
            # No spreadsheet takes this for a date.
            listed = " | ".join(map(str, value)) if isinstance(value, list) else value
            found.append(KeyFigure(path.replace("*", number), numbered, unit, listed))
    return found


def worst_errors(album: Album) -> Iterator[KeyFigure]:
    """Each topic's greatest percentage, among the segments long enough for one to mean anything."""
    for name, parts in album.drawn.items():
        topic = topics.named(name)
        checks = [check for part in parts for check in part.checks if not check.short]
        if checks and (percent := (bad := worst(checks)).error_percent) is not None:
            heading = Message("{topic}: worst error, %", topic=topic.title)
            key = topic.summary_key or name
            yield KeyFigure(key, heading, "", round(percent, 2), bad.amplitude is not None)


def _at(node: Any, path: list[str], number: str = "") -> Iterator[tuple[str, Any]]:
    if node is None:
        return
    if not path:
        yield number, node
    elif path[0] == "*":
        for key, item in node.items() if isinstance(node, dict) else enumerate(node, 1):
            yield from _at(item, path[1:], str(key))
    else:
        yield from _at(node.get(path[0]), path[1:], number)
