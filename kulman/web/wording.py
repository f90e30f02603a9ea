"""The pages' own words, and the files that they are made of."""

from functools import cache
from pathlib import Path

from sheets.language import Language

STATIC = Path(__file__).with_name("static")
_SHARED = ("numbers.", "units.")


@cache
def phrases(code: str) -> dict[str, str]:
    """Under keys such as "film.play", with the sheets' units and their marks for numbers."""
    of_sheets, every = Language(code).phrases, Language(code, Path(__file__).parent).phrases
    return {k: text for k, text in every.items() if k.startswith(_SHARED) or k not in of_sheets}
