"""The drawn mesh against the job and the solved sizes, and each stage against its conditions."""

import cmath
import math
from collections.abc import Iterator

from drafting.analytic.gears.conditions import broken
from drafting.analytic.gears.involute import Mesh
from drafting.analytic.gears.willis import mesh_efficiencies, speeds, stage_efficiency
from drafting.checks.check import Check
from drafting.checks.closing import ClosingKind, at_least, equal
from drafting.graphic.gears.mesh import MeshPlan
from drafting.model.gears.arrangement import Arrangement, Section

_LENGTH = ClosingKind.LENGTH


def close_mesh(mesh: Mesh, plan: MeshPlan) -> Iterator[Check]:
    """The board is told the centre distance. At the right one the teeth leave no backlash."""
    pair, scale, teeth = mesh.pair, plan.board.scale, 0.0
    for index, (wheel, centre, *_) in enumerate(plan.mounted):
        rolling = abs(centre)
        teeth += 2 * rolling * -cmath.phase(wheel.involute(wheel.tangent_to(rolling)) / 1j)
        for name, diameters, radius in (
            ("pitch", mesh.pitch_diameters, rolling),
            ("base", mesh.base_diameters, wheel.base_radius),
            ("tip", mesh.tip_diameters, wheel.tip_radius),
            ("root", mesh.root_diameters, wheel.root_radius),
        ):
            yield equal(_LENGTH, f"{name}_circle_{index + 1}", diameters[index], 2 * radius * scale)
    pitch = math.tau * abs(plan.mounted[0].centre) / pair.teeth[0]
    yield equal(_LENGTH, "no_backlash", teeth * scale, pitch * scale)
    angles = math.degrees(mesh.working_angle), math.degrees(plan.working_angle)
    yield equal(ClosingKind.ANGLE, "line_of_action", *angles)
    if pair.centre_distance:
        yield equal(_LENGTH, "centre_distance", mesh.centre_distance, pair.centre_distance, 0.01)
    for number, (found, given) in enumerate(zip(mesh.shifts, pair.shifts, strict=False), 1):
        if given:
            yield equal(ClosingKind.RATIO, f"shift_{number}", found, given)


def close_train(arrangement: Arrangement) -> Iterator[Check]:
    omegas = speeds(arrangement)
    for section in arrangement.sections:
        stage, name = section.stage, f"{arrangement.train.name}_{section.input}"
        ratio = omegas[section.input] / omegas[section.output]
        if stage.ratio:
            percent = 100 * stage.tolerance + 1e-6
            yield equal(ClosingKind.RATIO, f"ratio_{name}", ratio, stage.ratio, percent)
        found = max(_efficiency(section, omegas), 0)
        yield equal(ClosingKind.RATIO, f"efficiency_{name}", stage_efficiency(stage), found)
        if stage.scheme and (stage.planets or 1) > 1:
            yield from _planets(section, name)


def _efficiency(section: Section, omegas: dict[str, float]) -> float:
    """From the three torques, which add up to nothing. Power is lost in the carrier's view."""
    stage = section.stage
    omega = {m: omegas.get(section.name(m), 0.0) for m in ("first", "last", "carrier")}
    first, last = (omega[member] - omega["carrier"] for member in ("first", "last"))
    driver, driven = stage.moving

    def powers(kept: float) -> tuple[float, float]:
        """Of the input and the output, for a unit torque on the first wheel."""
        torques = {"first": 1.0, "last": -kept * first / last, "carrier": kept * first / last - 1}
        return torques[driver] * omega[driver], torques[driven] * omega[driven]

    kept = math.prod(mesh_efficiencies(stage))
    given, taken = powers(kept if powers(1)[0] * first > 0 else 1 / kept)
    return -taken / given


def _planets(section: Section, name: str) -> Iterator[Check]:
    """Where the solver finds a condition broken it warns; where it finds none, none may be."""
    stage, count = section.stage, section.stage.planets or 1
    failing = broken(stage)
    if "neighbours" not in failing:
        pin = section.level("carrier").height - section.level("carrier").axis
        tips = max(w.radius + 2 * w.radius / w.teeth for w in section.wheels[1:-1])
        apart = abs(pin - cmath.rect(pin, math.tau / count))
        yield at_least(_LENGTH, f"neighbours_{name}", apart, 2 * tips)
    if "assembly" not in failing:
        # With the last wheel held, a turn of the carrier to the next planet's place must turn the
        # first wheel through whole teeth.
        z = stage.teeth
        sign = 1 if stage.rings[0] == stage.rings[1] else -1
        per_turn = z[0] - sign * z[1] * z[-1] / z[-2]
        passed = (per_turn * (1 / count + turns) for turns in range(z[-2]))
        nearest = min(passed, key=lambda teeth: abs(teeth - round(teeth)))
        yield equal(ClosingKind.RATIO, f"assembly_{name}", nearest, round(nearest))
