"""A commented job as lines, so that it can be put into another language."""

import re
import tomllib
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files
from itertools import groupby
from typing import NamedTuple

# A comment starts with "# ". A "#" with no space after it switches off a line of the job.
_LINE = re.compile(r"(?P<code>.*?)\s*(?:(?<!\S)# (?P<comment>.*))?")
_WIDEST_ALIGNED = 36  # a longer line does not push its neighbours' comments to the right


class Line(NamedTuple):
    """One line of a job's text. `section` is the table that the line is in, or opens."""

    section: str
    code: str
    comment: str

    @property
    def key(self) -> str:
        key, equals, _ = self.code.partition(" = ")
        return key if equals else ""


def split(text: str) -> Iterator[Line]:
    section = ""
    for line in map(_LINE.fullmatch, text.splitlines()):
        assert line, "the pattern fits any line"
        if line["code"].startswith("["):
            section = line["code"].strip("[]")
        yield Line(section, line["code"], line["comment"] or "")


def join(lines: Iterable[Line]) -> str:
    """The text, with the comments of each paragraph one under another."""
    rows = []
    for _, group in groupby(lines, key=lambda line: bool(line.code)):
        paragraph = list(group)
        widths = (len(line.code) for line in paragraph if line.comment)
        width = max((width for width in widths if width <= _WIDEST_ALIGNED), default=0)
        for _, code, comment in paragraph:
            lead = f"{code:{width}}  " if code else ""
            rows.append(f"{lead}# {comment}" if comment else code)
    return "\n".join(rows) + "\n"


def translated(english: str, language: str) -> str:
    return words(language)[english] if english and language != "en" else english


@cache
def words(language: str) -> dict[str, str]:
    file = files(__package__) / "words" / f"{language}.toml"
    return tomllib.loads(file.read_text(encoding="utf-8"))
