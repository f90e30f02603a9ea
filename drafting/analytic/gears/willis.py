"""Ratios, speeds and efficiency by Willis's method, which stops the carrier."""

import math
from typing import Any, TypeVar

from numpy.typing import NDArray

from drafting.model.gears.arrangement import Arrangement
from drafting.model.gears.train import Member, Stage

_EXTERNAL_MESH, _INTERNAL_MESH = 0.98, 0.99  # efficiencies

Ratio = TypeVar("Ratio", float, NDArray[Any])


def mesh_ratio(stage: Stage, mesh: tuple[int, int]) -> float:
    return (1 if stage.is_internal(mesh) else -1) * stage.teeth[mesh[1]] / stage.teeth[mesh[0]]


def basic_ratio(stage: Stage) -> float:
    """From the first wheel to the last, with the carrier stopped."""
    return math.prod(mesh_ratio(stage, mesh) for mesh in stage.meshes)


def ratio_at(stage: Stage, basic: Ratio) -> Ratio:
    """ω_first − u·ω_last + (u − 1)·ω_carrier = 0, with one of the three held."""
    terms: dict[Member, Any] = {"first": 1, "last": -basic, "carrier": basic - 1}
    driver, driven = stage.moving
    ratio: Ratio = -terms[driven] / terms[driver]
    return ratio


def stage_ratio(stage: Stage) -> float:
    return ratio_at(stage, basic_ratio(stage))


def train_ratio(arrangement: Arrangement) -> float:
    return math.prod(map(stage_ratio, arrangement.train.stages))


def speeds(arrangement: Arrangement) -> dict[str, float]:
    """Of every wheel and carrier, in rad/s."""
    found, speed = {}, arrangement.train.speed
    for section in arrangement.sections:
        stage, names = section.stage, [wheel.name for wheel in section.wheels]
        driver, driven = stage.moving
        members = {stage.fixed: 0.0, driver: speed, driven: (speed := speed / stage_ratio(stage))}
        carrier = members["carrier"]
        relative = members["first"] - carrier
        for mesh in stage.meshes:
            found[names[mesh[0]]] = carrier + relative
            relative /= mesh_ratio(stage, mesh)
            found[names[mesh[1]]] = carrier + relative
        found |= {section.name(m): omega for m, omega in members.items() if section.name(m)}
    return found


def stage_efficiency(stage: Stage) -> float:
    """The ratio of torques over the ratio of speeds; 0 for a stage that locks itself.

    Friction scales the basic ratio of torques, always so as to lessen the output's torque.
    """
    stopped = math.prod(
        stage.mesh_efficiency or (_INTERNAL_MESH if stage.is_internal(mesh) else _EXTERNAL_MESH)
        for mesh in stage.meshes
    )
    basic, ratio = basic_ratio(stage), stage_ratio(stage)
    grows = ratio_at(stage, basic * (1 + 1e-9)) / ratio > 1
    return max(0.0, ratio_at(stage, basic * stopped if grows else basic / stopped) / ratio)


def train_efficiency(arrangement: Arrangement) -> float:
    return math.prod(map(stage_efficiency, arrangement.train.stages))
