"""The least radius: from the s–s′ diagram by the pressure angle, or from s–s″ by convexity."""

import cmath
import math
from abc import ABC, abstractmethod

import numpy as np
import shapely

from drafting.graphic.board import Board, crossing
from drafting.graphic.cam.diagrams import Diagrams, Travel
from drafting.graphic.cam.limits import FAR, Limit, allowed_region
from drafting.graphic.cam.stations import Points, curve, plane, points_of, stations
from drafting.graphic.record import Reading, Tag
from drafting.model.cam import CamKind, Stroke
from drafting.model.linkage import Axis
from drafting.model.quantity import Quantity
from drafting.paper.geometry import Box, Point, dot
from drafting.paper.marks import hatch
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Line

HATCHED = 26.0  # mm of the region that are shown below the cam's axis
_STRIP = 5.0  # mm to either side of the axis, where only a stretch of it is allowed
_NEAR = 0.25  # of the least radius


class LeastRadius(ABC):
    """A construction of the cam's least radius.

    `centre` is the cam's axis, `marks` the curve's numbered points, `limits` the tangents.
    """

    def __init__(self, diagrams: Diagrams, board: Board) -> None:
        self.cam = diagrams.cam
        self.diagrams = diagrams
        self.board = board
        self.readings: list[Reading] = []
        self.limits: list[Limit] = []
        self.centre: Point = 0
        self.inside: Point = 0  # the middle of what is hatched
        self.marks = self._tips(diagrams.read)
        self.feet = stations(self.cam, diagrams.read, board.scale).points
        for foot, tip in zip(self.feet.tolist(), self.marks.tolist(), strict=True):
            board.sketch.draw(Line(foot, tip, Pen.THIN))
        loop = np.concatenate([self._tips(travel) for travel in diagrams.strokes])
        board.sketch.draw(curve(loop, Pen.THICK, closed=True))

    @abstractmethod
    def _tips(self, travel: Travel) -> Points:
        """The curve's points."""

    def _measure(self, kind: CamKind, end: Point, pen: Pen) -> None:
        tag = Tag(Quantity(kind), self.cam.positions[0].name)
        self.board.sketch.draw(Line(self.centre, end, pen, tag))
        self.readings.append(self.board.measure(tag, self.centre, end))


class ByConvexity(LeastRadius):
    """ρ = r₀ + s + s″, so a tangent at 45° cuts the axis at `pointed`, where ρ would reach 0."""

    def __init__(self, diagrams: Diagrams, board: Board) -> None:
        super().__init__(diagrams, board)
        dwells = np.array([sum(ends) / 2 for ends in self.cam.phases.values()])
        loop = np.concatenate([self._tips(t) for t in (*diagrams.strokes, diagrams.travel(dwells))])
        self.touch = complex(loop[(loop.real + loop.imag).argmin()])
        self.pointed = crossing(Axis(self.touch, 1 - 1j), Axis(0, 1j))
        lower = board.lay_off(self.pointed, self.cam.least_curvature_radius, -1j)
        self.centre = 1j * min(lower.imag, 0)
        board.sketch.draw(Line(self.touch - 8 + 8j, self.pointed + 5 - 5j, Pen.CONSTRUCTION))
        strip = Box(-_STRIP, self.centre.imag - HATCHED / 2, _STRIP, self.centre.imag)
        self.inside = strip.centre
        board.sketch.draw(*hatch(strip.corners, 2))
        board.sketch.draw(Line(self.centre - _STRIP, self.centre + _STRIP, Pen.THIN))
        self._measure(CamKind.LEAST_RADIUS, 0, Pen.THICK)

    def _tips(self, travel: Travel) -> Points:
        return np.asarray((travel.a + 1j * travel.s) / self.board.scale)


