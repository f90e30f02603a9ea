"""The symbols of reactions and of inertia forces, in a language and with a department's habits."""

from typing import NamedTuple

from drafting.model.habits import Habits
from drafting.paper.lettering import Symbol


class ForceSymbols(NamedTuple):
    """`inertia` and `balancing` are the indices that mark such forces in the language."""

    inertia: str
    balancing: str
    habits: Habits

    def reaction(
        self, on: int | str, source: int | str, upper: str = "", letter: str = ""
    ) -> Symbol:
        """Or, with another `letter`, any other quantity of the same pair."""
        links = [str(on), str(source)][:: -1 if self.habits.source_first else 1]
        comma = "," * any(len(link) > 1 for link in links)
        return Symbol(letter or self.habits.reaction, comma.join(links), upper)

    def inertia_force(self, link: int | str = "") -> Symbol:
        """Φ needs no index to tell it from other forces."""
        letter = self.habits.inertia_force
        return Symbol(letter, f"{self.inertia * (letter != 'Φ')}{link}")

    def inertia_moment(self, link: int | str = "") -> Symbol:
        return Symbol("M", f"{'Φ' if self.habits.inertia_force == 'Φ' else self.inertia}{link}")
