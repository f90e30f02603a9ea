"""Changing values in a job's text, and leaving every other character as it was typed."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from drafting.model.errors import JobError
from kulman.jobfile.spelling import meant
from kulman.jobfile.syntax import Parsed, parse

Edits = Mapping[str, str | float]
Splice = tuple[int, int, str]  # from, to, and what comes in its place


class JobText:
    """A job's text, in which values can be changed.

    `document` is None for a text that cannot be read; the reader will say why.
    """

    def __init__(self, text: str) -> None:
        self._parsed = Parsed({}, {}, text, {}, set())
        self.document: dict[str, Any] | None = None
        with suppress(JobError):
            self._parsed = parse(text, "")
            self.document = self._parsed.document
        self.text, self._spans = self._parsed.text, self._parsed.spans

    def comment(self, place: str) -> str:
        """The one that follows a value on its line."""
        after = self.text[self._spans[place][1] :] if place in self._spans else ""
        return found[1].strip() if (found := re.match(r"[ \t]*#(.*)", after)) else ""

    def edited(self, sections: Mapping[str, Edits]) -> str:
        """With these values in these top-level tables. What the text lacks is added to it."""
        text = self.text
        splices = [s for name, edits in sections.items() for s in self._splices(name, edits)]
        for start, end, new in sorted(splices, key=lambda splice: splice[0])[::-1]:
            text = text[:start] + new + text[end:]
        return text

    def _splices(self, name: str, edits: Edits) -> Iterator[Splice]:
        if self.document is None or not isinstance(table := self.document.get(name, {}), dict):
            return
        added = []
        for key, value in edits.items():
            # TOML writes these as JSON does, but for DEL.
            written = json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007F")
            if (known := meant(key, table)) is None:
                added.append(f"{key} = {written}")
            elif span := self._spans.get(f"{name}.{known}"):
                yield *span, written
        if not added:
            return
        if name in self._spans:  # a table in braces
            at = self._spans[name][0] + 1
            yield at, at, f" {', '.join(added)}{',' * bool(table)}"
        elif name in self._parsed.headed:  # a table under its own heading
            at = len("\n".join(self.text.split("\n")[: self._parsed.lines[name]]))
            yield at, at, "\n".join(["", *added])
        else:
            yield len(self.text), len(self.text), "\n".join(["", f"[{name}]", *added, ""])
