"""Which figures go on which sheet, and how large each sheet is."""

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from sheets.layout.content import Version
from sheets.layout.panel import Order
from sheets.layout.paper import MERIT, Draft, Paper, area, figure_of, joined
from sheets.layout.room import DEFAULT_SIZE
from title_blocks import SIZES

_SMALLER_SIZES = ("A2", "A3")
_BROKEN = 0.15  # what running a figure on to the next sheet costs, in sheets
_OUT_OF_TURN = 0.1  # and what bringing one forward does
_STRIDES = 12


class _Effort(NamedTuple):
    """How many places to end a sheet are tried, and how many beginnings are carried on.

    Only `freely` may a sheet before the last be smaller, or take figures out of their turn.
    """

    breaks: int
    beam: int
    freely: bool


_EFFORTS = _Effort(2, 4, freely=False), _Effort(4, 8, freely=True)


class _Attempt(NamedTuple):
    """One way to divide the figures among sheets. `cost` counts sheets."""

    cost: float
    drafts: list[Draft]
    rest: Order[Any]

    def then(self, paper: Paper, count: int) -> "_Attempt":
        draft, rest = paper.draft(self.rest[:count]), self.rest[count:]
        broken = bool(rest) and figure_of(self.rest[count - 1]) is figure_of(rest[0])
        cost = self.cost + paper.cost(draft) + _BROKEN * broken
        return _Attempt(cost, [*self.drafts, draft], rest)


def paginate(versions: Sequence[Version], size: str | None, hoped_fill: float) -> list[Draft]:
    """The fewest well-filled sheets. Unless a size is named, some may be smaller.

    Figures are left out only where that brings the rest onto one sheet, or makes it much larger.
    """
    names = [size] if size else [DEFAULT_SIZE, *_SMALLER_SIZES]
    papers = [Paper(SIZES[name], hoped_fill) for name in names]
    main, finished = papers[0], []
    fitting = (version for version in versions if main.holds(version.order))
    for version in sorted(fitting, key=lambda version: version.loss - main.worth(version.order)):
        finished.append(_begun(version).then(main, len(version.order)))
        if main.is_filled(finished[-1].drafts[0]):
            return finished[-1].drafts

    starts = [_begun(version) for version in versions if version.whole]
    for effort in _EFFORTS:
        finished = [_search(starts, finished, papers, effort)]
        if all(map(main.is_filled, finished[0].drafts)):
            break
    return finished[0].drafts


def _begun(version: Version) -> _Attempt:
    return _Attempt(version.loss * MERIT, [], version.order)


def _search(
    attempts: list[_Attempt], finished: list[_Attempt], papers: list[Paper], effort: _Effort
) -> _Attempt:
    def outlook(attempt: _Attempt) -> float:
        return attempt.cost + area(attempt.rest) / papers[0].room.box.area

    while attempts:
        grown = [after for attempt in attempts for after in _next_sheets(attempt, papers, effort)]
        finished = finished + [attempt for attempt in grown if not attempt.rest]
        limit = min(map(_cost, finished), default=math.inf) - 0.5
        # Of the ways to leave the same figures over, the cheapest.
        ways = {a.rest: a for a in sorted(grown, key=_cost, reverse=True) if a.rest}
        attempts = sorted((a for a in ways.values() if a.cost < limit), key=outlook)[: effort.beam]
    return min(finished, key=_cost)


def _cost(attempt: _Attempt) -> float:
    return attempt.cost


def _next_sheets(attempt: _Attempt, papers: list[Paper], effort: _Effort) -> Iterator[_Attempt]:
    """The attempt with one more sheet, for each of the latest places where that sheet can end."""
    rest, (main, *smaller) = attempt.rest, papers
    latest = list(islice(_ends(rest, main), effort.breaks))
    if not latest:
        raise main.room.misfit(joined(rest[:1])[0].name)
    between_figures = (
        count
        for count in range(latest[-1] - 1, 0, -1)
        if figure_of(rest[count - 1]) is not figure_of(rest[count]) and main.holds(rest[:count])
    )
    for count in (*latest, *islice(between_figures, effort.breaks)):
        yield attempt.then(main, count)
        if effort.freely and count in latest[:3] and not main.is_filled(main.draft(rest[:count])):
            yield _topped_up(attempt, main, count)
    for paper in smaller:
        if effort.freely:
            yield from (attempt.then(paper, count) for count in islice(_ends(rest, paper), 2))
        elif paper.holds(rest):
            yield attempt.then(paper, len(rest))


def _topped_up(attempt: _Attempt, paper: Paper, count: int) -> _Attempt:
    """A thin sheet takes in later figures that it has room for. A series keeps its own order."""
    taken, left, cost = attempt.rest[:count], attempt.rest[count : count + 1], attempt.cost
    for item in attempt.rest[count + 1 :]:
        waits = figure_of(item) in map(figure_of, left) or paper.is_filled(paper.draft(taken))
        if waits or not paper.holds((*taken, item)):
            left += (item,)
        else:
            taken, cost = (*taken, item), cost + _OUT_OF_TURN
    return _Attempt(cost, attempt.drafts, taken + left).then(paper, len(taken))


def _ends(order: Order[Any], paper: Paper) -> Iterator[int]:
    """The numbers of figures that the sheet can take, the most first."""
    most = len(order)
    # A long series is first cut down in strides.
    while (stride := most // _STRIDES) > 1 and not paper.holds(order[: most - stride]):
        most -= stride
    return (count for count in range(most, 0, -1) if paper.holds(order[:count]))
