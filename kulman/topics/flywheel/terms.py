"""The symbols of the dynamics sheets, whose indices are abbreviations in the job's language."""

from drafting.model.dynamics import DynamicKind
from drafting.model.quantity import QuantityKind
from drafting.paper.lettering import Symbol
from sheets.language import Language

OMEGA_MAX, OMEGA_MIN = Symbol("ω", "max"), Symbol("ω", "min")
WHOLE_INERTIA = Symbol("J", "I")  # all that turns evenly with the crank


class Terms:
    """In an engine the job's loads drive and the constant moment resists; in a machine, not so."""

    def __init__(self, language: Language, crank: int = 1, engine: bool = False) -> None:
        self._language = language
        loads, constant = ("driving", "resisting") if engine else ("resisting", "driving")
        self.phi = Symbol("φ", str(crank))
        self.omega = Symbol("ω", str(crank))
        self.mean_speed = self.symbol("ω", "mean")
        self.constant_work = self.symbol("A", constant)
        self.constant_inertia = Symbol("J", "0")
        self.of: dict[QuantityKind, Symbol] = {
            DynamicKind.MOMENT: self.symbol("M", loads),
            DynamicKind.WORK: self.symbol("A", loads),
            DynamicKind.ENERGY: Symbol("ΔT"),
            DynamicKind.INERTIA: Symbol("J", "II"),
            DynamicKind.SPEED: Symbol("Δω", str(crank)),
            DynamicKind.EPSILON: Symbol("ε", str(crank)),
            DynamicKind.CYCLE_WORK: self.symbol("A", "cycle"),
            DynamicKind.CONSTANT_MOMENT: self.symbol("M", constant),
            DynamicKind.CUT: Symbol("ab·μ", "T"),
            DynamicKind.FLYWHEEL: self.symbol("J", "flywheel"),
            DynamicKind.LEAST_MOMENT: Symbol("M", "min"),
            DynamicKind.START_ANGLE: self.symbol("φ", "start"),
            DynamicKind.START_TIME: self.symbol("t", "start"),
            DynamicKind.TIME_CONSTANT: Symbol("T"),
            DynamicKind.ROTOR_SPEED: Symbol("n", "1"),
            DynamicKind.STOP_SPEED: Symbol("n", "1"),
            DynamicKind.STOP_TIME: self.symbol("t", "brake"),
            DynamicKind.BRAKE_MOMENT: self.symbol("M", "reduced"),
        }

    def symbol(self, letter: str, index: str, number: object = "") -> Symbol:
        return Symbol(letter, self._language.say(f"dynamics_indices.{index}") + str(number))
