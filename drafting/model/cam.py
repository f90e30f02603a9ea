"""A disc cam and its follower. Lengths are in metres and the cam's angles in degrees.

Points are given in the follower's axes: the origin is the roller's centre (the knife's edge, the
middle of the face) at its lowest, and the follower sets off upward, along y.
"""

import cmath
import math
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from drafting.model.cam_laws import Law, Values
from drafting.model.quantity import QuantityKind


class Follower(Enum):
    ROLLER = "roller"
    KNIFE = "knife"
    FLAT = "flat"
    ROCKER = "rocker"

    @property
    def has_roller(self) -> bool:
        return self in (Follower.ROLLER, Follower.ROCKER)


class CamKind(QuantityKind):
    DISPLACEMENT = "cam_s", "m", "cam displacement"
    VELOCITY = "cam_v", "m", "cam velocity"
    LEAST_RADIUS = "cam_least_radius", "m", "cam sizes"
    CENTRE_DISTANCE = "cam_centre_distance", "m", "cam sizes"
    CURVATURE_RADIUS = "cam_rho", "m", "cam curvature"
    PITCH_RADIUS = "cam_pitch_r", "m", "cam profile"
    WORKING_RADIUS = "cam_working_r", "m", "cam profile"
    PRESSURE_ANGLE = "cam_theta", "deg", "cam pressure angle"


@dataclass(frozen=True)
class Stroke:
    """The rise or the return, which is its law run backwards. `pressure_angle` is that allowed."""

    rising: bool
    start: float
    angle: float
    law: Law
    pressure_angle: float

    @property
    def end(self) -> float:
        return self.start + self.angle

    @property
    def breaks(self) -> list[float]:
        """The cam's angles between which the acceleration is smooth."""
        shares = self.law.breaks
        return sorted(self.start + self.angle * (k if self.rising else 1 - k) for k in shares)

    def shares(self, angles: Values) -> Values:
        """How far along its law the follower is: 0 at the bottom and 1 at the top."""
        turned = ((angles - self.start) / self.angle).clip(0, 1)
        return turned if self.rising else 1 - turned

    def acceleration(self, angles: Values) -> Values:
        """s″ for a unit lift, per radian squared."""
        return self.law.acceleration(self.shares(angles)) / math.radians(self.angle) ** 2


class CamPosition(NamedTuple):
    name: str
    angle: float


@dataclass(frozen=True)
class Cam:
    """A cam as the job asks for it.

    `sense` is +1 for a cam that turns counter-clockwise. None leaves a size to Kulman.

    A rocker's `pivot` is at x = ±arm, and its `lift` is the arc that the roller's centre travels.
    `offset` is how far the follower's axis passes to the right of the cam's.
    """

    follower: Follower
    lift: float
    strokes: tuple[Stroke, Stroke]
    sense: int = 1
    offset: float | None = 0.0
    pivot: float = 0.0
    centre_distance: float | None = None
    least_curvature_radius: float = 0.01
    radius: float | None = None
    roller_radius: float | None = None
    divisions: int = 12
    warnings: tuple[str, ...] = ()
    first_position: int = 0

    @property
    def arm(self) -> float:
        return abs(self.pivot)

    @property
    def working_angle(self) -> float:
        return self.strokes[1].end

    @property
    def phases(self) -> dict[str, tuple[float, float]]:
        """Where each phase begins and ends; a dwell of no length is left out."""
        rise, back = self.strokes
        phases = {
            "rise": (rise.start, rise.end),
            "far_dwell": (rise.end, back.start),
            "return": (back.start, back.end),
            "near_dwell": (back.end, 360.0),
        }
        return {name: (start, end) for name, (start, end) in phases.items() if end - start > 1e-9}

    def divided(self, stroke: Stroke) -> list[float]:
        return [stroke.start + stroke.angle * i / self.divisions for i in range(self.divisions + 1)]

    @property
    def positions(self) -> list[CamPosition]:
        rise, back = map(self.divided, self.strokes)
        angles = rise + (back if "far_dwell" in self.phases else back[1:])
        return [
            CamPosition(str(number), angle)
            for number, angle in enumerate(angles, self.first_position)
        ]


@dataclass(frozen=True)
class CamSizes:
    """Where the cam's axis stands, and the roller's radius (0 for a knife or a flat face)."""

    cam: Cam
    centre: complex
    roller_radius: float = 0.0

    @property
    def radius(self) -> float:
        """The least of the pitch profile, or of the cam itself under a flat face."""
        return -self.centre.imag if self.cam.follower is Follower.FLAT else abs(self.centre)

    @property
    def offset(self) -> float:
        return 0.0 - self.centre.real

    @property
    def centre_distance(self) -> float:
        return abs(self.centre - self.cam.pivot)

    @property
    def start_angle(self) -> float:
        """Between the line of centres and the rocker at its lowest."""
        return abs(math.degrees(cmath.phase(1 - self.centre / self.cam.pivot)))
