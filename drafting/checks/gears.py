"""The exact value of each reading on the gear sheet."""

from collections.abc import Iterable

import numpy as np

from drafting.analytic.gears.involute import Mesh, Values
from drafting.analytic.gears.willis import speeds
from drafting.checks.check import Check
from drafting.graphic.record import Reading
from drafting.model.gears.arrangement import Arrangement
from drafting.model.gears.quantities import GearKind
from drafting.model.quantity import QuantityKind


def check_mesh(mesh: Mesh, readings: Iterable[Reading], tolerance: float) -> list[Check]:
    of_pair: dict[QuantityKind, float] = {
        GearKind.ACTIVE_LENGTH: mesh.active_length,
        GearKind.BASE_PITCH: mesh.base_pitch,
        GearKind.CONTACT_RATIO: mesh.effective_contact_ratio,
    }
    of_wheels: dict[QuantityKind, Values] = {
        GearKind.TANGENT: mesh.pitch_curvatures,
        GearKind.PATH: abs(mesh.pitch_curvatures - mesh.active_curvatures),
        GearKind.CHORD: _chords(mesh.thicknesses, mesh.reference_diameters),
        GearKind.TIP_CHORD: _chords(mesh.tip_thicknesses, mesh.tip_diameters),
        GearKind.SLIDING: mesh.root_sliding,
    }
    checks = []
    for reading in readings:
        kind, wheel = reading.tag.quantity.kind, reading.tag.quantity.of
        exact = of_wheels[kind][int(wheel) - 1] if wheel else of_pair[kind]
        checks.append(Check(reading, float(exact), tolerance))
    return checks


def check_train(
    arrangement: Arrangement, readings: Iterable[Reading], tolerance: float
) -> list[Check]:
    """A velocity or a speed is a length on paper; the side that it lies on is checked as well."""
    members = speeds(arrangement)
    omegas = {arrangement.key(member): omega for member, omega in members.items()}
    velocities = {
        level.point: -members[level.member] * (level.height - level.axis)
        for level in arrangement.levels
    }
    checks = []
    for reading in readings:
        kind, name = reading.tag.quantity.kind, reading.tag.quantity.of
        if kind is GearKind.RATIO:
            top, bottom = name.split(",")
            checks.append(Check(reading, omegas[top] / omegas[bottom], tolerance))
            continue
        exact = (velocities if kind is GearKind.VELOCITY else omegas)[name]
        checks.append(Check.of_vector(reading, exact, tolerance))
    return checks


def _chords(arcs: Values, diameters: Values) -> Values:
    return np.asarray(diameters * np.sin(arcs / diameters))
