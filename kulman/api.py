"""The three things a program can ask for: load a job, solve it, build its sheets."""

import json
import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from drafting.analytic.assembly import assemble
from drafting.model.errors import JobError
from drafting.model.job import LANGUAGES, Job
from kulman.files import write_files
from kulman.jobfile.quantities import nearest
from kulman.jobfile.reader import read_file
from kulman.motion import Motion, motion_of

if TYPE_CHECKING:
    from sheets.album import Album

_FORMATS = ("dxf", "pdf", "svg")
_NOT_WRITTEN_YET = ("note", "html")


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
                "--language", f"unknown language '{language}'{nearest(language, LANGUAGES)}"
            )
        job = replace(job, project=replace(job.project, language=language))
    if job.linkage:
        assemble(job.linkage)
    return job


def solve(job: Job, crank_angles: ArrayLike) -> Motion:
    """The exact motion at the crank angles, which are in degrees."""
    if job.linkage is None:
        raise JobError("links", "the job has no linkage to solve")
    return motion_of(assemble(job.linkage), crank_angles)


def build(
    job: Job, out_dir: str | os.PathLike[str], formats: Iterable[str] | None = None
) -> Report:
    """Draw, check and write. Nothing is written until everything is ready."""
    # The drawing libraries load only for a job that gets this far.
    from kulman.results import errors_csv, results
    from kulman.summary import summary
    from sheets.album import draw_album
    from sheets.language import Language

    chosen = _formats(formats)
    album = draw_album(job)
    contents, handles = _drawings(job, album, chosen)
    document = results(job, album, handles)
    contents["results.json"] = json.dumps(
        document, ensure_ascii=False, indent=1, allow_nan=False
    ).encode()
    contents["errors.csv"] = errors_csv(album, Language(job.project.language))
    later = [f"--formats {name}: not written yet" for name in chosen if name in _NOT_WRITTEN_YET]
    return Report(
        document,
        write_files(Path(out_dir), contents),
        [*job.warnings, *album.warnings, *later],
        "\n".join(summary(album, job.drawing.tolerance)),
    )


def _formats(formats: Iterable[str] | None) -> list[str]:
    if formats is None:
        return list(_FORMATS)
    names = formats.split(",") if isinstance(formats, str) else formats
    chosen = [name.strip().lower() for name in names if name.strip()]
    for name in chosen:
        if name not in (known := _FORMATS + _NOT_WRITTEN_YET):
            raise JobError("--formats", f"unknown format '{name}'{nearest(name, known)}")
    return chosen


def _drawings(
    job: Job, album: "Album", formats: list[str]
) -> tuple[dict[str, bytes], dict[Hashable, str]]:
    from drafting.paper.fonts import FontError

    contents: dict[str, bytes] = {}
    handles: dict[Hashable, str] = {}
    if "dxf" in formats:
        from sheets.writers import dxf

        for number, page in enumerate(album.pages, 1):
            contents[f"sheet-{number}.dxf"], found = dxf.write(page, job.drawing.cad_font)
            handles |= {(number, tag): handle for tag, handle in found.items()}
        for topic in album.topics:
            contents |= {
                name: dxf.write(page, job.drawing.cad_font)[0]
                for name, page in topic.templates.items()
            }
    try:
        if "pdf" in formats:
            from sheets.writers import pdf

            contents["sheets.pdf"] = pdf.write(album.pages)
        if "svg" in formats:
            from sheets.writers import svg

            contents |= {f"sheet-{n}.svg": svg.write(page) for n, page in enumerate(album.pages, 1)}
    except FontError as error:
        raise JobError("drawing.font", f"cannot embed '{job.drawing.font}': {error}") from None
    return contents, handles
