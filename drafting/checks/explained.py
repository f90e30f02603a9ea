"""How much of a miss the ruler and the chords explain.

A construction is repeated as a fine copy: with a ruler that has no marks to round to, and in
smaller steps. What the sheet differs from that copy by is the error of drawing. What the copy still
differs from the solver by is not, and means that one of the two ways is wrong.
"""

from collections.abc import Iterable
from dataclasses import replace

from drafting.checks.check import Check
from drafting.model.job import Drawing
from drafting.model.quantity import QuantityKind

FINE_RULER = 1e-8  # mm
# What a fine copy may miss by, in mm of paper: one made of straight lines, and one made in steps.
_ROUNDING, _STEPS = 1e-3, 0.1
_WELL_BEYOND = 4  # times what the shorter steps changed


def fine_drawing(drawing: Drawing) -> Drawing:
    return replace(drawing, ruler=FINE_RULER)


def explained(
    checks: Iterable[Check], fine: Iterable[Check], coarser: Iterable[Check] = ()
) -> list[Check]:
    """`checks` with their misses split by the checks of a `fine` copy.

    A construction in steps never becomes exact, so it also gives a `coarser` copy, with longer
    steps, from which the error that is left in the fine one is judged.
    """
    copies = {check.reading.tag: check for check in fine}
    changes: dict[QuantityKind, float] = {}
    for check in coarser:
        if copy := copies.get(check.reading.tag):
            kind = check.reading.tag.quantity.kind
            changes[kind] = max(changes.get(kind, 0), _apart(check, copy))

    def split(check: Check) -> Check:
        reading = check.reading
        if (copy := copies.get(reading.tag)) is None:
            return check
        kind, per_mm = reading.tag.quantity.kind, max(reading.per_mm, copy.reading.per_mm)
        margin = _ROUNDING * per_mm
        if kind in changes:
            margin = _STEPS * per_mm + _WELL_BEYOND * changes[kind]
        left = max(copy.miss, copy.direction_error)
        return replace(
            check,
            explained=_apart(check, copy) + margin,
            unexplained=left if left > margin else 0.0,
        )

    return list(map(split, checks))


def _apart(first: Check, second: Check) -> float:
    """How far the two misses differ, in length or in direction."""
    one, other = (check.reading.value - check.analytic for check in (first, second))
    return max(abs(one - other), abs(first.direction_error - second.direction_error))
