"""A train with all its teeth known: its wheels numbered, and their axes in one upright plane."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from drafting.model.gears.train import Member, Stage, Train

POINT_NAMES = "ABCDEFGKLMNQRSTUVWXY"


class Wheel(NamedTuple):
    """A wheel in its place in a train.

    `axis` is a height over the input shaft; it and the pitch `radius` are in metres.
    """

    name: str
    teeth: int
    radius: float
    ring: bool
    axis: float


class Level(NamedTuple):
    """A pitch point or a planet's pin, at `height`, on a `member` that turns about `axis`."""

    point: str
    height: float
    member: str
    axis: float


@dataclass(frozen=True)
class Section:
    """One stage in its place. A planetary one has three levels: first wheel, pin, last wheel."""

    stage: Stage
    wheels: tuple[Wheel, ...]
    carrier: str
    levels: tuple[Level, ...]

    def name(self, member: Member) -> str:
        return self.carrier if member == "carrier" else self.wheels[-(member == "last")].name

    def level(self, member: Member) -> Level:
        return self.levels[("first", "carrier", "last").index(member)]

    @property
    def input(self) -> str:
        return self.name(self.stage.moving[0])

    @property
    def output(self) -> str:
        return self.name(self.stage.moving[1])


class Arrangement:
    def __init__(self, train: Train, before: int = 0) -> None:
        """Its wheels are numbered on from the `before` others of the job."""
        self.train = train
        self.before = before
        self.sections: list[Section] = []
        numbers, points, axis = map(str, count(before + 1)), iter(POINT_NAMES), 0.0
        several = sum(stage.scheme is not None for stage in train.stages) > 1
        carriers = (f"H{n}" if several else "H" for n in count(1))
        for stage in train.stages:
            if stage.scheme:
                section = _planetary(stage, axis, numbers, points, next(carriers))
            else:
                section = _fixed(stage, axis, numbers, points)
            self.sections.append(section)
            axis = section.wheels[-1].axis
        self.input, self.output = self.sections[0].input, self.sections[-1].output
        self.wheels = [wheel for section in self.sections for wheel in section.wheels]
        self.levels = [level for section in self.sections for level in section.levels]

    def key(self, member: str) -> str:
        """What results and checks call a member: there the wheels of each train count from 1."""
        return str(int(member) - self.before) if member.isdigit() else member

    def member(self, key: str) -> str:
        return str(int(key) + self.before) if key.isdigit() else key

    @property
    def links(self) -> dict[str, list[str]]:
        """The members of each moving link, under the name of the first of them."""
        links = [[self.input]]
        for index, section in enumerate(self.sections):
            if index:
                links[-1].append(section.input)
            between = [wheel.name for wheel in section.wheels[1:-1]]
            links += [between] if section.stage.scheme else [[name] for name in between]
            links.append([section.output])
        return {members[0]: members for members in links}

    @property
    def span(self) -> tuple[float, float]:
        """The lowest and the highest point that any wheel reaches, as the planets go round."""
        reaches = [
            (centre, abs(wheel.axis - centre) + wheel.radius)
            for section in self.sections
            for wheel in section.wheels
            for centre in [section.wheels[0].axis if section.stage.scheme else wheel.axis]
        ]
        return min(y - r for y, r in reaches), max(y + r for y, r in reaches)


def _wheel(stage: Stage, index: int, name: str, axis: float) -> Wheel:
    return Wheel(name, stage.teeth[index], stage.radius(index), stage.is_ring(index), axis)


def _fixed(stage: Stage, axis: float, numbers: Iterator[str], points: Iterator[str]) -> Section:
    wheels, levels, side = [_wheel(stage, 0, next(numbers), axis)], [], 1
    for mesh in stage.meshes:
        driver = wheels[-1]
        height = driver.axis + side * driver.radius
        levels.append(Level(next(points), height, driver.name, driver.axis))
        if stage.is_internal(mesh):
            side = -side
        wheels.append(_wheel(stage, mesh[1], next(numbers), height + side * stage.radius(mesh[1])))
    return Section(stage, tuple(wheels), "", tuple(levels))


def _planetary(
    stage: Stage, axis: float, numbers: Iterator[str], points: Iterator[str], carrier: str
) -> Section:
    pin = axis + stage.radius(0) + (-1 if stage.rings[0] else 1) * stage.radius(1)
    axes = [axis, *[pin] * (len(stage.teeth) - 2), axis]
    wheels = tuple(_wheel(stage, i, next(numbers), height) for i, height in enumerate(axes))
    first, last = wheels[0], wheels[-1]
    heights = {first.name: axis + first.radius, carrier: pin, last.name: axis + last.radius}
    levels = tuple(Level(next(points), height, name, axis) for name, height in heights.items())
    return Section(stage, wheels, carrier, levels)
