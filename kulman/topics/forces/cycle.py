"""The exact forces over the whole cycle: a table of the greatest, diagrams and hodographs."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from drafting.analytic.duty import Duty
from drafting.analytic.rigid import Scalars, Vectors
from drafting.model.linkage import Hinge
from drafting.notation.linkage import point_symbol
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.marks import arrow, dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Polyline, bounds
from drafting.paper.sketch import PointName, Sketch
from kulman.topics.forces.work import force_symbols
from sheets.check_table import NONE
from sheets.diagram_figure import REACH
from sheets.language import Language
from sheets.layout.grid import Tile, Tiles, grid_panel, sketch_tile
from sheets.layout.panel import Panel, Piece, pieces
from sheets.layout.room import Room
from sheets.layout.table import Row, Table
from sheets.plots import Frame, Mark, Plot, caption, named
from sheets.scales import scale_within
from sheets.style import Style

_SKIP = 4  # a drawn curve takes every fourth sample
_PLOT_SIZES = ((144, 70), (180, 85), (360, 120))  # mm of abscissa, and of ordinate
_HODOGRAPH_SIZES = (80, 110, 150, 210)
_NOTHING = 1e-9


class _Curve(NamedTuple):
    title: str
    symbol: Symbol
    unit: str
    values: Scalars


def greatest_table(duty: Duty, style: Style) -> Table:
    language, say = style.language, style.language.say
    losses, reaction = duty.mean_losses, force_symbols(language).reaction

    def row(name: Words, values: Scalars, unit: str, loss: float | None) -> Row:
        value, turned = duty.peak(values)
        size = language.exact(value if abs(value) > _NOTHING else 0, 4)
        cells = [name, language.unit(unit), size, f"{language.number(turned, 1)}°"]
        return (
            [*cells, NONE if loss is None else language.exact(round(loss, 9), 3)]
            if losses
            else cells
        )

    rows = [
        row(
            [reaction(c.on, c.source), " (", point_symbol(c.point), ")"],
            abs(force),
            "n",
            losses.get(c),
        )
        for c, (force, _) in duty.state.reactions.items()
    ]
    rows.append(
        row([Symbol("M", say("forces.balancing"))], duty.state.balancing_moment, "n_m", None)
    )
    headings = [
        [say("tables.quantity")],
        [say("tables.unit")],
        [say("forces.greatest"), say("tables.value")],
        [say("forces.at_angle")],
    ]
    notes = [say("forces.from_start")]
    if losses:
        headings.append([f"{say('forces.friction')},", language.unit("w")])
        total = language.exact(round(sum(losses.values()), 9), 3)
        notes.append(say("forces.mean_loss", power=f"{total} {language.unit('w')}"))
        if duty.efficiency is not None:
            notes.append(say("forces.efficiency", value=language.number(duty.efficiency, 0.001)))
    return Table(say("forces.cycle"), headings, rows, notes, flush_left=True)


def diagram_pieces(duty: Duty, style: Style, room: Room) -> list[Piece[Any]]:
    curves = list(_curves(duty, style.language))
    choices = [
        Tiles(
            [_plot(c, duty, length, height, style) for c in curves], math.log(length * height) / 2
        )
        for length, height in _PLOT_SIZES
    ]
    return _series("force diagrams", style.language.say("forces.diagrams"), choices, style, room)


def hodograph_pieces(duty: Duty, style: Style, room: Room) -> list[Piece[Any]]:
    reaction = force_symbols(style.language).reaction
    forces = [
        (reaction(contact.on, contact.source), contact.point, force)
        for contact, (force, _) in duty.state.reactions.items()
        if isinstance(contact.pair, Hinge) and contact.point in duty.forces.hodographs
    ]
    choices = [
        Tiles([_hodograph(*force, duty, size, style) for force in forces], math.log(size))
        for size in _HODOGRAPH_SIZES
    ]
    return _series("hodographs", style.language.say("forces.hodographs"), choices, style, room)


def _series(
    name: str, title: str, choices: list[Tiles], style: Style, room: Room
) -> list[Piece[Any]]:
    smallest = choices[0].tiles

    def part(start: int, stop: int) -> Panel[Any]:
        share = (stop - start) / len(smallest)
        chosen = [Tiles(tiles[start:stop], merit * share) for tiles, merit, _ in choices]
        return grid_panel(name, style.heading(title, continued=start > 0), chosen, room, "diagram")

    return pieces(part, (math.prod(tile.size) for tile in smallest))


def _curves(duty: Duty, language: Language) -> Iterator[_Curve]:
    say, reaction = language.say, force_symbols(language).reaction
    moment = Symbol("M", say("forces.balancing"))
    yield _Curve(say("forces.balancing_moment"), moment, "n_m", duty.state.balancing_moment)
    for (on, source, point, pair), (force, _) in duty.state.reactions.items():
        key = "forces.reaction" if isinstance(pair, Hinge) else "forces.guide_reaction"
        yield _Curve(say(key, point=point), reaction(on, source), "n", abs(force))
    crank = duty.loading.chain.structure.crank
    for (on, source, point, _), parts in duty.on_crank_pins().items():
        for key, upper, values in (("radial", "n", parts.real), ("tangential", "τ", parts.imag)):
            symbol = reaction(crank, source if on == crank else on, upper)
            yield _Curve(say(f"forces.{key}", point=point), symbol, "n", values)


def _scale(span: float, size: float) -> float:
    return scale_within(span, size) if span > _NOTHING else 1.0


def _degrees(angle: float, style: Style) -> str:
    return f"{style.language.exact(angle, 4)}°"


def _plot(curve: _Curve, duty: Duty, length: float, height: float, style: Style) -> Tile:
    low, high = min(0.0, curve.values.min()), max(0.0, curve.values.max())
    scale, period = _scale(high - low, height), duty.loading.period
    if duty.loading.chain.linkage.drive.range:
        length = period / scale_within(period, 1.4 * length)  # a round coefficient, near that
    points = (duty.turned * length / period + 1j * curve.values / scale)[::_SKIP]
    plot = Plot(Frame(length, low / scale, high / scale, REACH), style)
    plot.sketch.draw(Polyline(tuple(points.tolist()), Pen.THICK))
    plot.axes(named(curve.symbol, curve.unit, style), Symbol("φ"), scale)
    marks = ((angle, angle * length / period) for angle in np.linspace(0, period, 5).tolist())
    plot.number(
        Mark(_degrees(angle, style), x, float(np.interp(x, points.real, points.imag)))
        for angle, x in marks
    )
    coefficients = (
        style.coefficient(curve.symbol.base, scale, curve.unit),
        style.coefficient("φ", period / length, "deg"),
    )
    return sketch_tile(
        plot.sketch,
        plot.box._replace(top=plot.box.top - 9),
        caption(curve.title, coefficients, style),
        style,
    )


def _hodograph(
    symbol: Symbol, point: str, force: Vectors, duty: Duty, size: float, style: Style
) -> Tile:
    """The path of the reaction's tip in the frame's axes, with the angles turned marked on it."""
    with_pole = np.append(force, 0)
    scale = _scale(max(np.ptp(with_pole.real), np.ptp(with_pole.imag)), size)
    path: Sequence[complex] = (force / scale).tolist()
    closed = not duty.loading.chain.linkage.drive.range
    sketch = Sketch([Polyline(tuple(path[::_SKIP]), Pen.THICK, closed=closed), dot(0)])
    box = bounds(sketch.shapes).grown(6)
    for name, start, end in ("x", box.left, box.right), ("y", 1j * box.bottom, 1j * box.top):
        sketch.draw(*arrow(start, end, Pen.THIN))
        sketch.label(PointName(Symbol(symbol.base, symbol.lower, name), end, side=end))
    count = 12
    for index in range(count):
        at = path[len(path) * index // count]
        sketch.draw(dot(at))
        sketch.label(
            PointName(
                Symbol(_degrees(duty.loading.period * index / count, style)), at, 0.6, side=at
            )
        )
    title = style.language.say("forces.reaction", point=point)
    heading = style.titled(
        title, style.caption_height, [style.coefficient(symbol.base, scale, "n")], NORMAL
    )
    return sketch_tile(sketch, box.grown(9), heading, style)
