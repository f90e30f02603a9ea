"""TOML as people type it, with the line of every key.

`tomllib` knows no lines and forgives nothing, so it reads only the single values.
"""

import re
from itertools import pairwise
from typing import Any, NamedTuple

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.jobfile import limits
from kulman.jobfile.scanner import (
    ALONE,
    AMONG_SEMICOLONS,
    IN_A_LIST,
    IN_A_TABLE,
    Scanner,
    Setting,
)
from kulman.jobfile.spelling import clipped, folded

_SEMICOLON_AHEAD = re.compile(r"""(?:[^\[\]{}#"'“«;]|"[^"\n]*+"|'[^'\n]*+'|[“«][^"”»\n]*+.)*+;""")
_WHOLE_AT_THE_END = re.compile(r"(?<![\w.])(?<![eE][-+])\d+$")
_WHOLE_AT_THE_START = re.compile(r"\d++(?!\.)")
_TWO_NUMBERS = re.compile(r"[\d.][ \t]++[-+−–]?\.?\d(?!/)")


class AmbiguousList(list[Any]):
    """A list such as [22,5], where a comma that parts two items may be meant as a decimal one.

    It has a `doubt` where that is likely: in [0,28, 0] the other comma has a space after it.
    """

    doubt: Message | None = None


class Parsed(NamedTuple):
    """A job's text, read into tables.

    `lines` are by place, spelt as in the text, and so are the `spans` of the keys' values in the
    `text`, whose line ends are all newlines. `headed` are the tables that have a header.
    """

    document: dict[str, Any]
    lines: dict[str, int]
    text: str
    spans: dict[str, tuple[int, int]]
    headed: set[str]


def parse(text: str, name: str) -> Parsed:
    """`name` is the place of the errors that belong to no key."""
    return _Parser(Scanner(text, name)).parse()


