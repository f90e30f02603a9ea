"""The three-lead group: a base link that hangs on three leads."""

from dataclasses import dataclass
from typing import NamedTuple

from drafting.model.linkage import Axis, Hinge, Linkage, Pair, Slider
from drafting.model.messages import Message

# The leads that meet in each of the special points, and then the one that is left.
LEAD_ORDERS = ((0, 1, 2), (0, 2, 1), (1, 2, 0))


class Lead(NamedTuple):
    """A link with an `outer` pair, and an `inner` one with the base. One at least is a hinge.

    Its *line* runs through both hinges, or through its one hinge and square to its guide. Along
    that line the base has to move with what the lead hangs on.
    """

    link: int
    outer: Pair
    inner: Pair

    @property
    def kind(self) -> str:
        return "".join("R" if isinstance(pair, Hinge) else "P" for pair in (self.outer, self.inner))

    @property
    def hinge(self) -> str:
        """The inner hinge, or the outer where the inner pair slides."""
        return (self.inner if isinstance(self.inner, Hinge) else self.outer).point

    @property
    def slider(self) -> Slider | None:
        return next((pair for pair in (self.outer, self.inner) if isinstance(pair, Slider)), None)

    def rail(self, linkage: Linkage) -> Axis:
        """The line on which the slider keeps the hinge, in the axes of the slider's other link."""
        assert self.slider is not None
        return linkage.rail(self.slider, self.link, linkage.local(self.link, self.hinge))


class Posture(NamedTuple):
    """Where the base's own origin lies, in metres, and the angle of its x axis in radians."""

    origin: complex
    angle: float


@dataclass(frozen=True)
class Triad:
    """An Assur group of class III and order 3.

    It goes together in up to six ways, told apart by a rough `Posture` at the assembly's crank
    angle. `special_points` are the names of Assur's points, where the lines of two leads meet,
    in the order of `LEAD_ORDERS`.
    """

    base: int
    leads: tuple[Lead, ...]
    special_points: tuple[str, ...]

    assur_class = 3
    order = 3
    form = variety = "triad"

    @property
    def links(self) -> tuple[int, ...]:
        return self.base, *(lead.link for lead in self.leads)

    @property
    def pairs(self) -> tuple[Pair, ...]:
        return tuple(pair for lead in self.leads for pair in (lead.outer, lead.inner))

    @property
    def sliders(self) -> tuple[Slider, ...]:
        return tuple(pair for pair in self.pairs if isinstance(pair, Slider))

    @property
    def kind(self) -> str:
        """Each lead's outer and inner pair: RR-RR-PR."""
        return "-".join(lead.kind for lead in self.leads)

    @property
    def particulars(self) -> dict[str, int]:
        return {"base": self.base}

    @property
    def label(self) -> Message:
        a, b, c, d = sorted(self.links)
        return Message("links {a}, {b}, {c} and {d}", a=a, b=b, c=c, d=d)
