"""The operators and functions of a job's arithmetic, which keep track of what a value measures."""

import ast
import math
import operator
from collections.abc import Callable
from enum import IntEnum
from itertools import product
from typing import NamedTuple

from drafting.model.messages import Message
from kulman.jobfile.units import DIMENSIONS, Dimension, Kind

_MOST_READINGS = 16
_PLAIN = DIMENSIONS[Kind.NUMBER]


class Bare(IntEnum):
    """The most doubtful factor that has no unit: it may stand for anything in SI."""

    NONE = 0
    NUMBER = 1
    NAME = 2


class Quantity(NamedTuple):
    """A value with what it measures.

    `kind` is None where no single unit says that; `dimension` is then what the units of its
    factors come to. `ambiguous` is the text of a quotient that this is one reading of.
    """

    value: float
    kind: Kind | None = None
    dimension: Dimension = _PLAIN
    bare: Bare = Bare.NAME
    ambiguous: str = ""

    @staticmethod
    def of(value: float, kind: Kind) -> "Quantity":
        bare = Bare.NUMBER if kind is Kind.NUMBER else Bare.NONE
        return Quantity(value, kind, DIMENSIONS[kind], bare)


# All that a text may mean: in "1440 / u rpm" the unit is that of the quotient, or that of u.
Readings = tuple[Quantity, ...]


class Fault(Exception):
    """The cause of an error whose place the caller knows."""

    def __init__(self, cause: Message) -> None:
        super().__init__(cause)
        self.cause = cause


def _stated(*quantities: Quantity) -> list[Kind]:
    return [q.kind for q in quantities if q.kind not in (None, Kind.NUMBER)]


def _plain(*quantities: Quantity) -> Kind | None:
    return Kind.NUMBER if all(q.kind is Kind.NUMBER for q in quantities) else None


def _alike(value: float, *terms: Quantity) -> Quantity:
    """The result of terms that are added or compared, and so must measure one thing."""
    kinds = list(dict.fromkeys(_stated(*terms)))
    if len(kinds) > 1:
        raise Fault(
            Message(
                "{first} and {second} do not go together",
                first=kinds[0].value,
                second=kinds[1].value,
            )
        )
    sure = (q for q in terms if not q.bare or q.ambiguous)
    if len({q.dimension.without_angle for q in sure}) > 1:
        raise Fault(Message("the terms have different dimensions"))
    surest = min(terms, key=lambda q: (not _stated(q), q.dimension == _PLAIN, q.bare))
    return Quantity(value, kinds[0] if kinds else _plain(*terms), surest.dimension, surest.bare)


def _add(a: Quantity, b: Quantity) -> Quantity:
    """In "300 mm + 20" the bare number outweighs the unit, so the sum counts as bare too."""
    total, larger = _alike(a.value + b.value, a, b), max(a, b, key=lambda term: abs(term.value))
    return total._replace(kind=None) if total.kind is Kind.LENGTH and not _stated(larger) else total


def _raise(base: Quantity, power: Quantity) -> Quantity:
    if _stated(power):
        raise Fault(
            Message("a power cannot have a unit; put the unit after a bracket, as in (2^3) mm")
        )
    dimension = _PLAIN.times(base.dimension, power.value)
    return Quantity(math.pow(base.value, power.value), _plain(base, power), dimension, base.bare)


def _multiply(a: Quantity, b: Quantity) -> Quantity:
    kind = a.kind if b.kind is Kind.NUMBER else b.kind if a.kind is Kind.NUMBER else None
    return Quantity(a.value * b.value, kind, a.dimension.times(b.dimension), max(a.bare, b.bare))


def _divide(a: Quantity, b: Quantity) -> Quantity:
    kind = a.kind if b.kind is Kind.NUMBER else None
    dimension = a.dimension.times(b.dimension, -1)
    return Quantity(a.value / b.value, kind, dimension, max(a.bare, b.bare))


def _in_unit(a: Quantity, unit: Quantity) -> Quantity:
    if _stated(a):
        raise Fault(Message("a unit follows a quantity that already has one"))
    return unit._replace(value=a.value * unit.value)


