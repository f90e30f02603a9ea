"""The lines at the allowed pressure angle, and the region that they leave for the cam's axis."""

import cmath
import math
from typing import NamedTuple

import numpy as np
import shapely

from drafting.graphic.cam.stations import plane
from drafting.model.cam import Stroke
from drafting.paper.geometry import Box, Point

FAR = 1e5  # mm: the edge of the paper
_PENCIL = 1e-4  # mm; a line that cuts off less than this changes nothing


class Limit(NamedTuple):
    """A line through `tip`, at the allowed pressure angle to the follower's `direction`."""

    stroke: Stroke
    tip: Point
    direction: Point
    side: int

    @property
    def down(self) -> Point:
        angle = self.side * math.radians(self.stroke.pressure_angle)
        return -self.direction * cmath.rect(1, angle)

    @property
    def inward(self) -> Point:
        """Towards the side on which the cam's axis may stand."""
        return -1j * self.side * self.down


def allowed_region(limits: list[Limit]) -> tuple[shapely.Polygon, list[Limit]]:
    """The paper that is left when each line has cut off its forbidden side, and those that cut."""
    tips, inwards = np.array([(limit.tip, limit.inward) for limit in limits]).T
    corners, cuts = np.array(Box(-FAR, -FAR, FAR, FAR).corners), list[Limit]()
    while True:
        depths = ((corners - tips[:, None]) / inwards[:, None]).real
        deepest = int(depths.min(axis=1).argmin())
        depth = depths[deepest]
        # A region as narrow as a pencil line must not be cut away altogether.
        if depth.min() > -_PENCIL * (1 + abs(corners[depth.argmin()]) / 10) or depth.max() <= 0:
            return shapely.Polygon(plane(corners)).convex_hull, cuts
        cuts.append(limits[deepest])
        kept = []
        for i, (corner, inside) in enumerate(zip(corners, depth, strict=True)):
            if (inside >= 0) != (depth[i - 1] >= 0):
                kept.append(corner + (corners[i - 1] - corner) * inside / (inside - depth[i - 1]))
            if inside >= 0:
                kept.append(corner)
        corners = np.array(kept)
