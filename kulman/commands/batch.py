"""kulman batch"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drafting.model.messages import Message
from kulman.commands.options import (
    Folder,
    Formats,
    JobFile,
    Language,
    Overwrite,
    Settings,
    Tile,
    folder_for,
    overrides,
)
from kulman.messages import language_of
from kulman.terminal import speech
from kulman.terminal.program import BAD_INPUT, INTERRUPTED, OUT_OF_TOLERANCE
from kulman.terminal.progress import progress_bar
from kulman.terminal.speech import complain, say, warn

if TYPE_CHECKING:
    from kulman.batches.report import BatchReport

HELP = Message(
    "Build a project for each row of a table of variants, and a summary of them.\n\n"
    "Exit status: 0 done; 1 done, but a row is bad or a check is out of tolerance; "
    "2 bad input, nothing written."
)


def batch(
    job: JobFile,
    table: Annotated[
        Path,
        typer.Argument(
            metavar="TABLE",
            help=Message("CSV or XLSX: the rows' names, then quantities of [given]."),
        ),
    ],
    out: Folder = None,
    formats: Formats = None,
    language: Language = None,
    settings: Settings = None,
    tile: Tile = None,
    overwrite: Overwrite = False,
    workers: Annotated[
        int | None,
        typer.Option(
            metavar="N", help=Message("How many rows to build at once; by default one a core.")
        ),
    ] = None,
) -> None:
    from kulman.batches import runner

    folder = folder_for(job, out)
    try:
        with progress_bar() as progress:
            report = runner.batch(
                job,
                table,
                folder,
                formats,
                given=overrides(settings),
                language=language,
                tile=tile,
                overwrite=overwrite,
                workers=workers,
                progress=progress,
            )
    except KeyboardInterrupt:
        say(Message("Stopped. The finished rows are in {folder}.", folder=folder), err=True)
        raise typer.Exit(INTERRUPTED) from None
    _tell(report)
    if all(row.error for row in report.rows):
        raise typer.Exit(BAD_INPUT)
    if not report.ok:
        raise typer.Exit(OUT_OF_TOLERANCE)


def _tell(report: "BatchReport") -> None:
    from kulman.batches.report import summary_rows
    from kulman.tables.writing import printed

    for warning in report.warnings:
        warn(warning)
    rows_by_warning: dict[str, list[str]] = {}
    for row in report.rows:
        for warning in row.warnings:
            rows_by_warning.setdefault(warning, []).append(row.name)
    for warning, names in rows_by_warning.items():
        warn(Message("{place}: {cause}", place=", ".join(names), cause=warning))
    built = sum(not row.error for row in report.rows)
    if built:
        spoken = language_of(speech.language())
        for line in printed(
            (row[:-1] for row in summary_rows(report, spoken)), spoken.decimal_mark
        ):
            say(line)
        say("")
    for row in report.rows:
        if row.error:
            complain(Message("{place}: {cause}", place=row.name or "?", cause=row.error.message))
    say(
        Message(
            "Rows built: {built} of {count}. With a check out of tolerance: {failed}.",
            built=built,
            count=len(report.rows),
            failed=sum(bool(row.failed_checks) for row in report.rows),
        )
    )
    if report.summary:
        say(Message("The summary is in {file}", file=report.summary))
