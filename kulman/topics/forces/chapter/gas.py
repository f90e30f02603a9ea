"""The force of the gas on a piston, for the force analysis and for the reduced moment."""

from collections.abc import Iterator, Sequence

from drafting.model.loads import Gas
from drafting.paper.lettering import Symbol
from sheets.formula import PI, Value, magnitude, name, worked
from sheets.note.author import Author, statements
from sheets.note.document import Block, Equation


def gas_forces(author: Author, forces: Sequence[tuple[Value, Gas, float]]) -> Iterator[Block]:
    """Each force comes with its cylinder and the share of its pressure. MPa·mm² are newtons."""
    pressures, lines = {}, []
    for force, gas, share in forces:
        megapascals = share * gas.pressure / 1e6
        pressure = pressures[gas] = author.value(Symbol("p", str(gas.link)), megapascals, "mpa")
        bore = author.given(Symbol("D", str(gas.link)), 1000 * gas.bore, "mm")
        lines.append(worked(force, magnitude(pressure) * PI * bore**2 / 4))
    if lines:
        yield author.paragraph("note_forces_loads.gas", pressures=statements(pressures.values()))
        yield Equation(lines, [(name("D"), author.text("note_forces_loads.bore"))])
