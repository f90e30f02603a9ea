"""A load's diagram over the stroke, with the position marked on it."""

import numpy as np

from drafting.graphic.forces.actions import PlannedPosition, ScaleRequest
from drafting.model.loads import Gas, Resistance
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import Symbol
from drafting.paper.marks import HEAD, arrowhead, dot
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Polyline
from drafting.paper.sketch import PointName, Sketch

_NEAR_AXIS = 4.0  # mm; a position's number there would mingle with those of the axis


class LoadDiagram:
    """Like cylinders share one diagram, on which each has its point."""

    def __init__(
        self, planned: PlannedPosition, load: Gas | Resistance, stroke: float, number: int
    ) -> None:
        self.load = load
        self.peak = load.pressure if isinstance(load, Gas) else load.value
        self.letter = "p" if isinstance(load, Gas) else "F" if load.point else "M"
        shares = [0, *(share for row in load.rows for share in row)]
        span = abs(self.peak) * (max(shares) - min(shares))
        self.request = (
            ScaleRequest("mu_s_load", str(number), stroke),
            ScaleRequest("mu_load", str(number), span),
        )
        self.abscissa_scale = planned.board(self.request[0]).scale
        self.board = planned.board(self.request[1])
        self.length = stroke / self.abscissa_scale
        self.links: list[int] = []
        self.values: list[tuple[Symbol, float]] = []  # at the marked points
        for row in range(len(load.rows)):
            self._trace(row)

    def mark(self, travel: float, share: float, link: int) -> None:
        top, letter = self._point(travel, share), self.letter
        self.links.append(link)
        self.values.append((Symbol(letter, str(link)), share * self.peak))
        self.board.sketch.draw(Line(top.real, top, Pen.THIN), Circle(top, 1.0, Pen.THIN))
        self.board.sketch.label(PointName(Symbol(letter, str(link)), top, 1.0))

    def position(self, name: str, travel: float, share: float) -> Sketch:
        """The ordinate of a numbered position of the cycle."""
        top = self._point(travel, share)
        off_axis = abs(top.imag) > _NEAR_AXIS
        number = PointName(Symbol(""), top, 0.5, position=name, optional=True, side=1j)
        return Sketch([Line(top.real, top, Pen.CONSTRUCTION), dot(top)], [number] * off_axis)

    def _point(self, travel: float, share: float) -> Point:
        return complex(travel * self.length, share * self.peak / self.board.scale)

    def _trace(self, row: int) -> None:
        """Each stroke's curve, with an arrowhead that shows which way it is run."""
        travel = np.array(self.load.travel)
        if isinstance(self.load, Gas):
            travel = np.interp(np.arange(8 * len(travel) - 7) / 8, np.arange(len(travel)), travel)
        points = tuple(map(self._point, travel.tolist(), self.load.share(row, travel).tolist()))
        self.board.sketch.draw(Polyline(points, Pen.THICK))
        # The jump to the next stroke, at the dead centre where this one ends.
        end, following = 0 if row % 2 else -1, self.load.rows[(row + 1) % len(self.load.rows)]
        if following[end] != self.load.rows[row][end]:
            self.board.sketch.draw(Line(points[end], self._point(-end, following[end]), Pen.THICK))
        at = 0.3 + 0.12 * row
        ahead = at + (-1 if row % 2 else 1) * HEAD / self.length
        heel, tip = (self._point(t, float(self.load.share(row, t))) for t in (at, ahead))
        self.board.sketch.draw(arrowhead(tip, unit(tip - heel), HEAD, Pen.THICK))
