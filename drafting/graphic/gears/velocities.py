"""A train's picture of linear velocities, and its plan of angular velocities.

Each link's velocities along the line of centres end on one straight line. Rays from a pole,
parallel to those lines, cut segments that are as the angular velocities from a level line.
"""

from typing import NamedTuple

from drafting.graphic.board import Board, Rule, crossing
from drafting.graphic.record import Reading, Tag, quotient
from drafting.model.gears.arrangement import Arrangement, Level, Section
from drafting.model.gears.quantities import GearKind
from drafting.model.quantity import Quantity
from drafting.notation.gears import member_symbol
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import Symbol
from drafting.paper.marks import arrow, dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from drafting.paper.sketch import Callout, PointName

SHORTEST_DIVISOR = 1.0  # mm
_RUN_ON = 8.0


class TrainScales(NamedTuple):
    length: float
    velocity: float
    omega: float

    @property
    def pole_distance(self) -> float:
        """μ_ω = μ_v / (μ_l·h)"""
        return self.velocity / (self.length * self.omega)


class VelocityPicture:
    """The line of centres is the y axis, with the input shaft at the origin."""

    def __init__(self, arrangement: Arrangement, scales: TrainScales, ruler: float) -> None:
        self.arrangement = arrangement
        self.board = Board(scales.velocity, ruler)
        self.readings: list[Reading] = []
        self._length_scale = scales.length
        self._link_of = {m: link for link, members in arrangement.links.items() for m in members}
        self._points: dict[str, list[Point]] = {link: [] for link in arrangement.links}

        # v = ω·r of the input; over its axis, a counter-clockwise wheel moves to the left.
        self.start = start = next(x for x in arrangement.levels if x.member == arrangement.input)
        self.speed = arrangement.train.speed * (start.height - start.axis)
        end = self.board.lay_off(self._at(start.height), self.speed, -1)
        self.laid_off = abs(end.real)
        self._join(arrangement.input, self._at(start.axis), end)
        for section in arrangement.sections:
            (self._planetary if section.stage.scheme else self._fixed)(section)
        self._draw_lines()

    def line(self, member: str) -> Rule:
        first, second, *_ = self._points[self._link_of[member]]
        return Rule(first, unit(second - first))

    def _at(self, height: float) -> Point:
        return 1j * height / self._length_scale

    def _join(self, member: str, *points: Point) -> None:
        self._points[self._link_of[member]] += points

    def _velocity(self, level: Level, member: str) -> Point:
        """The end of a point's vector, on the line of a link that carries the point."""
        start = self._at(level.height)
        end = crossing(self.line(member), Rule(start, 1))
        self._join(member, end)
        tag = Tag(Quantity(GearKind.VELOCITY, of=level.point), self.arrangement.train.name)
        self.readings.append(self.board.measure(tag, start, end))
        self.board.sketch.draw(*arrow(start, end, tag=tag))
        self.board.sketch.label(
            Callout([Symbol("v", level.point, bar=True)], start, end, share=0.6)
        )
        return end

    def _fixed(self, section: Section) -> None:
        for level, driven in zip(section.levels, section.wheels[1:], strict=True):
            self._join(driven.name, self._at(driven.axis), self._velocity(level, level.member))

    def _planetary(self, section: Section) -> None:
        """The planet turns about the point that it shares with the fixed member."""
        driver, driven = map(section.level, section.stage.moving)
        planet, still = section.wheels[1].name, section.level(section.stage.fixed)
        self._join(planet, self._at(still.height), self._velocity(driver, driver.member))
        self._join(driven.member, self._at(driven.axis), self._velocity(driven, planet))

    def _draw_lines(self) -> None:
        sketch, arrangement = self.board.sketch, self.arrangement
        for link, points in self._points.items():
            low, *_, high = sorted(points, key=lambda point: point.imag)
            sketch.draw(Line(low, high, Pen.THIN))
            sketch.label(Callout(_listed(arrangement.links[link]), low, high, share=0.4))
        names = [(Symbol(level.point), level.height) for level in arrangement.levels]
        axes = {round(level.axis, 12): level.member for level in reversed(arrangement.levels)}
        axes.setdefault(round(arrangement.wheels[-1].axis, 12), arrangement.output)
        names += [(Symbol("O", member), height) for height, member in axes.items()]
        side = -sum(reading.vector for reading in self.readings)
        for symbol, height in names:
            sketch.draw(dot(self._at(height)))
            sketch.label(PointName(symbol, self._at(height), 0.6, side=side))
        heights = [height for _, height in names]
        bottom, top = self._at(min(heights)), self._at(max(heights))
        sketch.draw(Line(bottom - 1j * _RUN_ON, top + 1j * _RUN_ON, Pen.THIN))


class OmegaPlan:
    """The pole stands over the origin, so counter-clockwise speeds lie to the right."""

    def __init__(self, picture: VelocityPicture, scales: TrainScales, ruler: float) -> None:
        arrangement = picture.arrangement
        self.board = board = Board(scales.omega, ruler)
        self.pole = 1j * scales.pole_distance
        self.omegas: dict[str, Reading] = {}
        self.ends: list[Point] = [0]
        for link, members in arrangement.links.items():
            end = crossing(board.parallel(self.pole, picture.line(link).direction), Rule(0, 1))
            tag = Tag(Quantity(GearKind.OMEGA, of=arrangement.key(link)), arrangement.train.name)
            self.omegas[link] = board.measure(tag, 0, end)
            self.ends.append(end)
            board.sketch.draw(Line(self.pole, end, Pen.THIN), Line(0, end, Pen.THICK, tag))
            board.sketch.draw(Line(end - 1.2j, end + 1.2j, Pen.THICK))
            board.sketch.label(*(PointName(member_symbol(m), end, 1.4, side=-1j) for m in members))
        left, *_, right = sorted(end.real for end in self.ends)
        board.sketch.draw(Line(left - _RUN_ON, right + _RUN_ON, Pen.THIN), dot(self.pole))
        board.sketch.draw(Line(self.pole, -1.2j, Pen.THIN))
        board.sketch.label(
            PointName(Symbol("P"), self.pole, 0.6, side=1j),
            PointName(Symbol("O"), 0, 1.4, side=-1j),
        )
        self.ratio = self._ratio(arrangement)

    def _ratio(self, arrangement: Arrangement) -> Reading | None:
        """Input over output; the other way up where the output's segment is too short for that."""
        for top, bottom in (names := (arrangement.input, arrangement.output)), names[::-1]:
            over, under = self.omegas[top], self.omegas[bottom]
            if (under.segment or 0) >= SHORTEST_DIVISOR:
                members = ",".join(map(arrangement.key, (top, bottom)))
                tag = Tag(Quantity(GearKind.RATIO, of=members), arrangement.train.name)
                return quotient(tag, over, under, (over.direction * under.direction).real)
        return None


def _listed(members: list[str]) -> list[str | Symbol]:
    return [word for member in members for word in (member_symbol(member), ", ")][:-1]
