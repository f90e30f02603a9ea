"""The drawn cam against the job: its lift, its pressure angles and the sizes that were given."""

import math
from collections.abc import Iterator

import numpy as np

from drafting.analytic.cam.design import Design
from drafting.checks.check import Check
from drafting.checks.closing import ClosingKind, at_least, at_most, equal
from drafting.graphic.cam.profile import Profile
from drafting.model.cam import Follower

_LENGTH, _ANGLE = ClosingKind.LENGTH, ClosingKind.ANGLE
_DRAWN = 0.5  # per cent; what a profile that was integrated by chords may be off by


def close_cam(design: Design, profile: Profile) -> Iterator[Check]:
    cam, sizes = design.cam, design.sizes
    for name, stroke, greatest in zip(
        ("rise", "return"), cam.strokes, design.pressure_angles, strict=True
    ):
        start, end = (_height(profile, angle) for angle in (stroke.start, stroke.end))
        yield equal(
            _LENGTH, f"cam_{name}", (end - start) * (1 if stroke.rising else -1), cam.lift, _DRAWN
        )
        if stroke.law.ratio:
            peaks = [acceleration for _, acceleration in stroke.law.knots]
            yield equal(
                ClosingKind.RATIO, f"law_of_{name}", -max(peaks) / min(peaks), stroke.law.ratio
            )
        if cam.follower is not Follower.FLAT:
            angles = np.append(np.linspace(stroke.start, stroke.end, 500), stroke.breaks)
            drawn = abs(profile.pressure_angles(angles)).max()
            yield equal(_ANGLE, f"pressure_on_{name}", greatest, drawn, _DRAWN)
            yield at_most(_ANGLE, f"allowed_on_{name}", greatest, stroke.pressure_angle, 0.01)
    if cam.follower is Follower.FLAT:
        least = cam.least_curvature_radius
        yield at_least(_LENGTH, "convexity", design.curvature_radius, least, 0.01)
    elif cam.follower.has_roller:
        yield at_most(_LENGTH, "roller_fits", sizes.roller_radius, design.curvature_radius)
    for name in ("radius", "offset", "centre_distance", "roller_radius"):
        if given := getattr(cam, name):
            yield equal(_LENGTH, f"cam_{name}", getattr(sizes, name), given)


def _height(profile: Profile, angle: float) -> float:
    """The follower's place along its own way, from the profile's radius alone."""
    sizes = profile.sizes
    radius = float(abs(profile.pitch_at(np.array([angle]))[0])) * profile.board.scale
    if arm := sizes.cam.arm:
        distance = sizes.centre_distance
        return arm * math.acos((arm**2 + distance**2 - radius**2) / (2 * arm * distance))
    return radius if profile.flat else math.sqrt(radius**2 - sizes.offset**2)
