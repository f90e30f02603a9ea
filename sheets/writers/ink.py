"""A page sorted for printing. PDF and SVG both draw one path a pen, which keeps them fast."""

import cmath
import math
from dataclasses import dataclass, field

from drafting.paper.fonts import Font
from drafting.paper.geometry import Point, cross
from drafting.paper.page import Page
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Line, Polyline, Solid, Text

Stroke = Line | Polyline | Circle | Arc


@dataclass(frozen=True)
class Ink:
    strokes: dict[Pen, list[Stroke]] = field(default_factory=dict)
    triangles: list[tuple[Point, Point, Point]] = field(default_factory=list)
    runs: dict[Font, list[Text]] = field(default_factory=dict)


def sort_ink(page: Page) -> Ink:
    ink = Ink()
    for shape in page.shapes:
        if isinstance(shape, Text):
            ink.runs.setdefault(shape.font, []).append(shape)
        elif isinstance(shape, Solid):
            # In one path, triangles of opposite winding would leave a hole where they overlap.
            a, b, c = shape.points
            ink.triangles.append((a, b, c) if cross(b - a, c - a) > 0 else (a, c, b))
        else:
            ink.strokes.setdefault(shape.pen, []).append(shape)
    return ink


def radii(curve: Arc | Circle, longest: float) -> list[Point]:
    """Vectors from the centre that cut the curve into equal parts of at most `longest` radians."""
    start, sweep = (curve.start, curve.sweep) if isinstance(curve, Arc) else (0.0, math.tau)
    count = max(1, math.ceil(sweep / longest))
    return [cmath.rect(curve.radius, start + sweep * i / count) for i in range(count + 1)]
