"""What the teeth of a planetary stage must satisfy, for one set or for many at once.

A set is four rows: the first wheel, the planet that it meshes with, the planet that the last
wheel meshes with, and the last wheel. In the single-row scheme the two planets are one.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from drafting.analytic.gears.involute import Values
from drafting.model.gears.train import Stage
from drafting.model.messages import Message

FEWEST_EXTERNAL = 17
FEWEST_IN_A_RING, FEWEST_OF_A_RING, LEAST_DIFFERENCE = 20, 85, 8
ADDENDA = 2  # modules by which a tip diameter exceeds the pitch diameter


def as_set(stage: Stage) -> Values:
    return np.array([*stage.teeth[:2], *stage.teeth[-2:]])


def signs(stage: Stage) -> tuple[int, int]:
    """In each row, the carrier's radius is the central wheel's plus so many of the planet's."""
    return -1 if stage.rings[0] else 1, -1 if stage.rings[1] else 1


def orbits(stage: Stage, z: Values) -> tuple[Values, Values]:
    """The diameter on which the planets' pins lie, by each row, in metres."""
    first, last = signs(stage)
    return stage.modules[0] * (z[0] + first * z[1]), stage.modules[1] * (z[3] + last * z[2])


def spacing(stage: Stage, z: Values) -> Values:
    """From one planet's pin to the next."""
    return np.asarray(orbits(stage, z)[0] * math.sin(math.pi / (stage.planets or 1)))


def planet_tips(stage: Stage, z: Values) -> Values:
    first, last = stage.modules
    return np.asarray(np.maximum(first * (z[1] + ADDENDA), last * (z[2] + ADDENDA)))


def assembly_number(stage: Stage, z: Values) -> tuple[Values, Values]:
    """z₁·u₁H with the last wheel held, as a fraction in its lowest terms."""
    top = z[0] * z[2] - math.prod(signs(stage)) * z[1] * z[3]
    common = np.gcd(top, z[2])
    return top // common, z[2] // common


def no_undercut(stage: Stage, z: Values) -> Values:
    return np.asarray(z.min(axis=0) >= FEWEST_EXTERNAL)


def no_interference(stage: Stage, z: Values) -> Values:
    holds = np.ones(z.shape[1:], bool)
    for is_ring, ring, planet in zip(stage.rings, (z[0], z[3]), (z[1], z[2]), strict=True):
        if is_ring:
            holds &= (planet >= FEWEST_IN_A_RING) & (ring >= FEWEST_OF_A_RING)
            holds &= ring - planet >= LEAST_DIFFERENCE
    return holds


def neighbours_clear(stage: Stage, z: Values) -> Values:
    clear = spacing(stage, z) > planet_tips(stage, z) * (1 + 1e-12)
    return np.asarray(clear | ((stage.planets or 1) == 1))


def assembles(stage: Stage, z: Values) -> Values:
    """z₁·u₁H·(1 + k·p)/k is whole for some whole p: k divides the fraction's numerator."""
    return np.asarray(assembly_number(stage, z)[0] % (stage.planets or 1) == 0)


def extra_turns(stage: Stage) -> tuple[int, int]:
    """The least such p for a stage that assembles, and the whole number that it gives."""
    top, bottom = map(int, assembly_number(stage, as_set(stage)))
    planets = stage.planets or 1
    turns = next(p for p in range(bottom) if (1 + planets * p) % bottom == 0)
    return turns, top * (1 + planets * turns) // (bottom * planets)


class Condition(NamedTuple):
    """A condition that a planetary stage must meet.

    `meaning` is what its failure means, and what to change.
    """

    holds: Callable[[Stage, Values], Values]
    title: Message
    meaning: Message


CONDITIONS = {
    "undercut": Condition(
        no_undercut,
        Message("the undercut condition"),
        Message("a wheel has fewer than {least} teeth", least=FEWEST_EXTERNAL),
    ),
    "interference": Condition(
        no_interference,
        Message("the interference condition"),
        Message(
            "an internal mesh needs a planet of {planet} teeth or more, and a ring of {ring} or "
            "more that has {difference} more than the planet",
            planet=FEWEST_IN_A_RING,
            ring=FEWEST_OF_A_RING,
            difference=LEAST_DIFFERENCE,
        ),
    ),
    "neighbours": Condition(
        neighbours_clear,
        Message("the neighbours condition"),
        Message("the planets' tips run into each other; use fewer planets"),
    ),
    "assembly": Condition(
        assembles,
        Message("the assembly condition"),
        Message("the planets cannot be spaced evenly; try another number of them"),
    ),
}


def broken(stage: Stage) -> list[str]:
    return [name for name, (holds, *_) in CONDITIONS.items() if not holds(stage, as_set(stage))]
