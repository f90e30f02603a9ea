"""A person's value, or segment and coefficient, in the unit of its step."""

import math
import re
from typing import NamedTuple

from drafting.model.errors import JobError
from drafting.model.job import LANGUAGES
from drafting.model.messages import Message
from kulman.marking.steps import Answer, Step
from kulman.messages import language_of
from kulman.tables.headings import as_saved, unit_of
from kulman.tables.numbers import number_and_unit

_LARGEST = 1e15
_PER_MM = re.compile(r"\s*(/\s*(mm|мм)|[·*]\s*(mm|мм)(⁻¹|\^?-1))$", re.IGNORECASE)


class Written(NamedTuple):
    """What stands in a table for one step; any of it may be empty."""

    value: str = ""
    unit: str = ""
    segment: str = ""
    scale: str = ""


class Reader:
    """A coefficient is written once for a plan, so it holds for the segments below it."""

    def __init__(self) -> None:
        self._scales: dict[tuple[str, float], float] = {}

    def answer(self, step: Step, written: Written, place: str) -> Answer | None:
        own = step.check.reading
        plan = step.quantity.unit, own.per_mm
        if written.scale:
            number, unit = _number(written.scale, place)
            unit = _PER_MM.sub("", unit).strip("() ") or written.unit
            if (scale := number * worth(unit, step, place)) < 1 / _LARGEST:
                raise JobError(place, Message("the scale coefficient must be greater than 0"))
            self._scales[plan] = scale
        if not (written.value or written.segment):
            return None
        per_mm = self._scales.get(plan, own.per_mm)
        segment = None
        if written.segment:
            segment, unit = _number(written.segment, place)
            if unit.casefold() not in ("", "mm", "мм"):
                raise JobError(place, Message("a segment is written in millimetres"))
        if written.value:
            number, unit = _number(written.value, place)
            value = number * worth(unit or written.unit, step, place)
        elif segment is not None and (written.scale or own.segment is not None):
            value = segment * per_mm
        else:
            raise JobError(place, Message("the segment needs its scale coefficient"))
        return Answer(step, _as_length(value, step), per_mm, segment)


def worth(unit: str, step: Step, place: str) -> float:
    """Of a person's unit in the step's own."""
    names = [language_of(code).unit(step.quantity.unit) for code in sorted(LANGUAGES)]
    if not unit or _plain(unit) in map(_plain, [*names, *map(as_saved, names)]):
        return 1.0
    if _plain(unit) in (f"{kilo}{_plain(name)}" for kilo in "kк" for name in names):
        return 1000.0
    theirs, ours = unit_of(unit), unit_of(names[0])
    if theirs and ours and theirs.kind is ours.kind:
        return theirs.value / ours.value
    cause = Message("'{unit}' is not a unit of {name}", unit=unit, name=str(step.quantity))
    raise JobError(place, cause)


def _plain(unit: str) -> str:
    return re.sub(r"[\s·*^.]", "", unit.replace("²", "2").replace("-", "—")).casefold()


def _number(text: str, place: str) -> tuple[float, str]:
    found = number_and_unit(text)
    if found is None or not abs(found[0]) < _LARGEST:
        raise JobError(place, Message("cannot read '{text}' as a number", text=text))
    return found


def _as_length(value: float, step: Step) -> float:
    """A vector's value is its length, but one that points due left or down may have a minus."""
    direction = step.check.reading.direction
    backward = any(math.isclose(part, -1) for part in (direction.real, direction.imag))
    return abs(value) if backward and step.check.analytic >= 0 else value
