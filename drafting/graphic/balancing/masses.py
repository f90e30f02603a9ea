"""Substitute masses by the lever rule, and the counterweights that cancel them."""

import math
from collections.abc import Iterator, Mapping

from drafting.graphic.board import Board
from drafting.graphic.positions import Mechanism, Scheme
from drafting.graphic.record import Reading
from drafting.graphic.worksheet import Worksheet
from drafting.model.balancing import BalanceKind, Balancing, Bar
from drafting.model.linkage import FRAME
from drafting.paper.geometry import Point, dot, unit
from drafting.paper.lettering import LARGE, Symbol
from drafting.paper.marks import dot as dot_mark
from drafting.paper.marks import hatch, outside
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line
from drafting.paper.sketch import Placement, PointName

MASS, LENGTH = BalanceKind.MASS, BalanceKind.LENGTH
_HATCH_PITCH = 2.0
_SUPPORT = 9.5  # mm left clear of hatching, where a counterweight covers its hinge


def weights_of(task: Balancing, found: Mapping[str, Reading]) -> dict[int, float]:
    return {bar.link: found[f"counterweight_{bar.link}"].value for bar in task.weighted}


def weight_places(
    task: Balancing, scheme: Scheme, weights: Mapping[int, float]
) -> Iterator[tuple[Bar, Point]]:
    for bar in (bar for bar in task.bars if bar.link in weights):
        root, tip = scheme.points[bar.root], scheme.points[bar.tip]
        arm = math.copysign(task.arms[bar.link], weights[bar.link])
        yield bar, scheme.board.lay_off(root, arm, root - tip)


def centre_of_mass(task: Balancing, scheme: Scheme, weights: Mapping[int, float]) -> Point:
    """Each further mass divides the segment to the centre so far, by the lever rule."""
    links = (link for number, link in scheme.linkage.links.items() if number != FRAME)
    masses = [(link.mass, scheme.points[link.centre]) for link in links]
    masses += [(abs(weights[bar.link]), at) for bar, at in weight_places(task, scheme, weights)]
    centre, total = 0j, 0.0
    for mass, at in masses:
        total += mass
        centre += (at - centre) * (mass / total if mass else 0)
    return centre


def disc_radius(mass: float, density: float) -> float:
    """A counterweight is drawn as a cylinder that is as long as it is wide."""
    return math.cbrt(abs(mass) / (2 * math.pi * density))


def balance(
    task: Balancing, mechanism: Mechanism, angle: float, letter: str, board: Worksheet
) -> None:
    """`letter` is the index that marks a counterweight."""
    scheme = Scheme(mechanism, angle, Board(board.scale, board.ruler))
    _counterweights(task, scheme, board)
    weights = weights_of(task, board.readings)
    _mechanism(task, scheme, board)
    for bar, at in weight_places(task, scheme, weights):
        if not weights[bar.link]:
            continue
        disc = Circle(at, disc_radius(weights[bar.link], task.density) / board.scale, Pen.THICK)
        root = scheme.points[bar.root]
        board.sketch.draw(disc, dot_mark(at))
        for line in hatch(disc.outline()[:-1], _HATCH_PITCH):
            board.sketch.draw(*outside(line, [(root - 4j, _SUPPORT)]))
        board.sketch.draw(*outside(Line(root, at, Pen.THICK), [(root, 1.5), (at, disc.radius)]))
        symbol = Symbol("m", f"{letter}{bar.link}")
        board.sketch.label(PointName(symbol, at, disc.radius, LARGE, side=at - root))
    for name, fitted in ("S", {}), ("S′", weights):
        _centre(board, centre_of_mass(task, scheme, fitted), Symbol(name))


def _counterweights(task: Balancing, scheme: Scheme, board: Worksheet) -> None:
    links = scheme.linkage.links
    lengths, at_tip, terms = {}, {}, {}
    for bar in task.bars:
        link, mass = bar.link, links[bar.link].mass
        root, tip, centre = (scheme.points[n] for n in (bar.root, bar.tip, links[link].centre))
        lengths[bar] = length = board.read(LENGTH, f"length_{link}", root, tip)
        arm = board.read(LENGTH, f"centre_{link}", root, centre)
        whole = length.value or length.per_mm * board.ruler
        at_tip[bar] = math.copysign(mass * arm.value / whole, dot(centre - root, tip - root))
        terms[bar] = (mass / whole, arm), (at_tip[bar] / whole, length)
    crank, rod, rocker = task.crank, task.rod, task.rocker
    at_pin = at_tip[crank] + links[rod.link].mass - at_tip[rod]
    pin = board.work_out(MASS, "pin", at_pin, *terms[crank], *terms[rod])
    last = at_tip[rocker] if rocker else links[task.slider or 0].mass
    of_last = terms[rocker] if rocker else ()
    end = board.work_out(MASS, "end", at_tip[rod] + last, *terms[rod], *of_last)

    def cancel(bar: Bar, *loads: tuple[float, Reading]) -> Reading:
        """m·a = Σ share·mass·l"""
        arm, length = task.arms[bar.link], lengths[bar]
        mass = sum(share * load.value for share, load in loads)
        slopes = [(share * length.value / arm, load) for share, load in loads]
        name = f"counterweight_{bar.link}"
        return board.work_out(MASS, name, mass * length.value / arm, *slopes, (mass / arm, length))

    if rocker:
        cancel(crank, (1, pin))
        cancel(rocker, (1, end))
    elif task.full:  # the rod's counterweight brings the rod and the slider to the crank pin
        weight = cancel(rod, (1, end))
        cancel(crank, (1, pin), (1, end), (math.copysign(1, weight.value), weight))
    else:
        cancel(crank, (1, pin), (task.share, end))


def _mechanism(task: Balancing, scheme: Scheme, board: Worksheet) -> None:
    points, linkage = scheme.points, scheme.linkage
    hinges = {name for bar in task.bars for name in (bar.root, bar.tip)}
    for link, root, tip in task.bars:
        board.bars([points[root], points[tip]])
        board.note(str(link), points[root], points[tip], Placement.LEADER)
        if (centre := linkage.links[link].centre) not in hinges:
            _centre(board, points[centre], Symbol("S", str(link)))
    for name in sorted(hinges):
        (board.pivot if FRAME in linkage.carriers[name] else board.hinge)(points[name], name)
    o, end = points[task.crank.root], points[task.rod.tip]
    board.sketch.draw(Circle(o, abs(points[task.crank.tip] - o), Pen.AXIS))
    for slider in linkage.sliders:
        along = scheme.guide(slider).direction
        board.block(end, along, fixed=True)
        board.rule(end + along * dot(o - end, along), end + 8 * unit(along), Pen.AXIS, 10)
        board.note(str(task.slider), end + 3j * along, end + (5 + 3j) * along, Placement.LEADER)


def _centre(board: Worksheet, at: Point, symbol: Symbol) -> None:
    board.sketch.draw(Circle(at, 0.8, Pen.THICK), dot_mark(at))
    board.sketch.label(PointName(symbol, at, 1.0, LARGE))
