"""Building every row of a table."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import BrokenExecutor, Executor
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.batches.assignments import Assignment, in_column, read_assignments
from kulman.batches.folders import SUMMARY
from kulman.batches.pool import cores, on_executor, on_own_pool
from kulman.batches.report import BatchReport, BatchRow, summary_rows
from kulman.batches.template import Template
from kulman.batches.worker import BuiltRow, make, make_and_tidy
from kulman.files import write_files
from kulman.jobfile.spelling import clipped
from kulman.messages import language_of
from kulman.tables.writing import save_table
from sheets.language import Language


def batch(
    job: str | os.PathLike[str],
    table: str | os.PathLike[str],
    out_dir: str | os.PathLike[str],
    formats: Iterable[str] | None = None,
    *,
    given: Mapping[str, float | str] | None = None,
    language: str | None = None,
    tile: str | None = None,
    overwrite: bool = False,
    executor: Executor | None = None,
    workers: int | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> BatchReport:
    """Build a job once for each row of a table, and write a summary.

    Args:
        job: the job file.
        table: a CSV or XLSX file, whose headings are names of `[given]` or of `[project]`.
        out_dir: gets the summary, and a folder for each row.
        formats, tile, overwrite: as for `build`.
        given, language: as for `load`, for all rows.
        executor: runs the rows. Without one, they go to processes of Kulman's own.
        workers: how many rows are built at once; by default one for each core.
        progress: is told the rows done, and how many there are.

    Raises:
        JobError: the job or the table as a whole is wrong. A bad row has its own `error` instead.

    >>> job, table = "examples/variants.toml", "examples/variants.csv"
    >>> report = kulman.batch(job, table, "out/all", formats=[], workers=1)
    >>> report.ok, round(report.rows[0].answers["stroke"], 3)
    (True, 0.12)
    """
    from kulman.outputs import formats_of, paper_of

    if workers is not None and workers < 1:
        raise JobError("--workers", Message("there must be at least one"))
    chosen, _ = formats_of(formats), paper_of(tile)
    template, folder = Template.read(Path(job), given or {}, language), Path(out_dir)
    heading, assignments, warnings = read_assignments(Path(table), template)
    spoken = language_of(_language_of(template, assignments))
    _require_folder(folder, Path(table))

    done = {id(row): _unbuilt(row, row.error) for row in assignments if row.error}
    waiting = deque(row for row in assignments if not row.error)
    run = partial(on_executor, executor) if executor else on_own_pool
    work = partial(make if executor else make_and_tidy, template, chosen, tile)
    advance = progress or (lambda *_: None)
    try:
        advance(len(done), len(assignments))
        with closing(run(work, waiting, workers or cores())) as outcomes:
            for row, outcome in outcomes:
                done[id(row)] = _written(row, outcome, folder / row.folder, overwrite)
                advance(len(done), len(assignments))
    finally:  # after Ctrl-C too, so that the summary is true of the folders
        stopped = Message("the batch stopped before this row")
        rows = [done.get(id(r)) or _unbuilt(r, JobError(r.place, stopped)) for r in assignments]
        report = _summarised(BatchReport(heading, rows, warnings), folder, spoken)
    return report


def _language_of(template: Template, assignments: list[Assignment]) -> str:
    """It also shows a fault of the job itself once, and not for every row."""
    try:
        return template.job({}, {}).project.language
    except JobError:
        for row in assignments:  # the job's own values may be mere placeholders
            with suppress(JobError):
                return template.job(row.given, {}).project.language
        raise


def _require_folder(folder: Path, table: Path) -> None:
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.exists(path))  # noqa: PTH110
    if not nearest.is_dir():
        raise JobError(str(nearest), Message("this is a file, and a folder is needed"))
    if (folder / SUMMARY).resolve() == table.resolve():
        raise JobError(str(table), Message("the summary would replace this table; rename it"))


def _written(
    row: Assignment, outcome: BuiltRow | BaseException, folder: Path, overwrite: bool
) -> BatchRow:
    if isinstance(outcome, BaseException):
        return _unbuilt(row, _explained(row, outcome))
    try:
        _, kept = write_files(folder, outcome.contents, outcome.edition, overwrite)
    except JobError as error:
        return _unbuilt(row, error.with_traceback(None))
    return BatchRow(
        row.name,
        folder,
        None,
        [*row.warnings, *outcome.warnings, *kept],
        outcome.failed_checks,
        outcome.worst,
        outcome.answers,
        outcome.errors,
    )


def _explained(row: Assignment, error: BaseException) -> JobError:
    if isinstance(error, JobError):
        if column := next((name for name in row.given if error.place == f"--set {name}"), None):
            cause = Message(
                "'{text}' cannot be used: {cause}",
                text=clipped(row.given[column]),
                cause=error.cause,
            )
            return JobError(in_column(row, column), cause)
        in_job = Message("in the job, {error}", error=error.message)
        return JobError(row.place, error.message if error.line is None else in_job)
    if isinstance(error, BrokenExecutor):
        return JobError(row.place, Message("its worker process died; memory may have run out"))
    return JobError(row.place, Message("its worker failed: {error}", error=repr(error)))


def _unbuilt(row: Assignment, error: JobError) -> BatchRow:
    return BatchRow(row.name, error=error)


def _summarised(report: BatchReport, folder: Path, language: Language) -> BatchReport:
    """Where no row is built, nothing at all is written."""
    if all(row.error for row in report.rows):
        return report
    try:
        save_table(folder / SUMMARY, summary_rows(report, language), language)
    except JobError as error:  # most likely it is open in a spreadsheet
        return replace(report, warnings=[*report.warnings, error.message])
    return replace(report, summary=folder / SUMMARY)
