"""The plan of positions by the method of arcs: the mechanism at one crank angle, to scale."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from drafting.graphic.board import Board, Compass, crossing
from drafting.model.linkage import FRAME, Axis, Linkage, Slider, mate
from drafting.model.structure import Dyad, Structure
from drafting.paper.geometry import Point, unit


class Mechanism(NamedTuple):
    """What a draughtsman is told: the dimensions, the groups, and how each is put together."""

    linkage: Linkage
    structure: Structure
    branches: Sequence[int]


class Pose(NamedTuple):
    """Where a link's own origin lies on paper, and the direction of its own x axis."""

    origin: Point
    turn: Point


class Scheme:
    """One position of the mechanism. The frame's origin is the paper's."""

    def __init__(self, mechanism: Mechanism, crank_angle: float, board: Board) -> None:
        self.linkage, self.structure, branches = mechanism
        self.board = board
        self.poses: dict[int, Pose] = {}
        self.points: dict[str, Point] = {}

        self._put(FRAME, 0, 0, 1)
        turn = cmath.rect(1, math.radians(crank_angle))
        self._hang(self.structure.crank, self.structure.pivot, turn)
        constructions = {
            "RRR": self._rrr,
            "RRP": self._rrp,
            "RPR": self._rpr,
            "PRP": self._prp,
            "RPP": self._rpp,
        }
        for dyad, branch in zip(self.structure.groups, branches, strict=True):
            constructions[dyad.kind](dyad, branch)

    def locate(self, link: int, local: complex) -> Point:
        """A point given in the link's own axes, in metres."""
        origin, turn = self.poses[link]
        return origin + local / self.board.scale * turn

    def guide(self, slider: Slider, link: int | None = None) -> Axis:
        """A slider's line on paper, as one of its links (by default the guide) has it."""
        link = slider.on if link is None else link
        through, direction = self.linkage.axis(slider, link)
        return Axis(self.locate(link, through), direction * self.poses[link].turn)

    def _rrr(self, dyad: Dyad, branch: int) -> None:
        first, second = dyad.links
        a, b, c = dyad.hinges
        at = self.board.strike_arcs(self._compass(first, a, b), self._compass(second, c, b), branch)
        self._span(first, a, b, at)
        self._span(second, c, b, at)

    def _rrp(self, dyad: Dyad, branch: int) -> None:
        rod, block = dyad.links
        a, b = dyad.hinges
        rail, turn = self._rail(dyad.sliders[0], block, self.linkage.local(block, b))
        self._span(rod, a, b, self.board.strike_line(self._compass(rod, a, b), rail, branch))
        self._hang(block, b, turn)

    def _rpr(self, dyad: Dyad, branch: int) -> None:
        # The slot's parallel through one hinge touches a circle about the other.
        a, c = dyad.hinges
        own = [self.linkage.axis(dyad.sliders[0], link) for link in dyad.links]
        ends = list(zip(dyad.links, dyad.hinges, own, strict=True))
        offset_a, offset_c = (axis.offset(self.linkage.local(n, hinge)) for n, hinge, axis in ends)
        offset = (offset_c - offset_a) / self.board.scale
        slot = self.board.tangent(self.points[a], self.points[c], offset, branch)
        for link, hinge, axis in ends:
            self._hang(link, hinge, slot.direction / axis.direction)

    def _prp(self, dyad: Dyad, branch: int) -> None:
        (b,) = dyad.hinges
        rails = [
            self._rail(slider, link, self.linkage.local(link, b))
            for slider, link in zip(dyad.sliders, dyad.links, strict=True)
        ]
        self.points[b] = crossing(rails[0][0], rails[1][0])
        for link, (_, turn) in zip(dyad.links, rails, strict=True):
            self._hang(link, b, turn)

    def _rpp(self, dyad: Dyad, branch: int) -> None:
        # The yoke stands where its slot, drawn through the block, meets its rail.
        block, yoke = dyad.links
        inner, outer = dyad.sliders
        slot = self.linkage.axis(inner, yoke)
        rail, turn = self._rail(outer, yoke, slot.through)
        own = self.linkage.axis(inner, block)
        self._hang(block, dyad.hinges[0], slot.direction * turn / own.direction)
        self._put(yoke, slot.through, crossing(rail, self.guide(inner, block)), turn)

    def _compass(self, link: int, centre: str, to: str) -> Compass:
        return Compass(
            self.points[centre], self.linkage.length(link, centre, to) / self.board.scale
        )

    def _rail(self, slider: Slider, link: int, local: complex) -> tuple[Axis, Point]:
        """The line on which a slider keeps a point of `link`, and the link's direction."""
        guide = self.guide(slider, mate(slider, link))
        own = self.linkage.axis(slider, link)
        return guide.parallel(own.offset(local) / self.board.scale), guide.direction / own.direction

    def _span(self, link: int, start: str, end: str, at: Point) -> None:
        """Lay a link from its hinge `start`, which is drawn, so that `end` falls on `at`."""
        own = self.linkage.local(link, end) - self.linkage.local(link, start)
        self.points[end] = at
        self._hang(link, start, unit((at - self.points[start]) / own))

    def _hang(self, link: int, hinge: str, turn: Point) -> None:
        self._put(link, self.linkage.local(link, hinge), self.points[hinge], turn)

    def _put(self, link: int, local: complex, at: Point, turn: Point) -> None:
        self.poses[link] = Pose(at - local / self.board.scale * turn, turn)
        for name, point in self.linkage.links[link].points.items():
            self.points.setdefault(name, self.locate(link, point))
