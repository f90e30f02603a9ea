"""The follower's diagrams: s″ is drawn from the law, and s′ and s are integrated from it."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from drafting.graphic.board import Board
from drafting.graphic.chords import Ordinates
from drafting.graphic.integration import Integration, pole_distance_for
from drafting.graphic.record import Reading, Tag
from drafting.model.cam import Cam, CamKind, Stroke
from drafting.model.quantity import Quantity
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline

Curve = Callable[[Ordinates], Ordinates]

_TRACED = 240  # points of a stroke that the dividers carry over to other figures
_FEWEST_CHORDS, _MOST_CORNERS = 12, 40
_BESIDE = 1e-7  # degrees to either side of a step
_SPOTS, _WEIGHTS = np.polynomial.legendre.leggauss(5)


class DiagramScales(NamedTuple):
    """Degrees of the cam's turn, and metres of s″, s′ and s, to the millimetre."""

    phi: float
    a: float
    v: float
    s: float

    @property
    def pole_distances(self) -> tuple[float, float]:
        phi = math.radians(self.phi)
        return pole_distance_for(self.v, self.a, phi), pole_distance_for(self.s, self.v, phi)


class Travel(NamedTuple):
    """s, s′ and s″ in metres, as the diagrams show them at the cam's `angles`."""

    angles: Ordinates
    s: Ordinates
    v: Ordinates
    a: Ordinates


class Integral:
    """One stroke of a curve, integrated; each interval is replaced by a rectangle of its area."""

    def __init__(self, curve: Curve, edges: Ordinates, pole_distance: float, start: float) -> None:
        left, width = edges[:-1], np.diff(edges)
        heights = curve(left[:, None] + width[:, None] * (_SPOTS + 1) / 2) @ _WEIGHTS / 2
        self.integration = Integration(edges, heights, pole_distance, start)
        self._slopes = [curve(left + width * k) / pole_distance for k in (1e-6, 1 - 1e-6)]

    def __call__(self, abscissas: Ordinates) -> Ordinates:
        """A French curve joins the chords' ends, leaving each along the ray of its own ordinate."""
        edges, y = self.integration.edges, self.integration.ordinates
        i = (edges.searchsorted(abscissas, "right") - 1).clip(0, len(edges) - 2)
        width, rise = edges[i + 1] - edges[i], y[i + 1] - y[i]
        t = (abscissas - edges[i]) / width
        first, last = (slopes[i] * width - rise for slopes in self._slopes)
        return np.asarray(y[i] + t * rise + t * (1 - t) * ((1 - t) * first - t * last))


