"""Help pages, and typer's complaints about a command line, in the terminal's language."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from drafting.model.messages import Message
from kulman.messages import language_of
from kulman.terminal.speech import language, told

_WIDTH = 79
_WIDEST_TERM = 24
# Typer has no hook for translation, so its English is recognised by these.
_COMPLAINTS = (
    Message("Missing argument {name}.", name=""),
    Message("Missing option {name}.", name=""),
    Message("Missing command."),
    Message("No such command {name}. Did you mean {names}?", name="", names=""),
    Message("No such command {name}.", name=""),
    Message("No such option: {name} (Possible options: {names})", name="", names=""),
    Message("No such option: {name}", name=""),
    Message("Option {name} requires an argument.", name=""),
    Message("Option {name} does not take a value.", name=""),
    Message("Got unexpected extra argument(s) ({names})", names=""),
    Message("Invalid value for {name}: {cause}", name="", cause=""),
    Message("{value} is not a valid {kind}.", value="", kind=""),
    Message("{value} is not in the range {range}.", value="", range=""),
)


def recognised(complaint: str) -> str:
    for known in _COMPLAINTS:
        pattern = re.sub(r"\\{(\w+)\\}", r"(?P<\1>.+?)", re.escape(known.template))
        if found := re.fullmatch(pattern, complaint, re.DOTALL):
            values = found.groupdict()
            if "cause" in values:
                values["cause"] = recognised(values["cause"])
            return Message(known.template, **values)
    return complaint


def usage(command: Any, path: str) -> Message:
    """`command` is one of typer's, whose common base class is not public."""
    if hasattr(command, "commands"):
        return Message("Usage: {command} [OPTIONS] COMMAND [ARGS]...", command=path)
    names = (_metavar(p) if p.required else f"[{_metavar(p)}]" for p in _of(command, "argument"))
    arguments = "".join(f" {name}" for name in names)
    return Message("Usage: {command} [OPTIONS]{arguments}", command=path, arguments=arguments)


def help_page(command: Any, path: str) -> str:
    arguments = [(_metavar(p), _help(p)) for p in _of(command, "argument")]
    options = [(_signature(p), _help(p)) for p in _of(command, "option")]
    options.append(("--help", told(Message("Show this message and exit."))))
    commands = getattr(command, "commands", {}).items()
    summaries = [(name, _help(c).partition("\n\n")[0]) for name, c in commands if not c.hidden]
    paragraphs = [_wrapped(part, "  ", 2) for part in _help(command).split("\n\n")]
    for title, rows in (
        (Message("Arguments:"), arguments),
        (Message("Options:"), options),
        (Message("Commands:"), summaries),
    ):
        if rows:
            paragraphs.append("\n".join([told(title), *_table(rows)]))
    return "\n\n".join([told(usage(command, path)), *paragraphs])


def _of(command: Any, kind: str) -> list[Any]:
    return [p for p in command.params if p.param_type_name == kind and not p.hidden]


def _help(owner: Any) -> str:
    """Typer keeps only a help text's English, so that text can have no values in it."""
    english = owner.help or ""
    return told(language_of(language()).messages.get(english, english))


def _metavar(parameter: Any) -> str:
    return str(parameter.metavar or parameter.name.upper())


def _signature(option: Any) -> str:
    names = ", ".join([*sorted(option.opts, key=len), *option.secondary_opts])
    return names if option.is_flag else f"{names} {_metavar(option)}"


def _table(rows: Sequence[tuple[str, str]]) -> Iterator[str]:
    width = min(_WIDEST_TERM, max(len(term) for term, _ in rows))
    for term, text in rows:
        yield _wrapped(text, f"  {term:<{width}}  ", width + 4) or f"  {term}"


def _wrapped(text: str, opening: str, indent: int) -> str:
    return textwrap.fill(
        text, _WIDTH, initial_indent=opening, subsequent_indent=" " * indent, break_on_hyphens=False
    )
