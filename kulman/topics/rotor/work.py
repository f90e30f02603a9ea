"""A rotor's run-up and run-down, exactly and on the board, with their checks."""

from dataclasses import replace

from drafting.analytic.dynamics.rotor import run_down, run_up
from drafting.checks.check import Check
from drafting.checks.dynamics import check_run_down, check_run_up
from drafting.checks.explained import FINE_RULER, explained
from drafting.graphic.dynamics.rotor import SETTLED, RotorScales, RunningDown, RunningUp, chords_for
from drafting.model.dynamics import Rotor, RunDown, RunUp
from drafting.model.errors import JobError
from drafting.model.job import Drawing
from drafting.model.messages import Message
from sheets.diagram_figure import Scales


class RunUpWork:
    """The board is told only how long a time to show."""

    def __init__(self, rotor: Rotor, motor: RunUp, drawing: Drawing) -> None:
        self.rotor, self.drawing = rotor, drawing
        self.exact = exact = run_up(rotor, motor)
        self.motor = replace(motor, times=motor.times or _steps(exact.time_constant))
        self.duration = max(SETTLED * exact.time_constant, *motor.times, 0)

    def run(self, scales: Scales) -> RunningUp:
        return self._run(scales, self.drawing.ruler, chords_for(self.drawing.tolerance))

    def _run(self, scales: Scales, ruler: float, chords: float) -> RunningUp:
        return RunningUp(
            self.rotor, self.motor, self.duration, _own(scales, "run_up"), ruler, chords
        )

    def checks(self, scales: Scales) -> list[Check]:
        runs = self.run(scales), *(self._run(scales, FINE_RULER, chords) for chords in (100, 50))
        tolerance = self.drawing.tolerance
        return explained(*(check_run_up(run.readings(), self.exact, tolerance) for run in runs))


class RunDownWork:
    def __init__(self, rotor: Rotor, brake: RunDown, drawing: Drawing) -> None:
        self.rotor, self.drawing = rotor, drawing
        self.exact = exact = run_down(rotor, brake)
        self.brake = replace(brake, times=brake.times or _steps(exact.time / 4))
        if brake.times and brake.times[-1] > exact.time:
            raise JobError(
                "rotor.run_down.times",
                Message("the rotor stops after {time:.4g} s", time=exact.time),
            )

    def run(self, scales: Scales) -> RunningDown:
        return RunningDown(self.rotor, self.brake, _own(scales, "run_down"), self.drawing.ruler)

    def checks(self, scales: Scales) -> list[Check]:
        runs = (
            self.run(scales),
            RunningDown(self.rotor, self.brake, _own(scales, "run_down"), FINE_RULER),
        )
        against = self.rotor, self.exact, self.drawing.tolerance
        return explained(*(check_run_down(run.readings(), *against) for run in runs))


def _steps(step: float) -> tuple[float, ...]:
    """Three times to two digits, for a job that names none."""
    return tuple(float(f"{n * step:.2g}") for n in (1, 2, 3))


def _own(scales: Scales, section: str) -> RotorScales:
    return RotorScales(*(scales[f"mu_{letter}_{section}"] for letter in "tMn"))
