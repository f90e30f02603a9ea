"""Formulas as trees, so that one tree gives the symbols, the numbers and their value.

    worked(omega, v_ba / length)    prints    ω₂ = v_BA/l_AB = 1,24/0,31 = 4,00 рад/с

A value in degrees is printed with its sign ° and counts as radians, since ° is π/180.
"""

import math
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from drafting.paper.lettering import Symbol

DEGREES = "°"
_DIGITS = 4  # significant ones, of a value that no ruler limits
_MOST_ADDED_DIGITS = 24  # among all the operands of one formula

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "inv": lambda x: math.tan(x) - x,
    "ln": math.log,
    "max": max,
}


class Expression:
    def __add__(self, other: "Operand") -> "Expression":
        return Sum((*_terms(self), *_terms(term(other))))

    def __radd__(self, other: "Operand") -> "Expression":
        return term(other) + self

    def __sub__(self, other: "Operand") -> "Expression":
        return Sum((*_terms(self), Negative(term(other))))

    def __rsub__(self, other: "Operand") -> "Expression":
        return term(other) - self

    def __mul__(self, other: "Operand") -> "Expression":
        return Product((*_factors(self), *_factors(term(other))))

    def __rmul__(self, other: "Operand") -> "Expression":
        return term(other) * self

    def __truediv__(self, other: "Operand") -> "Expression":
        return Quotient(self, term(other))

    def __rtruediv__(self, other: "Operand") -> "Expression":
        return Quotient(term(other), self)

    def __pow__(self, exponent: "Operand") -> "Expression":
        return Power(self, term(exponent))

    def __neg__(self) -> "Expression":
        return Negative(self)

    def __abs__(self) -> "Expression":
        return Modulus(self)


Operand = Expression | Symbol | float


@dataclass(frozen=True, eq=False)
class Name(Expression):
    """Symbols side by side that stand for one thing and have no number: v̄_B, AB, Δφ."""

    symbols: tuple[Symbol | str, ...]


@dataclass(frozen=True, eq=False)
class Constant(Expression):
    """The same among the symbols and among the numbers: 2, 180°, or π by its `sign`."""

    number: float
    unit: str = ""
    sign: str = ""


@dataclass(frozen=True, eq=False)
class Value(Expression):
    """A named number in its printed `unit`, given to the decimal place in which `step` shows.

    Without a step it has `digits` significant ones, less any trailing zeros.
    """

    name: Expression
    number: float
    unit: str = ""
    step: float | None = None
    digits: int = _DIGITS

    @property
    def places(self) -> int:
        """Of decimals; fewer than none for a number that is rounded to tens."""
        if self.step is not None:
            return -math.floor(math.log10(self.step) + 1e-9)
        order = math.floor(math.log10(abs(self.number))) if self.number else 0
        return max(0, self.digits - 1 - order)

    def numeral(self, added: int = 0) -> str:
        """As a program would write it, with `added` more digits unless they are zeros."""
        places = self.places + added
        whole, _, fraction = f"{round(self.number, places) + 0.0:.{max(places, 0)}f}".partition(".")
        fraction = fraction.rstrip("0").ljust(0 if self.step is None else self.places, "0")
        return f"{whole}.{fraction}" if fraction else whole


class Reciprocal(Value):
    """A value that is printed as the reciprocal of what formulas take it for.

    Such is a scale coefficient in mm/m. `as_printed` moves it across the fraction bar.
    """


@dataclass(frozen=True, eq=False)
class Sum(Expression):
    terms: tuple[Expression, ...]


@dataclass(frozen=True, eq=False)
class Negative(Expression):
    body: Expression


@dataclass(frozen=True, eq=False)
class Product(Expression):
    factors: tuple[Expression, ...]


@dataclass(frozen=True, eq=False)
class Quotient(Expression):
    top: Expression
    bottom: Expression


@dataclass(frozen=True, eq=False)
class Power(Expression):
    base: Expression
    exponent: Expression


@dataclass(frozen=True, eq=False)
class Root(Expression):
    body: Expression


@dataclass(frozen=True, eq=False)
class Modulus(Expression):
    body: Expression


@dataclass(frozen=True, eq=False)
class Call(Expression):
    """A function of some arguments.

    `function` is one of FUNCTIONS, or a name such as M_B that is never worked out.
    """

    function: str | Expression
    arguments: tuple[Expression, ...]


@dataclass(frozen=True, eq=False)
class Total(Expression):
    """A sum Σ or an integral ∫, among symbols only."""

    sign: str
    body: Expression
    lower: Expression | None = None
    upper: Expression | None = None


@dataclass(frozen=True, eq=False)
class Numbers(Expression):
    """A formula's middle part: `body` with its numbers put in, some with `added` digits."""

    body: Expression
    added: Mapping[Value, int] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Result(Expression):
    """A value's number with its unit."""

    value: Value


@dataclass(frozen=True, eq=False)
class Relation:
    """Expressions with signs between them: = ≈ ≤ ≥ < > ⊥ ∥ →, or ; between two statements."""

    parts: tuple[Expression | str, ...]

    def then(self, *parts: Operand | str) -> "Relation":
        return Relation(self.parts + relation(*parts).parts)