class Diagrams:
    """The follower's three diagrams.

    `boards` hold s″, s′ and s; `strokes` and `whole` are their closely traced points.

    Each of the usual intervals is split into `finer` parts.
    """

    def __init__(self, cam: Cam, scales: DiagramScales, ruler: float, finer: int = 1) -> None:
        self.cam = cam
        self.finer = finer
        self.scales = scales
        self.boards = [Board(scale, ruler) for scale in scales[1:]]
        self._curves: list[tuple[Integral, Integral]] = []
        height = 0.0
        for stroke in cam.strokes:
            self._curves.append(self._integrate(stroke, height))
            height = float(self._curves[-1][1].integration.ordinates[-1])
        self._closing_miss = height * scales.s
        self.strokes = [self.travel(_traced(stroke, finer * _TRACED)) for stroke in cam.strokes]
        self.whole = self._with_dwells()
        angles, s, v, a = self.whole
        for board, values in zip(self.boards, (a, v, s), strict=True):
            trace(board, angles / scales.phi, values)

        self.marked = self.travel(np.array([position.angle for position in cam.positions]))
        abscissas = self.marked.angles / scales.phi
        self.velocities, self.displacements = (
            measure_ordinates(self.boards[i], kind, cam, abscissas, values)
            for i, kind, values in (
                (1, CamKind.VELOCITY, self.marked.v),
                (2, CamKind.DISPLACEMENT, self.marked.s),
            )
        )
        for x, y in zip(abscissas.tolist(), (self.marked.a / scales.a).tolist(), strict=True):
            self.boards[0].sketch.draw(Line(x, complex(x, y), Pen.THIN))

    @property
    def readings(self) -> list[Reading]:
        return [*self.velocities, *self.displacements]

    @property
    def read(self) -> Travel:
        """At the numbered positions, with s and s′ as the ruler gave them."""
        s, v = (
            np.array([reading.vector.imag for reading in readings])
            for readings in (self.displacements, self.velocities)
        )
        return self.marked._replace(s=s, v=v)

    def travel(self, angles: Ordinates) -> Travel:
        """The follower stays through a dwell, and begins the next turn, where it was left."""
        rise, back = self.cam.strokes
        turns = np.where((angles < 0) | (angles > 360 + _BESIDE), angles // 360, 0)
        within = angles - 360 * turns
        returning = (within >= back.start) & (within > rise.end)
        s, v, a = np.zeros((3, len(angles)))
        for stroke, on, curves in zip(
            (rise, back), (~returning, returning), self._curves, strict=True
        ):
            own = within[on].clip(stroke.start, stroke.end)
            # Through the abscissa's rounding, a position at a step could fall on its other side.
            a[on] = self.cam.lift * stroke.acceleration(own) / self.scales.a
            v[on], s[on] = (curve(own / self.scales.phi) for curve in curves)
            a[on & (within > stroke.end + _BESIDE)] = 0
        s = s * self.scales.s + turns * self._closing_miss
        return Travel(angles, s, v * self.scales.v, a * self.scales.a)

    def _with_dwells(self) -> Travel:
        """Both strokes, the far dwell between them, and the first point of the near dwell."""
        parts, phases = list(self.strokes), self.cam.phases
        if dwell := phases.get("far_dwell"):
            parts.insert(1, self.travel(np.add(dwell, (2 * _BESIDE, -2 * _BESIDE))))
        if dwell := phases.get("near_dwell"):
            parts.append(self.travel(np.array([dwell[0] + 2 * _BESIDE])))
        return Travel(*map(np.concatenate, zip(*parts, strict=True)))

    def _integrate(self, stroke: Stroke, height: float) -> tuple[Integral, Integral]:
        scales = self.scales

        def given(abscissas: Ordinates) -> Ordinates:
            return self.cam.lift * stroke.acceleration(abscissas * scales.phi) / scales.a

        edges = _edges(self.cam, stroke, self.finer) / scales.phi
        first = Integral(given, edges, scales.pole_distances[0], 0)
        second = Integral(first, edges, scales.pole_distances[1], height)
        for step, above, below in zip((first, second), self.boards, self.boards[1:], strict=False):
            above.sketch.draw(*step.integration.rays())
            below.sketch.draw(step.integration.chords())
        return first, second


def trace(board: Board, abscissas: Ordinates, values: Ordinates) -> None:
    points = abscissas + 1j * values / board.scale
    board.sketch.draw(Polyline(tuple(points.tolist()), Pen.THICK))


def measure_ordinates(
    board: Board, kind: CamKind, cam: Cam, abscissas: Ordinates, values: Ordinates
) -> list[Reading]:
    """Draw a diagram's ordinate at each position, and lay the ruler on it."""
    readings = []
    for position, x, value in zip(cam.positions, abscissas.tolist(), values.tolist(), strict=True):
        tag, top = Tag(Quantity(kind), position.name), board.lay_off(complex(x), value, 1j)
        board.sketch.draw(Line(complex(x), top, Pen.THIN, tag))
        readings.append(board.measure(tag, x, top))
    return readings


def _edges(cam: Cam, stroke: Stroke, finer: int) -> Ordinates:
    """The divisions, halved if they are few, and the law's corners; of a long table, its steps."""
    corners = np.array(stroke.breaks)
    if len(corners) > _MOST_CORNERS:
        before, after = (stroke.acceleration(corners + side * _BESIDE) for side in (-1, 1))
        corners = corners[abs(after - before) > 1e-3 * abs(after).max()]
    count = finer * cam.divisions * math.ceil(_FEWEST_CHORDS / cam.divisions)
    return _merged(np.linspace(stroke.start, stroke.end, count + 1), corners, 1e-5 * stroke.angle)


def _traced(stroke: Stroke, count: int) -> Ordinates:
    breaks = np.array(stroke.breaks)
    beside = np.concatenate([breaks[:-1] + _BESIDE, breaks[1:] - _BESIDE])
    return _merged(beside, np.linspace(stroke.start, stroke.end, count + 1), 1e-5 * stroke.angle)


def _merged(kept: Ordinates, others: Ordinates, apart: float) -> Ordinates:
    clear = abs(others[:, None] - kept).min(axis=1) > apart
    return np.sort(np.concatenate([kept, others[clear]]))
