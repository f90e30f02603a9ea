"""What a topic gives the layout, and how the contents of several topics run into one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain, product
from typing import Any, Generic, NamedTuple

from sheets.layout.panel import Order, Panel, Piece, Work

_DISORDER = 0.05  # the merit that each later order of the figures has to gain
_OMISSIONS = 1.2, 2.4, 6.0  # the merit lost without the extras, the details, the last tables
_MOST_ORDERS = 10


@dataclass(frozen=True)
class Content(Generic[Work]):
    """What a topic has to lay out.

    `orders` are those in which the figures read well, the best first.

    `construct` does the work on the board at the scale coefficients that were chosen: the topic's
    own, and those `borrowed` from another on the same sheet. The `extras` may be left to the note.
    So may the `details`, and then the `last_tables`, where topics have to share a sheet.
    """

    subject: str
    orders: Sequence[Order[Work]]
    construct: Callable[[Mapping[str, float]], Work]
    extras: Order[Work] = ()
    details: Order[Work] = ()
    last_tables: Order[Work] = ()
    borrowed: Sequence[str] = ()


class Version(NamedTuple):
    """One order of the figures. `loss` is the merit by which it is worse than the best."""

    order: Order[Any]
    loss: float
    whole: bool


def versions(contents: Sequence[Content[Any]], shared: bool) -> list[Version]:
    """Each topic's figures follow the last's, and their panels know whose they are."""
    own = [_owned(content, owner) for owner, content in enumerate(contents)]
    picks = sorted(product(*(range(len(content.orders)) for content in contents[:4])), key=sum)
    found: dict[Order[Any], Version] = {}
    for step, loss in enumerate((0, *_OMISSIONS[: None if shared else 1])):
        omitted = {x for c in contents for x in chain(*(c.extras, c.details, c.last_tables)[:step])}
        for pick in picks[: _MOST_ORDERS if shared else None]:
            chosen = zip(contents, own, chain(pick, [0] * len(contents)), strict=False)
            order = tuple(o[x] for c, o, i in chosen for x in c.orders[i] if x not in omitted)
            found.setdefault(order, Version(order, loss + _DISORDER * sum(pick), not step))
    return list(found.values())


def _owned(content: Content[Any], owner: int) -> dict[object, Panel[Any] | Piece[Any]]:
    @cache
    def owned(part: Callable[[int, int], Panel[Any]]) -> Callable[[int, int], Panel[Any]]:
        return cache(lambda start, stop: replace(part(start, stop), owner=owner))

    return {
        x: replace(x, part=owned(x.part)) if isinstance(x, Piece) else replace(x, owner=owner)
        for x in chain(*content.orders)
    }
