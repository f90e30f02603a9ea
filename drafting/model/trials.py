"""Choosing one member of a family of mechanisms by trial."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from drafting.model.bisection import bisect

_SAMPLES = 120
_ROUNDS = 30

# NaN where the family has no working member.
Measure = Callable[[float], float]


def samples(measure: Measure, end: float) -> list[float]:
    """Places between 0 and `end`, with the very edges of what works, and the least value's."""
    places = [end * min(max((i / _SAMPLES) ** 2, 1e-7), 1 - 1e-7) for i in range(_SAMPLES + 1)]

    def works(place: float) -> bool:
        return not math.isnan(measure(place))

    for (a, first), (b, second) in pairwise([(place, works(place)) for place in places]):
        if first != second:
            inside, outside = (a, b) if first else (b, a)
            edge = bisect(works, inside, outside)
            places.append(edge + 1e-6 * (inside - edge))
    places = sorted(filter(works, places))
    return sorted([*places, _least(measure, places)]) if places else []


def roots(measure: Measure, wanted: float, places: list[float]) -> Iterator[float]:
    def below(place: float) -> bool:
        return measure(place) < wanted

    for (a, first), (b, second) in pairwise([(place, below(place)) for place in places]):
        if first != second:
            root = bisect(below, *((a, b) if first else (b, a)))
            if math.isclose(measure(root), wanted, rel_tol=1e-6):
                yield root


def _least(measure: Measure, places: list[float]) -> float:
    index = min(range(len(places)), key=lambda i: measure(places[i]))
    low, high = places[max(index - 1, 0)], places[min(index + 1, len(places) - 1)]
    for _ in range(_ROUNDS):
        first, second = low + 0.45 * (high - low), high - 0.45 * (high - low)
        low, high = (low, second) if measure(first) < measure(second) else (first, high)
    return low if measure(low) < measure(places[index]) else places[index]
