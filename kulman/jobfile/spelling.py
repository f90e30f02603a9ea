"""Names as people type them: in another letter case, or with look-alike Cyrillic letters."""

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable
from difflib import get_close_matches
from functools import lru_cache

from drafting.model.messages import Message

INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"

_TWINS = str.maketrans("АВСЕНІКМОРТХУасеіорху", "ABCEHIKMOPTXYaceiopxy")
_SMALL_TWINS = str.maketrans("авсенікмортху", "abcehikmoptxy")
_UNSEEN = dict.fromkeys(map(ord, INVISIBLE))
_CYRILLIC, _LATIN = re.compile("[\u0400-\u04ff]"), re.compile("[A-Za-z]")
_LONGEST_QUOTED = 60  # characters
_MOST_LISTED = 40


@lru_cache(maxsize=4096)
def in_latin(name: str) -> str:
    """The same to the eye, with Latin letters wherever Cyrillic ones look like them."""
    return unicodedata.normalize("NFC", name).translate(_TWINS)


def in_small_latin(text: str) -> str:
    """Letter for letter, so that a place in the one is the same place in the other."""
    return text.replace("İ", "I").lower().translate(_SMALL_TWINS)


@lru_cache(maxsize=4096)
def folded(name: str) -> str:
    """The same for all the ways to type a name. It is for comparing, never for showing."""
    name = unicodedata.normalize("NFKC", name).translate(_UNSEEN)
    return "_".join(re.sub("[-‐–—−]", " ", in_small_latin(name)).split())


def meant(typed: str, choices: Collection[str]) -> str | None:
    """The one choice that differs from what was typed only in its spelling."""
    if typed in choices:
        return typed
    for similarity in (in_latin, folded):
        wanted = similarity(typed)
        if alike := {choice for choice in choices if similarity(choice) == wanted}:
            return alike.pop() if len(alike) == 1 else None
    return None


def in_one_alphabet(names: Collection[str]) -> dict[str, str]:
    """The spelling of each name: Latin where the names mix the alphabets by chance.

    Names that are Cyrillic on purpose, as А, Б, В are, stay so unless one is typed both ways.
    """
    latin = {name: in_latin(name) for name in names}
    on_purpose = _CYRILLIC.search("".join(latin.values())) or not _LATIN.search("".join(names))
    ways = Counter(latin.values())
    return {name: name if on_purpose and ways[twin] == 1 else twin for name, twin in latin.items()}


def clipped(text: str) -> str:
    """A user's text, as much of it as one line of a message can quote."""
    text = text.replace("\n", " ")
    return text if len(text) <= _LONGEST_QUOTED else f"{text[:_LONGEST_QUOTED]}…"


def nearest(name: str, choices: Iterable[str]) -> str:
    """The end of a message about an unknown name: the likely one, or else all of them."""
    known = list(dict.fromkeys(choices))
    alike: dict[str, list[str]] = {}
    for choice in known:
        alike.setdefault(folded(clipped(choice)), []).append(choice)
    match [alike[key] for key in get_close_matches(folded(clipped(name)), alike, n=1)]:
        case [[first, second, *_]]:
            return Message("; did you mean '{first}' or '{second}'?", first=first, second=second)
        case [[likely]]:
            return Message("; did you mean '{name}'?", name=likely)
    listed = ", ".join(known[:_MOST_LISTED]) + ", …" * (len(known) > _MOST_LISTED)
    return Message("; known: {names}", names=listed) if known else ""
