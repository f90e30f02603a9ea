"""One ready scheme, told in any of the languages."""

import re
import tomllib
from dataclasses import dataclass
from functools import cached_property
from importlib.resources import files
from typing import NamedTuple

from drafting.model.errors import JobError
from drafting.model.job import LANGUAGES
from drafting.model.messages import Message
from kulman.jobfile.spelling import clipped, nearest
from kulman.schemes.lines import Line, join, split, translated

_NUMBER_WITH_UNIT = re.compile(r"(?P<number>-?[\d.]+)(?: (?P<unit>\S+))?")


class Stated(NamedTuple):
    """A quantity that an assignment states. `default` is `number`, then `unit` if there is one."""

    name: str
    description: str
    default: str
    number: str
    unit: str


@dataclass(frozen=True)
class Scheme:
    """A ready job for a common machine.

    `source` is a job in English. Its first comment says what the machine is, and the comment after
    each entry of `[given]` describes that quantity.
    """

    name: str
    source: str

    @property
    def names(self) -> list[str]:
        """Of all the quantities in `[given]`."""
        return list(self._document["given"])

    def title(self, language: str) -> str:
        return translated(self._document["project"]["title"], _known(language))

    def summary(self, language: str) -> str:
        return translated(self._lines[0].comment, _known(language))

    def quantities(self, language: str) -> list[Stated]:
        """The entries of `[given]` that are not worked out from the others."""
        stated = []
        for line in (line for line in self._lines if line.section == "given" and line.key):
            if typed := _NUMBER_WITH_UNIT.fullmatch(str(self._document["given"][line.key])):
                number, unit = typed["number"], translated(typed["unit"] or "", _known(language))
                description = translated(line.comment, language)
                stated.append(
                    Stated(line.key, description, f"{number} {unit}".strip(), number, unit)
                )
        return stated

    def job_text(self, language: str) -> str:
        """The commented job to edit."""
        texts = {
            "project": {"title": self.title(language), "language": language},
            "given": {q.name: q.default for q in self.quantities(language) if q.unit},
        }

        def told(line: Line) -> Line:
            text = texts.get(line.section, {}).get(line.key)
            code = f'{line.key} = "{text}"' if text else line.code
            return Line(line.section, code, translated(line.comment, language))

        own = [line for line in self._lines if line.section not in ("", "project")]
        lines = [self._lines[0], *_shared("opening"), *own, *_shared("closing")]
        return join(map(told, lines))

    def lacks(self, name: str) -> JobError:
        """The error for a quantity that the scheme does not have."""
        cause = Message(
            "the scheme '{scheme}' has no such quantity, and nothing uses it{hint}",
            scheme=self.name,
            hint=nearest(name, self.names),
        )
        return JobError(f"given.{clipped(name)}", cause)

    @cached_property
    def _document(self) -> dict[str, dict[str, str]]:
        return tomllib.loads(self.source)

    @cached_property
    def _lines(self) -> list[Line]:
        return list(split(self.source))


def _shared(part: str) -> list[Line]:
    """What every job to edit begins or ends with."""
    return list(split((files(__package__) / f"{part}.toml").read_text(encoding="utf-8")))


def _known(language: str) -> str:
    if language not in LANGUAGES:
        cause = Message("a scheme is told in ru, uk or en, not in '{language}'", language=language)
        raise JobError("language", cause)
    return language