def _over(dividend: Readings, divisor: Readings, unit: Readings) -> Readings:
    """a / b unit. The unit can be the quotient's only if a and b have no dimension between them."""

    def of_quotient(a: Quantity, b: Quantity, unit: Quantity) -> Quantity:
        if (quotient := _divide(a, b)).dimension != _PLAIN:
            raise Fault(Message("a unit follows a quantity that already has one"))
        return _in_unit(quotient, unit)

    def of_divisor(a: Quantity, b: Quantity, unit: Quantity) -> Quantity:
        return _divide(a, _in_unit(b, unit))

    return _in_every_reading(of_quotient, of_divisor)(dividend, divisor, unit)


def _in_every_reading(*ways: Callable[..., Quantity]) -> Callable[..., Readings]:
    """A reading that makes no sense is dropped, unless it is the last."""

    def apply(*operands: Readings) -> Readings:
        if math.prod(map(len, operands)) > _MOST_READINGS:
            raise Fault(Message("too many units follow a division; add brackets"))
        found, faults = [], []
        for way, chosen in product(ways, product(*operands)):
            try:
                found.append(way(*chosen)._replace(ambiguous=max(q.ambiguous for q in chosen)))
            except Fault as fault:
                faults.append(fault)
        if not found:
            raise faults[0]
        readings = tuple(dict.fromkeys(found))
        return readings if readings[1:] else (readings[0]._replace(ambiguous=""),)

    return apply


def _of_like(function: Callable[..., float]) -> Callable[..., Quantity]:
    return lambda *qs: _alike(function(*(q.value for q in qs)), *qs)


def _of_angle(function: Callable[[float], float]) -> Callable[[Quantity], Quantity]:
    def apply(angle: Quantity) -> Quantity:
        _alike(0, angle, Quantity.of(0, Kind.ANGLE))
        return Quantity(function(math.radians(angle.value)), Kind.NUMBER, bare=Bare.NONE)

    return apply


def _to_angle(function: Callable[..., float]) -> Callable[..., Quantity]:
    return lambda *qs: Quantity(math.degrees(function(*(q.value for q in qs))))


_OPERATORS: dict[type, Callable[..., Quantity]] = {
    ast.Add: _add,
    ast.Sub: lambda a, b: _add(a, b._replace(value=-b.value)),
    ast.USub: _of_like(operator.neg),
    ast.UAdd: _of_like(operator.pos),
    ast.Mult: _multiply,
    ast.Div: _divide,
    ast.Pow: _raise,
    ast.MatMult: _in_unit,
}
_FUNCTIONS: dict[str, Callable[..., Quantity]] = {
    "sqrt": lambda a: _raise(a, Quantity.of(0.5, Kind.NUMBER)),
    "abs": _of_like(abs),
    "sign": lambda a: Quantity(math.copysign(bool(a.value), a.value), Kind.NUMBER, bare=Bare.NONE),
    "min": _of_like(min),
    "max": _of_like(max),
    "hypot": _of_like(math.hypot),
    "sin": _of_angle(math.sin),
    "cos": _of_angle(math.cos),
    "tan": _of_angle(math.tan),
    "tg": _of_angle(math.tan),
    "asin": _to_angle(math.asin),
    "acos": _to_angle(math.acos),
    "atan": _to_angle(math.atan),
    "arcsin": _to_angle(math.asin),
    "arccos": _to_angle(math.acos),
    "arctg": _to_angle(math.atan),
    "atan2": _to_angle(math.atan2),
}
# "a / b unit" is written a // (b | unit), so that one operator gets all three.
OPERATORS: dict[type, Callable[..., object]] = {
    **{sign: _in_every_reading(way) for sign, way in _OPERATORS.items()},
    ast.BitOr: lambda divisor, unit: [divisor, unit],
    ast.FloorDiv: lambda dividend, pair: _over(dividend, *pair),
}
FUNCTIONS = {name: _in_every_reading(way) for name, way in _FUNCTIONS.items()}
OF_SEVERAL = ("min", "max", "hypot", "atan2")  # the functions in whose brackets a comma parts
