"""The profiles by inverted motion: the cam stands still, and the follower goes round it."""

import cmath
import math

import numpy as np
import shapely

from drafting.graphic.board import Board
from drafting.graphic.cam.diagrams import Diagrams, Travel
from drafting.graphic.cam.stations import Points, curve, plane, points_of, stations
from drafting.graphic.chords import Ordinates
from drafting.graphic.record import Reading, Tag
from drafting.model.cam import CamKind, CamSizes, Follower
from drafting.model.quantity import Quantity
from drafting.paper.geometry import Point, unit
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Line

_DWELL_STEP = 0.5  # degrees between traced points
_SHORT_CHORD = 0.01  # degrees: it lies along the tangent
_NORMAL = 8.0  # mm, where there is no roller to give a normal its length
_FACE_RUN_ON = 14.0
_FARTHEST = 240.0  # mm from the axis to a rocker's pivot that is drawn in its place
_BROKEN_ARM = 25.0
_ROLLER_ARC = 1.0  # radians of each roller's circle that are drawn


class Profile:
    """The cam's axis is the origin. Each numbered position has its point B in `marks`.

    `ends` are where the rays end: on the outer circle, or at the rocker's pivot. A
    `far_pivot` is off the figure, and the rocker is broken off short of it.
    """

    def __init__(self, sizes: CamSizes, diagrams: Diagrams, board: Board) -> None:
        self.cam = cam = sizes.cam
        self.sizes = sizes
        self.diagrams = diagrams
        self.board = board
        self.readings: list[Reading] = []
        self.flat = cam.follower is Follower.FLAT
        # A flat face is the same wherever its stem is, so its rays pass through the axis.
        self.start = (1j * sizes.radius if self.flat else -sizes.centre) / board.scale
        self.roller = sizes.roller_radius / board.scale

        self.angles = self._round_the_turn()
        self.pitch = self.pitch_at(self.angles)
        self.marks = self._inverted(diagrams.read)
        self.working = _under_faces(self.pitch) if self.flat else self._inside_rollers()
        self.contacts = self._contacts()
        self.reach = float(max(abs(self.pitch).max(), abs(self.working).max()))
        self.pivot = self.start + cam.pivot / board.scale
        self.far_pivot = bool(cam.pivot) and abs(self.pivot) > max(_FARTHEST, self.reach + 30)
        if cam.pivot:
            self.first_end = unit(self.pivot) * (self.reach + 3) if self.far_pivot else self.pivot
        else:
            x = self.start.real
            self.first_end = complex(x, math.sqrt((self.reach + 3) ** 2 - x**2))
        self.ends = self.first_end * self.turns(diagrams.read.angles)
        self._draw()
        self._measure()

    def turns(self, angles: Ordinates) -> Points:
        """The follower goes round against the cam's rotation."""
        return np.asarray(np.exp(-1j * self.cam.sense * np.radians(angles)))

    def pitch_at(self, angles: Ordinates) -> Points:
        return self._inverted(self.diagrams.travel(angles))

    def normals(self, angles: Ordinates) -> Points:
        """Outward, square to the pitch profile as it is drawn."""
        ahead, behind = (self.pitch_at(angles + step) for step in (_SHORT_CHORD, -_SHORT_CHORD))
        return np.asarray(1j * self.cam.sense * (ahead - behind) / abs(ahead - behind))

    def directions(self, angles: Ordinates) -> Points:
        """Those in which the follower rises."""
        travel = self.diagrams.travel(angles)
        return stations(self.cam, travel, self.board.scale).directions * self.turns(angles)

    def pressure_angles(self, angles: Ordinates) -> Ordinates:
        """What the protractor shows between the follower's direction and the normal."""
        between = np.angle(self.normals(angles) / self.directions(angles), deg=True)
        return np.asarray(self.cam.sense * between)

    def _inverted(self, travel: Travel) -> Points:
        points = stations(self.cam, travel, self.board.scale).points
        return (self.start + points) * self.turns(travel.angles)

    def _round_the_turn(self) -> Ordinates:
        runs = []
        for name, (start, end) in self.cam.phases.items():
            count = math.ceil((end - start) / _DWELL_STEP)
            count = count if name.endswith("dwell") else 20 * self.cam.divisions
            runs.append(np.linspace(start, end, count, endpoint=False))
        return np.concatenate(runs)

    def _inside_rollers(self) -> Points:
        """The inner envelope of the roller's circles."""
        if not self.roller:
            return self.pitch
        inside = shapely.Polygon(plane(self.pitch)).buffer(-self.roller, quad_segs=90)
        largest = max(shapely.get_parts(inside), key=shapely.area)
        if largest.is_empty:  # a roller as large as the cam leaves less than a pencil line
            return self.pitch - self.roller * self.normals(self.angles)
        return points_of(shapely.get_coordinates(largest.exterior))[:-1]

    def _contacts(self) -> Points:
        """Where each roller touches the envelope. A face touches it at s′ from its ray."""
        read = self.diagrams.read
        if self.flat:
            along = self.cam.sense * read.v / self.board.scale * self.turns(read.angles)
            return self.marks + along
        return self.marks - self.roller * self.normals(read.angles)

    def _draw(self) -> None:
        sketch, cam = self.board.sketch, self.cam
        # The rays end on an arc, which leaves out the near dwell.
        start, sweep = cmath.phase(self.first_end), math.radians(cam.working_angle)
        outer = Arc(0, abs(self.first_end), start - sweep * (cam.sense > 0), sweep, Pen.THIN)
        sketch.draw(Circle(0, abs(self.start), Pen.THIN), outer)
        offset = 0 if cam.pivot else self.start.real
        if offset:
            sketch.draw(Circle(0, abs(offset), Pen.THIN))
        angles = self.diagrams.read.angles
        rows = self.turns(angles), self.ends, self.marks, self.contacts, self.normals(angles)
        for turn, end, mark, contact, normal in np.transpose(rows).tolist():
            sketch.draw(Line(offset * turn, end, Pen.CONSTRUCTION))
            if cam.pivot:
                self._draw_rocker(self.pivot * turn, self.start * turn, mark)
            if self.flat:
                along = unit(contact - mark) if abs(contact - mark) > 0.01 else turn
                ends = mark - _FACE_RUN_ON * along, contact + _FACE_RUN_ON * along
                sketch.draw(Line(*ends, Pen.CONSTRUCTION))
                continue
            sketch.draw(Line(mark, mark - (self.roller or _NORMAL) * normal, Pen.CONSTRUCTION))
            if self.roller:
                touch = cmath.phase(-normal) - _ROLLER_ARC / 2
                sketch.draw(Arc(mark, self.roller, touch, _ROLLER_ARC, Pen.CONSTRUCTION))
        if self.roller:
            sketch.draw(curve(self.pitch, Pen.AXIS, closed=True))
        sketch.draw(curve(self.working, Pen.THICK, closed=True))

    def _draw_rocker(self, pivot: Point, lowest: Point, mark: Point) -> None:
        end = mark + _BROKEN_ARM * unit(pivot - mark) if self.far_pivot else pivot
        self.board.sketch.draw(Line(end, mark, Pen.THIN))
        if abs(mark - lowest) > 0.5:
            swing = cmath.phase((mark - pivot) / (lowest - pivot))
            start = cmath.phase(lowest - pivot) + min(swing, 0)
            self.board.sketch.draw(Arc(pivot, abs(mark - pivot), start, abs(swing), Pen.THIN))

    def _measure(self) -> None:
        """Radii that do not lie along the rays would crowd the figure, so fewer are drawn."""
        cam, outline = self.cam, shapely.LinearRing(plane(self.working))
        on_rays = not cam.pivot and not self.start.real
        for index in range(0, len(self.marks), 1 if on_rays else cam.divisions // 3):
            self._radius(CamKind.PITCH_RADIUS, index, complex(self.marks[index]))
        if cam.follower is Follower.KNIFE:
            return
        for index in cam.divisions // 2, len(self.marks) - 1 - cam.divisions // 2:
            near = shapely.Point(self.contacts[index].real, self.contacts[index].imag)
            point = complex(*shapely.shortest_line(outline, near).coords[0])
            self._radius(CamKind.WORKING_RADIUS, index, point)

    def _radius(self, kind: CamKind, index: int, point: Point) -> None:
        tag = Tag(Quantity(kind), self.cam.positions[index].name)
        self.board.sketch.draw(Line(0, point, Pen.THIN, tag))
        self.readings.append(self.board.measure(tag, 0, point))


def _under_faces(feet: Points) -> Points:
    """The envelope of the lines drawn through the `feet`, square to their rays.

    A line that cuts nothing off is inside the hull of the lines' poles, and is left out.
    """
    hull = shapely.MultiPoint(plane(1 / feet.conjugate())).convex_hull
    poles = points_of(shapely.get_coordinates(hull))
    first, second = poles[:-1], poles[1:]
    return np.asarray(1j * (first - second) / (first.conjugate() * second).imag)
