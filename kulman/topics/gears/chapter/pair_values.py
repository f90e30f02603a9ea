"""A pair's exact values under their symbols, in millimetres and degrees as in its tables."""

import math

import numpy as np

from drafting.analytic.gears.involute import Values
from drafting.paper.lettering import Symbol
from kulman.topics.gears.work import SolvedPair
from sheets.formula import Value
from sheets.note.author import Author

_FINE = 0.001


class PairValues:
    """A plural is a list with a value for each wheel."""

    def __init__(self, author: Author, design: SolvedPair) -> None:
        self._author = author
        mesh, pair, rack, one = design.mesh, design.pair, design.pair.rack, self._one
        self.module = author.given("m", 1000 * pair.module, "mm")
        self.alpha = author.given("α", rack.pressure_angle, "deg")
        self.addendum = author.given(Symbol("h", "a", "*"), rack.addendum)
        self.clearance = author.given(Symbol("c", "", "*"), rack.clearance)
        self.straight = one(Symbol("h", "l", "*"), rack.addendum + rack.straight)
        allowed = author.say("note_gears.allowed")
        self.least_contact = author.given(Symbol("ε", allowed), pair.least_contact_ratio)

        self.total_shift = one(Symbol("x", "Σ"), mesh.shifts.sum())
        self.working_angle = one(Symbol("α", "w"), math.degrees(mesh.working_angle), "deg")
        self.reference_distance = one(Symbol("a"), mesh.reference_distance, "mm")
        self.centre_distance = one(Symbol("a", "w"), mesh.centre_distance, "mm")
        self.spread = one(Symbol("y"), mesh.spread)
        self.shortening = one(Symbol("Δy"), mesh.shortening)
        self.base_pitch = one(Symbol("p", "b"), mesh.base_pitch, "mm")
        self.line = one(Symbol("g"), mesh.line_of_action, "mm")
        self.contact_ratio = one(Symbol("ε", "α"), mesh.effective_contact_ratio)
        self.nominal_contact_ratio = one(Symbol("ε", "α0"), mesh.contact_ratio)

        self.teeth = self._each("z", "", mesh.teeth)
        self.shifts = self._each("x", "", mesh.shifts)
        self.least_shifts = self._each("x", author.say("gears.least"), mesh.least_shifts)
        self.diameters = self._each("d", "", mesh.reference_diameters, "mm")
        self.base_diameters = self._each("d", "b", mesh.base_diameters, "mm")
        self.pitch_diameters = self._each("d", "w", mesh.pitch_diameters, "mm")
        self.tip_diameters = self._each("d", "a", mesh.tip_diameters, "mm")
        self.root_diameters = self._each("d", "f", mesh.root_diameters, "mm")
        self.thicknesses = self._each("s", "", mesh.thicknesses, "mm")
        self.tip_thicknesses = self._each("s", "a", mesh.tip_thicknesses, "mm")
        self.tip_angles = self._each("α", "a", np.degrees(mesh.tip_angles), "deg")
        self.reached = self._each("ρ", "p", mesh.reached_curvatures, "mm")
        self.cut = self._each("ρ", "l", mesh.cut_curvatures, "mm")
        self.active = self._each("ρ", "B", mesh.active_curvatures, "mm")
        self.sliding = self._each("λ", "", mesh.root_sliding)

    def _one(self, symbol: Symbol, number: float | Values, unit: str = "one") -> Value:
        shown = float(number) * (1000 if unit == "mm" else 1)
        return self._author.rounded(symbol, shown, unit, _FINE)

    def _each(self, base: str, index: str, numbers: Values, unit: str = "one") -> list[Value]:
        return [self._one(Symbol(base, f"{index}{n}"), x, unit) for n, x in enumerate(numbers, 1)]
