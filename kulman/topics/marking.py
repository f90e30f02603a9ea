"""What `kulman check` needs to know of a topic."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from drafting.checks.check import Check
from drafting.graphic.record import Tag
from drafting.model.quantity import Quantity
from drafting.paper.lettering import Symbol
from sheets.album import Album
from sheets.language import Language
from sheets.topic import DrawnTopic

# How closely a value must agree with a slip when no other value bears it out, as a share. The more
# slips of a kind there are, and the nearer they land to the truth, the likelier is a coincidence.
UNMISTAKABLE, COMMON, ROUND, RARE, ONE_OF_MANY = 0.03, 0.01, 0.006, 0.002, 0.0005


class CarriedSlip(NamedTuple):
    """A slip in a construction, which changes several quantities together.

    `value` is that of a reading with the slip made, or None where the slip has no bearing on it.
    """

    key: str
    says: str
    closeness: float
    value: Callable[[DrawnTopic[object], Tag], float | None]


class Marking:
    """The rules of a topic that says nothing of its own."""

    def __init__(self, album: Album) -> None:
        self.album = album

    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        """Those by which the sheet names a checked value."""
        return ()

    def names(self, quantity: Quantity) -> Iterable[str]:
        """The words that a person may write for it, such as "stroke"."""
        return filter(str.isidentifier, (quantity.kind.key, quantity.of))

    def indices(self, quantity: Quantity) -> Iterable[str]:
        """The lower indices that a person may write in place of the sheet's."""
        return ()

    def undrawn(self) -> Iterable[Check]:
        """The values that a person may have found though the job draws none."""
        return ()

    def slips(self) -> Iterable[CarriedSlip]:
        return ()
