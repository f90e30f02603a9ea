"""The symbols by which each topic's sheet names its checked values."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from drafting.checks.check import Check
from drafting.checks.closing import ClosingKind
from drafting.graphic.gears.symbols import symbol_of
from drafting.model.cam import CamKind
from drafting.model.dynamics import DynamicKind
from drafting.model.gears.quantities import GearKind
from drafting.model.job import LANGUAGES
from drafting.paper.lettering import Symbol
from sheets.cam.notation import LEAST_CURVATURE, SYMBOLS
from sheets.dynamics.terms import Terms
from sheets.language import Language
from sheets.synthesis.tables import name_of
from sheets.topic import Topic


@cache
def languages(first: str) -> list[Language]:
    return [Language(code) for code in dict.fromkeys((first, *LANGUAGES))]


def symbols_of(topic: Topic, language: str, check: Check) -> tuple[Symbol, ...]:
    """An index that is an abbreviation gives a symbol for each language, the job's first."""
    return tuple(dict.fromkeys(s for each in languages(language) for s in _in(each, topic, check)))


def _in(language: Language, topic: Topic, check: Check) -> Iterable[Symbol]:
    quantity, position = check.reading.tag
    kind, work = quantity.kind, topic.work
    if isinstance(kind, ClosingKind):
        return []
    if topic.name == "kinematics":
        return [work.plans.notation.symbol(quantity)]
    if topic.name == "forces":
        symbol = next(symbol for symbol, own in work.checks if own.reading is check.reading)
        for name, index in work.study.indices._asdict().items():
            if (rest := symbol.lower.removeprefix(index)) != symbol.lower:
                return [replace(symbol, lower=language.say(f"forces.{name}") + rest)]
        return [symbol]
    if isinstance(kind, GearKind):
        return [symbol_of(quantity)]
    if isinstance(kind, CamKind):
        return [LEAST_CURVATURE if position == "min" else SYMBOLS[kind]]
    if isinstance(kind, DynamicKind):
        if kind is DynamicKind.BRAKE_MOMENT and quantity.of:
            return [Terms(language).symbol("M", "brake", quantity.of)]
        if topic.name != "dynamics":
            return [Terms(language).of[kind]]
        machine = work.machine
        return [Terms(language, machine.subject.linkage.drive.link, machine.engine).of[kind]]
    words = name_of(language, quantity.of) if topic.name == "synthesis" else ()
    return (
        [Symbol(words)] if isinstance(words, str) else [w for w in words if isinstance(w, Symbol)]
    )
