"""The pitch profile's least curvature radius, from a circle through three of its points."""

import cmath

import numpy as np

from drafting.graphic.board import crossing
from drafting.graphic.cam.profile import Profile
from drafting.graphic.cam.stations import Points
from drafting.graphic.chords import Ordinates
from drafting.graphic.record import Tag
from drafting.model.cam import CamKind
from drafting.model.quantity import Quantity
from drafting.paper.marks import arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Line

_SPANS = (2, 1, 1 / 2, 1 / 4, 1 / 8, 1 / 16, 1 / 32)  # from one point to the next, in divisions
_FOLLOWS = 0.01  # a circle so much larger than the closest still lies along the curve
_SWEEP = 1.2  # radians of the circle that are drawn


class Curvature:
    """The points are taken at the sharpest convex place, as far apart as the curve allows."""

    def __init__(self, profile: Profile) -> None:
        cam, board = profile.cam, profile.board
        finer = profile.diagrams.finer
        division = min(stroke.angle for stroke in cam.strokes) / cam.divisions / finer
        trials = [_sharpest(profile, span * division) for span in _SPANS]
        closest = min(radius for radius, _ in trials)
        self.points: list[complex] = next(
            points for radius, points in trials if radius <= (1 + _FOLLOWS / finer**2) * closest
        ).tolist()
        before, self.point, after = self.points
        bisectors = [
            board.perpendicular((self.point + other) / 2, other - self.point)
            for other in (before, after)
        ]
        self.centre = crossing(*bisectors)
        tag = Tag(Quantity(CamKind.CURVATURE_RADIUS), "min")
        board.sketch.draw(*(Line(b.through, self.centre, Pen.CONSTRUCTION) for b in bisectors))
        radius, towards = cmath.polar(self.point - self.centre)
        board.sketch.draw(Arc(self.centre, radius, towards - _SWEEP / 2, _SWEEP, Pen.CONSTRUCTION))
        board.sketch.draw(*arrow(self.centre, self.point, Pen.THIN, tag))
        self.reading = board.measure(tag, self.centre, self.point)


def _sharpest(profile: Profile, span: float) -> tuple[float, Points]:
    """The least circle through three points that are `span` degrees apart, and those points."""
    corners = np.array([angle for stroke in profile.cam.strokes for angle in stroke.breaks])
    middles: Ordinates = np.concatenate([profile.angles, corners - span, corners + span])
    a, b, c = (profile.pitch_at(middles + step) for step in (-span, 0, span))
    bends = -2 * profile.cam.sense * np.sin(np.angle((c - b) / (b - a))) / abs(c - a)
    sharpest = bends.argmax()
    return 1 / bends[sharpest], np.array([a[sharpest], b[sharpest], c[sharpest]])