PI = Constant(math.pi, sign="π")


def term(operand: Operand) -> Expression:
    if isinstance(operand, Expression):
        return operand
    return Name((operand,)) if isinstance(operand, Symbol) else Constant(operand)


def name(base: str, lower: str = "", upper: str = "", bar: bool = False) -> Name:
    return Name((Symbol(base, lower, upper, bar),))


def degrees(number: float) -> Constant:
    return Constant(number, DEGREES)


def call(function: str | Expression, *arguments: Operand) -> Call:
    return Call(function, tuple(map(term, arguments)))


def total(terms: Iterable[Expression]) -> Expression:
    """Their sum, which is 0 for none."""
    first, *others = [t for one in terms for t in _terms(one)] or [Constant(0)]
    return Sum((first, *others)) if others else first


def magnitude(value: Value) -> Expression:
    """Between bars only where it is negative."""
    return abs(value) if value.number < 0 else value


def relation(*parts: Operand | str) -> Relation:
    return Relation(tuple(part if isinstance(part, str) else term(part) for part in parts))


def stated(value: Value) -> Relation:
    """symbol = result"""
    return relation(value, "=", Result(value))


def worked(result: Value, formula: Expression) -> Relation:
    """symbols = numbers = result. The result is the construction's own, never computed here."""
    formula = as_printed(formula, result)
    if not any(_values(formula)):
        return stated(result)
    if isinstance(formula.body if isinstance(formula, Negative) else formula, Value):
        return relation(result, "=", formula, "=", Result(result))
    numbers = Numbers(formula, _added_digits(result, formula))
    return relation(result, "=", formula, "=", numbers, "=", Result(result))


def as_printed(formula: Expression, result: Value | None = None) -> Expression:
    """v = pb·μ becomes v = pb/μ where μ is a `Reciprocal`, and μ = Φ/L becomes μ = L/Φ."""
    inverted = isinstance(result, Reciprocal)
    if not inverted and not any(isinstance(value, Reciprocal) for value in _values(formula)):
        return formula
    sides: dict[bool, list[Expression]] = {False: [], True: []}

    def sort(node: Expression, under: bool) -> None:
        if isinstance(node, Product):
            for factor in node.factors:
                sort(factor, under)
        elif isinstance(node, Quotient):
            sort(node.top, under)
            sort(node.bottom, not under)
        elif isinstance(node, Call):
            sides[under].append(Call(node.function, tuple(map(as_printed, node.arguments))))
        else:
            sides[under != isinstance(node, Reciprocal)].append(node)

    sort(formula, inverted)
    top, bottom = (Product(tuple(x)) if x[1:] else x[0] if x else None for x in sides.values())
    return Quotient(top or Constant(1), bottom) if bottom else top or formula


def _added_digits(result: Value, formula: Expression) -> dict[Value, int]:
    """Operands get further digits until a calculator would give the result's last one."""
    printed, last_place = float(result.numeral()), 10.0**-result.places
    added = dict.fromkeys(_values(formula), 0)

    def calculated(rounded: Container[Value]) -> float:
        """With these operands as they are printed, and the others exact."""

        def number_of(value: Value) -> float:
            return float(value.numeral(added[value])) if value in rounded else value.number

        try:
            return evaluate(formula, number_of) / _factor(result.unit)
        except (ArithmeticError, ValueError):
            return math.inf

    for _ in range(_MOST_ADDED_DIGITS):
        if abs(calculated(added) - printed) <= last_place:
            return added
        exact = calculated(())
        spoils = {value: abs(calculated({value}) - exact) for value in added}
        added[max(spoils, key=spoils.__getitem__)] += 1
    return {}


def evaluate(expression: Expression, number_of: Callable[[Value], float]) -> float:
    def of(node: Expression) -> float:
        match node:
            case Value():
                return number_of(node) * _factor(node.unit)
            case Constant():
                return node.number * _factor(node.unit)
            case Sum():
                return math.fsum(map(of, node.terms))
            case Product():
                return math.prod(map(of, node.factors))
            case Quotient():
                return of(node.top) / of(node.bottom)
            case Power():
                return math.pow(of(node.base), of(node.exponent))
            case Negative():
                return -of(node.body)
            case Root():
                return math.sqrt(of(node.body))
            case Modulus():
                return abs(of(node.body))
            case Call(str(function)):
                return FUNCTIONS[function](*map(of, node.arguments))
        raise TypeError(f"{node} has no number")

    return of(expression)


def _values(node: Expression) -> Iterator[Value]:
    if isinstance(node, Value):
        yield node
        return
    for part in vars(node).values():
        for child in part if isinstance(part, tuple) else (part,):
            if isinstance(child, Expression):
                yield from _values(child)


def _factor(unit: str) -> float:
    return math.pi / 180 if unit == DEGREES else 1.0


def _terms(expression: Expression) -> tuple[Expression, ...]:
    return expression.terms if isinstance(expression, Sum) else (expression,)


def _factors(expression: Expression) -> tuple[Expression, ...]:
    return expression.factors if isinstance(expression, Product) else (expression,)