class ByPressureAngle(LeastRadius):
    """s′ is laid off from B, turned by 90° the way the cam turns.

    The pressure angle is that between the follower's direction and the line from the cam's axis
    to this segment's end, so the axis must lie below the lines drawn at the allowed angle.
    """

    def __init__(self, diagrams: Diagrams, board: Board) -> None:
        super().__init__(diagrams, board)
        cam = self.cam
        limits = [
            limit
            for stroke, travel in zip(cam.strokes, diagrams.strokes, strict=True)
            for limit in self._limits(stroke, travel)
        ]
        region, cuts = allowed_region(limits)
        self.centre = self._nearest(region)
        self._hatch(region, cuts)
        for stroke in cam.strokes:
            outer = [x for x in limits if x.stroke is stroke and self._is_outer(x)]
            if stroke.pressure_angle < 90:
                self.limits.append(min(outer, key=lambda x: dot(self.centre - x.tip, x.inward)))
        for limit in self.limits:
            self._rule(limit, 12)
        self._measure(CamKind.LEAST_RADIUS, 0, Pen.THICK)
        if cam.pivot:
            self._measure(CamKind.CENTRE_DISTANCE, cam.pivot / board.scale, Pen.AXIS)

    def _tips(self, travel: Travel) -> Points:
        points, directions = stations(self.cam, travel, self.board.scale)
        return np.asarray(points + travel.v / self.board.scale * directions * 1j * self.cam.sense)

    def _limits(self, stroke: Stroke, travel: Travel) -> list[Limit]:
        directions = stations(self.cam, travel, self.board.scale).directions.tolist()
        points = zip(self._tips(travel).tolist(), directions, strict=True)
        return [Limit(stroke, *point, side) for point in points for side in (1, -1)]

    def _is_outer(self, limit: Limit) -> bool:
        """It touches its stroke's branch of the curve from outside."""
        return limit.side == (self.cam.sense if limit.stroke.rising else -self.cam.sense)

    def _nearest(self, region: shapely.Polygon) -> Point:
        """The allowed point nearest to B₀, on the line or the arc that the job sets."""
        cam, scale, places = self.cam, self.board.scale, region
        if cam.offset is not None:
            x = -cam.offset / scale
            places = region & shapely.LineString([(x, 0), (x, -FAR)])
        elif cam.centre_distance:
            arc = cam.pivot + cam.centre_distance * np.exp(-1j * np.linspace(0, math.pi, 1441))
            locus = shapely.LineString(plane(arc / scale))
            places = region & locus
            if places.is_empty:  # the arc only grazes the region
                places = shapely.get_point(shapely.shortest_line(locus, region), 0)
        centre = complex(*shapely.shortest_line(places, shapely.Point(0, 0)).coords[0])
        if cam.centre_distance:
            pivot, sweep = cam.pivot / scale, 30 * scale / cam.centre_distance
            start = cmath.phase(centre - pivot) - sweep / 2
            self.board.sketch.draw(Arc(pivot, abs(centre - pivot), start, sweep, Pen.CONSTRUCTION))
        return centre

    def _hatch(self, region: shapely.Polygon, cuts: list[Limit]) -> None:
        """The top of the region is shown, and each line that bounds it there."""
        apex = complex(*shapely.shortest_line(region, shapely.Point(0, 0)).coords[0])
        window = Box.around([apex, self.centre]).grown(HATCHED)
        shown = region & shapely.box(*window)
        corners = points_of(shapely.get_coordinates(shown))
        self._corners = corners
        self.inside = complex(*shown.centroid.coords[0])
        self.board.sketch.draw(*hatch(corners[:-1].tolist()))
        if self.cam.pivot:
            self._bound_curved(shown.boundary & shapely.box(*window.grown(-0.01)))
            return
        for limit in cuts:
            on_it = sum(abs(dot(corner - limit.tip, limit.inward)) < 0.01 for corner in corners)
            if on_it > 1 and not self._is_outer(limit):
                self._rule(limit, 0)

    def _bound_curved(self, edge: shapely.MultiLineString) -> None:
        """A rocker's lines turn with it; those that pass near the cam's axis are drawn."""
        for part in shapely.get_parts(shapely.line_merge(edge)):
            self.board.sketch.draw(curve(points_of(shapely.get_coordinates(part)), Pen.THIN))
        for stroke in self.cam.strokes:
            travel = self.diagrams.travel(np.array(self.cam.divided(stroke)))
            for limit in self._limits(stroke, travel) if stroke.pressure_angle < 90 else ():
                if dot(self.centre - limit.tip, limit.inward) < _NEAR * abs(self.centre):
                    self._rule(limit, 0)

    def _rule(self, limit: Limit, back: float) -> None:
        """From `back` mm behind its point, to the end of the hatched region or past the axis."""
        touched = [c for c in self._corners.tolist() if dot(c - limit.tip, limit.inward) < 0.01]
        reach = max(dot(point - limit.tip, limit.down) for point in (self.centre, *touched)) + 3
        ends = limit.tip - back * limit.down, limit.tip + reach * limit.down
        self.board.sketch.draw(Line(*ends, Pen.CONSTRUCTION))
