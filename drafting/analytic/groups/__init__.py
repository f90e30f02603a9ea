"""The solver's class for each variety of Assur group and of input."""

from typing import Any

from drafting.analytic.groups import dyads, inputs, triads
from drafting.analytic.groups.solver import GroupSolver, InputSolver

AnySolver = GroupSolver[Any, Any]

INPUT_SOLVERS: dict[str, type[InputSolver]] = {"R": inputs.Crank}
SOLVERS: dict[str, type[AnySolver]] = {
    "RRR": dyads.RRR,
    "RRP": dyads.RRP,
    "RPR": dyads.RPR,
    "PRP": dyads.PRP,
    "RPP": dyads.RPP,
    "triad": triads.TriadSolver,
}
