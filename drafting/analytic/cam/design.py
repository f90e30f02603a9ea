"""A cam worked out exactly, from its law to its profiles."""

import numpy as np

from drafting.analytic.cam.motion import Instant, motion, over_stroke, over_turn
from drafting.analytic.cam.profile import Points, legs, profile
from drafting.analytic.cam.sizing import in_mm, size_cam, with_roller
from drafting.model.cam import Cam, Follower, Stroke
from drafting.model.cam_laws import Values
from drafting.model.messages import Message

_SHARP = 0.8  # of the least curvature radius: a larger roller leaves the cam a sharp nose


class Design:
    """A cam worked out exactly.

    `least` is the smallest cam that the limits allow, and `sizes` the one that is made.

    `motion` and `profile` are at the numbered positions; `turn` and `outline` cover a whole turn.
    """

    def __init__(self, cam: Cam) -> None:
        self.cam = cam
        self.least, adopted = size_cam(cam)
        self.turn = over_turn(cam)
        radii = profile(adopted, self.turn).curvature_radii
        convex = radii.clip(0) if cam.follower is Follower.FLAT else radii[radii > 0]
        self.curvature_radius = float(convex.min())
        self.sizes = with_roller(adopted, self.curvature_radius)
        self.outline = profile(self.sizes, self.turn)
        self.motion = motion(cam, np.array([position.angle for position in cam.positions]))
        self.profile = profile(self.sizes, self.motion)
        self.strokes = [over_stroke(cam, stroke) for stroke in cam.strokes]
        self.pressure_angles = [
            float(abs(profile(self.sizes, moving).pressure_angles).max()) for moving in self.strokes
        ]

    @property
    def tightest(self) -> tuple[Stroke, Instant]:
        """Where the least cam reaches its allowed pressure angle."""
        found = []
        for stroke, moving in zip(self.cam.strokes, self.strokes, strict=True):
            excess = abs(np.angle(legs(self.least, moving), deg=True)) - stroke.pressure_angle
            found.append((excess.max(), stroke, moving.at(excess.argmax())))
        return max(found, key=lambda one: one[0])[1:]

    @property
    def sharpest(self) -> Instant:
        """Where a cam under a flat face has its least curvature radius."""
        return self.turn.at(self.outline.curvature_radii.argmin())

    def polar_angles(self, points: Points) -> Values:
        """Of a profile's numbered points: from the ray OB at position 0, against the rotation."""
        zero = 1j if self.cam.follower is Follower.FLAT else -self.sizes.centre
        angles, sense = self.motion.angles, self.cam.sense
        ahead = points / zero * np.exp(1j * sense * np.radians(angles))
        return np.asarray(angles - sense * np.angle(ahead, deg=True))

    @property
    def greatest_radius(self) -> float:
        return float(abs(self.outline.working).max())

    @property
    def face_radius(self) -> float:
        """How far from its stem a flat face is touched."""
        return float(abs(self.cam.sense * self.turn.v - self.sizes.offset).max())

    @property
    def warnings(self) -> list[str]:
        warnings, sizes = list(self.cam.warnings), self.sizes
        if sizes.roller_radius > _SHARP * self.curvature_radius:
            nose = in_mm(self.curvature_radius - sizes.roller_radius)
            warnings.append(
                Message("cam.roller_radius: it leaves the cam a nose of radius {nose}", nose=nose)
            )
        if self.cam.pivot and sizes.centre_distance <= self.greatest_radius:
            warnings.append(
                Message(
                    "cam.arm: the cam reaches {greatest_radius} and sweeps over the rocker's "
                    "pivot at {centre_distance}; take a longer arm",
                    greatest_radius=in_mm(self.greatest_radius),
                    centre_distance=in_mm(sizes.centre_distance),
                )
            )
        return warnings
