"""The figure in which the least radius is found."""

import cmath
from functools import partial

from drafting.graphic.cam.least_radius import HATCHED, ByConvexity, LeastRadius
from drafting.graphic.cam.stations import curve
from drafting.graphic.symbols import HINGE_RADIUS, support
from drafting.model.cam import CamKind
from drafting.paper.dimensions import angular_lines, linear_lines
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import Symbol, Words
from drafting.paper.marks import arrow, dot, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, place
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from kulman.topics.cam.notation import ACCELERATION, RADIUS, SYMBOLS, Notation
from kulman.topics.cam.scaled import ScaledFigure
from kulman.topics.cam.work import CamWork, SolvedCam
from sheets.style import Style

_AXIS_RUN_ON = 14.0
_ANGLE_RADIUS = 24.0
_CROWDED = 9.0  # mm


def least_radius_figure(solved: SolvedCam, style: Style) -> ScaledFigure:
    say = style.language.say
    adopted = (
        say("cam.adopted"),
        *Notation(style.language).length(RADIUS, solved.design.sizes.radius),
    )
    return ScaledFigure(
        "cam least radius",
        "mu_l_radius",
        say("cam.least_radius"),
        adopted,
        partial(_sketch, style),
        solved.radius_points(),
        weight=1.0,
        lengths=(50, 110, 330),
    )


def _sketch(style: Style, work: CamWork) -> Sketch:
    least, notation = work.least, Notation(style.language)
    sketch = Sketch()
    sketch.include(least.board.sketch)
    _number(sketch, least)
    sketch.draw(Circle(least.centre, 1.0, Pen.THICK))
    sketch.label(PointName(Symbol("O"), least.centre, 1.0, side=-1))
    for reading, end in zip(least.readings, (0, least.cam.pivot / least.board.scale), strict=False):
        words = notation.length(SYMBOLS[reading.tag.quantity.kind], reading.value)
        sketch.label(Callout(words, least.centre, end, Placement.ALONG, share=0.6))
    region = style.language.say("cam.region")
    sketch.label(Callout(region, least.inside, least.inside + 0.01, Placement.LEADER))
    if least.cam.pivot:
        _rocker(sketch, least, notation)
    else:
        _axes(sketch, least, style)
    if isinstance(least, ByConvexity):
        _convexity(sketch, least, notation)
    else:
        _limits(sketch, least, notation)
    return sketch


def _number(sketch: Sketch, least: LeastRadius) -> None:
    """The ends of the strokes are named, and not the points that crowd them."""
    count, marks = least.cam.divisions, least.marks
    ends = [0, count, len(marks) - count - 1, len(marks) - 1]
    for index, point in enumerate(marks.tolist()):
        sketch.draw(dot(point))
        if index in ends or abs(marks[ends] - point).min() > _CROWDED:
            name, side = Symbol(least.cam.positions[index].name), point - least.feet[count // 2]
            sketch.label(PointName(name, point, 0.4, optional=index not in ends, side=side))


def _axes(sketch: Sketch, least: LeastRadius, style: Style) -> None:
    """The abscissa points to the side on which the rise's values lie."""
    flat = isinstance(least, ByConvexity)
    xs, top = least.marks.real, least.marks.imag.max() + _AXIS_RUN_ON
    ends = [xs.min() - _AXIS_RUN_ON + 4, xs.max() + _AXIS_RUN_ON - 4]
    start, end = ends if flat or least.cam.sense < 0 else ends[::-1]
    sketch.draw(*arrow(1j * least.centre.imag - 8j, 1j * top, Pen.THIN))
    sketch.draw(*arrow(complex(start), complex(end), Pen.THIN))
    sketch.label(PointName(SYMBOLS[CamKind.DISPLACEMENT], 1j * top - 2j, 0.7, side=1))
    name = ACCELERATION if flat else SYMBOLS[CamKind.VELOCITY]
    sketch.label(PointName(name, complex(end), 0.7, side=-1j))
    if abs(x := least.centre.real) > 0.5:
        drop = -1j * (HATCHED + 7)
        sketch.draw(*linear_lines(least.centre, least.centre - x, drop))
        words = Notation(style.language).length(Symbol("e"), abs(x) * least.board.scale)
        sketch.label(Callout(words, least.centre + drop, least.centre - x + drop, Placement.ALONG))


def _rocker(sketch: Sketch, least: LeastRadius, notation: Notation) -> None:
    cam = least.cam
    pivot = complex(cam.pivot / least.board.scale)
    for foot in least.feet[: cam.divisions + 1 : 2].tolist():
        sketch.draw(Line(pivot + HINGE_RADIUS * unit(foot - pivot), foot, Pen.CONSTRUCTION))
    sketch.draw(curve(least.feet[: cam.divisions + 1], Pen.AXIS))
    sketch.draw(Line(pivot - HINGE_RADIUS * unit(pivot), 0, Pen.THICK))
    sketch.draw(Circle(pivot, HINGE_RADIUS, Pen.THICK), *place(support(), pivot))
    sketch.label(PointName(Symbol("C"), pivot, HINGE_RADIUS, side=unit(pivot) + 1j))
    sketch.label(
        Callout(notation.length(Symbol("l"), cam.arm), 0, pivot, Placement.ALONG, share=0.65)
    )


def _limits(sketch: Sketch, least: LeastRadius, notation: Notation) -> None:
    for limit in least.limits:
        words = notation.angle(notation.allowed, limit.stroke.pressure_angle)
        _angle(sketch, limit.tip, -limit.direction, limit.down, words)
    taken = least.cam.pivot or (least.inside - least.centre).real
    sense, side = least.cam.sense, -1 if taken > 0 else 1
    sketch.draw(*turning_arrow(least.centre, 13, cmath.phase(side) - sense * 0.5, sense))
    sketch.label(PointName(Symbol("ω"), least.centre + 13 * side, 0.7, side=side))


def _convexity(sketch: Sketch, least: ByConvexity, notation: Notation) -> None:
    _angle(sketch, least.pointed, 1j, unit(-1 + 1j), ["45°"])
    sketch.draw(dot(least.pointed))
    if (margin := abs(least.pointed - least.centre)) > 0.5:
        sketch.draw(*linear_lines(least.pointed, least.centre, 14))
        words = notation.length(notation.allowed_curvature, margin * least.board.scale)
        sketch.label(Callout(words, least.pointed + 14, least.centre + 14))


def _angle(sketch: Sketch, vertex: Point, first: Point, second: Point, words: Words) -> None:
    start, sweep = cmath.phase(first), cmath.phase(second / first)
    sketch.draw(*angular_lines(vertex, _ANGLE_RADIUS, start, sweep, (0, 0)))
    ends = vertex + _ANGLE_RADIUS * first, vertex + _ANGLE_RADIUS * second
    sketch.label(Callout(words, *ends, Placement.LEADER if len(words) > 1 else Placement.BESIDE))
