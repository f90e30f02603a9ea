"""kulman build"""

import gc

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
from kulman.terminal.program import OUT_OF_TOLERANCE
from kulman.terminal.progress import counting
from kulman.terminal.speech import say, warn
from sheets.progress import watched

HELP = Message(
    "Solve a job, draw its sheets, check them and write the files.\n\n"
    "Exit status: 0 done; 1 done, but a check is out of tolerance; 2 bad input, nothing written."
)


def build(
    job: JobFile,
    out: Folder = None,
    formats: Formats = None,
    language: Language = None,
    settings: Settings = None,
    tile: Tile = None,
    overwrite: Overwrite = False,
) -> None:
    gc.disable()  # one short run that keeps what it makes: collecting would cost a tenth of it
    from kulman import api

    folder = folder_for(job, out)
    try:
        loaded = api.load(job, overrides(settings), language)
        with counting() as step, watched(step):
            report = api.build(loaded, folder, formats, tile=tile, overwrite=overwrite)
    finally:
        gc.freeze()
        gc.enable()
    for warning in report.warnings:
        warn(warning)
    say(report.summary)
    names = ", ".join(file.name for file in report.files)
    say(Message("Written to {folder}: {names}", folder=folder, names=names))
    if not report.ok:
        raise typer.Exit(OUT_OF_TOLERANCE)
