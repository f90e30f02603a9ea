"""What is done for one row, in whichever process or machine the executor chooses."""

import gc
from dataclasses import dataclass

from drafting.checks.check import worst
from drafting.model.errors import JobError
from kulman.batches.assignments import Assignment
from kulman.batches.key_answers import key_answers, worst_errors
from kulman.batches.template import Template
from kulman.jobfile.origin import traced
from sheets.topic import KeyFigure

_TYPST_REMEMBERS = 10  # documents


@dataclass(frozen=True)
class BuiltRow:
    """The outcome of one row.

    The files go back to the caller, so that a worker needs no disk in common with it.
    """

    contents: dict[str, bytes]
    edition: str
    answers: list[KeyFigure]
    errors: list[KeyFigure]
    worst: tuple[str, str] | None
    failed_checks: int
    warnings: list[str]


def make(
    template: Template, formats: list[str], tile: str | None, row: Assignment
) -> BuiltRow | JobError:
    from kulman.outputs import produce

    try:
        job = template.job(row.given, row.project)
        with traced(job.lines, job.doubts):
            outputs = produce(job, formats, tile)
    except JobError as error:
        return error.with_traceback(None)
    album, checks = outputs.album, outputs.album.checks
    tag = worst(checks).reading.tag if checks else None
    return BuiltRow(
        outputs.contents,
        outputs.edition,
        key_answers(album, outputs.results),
        list(worst_errors(album)),
        (str(tag.quantity), tag.position) if tag else None,
        sum(not check.ok for check in checks),
        outputs.warnings,
    )


def make_and_tidy(
    template: Template, formats: list[str], tile: str | None, row: Assignment
) -> BuiltRow | JobError:
    """For a process that is Kulman's own, and so may be cleared of what each row leaves."""
    made = make(template, formats, tile, row)
    if "note" in formats:
        _empty_typst_cache()
    gc.collect()
    if not gc.get_freeze_count():
        gc.freeze()  # the libraries, which later collections need not go through again
    return made


def _empty_typst_cache() -> None:
    """It holds some 30 MB of each note, and is cleared only by setting other documents."""
    import typst

    no_fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)
    for _ in range(_TYPST_REMEMBERS + 1):
        typst.compile(b"", font_paths=no_fonts)
