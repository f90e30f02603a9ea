"""What an assignment demands of a mechanism. Lengths are in metres and angles in degrees.

The crank turns about the origin. A slider runs along +x at the height `offset`, and a rocker turns
about (`frame`, 0). A slotted lever stands on the origin, with the crank's pivot at (0, `frame`).
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from drafting.model.quantity import QuantityKind


class SynthesisKind(QuantityKind):
    LENGTH = "size", "m", "synthesised lengths"
    ANGLE = "angle", "deg", "synthesised angles"
    RATIO = "ratio", "one", "time ratio"


class Method(Enum):
    CENTRAL = "central"
    TRIALS = "trials"
    SLIDER_TIME_RATIO = "slider_time_ratio"
    EXTREMES = "extremes"
    ROCKER_TIME_RATIO = "rocker_time_ratio"
    COUPLER_POSITIONS = "coupler_positions"
    ROCKER_POSITIONS = "rocker_positions"
    SLOTTED_LEVER = "slotted_lever"
    SHAPER = "shaper"


@dataclass(frozen=True)
class Synthesis:
    """What a mechanism is to be synthesised for.

    `demands` are single numbers and `angles` lists of them, both by their keys in the job.

    `rod_ratio` is the crank over the rod, and `pins` are the crank pin's three places.
    """

    method: Method
    demands: Mapping[str, float]
    angles: Mapping[str, tuple[float, ...]]
    pins: tuple[complex, ...] = ()

    def __getitem__(self, key: str) -> float:
        return self.demands[key]

    def __contains__(self, key: str) -> bool:
        return key in self.demands

    @property
    def overlap(self) -> float:
        """θ = 180°·(K − 1)/(K + 1): by this the slow stroke's crank angle exceeds half a turn."""
        return 180 * (self["time_ratio"] - 1) / (self["time_ratio"] + 1)

    def one_of(self, *keys: str) -> str | None:
        return next((key for key in keys if key in self), None)


def time_ratio(overlap: float) -> float:
    return (180 + overlap) / (180 - overlap)


# A lever that the job does not size reaches this much farther than its block does.
LEVER_OVERHANG = 1.25
# A shaper's rod, as a share of the lever, where neither it nor a pressure angle is given.
ROD_SHARE = 0.3
# The crank's pivot is looked for no farther from the rocker's end than so many rockers.
FARTHEST_PIVOT = 8.0
