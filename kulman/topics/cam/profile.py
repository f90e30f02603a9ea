"""The figure of the cam's profiles, with the follower at position 0."""

import cmath
import math
from functools import partial

import numpy as np

from drafting.graphic.cam.profile import Profile
from drafting.graphic.symbols import HINGE_RADIUS, support
from drafting.model.cam import Follower
from drafting.paper.dimensions import ARROW, Dimensions, linear_lines
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import LARGE, NORMAL, Symbol
from drafting.paper.marks import arrow, dot, ground, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Polyline, place
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from kulman.topics.cam.notation import LEAST_CURVATURE, RADIUS, Notation
from kulman.topics.cam.scaled import ScaledFigure
from kulman.topics.cam.work import CamWork, SolvedCam
from sheets.layout.panel import Size
from sheets.style import Style

_RING = 14.0  # mm from the rays' ends to the phases' dimensions
_GUIDE = 10.0  # mm, its length
_ROOMY = 48.0  # mm; the radius of a cam that has room for words inside it
_RUN_OUT = 34.0
_KNIFE = 2 + 7j  # half its width, and its height


def profile_figure(solved: SolvedCam, style: Style) -> ScaledFigure:
    design = solved.design
    cam, sizes = design.cam, design.sizes
    reach = max(
        float(abs(design.outline.pitch).max()) + sizes.roller_radius, design.greatest_radius
    )
    across = 2 * max(reach, sizes.centre_distance if cam.pivot else 0)
    rim = 2 * (_RING + (5 if cam.pivot else 8))
    return ScaledFigure(
        "cam profile",
        "mu_l_cam",
        style.language.say("cam.profile"),
        [],
        partial(_sketch, style),
        Size(across, across),
        Size(rim, rim + (0 if cam.pivot else _GUIDE + 1)),
        weight=2.0,
        least=135,
    )


def _sketch(style: Style, work: CamWork) -> Sketch:
    profile, notation = work.profile, Notation(style.language)
    sketch = Sketch()
    sketch.include(profile.board.sketch)
    ring = max(abs(profile.first_end), profile.reach) + _RING
    sketch.draw(Circle(0, HINGE_RADIUS, Pen.THICK), *support())
    sketch.label(PointName(Symbol("O"), 0, HINGE_RADIUS + 1, side=_free_side(profile)))
    rows = zip(profile.cam.positions, profile.ends.tolist(), profile.marks.tolist(), strict=True)
    for position, end, mark in rows:
        sketch.draw(dot(mark))
        if not (profile.cam.pivot and abs(end - profile.first_end) < 1):
            sketch.label(PointName(Symbol(position.name), end, 0.3, optional=True, side=end))
    _follower(sketch, work, ring, notation)
    _phases(sketch, profile, ring, style)
    _sizes(sketch, work, notation)
    return sketch


def _free_side(profile: Profile, share: float = 0.5) -> Point:
    """A direction within the longer dwell, where there are no rays."""
    phases = profile.cam.phases
    dwells = [ends for name, ends in phases.items() if name.endswith("dwell")]
    start, end = max(dwells or phases.values(), key=lambda ends: ends[1] - ends[0])
    return unit(profile.start) * complex(profile.turns(np.array(start + share * (end - start))))


def _follower(sketch: Sketch, work: CamWork, ring: float, notation: Notation) -> None:
    profile, cam = work.profile, work.design.cam
    scale, point = profile.board.scale, -profile.sizes.centre / profile.board.scale
    if profile.roller:
        sketch.draw(
            Circle(point, profile.roller, Pen.THICK), Circle(point, HINGE_RADIUS, Pen.THICK)
        )
    sketch.label(PointName(Symbol("B", "0"), point, HINGE_RADIUS, LARGE, side=1j - cam.sense))
    if cam.pivot:
        pivot, along = profile.first_end, HINGE_RADIUS * unit(cam.pivot)
        sketch.draw(Line(point + along, pivot - along, Pen.THICK))
        sketch.draw(Circle(pivot, HINGE_RADIUS, Pen.THICK), *place(support(), pivot))
        sketch.label(PointName(Symbol("C", "0"), pivot, HINGE_RADIUS, LARGE, side=1j))
        return
    low = complex(point.real, ring + 3)
    stem = point + HINGE_RADIUS * 1j * bool(profile.roller)
    if cam.follower is Follower.KNIFE:
        edge = point, point + _KNIFE, point - _KNIFE.conjugate()
        sketch.draw(Polyline(edge, Pen.THICK, closed=True))
        stem = point + 1j * _KNIFE.imag
    elif profile.flat:
        half = work.design.face_radius / scale + 4
        sketch.draw(Line(point - half, point + half, Pen.THICK))
    top = low + 1j * _GUIDE
    sketch.draw(Line(stem, top + 3j, Pen.THICK))
    sketch.draw(*ground(low + 1.3, top + 1.3), *ground(top - 1.3, low - 1.3))
    if abs(point.real) > 0.5:
        end, drop = complex(point.real), -18j
        sketch.draw(*linear_lines(0, end, drop))
        words = notation.length(Symbol("e"), abs(profile.sizes.offset))
        sketch.label(Callout(words, drop, end + drop, Placement.ALONG))


