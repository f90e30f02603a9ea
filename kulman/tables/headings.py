"""Names as people type them, and the units that they put beside them."""

import re
import unicodedata
from collections.abc import Callable, Iterator

from drafting.model.errors import JobError
from kulman.jobfile.arithmetic import Quantity
from kulman.jobfile.quantities import Given

_LATIN = str.maketrans("АВЕІКМНОРСТХавеікмнорстх", "ABEIKMHOPCTXabeikmhopctx")
_TYPED = str.maketrans({"²": "^2", "³": "^3", "′": "'", "″": "''", "−": "-"})
_MARKUP = re.compile(r"[\s_^{}$\\\u0304\u0305\u20d7]")  # of indices, and the bars of vectors
_BRACKETED = re.compile(r"(.+?)[\s,;]*[(\[](.+)[)\]]")
_BEFORE_UNIT = re.compile(r"\s*[,;/]\s*|\s+(?:in |в |у )?")


def skeleton(name: str) -> str:
    """What is left of a name however it is typed: m₂ and m_2, Latin H and Cyrillic Н, α and alpha.

    Letter case is kept, since M and m are different quantities.
    """
    plain = _MARKUP.sub("", unicodedata.normalize("NFKC", name.replace("′", "'")))
    return "".join(map(_spelt, plain.translate(_LATIN)))


def folded(name: str) -> str:
    """The skeleton in either case."""
    return skeleton(name.casefold()).casefold()


def in_code_page(text: str) -> str:
    """With Kulman's own signs spelt so that a spreadsheet loses none in Windows-1251."""
    return "".join(map(_spelt, text.translate(_TYPED)))


def as_saved(text: str) -> str:
    """What a spreadsheet leaves of it in Windows-1251."""
    return text.encode("cp1251", "replace").decode("cp1251")


def _spelt(letter: str) -> str:
    words = unicodedata.name(letter, "").split()
    if words[:1] != ["GREEK"]:
        return letter
    return words[-1].lower().replace("lamda", "lambda")


def _with_units(heading: str) -> Iterator[tuple[str, str]]:
    """The ways to read a heading as a name and a unit: "H", "H (mm)", "n, об/мин", "P/kN"."""
    yield heading, ""
    if match := _BRACKETED.fullmatch(heading):
        yield match[1], match[2].strip()
    for gap in list(_BEFORE_UNIT.finditer(heading, 1, 80)):
        yield heading[: gap.start()], heading[gap.end() :]


def name_and_unit(heading: str, known: Callable[[str], str | None]) -> tuple[str, str] | None:
    """What `known` makes of the heading's name, and the unit beside it, which may be no unit."""
    found = [(name, unit) for typed, unit in _with_units(heading) if (name := known(typed))]
    proper = (each for each in found if not each[1] or unit_of(each[1]))
    return next(proper, min(found, key=lambda each: len(each[1]), default=None))


def unit_in(heading: str) -> str:
    return next((unit for _, unit in _with_units(heading) if unit_of(unit)), "")


def unit_of(name: str) -> Quantity | None:
    """What one of a unit is worth, if the job's reader knows it."""
    if not re.match(r"[^\W\d]|[%°]|1/", name):
        return None
    try:
        return Given({}, {}).evaluate(f"1 {name}", "")
    except JobError:
        return None
