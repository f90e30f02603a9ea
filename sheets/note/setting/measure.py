"""How much room text and formulas take, in ems, whatever fonts the machine has.

Text has the widths of Times New Roman. A formula has the larger of those that Word and typst
give it, so that one set of line breaks serves both.
"""

from collections.abc import Sequence
from functools import lru_cache

from sheets.note.setting.blocks import Formula, Piece, Span
from sheets.note.typeset import Atom, Bar, Fence, Fraction, Large, Radical, Row, Run, Scripts, Stack

SCRIPT = 0.7  # the size of an index

_THIRTY_SIXTHS = {
    9: " \u00a0,.·'|′",
    10: "/:;\\ijltіїι",
    12: "!()-I[]`frІЇ²³",
    15: '"Jsгзэєґ°εζτ',
    16: "?acezаестьёγνξχ",
    17: "^{}вкяδθλ",
    18: "#$*0123456789_bdghknopquvxyЗбдлорухч«»–βκοπρυ",
    19: "~ийнпцъαημσ",
    21: "+<=>FPSБГРЬ×−±Σφ",
    23: "ELTZЕТЁЧмфΔψ",
    24: "BCRВКЛСЭЯЄыω",
    26: "ADGHKNOQUVXYwАДИЙНОПУХЦЪж",
    28: "&mФшщю",
    32: "%MЖМЫ",
}
_WIDTHS = {c: width / 36 for width, characters in _THIRTY_SIXTHS.items() for c in characters}
_MATH_LETTER = 1.18  # Cambria Math's italic against Times
_SIGNS = {"operator": 1.22, "relation": 1.34}  # with the spaces round them


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(_WIDTHS.get(character, 1.0) for character in text)


def row_width(row: Row) -> float:
    return sum(map(atom_width, row))


def atom_width(atom: Atom) -> float:
    match atom:
        case Run("·", "operator"):
            return 0.75
        case Run(text, "letters"):
            return text_width(text) * _MATH_LETTER + 0.05
        case Run():
            return _SIGNS.get(atom.kind) or text_width(atom.text)
        case Scripts():
            indices = max(row_width(atom.lower), row_width(atom.upper))
            return row_width(atom.base) + SCRIPT * indices + 0.08
        case Fraction():
            return max(row_width(atom.top), row_width(atom.bottom)) + 0.25
        case Radical():
            return row_width(atom.body) + 1.05
        case Fence():
            return row_width(atom.body) + 0.5 * len(atom.opening + atom.closing)
        case Bar():
            return row_width(atom.body)
        case Large():
            limits = SCRIPT * max(row_width(atom.lower), row_width(atom.upper))
            return max(1.45, limits) + 0.35 + row_width(atom.body)
        case Stack():
            return max(map(row_width, atom.rows))


def word_widths(pieces: Sequence[Piece]) -> list[float]:
    """Of the stretches between the spaces at which a line may end."""
    words = [0.0]
    for piece in pieces:
        if isinstance(piece, Formula):
            words[-1] += row_width(piece.row)
            continue
        size = SCRIPT if isinstance(piece, Span) and piece.script else 1.0
        first, *others = (size * text_width(word) for word in piece.text.split(" "))
        words[-1] += first
        words += others
    return words


def line_width(words: Sequence[float]) -> float:
    return sum(words) + text_width(" ") * (len(words) - 1)


def count_lines(words: Sequence[float], width: float) -> int:
    lines, used = 1, 0.0
    for word in words:
        if used and used + word > width:
            lines, used = lines + 1, 0.0
        lines += int(word // (width + 1e-6))
        used += word % (width + 1e-6) + text_width(" ")
    return lines