def _phases(sketch: Sketch, profile: Profile, ring: float, style: Style) -> None:
    cam, notation = profile.cam, Notation(style.language)
    dimensions = Dimensions(style.lettering)
    for name, ends in cam.phases.items():
        first, second = (profile.first_end * profile.turns(np.array(ends))).tolist()[:: -cam.sense]
        words = notation.angle(notation.phase(name), ends[1] - ends[0])
        if not cam.pivot and profile.start.real:  # the rays miss the axis
            sketch.draw(Line(0, first, Pen.THIN))
        length = ring * math.radians(ends[1] - ends[0])
        if style.lettering.write(words, NORMAL).width + 2 * ARROW + 4 < length:
            sketch.draw(*dimensions.angular(0, first, second, ring, words))
        else:
            middle = ring * unit(first + second)
            sketch.draw(*dimensions.angular(0, first, second, ring, ()))
            sketch.label(Callout(words, middle, middle + 0.01j * unit(middle), Placement.LEADER))
    # The cam's own rotation, and beyond the rays the inverted one.
    body = float(abs(profile.working).min())
    inner = 0.6 * body if body > _ROOMY else body - 5 if body > 20 else abs(profile.start) + 5
    sweep = min(20 / inner, 0.9)
    side = cmath.phase(_free_side(profile, 0.7)) - cam.sense * sweep / 2
    against = cmath.phase(profile.first_end) - cam.sense * 12 / ring
    for name, radius, start, length in (
        ("ω", inner, side, cam.sense * sweep * inner),
        ("−ω", ring + 8, against, -cam.sense * 20),
    ):
        sketch.draw(*turning_arrow(0, radius, start, length / radius))
        middle = cmath.rect(radius, start + length / radius / 2)
        sketch.label(PointName(Symbol(name), middle, 0.5, LARGE, side=middle))


def _sizes(sketch: Sketch, work: CamWork, notation: Notation) -> None:
    profile, sizes, say = work.profile, work.design.sizes, notation.language.say
    tip = abs(profile.start) * _free_side(profile)
    sketch.draw(*arrow(0, tip, Pen.THIN))
    start, end = 0j, tip
    if abs(profile.working).min() < _ROOMY:
        start, end = tip, tip + _RUN_OUT * unit(tip)
        sketch.draw(Line(start, end, Pen.THIN))
    sketch.label(Callout(notation.length(RADIUS, sizes.radius), start, end, Placement.ALONG))
    if curvature := work.curvature:
        sketch.draw(dot(curvature.centre), *(Circle(p, 0.7, Pen.THIN) for p in curvature.points))
        ends = curvature.centre, curvature.point
        sketch.label(Callout([LEAST_CURVATURE], *ends, Placement.ALONG, share=0.2))
    if not profile.roller:
        return
    rim = profile.start + profile.roller * unit(-profile.cam.sense + 0.8j)
    sketch.draw(*arrow(profile.start, rim, Pen.THIN))
    words = notation.length(notation.roller, sizes.roller_radius)
    sketch.label(Callout(words, profile.start, rim, Placement.ALONG))
    for name, points, share in ("pitch", profile.pitch, 0.68), ("working", profile.working, 0.3):
        point = complex(points[(points / abs(points) / _free_side(profile, share)).real.argmax()])
        sketch.label(
            Callout(
                say(f"cam.{name}_profile"), point, point + 0.01j * unit(point), Placement.LEADER
            )
        )
