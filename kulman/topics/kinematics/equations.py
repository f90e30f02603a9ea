"""A plan's vector equations, with what is known of each term."""

from collections.abc import Iterable, Iterator

from drafting.graphic.notation import Notation
from drafting.graphic.plan import Plan
from drafting.graphic.stages import VectorSum
from drafting.model.quantity import Kind
from sheets.equations import Term

_SQUARE = {"⊥": "∥", "∥": "⊥"}


def equations_of(plans: Iterable[Plan]) -> list[tuple[Term, ...]]:
    """They are the same at every position, but for a triad's choice of special point."""
    sums = ((plan, each) for plan in plans for stage in plan.stages for each in stage.sums)
    return list(dict.fromkeys(tuple(_terms(each, plan.notation)) for plan, each in sums))


def _terms(vectors: VectorSum, notation: Notation) -> Iterator[Term]:
    """A normal part and a Coriolis part are square to the unknown one."""
    *known, last = vectors.terms
    whole, direction = (
        (notation.symbol(vectors.whole, bar=True),),
        (vectors.relation, *vectors.line),
    )
    if not known:
        yield from (Term("", whole, 1), Term(f" {vectors.relation} ", tuple(vectors.line)))
        return
    yield Term("", whole)
    for index, term in enumerate(known):
        square = term.kind in (Kind.NORMAL, Kind.CORIOLIS)
        across = (_SQUARE[vectors.relation], *vectors.line) if square else ()
        yield Term(" + " if index else " = ", (notation.symbol(term, bar=True),), 2, across)
    yield Term(" + ", (notation.symbol(last, bar=True),), 1, direction)
