"""The language that the terminal is spoken to in, and printing in it."""

import locale
import os
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.jobfile.source import stated_language, text_of
from kulman.messages import language_named, tell
from kulman.terminal.letters import can_show, shown


@dataclass
class _Languages:
    option: str | None = None
    job: str | None = None


_asked = _Languages()


def begin(option: str | None) -> None:
    """Start a run of the program, with the language that `--language` names."""
    _asked.option, _asked.job = option, None


def follow(job: Path) -> Path:
    """Take up the language that a job file states. Its faults are for its reader to report."""
    with suppress(JobError):
        if os.path.isfile(job):  # noqa: PTH113  # a pipe can be read only once
            _asked.job = stated_language(text_of(job))
    return job


def language() -> str:
    """`--language`, KULMAN_LANGUAGE, the job's, the system's: the first of these that is set."""
    if asked := _asked.option or language_named(os.environ.get("KULMAN_LANGUAGE", "")):
        return asked
    if not can_show("я", _encoding(sys.stdout)):
        return "en"  # Cyrillic spelt in Latin letters is only for those who ask for it
    return _asked.job or _of_the_system() or "en"


def _of_the_system() -> str | None:
    """The variables count as they do for gettext. Windows seldom has any of them."""
    variables = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    names = next(filter(None, variables), None) or _of_windows()
    return next(filter(None, map(language_named, names.split(":"))), None)


def _of_windows() -> str:
    name = ""
    if sys.platform == "win32":
        import ctypes

        name = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return name


def told(message: str | JobError, *, err: bool = False) -> str:
    """In the terminal's language, and in characters that its output (or error) stream can show."""
    return shown(tell(message, language()), _encoding(sys.stderr if err else sys.stdout))


def say(message: str | JobError, *, err: bool = False) -> None:
    print(told(message, err=err), file=sys.stderr if err else sys.stdout, flush=True)


def warn(warning: str) -> None:
    say(Message("warning: {warning}", warning=warning), err=True)


def complain(error: str | JobError) -> None:
    cause = error.message if isinstance(error, JobError) else error
    say(Message("error: {cause}", cause=cause), err=True)


def _encoding(stream: TextIO | None) -> str:
    return getattr(stream, "encoding", None) or "utf-8"
