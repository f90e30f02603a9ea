"""The sheet of the start from rest."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from drafting.graphic.dynamics.works import WorkScales
from drafting.model.dynamics import DynamicKind
from drafting.model.messages import Message
from drafting.model.starter import Starter
from drafting.paper.lettering import Symbol
from drafting.paper.marks import dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from kulman.topics.flywheel.start_tables import (
    calculation_table,
    course_table,
    errors_table,
    start_results,
)
from kulman.topics.flywheel.work import START_SCALES, FlywheelWork, StartCase, StartWork
from sheets.diagram_figure import (
    DiagramFigure,
    Extent,
    Scales,
    name_curve,
    name_line,
    number_abscissa,
    numbered,
    peak,
)
from sheets.layout.content import Content, Results
from sheets.layout.pages import lay_out
from sheets.plots import Frame, Plot, named
from sheets.style import Style
from sheets.topic import DrawnTopic

_RESULTS = 4


class _StartFigure(DiagramFigure[StartWork]):
    def __init__(self, case: StartCase, style: Style) -> None:
        super().__init__(case.drawing, style)
        self.terms = case.terms
        rough, usual = case.rough, case.starter.moment(0)
        level = rough.level.imag
        self.cycle = rough.works.work.length
        self.moment = Extent.of(rough.works.moment.ys, level, -level, usual=usual)
        self.work = Extent.of(rough.works.work.ys, usual=usual)
        self.speed = Extent.of(rough.by_time.ys, usual=case.starter.target)
        self.angle, self.time = rough.by_angle.length, rough.by_time.length


class LeastMomentFigure(_StartFigure):
    name = "least starting moment"

    def __init__(self, case: StartCase, style: Style) -> None:
        super().__init__(case, style)
        self.extents = {"mu_A_start": self.work, "mu_M_start": self.moment}

    def choices(self, ordinate: float) -> Iterator[Scales]:
        for phi in self.abscissas("mu_phi_start", self.cycle):
            for scales in self.about_poles(ordinate, phi, *self.extents):
                yield {"mu_phi_start": phi, **scales}

    def frames(self, scales: Scales) -> list[Frame]:
        phi, moment, work = works = WorkScales(*(scales[key] for key in START_SCALES[:3]))
        return [
            extent.frame(self.cycle / phi, scale, works.pole_distance)
            for extent, scale in ((self.moment, moment), (self.work, work))
        ]

    def fill(self, work: StartWork, plots: Sequence[Plot]) -> None:
        starting, terms, (moments, works) = work.starting, self.terms, plots
        scales, distance = starting.scales, starting.works.scales.pole_distance
        phi = "φ", scales.phi_work, "rad"
        parts = (
            (moments, starting.works.moment, "M", "n_m", "start.moments"),
            (works, starting.works.work, "A", "j", "start.works"),
        )
        for plot, diagram, letter, unit, title in parts:
            marks = list(numbered(diagram, starting.works.abscissas))
            plot.sketch.include(diagram.sketch)
            plot.sketch.draw(*(Line(x, complex(x, y), Pen.THIN) for _, x, y in marks))
            plot.number(marks)
            start = -distance if plot is moments else 0
            plot.axes(
                named(Symbol(letter), unit, self.style), terms.phi, diagram.board.scale, start
            )
            name_curve(plot, terms.symbol(letter, "resisting"), peak(diagram))
            self.title(plot, title, (letter, diagram.board.scale, unit), phi)
        moments.pole(distance)
        least, level = terms.of[DynamicKind.LEAST_MOMENT], starting.level
        name_line(moments, [least], level, moments.frame.length + level, 0.7)
        works.sketch.draw(dot(starting.touch))
        name_line(works, ["−", least, "·φ"], 0, starting.tangent_end, 0.6)


class SpeedFigure(_StartFigure):
    name = "speed in starting"

    def __init__(self, case: StartCase, style: Style) -> None:
        super().__init__(case, style)
        self.extents = {"mu_omega_start": self.speed}

    def choices(self, ordinate: float) -> Iterator[Scales]:
        times = self.abscissas("mu_t_start", self.time)
        for phi in self.abscissas("mu_phi_run", self.angle):
            yield {
                "mu_phi_run": phi,
                "mu_t_start": min(times, key=lambda t: abs(self.time / t - self.angle / phi)),
                **self.ordinates(ordinate, *self.extents),
            }

    def frames(self, scales: Scales) -> list[Frame]:
        lengths = self.angle / scales["mu_phi_run"], self.time / scales["mu_t_start"]
        return [self.speed.frame(length, scales["mu_omega_start"]) for length in lengths]

    def fill(self, work: StartWork, plots: Sequence[Plot]) -> None:
        starting, terms, style = work.starting, self.terms, self.style
        parts = (
            (starting.by_angle, starting.angle, terms.phi, "start.by_angle"),
            (starting.by_time, starting.time, Symbol("t"), "start.by_time"),
        )
        for plot, (diagram, reading, symbol, title) in zip(plots, parts, strict=True):
            quantity, end = reading.tag.quantity, diagram.point(diagram.length)
            plot.sketch.include(diagram.sketch)
            names = named(terms.omega, "rad_s", style), named(symbol, quantity.unit, style)
            plot.axes(*names, starting.scales.speed)
            number_abscissa(plot, reading.per_mm)
            value = (
                f" = {style.language.exact(reading.value, 4)} {style.language.unit(quantity.unit)}"
            )
            name_line(plot, [terms.of[quantity.kind], value], 1j * end.imag, end, 0.3)
            speed = "ω", starting.scales.speed, "rad_s"
            self.title(plot, title, speed, (symbol.base, reading.per_mm, quantity.unit))


def draw_start(steady: FlywheelWork, starter: Starter, style: Style) -> DrawnTopic[StartWork]:
    case = StartCase(steady, starter, style)
    tables = {
        "start calculation": calculation_table,
        "course of the start": course_table,
        "errors": errors_table,
    }
    content = Content(
        style.language.say("start.title"),
        [(LeastMomentFigure(case, style).panel(), SpeedFigure(case, style).panel())],
        partial(StartWork, case),
        Results(_RESULTS, partial(start_results, style)),
        {name: partial(make, style) for name, make in tables.items()},
        any_size=True,
    )
    ((work, sheets),) = lay_out([content], case.drawing, style)
    exact = case.exact
    angle, time = float(exact.run.angles[-1]), float(exact.run.times[-1])
    results = {
        "least_moment": exact.least_moment / starter.ratio,
        "least_crank_moment": exact.least_moment,
        "turned": exact.origin,
        "inertia": exact.inertia,
        "speed": starter.target,
        "angle": math.degrees(angle),
        "time": time,
    }
    answer = Message(
        "Start: {target:.4g} rad/s after {time:.4g} s and {turns:.3g} turns; the least "
        "starter moment is {least_moment:.4g} N·m.",
        target=starter.target,
        time=time,
        turns=angle / math.tau,
        least_moment=results["least_moment"],
    )
    return DrawnTopic(
        work,
        sheets,
        work.explained_checks(),
        work.scales,
        results={"start": results},
        answers=[answer],
    )