class _Parser:
    def __init__(self, scanner: Scanner) -> None:
        self._scanner = scanner
        self._root: dict[str, Any] = {}
        self._lines: dict[str, int] = {}
        self._spans: dict[str, tuple[int, int]] = {}
        self._headed: set[str] = set()

    def parse(self) -> Parsed:
        scanner, table, place = self._scanner, self._root, ""
        while scanner.skip_lines():
            if scanner.take("["):
                table, place = self._header()
            else:
                self._entry(table, place, ALONE, 0)
            if not ALONE.end.match(scanner.text, scanner.at):
                raise scanner.expected(Message("a new line"))
        return Parsed(self._root, self._lines, scanner.text, self._spans, self._headed)

    def _header(self) -> tuple[dict[str, Any], str]:
        listed = self._scanner.take("[")
        parent, key, place = self._path(self._root, "")
        if not (self._scanner.take("]") and (not listed or self._scanner.take("]"))):
            raise self._scanner.expected("']]'" if listed else "']'")
        table = parent.setdefault(key, [] if listed else {})
        if self._is_defined(place) or not isinstance(table, list if listed else dict):
            raise self._twice(place)
        if isinstance(table, list):
            table.append({})
            table, place = table[-1], f"{place}[{len(table)}]"
        self._lines.pop(place, None)  # a table may have been named before its own header
        self._note(place)
        self._headed.add(place)
        return table, place

    def _path(self, table: dict[str, Any], place: str) -> tuple[dict[str, Any], str, str]:
        """Follows a dotted key to its last part: the table that holds it, that part, its place."""
        for _ in range(limits.NESTING):
            key = self._scanner.key()
            if table is self._root and folded(key).isascii():
                key = folded(key)  # so that [Links.1] and [links.2] are one section
            place = f"{place}.{key}" if place else key
            self._note(place)
            if not self._scanner.take("."):
                return table, key, place
            inner = table.setdefault(key, {})
            if isinstance(inner, list) and not self._is_defined(place):
                inner, place = inner[-1], f"{place}[{len(inner)}]"
            if not isinstance(inner, dict):
                raise self._twice(place)
            table = inner
        raise self._too_deep()

    def _entry(self, table: dict[str, Any], place: str, setting: Setting, depth: int) -> None:
        parent, key, place = self._path(table, place)
        if not self._scanner.take("="):
            raise self._scanner.expected("'='")
        if key in parent:
            raise self._twice(place)
        self._scanner.take("")  # the blanks before the value
        start = self._scanner.at
        parent[key] = self._value(place, setting, depth)
        self._spans[place] = start, self._scanner.at

    def _value(self, place: str, setting: Setting, depth: int) -> Any:
        if depth > limits.NESTING:
            raise self._too_deep()
        if self._scanner.take("["):
            return self._list(place, depth + 1)
        if self._scanner.take("{"):
            return self._table(place, depth + 1)
        string = self._scanner.string(setting)
        return self._scanner.bare(setting) if string is None else string

    def _table(self, place: str, depth: int) -> dict[str, Any]:
        table: dict[str, Any] = {}
        line = self._scanner.line
        while self._goes_on("}", line, len(table), place):
            self._entry(table, place, IN_A_TABLE, depth)
        return table

    def _list(self, place: str, depth: int) -> list[Any]:
        scanner, line = self._scanner, self._scanner.line
        setting = (
            AMONG_SEMICOLONS if _SEMICOLON_AHEAD.match(scanner.text, scanner.at) else IN_A_LIST
        )
        items: list[Any] = []
        spans: list[tuple[int, int]] = []
        while self._goes_on("]", line, len(items), place):
            start, own = scanner.at, f"{place}[{len(items) + 1}]"
            self._note(own)
            items.append(item := self._value(own, setting, depth))
            spans.append((start, scanner.at))
            if item == scanner.text[start : scanner.at] and _TWO_NUMBERS.search(item):
                cause = Message(
                    "'{word}' may be two numbers; part them with a comma, or close up the space",
                    word=clipped(item),
                )
                raise JobError(place, cause, scanner.line)
        return self._judged(items, spans, place)

    def _judged(self, items: list[Any], spans: list[tuple[int, int]], place: str) -> list[Any]:
        """[0,05] is refused, since no number begins with 05."""
        text = self._scanner.text
        spaced = any(re.fullmatch(r",[^\S\n]+", text[a:b]) for (_, a), (b, _) in pairwise(spans))
        for number, ((first, comma), (second, end)) in enumerate(pairwise(spans), 1):
            whole = text[comma:second] == "," and _WHOLE_AT_THE_END.search(text[first:comma])
            if not (whole and (part := _WHOLE_AT_THE_START.match(text[second:end]))):
                continue
            doubt = Message(
                "the comma in {a},{b} may be a decimal comma or part two numbers; "
                "write {a}.{b} for one number, or {a}, {b} for two",
                a=clipped(text[first:comma]),
                b=clipped(text[second:end]),
            )
            if re.match(r"0\d", part[0]):
                raise JobError(place, doubt, self._lines[f"{place}[{number}]"])
            if not isinstance(items, AmbiguousList):
                items = AmbiguousList(items)
                items.doubt = doubt if spaced else None
        return items

    def _goes_on(self, closing: str, opened: int, count: int, place: str) -> bool:
        """Steps to the next item of a list or a table, or else past its closing bracket."""
        scanner = self._scanner
        line = scanner.line
        scanner.skip_lines()
        parted = not count or scanner.take(",") or scanner.take(";")
        more = scanner.skip_lines()
        if scanner.take(closing):
            return False
        if not more or (not parted and scanner.line > line):
            cause = Message(
                "the bracket that opens here lacks its '{closing}', or a comma", closing=closing
            )
            raise scanner.error(cause, opened)
        if not parted:
            raise scanner.expected(Message("',' or '{closing}'", closing=closing))
        if count == limits.ITEMS:
            raise JobError(place, limits.too_many(limits.ITEMS), opened)
        return True

    def _is_defined(self, place: str) -> bool:
        return place in self._spans or place in self._headed

    def _note(self, place: str) -> None:
        self._lines.setdefault(place, self._scanner.line)
        if len(self._lines) > limits.VALUES:
            cause = Message("a job may hold at most {most} values", most=limits.VALUES)
            raise JobError(self._scanner.name, cause, self._scanner.line)

    def _twice(self, place: str) -> JobError:
        cause = Message("is given twice, first on line {line}", line=self._lines[place])
        return JobError(place, cause, self._scanner.line)

    def _too_deep(self) -> JobError:
        cause = Message("lists and tables may be nested at most {most} deep", most=limits.NESTING)
        return JobError(self._scanner.name, cause, self._scanner.line)
