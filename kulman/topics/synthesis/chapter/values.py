"""The demands and the exact sizes under their symbols, in metres and degrees."""

from collections.abc import Iterator

from drafting.model.synthesis import Synthesis
from drafting.paper.lettering import Symbol
from kulman.topics.synthesis.tables import TERMS
from sheets.formula import Expression, Value, magnitude
from sheets.note.author import statements
from sheets.note.document import Given
from sheets.note.exercise import FinishedExercise

_TERMS = TERMS | {
    "far": (Symbol("l", "OB′"), "mm"),
    "near": (Symbol("l", "OB″"), "mm"),
    "pressure_at": (Symbol("φ"), "deg"),  # φ₁ is the first of three positions
    "eccentricity": TERMS["offset"],
    **{f"{pivot}_{axis}": (Symbol(axis, pivot), "mm") for pivot in "OC" for axis in "xy"},
}
_ANGLES = {"extremes": "ψ", "coupler_angles": "γ", "crank_angles": "φ", "rocker_angles": "ψ"}


def symbol_of(name: str) -> Symbol:
    return _TERMS[name][0]


class Sizes:
    def __init__(self, finished: FinishedExercise) -> None:
        self._author, self.task = finished.author, finished.author.job.task(Synthesis)
        self.exact = {name: value.real for name, value in finished.exercise.exact.items()}

    def __getitem__(self, name: str) -> Value:
        symbol, unit = _TERMS[name]
        unit = "m" if unit == "mm" else unit
        if name in self.task:
            return self._author.given(symbol, self.task[name], unit)
        return self._author.precise(symbol, self.exact[name], unit)

    @property
    def eccentricity(self) -> Expression:
        return magnitude(self["offset"])

    def angles(self, name: str) -> list[Value]:
        numbered = enumerate(self.task.angles[name], 1)
        return [self._author.given(Symbol(_ANGLES[name], str(n)), x, "deg") for n, x in numbered]

    def pin(self, number: int) -> tuple[Value, Value]:
        at, index = self.task.pins[number - 1], f"A{number}"
        given = self._author.given
        return given(Symbol("x", index), at.real, "m"), given(Symbol("y", index), at.imag, "m")

    def demands(self) -> Iterator[Given]:
        """Each with its name."""
        text = self._author.text
        for name in filter(self.task.__contains__, TERMS):
            yield text(f"note_synthesis_terms.{name}"), self[name]
        for name in self.task.angles:
            yield text(f"note_synthesis_terms.{name}"), statements(self.angles(name))
        for number in range(1, len(self.task.pins) + 1):
            yield text("note_synthesis_terms.pin", number=number), statements(self.pin(number))
