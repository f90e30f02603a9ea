"""The tables of steady running, printed from the constructions' own readings."""

import cmath
import math

from drafting.checks.check import Check, families, worst
from drafting.graphic.record import signed
from drafting.model.dynamics import METHODS, DynamicKind
from drafting.model.flywheel import Flywheel
from drafting.paper.lettering import Symbol, Words
from kulman.topics.flywheel.terms import OMEGA_MAX, OMEGA_MIN, WHOLE_INERTIA, Terms
from kulman.topics.flywheel.values import Values, squared
from kulman.topics.flywheel.work import FlywheelWork
from sheets.check_table import NONE, check_table, step_of
from sheets.language import Language
from sheets.layout.table import Row, Table


class Tables:
    def __init__(self, work: FlywheelWork, language: Language) -> None:
        self.work = work
        self.running = work.running
        self.machine = machine = work.machine
        self.language = language
        self.say = language.say
        self.terms = Terms(language, machine.subject.linkage.drive.link, machine.engine)

    def by_position(self) -> Table:
        language, model, ruler = self.language, self.machine.model, self.machine.drawing.ruler
        headings: list[list[Words]] = [[self.say("tables.position")]]
        headings.append([[self.terms.phi, ","], language.unit("deg")])
        rows = {n: [n, language.exact(turned, 4)] for n, turned in model.positions.items()}
        for diagram in self.running.diagrams:
            quantity = diagram.readings["0"].tag.quantity
            headings.append([[self.terms.of[quantity.kind], ","], language.unit(quantity.unit)])
            for name, reading in diagram.readings.items():
                rows[name].append(language.number(signed(reading), step_of(reading, ruler)))
        scale = self._plan_scale()
        notes: list[Words] = [[self.say("dynamics.plans", count=model.count), *scale]]
        if model.count > len(self.machine.subject.cycle.numbered):
            notes.append(self.say("dynamics.more_plans"))
        notes.append(self.say("dynamics.sense"))
        return Table(self.say("dynamics.by_position"), headings, list(rows.values()), notes)

    def _plan_scale(self) -> Words:
        scale = self.language.exact(self.machine.plans.scale)
        return Symbol("μ", "v"), f" = {scale} {self.language.per_mm('m_s')}"

    def calculation(self) -> Table:
        machine, running, terms = self.machine, self.running, self.terms
        regime, values, of = machine.regime, Values(self.language, "flywheel_table"), terms.of
        values.add("mean_speed", [terms.mean_speed], regime.speed, "rad_s")
        values.add("fluctuation", "δ", regime.fluctuation, "one")
        work, moment = of[DynamicKind.CYCLE_WORK], of[DynamicKind.CONSTANT_MOMENT]
        values.add("cycle_work", [work], signed(running.cycle_work), "j")
        if machine.indicated_work is not None:
            values.add("indicated_work", "∫p dV", machine.indicated_work, "j")
        formula: Words = moment, " = −", work, f"/{2 * machine.subject.loading.turns}π"
        name = "resisting" if machine.engine else "driving"
        values.add(name, formula, signed(running.constant_moment), "n_m")
        self._inertias(values)
        if self.work.flywheel:
            self._size(values, self.work.flywheel)
            notes = [self.say("flywheel.too_fast")] * self.work.flywheel.too_fast
            return values.table(notes)
        formula = "(", OMEGA_MAX, " − ", OMEGA_MIN, ")/", terms.mean_speed
        values.add("actual", formula, running.fluctuation, "one")
        return values.table([self.say("flywheel.none")])

    def _inertias(self, values: Values) -> None:
        regime, solution, terms = self.machine.regime, self.running.solution, self.terms
        if self.machine.dynamics.method == "wittenbauer":
            for speed, tangent in ((OMEGA_MAX, solution.upper), (OMEGA_MIN, solution.lower)):
                slope = Symbol("μ", "J"), "·", squared(speed), "/2", Symbol("μ", "T")
                angle = f"{self.say('dynamics.tan')} ", Symbol("ψ", speed.lower), " = ", *slope
                degrees = math.degrees(cmath.phase(tangent.direction))
                values.add("tangent", angle, degrees, "deg")
        values.add("cut", "ab", signed(solution.cut) / solution.cut.per_mm, "mm")
        formula: list[str | Symbol] = [WHOLE_INERTIA, " = ", terms.of[DynamicKind.CUT]]
        formula += ["/(δ·", squared(terms.mean_speed), ")"]
        if solution.shift:
            values.add("shift", [Symbol("J", "ab")], solution.shift, "kg_m2")
            formula += [" − ", Symbol("J", "ab")]
        flywheel = solution.flywheel.value
        values.add("whole", formula, flywheel + regime.constant_inertia, "kg_m2")
        geared: Words = (terms.constant_inertia, " = ", Symbol("J", terms.phi.lower), " + ΣJ·u²")
        constant = geared if self.machine.dynamics.shafts else geared[:1]
        values.add("constant", constant, regime.constant_inertia, "kg_m2")
        difference = (
            terms.of[DynamicKind.FLYWHEEL],
            " = ",
            WHOLE_INERTIA,
            " − ",
            terms.constant_inertia,
        )
        values.add("flywheel", difference, flywheel, "kg_m2")

    def _size(self, values: Values, wheel: Flywheel) -> None:
        ratio = self.machine.dynamics.design.ratio
        if ratio != 1:
            formula = self.terms.of[DynamicKind.FLYWHEEL], "/u²"
            inertia = self.running.flywheel / ratio**2
            values.add("on_shaft", formula, inertia, "kg_m2", ratio=self.language.exact(ratio))
        values.add("built", "J", wheel.inertia, "kg_m2")
        values.add(
            "mass", "m", wheel.mass, "kg", density=self.language.exact(wheel.material.density)
        )
        speed = "v = " + "u·" * (ratio != 1), OMEGA_MAX, "·D/2"
        limit = self.language.exact(wheel.material.rim_speed)
        values.add("rim_speed", speed, wheel.rim_speed, "m_s", limit=limit)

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

    def _name(self, check: Check) -> Words:
        quantity, position = check.reading.tag
        symbol = self.terms.of[quantity.kind]
        if quantity.kind is DynamicKind.FLYWHEEL:
            return symbol, ", " + self.say(f"methods.{quantity.of}")
        return (symbol, self.say("tables.at_position", name=position)) if position else (symbol,)
