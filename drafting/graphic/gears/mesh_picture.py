"""The lines of the mesh: teeth, circles, the line of action and the active parts."""

import cmath
import math

from drafting.graphic.gears.mesh import MeshPlan, Mounted
from drafting.paper.geometry import Point
from drafting.paper.lettering import LARGE, Symbol
from drafting.paper.marks import dot, hatch
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Line, Polyline
from drafting.paper.sketch import PointName, Sketch

_BAND = 2.0  # mm; the width of the hatching along an active flank
_RUN_ON = 12.0
_DEEPEST_BASE = 90.0  # mm under the root circle; a base circle further in is off the sheet


def arc_between(centre: Point, start: Point, end: Point, pen: Pen) -> Arc:
    """The shorter way round."""
    sweep = cmath.phase((end - centre) / (start - centre))
    first = start if sweep > 0 else end
    return Arc(centre, abs(start - centre), cmath.phase(first - centre), abs(sweep) or 1e-6, pen)


def circles(plan: MeshPlan, index: int) -> dict[str, float]:
    """The radii of a wheel's circles, by the index of their symbol."""
    mounted = plan.mounted[index]
    wheel, pitch = mounted.wheel, abs(mounted.centre)
    radii = {"a": wheel.tip_radius, "w": pitch, "": wheel.radius}
    radii |= {"b": wheel.base_radius, "f": wheel.root_radius}
    if wheel.root_radius - wheel.base_radius > _DEEPEST_BASE:
        del radii["b"]
    return radii


def teeth_sweep(plan: MeshPlan, index: int) -> tuple[float, float]:
    """The angles, clockwise from the line of centres, between which a wheel's teeth are drawn."""
    mounted = plan.mounted[index]
    (axis,) = mounted.put([1j], plan.touching[index])
    middle = cmath.phase(-mounted.centre / (axis - mounted.centre))
    half = 1.5 * math.tau / mounted.wheel.teeth
    return middle - half, middle + half


def draw_mesh(plan: MeshPlan, ends: list[float]) -> Sketch:
    """Each wheel's circles run on clockwise past its teeth, to its angle in `ends`."""
    sketch = Sketch()
    sketch.include(plan.board.sketch)
    for index, mounted in enumerate(plan.mounted):
        sketch.draw(Polyline(tuple(plan.outline(index)), Pen.THICK))
        _circles(sketch, plan, index, ends[index])
        _line_of_action(sketch, plan, index)
        _active_flank(sketch, mounted, plan.spans[index], plan.touching[index])
        _arc_of_action(sketch, plan, index)
    if plan.run_on:
        sketch.draw(Polyline(tuple(plan.run_on), Pen.CONSTRUCTION))
    _name(sketch, Symbol("P"), 0)
    if abs(plan.contact) > 1:
        _name(sketch, Symbol("K"), plan.contact)
    return sketch


def _name(sketch: Sketch, symbol: Symbol, at: Point, height: float = LARGE) -> None:
    sketch.draw(dot(at))
    sketch.label(PointName(symbol, at, 0.6, height))


def _circles(sketch: Sketch, plan: MeshPlan, index: int, end: float) -> None:
    mounted = plan.mounted[index]
    first, _ = teeth_sweep(plan, index)
    towards_p = cmath.phase(-mounted.centre)
    drawn: list[float] = []
    for name, radius in circles(plan, index).items():
        start = first
        if name == "b" and plan.shows_n(index):
            start = min(first, -plan.working_angle)
        if all(abs(radius - other) > 1e-6 for other in drawn):
            pen = Pen.AXIS if name in ("w", "") else Pen.THIN
            past = _RUN_ON / 2 / radius
            sweep = min(end - start + 2 * past, math.tau)
            sketch.draw(Arc(mounted.centre, radius, towards_p - end - past, sweep, pen))
        drawn.append(radius)


def _line_of_action(sketch: Sketch, plan: MeshPlan, index: int) -> None:
    mounted, number = plan.mounted[index], str(index + 1)
    _name(sketch, Symbol("B", number), plan.ends[index])
    if plan.shows_n(index):
        _name(sketch, Symbol("N", number), mounted.n)
        end = mounted.on_line(-_RUN_ON)
        sketch.draw(Line(mounted.n, end, Pen.CONSTRUCTION))
    reach = 1.8 * plan.pitch
    if abs(mounted.n) < reach or not plan.shows_n(index):
        start = mounted.n if plan.shows_n(index) else 0
        sketch.draw(Line(start, -reach * mounted.onward, Pen.CONSTRUCTION))


def _active_flank(
    sketch: Sketch, mounted: Mounted, span: tuple[float, float], touching: float
) -> None:
    """An arc about the centre carries the end of the active line over to the flank."""
    flank = mounted.put(mounted.wheel.stretch(*span), touching)
    centre = mounted.centre
    inner = [centre + (p - centre) * cmath.rect(1, _BAND / abs(p - centre)) for p in flank]
    sketch.draw(Polyline((flank[0], *inner, flank[-1]), Pen.THIN), *hatch(flank + inner[::-1], 0.9))
    sketch.draw(arc_between(centre, mounted.on_line(span[0]), flank[0], Pen.CONSTRUCTION))


def _arc_of_action(sketch: Sketch, plan: MeshPlan, index: int) -> None:
    """The flank, drawn as it enters and leaves the mesh, cuts it from the pitch circle."""
    mounted = plan.mounted[index]
    wheel, at_pitch = mounted.wheel, abs(mounted.n)
    low, high = plan.spans[index]
    flank, ends = wheel.stretch(min(low, at_pitch), max(high, at_pitch)), []
    for name, length in zip("ab", (high, low) if index else (low, high), strict=True):
        sketch.draw(Polyline(tuple(mounted.put(flank, length)), Pen.EXTREME))
        ends += mounted.put([wheel.involute(at_pitch)], length)
        _name(sketch, Symbol(name, str(index + 1)), ends[-1], 3.5)
    sketch.draw(arc_between(mounted.centre, ends[0], ends[1], Pen.THICK))
