"""A planar linkage as the job describes it. Lengths are in metres and a point is x + iy."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

FRAME = 0

Extreme = Literal["max", "min"]
Degrees = TypeVar("Degrees", float, NDArray[np.float64])


@dataclass(frozen=True)
class Link:
    """A rigid link.

    `points` are in the link's own axes; `inertia` is about the point named `centre`.
    """

    points: Mapping[str, complex]
    centre: str
    mass: float = 0.0
    inertia: float = 0.0


@dataclass(frozen=True)
class Hinge:
    """A revolute pair. A hinge of k links is k − 1 of these."""

    point: str
    links: tuple[int, int]


class Axis(NamedTuple):
    """A directed line; `direction` is a unit vector."""

    through: complex
    direction: complex

    def along(self, point: complex) -> float:
        return ((point - self.through) / self.direction).real

    def offset(self, point: complex) -> float:
        """The distance of a point to the left of the line."""
        return ((point - self.through) / self.direction).imag

    def parallel(self, offset: float) -> "Axis":
        return Axis(self.through + 1j * offset * self.direction, self.direction)


@dataclass(frozen=True)
class Slider:
    """A prismatic pair: `point` of `link` moves along `guide`, a line in the axes of link `on`."""

    link: int
    point: str
    on: int
    guide: Axis

    @property
    def links(self) -> tuple[int, int]:
        return self.link, self.on


Pair = Hinge | Slider


def mate(pair: Pair, link: int) -> int:
    """The pair's other link."""
    first, second = pair.links
    return second if link == first else first


@dataclass(frozen=True)
class Drive:
    """The input link and how it moves. `speed` is in rad/s and `acceleration` in rad/s².

    `start` is position 0: an extreme of the output, a crank angle in degrees, or None for the
    output's maximum where it has one and angle 0 where it has none. An input that only rocks goes
    from the first angle of its `range`, which is position 0, to the second.
    """

    link: int
    speed: float
    output: int
    acceleration: float = 0.0
    start: Extreme | float | None = None
    range: tuple[float, float] | None = None

    @property
    def sense(self) -> int:
        return 1 if self.speed > 0 else -1

    @property
    def swing(self) -> float:
        """The degrees that the input is followed through."""
        return abs(self.range[1] - self.range[0]) if self.range else 360.0

    def after(self, start: float, turned: Degrees) -> Degrees:
        """The input's coordinate when it has gone so far from `start`."""
        return start + self.sense * turned

    def turned(self, start: float, coordinate: float) -> float:
        """How far the input goes from `start` to a coordinate, within one turn."""
        return round((coordinate - start) * self.sense, 9) % 360

    def reaches(self, coordinates: float | NDArray[np.float64]) -> bool:
        if self.range is None:
            return True
        off = np.abs(within(np.asarray(coordinates), *self.range) - sum(self.range) / 2)
        return bool(np.all(off <= self.swing / 2 + 1e-9))


def within(angles: Degrees, low: float, high: float) -> Degrees:
    """The same directions, counted in the turn whose middle is halfway from `low` to `high`."""
    start = (low + high) / 2 - 180
    return start + (angles - start) % 360


@dataclass(frozen=True)
class Assembly:
    """Rough places of points at one crank angle, in degrees."""

    coordinate: float = 0.0
    near: Mapping[str, complex] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Linkage:
    links: Mapping[int, Link]
    sliders: tuple[Slider, ...]
    drive: Drive
    assembly: Assembly

    @cached_property
    def carriers(self) -> dict[str, tuple[int, ...]]:
        """The links that carry each point, lowest first."""
        carriers: dict[str, tuple[int, ...]] = {}
        for number in sorted(self.links):
            for name in self.links[number].points:
                carriers[name] = (*carriers.get(name, ()), number)
        return carriers

    @cached_property
    def size(self) -> float:
        """A typical length, against which others are small or large."""
        spans = [
            abs(point - link.points[link.centre])
            for link in self.links.values()
            for point in link.points.values()
        ]
        return max(spans) or 1.0

    @property
    def ends(self) -> tuple[float, float]:
        """The least and greatest crank angles to which the assembly is followed from its own."""
        if self.drive.range:
            return min(self.drive.range), max(self.drive.range)
        return self.assembly.coordinate, self.assembly.coordinate + 360

    def local(self, link: int, point: str) -> complex:
        return self.links[link].points[point]

    def length(self, link: int, start: str, end: str) -> float:
        return abs(self.local(link, end) - self.local(link, start))

    def axis(self, slider: Slider, link: int) -> Axis:
        """The line of sliding in the axes of either link: the pair keeps the two as one."""
        return slider.guide if link == slider.on else Axis(self.local(link, slider.point), 1)

    def rail(self, slider: Slider, link: int, local: complex) -> Axis:
        """The line on which a slider keeps a point of `link`, in the axes of its other link."""
        offset = self.axis(slider, link).offset(local)
        return self.axis(slider, mate(slider, link)).parallel(offset)

    def fixed_guide(self, link: int) -> Slider | None:
        return next((s for s in self.sliders if set(s.links) == {link, FRAME}), None)
