"""A cam's exact values under their symbols, in millimetres and degrees as in its tables."""

import math

from drafting.analytic.cam.motion import Instant
from drafting.model.cam import CamKind, CamSizes, Follower, Stroke
from drafting.paper.lettering import Symbol
from kulman.topics.cam.notation import (
    ACCELERATION,
    LEAST_CURVATURE,
    RADIUS,
    SYMBOLS,
    Notation,
    length_step,
)
from kulman.topics.cam.work import CamWork
from sheets.formula import Value
from sheets.note.author import Author
from sheets.steps import Naming
from sheets.topic import DrawnTopic


class CamValues:
    """The cam's quantities, as its chapter names them.

    `example` is the index of the position that is worked in full.
    """

    def __init__(self, author: Author, topic: DrawnTopic[CamWork]) -> None:
        self._author, self.topic = author, topic
        self.work = topic.work
        self.design = design = self.work.design
        self.cam = cam = design.cam
        self.flat = cam.follower is Follower.FLAT
        self.notation = notation = Notation(author.language)
        self.example = cam.divisions // 4

        self.lift = self.length("h", cam.lift)
        self.arm = self.length("l", cam.arm)
        self.swing = self.angle(Symbol("ψ", "max"), math.degrees(cam.lift / (cam.arm or math.inf)))
        self.phases = {
            name: author.given(notation.phase(name), end - start, "deg")
            for name, (start, end) in cam.phases.items()
        }
        self.allowed_curvature = self.length(notation.allowed_curvature, cam.least_curvature_radius)
        self.least_radius = self.length(SYMBOLS[CamKind.LEAST_RADIUS], design.least.radius)
        self.radius = self.length(RADIUS, design.sizes.radius)
        self.distance = self.length("a", design.sizes.centre_distance)
        self.roller = self.length(notation.roller, design.sizes.roller_radius)
        self.least_curvature = self.length(LEAST_CURVATURE, design.curvature_radius)
        self.steepest = [self.angle(Symbol("ϑ", "max"), x, 0.1) for x in design.pressure_angles]

    def length(self, called: Naming, metres: float) -> Value:
        return self._author.rounded(called, 1000 * metres, "mm", length_step(self.cam))

    def angle(self, called: Naming, degrees: float, step: float = 0.01) -> Value:
        return self._author.rounded(called, degrees, "deg", step)

    def allowed(self, stroke: Stroke) -> Value:
        return self._author.given(self.notation.allowed, stroke.pressure_angle, "deg")

    def offset(self, sizes: CamSizes) -> Value:
        """Positive where it eases the rise."""
        return self.length("e", self.cam.sense * sizes.offset)

    def height(self, sizes: CamSizes) -> Value:
        """Of the lowest B over the cam's axis, along the guide."""
        return self.length(Symbol("s", "0"), -sizes.centre.imag)

    def start_angle(self, sizes: CamSizes) -> Value:
        return self.angle(Symbol("ψ", "0"), sizes.start_angle)

    def instant(self, at: Instant) -> dict[str, Value]:
        return {
            "phi": self.angle("φ", at.angle),
            "s": self.length(SYMBOLS[CamKind.DISPLACEMENT], at.s),
            "v": self.length(SYMBOLS[CamKind.VELOCITY], at.v),
            "a": self.length(ACCELERATION, at.a),
        }
