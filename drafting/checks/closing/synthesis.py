"""A synthesised mechanism is turned, and what it does is set against what was demanded."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from drafting.analytic.synthesis.solution import Solution
from drafting.checks.check import Check
from drafting.checks.closing import ClosingKind, at_most, equal
from drafting.model.loads import Array
from drafting.model.synthesis import Synthesis

_TURN = np.arange(0, 360, 0.01)
_STEPS = 0.05  # per cent; what such a step may miss an extreme by
_KINDS = {
    **dict.fromkeys(("swing", "pressure_angle"), ClosingKind.ANGLE),
    **dict.fromkeys(("time_ratio", "rod_ratio"), ClosingKind.RATIO),
    "mean_speed": ClosingKind.SPEED,
}


def close_synthesis(task: Synthesis, solution: Solution) -> Iterator[Check]:
    sizes = solution.values
    found = _performance(task, solution)
    for name in (name for name in found if name in sizes):
        yield _equal(name, f"stated_{name}", sizes[name], found[name])
    if found["pressure_angle"]:
        _, there = _follow(sizes, np.array([sizes["pressure_at"]]))
        yield _equal("pressure_angle", "pressure_at", there[0], found["pressure_angle"])
    for name, asked in task.demands.items():
        if name == "pressure_angle":
            yield at_most(ClosingKind.ANGLE, name, found[name], asked, _STEPS)
        elif name in found or name in sizes:
            yield _equal(name, name, (sizes | found)[name], asked)


def _equal(quantity: str, name: str, found: float, asked: float) -> Check:
    return equal(_KINDS.get(quantity, ClosingKind.LENGTH), name, found, asked, _STEPS)


def _performance(task: Synthesis, solution: Solution) -> dict[str, float]:
    sizes = solution.values
    if solution.grashof and not solution.grashof.crank_turns:
        return {"pressure_angle": float(_follow(sizes, _asked_angles(task, sizes))[1].max())}
    output, pressure = _follow(sizes, _TURN)
    found = {"pressure_angle": float(pressure.max())}
    if solution.grashof and solution.grashof.kind != "crank-rocker":
        return found
    one_way = float(_TURN[output.argmax()] - _TURN[output.argmin()]) % 360
    found["time_ratio"] = max(one_way, 360 - one_way) / min(one_way, 360 - one_way)
    found["swing" if solution.grashof else "stroke"] = float(np.ptp(output))
    if "rod_ratio" in task:
        found["rod_ratio"] = sizes["crank"] / sizes["rod"]
    if "mean_speed" in task:
        found["mean_speed"] = 2 * found["stroke"] / (math.tau / task["speed"])
    return found


def _asked_angles(task: Synthesis, sizes: Mapping[str, float]) -> Array:
    """Of a crank that cannot turn fully, from the frame's line."""
    if not task.pins:
        return np.array(task.angles["crank_angles"])
    o, c = (complex(sizes[f"{pivot}_x"], sizes[f"{pivot}_y"]) for pivot in "OC")
    return np.asarray(np.angle((np.array(task.pins) - o) / (c - o), deg=True))


def _follow(sizes: Mapping[str, float], crank_angles: Array) -> tuple[Array, Array]:
    """The output's coordinate, in metres or degrees, and the pressure angle."""
    pin = sizes["crank"] * np.exp(1j * np.radians(crank_angles))
    if "rocker" in sizes:
        coupler, rocker, diagonal = sizes["coupler"], sizes["rocker"], pin - sizes["frame"]
        foot = (abs(diagonal) ** 2 + rocker**2 - coupler**2) / (2 * abs(diagonal))
        arm = (foot - 1j * np.sqrt((rocker**2 - foot**2).clip(0))) * diagonal / abs(diagonal)
        between = abs(np.angle((arm - diagonal) / arm, deg=True))
        return np.degrees(np.unwrap(np.angle(arm))), abs(90 - between)
    if "lever" in sizes:
        block = pin + 1j * sizes["frame"]
        pin = sizes["lever"] * block / abs(block)
        if "rod" not in sizes:
            return pin.real, 0 * pin.real
    slope = np.arcsin((sizes.get("height", sizes.get("offset", 0)) - pin.imag) / sizes["rod"])
    return pin.real + sizes["rod"] * np.cos(slope), abs(np.degrees(slope))
