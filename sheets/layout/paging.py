"""Which figures go on which sheet, and how large each sheet is."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from sheets.layout.content import Content, Version, versions
from sheets.layout.panel import Order, Size
from sheets.layout.paper import Draft, Paper, area, figure_of, joined
from sheets.layout.room import DEFAULT_SIZE, Room
from title_blocks import SIZES, SheetSize

_SMALLER_SIZES = ("A3", "A2")
_MERIT = 0.01  # what a unit of merit is worth in sheets
_BROKEN = 0.15  # what running a figure on to the next sheet costs, in sheets
_BREAKS, _BEAM = 2, 4  # places to end a sheet that are tried, and beginnings that are carried on
_STRIDES = 12


class _Attempt(NamedTuple):
    """One way to divide the figures among sheets. `cost` counts sheets."""

    cost: float
    sheets: list[Order[Any]]
    rest: Order[Any]

    def then(self, paper: Paper, count: int) -> "_Attempt":
        taken, rest = self.rest[:count], self.rest[count:]
        broken = bool(rest) and figure_of(taken[-1]) is figure_of(rest[0])
        cost = self.cost + 1 - _MERIT * paper.worth(taken) + _BROKEN * broken
        return _Attempt(cost, [*self.sheets, taken], rest)


def paginate(
    contents: Sequence[Content[Any]], size: str | None, table: Callable[[SheetSize], Size | None]
) -> list[Draft]:
    """One sheet if that can be, and else the fewest on which every figure is large enough.

    `table` gives the room that the table of results needs on a sheet of some size.
    """
    if not any(content.orders[0] for content in contents):
        return []
    named = SIZES[size or DEFAULT_SIZE]
    smaller = [] if size else [SIZES[name] for name in _SMALLER_SIZES]
    *small, main = (Paper(Room(each, table=table(each))) for each in (*smaller, named))
    bare = Paper(Room(named))
    whole = versions(contents, bare.room, reduced=False)
    if all(content.any_size for content in contents) and (draft := _on_one(whole, small)):
        return [draft]
    reduced = any(content.one_sheet for content in contents)
    if draft := _on_one(versions(contents, bare.room, reduced) if reduced else whole, [main, bare]):
        return [draft]
    *first, last = _divided(whole, bare)
    drafts = [_on_one([Version(order, 0)], [main, bare]) for order in first]
    return list(filter(None, [*drafts, _on_one([Version(last, 0)], [*small, main, bare])]))


def _on_one(offered: Sequence[Version], papers: Sequence[Paper]) -> Draft | None:
    """The best version on the first paper that holds any."""
    for paper in papers:
        best, floor = None, -math.inf
        for order, loss in offered:
            if (worth := paper.worth(order, floor + loss) - loss) > floor:
                best, floor = order, worth
        if best is not None:
            return paper.draft(best)
    return None


def _divided(offered: Sequence[Version], paper: Paper) -> list[Order[Any]]:
    def outlook(attempt: _Attempt) -> float:
        return attempt.cost + area(attempt.rest) / paper.room.box.area

    attempts = [_Attempt(version.loss * _MERIT, [], version.order) for version in offered]
    while True:
        grown = [after for attempt in attempts for after in _next_sheets(attempt, paper)]
        if finished := [attempt for attempt in grown if not attempt.rest]:
            return min(finished, key=outlook).sheets
        # Of the ways to leave the same figures over, the cheapest.
        ways = {attempt.rest: attempt for attempt in sorted(grown, key=outlook, reverse=True)}
        attempts = sorted(ways.values(), key=outlook)[:_BEAM]


def _next_sheets(attempt: _Attempt, paper: Paper) -> Iterator[_Attempt]:
    """The attempt with one more sheet, for each of the latest places where that sheet can end."""
    rest = attempt.rest
    latest = list(islice(_ends(rest, paper), _BREAKS))
    if not latest:
        raise paper.room.misfit(joined(rest[:1])[0].name)
    between_figures = (
        count
        for count in range(latest[-1] - 1, 0, -1)
        if figure_of(rest[count - 1]) is not figure_of(rest[count]) and paper.holds(rest[:count])
    )
    for count in (*latest, *islice(between_figures, 2 * _BREAKS)):
        yield attempt.then(paper, count)


def _ends(order: Order[Any], paper: Paper) -> Iterator[int]:
    """The numbers of figures that the sheet can take, the most first."""
    most = len(order)
    # A long series is first cut down in strides.
    while (stride := most // _STRIDES) > 1 and not paper.holds(order[: most - stride]):
        most -= stride
    return (count for count in range(most, 0, -1) if paper.holds(order[:count]))
