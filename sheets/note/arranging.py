"""Sets the drawings of one figure in rows, so that the page need not reduce it much."""

from collections.abc import Iterable, Sequence

from drafting.paper.geometry import Box
from drafting.paper.shapes import Shape, bounds, place

_WIDEST = 300.0  # mm
_GAP = 12.0


def in_rows(parts: Iterable[Sequence[Shape]]) -> list[Shape]:
    """Left to right and then downward, with their tops level and each row centred."""
    rows: list[list[tuple[Sequence[Shape], Box]]] = []
    for part in parts:
        box = bounds(part)
        if not rows or sum(b.width + _GAP for _, b in rows[-1]) + box.width > _WIDEST:
            rows.append([])
        rows[-1].append((part, box))
    shapes, top = [], 0.0
    for row in rows:
        left = -sum(box.width + _GAP for _, box in row) / 2
        for part, box in row:
            shapes += place(part, complex(left - box.left, top - box.top))
            left += box.width + _GAP
        top -= max(box.height for _, box in row) + _GAP
    return shapes
