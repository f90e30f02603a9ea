"""The axis of the cam's angle, which all its diagrams have."""

import math
from itertools import pairwise

from drafting.graphic.chords import Ordinates
from drafting.model.cam import Cam
from drafting.paper.lettering import Words
from sheets.plots import Mark
from sheets.scales import round_scales
from sheets.style import Style

_RADIANS = (0.01, 0.02, 0.025)  # to the millimetre; they fill the gaps between round degrees
_LENGTHS = 70, 620  # mm
_NUMBER_PITCH = 6.4


def abscissa_scales(cam: Cam, fixed: float | None) -> list[float]:
    """In degrees to the millimetre."""
    if fixed:
        return [fixed]
    between = [
        phi
        for phi in map(math.degrees, _RADIANS)
        if _LENGTHS[0] <= cam.working_angle / phi <= _LENGTHS[1]
    ]
    return round_scales(cam.working_angle, *_LENGTHS) + between


def abscissa_coefficient(phi: float, style: Style) -> Words:
    radians = math.radians(phi)
    in_radians = any(math.isclose(radians, value) for value in _RADIANS)
    return style.coefficient("φ", *((radians, "rad") if in_radians else (phi, "deg")))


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
