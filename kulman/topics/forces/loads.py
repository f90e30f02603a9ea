"""The figures of the loads: each diagram with the position marked, and an engine's cyclogram."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from drafting.model.loads import Gas, Timing
from drafting.paper.geometry import Box
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.marks import arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline, Shape, bounds
from drafting.paper.sketch import Sketch
from kulman.topics.forces.figures import Drawn, Trials, figure_panel
from kulman.topics.forces.work import ForceWork, StudiedPosition
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.diagram_figure import REACH, number_abscissa
from sheets.layout.grid import Tiles, bare_tile, grid_panel, sketch_tile
from sheets.layout.panel import Panel
from sheets.layout.room import Room
from sheets.plots import Frame, Plot, named
from sheets.style import Style

_BAR = 9.0  # mm, the height of a piston's row in the cyclogram
_CYCLOGRAM_LENGTHS = (144.0, 180.0)
_ORDER = ("expansion", "exhaust", "intake", "compression")
_MOST_POSITIONS = 12  # to a turn
_MEGA = 1e6


def load_panels(trials: Trials, style: Style, room: Room) -> Iterator[Panel[ForceWork]]:
    study = trials(0).study
    for index in range(len(trials(0).drawn.loads.diagrams)):
        yield figure_panel(
            "load diagram", [partial(_diagram, style, index)], trials, room, 0.3, "diagram"
        )
    if study.case != "inertia" and any(isinstance(load, Gas) for load in study.analysed.job.loads):
        choices = (
            Tiles([bare_tile(_cyclogram(study, style, length), 0, style)], length / 1000)
            for length in _CYCLOGRAM_LENGTHS
        )
        heading = style.heading(style.language.say("forces.cyclogram"))
        yield grid_panel("cyclogram", heading, choices, room, "diagram")


def _diagram(style: Style, index: int, work: ForceWork) -> Drawn:
    diagram, analysed = list(work.drawn.loads.diagrams.values())[index], work.study.analysed
    load, scale = diagram.load, diagram.board.scale
    if isinstance(load, Gas):
        title, letter, unit, shown = "forces.indicator", "p", "mpa", scale / _MEGA
    else:
        title, shown = "forces.load_diagram", scale
        letter, unit = ("F", "n") if load.point else ("M", "n_m")
    slides = isinstance(load, Gas) or analysed.linkage.fixed_guide(analysed.linkage.drive.output)
    along, along_unit = ("s", "m") if slides else ("ψ", "rad")
    curves = bounds(diagram.board.sketch.shapes)
    plot = Plot(Frame(diagram.length, curves.bottom, curves.top + 2, REACH), style)
    plot.sketch.include(diagram.board.sketch)
    for name, turned in _positions(analysed, len(load.rows) // 2):
        _, travel, share = analysed.loads.phase(load, analysed.sweep.scheme_at(turned), turned)
        plot.sketch.include(diagram.position(name, travel, share))
    plot.axes(named(Symbol(letter), unit, style), named(Symbol(along), along_unit, style), shown)
    number_abscissa(plot, diagram.abscissa_scale)
    values: list[Words] = [
        [symbol, f" = {style.language.exact(value * shown / scale, 4)} {style.language.unit(unit)}"]
        for symbol, value in diagram.values
    ]
    coefficients = (
        style.coefficient(letter, shown, unit),
        style.coefficient(along, diagram.abscissa_scale, along_unit),
    )
    box = Box.union([plot.box._replace(top=plot.box.top - 9), bounds(plot.sketch.shapes)])
    return Drawn(
        style.heading(
            style.language.say(title, links=", ".join(map(str, diagram.links))), *coefficients
        ),
        sketch_tile(plot.sketch, box, style.paragraph(values, NORMAL), style),
        dict(zip(diagram.request, (diagram.abscissa_scale, scale), strict=True)),
    )


def _positions(analysed: AnalysedLinkage, turns: int) -> Iterator[tuple[str, float]]:
    """Each with the degrees turned to it. In a second turn the numbers run on."""
    numbered, drive = analysed.cycle.numbered, analysed.linkage.drive
    first, step = analysed.cycle.first, drive.swing / (len(numbered) - bool(drive.range))
    for index in range(0, turns * len(numbered), math.ceil(len(numbered) / _MOST_POSITIONS)):
        yield str(first + index), index * step


def _cyclogram(study: StudiedPosition, style: Style, length: float) -> Sketch:
    """A row of strokes for each piston over the crank's angle from position 0."""
    loading, language, write = study.analysed.loading, style.language, style.lettering.write
    pistons = [load for load in loading.loads if isinstance(load, Gas)]
    per_degree, bottom = length / (360 * loading.turns), -_BAR * len(pistons)
    shapes: list[Shape] = [Polyline(Box(0, bottom, length, 0).corners, Pen.THICK, closed=True)]
    for row, load in enumerate(pistons):
        top, baseline = -1j * _BAR * row, -1j * (_BAR * row + (_BAR + NORMAL) / 2)
        shapes += write(language.say("forces.piston", link=load.link), NORMAL).at(
            baseline - 2, "right"
        )
        shapes += [Line(top, top + length, Pen.THIN)] * bool(row)
        for start, end, name in _strokes(load, loading.timings[load], loading.turns):
            left, right = start * per_degree, end * per_degree
            shapes += [Line(top + left, top + left - 1j * _BAR, Pen.THIN)] * (left > 0)
            full = language.say(f"forces.{name}")
            fitting = (
                text
                for text in (write(full, NORMAL), write(f"{full[:4]}.", NORMAL))
                if text.width < right - left - 2
            )
            shapes += (
                text.at(baseline + (left + right) / 2, "centre")
                if (text := next(fitting, None))
                else []
            )
    for angle in range(0, 360 * loading.turns + 1, 90 * loading.turns):
        at = complex(angle * per_degree, bottom)
        shapes += [Line(at, at - 1.5j, Pen.THIN), *write(f"{angle}°", NORMAL).at(at - 6j, "centre")]
    at = complex(study.turned * per_degree)
    shapes += arrow(at + 9j, at)
    shapes += write(
        language.say("plans.position", name=language.numeral(study.position.name)), NORMAL
    ).at(at + 2 + 5j)
    return Sketch(shapes)


def _strokes(load: Gas, timing: Timing, turns: int) -> Iterator[tuple[float, float, str]]:
    """From, to and name. Of two strokes from top dead centre, expansion has the higher pressure."""
    first = max(range(0, len(load.rows), 2), key=lambda row: sum(load.rows[row]))
    names: tuple[str, ...] = _ORDER
    if load.turns == 1:  # a cylinder that takes in more work than it gives is a compressor's
        out, back = (load.pressure * np.trapezoid(row, load.travel) for row in load.rows)
        names = _ORDER[::3] if out >= back else ("suction", "delivery")
    period = 360 * turns
    edges = {
        round(timing.start + 360 * turn + part, 6) % period
        for turn in range(turns)
        for part in (0, timing.out)
    }
    for start, end in pairwise(sorted({0, *edges, period})):
        row = int(timing.row((start + end) / 2, load.turns))
        yield start, end, names[(row - first) % len(names)]
