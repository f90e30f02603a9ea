"""A rotor train's run-up and run-down: the speed is the graphic integral of the moment in time."""

import math
from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board, crossing
from drafting.graphic.chords import Ordinates
from drafting.graphic.curves import Diagram, of_cycle
from drafting.graphic.integration import Integration, pole_distance_for
from drafting.graphic.record import Formula, Reading
from drafting.model.dynamics import RPM, DynamicKind, Rotor, RunDown, RunUp
from drafting.model.linkage import Axis
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline
from drafting.paper.sketch import Sketch

SETTLED = 4.0  # time constants, after which the speed is within 2 % of the final one
_LEVEL = 12.0  # time constants, after which the curve is its own asymptote


class RotorScales(NamedTuple):
    """Seconds, N·m and rpm to the millimetre."""

    time: float
    moment: float
    speed: float

    def pole_distance(self, inertia: float) -> float:
        """J·ω = ∫M dt"""
        return pole_distance_for(self.speed * RPM * inertia, self.moment, self.time)


def chords_for(tolerance: float) -> float:
    """In a time constant: five, and more for a tolerance under 1 %."""
    return 5 * math.sqrt(max(1.0, 1 / max(tolerance, 0.01)))


class RunningUp:
    """The construction of a run-up.

    `duration` is the time that the diagrams cover, with so many `chords` in a time constant.

    The moment is net of the resistance.
    """

    def __init__(
        self,
        rotor: Rotor,
        motor: RunUp,
        duration: float,
        scales: RotorScales,
        ruler: float,
        chords: float,
    ) -> None:
        self.scales = scales
        self.pole_distance = scales.pole_distance(rotor.inertia)
        # The characteristic, with the speed along x and the moment along y.
        at_rest = (motor.moment - rotor.resistance) / scales.moment
        fall = complex(motor.idle_speed / RPM / scales.speed, -motor.moment / scales.moment)
        self._characteristic = Axis(1j * at_rest, fall)
        self.final = crossing(self._characteristic, Axis(0, 1)).real

        # The tangent at rest is parallel to the first ray, and cuts T off the asymptote.
        self.knee = crossing(
            Axis(0, complex(self.pole_distance, at_rest)), Axis(1j * self.final, 1)
        )
        length = duration / scales.time
        self.characteristic = Sketch([Line(1j * at_rest, self.final, Pen.THICK)])
        self.integration = self._integrate(length, self.knee.real, chords)
        xs = np.append(np.linspace(0, min(length, _LEVEL * self.knee.real), 240, False), length)
        speeds = self.integration.at(xs.clip(max=self.integration.edges[-1]))
        self.speed = Diagram(xs, speeds, Board(scales.speed, ruler))
        self.moment = Diagram(xs, self._moments(speeds), Board(scales.moment, ruler))
        self.moment.sketch.draw(
            *self.integration.rays(), Line(self.integration.pole, 1j * at_rest, Pen.THIN)
        )
        self.speed.sketch.draw(
            self.integration.chords(),
            Line(0, self.knee, Pen.THIN),
            Line(self.knee, complex(length, self.final), Pen.AXIS),
        )
        self.moment.trace()
        self.speed.trace()

        tag = of_cycle(DynamicKind.TIME_CONSTANT)
        self.speed.sketch.draw(Line(1j * self.final, self.knee, Pen.THIN, tag))
        self.time_constant = Board(scales.time, ruler).measure(tag, 1j * self.final, self.knee)
        self.abscissas = _abscissas(motor.times, scales)
        self.speed.measure(DynamicKind.ROTOR_SPEED, self.abscissas)

    def readings(self) -> list[Reading]:
        return [self.time_constant, *self.speed.readings.values()]

    def _moments(self, speeds: Ordinates) -> Ordinates:
        through, direction = self._characteristic
        return through.imag + speeds * direction.imag / direction.real

    def _integrate(self, length: float, constant: float, chords: float) -> Integration:
        """Each chord takes the characteristic's moment at the speed of its own middle.

        Under the characteristic that makes a row of similar isosceles triangles, one to a step.
        """
        length = min(length, _LEVEL * constant)
        count = int(np.ceil(chords * length / constant - 1e-6))
        edges, step = np.linspace(0, length, count + 1, retstep=True)
        speed, heights, corners = 0.0, [], [0j]
        for _ in range(count):
            side = Axis(speed, complex(step, 2 * self.pole_distance))
            middle = crossing(side, self._characteristic)
            heights.append(middle.imag)
            corners += [middle, 2 * middle.real - speed]
            speed = corners[-1].real
        self.characteristic.draw(Polyline(tuple(corners), Pen.CONSTRUCTION))
        return Integration(edges, heights, self.pole_distance)


class RunningDown:
    """Under a constant moment the speed falls along one line, parallel to that moment's ray."""

    def __init__(self, rotor: Rotor, brake: RunDown, scales: RotorScales, ruler: float) -> None:
        self.scales = scales
        self.pole_distance = scales.pole_distance(rotor.inertia)
        pole, top = complex(-self.pole_distance), 1j * brake.speed / RPM / scales.speed
        rate = rotor.shafts[brake.shaft].rate
        if brake.time:
            stop = brake.time / scales.time
            level = crossing(Axis(pole, stop - top), Axis(0, 1j)).imag
        else:
            level = -((brake.moment or 0) * rate + rotor.resistance) / scales.moment
            stop = crossing(Axis(top, 1j * level - pole), Axis(0, 1)).real
        xs = np.array([0, stop])
        self.moment = Diagram(xs, np.array([level, level]), Board(scales.moment, ruler))
        self.speed = Diagram(xs, np.array([top.imag, 0]), Board(scales.speed, ruler))
        self.moment.sketch.draw(Line(pole, 1j * level, Pen.CONSTRUCTION))
        self.moment.trace()
        self.speed.trace()

        self.abscissas = _abscissas(brake.times, scales)
        self.speed.measure(DynamicKind.STOP_SPEED, self.abscissas)
        self.time: Reading | None = None
        self.total: Reading | None = None
        self.brakes: list[Reading] = []
        if brake.time:
            total = self.moment.segment(of_cycle(DynamicKind.BRAKE_MOMENT), stop, stop + 1j * level)
            self.total = total
            self.brakes = [
                Reading(
                    of_cycle(DynamicKind.BRAKE_MOMENT, str(number)),
                    (total.value - rotor.resistance) / shaft.rate,
                    total.per_mm / shaft.rate,
                    formula=Formula("({} − M)·u", (total,)),
                )
                for number, shaft in enumerate(rotor.shafts, 1)
            ]
        else:
            tag = of_cycle(DynamicKind.STOP_TIME)
            self.moment.sketch.draw(Line(stop, stop + 1j * level, Pen.THIN))
            self.speed.sketch.draw(Line(0, stop, Pen.THIN, tag))
            self.time = Board(scales.time, ruler).measure(tag, 0, stop)

    def readings(self) -> list[Reading]:
        readings = self.time, self.total, *self.brakes, *self.speed.readings.values()
        return [reading for reading in readings if reading]


def _abscissas(times: tuple[float, ...], scales: RotorScales) -> dict[str, float]:
    """A time in seconds is the name of its position."""
    return {f"{time:.10g}": time / scales.time for time in times}
