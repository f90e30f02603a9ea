"""The exact value of each reading on the cam's sheet."""

from collections.abc import Iterable

import numpy as np

from drafting.analytic.cam.design import Design
from drafting.checks.check import Check
from drafting.graphic.record import Reading
from drafting.model.cam import CamKind, Follower
from drafting.model.quantity import QuantityKind


def check_cam(design: Design, readings: Iterable[Reading], tolerance: float) -> list[Check]:
    """A diagram's ordinate is a vector along y, and its error a share of the curve's amplitude."""
    index = {position.name: i for i, position in enumerate(design.cam.positions)}
    at, over = design.profile, design.outline
    ordinates = {
        CamKind.DISPLACEMENT: (design.motion.s, design.turn.s),
        CamKind.VELOCITY: (design.motion.v, design.turn.v),
        CamKind.PRESSURE_ANGLE: (at.pressure_angles, over.pressure_angles),
    }
    if design.cam.follower is Follower.FLAT:
        ordinates[CamKind.CURVATURE_RADIUS] = at.curvature_radii, over.curvature_radii
    diagrams: dict[QuantityKind, tuple[list[complex], float | None]] = {
        kind: ((1j * values).tolist(), float(np.abs(whole).max()))
        for kind, (values, whole) in ordinates.items()
    }
    # A radius vector must point where the exact one does, or the cam is turned or mirrored.
    diagrams[CamKind.PITCH_RADIUS] = at.pitch.tolist(), None
    diagrams[CamKind.WORKING_RADIUS] = at.working.tolist(), None
    sizes: dict[tuple[QuantityKind, str], float] = {
        (CamKind.LEAST_RADIUS, design.cam.positions[0].name): design.least.radius,
        (CamKind.CENTRE_DISTANCE, design.cam.positions[0].name): design.least.centre_distance,
        (CamKind.CURVATURE_RADIUS, "min"): design.curvature_radius,
    }
    checks = []
    for reading in readings:
        quantity, position = reading.tag
        if (size := sizes.get((quantity.kind, position))) is not None:
            checks.append(Check(reading, size, tolerance))
            continue
        vectors, amplitude = diagrams[quantity.kind]
        checks.append(Check.of_vector(reading, vectors[index[position]], tolerance, amplitude))
    return checks
