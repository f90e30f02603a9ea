"""Cams that tests share, and a follower that knows nothing but the outline it rides on."""

import random

import numpy as np
import shapely

from tests.jobs import case
from tests.machines import job_of

ROCKER = {"follower": "rocker", "arm": 0.12, "lift": 20, "pressure_angle": 35}
LAWS = [
    "constant",
    "linear",
    "cosine",
    "sine",
    "triangular",
    "trapezoid",
    "polynomial",
    {"name": "constant", "ratio": 2},
    {"name": "table", "accelerations": [0, 2, 3, 1, 0, -1, -2, -2, -1, 0]},
]


def cam_job(drawing=None, language="ru", **changes):
    keys = case("cam")["cam"] | changes
    if keys["follower"] == "flat":
        del keys["pressure_angle"]
    return job_of({"cam": keys, "drawing": drawing or {}, "project": {"language": language}})


def any_cam(seed):
    """The keys of a cam; the followers come in turn."""
    rng = random.Random(seed)
    rise, back = rng.randrange(50, 150, 5), rng.randrange(50, 150, 5)
    keys = {
        "follower": ("roller", "rocker", "flat", "knife")[seed % 4],
        "lift": rng.choice([0.012, 0.02, 0.03, 0.045]),
        "phases": [rise, rng.choice([0, 10, 30, 60, 360 - rise - back]), back],
        "law": rng.sample(LAWS, 2),
        "rotation": rng.choice(["ccw", "cw"]),
        "pressure_angle": rng.choice([30, [25, 45], [35, 90]]),
    }
    if keys["follower"] == "rocker":
        return keys | ROCKER | {"pivot": rng.choice(["left", "right"])}
    return keys | {"offset": rng.choice([0, "best", keys["lift"] / 3, -keys["lift"] / 4])}


class Rider:
    """Rests on a polygon about the origin. It is set up from the sizes in results.json."""

    def __init__(self, outline, cam, sizes):
        self.outline, self.cam, self.radius = outline, cam, sizes["radius"]
        body = shapely.Polygon(np.column_stack([outline.real, outline.imag]))
        self.kept_out = body.buffer(sizes.get("roller_radius", 0), quad_segs=200)
        self.travel = np.linspace(-0.1, 1.1, 400) * cam.lift
        if cam.pivot:
            x = (sizes["centre_distance"] ** 2 - self.radius**2 - cam.pivot**2) / (2 * cam.pivot)
            pivot = complex(x + cam.pivot, np.sqrt(self.radius**2 - x**2))
            self.path = pivot - cam.pivot * np.exp(-1j * self.travel / cam.pivot)
        else:
            x = sizes["offset"]
            self.path = x + 1j * (np.sqrt(self.radius**2 - x**2) + self.travel)

    def displacements(self, angles):
        if self.cam.follower.value == "flat":
            return (self.outline * self._turns(angles)[:, None]).imag.max(axis=1) - self.radius
        seen = self.path / self._turns(angles)[:, None]
        paths = shapely.linestrings(seen.real, seen.imag)
        return self.travel[0] + shapely.length(shapely.intersection(paths, self.kept_out))

    def pressure_angles(self, angles):
        """Between the follower's path and the normal to its track over the cam."""

        def place(travel):
            return np.interp(travel, self.travel, self.path)

        behind, ahead = (
            place(self.displacements(at)) / self._turns(at) for at in (angles - 0.5, angles + 0.5)
        )
        s, step = self.displacements(angles), self.cam.lift / 50
        along = (place(s + step) - place(s - step)) / self._turns(angles)
        return abs(90 - abs(np.angle((ahead - behind) / along, deg=True)))

    def _turns(self, angles):
        return np.exp(1j * self.cam.sense * np.radians(angles))
