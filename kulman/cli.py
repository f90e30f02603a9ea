"""The command line."""

from typing import Annotated

import typer

from drafting.model.messages import Message
from kulman.commands import batch, build, check, schemes, serve
from kulman.commands.options import Language
from kulman.terminal.program import Program

app = typer.Typer(
    cls=Program,
    help=Message("Sheets for the course project in the Theory of Machines and Mechanisms."),
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print("kulman", version("kulman"))
        raise typer.Exit


Version = Annotated[
    bool,
    typer.Option(
        "--version",
        help=Message("Show the version and exit."),
        callback=_show_version,
        is_eager=True,
    ),
]


@app.callback()
def main(language: Language = None, version: Version = False) -> None:
    """Lets `--language` stand before the command too."""


app.command("schemes", help=schemes.LIST_HELP)(schemes.list_schemes)
app.command(help=schemes.NEW_HELP)(schemes.new)
app.command(help=build.HELP)(build.build)
app.command(help=batch.HELP)(batch.batch)
app.command(help=check.HELP)(check.check)
app.command(help=serve.HELP)(serve.serve)
