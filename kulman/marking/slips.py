"""The slips that people make, each with the value that it leads to."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from drafting.graphic.record import Tag
from drafting.model.messages import Message
from drafting.model.quantity import Quantity
from kulman.marking.steps import Answer, Step
from kulman.topics.marking import COMMON, ONE_OF_MANY, ROUND, UNMISTAKABLE
from sheets.topic import DrawnTopic

_FURTHEST = 12  # positions away
_RPM = 30 / math.pi  # in one rad/s
_COEFFICIENTS = 2, 2.5, 4, 5, 10


@dataclass(frozen=True, eq=False)
class Slip:
    """A mistake that people make.

    `gives` is an answer's value with the slip made, or None where it has no bearing on it.

    A slip that is `carried` through a construction changes several quantities together.
    """

    key: str
    says: str | Callable[[Answer], str]
    closeness: float
    gives: Callable[[Answer], float | None]
    carried: bool = False


def slips_of(steps: Sequence[Step]) -> Iterator[Slip]:
    yield from _of_one_value()
    yield from _of_position(steps)
    for rules in dict.fromkeys(step.rules for step in steps):
        for key, says, closeness, value in rules.slips():
            yield Slip(key, says, closeness, partial(_carried, value), carried=True)


def _carried(
    value: Callable[[DrawnTopic[object], Tag], float | None], answer: Answer
) -> float | None:
    return value(answer.step.topic, answer.step.check.reading.tag)


def times(factor: float, answer: Answer, units: Sequence[str] = ()) -> float | None:
    applies = not units or answer.step.quantity.unit in units
    return factor * answer.step.check.analytic if applies else None


def _of_one_value() -> Iterator[Slip]:
    def by(key: str, says: str, closeness: float, factor: float, *units: str) -> Iterator[Slip]:
        for each in (factor, 1 / factor):
            yield Slip(key, says, closeness, partial(times, each, units=units))

    sign = Message("the sign is wrong: counter-clockwise is positive, and a length has no minus")
    yield Slip("sign", sign, UNMISTAKABLE, partial(times, -1))
    thousand = Message("scale: out by 1000, as with millimetres for metres")
    yield from by("scale", thousand, UNMISTAKABLE, 1000)
    yield from by("scale", Message("scale: out by 100, as with centimetres"), COMMON, 100)
    rpm = Message("scale: rpm and rad/s are confused")
    yield from by("scale", rpm, COMMON, _RPM, "m_s", "rad_s", "rpm")
    yield from by("scale", rpm, COMMON, _RPM**2, "m_s2", "rad_s2")
    degrees = Message("scale: degrees and radians are confused")
    yield from by("scale", degrees, COMMON, math.degrees(1), "rad", "deg", "rad_s", "rad_s2")
    for factor in _COEFFICIENTS:
        says = Message("scale: out by {factor:g}, as with another coefficient", factor=factor)
        yield from by("scale", says, ROUND, factor)


def _of_position(steps: Sequence[Step]) -> Iterator[Slip]:
    series: dict[Quantity, list[Step]] = {}
    for step in sorted(steps, key=lambda s: int(s.position) if s.position.isdigit() else math.inf):
        series.setdefault(step.quantity, []).append(step)
    index = {step: i for members in series.values() for i, step in enumerate(members)}

    def other(shift: int, answer: Answer) -> Step:
        members = series[answer.step.quantity]
        return members[(index[answer.step] + shift) % len(members)]

    def says(shift: int, answer: Answer) -> str:
        return Message(
            "these are the values of position {name}", name=other(shift, answer).position
        )

    def gives(shift: int, answer: Answer) -> float:
        return other(shift, answer).check.analytic

    reach = min(max(map(len, series.values())) // 2, _FURTHEST)
    for shift in (way * size for size in range(1, reach + 1) for way in (1, -1)):
        yield Slip("position", partial(says, shift), ONE_OF_MANY, partial(gives, shift))
