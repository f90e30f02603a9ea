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
    """Read a job file, and make sure that its mechanism can turn.

    Args:
        path: the job file.
        given: values in place of those of `[given]`, as numbers in SI or as text with a unit.
        language: "ru", "uk" or "en", in place of the job's own.

    Raises:
        JobError: the file cannot be read, or the job is wrong. It names the key and the cause.

    >>> job = kulman.load("examples/slider-crank.toml", given={"H": "120 mm"})
    >>> kulman.load("examples/slider-crank.toml", given={"stroke": 0.12})
    Traceback (most recent call last):
    drafting.model.errors.JobError: --set stroke: 'stroke' is not in [given]...
    """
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
    """Find the exact motion of a job's linkage.

    Angles, ω and ε are positive counter-clockwise, x is to the right, and y is up.

    Args:
        job: from `load`.
        crank_angles: in degrees from the x axis: a number, or an array of any shape.

    Raises:
        JobError: the job has no linkage, or an angle is not finite or is outside `drive.range`.

    >>> motion = kulman.solve(kulman.load("examples/slider-crank.toml"), [0, 90])
    >>> motion.points["A"].position.round(3).tolist()
    [[0.055, 0.0], [0.0, 0.055]]
    >>> round(float(motion.links[1].omega[0]), 2)  # 480 rpm, clockwise
    -50.27
    """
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
    """Draw a job's sheets, check them, and write the files. None is written until all are ready.

    Args:
        job: from `load`.
        out_dir: the folder, which is made if it is missing.
        formats: any of "dxf", "pdf", "svg", "note" and "html"; by default all.
        tile: "A4" or "A3", to add the sheets at 1:1 on pages of that size.
        overwrite: replace even a DXF or DOCX that has been edited.

    Raises:
        JobError: the job cannot be drawn, or a file cannot be written. A failed check is no error.

    >>> report = kulman.build(kulman.load("examples/slider-crank.toml"), "out/one", ["pdf"])
    >>> report.ok, sorted(file.name for file in report.files)
    (True, ['errors.csv', 'results.json', 'sheets.pdf'])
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
