"""A rotor's run-up and run-down: each on the board, and then in closed form."""

import math
from collections.abc import Iterator

from drafting.graphic.dynamics import rotor as drawn
from drafting.model.dynamics import RPM
from drafting.paper.lettering import Symbol
from kulman.topics.rotor.chapter.train import Train
from kulman.topics.rotor.diagrams import RunDownFigure, RunUpFigure
from kulman.topics.rotor.sheet import NEARLY
from kulman.topics.rotor.steps import RunDownSteps, RunUpSteps
from kulman.topics.rotor.work import RunDownWork, RunUpWork
from sheets.formula import (
    PI,
    Constant,
    Relation,
    Value,
    call,
    name,
    relation,
    worked,
)
from sheets.note.document import Block, Equation, Given, Text

_E = Constant(math.e, sign="e")


class RunUp(RunUpSteps):
    def __init__(self, train: Train, work: RunUpWork) -> None:
        super().__init__(work, train.author)
        self.train = train
        self.author = author = train.author
        self.work = work
        self.final = author.value(Symbol("n", "∞"), work.exact.final_speed / RPM, "rpm")
        percent = f"{100 * NEARLY:g}"
        self.nearly = author.value(Symbol("t", percent), work.exact.time_to(NEARLY), "s")

    def given(self) -> Iterator[Given]:
        yield self.author.text("rotor_table.at_rest"), self.at_rest
        yield self.author.text("rotor_table.idle"), self.idle

    def finding(self) -> Text:
        values = {"constant": self.constant, "final": self.final, "nearly": self.nearly}
        return self.author.text("note_dynamics_rotor.up_finding", **values)

    def blocks(self) -> Iterator[Block]:
        author, train = self.author, self.train
        run, picture = (
            self.work.run(train.topic.scales),
            train.picture(RunUpFigure(self.work, author.style), 1, 2),
        )
        time, moment, speed = train.coefficients(run)
        yield author.heading("rotor_table.run_up")
        yield author.paragraph("note_dynamics_rotor.characteristic")
        driving = self.at_rest * (1 - name("n", "1") / self.idle)
        net = driving - train.resistance if train.resistance else driving
        yield Equation([relation(train.terms.symbol("M", "reduced"), "=", net)])
        yield author.paragraph(
            "note_dynamics_rotor.up", figure=picture, time=time, moment=moment, speed=speed
        )
        yield train.integral(run)
        yield picture
        yield author.paragraph("note_dynamics_rotor.up_readings", constant=self.constant)
        yield Equation([author.measured("T", "x", run.time_constant, time), *train.speeds(run)])
        yield author.paragraph("note_dynamics_rotor.up_exact", final=self.final, nearly=self.nearly)
        yield Equation(list(self._exact()))

    def _exact(self) -> Iterator[Relation]:
        author, train = self.author, self.train
        yield worked(self.omega, PI * self.idle / 30)
        yield self.time_constant.worked()
        resistance = train.resistance
        yield worked(
            self.final, self.idle * (1 - resistance / self.at_rest) if resistance else self.idle
        )
        for time in self.work.motor.times:
            speed = author.value(train.speed_at(time), self.work.exact.speed(time) / RPM, "rpm")
            fading = _E ** -(author.given("t", time, "s") / self.constant)
            yield worked(speed, self.final * (1 - fading))
        yield worked(self.nearly, -(self.constant * call("ln", 1 - Constant(NEARLY))))


class RunDown(RunDownSteps):
    def __init__(self, train: Train, work: RunDownWork) -> None:
        super().__init__(work, train.author)
        self.train = train
        self.author = author = train.author
        self.work = work
        brake = work.brake
        braked = author.value if brake.time else author.given
        self.brake = braked(self._brake_symbol(brake.shaft), work.exact.moments[brake.shaft], "n_m")

    def given(self) -> Iterator[Given]:
        text, brake = self.author.text, self.work.brake
        yield text("rotor_table.initial"), self.initial
        if brake.time:
            yield text("rotor_table.time"), self.time
        else:
            yield text("rotor_table.brake", shaft=brake.shaft + 1), self.brake

    def finding(self) -> Text:
        values = {"brake": self.brake, "shaft": self.work.brake.shaft + 1, "time": self.time}
        return self.author.text("note_dynamics_rotor.down_finding", **values)

    def blocks(self) -> Iterator[Block]:
        author, train, brake = self.author, self.train, self.work.brake
        run, picture = (
            self.work.run(train.topic.scales),
            train.picture(RunDownFigure(self.work, author.style), 0, 1),
        )
        time, moment, speed = train.coefficients(run)
        yield author.heading("rotor_table.run_down")
        yield author.paragraph(
            "note_dynamics_rotor.down", figure=picture, time=time, moment=moment, speed=speed
        )
        yield train.integral(run)
        yield picture
        if run.time:
            reduced = self.brake / train.ratio(brake.shaft) if brake.shaft else self.brake
            lines = [
                worked(self.total, reduced + train.resistance if train.resistance else reduced),
                author.measured(self.time.name, "x", run.time, time),
            ]
            yield author.paragraph("note_dynamics_rotor.by_moment")
        else:
            lines = list(self._brakes(run, moment))
            yield author.paragraph("note_dynamics_rotor.by_time", time=self.time)
        yield Equation([*lines, *train.speeds(run)])

        yield author.paragraph("note_dynamics_rotor.down_exact", turns=self.turns.result)
        omega = worked(self.omega, PI * self.initial / 30)
        yield Equation([omega, self.unknown.worked(), self.turns.worked()])

    def _brakes(self, run: drawn.RunningDown, mu: Value) -> Iterator[Relation]:
        """The reduced moment, and what a brake on each of the shafts would need."""
        author, train = self.author, self.train
        assert run.total is not None
        yield author.measured(self.total.name, "y", run.total, mu)
        total = author.reading(self.total.name, run.total)
        net = total - train.resistance if train.resistance else total
        for index, reading in enumerate(run.brakes):
            result = author.reading(self._brake_symbol(index), reading)
            yield worked(result, net * train.ratio(index) if index else net)

    def _brake_symbol(self, index: int) -> Symbol:
        return self.train.terms.symbol("M", "brake", index + 1)
