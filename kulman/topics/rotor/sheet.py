"""The sheet of a rotor train: its scheme, its run-up and its run-down."""

from collections.abc import Iterator

from drafting.analytic.dynamics.rotor import Rise, Stop
from drafting.checks.check import Check
from drafting.checks.closing.dynamics import close_rotor
from drafting.model.dynamics import RPM, DynamicKind, Rotor
from drafting.model.job import Job
from drafting.model.messages import Message, joined
from drafting.paper.lettering import Symbol, Words
from kulman.topics.drafter import Drafter
from kulman.topics.flywheel.terms import Terms
from kulman.topics.rotor.diagrams import RunDownFigure, RunFigure, RunUpFigure
from kulman.topics.rotor.steps import RunDownSteps, RunUpSteps
from kulman.topics.rotor.train import inertia_symbols, train_panel
from kulman.topics.rotor.work import RunDownWork, RunUpWork
from sheets.calculation_table import CalculationTable
from sheets.check_table import check_table, results_table
from sheets.diagram_figure import Scales
from sheets.layout.content import Content, Results
from sheets.layout.pages import Sheet
from sheets.layout.room import Room
from sheets.layout.table import Table
from sheets.steps import Values
from sheets.style import Style
from sheets.topic import DrawnTopic, SheetDraft

_RESULTS = 8
NEARLY = 0.95  # of the final speed


def drafts(drafter: Drafter, style: Style) -> Iterator[SheetDraft[Scales]]:
    job = drafter.job
    runs = RotorWork(job, job.task(Rotor), style)
    train = train_panel(runs.rotor, style, Room.of(job.drawing, style))
    diagrams = [figure.panel() for figure in runs.figures]
    title = style.language.say("rotor." + "_and_".join(figure.section for figure in runs.figures))

    def finish(scales: Scales, sheets: list[Sheet]) -> DrawnTopic[RotorWork]:
        results, answers = {"rotor": runs.results()}, list(runs.answers())
        rise, stop = runs.up.exact if runs.up else None, runs.down.exact if runs.down else None
        return DrawnTopic(
            runs,
            sheets,
            runs.checks(scales),
            scales,
            results=results,
            answers=answers,
            closing=list(close_rotor(runs.rotor, rise, stop)),
        )

    content: Content[Scales] = Content(
        title,
        [(train, *diagrams), (*diagrams, train)],
        dict,
        Results(_RESULTS, runs.summary),
        {"rotor calculation": runs.calculation, "errors": runs.errors},
        one_sheet=style.compact or bool(job.drawing.size),
        any_size=True,
    )
    yield SheetDraft(content, finish)


