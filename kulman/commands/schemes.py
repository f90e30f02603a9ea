"""kulman schemes, kulman new"""

import os
from pathlib import Path
from typing import Annotated

import typer

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.commands.options import (
    Language,
)
from kulman.terminal import speech
from kulman.terminal.speech import say

LIST_HELP = Message("List the ready schemes.")
NEW_HELP = Message("Write a ready scheme as a commented job, to edit and build.")


def list_schemes(language: Language = None) -> None:
    from kulman import schemes

    spoken, width = speech.language(), max(map(len, schemes.names()))
    for name in schemes.names():
        say(f"{name:{width}}  {schemes.get(name).title(spoken)}")
    say("")
    say(Message("To start from one: kulman new SCHEME [FILE]"))


def new(
    scheme: Annotated[
        str, typer.Argument(metavar="SCHEME", help=Message("A name from 'kulman schemes'."))
    ],
    file: Annotated[
        Path | None,
        typer.Argument(metavar="FILE", help=Message("Where to write; by default SCHEME.toml.")),
    ] = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help=Message("Replace the file if there is one."))
    ] = False,
    language: Language = None,
) -> None:
    from kulman import schemes
    from kulman.files import write_file

    chosen = schemes.get(scheme)
    file = file or Path(f"{chosen.name}.toml")
    if os.path.lexists(file) and not (overwrite or os.path.isdir(file)):  # noqa: PTH112
        cause = Message("this file is there already; name another, or add --overwrite")
        raise JobError(str(file), cause)
    write_file(file, chosen.job_text(speech.language()).replace("\n", os.linesep).encode())
    typed = f'"{file}"' if " " in str(file) else file
    say(
        Message(
            "Written to {file}. Edit it, then run: kulman build {typed}", file=file, typed=typed
        )
    )
