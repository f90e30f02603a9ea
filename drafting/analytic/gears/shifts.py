"""A pair's profile shifts: as given, from its centre distance, or chosen."""

import math

import numpy as np

from drafting.analytic.gears.involute import Geometry, Values, inv
from drafting.model.errors import JobError
from drafting.model.gears.pair import Pair
from drafting.model.messages import Message

_SMALL_PINION = 30  # teeth; up to here GOST 16532 advises 0.5 for each wheel, and then 0
_BALANCED = 0.03  # the share by which the two slidings may differ on the coarse grid
_DISTANCE_SLACK = 0.005  # modules; what rounding the shifts to two places can change
_WIDEST_SUM = 10.0


def find_shifts(pair: Pair) -> tuple[float, float]:
    if pair.centre_distance is None:
        if pair.shifts:
            return pair.shifts[0], pair.shifts[1]
        total = _best_sum(pair)
        first = _best_split(pair, total)
        return first, round(total - first, 3)
    total = _sum_for(pair, pair.centre_distance)
    if len(pair.shifts) < 2:
        first = pair.shifts[0] if pair.shifts else _best_split(pair, total)
        return first, total - first
    if abs(sum(pair.shifts) - total) > 2 * _DISTANCE_SLACK:
        raise JobError(
            "gears.centre_distance",
            Message(
                "it needs shifts that add up to {total:.3f}, not {given:g}; give only the first "
                "shift, or none",
                total=total,
                given=sum(pair.shifts),
            ),
        )
    return pair.shifts[0], total - pair.shifts[0]


def _sum_for(pair: Pair, distance: float) -> float:
    alpha, teeth = pair.rack.angle, sum(pair.teeth)
    reference = pair.module * teeth / 2
    if (cosine := reference * math.cos(alpha) / distance) < 1:
        total = float(inv(math.acos(cosine)) - inv(alpha)) * teeth / (2 * math.tan(alpha))
        if abs(total) < _WIDEST_SUM:
            return round(total, 12) + 0.0
    raise JobError(
        "gears.centre_distance",
        Message(
            "no shifts give {distance:g} mm: unshifted, these wheels stand {reference:g} mm "
            "apart; change the teeth or the module",
            distance=1000 * distance,
            reference=1000 * reference,
        ),
    )


def advised_sum(pair: Pair) -> float:
    return 1.0 if min(pair.teeth) <= _SMALL_PINION else 0.0


def _best_sum(pair: Pair) -> float:
    """The sum nearest to the advised one at which balanced sliding keeps every limit."""
    advised = advised_sum(pair)
    sums, firsts = np.meshgrid(np.arange(-25, 101) / 50, np.arange(-100, 151) / 100)
    broken, imbalance = _judge(pair, firsts, sums)
    costs = 1e4 * broken + 10 * np.maximum(imbalance - _BALANCED, 0) + abs(sums - advised)
    return float(sums.flat[costs.argmin()])


def _best_split(pair: Pair, total: float) -> float:
    firsts = (round(500 * total) + np.arange(-2500, 2501)) / 1000
    broken, imbalance = _judge(pair, firsts, total)
    return float(firsts[(1e4 * broken + imbalance).argmin()])


@np.errstate(invalid="ignore", divide="ignore")
def _judge(pair: Pair, firsts: Values, sums: Values | float) -> tuple[Values, Values]:
    """By how much the limits are broken, and by what share the slidings at the roots differ."""
    pairs = Geometry(pair, [firsts, sums - firsts])
    broken = breach(pairs)
    first, second = abs(pairs.sliding(pairs.reached_curvatures))
    imbalance = abs(first - second) / np.maximum(first, second)
    return np.nan_to_num(broken + 0.01 * (broken > 0), nan=1e6), np.nan_to_num(imbalance, nan=1)


def breach(pairs: Geometry) -> Values:
    """By how much the limits are broken: 0 where they all hold."""
    pair = pairs.pair
    # Where something has to give, it is the margins before the flank itself.
    excesses = [
        *(3 * (pairs.least_shifts - pairs.shifts)),
        *(3 * (pairs.cut_curvatures - pairs.reached_curvatures) / pair.module),
        *(pair.least_tip_thickness - pairs.tip_thicknesses / pair.module),
        *(10 * (0.05 - pairs.tip_thicknesses / pair.module)),
        pair.least_contact_ratio - pairs.contact_ratio,
        10 * (1 - pairs.contact_ratio),
    ]
    return np.asarray(np.maximum(excesses, 0).sum(axis=0))
