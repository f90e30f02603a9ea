"""The three languages: their names, their words, and a message said in any of them."""

from functools import cache
from pathlib import Path

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.topics import NAMES
from sheets.language import Language

_NAMES = {
    "ru": ("ru", "rus", "russian", "ру", "рус", "русский"),
    "uk": ("uk", "ukr", "ukrainian", "ук", "укр", "українська"),
    "en": ("en", "eng", "english"),
}


def tell(message: str | JobError, language: str) -> str:
    """Say an error, a warning or a summary in another language.

    Args:
        message: as Kulman gave it. A plain string is the user's own text, and is left as it is.
        language: "ru", "uk" or "en". Any other gives English.

    >>> try:
    ...     kulman.solve(kulman.load("examples/slider-crank.toml"), "far")
    ... except kulman.JobError as error:
    ...     print(error, kulman.tell(error, "ru"), sep="\\n")
    crank_angles: expected numbers
    crank_angles: ...числа
    """
    if isinstance(message, JobError):
        message = message.message
    if not isinstance(message, Message):
        return message
    code = language_named(language)
    translations = language_of(code).messages if code and code != "en" else {}
    return message.translated(lambda template: translations.get(template, template))


def language_named(name: str) -> str | None:
    """The code of a language, also from its name or from a locale such as ru_RU.UTF-8."""
    word = name.strip().lower().replace("-", "_").replace(".", "_").partition("_")[0]
    return next((code for code, names in _NAMES.items() if word in names), None)


def known_language(name: str, place: str) -> str:
    if (code := language_named(name)) is None:
        raise JobError(place, Message("unknown language '{name}'; choose ru, uk or en", name=name))
    return code


@cache
def language_of(code: str) -> Language:
    """With the words of the front door and of every topic."""
    here = Path(__file__).parent
    return Language(code, here, *(here / "topics" / name for name in NAMES))
