"""Shares out the paper that is left between figures which have their places."""

from collections.abc import Sequence

from drafting.paper.geometry import Box
from sheets.layout.placing import Cell
from sheets.layout.room import GAP, Room

_ROUNDS = 8
_WIDEST_DROP = 30.0  # mm from a figure down to the next, at the most
_LABEL_ROOM = 10.0  # mm more that a cell is given where they are free


def spaced(cells: Sequence[Cell], room: Room) -> list[Cell]:
    """Each figure stands midway between its neighbours. Those at the top stay there."""
    boxes = [cell.box for cell in cells]
    for index in [*reversed(range(len(boxes)))] * _ROUNDS:
        left, _, right, _ = _slack(boxes, index, room)
        boxes[index] = boxes[index].moved((right - left) / 2)
    for index in [*reversed(range(len(boxes)))] * _ROUNDS:
        _, below, _, above = _slack(boxes, index, room)
        if boxes[index].top < room.corner.bottom - GAP:
            boxes[index] = boxes[index].moved(
                1j * (above - min(_WIDEST_DROP - GAP, (above + below) / 2))
            )
    for index, (_, option, _) in enumerate(cells):
        left, _, right, _ = _slack(boxes, index, room)
        box, (width, height) = boxes[index], (x + _LABEL_ROOM for x in option.most)
        aside = max(0.0, min(left, right, (width - box.width) / 2))
        boxes[index] = box = box._replace(left=box.left - aside, right=box.right + aside)
        down = max(0.0, min(_slack(boxes, index, room)[1], height - box.height))
        boxes[index] = box._replace(bottom=box.bottom - down)
    return [cell._replace(box=box) for cell, box in zip(cells, boxes, strict=True)]


def _slack(boxes: Sequence[Box], index: int, room: Room) -> tuple[float, float, float, float]:
    """How far a box could go to the left, down, to the right and up."""
    own, edges = boxes[index], room.box
    others = [*(box.grown(GAP) for box in (*boxes[:index], *boxes[index + 1 :])), *room.taken]
    near = own.grown(-0.01)
    level = [box for box in others if box.bottom < near.top and box.top > near.bottom]
    in_line = [box for box in others if box.left < near.right and box.right > near.left]
    return (
        own.left - max([edges.left, *(b.right for b in level if b.right <= near.left)]),
        own.bottom - max([edges.bottom, *(b.top for b in in_line if b.top <= near.bottom)]),
        min([edges.right, *(b.left for b in level if b.left >= near.right)]) - own.right,
        min([edges.top, *(b.bottom for b in in_line if b.bottom >= near.top)]) - own.top,
    )
