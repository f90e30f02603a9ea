"""The figure of the cam's profiles, with the follower at a working position."""

import cmath
import math
from functools import partial

import numpy as np

from drafting.graphic.cam.profile import Profile
from drafting.graphic.chords import Ordinates
from drafting.graphic.symbols import HINGE_RADIUS, support
from drafting.model.cam import Follower
from drafting.paper.dimensions import ARROW, Dimensions, angular_lines, linear_lines
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import LARGE, NORMAL, Symbol
from drafting.paper.marks import arrow, broken_line, dot, ground, turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Polyline, Shape, place
from drafting.paper.sketch import Callout, Placement, PointName, Sketch
from kulman.topics.cam.notation import LEAST_CURVATURE, RADIUS, Notation
from kulman.topics.cam.scaled import ScaledFigure
from kulman.topics.cam.work import CamWork, SolvedCam
from sheets.style import Style

_RING = 14.0  # mm from the rays' ends to the phases' dimensions
_GUIDE = 10.0  # mm, its length
_ROOMY = 48.0  # mm; the radius of a cam that has room for words inside it
_ANGLE_RADIUS = 22.0
_SHORT_ARM = 45.0  # mm of a broken rocker, beyond its roller
_RUN_OUT = 34.0
_KNIFE = 2 + 7j  # half its width, and its height


