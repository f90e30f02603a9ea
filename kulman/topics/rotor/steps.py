"""A rotor's calculation in closed form, as both its table and its chapter print it."""

from drafting.model.dynamics import RPM, DynamicKind, Rotor
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.terms import Terms
from kulman.topics.rotor.work import RunDownWork, RunUpWork
from sheets.formula import Value
from sheets.steps import Step, Values


def reduced_inertia(rotor: Rotor, values: Values) -> Value:
    return values.value(Terms(values.language).symbol("J", "reduced"), rotor.inertia, "kg_m2")


class RunUpSteps:
    def __init__(self, work: RunUpWork, values: Values) -> None:
        self.at_rest = values.given(Symbol("M", "0"), work.motor.moment, "n_m")
        self.idle, self.omega = _speed("0", work.motor.idle_speed, values)
        self.constant = values.value("T", work.exact.time_constant, "s")
        inertia = reduced_inertia(work.rotor, values)
        self.time_constant = Step(self.constant, inertia * self.omega / self.at_rest)


class RunDownSteps:
    """The steps of a run-down.

    `unknown` finds the time, or the reduced moment where the job gives the time.
    """

    def __init__(self, work: RunDownWork, values: Values) -> None:
        brake, exact, of = work.brake, work.exact, Terms(values.language).of
        self.initial, self.omega = _speed("1", brake.speed, values)
        timed = values.given if brake.time else values.value
        self.time = timed(of[DynamicKind.STOP_TIME], exact.time, "s")
        total = exact.moments[0] + work.rotor.resistance
        self.total = values.value(of[DynamicKind.BRAKE_MOMENT], total, "n_m")
        found, known = (self.total, self.time) if brake.time else (self.time, self.total)
        self.unknown = Step(found, reduced_inertia(work.rotor, values) * self.omega / known)
        self.turns = Step(values.value("z", exact.turns), self.initial * self.time / 120)


def _speed(index: str, omega: float, values: Values) -> tuple[Value, Value]:
    """In rpm and in rad/s."""
    rpm = values.given(Symbol("n", index), omega / RPM, "rpm")
    return rpm, values.value(Symbol("ω", index), omega, "rad_s")
