"""The weights and the inertia forces, as both their table and their chapter print them."""

import math

from drafting.graphic.forces.actions import Action, Moment
from drafting.graphic.record import Reading
from drafting.paper.lettering import Symbol
from kulman.topics.forces.work import ForceWork
from sheets.formula import Value
from sheets.steps import Step, Values

_DIGITS = 4  # of a force that is given


class MassSteps:
    def __init__(self, work: ForceWork, values: Values) -> None:
        self.work = work
        self._values = values

    def value(self, symbol: Symbol, reading: Reading) -> Value:
        if reading.per_mm and reading.value:
            return self._values.reading(symbol, reading)
        size = abs(reading.value)
        step = 10.0 ** (int(math.log10(size)) + 1 - _DIGITS) if size >= 10**_DIGITS else None
        return self._values.value(symbol, reading.value, reading.tag.quantity.unit, step)

    def factors(self, action: Action) -> dict[str, Value]:
        """The mass or the inertia, and the acceleration that it is multiplied by."""
        analysed, given, index = self.work.study.analysed, self._values.given, str(action.link)
        link = analysed.linkage.links[action.link]
        mass = given(Symbol("m", index), link.mass, "kg")
        if not action.reading.formula:
            return {"mass": mass, "gravity": given("g", abs(analysed.job.gravity), "m_s2")}
        (read,) = action.reading.formula.operands
        rate = self.value(self.work.plans.notation.symbol(read.tag.quantity), read)
        if isinstance(action, Moment):
            return {"inertia": given(Symbol("J", index), link.inertia, "kg_m2"), "epsilon": rate}
        return {"mass": mass, "acceleration": rate}

    def step(self, action: Action) -> Step:
        """G = m·g, F = m·a or M = −J·ε"""
        mass, rate = self.factors(action).values()
        formula = -(mass * rate) if isinstance(action, Moment) else mass * rate
        return Step(self.value(action.symbol, action.reading), formula)