class RotorWork:
    """A rotor's run-up and run-down, with their tables.

    With the topic's scales, it gives the constructions.
    """

    def __init__(self, job: Job, rotor: Rotor, style: Style) -> None:
        self.rotor = rotor
        self.drawing = drawing = job.drawing
        self.language = style.language
        self._values = Values(style.language, drawing.ruler)
        self.terms = Terms(style.language)
        self.up = RunUpWork(rotor, rotor.run_up, drawing) if rotor.run_up else None
        self.down = RunDownWork(rotor, rotor.run_down, drawing) if rotor.run_down else None
        self.figures: list[RunFigure] = [RunUpFigure(self.up, style)] if self.up else []
        self.figures += [RunDownFigure(self.down, style)] if self.down else []

    def checks(self, scales: Scales) -> list[Check]:
        return [check for run in (self.up, self.down) if run for check in run.checks(scales)]

    def errors(self, scales: Scales) -> Table:
        rows = [(self._name(check), check) for check in self.checks(scales)]
        return check_table({"": rows}, self.language, self.drawing)

    def summary(self, scales: Scales) -> Table:
        rows = [(self._name(check), check) for check in self.checks(scales)]
        return results_table(rows, self.language, self.drawing)

    def _name(self, check: Check) -> Words:
        quantity, time = check.reading.tag
        if quantity.of:
            return [self.terms.symbol("M", "brake", quantity.of)]
        at = f", t = {self.language.exact(float(time))} {self.language.unit('s')}" if time else ""
        return self.terms.of[quantity.kind], at

    def calculation(self, scales: Scales) -> Table:
        rotor, values = self.rotor, CalculationTable(self.language, "rotor_table")
        for number, (shaft, symbols) in enumerate(
            zip(rotor.shafts, inertia_symbols(rotor), strict=True), 1
        ):
            for inertia, symbol in zip(shaft.inertias, symbols, strict=True):
                values.add("inertia", [symbol], inertia, "kg_m2", shaft=number)
            if number > 1:
                ratio = (
                    Symbol("u", f"1{number}"),
                    " = ",
                    Symbol("ω", "1"),
                    "/",
                    Symbol("ω", str(number)),
                )
                values.add("ratio", ratio, 1 / shaft.rate, "one")
        values.add(
            "reduced", [self.terms.symbol("J", "reduced"), " = ΣJ/u²"], rotor.inertia, "kg_m2"
        )
        if rotor.resistance:
            values.add("resistance", [self.terms.symbol("M", "resisting")], rotor.resistance, "n_m")
        if self.up:
            self._run_up(values, self.up, scales)
        if self.down:
            self._run_down(values, self.down, scales)
        return values.table()

    def _run_up(self, values: CalculationTable, figure: RunUpWork, scales: Scales) -> None:
        run, motor, terms = figure.run(scales), figure.motor, self.terms
        moment, speed = Symbol("M", "0"), terms.of[DynamicKind.ROTOR_SPEED]
        values.subheading("run_up")
        values.add("at_rest", [moment], motor.moment, "n_m")
        values.add("idle", [Symbol("n", "0")], motor.idle_speed / RPM, "rpm")
        values.add("final", [Symbol("n", "∞")], run.final * run.scales.speed, "rpm")
        formula = RunUpSteps(figure, self._values).time_constant.in_line()
        values.add("constant", formula, run.time_constant.value, "s")
        values.add("nearly", "3T", 3 * run.time_constant.value, "s")
        law = speed, " = ", Symbol("n", "∞"), "(1 − ", Symbol("e", upper="−t/T"), ")"
        for time, reading in run.speed.readings.items():
            values.add("speed", law, reading.value, "rpm", time=self.language.exact(float(time)))

    def _run_down(self, values: CalculationTable, figure: RunDownWork, scales: Scales) -> None:
        run, brake, terms = figure.run(scales), figure.brake, self.terms
        time, total = terms.of[DynamicKind.STOP_TIME], terms.of[DynamicKind.BRAKE_MOMENT]
        steps = RunDownSteps(figure, self._values)
        values.subheading("run_down")
        values.add("initial", [terms.of[DynamicKind.ROTOR_SPEED]], brake.speed / RPM, "rpm")
        if run.time:
            symbol = terms.symbol("M", "brake", brake.shaft + 1)
            values.add("brake", [symbol], brake.moment or 0, "n_m", shaft=brake.shaft + 1)
            values.add("total", [total], -run.moment.values[0], "n_m")
            values.add("time", steps.unknown.in_line(), run.time.value, "s")
        elif run.total:
            values.add("time", [time], figure.exact.time, "s")
            values.add("total", steps.unknown.in_line(), run.total.value, "n_m")
            for number, reading in enumerate(run.brakes, 1):
                symbol = terms.symbol("M", "brake", number)
                values.add("brake", [symbol], reading.value, "n_m", shaft=number)
        speed = terms.of[DynamicKind.STOP_SPEED]
        values.step("turns", steps.turns, named=False)
        for at, reading in run.speed.readings.items():
            values.add("speed", [speed], reading.value, "rpm", time=self.language.exact(float(at)))

    def results(self) -> dict[str, object]:
        results: dict[str, object] = {"reduced_inertia": self.rotor.inertia}
        if self.up:
            rise = self.up.exact
            results["run_up"] = {
                "time_constant": rise.time_constant,
                "final_speed": rise.final_speed,
                "time_to_95_percent": rise.time_to(NEARLY),
                "speeds": _speeds(rise, self.up.motor.times),
            }
        if self.down:
            stop = self.down.exact
            results["run_down"] = {
                "time": stop.time,
                "moment": stop.moments[self.down.brake.shaft],
                "moments": list(stop.moments),
                "turns": stop.turns,
                "speeds": _speeds(stop, self.down.brake.times),
            }
        return results

    def answers(self) -> Iterator[Message]:
        yield Message("Reduced inertia {inertia:.5g} kg·m².", inertia=self.rotor.inertia)
        if self.up:
            rise = self.up.exact
            speeds = joined(
                Message("{speed:.5g} rpm at {time:g} s", speed=rise.speed(t) / RPM, time=t)
                for t in self.up.motor.times
            )
            yield Message(
                "Run-up: time constant {time_constant:.4g} s; {speeds}.",
                time_constant=rise.time_constant,
                speeds=speeds,
            )
        if self.down:
            time, moments, _ = self.down.exact
            brakes = [
                Message("{moment:.4g} N·m on shaft {shaft}", moment=m, shaft=n)
                for n, m in enumerate(moments, 1)
            ]
            yield Message(
                "Run-down in {time:.4g} s under a brake of {brakes}.",
                time=time,
                brakes=joined(brakes, Message(" or ")),
            )


def _speeds(run: Rise | Stop, times: tuple[float, ...]) -> list[dict[str, float]]:
    return [{"time": t, "omega": run.speed(t), "rpm": run.speed(t) / RPM} for t in times]
