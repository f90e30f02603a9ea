"""The job that a table's rows fill in."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from drafting.model.job import Job
from kulman.jobfile.source import text_of
from kulman.jobfile.spelling import meant
from kulman.jobfile.syntax import parse
from kulman.messages import known_language
from kulman.reader import read_text
from kulman.schemes.merging import merged
from kulman.topics import sections_of_demands


@dataclass(frozen=True)
class Template:
    """It holds the job's text, so that a worker needs no file and all rows get the same job."""

    text: str
    name: str
    folder: Path
    given: Mapping[str, float | str]
    language: str | None

    @staticmethod
    def read(path: Path, given: Mapping[str, float | str], language: str | None) -> "Template":
        code = None if language is None else known_language(language, "--language")
        return Template(text_of(path), str(path), path.absolute().parent, dict(given), code)

    def job(self, given: Mapping[str, str], project: Mapping[str, str]) -> Job:
        job = read_text(self.text, {**self.given, **given}, self.folder, self.name)
        asked = self.language or project.get("language") or job.project.language
        entries = {**project, "language": known_language(asked, "language")}
        return replace(job, project=replace(job.project, **entries))

    def quantities(self) -> dict[str, Any]:
        """What a column may override, each as the job writes it."""
        given = self._section("given")
        return given | {
            key: demand
            for name in sections_of_demands()
            for key, demand in self._section(name).items()
            if not meant(key, [*given, "mechanism"]) and not isinstance(demand, list)
        }

    def words_after(self, name: str) -> list[str]:
        """In the job's arithmetic, such as the unit in `speed = "n rpm"`."""
        return re.findall(rf"(?<!\w){re.escape(name)}\)? +([^\s\"'+*),-]+)", str(self._document()))

    def _section(self, name: str) -> dict[str, Any]:
        document = self._document()
        section = document.get(meant(name, document) or name)
        return section if isinstance(section, dict) else {}

    def _document(self) -> dict[str, Any]:
        return merged(parse(self.text, self.name).document)
