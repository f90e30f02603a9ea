"""The plan of positions by the method of arcs: the mechanism at one crank angle, to scale."""

import math
from bisect import bisect
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board, Compass
from drafting.graphic.groups import construction_of, input_of
from drafting.graphic.template import SpecialPoint
from drafting.model.group import Branch
from drafting.model.linkage import FRAME, Axis, Linkage, Slider, mate, within
from drafting.model.structure import Structure, analyse
from drafting.model.triad import Triad
from drafting.paper.geometry import Point, unit

_STRIDE = 1.0  # degrees between the positions by which a three-lead group is followed


class Mechanism(NamedTuple):
    """What a draughtsman is told: the dimensions, the groups, and how each is put together."""

    linkage: Linkage
    structure: Structure
    branches: Sequence[Branch]


class Pose(NamedTuple):
    """Where a link's own origin lies on paper, and the direction of its own x axis."""

    origin: Point
    turn: Point


class Scheme:
    """One position of the mechanism. The frame's origin is the paper's."""

    def __init__(
        self,
        mechanism: Mechanism,
        coordinate: float,
        board: Board,
        near: Sequence[Branch] | None = None,
    ) -> None:
        """`near` is the `branches` of a neighbouring position, if there is one to hand."""
        self.linkage, self.structure, _ = mechanism
        self.branches = list(near or _near(mechanism, coordinate))
        self.special: dict[Triad, SpecialPoint] = {}
        self.board = board
        self.poses: dict[int, Pose] = {}
        self.points: dict[str, Point] = {}

        self.put(FRAME, 0, 0, 1)
        input_of(self.structure.input).place(self, coordinate)
        for index, group in enumerate(self.structure.groups):
            self.branches[index] = construction_of(group).place(self, self.branches[index])

    def locate(self, link: int, local: complex) -> Point:
        """A point given in the link's own axes, in metres."""
        origin, turn = self.poses[link]
        return origin + local / self.board.scale * turn

    def guide(self, slider: Slider, link: int | None = None) -> Axis:
        """A slider's line on paper, as one of its links (by default the guide) has it."""
        link = slider.on if link is None else link
        through, direction = self.linkage.axis(slider, link)
        return Axis(self.locate(link, through), direction * self.poses[link].turn)

    def compass(self, link: int, centre: str, to: str) -> Compass:
        return Compass(
            self.points[centre], self.linkage.length(link, centre, to) / self.board.scale
        )

    def rail(self, slider: Slider, link: int, local: complex) -> tuple[Axis, Point]:
        """The line on which a slider keeps a point of `link`, and the link's direction."""
        guide = self.guide(slider, mate(slider, link))
        own = self.linkage.axis(slider, link)
        return guide.parallel(own.offset(local) / self.board.scale), guide.direction / own.direction

    def span(self, link: int, start: str, end: str, at: Point) -> None:
        """Lay a link from its hinge `start`, which is drawn, so that `end` falls on `at`."""
        own = self.linkage.local(link, end) - self.linkage.local(link, start)
        self.points[end] = at
        self.hang(link, start, unit((at - self.points[start]) / own))

    def hang(self, link: int, hinge: str, turn: Point) -> None:
        self.put(link, self.linkage.local(link, hinge), self.points[hinge], turn)

    def put(self, link: int, local: complex, at: Point, turn: Point) -> None:
        scale, points = self.board.scale, self.points
        origin = at - local / scale * turn
        self.poses[link] = Pose(origin, turn)
        for name, point in self.linkage.links[link].points.items():
            if name not in points:
                points[name] = origin + point / scale * turn


def _near(mechanism: Mechanism, coordinate: float) -> Sequence[Branch]:
    """A group that is found by trials starts from the nearest of the positions followed."""
    linkage, structure, branches = mechanism
    if not any(construction_of(group).by_trials for group in structure.groups):
        return branches
    angles, followed = _followed(linkage, tuple(branches))
    return followed[max(0, bisect(angles, within(coordinate, *linkage.ends) + _STRIDE / 2) - 1)]


@lru_cache(maxsize=16)
def _followed(
    linkage: Linkage, branches: tuple[Branch, ...]
) -> tuple[list[float], list[Sequence[Branch]]]:
    """Position after position from the assembly, each found by trials from the one before."""
    mechanism, start = Mechanism(linkage, analyse(linkage), branches), linkage.assembly.coordinate
    found: dict[float, Sequence[Branch]] = {}
    for end in linkage.ends:
        near: Sequence[Branch] = branches
        for angle in np.linspace(start, end, math.ceil(abs(end - start) / _STRIDE) + 1).tolist():
            found[angle] = near = Scheme(mechanism, angle, Board(1, 0), near).branches
    return sorted(found), [found[angle] for angle in sorted(found)]
