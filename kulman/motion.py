"""The exact motion of a job's mechanism as numpy arrays, with no drawing."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from drafting.analytic.chain import Chain
from drafting.model.errors import JobError
from drafting.model.messages import Message

Array = NDArray[np.float64]

# Angles solved at a time: the temporaries of so many stay in the processor's cache.
_BLOCK = 9000


@dataclass(frozen=True)
class PointMotion:
    """Arrays of [x, y], one for each crank angle, in m, m/s and m/s²."""

    position: Array
    velocity: Array
    acceleration: Array


@dataclass(frozen=True)
class LinkMotion:
    """The turning of one link, as arrays over the crank angles.

    `direction` is the unit vector of the link's x axis; the others are in rad/s and rad/s².
    """

    direction: Array
    omega: Array
    epsilon: Array

    @cached_property
    def angle(self) -> Array:
        """Degrees in [0, 360)."""
        degrees = np.degrees(np.arctan2(self.direction[..., 1], self.direction[..., 0]))
        return np.asarray(np.round(degrees, 11) % 360)


@dataclass(frozen=True)
class Motion:
    """Every named point, and every link but the frame."""

    crank_angles: Array
    points: dict[str, PointMotion]
    links: dict[int, LinkMotion]


def motion_of(chain: Chain, crank_angles: ArrayLike, crank_rates: Array | None = None) -> Motion:
    try:
        angles = np.atleast_1d(np.asarray(crank_angles, float))
    except (TypeError, ValueError):
        raise JobError("crank_angles", Message("expected numbers")) from None
    if not np.isfinite(angles).all():
        raise JobError("crank_angles", Message("an angle is not a finite number"))
    if not chain.linkage.drive.reaches(angles):
        raise JobError("crank_angles", Message("an angle is outside drive.range"))
    flat, linkage = angles.ravel(), chain.linkage
    names, links = list(linkage.carriers), [number for number in linkage.links if number]
    # One array for everything: the allocator then hands the same memory to the next call.
    count = 3 * len(names) + len(links)
    rows = np.empty((count + len(links), flat.size), complex)
    rates = rows[count:].view(float).reshape(2 * len(links), flat.size)
    for start in range(0, flat.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        solved = chain.solve(flat[block], None if crank_rates is None else crank_rates[:, block])
        bodies = [solved.bodies[number] for number in links]
        tracks = [vector for name in names for vector in solved.points[name]]
        for row, vector in enumerate(tracks + [body.turn for body in bodies]):
            rows[row, block] = vector
        for row, body in enumerate(bodies):
            rates[2 * row, block], rates[2 * row + 1, block] = body.omega, body.epsilon

    xy = iter(rows[:count].view(float).reshape(count, *angles.shape, 2))
    rate = iter(rates.reshape(len(rates), *angles.shape))
    return Motion(
        angles,
        {name: PointMotion(next(xy), next(xy), next(xy)) for name in names},
        {number: LinkMotion(next(xy), next(rate), next(rate)) for number in links},
    )
