"""Finding by trial where a condition stops holding."""

from collections.abc import Callable

_TRIALS = 48


def bisect(holds: Callable[[float], bool], inside: float, outside: float) -> float:
    """`holds` is true at `inside` and false at `outside`."""
    for _ in range(_TRIALS):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return (inside + outside) / 2
