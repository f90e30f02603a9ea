"""A plan's own account of how it was built. The sheet's equations and the note come from it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from drafting.graphic.loci import Locus
from drafting.graphic.record import Reading
from drafting.model.group import AssurGroup
from drafting.model.quantity import Quantity, Spot
from drafting.paper.lettering import Symbol, Words


class VectorSum(NamedTuple):
    """whole = Σ terms. Of the last only the direction is known, and it is ruled through `start`.

    `relation` is ⊥ or ∥ to `line`. A sum with no locus is that of a triad's special point.
    """

    whole: Quantity
    terms: tuple[Quantity, ...]
    relation: str
    line: Words
    start: Symbol
    locus: Locus | None


class Segment(NamedTuple):
    """A vector between two named points of the plan, `length` mm long."""

    reading: Reading
    ends: tuple[Symbol, Symbol]
    length: float


class Similar(NamedTuple):
    """The image of `spot` of `link`, found from that of `anchor`, `length` mm away.

    The similarity is that of `side`, two points that turn as the link does; it has none if it does
    not turn. An `early` one is a known point of the stage's equations.
    """

    spot: Spot
    link: int
    anchor: Spot
    side: tuple[Spot, Spot] | None
    length: float
    early: bool


@dataclass
class Stage:
    """The crank (with no `group`) or one group. `rates` are the ω or ε of its links."""

    group: AssurGroup | None
    sums: list[VectorSum] = field(default_factory=list)
    laid_off: list[Segment] = field(default_factory=list)
    similar: list[Similar] = field(default_factory=list)
    measured: list[Segment] = field(default_factory=list)
    rates: list[Reading] = field(default_factory=list)
