"""The diagrams of a rotor train: the moment in time, and the speed as its integral."""

from collections.abc import Iterator, Sequence

from drafting.graphic.dynamics.rotor import RotorScales, RunningDown, RunningUp
from drafting.model.dynamics import RPM, DynamicKind, Rotor
from drafting.model.job import Drawing
from drafting.paper.lettering import Symbol
from drafting.paper.marks import dot
from kulman.topics.flywheel.terms import Terms
from kulman.topics.rotor.work import RunDownWork, RunUpWork
from sheets.diagram_figure import (
    DiagramFigure,
    Extent,
    Scales,
    name_curve,
    name_line,
    number_abscissa,
)
from sheets.plots import Frame, Plot, named
from sheets.style import Style


class RunFigure(DiagramFigure[Scales]):
    """A run's constructions depend on its own scales alone, so the scales are all its work."""

    section: str

    def __init__(
        self, rotor: Rotor, drawing: Drawing, style: Style, sizes: tuple[float, float, float]
    ) -> None:
        """`sizes` are the duration, the greatest moment with its sign, and the greatest speed."""
        super().__init__(drawing, style)
        self.rotor = rotor
        self.drawing = drawing
        self.terms = Terms(style.language)
        self.duration, moment, speed = sizes
        self.moment = Extent.of(moment, usual=abs(moment))
        self.speed = Extent.of(speed / RPM, usual=speed)
        self.keys = [f"mu_{letter}_{self.section}" for letter in "tMn"]
        self.extents = {self.keys[2]: self.speed, self.keys[1]: self.moment}

    def own(self, scales: Scales) -> RotorScales:
        return RotorScales(*(scales[key] for key in self.keys))

    def choices(self, ordinate: float) -> Iterator[Scales]:
        time = self.keys[0]
        for scale in self.abscissas(time, self.duration):
            per_mm = scale / (RPM * self.rotor.inertia)
            for scales in self.about_poles(ordinate, per_mm, *self.extents):
                yield {time: scale, **scales}

    def frames(self, scales: Scales) -> list[Frame]:
        own = self.own(scales)
        length, reach = self.duration / own.time, own.pole_distance(self.rotor.inertia)
        return [
            self.moment.frame(length, own.moment, reach),
            self.speed.frame(length, own.speed, reach + 4),
        ]

    def plot(self, run: RunningUp | RunningDown, plots: Sequence[Plot]) -> None:
        time, (moments, speeds) = ("t", run.scales.time, "s"), plots
        parts = (
            (moments, run.moment, self.terms.symbol("M", "reduced"), "n_m", "moment"),
            (speeds, run.speed, self.terms.of[DynamicKind.ROTOR_SPEED], "rpm", "speed"),
        )
        for plot, diagram, symbol, unit, title in parts:
            plot.sketch.include(diagram.sketch)
            start = -run.pole_distance if plot is moments else 0
            names = named(symbol, unit, self.style), named(Symbol("t"), "s", self.style)
            plot.axes(*names, diagram.board.scale, start)
            number_abscissa(plot, run.scales.time)
            coefficient = symbol.base, diagram.board.scale, unit
            self.title(plot, f"rotor.{self.section}_{title}", coefficient, time)
        moments.pole(run.pole_distance)
        side = 1 - 1j if isinstance(run, RunningUp) else 1 + 1j
        for position, x in run.abscissas.items():
            value = self.style.language.exact(run.speed.readings[position].value, 4)
            speeds.sketch.draw(dot(run.speed.point(x)))
            name_curve(speeds, Symbol(value), run.speed.point(x), side)


class RunUpFigure(RunFigure):
    name, section = "run-up", "run_up"

    def __init__(self, work: RunUpWork, style: Style) -> None:
        self.work = work
        sizes = work.duration, work.motor.moment - work.rotor.resistance, work.exact.final_speed
        super().__init__(work.rotor, work.drawing, style, sizes)

    def frames(self, scales: Scales) -> list[Frame]:
        own, below = self.own(scales), super().frames(scales)
        return [self.moment.frame(self.speed.high / own.speed, own.moment, below[0].reach), *below]

    def fill(self, work: Scales, plots: Sequence[Plot]) -> None:
        run, exact, (line, moments, speeds) = self.work.run(work), self.style.language.exact, plots
        self._characteristic(run, line)
        self.plot(run, plots[1:])
        at_rest = run.moment.point(0)
        name_curve(moments, Symbol(exact(run.moment.values[0], 4)), at_rest, 1 + 1j)
        constant = f"T = {exact(run.time_constant.value, 4)} {self.style.language.unit('s')}"
        name_line(speeds, constant, 1j * run.final, run.knee)

    def _characteristic(self, run: RunningUp, plot: Plot) -> None:
        scales, speed = run.scales, self.terms.of[DynamicKind.ROTOR_SPEED]
        plot.sketch.include(run.characteristic)
        moment = named(self.terms.symbol("M", "reduced"), "n_m", self.style)
        plot.axes(moment, named(speed, "rpm", self.style), scales.moment)
        number_abscissa(plot, scales.speed)
        coefficients = ("M", scales.moment, "n_m"), ("n", scales.speed, "rpm")
        self.title(plot, "rotor.characteristic", *coefficients)


class RunDownFigure(RunFigure):
    name, section = "run-down", "run_down"

    def __init__(self, work: RunDownWork, style: Style) -> None:
        self.work = work
        exact = work.exact
        sizes = exact.time, -exact.moments[0] - work.rotor.resistance, work.brake.speed
        super().__init__(work.rotor, work.drawing, style, sizes)

    def fill(self, work: Scales, plots: Sequence[Plot]) -> None:
        run, language, (moments, speeds) = self.work.run(work), self.style.language, plots
        self.plot(run, plots)
        moment = -run.total.value if run.total else float(run.moment.values[0])
        time = run.time.value if run.time else self.duration
        level, stop = run.moment.point(0), run.speed.length
        words = f" = {language.exact(moment, 4)} {language.unit('n_m')}"
        name_line(moments, [self.terms.symbol("M", "reduced"), words], level, stop + level)
        words = f" = {language.exact(time, 4)} {language.unit('s')}"
        name_line(speeds, [self.terms.of[DynamicKind.STOP_TIME], words], 0, stop, 0.37)
