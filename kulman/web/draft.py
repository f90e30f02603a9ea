"""What a student has typed, and the job that it stands for.

The job's text is the one truth: the form only changes values in it.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, fields
from typing import Any, Literal, NamedTuple

from drafting.model.errors import JobError
from drafting.model.job import LANGUAGES, Job, Project
from kulman import schemes
from kulman.jobfile.expressions import THOUSANDS
from kulman.jobfile.spelling import folded
from kulman.jobfile.units import unit_at
from kulman.messages import language_of
from kulman.reader import read_text
from kulman.web.editing import JobText

_TITLE_BLOCK = tuple(entry.name for entry in fields(Project) if entry.name != "language")
_NUMBER = r"-?[0-9]{1,15}(?:\.[0-9]+)?"
_WITH_UNIT = re.compile(r"(-?[0-9]+(?:[.,][0-9]+)?) ?(.*)")
_NAME_OR_UNIT = re.compile(r"(?![eEеЕ][-+]?\d)[^\W\d]|[°%]")  # the e of 1e3 is neither


@dataclass(frozen=True)
class Draft:
    """What a student has typed into the page.

    `text` is None until the student edits the scheme's own. `given` and `project` hold what was
    typed into the form after that, and `language` is the page's.
    """

    language: Literal["ru", "uk", "en"]
    scheme: str | None = None
    text: str | None = None
    given: dict[str, str] = field(default_factory=dict)
    project: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        """JSON can hold half of a character, and no file can: that raises a ValueError here."""
        "".join([self.text or "", *self.given.values(), *self.project.values()]).encode()


class Field(NamedTuple):
    """An entry of `[given]` in the form. A number that is typed there is read in `unit`."""

    name: str
    description: str
    value: str
    unit: str


class Form:
    """A draft as a job's `text`. One that cannot be read has no fields, and `job` says why."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._mark = language_of(draft.language).decimal_mark
        scheme = None if draft.scheme is None else schemes.get(draft.scheme)
        ready = scheme.job_text(draft.language) if scheme and draft.text is None else draft.text
        self._base = JobText(ready or "")
        self._before = _over_scheme(self._base)
        named = (self._base.document or {}).get("scheme")
        self._scheme = schemes.get(named) if named in schemes.names() else scheme

        self.fields = list(self._fields())
        typed = draft.given
        given = {f.name: self._value(typed[f.name], f.unit) for f in self.fields if f.name in typed}
        self.text = self._base.edited({"project": self._project_edits(), "given": given})
        changed = self.text != self._base.text
        self.document = _over_scheme(JobText(self.text)) if changed else self._before

    def job(self) -> Job:
        """It may name no file: the text comes from a page, and has no folder."""
        return read_text(self.text, {}, folder=None)

    @property
    def title_block(self) -> dict[str, str] | None:
        entries = {folded(key): raw for key, raw in _section(self.document, "project").items()}
        return {key: str(entries.get(key, "")) for key in _TITLE_BLOCK} if self.document else None

    def _fields(self) -> Iterator[Field]:
        """What a scheme works out from its other quantities has no field."""
        scheme = self._scheme
        stated = {q.name: q for q in scheme.quantities(self._draft.language)} if scheme else {}
        own = _section(_over_scheme(JobText(scheme.source)), "given") if scheme else {}
        for name, raw in _section(self._before, "given").items():
            if name in stated:
                description, unit = stated[name].description, stated[name].unit
            elif own.get(name) != raw:
                description, unit = self._base.comment(f"given.{name}"), ""
            else:
                continue
            value = str(raw)
            if (match := _WITH_UNIT.fullmatch(value)) and _is_unit(match[2]):
                value, unit = match[1].replace(".", self._mark), match[2]
            yield Field(name, description, value, unit.replace("*", "·").replace("^2", "²"))

    def _value(self, typed: str, unit: str) -> str | float:
        """A number, or arithmetic over numbers, takes the field's unit."""
        text = typed.strip()
        if re.fullmatch(_NUMBER, number := _with_a_point(text)):
            return f"{number} {unit}" if unit else float(number) if "." in number else int(number)
        return f"({text}) {unit}" if text and unit and not _NAME_OR_UNIT.search(text) else text

    def _project_edits(self) -> dict[str, str]:
        """A scheme's own title follows the job's language; one that was typed does not."""
        typed = self._draft.project
        edits = {key: typed[key] for key in (*_TITLE_BLOCK, "language") if key in typed}
        if self._scheme and edits.get("language") in LANGUAGES:
            titles = [self._scheme.title(language) for language in LANGUAGES]
            if _section(self._before, "project").get("title") in titles:
                edits.setdefault("title", self._scheme.title(edits["language"]))
        return edits


def _is_unit(text: str) -> bool:
    unit = unit_at(text, 0)
    return not text or (unit is not None and unit.end == len(text))


def _with_a_point(number: str) -> str:
    """1,500 may part thousands, and is left for the reader to warn of."""
    return number if THOUSANDS.fullmatch(number.lstrip("-")) else number.replace(",", ".")


def _over_scheme(text: JobText) -> dict[str, Any]:
    with suppress(JobError):
        return schemes.merged(text.document or {})
    return text.document or {}


def _section(document: dict[str, Any], name: str) -> dict[str, Any]:
    return section if isinstance(section := document.get(name), dict) else {}
