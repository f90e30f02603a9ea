"""From strokes to ink, and from ink to the lines and parabolas of TrueType, in font units."""

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import shapely

from drafting.paper.alphabet.strokes import SLANT, Letter, parabola, strokes_of
from drafting.paper.geometry import Point, cross, unit, xy

PEN = 70  # font units in the pen's width

# (end,) for a line and (control, end) for a parabola; each starts where the last one ended.
Segment = tuple[Point, ...]

_DOT = 1.3 * PEN  # a dot as wide as the pen looks fainter than a stroke
_TOLERANCE = 0.5
_CORNER = math.radians(20)
_STRAIGHT = 0.6 * PEN  # a longer edge is a side of the letter, not a chord of a curve


def slanted(point: Point) -> Point:
    """From pen widths, upright, to font units, sheared about the baseline."""
    return PEN * (point + point.imag * math.tan(math.radians(SLANT)))


def ink(character: str, alphabet: Mapping[str, Letter]) -> shapely.Geometry:
    """The paths are sheared before the pen runs over them, so it is as wide in every direction."""
    marks = []
    for stroke in strokes_of(character, alphabet):
        points = [xy(slanted(point + 0.5 + 0.5j)) for point in stroke]
        if len(points) == 1:
            marks.append(shapely.Point(points[0]).buffer(_DOT / 2, quad_segs=24))
        else:
            marks.append(shapely.LineString(points).buffer(PEN / 2, quad_segs=24))
    return shapely.union_all(marks)


def contours(shape: shapely.Geometry) -> Iterator[list[Segment]]:
    """Closed, and with the ink on their right, as TrueType has them."""
    # The union leaves tiny edges of no definite direction, which would pass for corners.
    for polygon in shapely.get_parts(shape.simplify(0.01).normalize()):
        for ring in shapely.get_rings(polygon):
            yield _contour([complex(x, y) for x, y in ring.coords[:-1]])


def _contour(ring: Sequence[Point]) -> list[Segment]:
    count = len(ring)
    arriving, leaving, joints = [], [], []
    for i, point in enumerate(ring):
        way_in, way_out = point - ring[i - 1], ring[(i + 1) % count] - point
        is_corner = abs(cmath.phase(way_out / way_in)) > _CORNER
        # A joint at each top and bottom keeps the control points within the ink's height.
        is_level = way_in.imag * way_out.imag <= 0
        tangent = (way_in + way_out).real if is_level else way_in + way_out
        arriving.append(way_in if is_corner else tangent)
        leaving.append(way_out if is_corner else tangent)
        if is_corner or is_level or max(abs(way_in), abs(way_out)) > _STRAIGHT:
            joints.append(i)

    def fit(first: int, last: int) -> list[Segment]:
        points = [ring[i % count] for i in range(first, last + 1)]
        start, end = points[0], points[-1]
        misses = [abs(cross(point - start, unit(end - start))) for point in points]
        if max(misses) < _TOLERANCE / 2:
            return [(end,)]
        control = _meeting(start, leaving[first % count], end, arriving[last % count])
        if control is not None and _miss(points, control) < _TOLERANCE:
            return [(control, end)]
        middle = first + misses.index(max(misses))
        return fit(first, middle) + fit(middle, last)

    return [s for first, last in pairwise([*joints, joints[0] + count]) for s in fit(first, last)]


def _meeting(start: Point, way_out: Point, end: Point, way_in: Point) -> Point | None:
    """Where the tangents meet, if they do between the two ends."""
    sine = cross(way_out, way_in)
    ahead, behind = cross(end - start, way_in), cross(way_out, end - start)
    return start + way_out * ahead / sine if ahead * sine > 0 and behind * sine > 0 else None


def _miss(points: Sequence[Point], control: Point) -> float:
    curve = parabola(points[0], control, points[-1])
    one, other = (shapely.LineString([xy(point) for point in line]) for line in (points, curve))
    return float(one.hausdorff_distance(other))
