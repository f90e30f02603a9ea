"""What a mechanism is built up from: its input link, and Assur groups."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol

from drafting.model.linkage import Hinge, Pair, Slider
from drafting.model.messages import Message
from drafting.model.triad import Posture

Branch = int | Posture  # which of its assemblies a dyad, or a triad, is in


class InputLink(NamedTuple):
    """The link that is driven, and its pair with the frame.

    Its place in that pair is the mechanism's generalised `coordinate`: for a crank, in degrees.
    """

    link: int
    pair: Pair

    @property
    def variety(self) -> str:
        return "R" if isinstance(self.pair, Hinge) else "P"


class AssurGroup(Protocol):
    """Links that are attached to what is already solved, and add no freedom to it."""

    @property
    def links(self) -> tuple[int, ...]: ...

    @property
    def pairs(self) -> tuple[Pair, ...]: ...

    @property
    def sliders(self) -> tuple[Slider, ...]: ...

    @property
    def assur_class(self) -> int: ...

    @property
    def order(self) -> int: ...

    @property
    def form(self) -> str:
        """Which of "dyad" and "triad" it is. It begins the keys of its phrases."""

    @property
    def kind(self) -> str:
        """Its pairs in order: R for a hinge, and P for a slider."""

    @property
    def variety(self) -> str:
        """The key of its solver and of its construction."""

    @property
    def label(self) -> Message:
        """Its links, for an error."""

    @property
    def particulars(self) -> Mapping[str, int]:
        """The numbers by which a phrase describes it."""
