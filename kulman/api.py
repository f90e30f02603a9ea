"""Loading a job, solving it and building its files, as a program asks for them."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from numpy.typing import ArrayLike

from drafting.analytic.assembly import assemble
from drafting.model.errors import JobError
from drafting.model.job import LANGUAGES, Job
from drafting.model.messages import Message
from kulman.files import write_files
from kulman.jobfile.origin import traced
from kulman.jobfile.spelling import nearest
from kulman.motion import Motion, motion_of
from kulman.reader import read_file


@dataclass(frozen=True)
class Report:
    """What `build` did. `results` is what it wrote to results.json."""

    results: dict[str, Any]
    files: list[Path]
    warnings: list[str]
    summary: str

    @property
    def ok(self) -> bool:
        return all(check["ok"] for check in self.results["checks"])


def load(
    path: str | os.PathLike[str],
    given: Mapping[str, float | str] | None = None,
    language: str | None = None,
) -> Job:
    """Read a job and make sure that its mechanism works. `given` overrides `[given]`."""
    job = read_file(Path(path), given or {})
    if language is not None:
        if language not in LANGUAGES:
            raise JobError(
                "--language",
                Message(
                    "unknown language '{language}'{hint}",
                    language=language,
                    hint=nearest(language, LANGUAGES),
                ),
            )
        job = replace(job, project=replace(job.project, language=language))
    if job.linkage:
        with traced(job.lines, job.doubts):
            assemble(job.linkage)
    return job


def solve(job: Job, crank_angles: ArrayLike) -> Motion:
    """The exact motion at the crank angles, which are in degrees."""
    if job.linkage is None:
        raise JobError("links", Message("the job has no linkage to solve"))
    return motion_of(assemble(job.linkage), crank_angles)


def build(
    job: Job,
    out_dir: str | os.PathLike[str],
    formats: Iterable[str] | None = None,
    *,
    tile: str | None = None,
    overwrite: bool = False,
) -> Report:
    """Draw, check and write. Nothing is written until everything is ready.

    `tile`, "A4" or "A3", adds the sheets at 1:1 on pages of that size. `overwrite` replaces even
    a DXF or DOCX that has been edited.
    """
    # The drawing libraries load only for a job that gets this far.
    from kulman.outputs import produce
    from kulman.summary import summary

    with traced(job.lines, job.doubts):
        made = produce(job, formats, tile)
    files, kept = write_files(Path(out_dir), made.contents, made.edition, overwrite)
    return Report(
        made.results, files, [*made.warnings, *kept], summary(made.album, job.drawing.tolerance)
    )
