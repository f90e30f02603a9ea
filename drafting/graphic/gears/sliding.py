"""The diagram of specific sliding, plotted over the line of action from the mesh's readings."""

import numpy as np

from drafting.graphic.gears.mesh import MeshPlan
from drafting.paper.geometry import Point
from drafting.paper.lettering import Symbol
from drafting.paper.marks import dot, hatch
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Polyline
from drafting.paper.sketch import PointName, Sketch

_BEYOND = 1.0  # active lengths; an N that is further from the active part is left out
_DEEPEST = 12.0  # a curve that dives towards an undercut is broken off here
_POINTS = 40


class SlidingDiagram:
    """Abscissas are in metres from P towards N₂."""

    def __init__(self, plan: MeshPlan) -> None:
        self._plan = plan
        self.active = -plan.path(0), plan.path(1)
        self.tangents = -plan.tangent(0).value, plan.tangent(1).value
        (start, end), (first, second) = self.active, self.tangents
        length = max(end - start, plan.board.scale)
        self.left = first if start - first <= _BEYOND * length else min(0, start) - length / 5
        self.right = second if second - end <= _BEYOND * length else max(0, end) + length / 5
        self.right = max(self.right, self.left + length)  # a coarse ruler may read all as 0
        worst = -min(reading.value for reading in plan.root_sliding)
        self.depth = min(_DEEPEST, max(1.25 * worst, 0.2))
        self.top = max(self.value(0, self.right), self.value(1, self.left), 0)

    def value(self, index: int, x: float) -> float:
        return self._plan.sliding_at(index, x if index else -x)

    def draw(self, length_scale: float, scale: float) -> Sketch:
        """The curves, with the active part hatched; the axes are left to the sheet."""
        sketch = Sketch()

        def curve(index: int, start: float, end: float) -> tuple[Point, ...]:
            return tuple(
                complex(x / length_scale, max(self.value(index, x), -self.depth) / scale)
                for x in np.linspace(start, end, _POINTS).tolist()
            )

        feet = [complex(x / length_scale) for x in self.active]
        for index, number in enumerate("12"):
            start, end = self._visible(index, self.left, self.right)
            sketch.draw(Polyline(curve(index, start, end), Pen.THIN))
            active = curve(index, *self._visible(index, *self.active))
            sketch.draw(Polyline(active, Pen.THICK))
            area = [feet[0], complex(feet[0].real, active[0].imag), *active]
            area += [complex(feet[1].real, active[-1].imag), feet[1]]
            # The two hatchings lean opposite ways.
            turn = 1j if index else 1
            sketch.draw(*(line.placed(0, turn) for line in hatch([p / turn for p in area])))
            low = active[-_POINTS // 4 if index else _POINTS // 4]
            sketch.label(
                PointName(Symbol("λ", number), low, 0.5, 5, side=-1j + (-1 if index else 1))
            )
            heights = [max(self.value(i, self.active[index]), -self.depth) / scale for i in (0, 1)]
            low, high = (feet[index] + 1j * y for y in (min(*heights, 0), max(*heights, 0)))
            sketch.draw(Line(low, high, Pen.THIN))
            points = [(Symbol("B", number), feet[index])]
            if self.tangents[index] in (self.left, self.right):
                n = self.tangents[index] / length_scale
                sketch.draw(Line(n + 1j / scale, n - 1j * self.depth / scale, Pen.CONSTRUCTION))
                points.append((Symbol("N", number), n))
            for symbol, at in points:
                sketch.draw(dot(at))
                sketch.label(PointName(symbol, at, 0.6, side=1j + (1 if index else -1)))
        sketch.draw(dot(0))
        sketch.label(PointName(Symbol("P"), 0, 0.6, side=1j))
        return sketch

    def _visible(self, index: int, start: float, end: float) -> tuple[float, float]:
        """The part of a stretch where the curve is above the diagram's lower edge."""
        own, other = (abs(self.tangents[i]) for i in (index, 1 - index))
        teeth = self._plan.setting.pair.teeth
        ratio, steep = teeth[index] / teeth[1 - index], 1 + self.depth
        path = (steep * own - ratio * other) / (steep + ratio)
        return (start, max(start, min(end, path))) if index else (min(end, max(start, -path)), end)
