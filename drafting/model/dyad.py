"""The two-lead group, in its five kinds."""

from dataclasses import dataclass
from functools import cached_property

from drafting.model.linkage import Hinge, Pair, Slider
from drafting.model.messages import Message

# In Artobolevsky's order, which numbers the kinds of dyad from 1.
DYAD_KINDS = ("RRR", "RRP", "RPR", "PRP", "RPP")


@dataclass(frozen=True)
class Dyad:
    """An Assur group of class II and order 2.

    `pairs` are the outer pair of `links[0]`, the inner pair and the outer pair of `links[1]`.

    RRR, RRP and RPR go together in two ways, told apart by a *branch* of +1 or −1. On branch +1
    RRR has its inner hinge to the left of the line from its first outer hinge to its second; in
    RRP the inner hinge, and in RPR the first outer hinge, is the further of the group's two
    hinges along the line of sliding.
    """

    links: tuple[int, int]
    pairs: tuple[Pair, Pair, Pair]

    assur_class = 2
    order = 2
    form = "dyad"

    @cached_property
    def kind(self) -> str:
        return "".join("R" if isinstance(pair, Hinge) else "P" for pair in self.pairs)

    @property
    def variety(self) -> str:
        return self.kind

    @property
    def particulars(self) -> dict[str, int]:
        first, second = self.links
        return {"number": DYAD_KINDS.index(self.kind) + 1, "first": first, "second": second}

    @cached_property
    def hinges(self) -> tuple[str, ...]:
        return tuple(pair.point for pair in self.pairs if isinstance(pair, Hinge))

    @cached_property
    def sliders(self) -> tuple[Slider, ...]:
        return tuple(pair for pair in self.pairs if isinstance(pair, Slider))

    @property
    def branches(self) -> tuple[int, ...]:
        return (1,) if len(self.sliders) == 2 else (1, -1)

    @property
    def label(self) -> Message:
        a, b = sorted(self.links)
        return Message("links {a} and {b}", a=a, b=b)
