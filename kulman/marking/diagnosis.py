"""Which slip, if any, a wrong value can be put down to.

Some slip lands near almost any number, so being near is not enough. A slip is named where most of
the values that it would change agree with it, or where one agrees too closely for chance.
"""

import cmath
import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from statistics import median
from typing import NamedTuple

from drafting.model.messages import Message
from kulman.marking.slips import Slip, times
from kulman.marking.steps import Answer

_TOGETHER = 10  # how much closer several values must agree, multiplied together, than one alone
_AFTER_AN_ERROR = 3  # how much closer one value must agree if it may have inherited its error
_BY_A_FITTED_FACTOR = 0.001
_FINEST = 1e-4  # no agreement counts for more than this: a ruler does not read so finely


class Cause(NamedTuple):
    key: str
    text: str


class _Case(NamedTuple):
    """For a slip; the greater is the better."""

    values: int
    carried: bool
    odds: float


def diagnose(answers: Sequence[Answer], slips: Iterable[Slip]) -> dict[Answer, Cause]:
    """`answers` are in the order of construction."""
    wrong = {answer for answer in answers if not answer.check.ok}
    if not wrong:
        return {}
    slips = list(slips)
    ruled_out = {slip: _ruled_out(slip, answers, wrong) for slip in slips if slip.carried}
    first_wrong = {answer.step.position: answer for answer in answers[::-1] if answer in wrong}
    best: dict[Answer, tuple[_Case, Slip]] = {}
    for group in _groups(answers, wrong):
        for slip in (*slips, *_common_factor([a for a in group if a in wrong])):
            for answer, case in _explained(slip, group, wrong):
                if case.values == 1 and (
                    answer in ruled_out.get(slip, ())
                    or (answer not in first_wrong.values() and case.odds < _AFTER_AN_ERROR)
                ):
                    continue
                if answer not in best or case > best[answer][0]:
                    best[answer] = case, slip
    causes = {
        answer: Cause(slip.key, slip.says if isinstance(slip.says, str) else slip.says(answer))
        for answer, (_, slip) in best.items()
    }
    return causes | {answer: cause for answer in wrong if (cause := _evident(answer))}


def _groups(answers: Sequence[Answer], wrong: set[Answer]) -> list[tuple[Answer, ...]]:
    """A slip is made at one position, on one plan of it, or in one quantity throughout."""
    groups: dict[Hashable, list[Answer]] = {}
    for answer in answers:
        step = answer.step
        for key in (step.position, (step.position, step.quantity.unit), step.quantity):
            groups.setdefault(key, []).append(answer)
    return [group for group in dict.fromkeys(map(tuple, groups.values())) if wrong & set(group)]


def _ruled_out(slip: Slip, answers: Sequence[Answer], wrong: set[Answer]) -> set[Answer]:
    """The values that come after one which the slip would have changed too, but did not."""
    positions = {answer.step.position for answer in wrong}
    refuted: set[str] = set()
    later = set()
    for answer in (answer for answer in answers if answer.step.position in positions):
        if answer.step.position in refuted:
            later.add(answer)
        elif _speaks_against(answer, slip.gives(answer)):
            refuted.add(answer.step.position)
    return later


def _speaks_against(answer: Answer, slipped: float | None) -> bool:
    exact = answer.step.check.analytic
    if slipped is None or abs(slipped - exact) <= _FINEST * abs(exact):
        return False
    return not answer.agrees_with(slipped)


def _explained(
    slip: Slip, group: Sequence[Answer], wrong: set[Answer]
) -> Iterator[tuple[Answer, _Case]]:
    misses: dict[Answer, float] = {}
    against: set[str] = set()
    for answer in group:
        if (value := slip.gives(answer)) is None:
            continue
        exact = answer.step.check.analytic
        if _speaks_against(answer, value):
            against.add(_size(answer))
        elif answer in wrong and answer.agrees_with(value) and not replace(answer, turn=1).check.ok:
            vanishes = abs(value) < _FINEST * abs(exact)
            miss = abs(answer.value - value) / abs(exact if vanishes or not value else value)
            misses[answer] = min(max(miss, _FINEST), 1)
    # The points of a slider have one velocity, which is one piece of evidence.
    evidence = sorted({_size(answer): miss for answer, miss in misses.items()}.values())
    fitted = slip.closeness == _BY_A_FITTED_FACTOR
    chance = math.prod(evidence[fitted:])
    if len(evidence) > max(len(against), 1 + fitted) and chance * _TOGETHER <= slip.closeness:
        carried = slip.carried and len({answer.step.quantity for answer in misses}) > 1
        case = _Case(len(evidence) - fitted, carried, slip.closeness / max(chance, 1e-300))
        yield from ((answer, case) for answer in misses)
    elif not fitted:
        for answer, miss in misses.items():
            if miss <= slip.closeness:
                yield answer, _Case(1, False, slip.closeness / miss)


def _size(answer: Answer) -> str:
    return f"{abs(answer.step.check.analytic):.6g}"


def _common_factor(wrong: Sequence[Answer]) -> Iterator[Slip]:
    sized = (a for a in wrong if a.check.error_percent is not None and a.step.check.analytic)
    ratios = [a.value / a.step.check.analytic for a in sized]
    if ratios and (factor := median(ratios)) > 0:
        says = Message(
            "scale: the values are {factor:.3g} times the right ones; check the coefficient "
            "and the vector that was laid off first",
            factor=factor,
        )
        yield Slip("scale", says, _BY_A_FITTED_FACTOR, partial(times, factor))


def _evident(answer: Answer) -> Cause | None:
    """What the person's own segment shows, with no guessing."""

    def holds(value: float) -> bool:
        return replace(answer, value=value).check.ok

    if not answer.check.points_right:
        backward = replace(answer, turn=-answer.turn).check.ok
        if backward:
            return Cause("sign", Message("the vector is reversed"))
        if replace(answer, turn=1).check.ok:
            degrees = abs(math.degrees(cmath.phase(answer.turn)))
            return Cause(
                "direction", Message("the vector is turned by {angle:.0f}°", angle=degrees)
            )
    if not answer.segment:
        return None
    product, quotient = answer.segment * answer.per_mm, answer.segment / answer.per_mm
    if holds(product):
        return Cause("arithmetic", Message("the segment is right, but not the value found from it"))
    if math.isclose(answer.value, product) and math.isclose(
        quotient, answer.step.check.analytic, rel_tol=0.01
    ):
        return Cause(
            "scale", Message("scale: the coefficient is upside down; it is per millimetre")
        )
    return None
