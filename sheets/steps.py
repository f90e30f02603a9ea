"""The steps of a calculation, written once for the sheet and for the note."""

from collections.abc import Callable
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from drafting.graphic.record import Reading
from drafting.paper.lettering import Symbol, Words
from sheets.check_table import finest_mm, step_of
from sheets.formula import (
    DEGREES,
    Constant,
    Expression,
    Name,
    Negative,
    Power,
    Product,
    Quotient,
    Reciprocal,
    Relation,
    Sum,
    Value,
    as_printed,
    worked,
)
from sheets.language import Language

# What a value may be called by.
Naming = Expression | Symbol | Words

_GIVEN_DIGITS, _EXACT_DIGITS = 6, 5


class Step(NamedTuple):
    """A result, with its symbol and unit, and the formula that gives it.

    The note prints it `worked`, with the numbers put in. A sheet prints it `in_line`.
    """

    result: Value
    formula: Expression

    def worked(self) -> Relation:
        return worked(self.result, self.formula)

    def in_line(self) -> Words:
        return _runs([*_words(self.result), " = ", *_words(as_printed(self.formula, self.result))])


class Values:
    """Makes named values, each with its unit in the language and the digits that it deserves."""

    def __init__(self, language: Language, ruler: float) -> None:
        self.language = language
        self._ruler = ruler

    def value(
        self, called: Naming, number: float, unit: str = "one", step: float | None = None
    ) -> Value:
        """`unit` is a key of the phrases' units, or "%"."""
        return Value(_name(called), float(number), self._unit(unit), step)

    def given(self, called: Naming, number: float, unit: str = "one") -> Value:
        """With the digits that the job gave it."""
        return Value(_name(called), float(number), self._unit(unit), digits=_GIVEN_DIGITS)

    def precise(self, called: Naming, number: float, unit: str = "one") -> Value:
        """With the digits that an exact value has in the sheets' tables."""
        return Value(
            _name(called), round(float(number), 12), self._unit(unit), digits=_EXACT_DIGITS
        )

    def rounded(self, called: Naming, number: float, unit: str, step: float) -> Value:
        """To `step`, unless it is exact with fewer digits: 61,080 but 65."""
        nearest = round(number / step) * step
        if abs(number - nearest) < 1e-6 * step:
            return self.given(called, nearest, unit)
        return self.value(called, number, unit, step)

    def reading(self, called: Naming, reading: Reading) -> Value:
        """With the digits that it has on the sheet."""
        unit = reading.tag.quantity.unit
        if not reading.per_mm:
            return self.given(called, reading.value, unit)
        return self.value(called, reading.value, unit, step_of(reading, self._ruler))

    def segment(self, called: Naming, length: float) -> Value:
        """So many millimetres of paper, to the ruler's step."""
        return self.value(called, length, "mm", finest_mm(self._ruler))

    def coefficient(self, index: str, scale: float, unit: str) -> Value:
        """μ_v. Formulas take it in `unit` per millimetre, however the job writes it."""
        kind = Reciprocal if self.language.habits.mm_per_unit else Value
        number, written = self.language.coefficient(scale, unit)
        return kind(_name(Symbol("μ", index)), number, written, digits=_GIVEN_DIGITS)

    def _unit(self, key: str) -> str:
        signs = {"one": "", "deg": DEGREES, "%": "%"}
        return signs[key] if key in signs else self.language.unit(key)


def in_line(node: Expression, numeral: Callable[[Value], str] | None = None) -> list[str | Symbol]:
    """A formula on one line, in symbols or, given the `numeral` of a value, in numbers."""
    return _runs(_words(as_printed(node), numeral))


def _runs(words: list[str | Symbol]) -> list[str | Symbol]:
    """What has no index is joined into one text, which is then one entity to edit in CAD."""
    plain = (w.base if isinstance(w, Symbol) and w == Symbol(w.base) else w for w in words)
    runs: list[str | Symbol] = []
    for is_text, run in groupby(plain, key=lambda word: isinstance(word, str)):
        parts = list(run)
        runs += ["".join(map(str, parts))] if is_text else parts
    return runs


def _words(node: Expression, numeral: Callable[[Value], str] | None = None) -> list[str | Symbol]:
    def of(part: Expression, *bracketed: type) -> list[str | Symbol]:
        words = _words(part, numeral)
        below_zero = numeral and isinstance(part, Value) and part.number < 0 and Sum in bracketed
        return ["(", *words, ")"] if below_zero or isinstance(part, bracketed) else words

    def lettered(factor: Expression) -> bool:
        """A number stands before a letter with no sign between them."""
        return isinstance(factor, Constant) and bool(factor.sign) if numeral else True

    match node:
        case Value():
            return [numeral(node)] if numeral else of(node.name)
        case Name():
            return list(node.symbols)
        case Constant():
            return [node.sign or f"{node.number:g}"]
        case Negative():
            return ["−", *of(node.body, Sum)]
        case Sum((first, *others)):
            signed = ((" − ", x.body) if isinstance(x, Negative) else (" + ", x) for x in others)
            return [*of(first), *(word for sign, x in signed for word in (sign, *of(x, Sum)))]
        case Product((Constant() as number, factor)) if lettered(factor):  # 2π
            return [*of(number), *of(factor, Sum)]
        case Product((first, *others)):
            return [*of(first, Sum), *(word for x in others for word in ("·", *of(x, Sum)))]
        case Quotient(top, Product((Constant(), factor)) as bottom) if lettered(factor):
            return [*of(top, Sum), "/", *of(bottom)]
        case Quotient():
            return [*of(node.top, Sum), "/", *of(node.bottom, Sum, Product, Quotient)]
        case Power(base, Constant(2)):
            *rest, last = of(base, Sum, Product, Quotient)
            if isinstance(last, Symbol) and last.lower:
                return [*rest, replace(last, upper="2")]
            return [*rest, last, "²"]
    raise TypeError(f"{node} cannot stand on one line")


def _name(called: Naming) -> Expression:
    if isinstance(called, Expression):
        return called
    if isinstance(called, str):
        return Name((Symbol(called),))
    return Name((called,) if isinstance(called, Symbol) else tuple(called))
