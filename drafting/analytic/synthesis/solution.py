"""A synthesised mechanism, and what can be said of any slider-crank or four-bar."""

import cmath
import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from drafting.model.errors import JobError
from drafting.model.messages import Message
from drafting.model.synthesis import time_ratio

METRES = Message(" m")


class Grashof(NamedTuple):
    """Grashof's rule for a four-bar.

    `extreme` is the shortest link plus the longest, and `others` the other two.
    """

    extreme: float
    others: float
    kind: str

    @property
    def holds(self) -> bool:
        return self.extreme <= self.others

    @property
    def crank_turns(self) -> bool:
        return self.kind in ("crank-rocker", "double-crank")


@dataclass(frozen=True)
class Solution:
    """The sizes of a synthesised mechanism, and what it does.

    `values` are by name. `pressure_at` is the crank angle of the greatest `pressure_angle`.
    """

    values: dict[str, float]
    grashof: Grashof | None = None

    def __getitem__(self, name: str) -> float:
        return self.values[name]

    def plus(self, **values: float) -> "Solution":
        return replace(self, values=self.values | values)


def unmet(key: str, asked: float, low: float, high: float, unit: str = "") -> JobError:
    span = (
        Message("above {low:.4g}", low=low)
        if math.isinf(high)
        else Message("between {low:.4g} and {high:.4g}", low=low, high=high)
    )
    return JobError(
        f"synthesis.{key}",
        Message(
            "no mechanism has {key} = {asked:.6g}{unit} with the other demands; it must be "
            "{span}{unit}",
            key=key,
            asked=asked,
            unit=unit,
            span=span,
        ),
    )


def require(key: str, asked: float, low: float, high: float, unit: str = "") -> None:
    if not low < asked < high:
        raise unmet(key, asked, low, high, unit)


def slider_crank(crank: float, rod: float, offset: float) -> Solution:
    far, near = rod + crank, rod - crank
    overlap = math.degrees(math.asin(abs(offset) / near) - math.asin(abs(offset) / far))
    return Solution(
        {
            "crank": crank,
            "rod": rod,
            "offset": offset,
            "stroke": slider_stroke(crank, rod, offset),
            "far": far,
            "near": near,
            "overlap": overlap,
            "time_ratio": time_ratio(overlap),
            "pressure_angle": math.degrees(math.asin((crank + abs(offset)) / rod)),
            "pressure_at": 270.0 if offset > 0 else 90.0,
        }
    )


def slider_stroke(crank: float, rod: float, offset: float) -> float:
    far, near = (math.sqrt(max(0, reach**2 - offset**2)) for reach in (rod + crank, rod - crank))
    return far - near


def corner(first: float, second: float, opposite: float) -> float:
    """A triangle's angle between two sides, in degrees."""
    cosine = (first**2 + second**2 - opposite**2) / (2 * first * second)
    return math.degrees(math.acos(min(1, max(-1, cosine))))


def grashof(frame: float, crank: float, coupler: float, rocker: float) -> Grashof:
    lengths = frame, crank, coupler, rocker
    extreme = min(lengths) + max(lengths)
    others = sum(lengths) - extreme
    kinds = "double-crank", "crank-rocker", "double-rocker", "rocker-crank"
    shortest = lengths.index(min(lengths))
    return Grashof(extreme, others, kinds[shortest] if extreme <= others else "double-rocker")


def four_bar(
    frame: float, crank: float, coupler: float, rocker: float, among: tuple[float, ...] = ()
) -> Solution:
    """The pressure angle is greatest with the crank on the frame's line.

    For an input that cannot turn fully it is the greatest `among` these crank angles.
    """
    rule = grashof(frame, crank, coupler, rocker)

    def pressure(angle: float) -> float:
        diagonal = abs(frame - cmath.rect(crank, math.radians(angle)))
        return abs(90 - corner(coupler, rocker, diagonal))

    # Where the two tie, as they do for K = 1, the first is named.
    angles = among if among and not rule.crank_turns else (0.0, 180.0)
    worst = max(angles, key=lambda angle: round(pressure(angle), 6))
    values = {"frame": frame, "crank": crank, "coupler": coupler, "rocker": rocker}
    values |= {"pressure_angle": pressure(worst), "pressure_at": worst % 360}
    if rule.kind == "crank-rocker" and coupler > crank:
        far, near = coupler + crank, coupler - crank
        overlap = abs(corner(frame, far, rocker) - corner(frame, near, rocker))
        swing = corner(frame, rocker, far) - corner(frame, rocker, near)
        values |= {"far": far, "near": near, "swing": swing, "overlap": overlap}
        values["time_ratio"] = time_ratio(overlap)
    return Solution(values, rule)
