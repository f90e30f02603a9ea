"""The flywheel's calculation, as both its table and its chapter print it."""

import math
from dataclasses import replace

from drafting.graphic.record import signed
from drafting.model.dynamics import DynamicKind
from drafting.model.flywheel import Flywheel
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.terms import OMEGA_MAX, OMEGA_MIN, WHOLE_INERTIA, Terms
from kulman.topics.flywheel.work import FlywheelWork, StartWork
from sheets.formula import PI, Expression, Value
from sheets.steps import Step, Values


class FlywheelSteps:
    def __init__(self, work: FlywheelWork, values: Values) -> None:
        self.work = work
        self.machine = machine = work.machine
        self.running = work.running
        self._values = values
        self.terms = terms = Terms(
            values.language, machine.analysed.linkage.drive.link, machine.engine
        )
        regime = self.machine.regime
        self.mean = values.value(terms.mean_speed, regime.speed, "rad_s")
        self.delta = values.value("δ", regime.fluctuation)
        step = regime.speed * min(1e-3, regime.fluctuation / 20)  # so that the two differ in print
        self.fastest = values.value(OMEGA_MAX, regime.fastest, "rad_s", step)
        self.slowest = values.value(OMEGA_MIN, regime.slowest, "rad_s", step)
        self.constant = values.value(terms.constant_inertia, regime.constant_inertia, "kg_m2")
        self.flywheel = values.reading(
            terms.of[DynamicKind.FLYWHEEL], self.running.solution.flywheel
        )
        solution = self.running.solution
        self.mu_energy = values.coefficient("T", solution.cut.per_mm, "j")
        self.cut = values.segment("ab", signed(solution.cut) / solution.cut.per_mm)
        shift = values.value(Symbol("J", "ab"), solution.shift, "kg_m2")
        self.shift = shift if solution.shift else None

    def slope(self, speed: Value) -> Expression:
        """tan ψ of the line of this speed on Wittenbauer's diagram."""
        mu_inertia = self._values.coefficient("J", self.running.scales.inertia, "kg_m2")
        return mu_inertia * speed**2 / (2 * self.mu_energy)

    def whole_inertia(self) -> Step:
        number = self.flywheel.number + self.constant.number
        formula = self.cut * self.mu_energy / (self.delta * self.mean**2)
        whole = self._values.value(WHOLE_INERTIA, number, "kg_m2", self.flywheel.step)
        return Step(whole, formula - self.shift if self.shift else formula)

    def added_inertia(self) -> Step:
        return Step(self.flywheel, self.whole_inertia().result - self.constant)

    @property
    def ratio(self) -> Value | None:
        """Of the flywheel's own shaft, if that is not the crank's."""
        ratio = self.machine.dynamics.design.ratio
        return self._values.given("u", ratio) if ratio != 1 else None

    def on_own_shaft(self, ratio: Value) -> Step:
        symbol = replace(self.terms.of[DynamicKind.FLYWHEEL], upper="′")
        needed = self._values.value(symbol, self.flywheel.number / ratio.number**2, "kg_m2")
        return Step(needed, self.flywheel / ratio**2)

    def rim_speed(self, wheel: Flywheel) -> Step:
        speed = self.ratio * self.fastest if self.ratio else self.fastest
        diameter = self._values.given("D", wheel.diameter / 1000, "m")
        return Step(self._values.value("v", wheel.rim_speed, "m_s"), speed * diameter / 2)


class StartSteps:
    def __init__(self, work: StartWork, values: Values) -> None:
        starting, starter, terms = work.starting, work.case.starter, work.case.terms
        self.ratio = values.given(terms.symbol("u", "start"), starter.ratio)
        self.least = values.reading(terms.of[DynamicKind.LEAST_MOMENT], starting.least_moment)
        on_starter = signed(starting.least_moment) / starter.ratio
        result = values.value(Symbol("M", "min", "′"), on_starter, "n_m")
        self.on_starter = Step(result, self.least / self.ratio)
        angle = values.reading(terms.of[DynamicKind.START_ANGLE], starting.angle)
        self.turns = Step(values.value("z", angle.number / math.tau), angle / (2 * PI))
