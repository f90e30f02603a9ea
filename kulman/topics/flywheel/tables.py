"""The tables of steady running, printed from the constructions' own readings."""

import cmath
import math

from drafting.checks.check import Check, families, worst
from drafting.graphic.record import signed
from drafting.model.dynamics import METHODS, DynamicKind
from drafting.model.flywheel import Flywheel
from drafting.paper.lettering import Symbol, Words
from kulman.topics.flywheel.steps import FlywheelSteps
from kulman.topics.flywheel.terms import OMEGA_MAX, OMEGA_MIN
from kulman.topics.flywheel.work import FlywheelWork
from sheets.calculation_table import CalculationTable
from sheets.check_table import NONE, check_table, results_table, step_of
from sheets.language import Language
from sheets.layout.table import Row, Table
from sheets.steps import Values, in_line


class Tables:
    def __init__(self, work: FlywheelWork, language: Language) -> None:
        self.work = work
        self.running = work.running
        self.machine = machine = work.machine
        self.language = language
        self.say = language.say
        self.steps = FlywheelSteps(work, Values(language, machine.drawing.ruler))
        self.terms = self.steps.terms

    def by_position(self) -> Table:
        language, model, ruler = self.language, self.machine.model, self.machine.drawing.ruler
        headings: list[list[Words]] = [[self.say("tables.position")]]
        headings.append([[self.terms.phi, ","], language.unit("deg")])
        rows = {n: [n, language.exact(turned, 4)] for n, turned in model.positions.items()}
        for diagram in self.running.diagrams:
            quantity = next(iter(diagram.readings.values())).tag.quantity
            headings.append([[self.terms.of[quantity.kind], ","], language.unit(quantity.unit)])
            for name, reading in diagram.readings.items():
                rows[name].append(language.number(signed(reading), step_of(reading, ruler)))
        scale = self._plan_scale()
        notes: list[Words] = [[self.say("dynamics.plans", count=model.count), *scale]]
        if model.count > len(self.machine.analysed.cycle.numbered):
            notes.append(self.say("dynamics.more_plans"))
        notes.append(self.say("dynamics.sense"))
        return Table(self.say("dynamics.by_position"), headings, list(rows.values()), notes)

    def _plan_scale(self) -> Words:
        scale, unit = self.language.coefficient(self.machine.plans.scale, "m_s")
        return Symbol("μ", "v"), f" = {self.language.exact(scale)} {unit}"

    def calculation(self) -> Table:
        machine, running, terms = self.machine, self.running, self.terms
        regime, values, of = (
            machine.regime,
            CalculationTable(self.language, "flywheel_table"),
            terms.of,
        )
        values.add("mean_speed", [terms.mean_speed], regime.speed, "rad_s")
        values.add("fluctuation", "δ", regime.fluctuation, "one")
        work, moment = of[DynamicKind.CYCLE_WORK], of[DynamicKind.CONSTANT_MOMENT]
        values.add("cycle_work", [work], signed(running.cycle_work), "j")
        if machine.indicated_work is not None:
            values.add("indicated_work", "∫p dV", machine.indicated_work, "j")
        formula: Words = moment, " = −", work, f"/{2 * machine.analysed.loading.turns}π"
        name = "resisting" if machine.engine else "driving"
        values.add(name, formula, signed(running.constant_moment), "n_m")
        self._inertias(values)
        if self.work.flywheel:
            self._size(values, self.work.flywheel)
        else:
            formula = "(", OMEGA_MAX, " − ", OMEGA_MIN, ")/", terms.mean_speed
            values.add("actual", formula, running.fluctuation, "one")
        return values.table(self._remarks())

    def _inertias(self, values: CalculationTable) -> None:
        steps, solution, terms = self.steps, self.running.solution, self.terms
        if self.machine.dynamics.method == "wittenbauer":
            tangents = (
                ("max", steps.fastest, solution.upper),
                ("min", steps.slowest, solution.lower),
            )
            for index, speed, tangent in tangents:
                angle = f"{self.say('dynamics.tan')} ", Symbol("ψ", index), " = "
                degrees = math.degrees(cmath.phase(tangent.direction))
                values.add("tangent", [*angle, *in_line(steps.slope(speed))], degrees, "deg")
        values.add("cut", "ab", steps.cut.number, "mm")
        if steps.shift:
            values.add("shift", in_line(steps.shift), steps.shift.number, "kg_m2")
        values.step("whole", steps.whole_inertia())
        geared: Words = (terms.constant_inertia, " = ", Symbol("J", terms.phi.lower), " + ΣJ·u²")
        constant = geared if self.machine.dynamics.shafts else geared[:1]
        values.add("constant", constant, steps.constant.number, "kg_m2")
        values.step("flywheel", steps.added_inertia())

    def _size(self, values: CalculationTable, wheel: Flywheel) -> None:
        if ratio := self.steps.ratio:
            said = self.language.exact(ratio.number)
            values.step("on_shaft", self.steps.on_own_shaft(ratio), named=False, ratio=said)
        values.add("built", "J", wheel.inertia, "kg_m2")
        values.add(
            "mass", "m", wheel.mass, "kg", density=self.language.exact(wheel.material.density)
        )
        limit = self.language.exact(wheel.material.rim_speed)
        values.step("rim_speed", self.steps.rim_speed(wheel), limit=limit)

    def methods(self) -> Table:
        """The drawing's error is against the method's own formula, and that against the exact."""
        say, number, machine = self.say, self.language.number, self.machine
        symbol, unit = self.terms.of[DynamicKind.FLYWHEEL], self.language.unit("kg_m2")
        exact = machine.exact.flywheel()
        step = step_of(self.running.solution.flywheel, machine.drawing.ruler)

        def percent(value: float, base: float) -> str:
            return number(100 * (value - base) / abs(base), 0.01) if abs(base) > step else NONE

        rows: list[Row] = []
        for method in METHODS:
            drawn, own = (
                self.running.solutions[method].flywheel.value,
                machine.flywheel_by(method),
            )
            errors = percent(drawn, own), percent(own, exact), percent(drawn, exact)
            rows.append([say(f"methods.{method}"), number(drawn, step), number(own, step), *errors])
        rows.append([say("methods.exact"), NONE, number(exact, step), NONE, NONE, NONE])
        headings: list[list[Words]] = [[say("methods.method")]]
        headings += [
            [say(f"tables.{way}"), (symbol, f", {unit}")] for way in ("graphic", "analytic")
        ]
        headings += [
            [say("methods.error"), say(f"methods.{part}")] for part in ("drawing", "own", "total")
        ]
        notes = [say("methods.drawn", method=say(f"methods.{machine.dynamics.method}"))]
        if machine.stepped:
            notes.append(say("methods.stepped", count=machine.model.count))
        return Table(say("methods.title"), headings, rows, notes, flush_left=True)

    def errors(self) -> Table:
        """The values of the whole cycle, then the worst ordinate of each diagram."""
        say, checks = self.say, self.work.checks
        whole = [check for check in checks if not check.reading.tag.position]
        ordinates = families(check for check in checks if check.reading.tag.position)
        sections = {
            "": [(self._name(check), check) for check in whole],
            say("dynamics.worst"): [(self._name(c), c) for c in map(worst, ordinates.values())],
        }
        return check_table(sections, self.language, self.machine.drawing)

    def results(self) -> Table:
        """The values of the whole cycle, with the flywheel by the method that is drawn."""
        checks = (check for check in self.work.checks if not check.reading.tag.position)
        others = set(METHODS) - {self.machine.dynamics.method}
        delta = f"δ = {self.language.exact(self.machine.regime.fluctuation, 3)}"
        named = [(self._name(c), c) for c in checks if c.reading.tag.quantity.of not in others]
        return results_table(named, self.language, self.machine.drawing, delta, *self._remarks())

    def _remarks(self) -> list[str]:
        if not (wheel := self.work.flywheel):
            return [self.say("flywheel.none")]
        remarks = [self.say("flywheel.too_fast")] * wheel.too_fast
        if ratio := self.steps.ratio:
            remarks.append(self.say("flywheel.geared", ratio=self.language.exact(ratio.number, 4)))
        return remarks

    def _name(self, check: Check) -> Words:
        quantity, position = check.reading.tag
        symbol = self.terms.of[quantity.kind]
        if quantity.kind is DynamicKind.FLYWHEEL:
            return symbol, ", " + self.say(f"methods.{quantity.of}")
        return (symbol, self.say("tables.at_position", name=position)) if position else (symbol,)
