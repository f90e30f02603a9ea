"""A formula as printed: rows of the few atoms that both writers know."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from drafting.paper.lettering import Symbol
from sheets import formula
from sheets.formula import DEGREES, Expression, Relation, Value
from sheets.language import Language


@dataclass(frozen=True, slots=True)
class Run:
    """Letters are italic and all else upright. A word is a function, an index or a unit."""

    text: str
    kind: Literal["letters", "number", "word", "operator", "relation", "space"]


@dataclass(frozen=True, slots=True)
class Scripts:
    base: "Row"
    lower: "Row" = ()
    upper: "Row" = ()


@dataclass(frozen=True, slots=True)
class Fraction:
    top: "Row"
    bottom: "Row"


@dataclass(frozen=True, slots=True)
class Radical:
    body: "Row"


@dataclass(frozen=True, slots=True)
class Fence:
    """An empty sign leaves that side open, where a line ends between the brackets."""

    body: "Row"
    opening: str = "("
    closing: str = ")"


@dataclass(frozen=True, slots=True)
class Bar:
    body: "Row"


@dataclass(frozen=True, slots=True)
class Large:
    """Σ or ∫"""

    sign: str
    lower: "Row"
    upper: "Row"
    body: "Row"


@dataclass(frozen=True, slots=True)
class Stack:
    """The lines of a numerator or a radicand that is too long for one."""

    rows: tuple["Row", ...]


Atom = Run | Scripts | Fraction | Radical | Fence | Bar | Large | Stack
Row = tuple[Atom, ...]

SPACE = Run(" ", "space")
_PLUS, _MINUS, _TIMES = (Run(sign, "operator") for sign in "+−·")
# Latin letters are italic; Greek and Cyrillic ones are upright, as ESKD texts have them.
_PIECES = re.compile(r"(?P<letters>[A-Za-z]+)|(?P<number>[0-9]+)|(?P<word>[^A-Za-z0-9]+)")
_UPRIGHT_WORDS = ("max", "min")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_NOT_CHARACTERS = re.compile(r"[\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Composed letters, with a space for each tab, line break or control code, as on the sheets."""
    return _NOT_CHARACTERS.sub("\ufffd", _CONTROLS.sub(" ", unicodedata.normalize("NFC", text)))


def typeset(item: Relation | Expression | Symbol, language: Language) -> Row:
    setter = _Setter(language, None)
    if not isinstance(item, Relation):
        return setter.row(formula.term(item))
    return _chain(_sign(p) if isinstance(p, str) else setter.row(p) for p in item.parts)


class _Setter:
    """Sets symbols or, where `added` is not None, numbers."""

    def __init__(self, language: Language, added: Mapping[Value, int] | None) -> None:
        self.language = language
        self.added = added

    def row(self, node: Expression, leading: bool = True) -> Row:
        """A negative number needs brackets unless it is `leading` its row."""
        match node:
            case formula.Name():
                return _chain(map(_symbol, node.symbols))
            case formula.Constant() if node.sign:
                return (Run(node.sign, "word"),)
            case formula.Constant():
                return self._number(self.language.exact(node.number), node.unit, leading)
            case Value() if self.added is None:
                return self.row(node.name, leading)
            case Value():
                numeral = node.numeral((self.added or {}).get(node, 0))
                return self._number(self.language.numeral(numeral), node.unit, leading)
            case formula.Result(value):
                number = self._number(self.language.numeral(value.numeral()), value.unit, True)
                has_unit = value.unit not in ("", DEGREES)
                return (*number, SPACE, Run(value.unit, "word")) if has_unit else number
            case formula.Numbers():
                return _Setter(self.language, node.added).row(node.body)
            case formula.Sum():
                return _chain(self._term(t, i == 0, leading) for i, t in enumerate(node.terms))
            case formula.Negative():
                row = (_MINUS, *self._factor(node.body, False))
                return row if leading else (Fence(row),)
            case formula.Product():
                factors = (self._factor(f, leading and not i) for i, f in enumerate(node.factors))
                return _chain(factors, _TIMES)
            case formula.Quotient():
                return (Fraction(self.row(node.top), self.row(node.bottom)),)
            case formula.Power():
                return self._power(node)
            case formula.Root():
                return (Radical(self.row(node.body)),)
            case formula.Modulus():
                return (Fence(self.row(node.body), "|", "|"),)
            case formula.Call():
                return self._call(node)
            case formula.Total():
                lower, upper = (self.row(x) if x else () for x in (node.lower, node.upper))
                return (Large(node.sign, lower, upper, self._factor(node.body, True)),)
        raise TypeError(f"{node} cannot be set")

    def _number(self, numeral: str, unit: str, leading: bool) -> Row:
        number = Run(numeral.removeprefix("−") + DEGREES * (unit == DEGREES), "number")
        if not numeral.startswith("−"):
            return (number,)
        return (_MINUS, number) if leading else (Fence((_MINUS, number)),)

    def _term(self, node: Expression, first: bool, leading: bool) -> Row:
        if first:
            return self.row(node, leading)
        if isinstance(node, formula.Negative):
            return (_MINUS, *self._factor(node.body, False))
        return (_PLUS, *self.row(node, False))

    def _factor(self, node: Expression, leading: bool) -> Row:
        if isinstance(self._shown(node), formula.Sum):
            return (Fence(self.row(node)),)
        return self.row(node, leading)

    def _power(self, node: formula.Power) -> Row:
        base, exponent = self.row(node.base, False), self.row(node.exponent)
        match base:
            case (Scripts(body, lower, ()),):
                return (Scripts(body, lower, exponent),)
            case (Run() | Fence(),):
                return (Scripts(base, upper=exponent),)
        return (Scripts((Fence(self.row(node.base)),), upper=exponent),)

    def _call(self, node: formula.Call) -> Row:
        arguments = _chain(map(self.row, node.arguments), *_sign(";"))
        if not isinstance(node.function, str):
            return (*self.row(node.function), Fence(arguments))
        word = Run(self.language.say(f"functions.{node.function}"), "word")
        return (word, SPACE, *arguments) if _is_simple(arguments) else (word, Fence(arguments))

    def _shown(self, node: Expression) -> Expression:
        return node.name if isinstance(node, Value) and self.added is None else node


def _is_simple(row: Row) -> bool:
    return len(row) == 1 and isinstance(row[0], Run | Scripts | Fraction)


def _sign(sign: str) -> Row:
    return (Run(sign, "word"), SPACE) if sign in ";," else (Run(sign, "relation"),)


@lru_cache(maxsize=1024)
def _symbol(symbol: Symbol | str) -> Row:
    if isinstance(symbol, str):
        return (Run(printable(symbol), "word"),)
    base = (Bar(_letters(symbol.base)),) if symbol.bar else _letters(symbol.base)
    upper = symbol.upper
    if upper and not upper.strip("′″"):  # a prime is raised already
        base, upper = (*base, Run(upper, "word")), ""
    if not (symbol.lower or upper):
        return base
    return (Scripts(base, _letters(symbol.lower), _letters(upper)),)


def _letters(text: str) -> Row:
    def run(match: re.Match[str]) -> Run:
        if match["letters"] and match[0] not in _UPRIGHT_WORDS:
            return Run(match[0], "letters")
        return Run(match[0], "number" if match["number"] else "word")

    return tuple(map(run, _PIECES.finditer(printable(text))))


def _chain(rows: Iterable[Row], *joint: Atom) -> Row:
    return tuple(atom for i, row in enumerate(rows) for atom in (*(joint if i else ()), *row))
