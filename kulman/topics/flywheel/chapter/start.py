"""The start from rest: the least moment that gets through, and the time to reach speed."""

from collections.abc import Iterator

from drafting.graphic.record import Reading
from drafting.model.dynamics import DynamicKind
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.chapter.steady import Steady
from kulman.topics.flywheel.start import LeastMomentFigure, SpeedFigure
from kulman.topics.flywheel.start_tables import course_table, errors_table
from kulman.topics.flywheel.steps import StartSteps
from kulman.topics.flywheel.work import StartWork
from sheets.formula import Relation, Root, Value, name, relation, worked
from sheets.note.document import Block, Equation, Given, Paragraph, Text


class Start(StartSteps):
    def __init__(self, steady: Steady, work: StartWork) -> None:
        super().__init__(work, steady.author)
        self.steady = steady
        self.author = author = steady.author
        self.work = work
        self.starter, self.terms = work.case.starter, work.case.terms
        self.at_rest = author.given(self.terms.symbol("M", "start"), self.starter.moments[0], "n_m")
        self.target = author.value(self.terms.symbol("ω", "start"), self.starter.target, "rad_s")

    def given(self) -> Iterator[Given]:
        text = self.author.text
        yield text("note_dynamics_given.starter"), self.at_rest
        if self.starter.ratio != 1:
            yield text("note_dynamics_given.starter_ratio"), self.ratio
        yield text("note_dynamics_given.target"), self.target

    def finding(self) -> Text:
        time = self._value(self.work.starting.time)
        return self.author.text(
            "note_dynamics_start.finding", target=self.target, time=time, least=self.least
        )

    def blocks(self) -> Iterator[Block]:
        yield self.author.heading("start.title")
        yield from self._least_moment()
        yield from self._run()

    def _least_moment(self) -> Iterator[Block]:
        author, case, starting = self.author, self.work.case, self.work.starting
        origin = author.value(Symbol("φ", "0"), case.exact.origin, "deg")
        text = author.text("note_dynamics_start.rest", origin=origin)
        for key, holds in (("unfired", case.unfired), ("unloaded", not self.starter.loaded)):
            text += [" ", *author.text(f"note_dynamics_start.{key}")] if holds else []
        sheet = author.sheet_number(self.steady.topic, LeastMomentFigure.name)
        yield Paragraph([*text, " ", *author.text("note_dynamics_start.tangent", sheet=sheet)])
        mu = author.coefficient("M", starting.scales.moment, "n_m")
        symbol = self.terms.of[DynamicKind.LEAST_MOMENT]
        lines = [author.ordinate(symbol, "y", starting.least_moment, mu)]
        meanings = []
        if self.starter.ratio != 1:
            lines.append(self.on_starter.worked())
            meanings = [(self.on_starter.result, author.text("note_dynamics_start.on_starter"))]
        yield Equation(lines, meanings)

    def _run(self) -> Iterator[Block]:
        author, work, starting = self.author, self.work, self.work.starting
        driving = self.terms.symbol("M", "driving")
        moment = author.value(driving, self.starter.moment(0), "n_m")
        kind = "constant" if self.starter.constant else "characteristic"
        yield author.paragraph(f"note_dynamics_start.{kind}")
        geared = self.at_rest * self.ratio if self.starter.ratio != 1 else self.at_rest
        yield Equation([worked(moment, geared), self._inertia()])
        yield author.paragraph("note_dynamics_start.steps")
        yield self._step(moment)

        sheet = author.sheet_number(self.steady.topic, SpeedFigure.name)
        course = author.table(course_table(author.style, work))
        yield author.paragraph(
            "note_dynamics_start.curves", table=course, sheet=sheet, target=self.target
        )
        yield Equation(
            [
                self._measured(starting.time, "t"),
                self._measured(starting.angle, "φ"),
                self.turns.worked(),
            ],
            [(self.turns.result, author.text("note_dynamics_start.turns"))],
        )
        yield course
        title = author.text("note_dynamics_start.errors")
        errors = author.table(errors_table(author.style, work), title)
        yield author.paragraph("note_dynamics_start.compared", table=errors)
        yield errors

    def _inertia(self) -> Relation:
        """With the wheel as it is built."""
        author, steady = self.author, self.steady
        whole = author.value(self.terms.symbol("J", "start"), self.work.case.exact.inertia, "kg_m2")
        if not (wheel := steady.work.flywheel):
            return worked(whole, steady.constant)
        built, ratio = author.value("J", wheel.inertia), steady.machine.dynamics.design.ratio
        reduced = built * author.given("u", ratio) ** 2 if ratio != 1 else built
        return worked(whole, steady.constant + reduced)

    def _step(self, moment: Value) -> Equation:
        before, after = name("ω", "i"), name("ω", "i+1")
        inertia, angle, work = name("J", "i"), name("Δφ"), name("ΔA")
        energy = inertia * before**2 + 2 * (moment * angle + work)
        meanings = (inertia, "inertia"), (work, "work")
        return Equation(
            [
                relation(after, "=", Root(energy / name("J", "i+1"))).then(
                    ";", name("Δt"), "=", 2 * angle / (before + after)
                )
            ],
            [(symbol, self.author.text(f"note_dynamics_start.{key}")) for symbol, key in meanings],
        )

    def _value(self, reading: Reading) -> Value:
        return self.author.reading(self.terms.of[reading.tag.quantity.kind], reading)

    def _measured(self, reading: Reading, index: str) -> Relation:
        quantity = reading.tag.quantity
        mu = self.author.coefficient(index, reading.per_mm, quantity.unit)
        return self.author.measured(self.terms.of[quantity.kind], Symbol("x", index), reading, mu)
