"""Puts figures on one sheet in their order, each as large as those after it allow.

A figure takes the first free place, down the columns or along the rows. Which of those, and which
of its options, is settled by a beam search: the most promising beginnings are carried on.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from drafting.paper.geometry import Box
from sheets.layout.panel import Option, Panel, unbeaten
from sheets.layout.room import GAP, Room, without

_BEAM, _TRIED = 14, 70  # beginnings that are carried on, of so many that are looked at closely
_PATCH = 2000.0  # mm², the unit in which free paper is counted
_USABLE = 0.68, 0.8, 0.92  # shares of the free paper that the remaining figures may manage to take
_HOPELESS = 100.0  # the merit lost where they may not fit at all
_OUT_OF_TURN, _MINGLED = 0.3, 0.5  # merit
_LEVEL = 25.0  # mm; figures whose edges are nearer count as level with each other


class Cell(NamedTuple):
    panel: Panel[Any]
    option: Option[Any]
    box: Box


class Arrangement(NamedTuple):
    """Some figures in their places, with the greatest `free` boxes and the `area` that is left."""

    worth: float
    cells: tuple[Cell, ...]
    free: Sequence[Box]
    area: float


def arrange(panels: Sequence[Panel[Any]], room: Room, floor: float) -> Arrangement | None:
    """None if they do not fit, or cannot be worth more than `floor`."""
    options = [unbeaten(room.fitting(panel.options)) for panel in panels]
    prospects = _prospects(options, room.area)
    if prospects[0][-1] <= floor:
        return None
    beam = [Arrangement(0.0, (), room.free, room.area)]
    for index, panel in enumerate(panels):
        outlook, later = _outlook(prospects[index + 1]), options[index + 1 :]
        steps = [step for begun in beam for step in _steps(begun, panel, options[index])]
        steps.sort(key=lambda step: -step.worth - outlook[int(step.area / _PATCH)])
        judged = []
        for step in steps[:_TRIED] + sorted(steps[_TRIED:], key=lambda step: -step.area)[:_BEAM]:
            free = without(step.free, step.cells[-1].box.grown(GAP))
            if (alone := sum(_best_in(free, own) for own in later)) > -math.inf:
                hope = step.worth + min(alone, outlook[int(step.area / _PATCH)])
                judged.append((hope, step._replace(free=free)))
        judged.sort(key=lambda pair: -pair[0])
        # The one that leaves the most paper is kept too, so that what can fit at all is found.
        beam = [step for _, step in judged[:_BEAM]]
        beam += sorted((step for _, step in judged[_BEAM:]), key=lambda step: -step.area)[:2]
    best = max(beam, key=lambda finished: finished.worth, default=None)
    return best if best and best.worth > floor else None


def _steps(
    begun: Arrangement, panel: Panel[Any], options: Sequence[Option[Any]]
) -> Iterator[Arrangement]:
    """With one more figure. The free boxes are still those from before it."""
    down = sorted(begun.free, key=lambda box: (box.left, -box.top))
    along = sorted(begun.free, key=lambda box: (-box.top, box.left))
    for option in options:
        width, height = option.least
        firsts = (
            next(((b.left, b.top) for b in boxes if b.width >= width and b.height >= height), None)
            for boxes in (down, along)
        )
        for left, top in dict.fromkeys(filter(None, firsts)):
            box = Box(left, top - height, left + width, top)

            yield Arrangement(
                begun.worth + option.worth - _disorder(begun.cells, panel, box),
                (*begun.cells, Cell(panel, option, box)),
                begun.free,
                max(0.0, begun.area - _area(option)),
            )


def _disorder(cells: Sequence[Cell], panel: Panel[Any], box: Box) -> float:
    """A figure should not stand before the one that it follows, nor before an earlier topic."""
    if not cells:
        return 0.0
    last = cells[-1].box
    loss = _OUT_OF_TURN * (box.left < last.left + _LEVEL and box.top > last.top - _LEVEL)
    others = (cell.box for cell in cells if cell.panel.owner != panel.owner)
    return loss + _MINGLED * any(other.left > box.left + _LEVEL for other in others)


def _best_in(free: Sequence[Box], options: Sequence[Option[Any]]) -> float:
    """The worth of a figure that had all the free paper to itself. `options` are the best first."""
    sizes = [(box.width, box.height) for box in free]
    for option in options:
        width, height = option.least
        for across, up in sizes:
            if across >= width and up >= height:
                return option.worth
    return -math.inf


def _area(option: Option[Any]) -> float:
    return (option.least.width + GAP) * (option.least.height + GAP)


def _prospects(options: Sequence[Sequence[Option[Any]]], area: float) -> list[NDArray[np.float64]]:
    """[first figure][patches of paper] → the most that it and the later ones can be worth there."""
    tables = [np.zeros(int(area / _PATCH) + 1)]
    for own in reversed(options):
        table = np.full_like(tables[0], -np.inf)
        for option in own:
            rest = table[int(_area(option) / _PATCH) :]
            np.maximum(rest, tables[0][: len(rest)] + option.worth, out=rest)
        tables.insert(0, table)
    return tables


def _outlook(prospects: NDArray[np.float64]) -> list[float]:
    """[patches of free paper] → what the later figures are likely to be worth."""
    patches = np.outer(_USABLE, np.arange(len(prospects))).astype(int)
    return list(prospects[patches].clip(prospects[-1] - _HOPELESS).mean(axis=0).tolist())
