"""The cam's symbols and sizes, as its sheet writes them."""

from drafting.model.cam import Cam, CamKind, Stroke
from drafting.model.quantity import QuantityKind
from drafting.paper.lettering import Symbol, Words
from sheets.language import Language

SYMBOLS: dict[QuantityKind, Symbol] = {
    CamKind.DISPLACEMENT: Symbol("s"),
    CamKind.VELOCITY: Symbol("s′"),
    CamKind.LEAST_RADIUS: Symbol("r", "min"),
    CamKind.CENTRE_DISTANCE: Symbol("a"),
    CamKind.CURVATURE_RADIUS: Symbol("ρ"),
    CamKind.PITCH_RADIUS: Symbol("r"),
    CamKind.WORKING_RADIUS: Symbol("R"),
    CamKind.PRESSURE_ANGLE: Symbol("ϑ"),
}
ACCELERATION, RADIUS, LEAST_CURVATURE = Symbol("s″"), Symbol("r", "0"), Symbol("ρ", "min")


def length_step(cam: Cam) -> float:
    """To which its exact lengths are given, in millimetres."""
    return 0.01 if cam.lift >= 0.003 else 0.0001


class Notation:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.roller = Symbol("r", language.say("cam_indices.roller"))
        self.allowed = Symbol("ϑ", language.say("cam_indices.allowed"))
        self.allowed_curvature = Symbol("ρ", self.allowed.lower)

    def phase(self, name: str) -> Symbol:
        return Symbol("φ", self.language.say(f"cam_indices.{name}"))

    def mm(self, length: float) -> str:
        return self.language.exact(1000 * length, 4)

    def length(self, symbol: Symbol, length: float) -> Words:
        return symbol, f" = {self.mm(length)} {self.language.unit('mm')}"

    def angle(self, symbol: Symbol, degrees: float) -> Words:
        return symbol, f" = {self.language.exact(degrees, 4)}°"

    def law(self, stroke: Stroke) -> str:
        return self.language.say(f"cam_laws.{stroke.law.name}")
