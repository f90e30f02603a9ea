"""The solver's values at one position, under the names that the loop equations give them."""

import cmath
import math
from collections.abc import Hashable

import numpy as np

from drafting.analytic.rigid import Track, Vectors
from drafting.model.cycle import Position
from drafting.model.linkage import FRAME, Axis, Slider, mate
from drafting.model.quantity import Spot, is_fixed
from drafting.notation.linkage import spot_index
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.loops.simplify import Fixed
from kulman.topics.kinematics.work import KinematicWork
from sheets.formula import Value
from sheets.note.author import Author

_ANGLE_STEP = 0.01  # degrees

# A vector's projections on x and y.
Pair = tuple[Value, Value]


def steps_of(work: KinematicWork) -> dict[str, float]:
    """For each unit, the step that gives a typical value four digits."""
    linkage = work.analysed.linkage
    crank = linkage.links[linkage.drive.link].points.values()
    arm = max(abs(a - b) for a in crank for b in crank) or linkage.size
    speed = abs(linkage.drive.speed)
    rate = math.hypot(speed**2, linkage.drive.acceleration)
    typical = {
        "m": arm,
        "m_s": arm * speed,
        "m_s2": arm * rate,
        "rad_s": speed / 4,
        "rad_s2": rate / 4,
    }
    return {unit: value / 1000 for unit, value in typical.items()} | {"deg": _ANGLE_STEP}


class State:
    """The mechanism's exact motion at one position, as named values.

    `order` is 1 for velocities and 2 for accelerations.
    """

    def __init__(self, author: Author, work: KinematicWork, position: Position) -> None:
        analysed = work.analysed
        self.author = author
        self.position = position
        self.linkage = analysed.linkage
        self.structure = analysed.chain.structure
        self.turning = set(work.plans.velocities[position.name].rates)
        rates = analysed.cycle.rates_at([position], self.linkage.drive)
        self._motion = analysed.chain.solve(np.array([position.coordinate]), rates)
        self._steps = steps_of(work)
        self._values: dict[Hashable, Value] = {}

    def value(self, symbol: Symbol, number: float, unit: str, fixed: bool = False) -> Value:
        """One object for one quantity, so that it has the same digits all through a formula."""
        if (key := (symbol, number)) not in self._values:
            value = self.author.value(symbol, number, unit, self._steps[unit])
            if abs(float(value.numeral()) - number) < 1e-6 * self._steps[unit]:
                value = self.author.given(symbol, float(value.numeral()), unit)  # 0, not 0,0000
                value = Fixed(**vars(value)) if fixed else value
            self._values[key] = value
        return self._values[key]

    def pair(self, x: Symbol, y: Symbol, vector: complex, unit: str, fixed: bool = False) -> Pair:
        return self.value(x, vector.real, unit, fixed), self.value(y, vector.imag, unit, fixed)

    def at(self, spot: Spot) -> complex:
        return _one(self._motion.points[spot.point].position)

    def place(self, spot: Spot) -> Pair:
        x, y = (Symbol(axis, spot.point) for axis in "xy")
        return self.pair(x, y, self.at(spot), "m", is_fixed(self.linkage, Spot(spot.point)))

    def motion(self, order: int, spot: Spot) -> Pair | None:
        """None for a point of the frame."""
        if is_fixed(self.linkage, spot):
            return None
        return self.projections(order, "", spot_index(spot), self._vector(order, spot))

    def projections(self, order: int, prefix: str, index: str, vector: complex) -> Pair:
        letter, unit = (("v", "m_s"), ("a", "m_s2"))[order - 1]
        x, y = (Symbol(prefix + letter, index + axis) for axis in "xy")
        return self.pair(x, y, vector, unit)

    def rate(self, order: int, link: int) -> Value:
        body = self._motion.bodies[link]
        if order == 1:
            return self.value(Symbol("ω", str(link)), _one(body.omega).real, "rad_s")
        steady = link == self.structure.crank
        return self.value(Symbol("ε", str(link)), _one(body.epsilon).real, "rad_s2", steady)

    def sliding(self, order: int, spot: Spot, base: Spot, slider: Slider) -> Value:
        """Of `spot` past `base`, counted along the guide."""
        along = (self._vector(order, spot) - self._vector(order, base)) / self._guide(slider)
        index = spot_index(spot) + ("" if is_fixed(self.linkage, base) else spot_index(base))
        letter, unit = (("v", "m_s"), ("a", "m_s2"))[order - 1]
        return self.value(Symbol(letter, index, "r"), along.real, unit)

    def length(self, start: Spot, end: Spot) -> Value:
        symbol = Symbol("l", start.point + end.point)
        return self.value(symbol, abs(self.at(end) - self.at(start)), "m")

    def angle(self, start: Spot, end: Spot) -> Value:
        return self._angle(Symbol("φ", start.point + end.point), self.at(end) - self.at(start))

    def guide_angle(self, slider: Slider) -> Value:
        return self._angle(
            Symbol("α", f"{slider.link}{slider.on}"), self._guide(slider), FRAME in slider.links
        )

    def rail(self, slider: Slider, link: int, local: complex) -> Axis:
        """The line on which a slider keeps a point of `link`."""
        carrier = self._motion.bodies[mate(slider, link)]
        return Axis(*map(_one, carrier.line(self.linkage.rail(slider, link, local))))

    def _angle(self, symbol: Symbol, direction: complex, fixed: bool = False) -> Value:
        degrees = (math.degrees(cmath.phase(direction)) + 1e-9) % 360 - 1e-9
        return self.value(symbol, degrees, "deg", fixed)

    def _guide(self, slider: Slider) -> complex:
        return _one(self._motion.bodies[slider.on].line(slider.guide)[1])

    def _vector(self, order: int, spot: Spot) -> complex:
        track: Track = self._motion.points[spot.point]
        if spot.link is not None:
            track = self._motion.bodies[spot.link].under(track.position)
        return _one(track[order])


def _one(values: Vectors) -> complex:
    return complex(np.ravel(values)[0])
