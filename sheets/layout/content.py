"""What a topic gives the layout, and how the contents of several topics run into one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import chain, islice, product
from typing import Any, Generic, NamedTuple

from sheets.layout.panel import Order, Panel, Piece, Work
from sheets.layout.room import Room
from sheets.layout.table import Table

_DISORDER = 0.05  # the merit that each later order of the figures has to gain
_OMISSION = 5.0  # the merit lost with each set of optional figures
_MOST_ORDERS = 16


class Results(NamedTuple, Generic[Work]):
    """A topic's short table of results, which has `rows` at the most, the weightiest first."""

    rows: int
    table: Callable[[Work], Table]


@dataclass(frozen=True)
class Content(Generic[Work]):
    """What a topic has to lay out.

    Attributes:
        subject: for the title block.
        orders: its designed arrangements, the best first. Each figure takes the first free
            place.
        construct: does the work on the board at the scale coefficients that were chosen.
        results: the table that stands on the title block.
        tables: all its tables by name, for a job that wants them on the sheets.
        optional: sets of figures that are left out, one set after another, rather than cost a
            further sheet.
        borrowed: the coefficients that it takes from another topic on the same sheet.
        one_sheet: whether its figures are drawn under their least sizes rather than run on.
        any_size: whether it takes the smallest paper that holds it well, and not an A1.
    """

    subject: str
    orders: Sequence[Order[Work]]
    construct: Callable[[Mapping[str, float]], Work]
    results: Results[Work] | None = None
    tables: Mapping[str, Callable[[Work], Table]] = field(default_factory=dict)
    optional: Sequence[Order[Work]] = ()
    borrowed: Sequence[str] = ()
    one_sheet: bool = True
    any_size: bool = False


class Version(NamedTuple):
    """One order of the figures. `loss` is the merit by which it is worse than the best."""

    order: Order[Any]
    loss: float


def versions(contents: Sequence[Content[Any]], room: Room, reduced: bool) -> list[Version]:
    """Each topic's figures follow the last's, and their panels know whose they are.

    Only `reduced` versions leave figures out, or offer them under their least sizes.
    """
    own = [_owned(content, owner, room, reduced) for owner, content in enumerate(contents)]
    counts = [len(content.orders) for content in contents]
    # The last order of each topic is its tightest, so that is always tried.
    picks = [*islice(sorted(product(*map(range, counts[:4])), key=sum), _MOST_ORDERS)]
    picks.append(tuple(count - 1 for count in counts))
    found: dict[Order[Any], Version] = {}
    for step in range(1 + reduced * max(len(content.optional) for content in contents)):
        omitted = {x for content in contents for x in chain(*content.optional[:step])}
        for pick in picks:
            chosen = zip(contents, own, chain(pick, [0] * len(contents)), strict=False)
            order = tuple(o[x] for c, o, i in chosen for x in c.orders[i] if x not in omitted)
            found.setdefault(order, Version(order, _OMISSION * step + _DISORDER * sum(pick)))
    return list(found.values())


def _owned(
    content: Content[Any], owner: int, room: Room, reduced: bool
) -> dict[object, Panel[Any] | Piece[Any]]:
    def of_panel(panel: Panel[Any]) -> Panel[Any]:
        least = min((option.shortfall for option in room.fitting(panel.options)), default=0)
        options = [option for option in panel.options if reduced or option.shortfall <= least]
        return replace(panel, options=options, owner=owner)

    @cache
    def of_part(part: Callable[[int, int], Panel[Any]]) -> Callable[[int, int], Panel[Any]]:
        return cache(lambda start, stop: of_panel(part(start, stop)))

    return {
        x: replace(x, part=of_part(x.part)) if isinstance(x, Piece) else of_panel(x)
        for x in chain(*content.orders)
    }
