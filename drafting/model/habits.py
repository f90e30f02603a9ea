"""The ways of writing that differ from one department to another."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Habits:
    """A department's habits, which hold on the sheets and in the note alike.

    Attributes:
        mm_per_unit: whether a coefficient is written in mm/m, and not in m/mm.
        first_position: the number of the starting position, 0 or 1.
        inertia_force: the letter of an inertia force: F, P or Φ.
        reaction: the letter of a reaction: R or F.
        source_first: whether a reaction's first index is the link that it comes from.
    """

    mm_per_unit: bool = False
    first_position: int = 0
    inertia_force: str = "F"
    reaction: str = "R"
    source_first: bool = False
