"""The output's diagrams: displacement from the plan of positions, then two differentiations."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board
from drafting.graphic.chords import Curve, Differentiation, Ordinates
from drafting.graphic.record import Reading, Tag
from drafting.graphic.sweep import FINE, Sweep
from drafting.model.linkage import Drive
from drafting.model.quantity import DIAGRAM_KINDS, Quantity, of_output
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline

_FEWEST_CHORDS, _MOST_CHORDS = 12, 4 * FINE
# The share of the tolerance that chords may use up; the ruler needs the rest.
_CHORDS_SHARE = 0.75


class DiagramScales(NamedTuple):
    """Degrees of crank angle, and SI units of s, v and a, to the millimetre."""

    phi: float
    s: float
    v: float
    a: float

    def length(self, drive: Drive) -> float:
        return drive.swing / self.phi

    def pole_distances(self, speed: float) -> tuple[float, float]:
        """μ_v = μ_s·ω / (μ_φ·H), solved for the H that makes each coefficient the chosen one."""
        per_second = abs(speed) / math.radians(self.phi)
        return self.s / self.v * per_second, self.v / self.a * per_second


class Diagram:
    """One curve in its own axes, with the ordinates measured at the positions."""

    def __init__(
        self, quantity: Quantity, curve: Curve, board: Board, pole_distance: float
    ) -> None:
        self.quantity = quantity
        self.curve = curve
        self.board = board
        self.pole_distance = pole_distance
        self.readings: dict[str, Reading] = {}
        self.ordinates = _trace(board, curve, Pen.THICK)

    def measure(self, abscissas: dict[str, float]) -> None:
        heights = self.curve.at(np.array(list(abscissas.values()))).tolist()
        for (position, x), y in zip(abscissas.items(), heights, strict=True):
            tag = Tag(self.quantity, position)
            self.board.sketch.draw(Line(x, complex(x, y), Pen.THIN, tag))
            self.readings[position] = self.board.measure(tag, x, complex(x, y))


class Diagrams:
    def __init__(self, sweep: Sweep, chords: int, scales: DiagramScales, ruler: float) -> None:
        drive, cycle = sweep.linkage.drive, sweep.cycle
        self.chords = chords
        self.scales = scales
        self.abscissas = {
            p.name: drive.turned(cycle.start, p.coordinate) / scales.phi for p in cycle.planned
        }
        s = sweep.displacement(chords).to_scale(scales.length(drive), scales.s)
        h1, h2 = scales.pole_distances(drive.speed)
        first = Differentiation(s, h1)
        second = Differentiation(first.curve, h2)
        a = _with_crank_acceleration(second.curve, first.curve, drive, scales.v / scales.a)

        boards = [Board(scale, ruler) for scale in scales[1:]]
        for step, above, below in zip((first, second), boards, boards[1:], strict=False):
            above.sketch.draw(step.chords())
            below.sketch.draw(*step.rays())
        if drive.acceleration:
            _trace(boards[2], second.curve, Pen.THIN)
        parts = zip(DIAGRAM_KINDS, (s, first.curve, a), boards, (0, h1, h2), strict=True)
        self.diagrams = [
            Diagram(of_output(kind, sweep.linkage), curve, board, pole_distance)
            for kind, curve, board, pole_distance in parts
        ]
        for diagram in self.diagrams:
            diagram.measure(self.abscissas)

    def readings(self) -> Iterator[Reading]:
        for diagram in self.diagrams:
            yield from diagram.readings.values()


def curves(sweep: Sweep, chords: int) -> tuple[Curve, Curve, Curve]:
    """s, v and a in SI over the crank angle in radians: a rough copy for choosing scales."""
    drive = sweep.linkage.drive
    s = sweep.displacement(chords)
    v = Differentiation(s, abs(drive.speed)).curve
    a = Differentiation(v, abs(drive.speed)).curve
    return s, v, _with_crank_acceleration(a, v, drive, 1)


def value_ranges(sweep: Sweep, chords: int) -> list[tuple[float, float]]:
    """The least and the greatest that each diagram shows, its axis and its thin curve included."""
    drive = sweep.linkage.drive
    angles = np.linspace(0, math.radians(drive.swing), 361 if chords <= FINE else 2 * chords + 1)
    s, v, a = (curve.at(angles) for curve in curves(sweep, chords))
    both = np.append(a, a - v * drive.acceleration / drive.speed)
    return [(min(0.0, y.min()), max(0.0, y.max())) for y in (s, v, both)]


def enough_chords(sweep: Sweep, tolerance: float) -> int:
    """The fewest chords whose curves stay near those of the finest division, all the way round.

    The number is a multiple of the positions', so that each position is a chord's end.
    """
    finest = FINE
    # A chord's error goes as h², so a division is off by a third of what it changes in its half.
    while finest < _MOST_CHORDS and not _close(sweep, finest // 2, finest, 3 * tolerance):
        finest *= 2
    positions = len(sweep.cycle.numbered) - bool(sweep.linkage.drive.range)
    chords = positions * math.ceil((_FEWEST_CHORDS if finest == FINE else finest) / positions)
    while chords < finest and not _close(sweep, chords, finest, tolerance):
        chords += positions * math.ceil(chords / 5 / positions)
    return chords


def _close(sweep: Sweep, chords: int, finer: int, tolerance: float) -> bool:
    drive = sweep.linkage.drive
    angles = np.linspace(0, math.radians(drive.swing), finer, endpoint=bool(drive.range))
    fine = [curve.at(angles) for curve in curves(sweep, finer)]
    return all(
        abs(curve.at(angles) - y).max()
        <= max(_CHORDS_SHARE * tolerance / 100 * abs(y).max(), floor)
        for curve, y, floor in zip(curves(sweep, chords), fine, noise_floors(sweep), strict=True)
    )


def noise_floors(sweep: Sweep) -> tuple[float, float, float]:
    """The s, v and a below which a curve is a flat line with rounding noise on it."""
    linkage = sweep.linkage
    s = 1e-7 * (linkage.size if linkage.fixed_guide(linkage.drive.output) else 1)
    return s, s * abs(linkage.drive.speed), s * linkage.drive.speed**2


def _with_crank_acceleration(a: Curve, v: Curve, drive: Drive, ratio: float) -> Curve:
    """Chords give the acceleration at a steady ω. The crank's ε adds v·ε/ω to it."""
    abscissas = a.start + a.step * np.arange(len(a.ordinates))
    extra = v.at(abscissas) * ratio * drive.acceleration / drive.speed
    return a._replace(ordinates=a.ordinates + extra)


def _trace(board: Board, curve: Curve, pen: Pen) -> Ordinates:
    count = len(curve.ordinates)
    abscissas = np.linspace(0, curve.length, 2 * count * math.ceil(120 / count) + 1)
    ordinates = curve.at(abscissas)
    board.sketch.draw(Polyline(tuple((abscissas + 1j * ordinates).tolist()), pen))
    return ordinates
