"""The names of the quantities that the board measures and the solver computes."""

from enum import Enum
from typing import NamedTuple


class Spot(NamedTuple):
    """A named point or, with `link`, the point of that link which lies under it just now."""

    point: str
    link: int | None = None

    def __str__(self) -> str:
        return self.point if self.link is None else f"{self.point}@{self.link}"


class Kind(Enum):
    """The value is how a check's `quantity` begins."""

    LENGTH = "l"
    VELOCITY = "v"
    RELATIVE_VELOCITY = "v_rel"
    SLIDING_VELOCITY = "v_slide"
    OMEGA = "omega"
    ACCELERATION = "a"
    NORMAL = "a_n"
    TANGENTIAL = "a_t"
    CORIOLIS = "a_cor"
    SLIDING_ACCELERATION = "a_slide"
    EPSILON = "epsilon"
    STROKE = "stroke"
    DIAGRAM_S = "s_diagram"
    DIAGRAM_V = "v_diagram"
    DIAGRAM_A = "a_diagram"


DIAGRAM_KINDS = (Kind.DIAGRAM_S, Kind.DIAGRAM_V, Kind.DIAGRAM_A)


class Quantity(NamedTuple):
    """A quantity of `link`, of `spot`, or of `spot` relative to `base` as `link` turns."""

    kind: Kind
    link: int | None = None
    spot: Spot | None = None
    base: Spot | None = None

    def __str__(self) -> str:
        if self.spot is None:
            return f"{self.kind.value}:{self.link}"
        if self.base is not None:
            return f"{self.kind.value}:{self.spot},{self.base}"
        under = "" if self.spot.link is None else "_under"
        return f"{self.kind.value}{under}:{self.spot}"
