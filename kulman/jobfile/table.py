"""One table of a job file, read key by key. Every error names the key's full path."""

import datetime
import math
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.jobfile import limits
from kulman.jobfile.quantities import Given, describe
from kulman.jobfile.spelling import clipped, folded, in_latin, meant, nearest
from kulman.jobfile.syntax import AmbiguousList
from kulman.jobfile.units import Kind

_FLAGS = {
    **dict.fromkeys(("true", "yes", "да", "так"), True),
    **dict.fromkeys(("false", "no", "нет", "ні"), False),
}
# No file's name has these, so in "fonts\times.ttf" the \t was not meant as a tab.
_UNESCAPED = str.maketrans({"\b": "/b", "\t": "/t", "\n": "/n", "\f": "/f", "\r": "/r", "\\": "/"})


class Value:
    """What stands at one key."""

    def __init__(self, raw: Any, place: str, given: Given, usual: float = 10.0) -> None:
        """A length with no unit, of `usual` metres or more, was likely meant in millimetres."""
        self.raw = raw
        self.place = place
        self._given = given
        self._usual = usual

    def error(self, cause: str) -> JobError:
        if isinstance(self.raw, AmbiguousList) and self.raw.doubt:
            cause = Message("{cause}; {hint}", cause=cause, hint=self.raw.doubt)
        elif isinstance(self.raw, AmbiguousList):
            cause = Message(
                "{cause}; in a list every comma parts two values, so a fraction needs a point",
                cause=cause,
            )
        return JobError(self.place, cause)

    def doubt(self, cause: Message) -> None:
        """The value is read, but perhaps not as it was meant."""
        self._given.doubts[self.place] = cause

    def child(self, key: str, raw: Any) -> "Value":
        return Value(raw, f"{self.place}.{key}" if self.place else key, self._given, self._usual)

    def usually_under(self, metres: float) -> "Value":
        return Value(self.raw, self.place, self._given, metres)

    def without(self, unit: str) -> "Value":
        """For a key whose bare number is not SI: its own unit may be written all the same."""
        raw = self.raw
        if isinstance(raw, str) and folded(raw).endswith(folded(unit)):
            raw = raw.rstrip()[: -len(unit)]
        return Value(raw, self.place, self._given, self._usual)

    def number(self, kind: Kind = Kind.NUMBER) -> float:
        value, found, *_ = self._given.evaluate(self.raw, self.place, kind)
        if abs(value) > limits.LARGEST:
            raise self.error(Message("{value:g} is too large", value=value))
        if kind is Kind.LENGTH and found is not kind and abs(value) >= self._usual:
            self.doubt(
                Message(
                    "a length with no unit is in metres, so this one is {value:g} m; for "
                    "millimetres, write mm after the number",
                    value=value,
                )
            )
        return 0.0 if 0 < abs(value) < limits.NEGLIGIBLE else value

    def positive(self, kind: Kind = Kind.NUMBER) -> float:
        if (value := self.number(kind)) < 1 / limits.LARGEST:
            raise self.error(Message("must be greater than 0, not {value:g}", value=value))
        return value

    def not_negative(self, kind: Kind = Kind.NUMBER) -> float:
        if (value := self.number(kind)) < 0:
            raise self.error(Message("cannot be negative, but is {value:g}", value=value))
        return value

    def whole(self, least: int, most: int) -> int:
        value = self.number()
        if not (value.is_integer() and least <= value <= most):
            raise self.error(
                Message(
                    "expected a whole number from {least} to {most}, not {value:g}",
                    least=least,
                    most=most,
                    value=value,
                )
            )
        return int(value)

    def point(self) -> complex:
        """[x, y], or one number for [x, 0]."""
        if not isinstance(self.raw, list):
            return complex(self.number(Kind.LENGTH))
        if len(self.raw) != 2:
            raise self.error(Message("expected [x, y], not a list of {count}", count=len(self.raw)))
        x, y = (item.number(Kind.LENGTH) for item in self.items())
        return complex(x, y)

    def flag(self) -> bool:
        if isinstance(self.raw, bool):
            return self.raw
        if (word := self.word(_FLAGS)) is None:
            raise self.error(
                Message("expected true or false, not {found}", found=describe(self.raw))
            )
        return _FLAGS[word]

    def text(self, longest: float = math.inf) -> str:
        if isinstance(self.raw, datetime.date):
            return self.raw.strftime("%d.%m.%y")
        if isinstance(self.raw, bool) or not isinstance(self.raw, str | int):
            raise self.error(
                Message("expected text in quotation marks, not {found}", found=describe(self.raw))
            )
        if len(text := str(self.raw)) > longest:
            raise self.error(
                Message(
                    "may have at most {most} characters, not {count}", most=longest, count=len(text)
                )
            )
        return text

    def file_name(self) -> str:
        """With forward slashes, which every system takes."""
        return self.text(limits.TITLE).translate(_UNESCAPED)

    def path(self, folder: Path | None) -> Path:
        """A file that the job names. A job with no folder of its own may name none."""
        if folder is None:
            raise self.error(Message("this job cannot name a file; remove the key"))
        return folder / self.file_name()

    def word(self, words: Collection[str]) -> str | None:
        """The one of these that stands here, however it is spelt; else the value is another."""
        return meant(self.raw, words) if isinstance(self.raw, str) else None

    def choice(self, choices: Collection[str], what: str) -> str:
        if (choice := meant(text := self.text(), choices)) is None:
            raise self.error(
                Message(
                    "unknown {what} '{text}'{hint}",
                    what=what,
                    text=clipped(text),
                    hint=nearest(text, choices),
                )
            )
        return choice

    def items(self, most: int = limits.ITEMS) -> list["Value"]:
        """A list's items, which a place counts from 1."""
        if isinstance(self.raw, dict) and self.place.isidentifier():
            raise self.error(
                Message(
                    "expected a list; head each of its tables with [[{place}]]", place=self.place
                )
            )
        if not isinstance(self.raw, list):
            raise self.error(Message("expected a list, not {found}", found=describe(self.raw)))
        if len(self.raw) > most:
            raise JobError(self.place, limits.too_many(most))
        if isinstance(self.raw, AmbiguousList) and self.raw.doubt:
            self.doubt(self.raw.doubt)
        return [
            Value(raw, f"{self.place}[{number}]", self._given, self._usual)
            for number, raw in enumerate(self.raw, 1)
        ]

    def series(self, most: int) -> list["Value"]:
        """A list of any length, in which nothing would show up a decimal comma."""
        items = self.items(most)
        if isinstance(self.raw, AmbiguousList) and not self.raw.doubt:
            self.doubt(
                Message(
                    "read as {count} values; write a fraction with a point, and a space after "
                    "each comma",
                    count=len(items),
                )
            )
        return items

    def table(self, keys: Collection[str] | None = None) -> "Table":
        """A table with none but the given keys, or with any where they are the user's names."""
        if not isinstance(self.raw, dict):
            raise self.error(Message("expected a table, not {found}", found=describe(self.raw)))
        if len(self.raw) > limits.ITEMS:
            raise self.error(limits.too_many(limits.ITEMS))
        entries = {}
        spellings: dict[str, str] = {}
        for typed, raw in self.raw.items():
            if (key := typed if keys is None else meant(typed, keys)) is None:
                raise self.child(typed, None).error(
                    Message("unknown key{hint}", hint=nearest(typed, keys or ()))
                )
            if (first := spellings.setdefault(in_latin(key), typed)) != typed:
                self._repeated(typed, first, is_a_name=keys is None)
            entries[key] = raw
        return Table(Value(entries, self.place, self._given, self._usual), loose=keys is None)

    def _repeated(self, typed: str, first: str, is_a_name: bool) -> None:
        """A Latin P and a Cyrillic Р may be two of the user's names, but not two keys."""
        value = self.child(typed, None)
        if not is_a_name:
            raise value.error(Message("is given twice, the first time as '{first}'", first=first))
        value.doubt(Message("looks like '{first}', but is in another alphabet", first=first))


class Table:
    def __init__(self, value: Value, loose: bool) -> None:
        """The keys of a `loose` table are as they were typed, and are found in any spelling."""
        self.value = value
        self._entries: Mapping[str, Any] = value.raw
        self._loose = loose

    def __contains__(self, key: str) -> bool:
        return self._typed(key) in self._entries

    def __iter__(self) -> Iterator[tuple[str, Value]]:
        return ((key, self[key]) for key in self._entries)

    def __getitem__(self, key: str) -> Value:
        if key not in self:
            raise self.value.child(key, None).error(Message("this key is required"))
        return self.get(key, None)

    def get(self, key: str, default: Any) -> Value:
        return self.value.child(key, self._entries.get(self._typed(key), default))

    def _typed(self, key: str) -> str:
        return (self._loose and meant(key, self._entries)) or key