def profile_figure(solved: SolvedCam, style: Style) -> ScaledFigure:
    return ScaledFigure(
        "cam profile",
        "mu_l_cam",
        style.language.say("cam.profile"),
        [],
        partial(_sketch, style),
        solved.design.outline.pitch,
        weight=2.0,
        lengths=(60, 250, 480),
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


def _working_position(profile: Profile) -> int:
    """The index of the position on the rise at which the pressure angle is greatest."""
    angles, count = profile.diagrams.read.angles, profile.cam.divisions
    if profile.flat:
        return count // 2
    return 1 + int(abs(profile.pressure_angles(angles[1:count])).argmax())


def _follower(sketch: Sketch, work: CamWork, ring: float, notation: Notation) -> None:
    """It is drawn upright, as at position 0, and turned to its position."""
    profile, cam, index = work.profile, work.design.cam, _working_position(work.profile)
    at = profile.diagrams.read.angles[index : index + 1]
    turn, mark = complex(profile.turns(at)[0]), complex(profile.marks[index])
    point = mark / turn - profile.sizes.centre.real / profile.board.scale * profile.flat
    shapes: list[Shape] = []
    if profile.roller:
        shapes += Circle(point, profile.roller, Pen.THICK), Circle(point, HINGE_RADIUS, Pen.THICK)
    sketch.label(PointName(Symbol("B"), point * turn, HINGE_RADIUS, LARGE))
    if cam.pivot:
        along = unit(profile.pivot - point)
        pivot = (
            point + (profile.roller + _SHORT_ARM) * along if profile.far_pivot else profile.pivot
        )
        arm = point + HINGE_RADIUS * along, pivot - HINGE_RADIUS * along
        shapes += broken_line(*arm, Pen.THICK) if profile.far_pivot else [Line(*arm, Pen.THICK)]
        shapes.append(Circle(pivot, HINGE_RADIUS, Pen.THICK))
        sketch.draw(*place(support(), pivot * turn))
        sketch.label(PointName(Symbol("C"), pivot * turn, HINGE_RADIUS, LARGE, side=1j))
    else:
        shapes += _stem(work, point, ring)
    sketch.draw(*place(shapes, 0, turn))
    if not profile.flat:
        _pressure_angle(sketch, profile, mark, at)
    if not cam.pivot and abs(offset := -profile.sizes.centre.real / profile.board.scale) > 0.5:
        end, drop = complex(offset), -18j
        sketch.draw(*linear_lines(0, end, drop))
        words = notation.length(Symbol("e"), abs(profile.sizes.offset))
        sketch.label(Callout(words, drop, end + drop, Placement.ALONG))


def _stem(work: CamWork, point: Point, ring: float) -> list[Shape]:
    """That of a follower that slides, with its end and its guide."""
    profile = work.profile
    low = complex(point.real, max(ring, point.imag + profile.roller) + 7)
    stem, top = point + HINGE_RADIUS * 1j * bool(profile.roller), low + 1j * _GUIDE
    shapes = [*ground(low + 1.3, top + 1.3), *ground(top - 1.3, low - 1.3)]
    if profile.cam.follower is Follower.KNIFE:
        edge = point, point + _KNIFE, point - _KNIFE.conjugate()
        shapes.append(Polyline(edge, Pen.THICK, closed=True))
        stem = point + 1j * _KNIFE.imag
    elif profile.flat:
        half = work.design.face_radius / profile.board.scale + 4
        shapes.append(Line(point - half, point + half, Pen.THICK))
    return [*shapes, Line(stem, top + 3j, Pen.THICK)]


def _pressure_angle(sketch: Sketch, profile: Profile, mark: Point, at: Ordinates) -> None:
    """Between the normal n–n and the direction in which the follower rises."""
    normal, rise = complex(profile.normals(at)[0]), complex(profile.directions(at)[0])
    radius = max(0.7 * profile.roller, _ANGLE_RADIUS)
    reach = max(profile.roller, radius) + 10
    sketch.draw(Line(mark - reach * normal, mark + reach * normal, Pen.THIN))
    sketch.label(*(PointName(Symbol("n"), mark + reach * n, side=n) for n in (normal, -normal)))
    sweep = cmath.phase(normal / rise)
    sketch.draw(*angular_lines(mark, radius, cmath.phase(rise), sweep, (HINGE_RADIUS, reach)))
    middle = mark + radius * unit(normal + rise)
    sketch.label(Callout([Symbol("ϑ")], middle, middle, Placement.LEADER, LARGE))


def _phases(sketch: Sketch, profile: Profile, ring: float, style: Style) -> None:
    cam, notation = profile.cam, Notation(style.language)
    dimensions = Dimensions(style.lettering)
    for name, ends in cam.phases.items():
        if name == "near_dwell":  # it is what the others leave, and its arc would take much paper
            continue
        first, second = (profile.first_end * profile.turns(np.array(ends))).tolist()[:: -cam.sense]
        words = notation.angle(notation.phase(name), ends[1] - ends[0])
        if not cam.pivot and profile.start.real:  # the rays miss the axis
            sketch.draw(*(Line(0, end, Pen.THIN) for end in (first, second)))
        length = ring * math.radians(ends[1] - ends[0])
        # The follower stands on the rise, where it would cross the words.
        if style.lettering.write(words, NORMAL).width + 2 * ARROW + 4 < length and ends[0]:
            sketch.draw(*dimensions.angular(0, first, second, ring, words))
        else:
            middle = ring * unit(first) * cmath.rect(1, length / ring / 2)
            sketch.draw(*dimensions.angular(0, first, second, ring, ()))
            tangent = 1j * unit(middle) * min(length / 2, 0.2 * ring)
            sketch.label(Callout(words, middle - tangent, middle + tangent, Placement.ALONG))
    # The cam's own rotation, and beyond the rays the inverted one.
    body = float(abs(profile.working).min())
    inner = 0.6 * body if body > _ROOMY else body - 5 if body > 20 else abs(profile.start) + 5
    sweep = min(20 / inner, 0.9)
    side = cmath.phase(_free_side(profile, 0.7)) - cam.sense * sweep / 2
    against = cmath.phase(profile.first_end) + cam.sense * 26 / abs(profile.first_end)
    for name, radius, start, length in (
        ("ω", inner, side, cam.sense * sweep * inner),
        ("−ω", abs(profile.first_end), against, -cam.sense * 20),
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
    centre = complex(profile.marks[_working_position(profile)])
    rim = centre + profile.roller * unit(centre) * unit(-1 + 3j * profile.cam.sense)
    sketch.draw(*arrow(centre, rim, Pen.THIN))
    words = notation.length(notation.roller, sizes.roller_radius)
    sketch.label(Callout(words, centre, rim, Placement.ALONG))
    for name, points, share in ("pitch", profile.pitch, 0.68), ("working", profile.working, 0.3):
        point = complex(points[(points / abs(points) / _free_side(profile, share)).real.argmax()])
        sketch.label(
            Callout(
                say(f"cam.{name}_profile"), point, point + 0.01j * unit(point), Placement.LEADER
            )
        )
