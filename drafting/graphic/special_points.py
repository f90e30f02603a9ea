"""Assur's special point, shown where the lines of two leads meet."""

from drafting.graphic.positions import Scheme
from drafting.graphic.symbols import HINGE_RADIUS
from drafting.model.triad import LEAD_ORDERS, Triad
from drafting.notation.linkage import point_symbol
from drafting.paper.geometry import COINCIDENT, Point, unit
from drafting.paper.lettering import LARGE
from drafting.paper.marks import arrow, dot, outside
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from drafting.paper.sketch import PointName, Sketch

_FAR = 1.0  # of the linkage's size
_STUB = 25.0  # mm of a line that leads to a point off the figure


def near_points(scheme: Scheme) -> list[Point]:
    """The special points that the picture of the mechanism has room for."""
    return [s.at for triad, s in scheme.special.items() if not is_far(scheme, triad)]


def is_far(scheme: Scheme, triad: Triad) -> bool:
    _, at, lines = scheme.special[triad]
    reach = min(abs(at - line.through) for line in lines) * scheme.board.scale
    return reach > _FAR * scheme.linkage.size


def special_sketch(scheme: Scheme, triad: Triad, off_figure: bool = False) -> Sketch:
    """A point that is off the figure is named on arrows that point to it."""
    number, at, lines = scheme.special[triad]
    name = point_symbol(triad.special_points[number])
    sketch = Sketch()
    for start in (lines[i].through for i in LEAD_ORDERS[number][:2]):
        if off_figure:
            tip = start + _STUB * unit(at - start)
            sketch.draw(*arrow(start + HINGE_RADIUS * unit(at - start), tip, Pen.THIN))
            sketch.label(PointName(name, tip, side=at - start))
        elif abs(at - start) > COINCIDENT:
            line = Line(start, at + 3 * unit(at - start), Pen.CONSTRUCTION)
            sketch.draw(*outside(line, [(start, HINGE_RADIUS)]))
    if not off_figure:
        sketch.draw(dot(at))
        sketch.label(PointName(name, at, 0.6, LARGE))
    return sketch
