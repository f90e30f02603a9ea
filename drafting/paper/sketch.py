"""A figure in the making: its shapes, and labels that are yet to be given a place."""

from dataclasses import dataclass, field, replace
from enum import Enum, auto

from drafting.paper.geometry import Point
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.shapes import Shape, place


@dataclass(frozen=True)
class PointName:
    """The name of the point `at`, whose mark takes `radius`. Coinciding points share one label.

    A name with a `position` has it as an index. An `optional` one is left out rather than led away,
    and a `dispensable` one rather than cross a leader or cover something.
    Other things being equal, the label stands on the `side` of the point that is given.
    """

    symbol: Symbol
    at: Point
    radius: float = 0.0
    height: float = NORMAL
    position: str = ""
    optional: bool = False
    side: Point = 0
    dispensable: bool = False

    def moved(self, by: Point) -> "PointName":
        return replace(self, at=self.at + by)


class Placement(Enum):
    BESIDE = auto()  # level, next to the segment, or on a leader where there is no room
    ALONG = auto()  # turned to the segment's direction
    LEADER = auto()  # always on a leader with a shelf, as a link's number


@dataclass(frozen=True)
class Callout:
    """Words about the segment from `start` to `end`, best placed at the `share` of its length.

    A leader starts `rim` mm away, where it belongs to a circle round the segment.
    """

    words: Words
    start: Point
    end: Point
    placement: Placement = Placement.BESIDE
    height: float = NORMAL
    optional: bool = False
    share: float = 0.5
    rim: float = 0.0
    dispensable: bool = False

    def moved(self, by: Point) -> "Callout":
        return replace(self, start=self.start + by, end=self.end + by)


Label = PointName | Callout


@dataclass
class Sketch:
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def draw(self, *shapes: Shape) -> None:
        self.shapes.extend(shapes)

    def label(self, *labels: Label) -> None:
        self.labels.extend(labels)

    def include(self, other: "Sketch", at: Point = 0) -> None:
        self.shapes.extend(place(other.shapes, at) if at else other.shapes)
        self.labels.extend(label.moved(at) for label in other.labels)
