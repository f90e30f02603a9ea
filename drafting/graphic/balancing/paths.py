"""The path of the centre of mass before and after, and the shaking force that it shows."""

import math
from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from drafting.graphic.balancing.masses import centre_of_mass, weights_of
from drafting.graphic.board import Board
from drafting.graphic.positions import Mechanism, Scheme
from drafting.graphic.record import Reading
from drafting.graphic.worksheet import Worksheet, tag_of
from drafting.model.balancing import BalanceKind, Balancing
from drafting.model.cycle import Position
from drafting.model.linkage import FRAME
from drafting.paper.geometry import Box, Point
from drafting.paper.lettering import LARGE, NORMAL, Symbol
from drafting.paper.marks import dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Polyline
from drafting.paper.sketch import PointName

_STEP = 3  # degrees between the points of a path
_REACH = 4  # steps from a point to each end of the chord that shows the path's bend there
CHORD_ANGLE = _REACH * _STEP
_STILL = 1.0  # mm; a smaller path is drawn as a point
_MOST_NAMED = 12
_APART = 22.0  # mm between the two paths


class Paths:
    """The mechanism is laid out once, full size, and each path is copied from it to scale."""

    def __init__(self, task: Balancing, mechanism: Mechanism, numbered: Sequence[Position]) -> None:
        self.task, self.linkage = task, mechanism.linkage
        board, start = Board(1, 0), numbered[0].coordinate
        self.turn = cache(
            lambda finer: [
                Scheme(mechanism, start + angle / finer, board)
                for angle in range(0, 360 * finer, _STEP)
            ]
        )
        named = numbered[:: math.ceil(len(numbered) / _MOST_NAMED)]
        self.named = {name: Scheme(mechanism, angle, board) for name, angle in named}

    def path(self, weights: Mapping[int, float], board: Worksheet) -> list[Point]:
        schemes = self.turn(board.finer)
        return [centre_of_mass(self.task, scheme, weights) / board.scale for scheme in schemes]

    def on_mechanism(self, board: Worksheet) -> None:
        for weights in ({}, weights_of(self.task, board.readings)):
            path = self.path(weights, board)
            if max(abs(point - path[0]) for point in path) > _STILL:
                board.sketch.draw(Polyline(tuple(path), Pen.THIN, closed=True))

    def enlarged(self, board: Worksheet, found: Mapping[str, Reading]) -> None:
        """The path after balancing stands under the other, or beside it if they are tall."""
        weights = weights_of(self.task, found)
        first, second = (Box.around(self.path(w, board)) for w in ({}, weights))
        if first.width >= first.height:
            step = -1j * ((first.height + second.height) / 2 + _APART)
        else:
            step = (first.width + second.width) / 2 + _APART
        before = self._draw(board, "before", "S", {}, -first.centre)
        after = self._draw(board, "after", "S′", weights, step - second.centre)
        base = before.value or before.per_mm
        share = after.value / base if before.value else 0.0
        terms = (1 / base, after), (share / base, before)
        board.work_out(BalanceKind.SHARE, "unbalanced", share, *terms)

    def _draw(
        self, board: Worksheet, state: str, name: str, weights: Mapping[int, float], shift: Point
    ) -> Reading:
        path = np.array(self.path(weights, board)) + shift
        first, second = divmod(int(np.abs(path[:, None] - path).argmax()), len(path))
        ends = complex(path[first]), complex(path[second])
        board.read(BalanceKind.PATH, f"path_{state}", *ends)
        if abs(ends[1] - ends[0]) > _STILL:
            board.sketch.draw(Polyline(tuple(path.tolist()), Pen.THICK, closed=True))
            for position, scheme in self.named.items():
                at = centre_of_mass(self.task, scheme, weights) / board.scale + shift
                side = at - complex(path.mean())
                board.sketch.draw(Circle(at, 0.8, Pen.THIN))
                board.sketch.label(PointName(Symbol(name), at, 1, NORMAL, position, side=side))
        else:
            board.sketch.draw(Circle(ends[0], 0.8, Pen.THICK), dot(ends[0]))
            board.sketch.label(PointName(Symbol(name), ends[0], 1, LARGE))
        # The parallelogram on two neighbouring chords has the diagonal d = a·Δt².
        behind, ahead = np.roll(path, _REACH), np.roll(path, -_REACH)
        peak = int(np.abs(behind + ahead - 2 * path).argmax())
        at, back, on = (complex(points[peak]) for points in (path, behind, ahead))
        board.sketch.draw(Polyline((at, back, back + on - at, on), Pen.CONSTRUCTION, closed=True))
        board.rule(at, back + on - at)
        diagonal = board.measure(tag_of(BalanceKind.CHORD, state), at, back + on - at)
        links = (link for number, link in self.linkage.links.items() if number != FRAME)
        mass = sum(link.mass for link in links) + sum(map(abs, weights.values()))
        rate = mass * (self.linkage.drive.speed / math.radians(CHORD_ANGLE / board.finer)) ** 2
        force = rate * diagonal.value
        return board.work_out(BalanceKind.FORCE, f"force_{state}", force, (rate, diagonal))
