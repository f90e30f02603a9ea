"""The axis of the cam's angle, which all its diagrams have."""

from itertools import pairwise

from drafting.graphic.chords import Ordinates
from drafting.model.cam import Cam
from sheets.plots import Mark

_NUMBER_PITCH = 6.4


def numbers(cam: Cam, phi: float, heights: Ordinates) -> list[Mark]:
    """The ends of the strokes first, then as many of the others as have room, evenly."""
    marks = [
        Mark(position.name, position.angle / phi, height)
        for position, height in zip(cam.positions, heights.tolist(), strict=True)
    ]
    count = cam.divisions
    kept = []
    for stroke, own in zip(cam.strokes, (marks[: count + 1], marks[-count - 1 :]), strict=True):
        pitch = stroke.angle / phi / count
        steps = (n for n in range(1, count) if count % n == 0 and n * pitch >= _NUMBER_PITCH)
        kept += own[:: next(steps, count)]
    return kept[:1] + [b for a, b in pairwise(kept) if b.x - a.x >= 0.8 * _NUMBER_PITCH]
