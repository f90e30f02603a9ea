"""The diagram of the pressure angle, or under a flat face of the curvature radius."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drafting.model.cam import CamKind, Follower
from drafting.paper.lettering import Symbol, Words
from drafting.paper.marks import hatched_limit
from drafting.paper.sketch import Callout, Placement
from kulman.topics.cam.abscissa import numbers
from kulman.topics.cam.notation import SYMBOLS, Notation
from kulman.topics.cam.work import CamWork, SolvedCam, quality_scale
from sheets.diagram_figure import DiagramFigure, Extent, Scales, angle_coefficient
from sheets.plots import Frame, Plot, named
from sheets.style import Style


class _Limit(NamedTuple):
    """It holds between two angles of the cam. The values on its `side`, +1 or −1, are forbidden."""

    start: float
    end: float
    level: float
    side: int
    words: Words


class QualityFigure(DiagramFigure[CamWork]):
    least_ordinate = 35.0
    legible = 0.0

    def __init__(self, solved: SolvedCam, style: Style) -> None:
        super().__init__(solved.drawing, style)
        design, notation = solved.design, Notation(style.language)
        self.cam = cam = design.cam
        self.key = quality_scale(cam)
        self._flat = cam.follower is Follower.FLAT
        if self._flat:
            self.name, self._title = "cam curvature", "cam.curvature"
            self._kind, values = CamKind.CURVATURE_RADIUS, design.outline.curvature_radii
            least, words = cam.least_curvature_radius, [notation.allowed_curvature]
            self._limits = [_Limit(0, cam.working_angle, least, -1, words)] if least else []
        else:
            self.name, self._title = "cam pressure angle", "cam.pressure"
            self._kind, values = CamKind.PRESSURE_ANGLE, design.outline.pressure_angles
            self._limits = [
                _Limit(
                    stroke.start,
                    stroke.end,
                    side * stroke.pressure_angle,
                    side,
                    notation.angle(notation.allowed, stroke.pressure_angle),
                )
                for stroke in cam.strokes
                for side in [1 if stroke.rising else -1]
                if stroke.pressure_angle < 90
            ]
        levels = [limit.level for limit in self._limits]
        self.extents = {self.key: Extent.of(values, levels, usual=cam.lift)}

    def choices(self, ordinate: float) -> Iterator[Scales]:
        for phi in self.abscissas("mu_phi_theta", self.cam.working_angle):
            yield {"mu_phi_theta": phi, **self.ordinates(ordinate, self.key)}

    def frames(self, scales: Scales) -> list[Frame]:
        length = self.cam.working_angle / scales["mu_phi_theta"]
        return [self.extents[self.key].frame(length, scales[self.key])]

    def fill(self, work: CamWork, plots: Sequence[Plot]) -> None:
        (plot,) = plots
        phi, scale = work.scales["mu_phi_theta"], work.scales[self.key]
        plot.sketch.include(work.quality.board.sketch)
        plot.axes(named(SYMBOLS[self._kind], self._kind.unit, plot.style), Symbol("φ"), scale)
        for start, end, level, side, words in self._limits:
            left, right = (complex(angle / phi, level / scale) for angle in (start, end))
            plot.sketch.draw(
                *(hatched_limit(right, left) if side > 0 else hatched_limit(left, right))
            )
            # A flat face's limit runs under the curve, across all its ordinates.
            ends = (right, right + 12) if self._flat else (left, right)
            plot.sketch.label(Callout(words, *ends, Placement.ALONG, share=0.9))
        plot.number(numbers(self.cam, phi, work.quality.marked / scale))
        own = SYMBOLS[self._kind].base, scale, self._kind.unit
        self.title(plot, self._title, own, angle_coefficient(phi))
