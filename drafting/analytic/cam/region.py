"""Where the cam's axis may stand if the pressure angle is to keep its limits."""

import cmath
import math

import numpy as np

from drafting.analytic.cam.motion import over_stroke
from drafting.analytic.cam.profile import path
from drafting.model.cam import Cam

_MOST_ROUNDS = 200


class Region:
    """Each instant allows a wedge under its point D, so the region is one of half-planes.

    A point P is inside where normal·P ≥ level for all of them. A search that finds none is None.
    """

    def __init__(self, cam: Cam) -> None:
        normals, levels = [], []
        for stroke in cam.strokes:
            _, directions, tips = path(cam, over_stroke(cam, stroke))
            for side in (1, -1):
                edge = directions * cmath.rect(1, side * math.radians(stroke.pressure_angle))
                normals.append(side * 1j * edge)
                levels.append((normals[-1].conjugate() * tips).real)
        joined = np.concatenate(normals)
        self._x, self._y = joined.real.copy(), joined.imag.copy()
        self._levels = np.concatenate(levels)
        self._noise = 1e-11 * cam.lift

    def holds(self, point: complex) -> bool:
        return self._broken(point) is None

    def highest(self, x: float) -> complex:
        """On an upright line; only for a translating follower, whose wedges all open downward."""
        return complex(x, ((self._levels - self._x * x) / self._y).min())

    def nearest(self) -> complex | None:
        """To the origin. It lies on one edge or two, so each round keeps only those that bind."""
        point, binding = 0j, list[tuple[complex, float]]()
        for _ in range(_MOST_ROUNDS):
            if (broken := self._broken(point)) is None:
                return point
            normal, level = broken
            candidates = [(normal * level, [broken])]
            for other, height in binding:
                if abs(sine := (normal.conjugate() * other).imag) > 1e-14:
                    corner = 1j * (height * normal - level * other) / sine
                    candidates.append((corner, [broken, (other, height)]))
            allowed = [
                (at, edges)
                for at, edges in candidates
                if all((n.conjugate() * at).real >= c - self._noise for n, c in binding)
            ]
            if not allowed:
                break
            point, binding = min(allowed, key=lambda candidate: abs(candidate[0]))
        return None

    def first_on_circle(self, centre: complex, start: complex, sense: int) -> complex | None:
        """Going round `centre` from `start` for at most half a turn."""
        turned, arm = 0.0, start - centre
        for _ in range(_MOST_ROUNDS):
            point = centre + arm * cmath.rect(1, sense * turned)
            if (broken := self._broken(point)) is None:
                return point
            normal, level = broken
            if (cosine := (level - (normal.conjugate() * centre).real) / abs(arm)) > 1:
                break
            entry = sense * cmath.phase(normal / arm) - math.acos(cosine)
            if (turned := turned + (entry - turned) % math.tau) > math.pi:
                break
        return None

    def _broken(self, point: complex) -> tuple[complex, float] | None:
        """The half-plane that the point is farthest outside."""
        misses = self._levels - self._x * point.real - self._y * point.imag
        worst = misses.argmax()
        if misses[worst] <= self._noise:
            return None
        return complex(self._x[worst], self._y[worst]), float(self._levels[worst])
