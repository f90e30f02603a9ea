"""The sheet's tables, printed from the constructions' own readings."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from drafting.checks.check import Check, families, worst
from drafting.graphic.output import plan_values
from drafting.graphic.plan import Plan
from drafting.graphic.record import Reading
from drafting.model.linkage import FRAME
from drafting.model.quantity import DIAGRAM_KINDS, Kind, Quantity
from drafting.paper.lettering import Symbol, Words
from kulman.topics.kinematics.work import KinematicWork
from sheets.check_table import NONE, check_table, results_table, step_of
from sheets.language import Language
from sheets.layout.table import Table

RESULTS = 7  # rows of the short table


class Tables:
    def __init__(self, work: KinematicWork, language: Language) -> None:
        self.work = work
        self.language = language
        self.say = language.say
        self.notation = work.plans.notation
        self.drawing = work.analysed.job.drawing

    def velocities(self) -> Table:
        return self._by_position("titles.velocities", self.work.plans.velocities)

    def accelerations(self) -> Table:
        return self._by_position("titles.accelerations", self.work.plans.accelerations)

    def comparison(self) -> Table:
        """The diagrams' ordinates beside the plans' values, wherever there is a plan."""
        work, language = self.work, self.language
        assert work.diagrams
        headings: list[list[Words]] = [[self.say("tables.position")]]
        rows: dict[str, list[Words]] = {
            name: [language.numeral(name)] for name in work.diagrams.abscissas
        }
        for order, diagram in enumerate(work.diagrams.diagrams):
            heading = self.notation.symbol(diagram.quantity), f", {self._unit(diagram.quantity)}"
            headings.append([heading, self.say("tables.by_diagram")])
            if order:
                headings += [[heading, self.say("tables.by_plan")], [self.say("tables.difference")]]
            planned = plan_values(work.analysed.sweep, work.plans, order) if order else {}
            amplitude = abs(diagram.ordinates).max() * diagram.board.scale
            for name, reading in diagram.readings.items():
                value, step = reading.vector.imag, step_of(reading, self.drawing.ruler)
                rows[name].append(language.number(value, step))
                if name in planned:
                    percent = 100 * abs(value - planned[name]) / max(amplitude, step)
                    share = language.number(percent, 0.1) if amplitude > step else NONE
                    rows[name] += [language.number(planned[name], step), share]
                elif order:
                    rows[name] += [NONE, NONE]
        notes = [self.say("tables.amplitude")]
        return Table(self.say("titles.comparison"), headings, list(rows.values()), notes)

    def errors(self) -> Table:
        """Every check at the job's angles, then the worst of each family among all the others."""
        say, language = self.say, self.language
        studied: dict[str, list[Check]] = {p.name: [] for p in self.work.analysed.cycle.studied}
        rest: list[Check] = []
        for check in self.work.checks:
            quantity, position = check.reading.tag
            on_plan = quantity.kind not in (*DIAGRAM_KINDS, Kind.STROKE)
            (studied[position] if on_plan and position in studied else rest).append(check)
        sections = {
            say("plans.position", name=language.numeral(position)): [
                (self.notation.definition(check.reading), check) for check in checks
            ]
            for position, checks in studied.items()
        }
        worsts = map(worst, families(rest).values())
        if rest:
            sections[say("tables.worst")] = [(self._where(c.reading), c) for c in worsts]
        return check_table(sections, language, self.drawing)

    def results(self) -> Table:
        """The stroke, and the links' own velocities and accelerations, from the output back."""
        analysed = self.work.analysed
        position, linkage = analysed.cycle.studied[0].name, analysed.linkage
        joints = {slider.point for slider in linkage.sliders if slider.on == FRAME}
        joints |= {name for name, links in linkage.carriers.items() if len(links) > 1}
        blocks = {slider.link for slider in linkage.sliders}

        def is_main(quantity: Quantity) -> bool:
            if quantity.kind in (Kind.OMEGA, Kind.EPSILON):
                return quantity.link not in blocks
            spot, absolute = quantity.spot, quantity.kind in (Kind.VELOCITY, Kind.ACCELERATION)
            return absolute and spot is not None and spot.link is None and spot.point in joints

        own = [c for c in self.work.checks if c.reading.tag.position == position]
        main = [check for check in own if is_main(check.reading.tag.quantity)]
        rows = (RESULTS - 1) // 2
        chosen = [
            check for check in self.work.checks if check.reading.tag.quantity.kind is Kind.STROKE
        ]
        for kinds in (Kind.VELOCITY, Kind.OMEGA), (Kind.ACCELERATION, Kind.EPSILON):
            chosen += [check for check in main if check.reading.tag.quantity.kind in kinds][-rows:]
        named = [([self.notation.symbol(check.reading.tag.quantity)], check) for check in chosen]
        title = self.say("titles.results_at", name=self.language.numeral(position))
        return replace(results_table(named, self.language, self.drawing), title=title)

    def _by_position(self, title: str, plans: Mapping[str, Plan]) -> Table:
        # A special point is a means to the others, and is not the same one at every position.
        named = self.work.analysed.linkage.carriers
        first = [
            q
            for q in next(iter(plans.values())).readings
            if all(spot.point in named for spot in (q.spot, q.base) if spot)
        ]
        quantities = sorted(first, key=lambda q: (q.spot is None, q.base is not None, q.link or 0))
        headings: list[list[Words]] = [[self.say("tables.position")]]
        headings += [[[self.notation.symbol(q), ","], self._unit(q)] for q in quantities]
        # One number of decimals down a column, that of its coarsest reading, but for a spike.
        scales = self.work.plans.scales
        own = {*scales.own_velocity, *scales.own_acceleration}

        def steps(names: Sequence[str]) -> list[float]:
            ruler = self.drawing.ruler
            return [
                max((step_of(plans[name].readings[q], ruler) for name in names), default=0)
                for q in quantities
            ]

        shared = steps([name for name in plans if name not in own])
        rows = [
            [
                self.language.numeral(name),
                *(
                    self.language.number(plan.readings[q].value, step)
                    for q, step in zip(
                        quantities, steps([name]) if name in own else shared, strict=True
                    )
                ),
            ]
            for name, plan in plans.items()
        ]
        return Table(self.say(title), headings, rows)

    def _where(self, reading: Reading) -> Words:
        quantity, position = reading.tag
        words: list[str | Symbol] = [self.notation.symbol(quantity)]
        if quantity.kind in DIAGRAM_KINDS:
            words.append(self.say("tables.on_diagram"))
        if quantity.kind is not Kind.STROKE:
            words.append(self.say("tables.at_position", name=self.language.numeral(position)))
        return words

    def _unit(self, quantity: Quantity) -> str:
        return self.language.unit(quantity.unit)
