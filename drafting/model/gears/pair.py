"""An external spur pair, and the rack that cuts it."""

import math
from dataclasses import dataclass

# Of GOST 9563 from 1 to 50 mm: its first row, and then its second.
STANDARD_MODULES = (
    *(1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50),
    *(1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45),
)


@dataclass(frozen=True)
class Rack:
    """By default that of GOST 13755. The angle is in degrees, and the rest in modules."""

    pressure_angle: float = 20.0
    addendum: float = 1.0
    clearance: float = 0.25

    @property
    def angle(self) -> float:
        return math.radians(self.pressure_angle)

    @property
    def dedendum(self) -> float:
        return self.addendum + self.clearance

    @property
    def half_land(self) -> float:
        """Half the width of the cutter's tip before it is rounded."""
        return math.pi / 4 - self.dedendum * math.tan(self.angle)

    @property
    def rounding(self) -> float:
        """The radius that takes up the clearance (0.38 as standard), if the tip holds it."""
        reach = min(self.clearance, self.half_land * math.cos(self.angle))
        return reach / (1 - math.sin(self.angle))

    @property
    def straight(self) -> float:
        """How far past the datum line the cutter's flank is straight."""
        return self.dedendum - self.rounding * (1 - math.sin(self.angle))


@dataclass(frozen=True)
class Pair:
    """Lengths are in metres. Shifts that are left out follow from the distance, or are chosen."""

    module: float
    teeth: tuple[int, int]
    shifts: tuple[float, ...] = ()
    centre_distance: float | None = None
    rack: Rack = Rack()
    least_tip_thickness: float = 0.3  # modules
    least_contact_ratio: float = 1.2
    generation: bool = True
