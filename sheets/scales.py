"""Round scale coefficients: 1, 2, 2.5, 4 and 5 times a power of ten."""

import math
from collections.abc import Iterator
from itertools import count, takewhile

_MANTISSAS = (1, 2, 2.5, 4, 5)
_NOISE = 1 - 1e-9


def round_scales_from(least: float) -> Iterator[float]:
    """All round coefficients from `least` up, that is, from the largest drawing down."""
    for exponent in count(math.floor(math.log10(least))):
        for mantissa in _MANTISSAS:
            if (scale := float(f"{mantissa}e{exponent}")) >= least * _NOISE:
                yield scale


def round_scales(value: float, shortest: float, longest: float) -> list[float]:
    """Those that draw `value` from `longest` down to `shortest` mm."""
    scales = round_scales_from(value / longest)
    return list(takewhile(lambda scale: value / scale >= shortest * _NOISE, scales))


def scale_within(value: float, longest: float) -> float:
    """The one that draws `value` as long as it can be without passing `longest` mm."""
    return next(round_scales_from(value / longest))


def scale_beyond(value: float, shortest: float) -> float:
    """The one that draws `value` as short as it can be without going under `shortest` mm."""
    return round_scales(value, shortest, 2.1 * shortest)[-1]
