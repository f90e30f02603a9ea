"""Leaves out of a formula what vanishes at every position, as a person would.

On a level guide through the origin, x₀ + s·cos α is s.
"""

from dataclasses import replace

from sheets.formula import (
    Call,
    Constant,
    Expression,
    Negative,
    Power,
    Product,
    Quotient,
    Relation,
    Root,
    Sum,
    Value,
    evaluate,
    relation,
    total,
    worked,
)

_ZERO, _ONE = Constant(0), Constant(1)


class Fixed(Value):
    """The same at every position: a point or a guide of the frame, or the crank's acceleration."""


def simply_worked(result: Value, formula: Expression) -> Relation:
    return worked(result, _simplified(formula))


def simply_equal(left: Expression, right: Expression) -> Relation:
    return relation(_simplified(left), "=", _simplified(right))


def _simplified(node: Expression) -> Expression:
    match node:
        case Fixed(number=0) | Constant(number=0):
            return _ZERO
        case Sum():
            terms = [term for term in map(_simplified, node.terms) if term is not _ZERO]
            return total(terms) if terms else _ZERO
        case Negative():
            return _negated(_simplified(node.body))
        case Product():
            return _product([_simplified(factor) for factor in node.factors])
        case Quotient():
            return _quotient(_simplified(node.top), _simplified(node.bottom))
        case Power():
            base = _simplified(node.base)
            return _ZERO if base is _ZERO else replace(node, base=_unsigned(base)[0])
        case Root():
            return Root(_simplified(node.body))
        case Call("sin" | "cos"):
            return _projection(node)
        case Call():
            return replace(node, arguments=tuple(map(_simplified, node.arguments)))
    return node


def _unsigned(node: Expression) -> tuple[Expression, bool]:
    return (node.body, True) if isinstance(node, Negative) else (node, False)


def _negated(node: Expression, negate: bool = True) -> Expression:
    if not negate or node is _ZERO:
        return node
    return node.body if isinstance(node, Negative) else Negative(node)


def _product(factors: list[Expression]) -> Expression:
    if _ZERO in factors:
        return _ZERO
    sizes, signs = zip(*map(_unsigned, factors), strict=True)
    first, *others = [size for size in sizes if size is not _ONE] or [_ONE]
    return _negated(Product((first, *others)) if others else first, sum(signs) % 2 == 1)


def _quotient(top: Expression, bottom: Expression) -> Expression:
    (top, above), (bottom, below) = _unsigned(top), _unsigned(bottom)
    return _negated(top if top is _ZERO or bottom is _ONE else top / bottom, above != below)


def _projection(node: Call) -> Expression:
    (angle,) = node.arguments
    if isinstance(angle, Fixed) and angle.number % 90 == 0:
        return exactly(node)
    size, negative = _unsigned(_simplified(angle))
    return _negated(replace(node, arguments=(size,)), negative and node.function == "sin")


def exactly(node: Expression) -> Expression:
    """The sine or the cosine of a whole number of right angles."""
    number = round(evaluate(node, lambda value: value.number))
    return _negated(_ONE, number < 0) if number else _ZERO
