"""The figure of the pressure angle, or under a flat face of the curvature radius."""

import math
from itertools import product

from drafting.model.cam import CamKind, Follower
from drafting.paper.lettering import Symbol, Words
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, Shape
from drafting.paper.sketch import Callout, Placement
from kulman.topics.cam.abscissa import abscissa_coefficient, abscissa_scales, numbers
from kulman.topics.cam.notation import SYMBOLS, Notation
from kulman.topics.cam.work import CamWork, SolvedCam, quality_scale
from sheets.figures import panel_of, preferring
from sheets.layout.panel import Option, Panel, Size
from sheets.layout.room import Room
from sheets.plots import Frame, Plot, named
from sheets.scales import round_scales, round_scales_from
from sheets.style import Paragraph, Style

_ABOVE = 8.0  # mm that a figure's heading takes over that of a plain caption
_LEAST = Size(130, 45)
_GRADUATION = 10.0  # mm between the numbers up the ordinate, at the least


class QualityFigure:
    def __init__(self, solved: SolvedCam, style: Style) -> None:
        design, drawing = solved.design, solved.drawing
        self.cam = cam = design.cam
        self.style = style
        self._fixed = drawing.scales
        self._key = quality_scale(cam)
        self._flat = cam.follower is Follower.FLAT
        notation = Notation(style.language)
        # Each limit: from and to which angle it holds, its ordinate, and its name.
        self._limits: list[tuple[float, float, float, Words]]
        if self._flat:
            values, least = design.outline.curvature_radii, cam.least_curvature_radius
            words = [notation.allowed_curvature]
            self._limits = [(0, cam.working_angle, least, words)] if least else []
        else:
            values = design.outline.pressure_angles
            self._limits = [
                (
                    stroke.start,
                    stroke.end,
                    stroke.pressure_angle * (1 if stroke.rising else -1),
                    notation.angle(notation.allowed, stroke.pressure_angle),
                )
                for stroke in cam.strokes
                if stroke.pressure_angle < 90
            ]
        levels = [0, float(values.min()), float(values.max()), *(x[2] for x in self._limits)]
        self._low, self._high = min(levels), max(levels)

    def panel(self, room: Room) -> Panel[CamWork]:
        phis = abscissa_scales(self.cam, self._fixed.get("mu_phi_theta"))
        scales = room.offered(self._key, round_scales(self._high - self._low, 25, 280))
        options = (self._option(*pair) for pair in product(phis, scales))
        name = "cam curvature" if self._flat else "cam pressure angle"
        return preferring(panel_of(name, options, ("mu_phi_theta", self._key), room), self._large)

    def _large(self, phi: float, scale: float) -> bool:
        frame = self._frame(phi, scale)
        return frame.length >= _LEAST.width and frame.high - frame.low >= _LEAST.height + _ABOVE

    def _frame(self, phi: float, scale: float) -> Frame:
        return Frame(self.cam.working_angle / phi, self._low / scale, self._high / scale + _ABOVE)

    def _heading(self, phi: float, scale: float) -> Paragraph:
        style = self.style
        title, index, unit = ("curvature", "ρ", "m") if self._flat else ("pressure", "ϑ", "deg")
        line = [*style.coefficient(index, scale, unit), ";  ", *abscissa_coefficient(phi, style)]
        return style.heading(style.language.say(f"cam.{title}"), line)

    def _option(self, phi: float, scale: float) -> Option[CamWork]:
        frame = self._frame(phi, scale)
        overhang = max(0, self._heading(phi, scale).width - frame.length)
        size = Size(frame.box.width + overhang, frame.box.height)
        span = frame.high - frame.low
        merit = (
            0.1 * math.log(frame.length * span) - 0.35 * math.log(frame.length / span / 2.5) ** 2
        )
        return Option(size, size, merit, self._draw, {"mu_phi_theta": phi, self._key: scale})

    def _draw(self, work: CamWork, room: Size) -> list[Shape]:
        phi, scale = work.scales["mu_phi_theta"], work.scales[self._key]
        plot = Plot(self._frame(phi, scale), self.style)
        plot.sketch.include(work.quality.board.sketch)
        kind = CamKind.CURVATURE_RADIUS if self._flat else CamKind.PRESSURE_ANGLE
        plot.axes(named(SYMBOLS[kind], kind.unit, self.style), Symbol("φ"))
        for start, end, level, words in self._limits:
            left, right = (complex(angle / phi, level / scale) for angle in (start, end))
            plot.sketch.draw(Line(left, right, Pen.AXIS))
            if self._flat:  # the line runs under the curve, across all its ordinates
                plot.sketch.label(Callout(words, right, right + 12, Placement.ALONG))
            else:
                plot.sketch.label(Callout(words, left, right, Placement.ALONG, share=0.85))
        steps = round_scales_from(_GRADUATION * scale)
        step = next(step for step in steps if f"{step:e}"[:3] in ("1.0", "2.0", "5.0"))
        levels = range(math.ceil(self._low / step), math.floor(self._high / step) + 1)
        exact = self.style.language.exact
        plot.graduate((exact(n * step), n * step / scale) for n in levels if n)
        plot.number(numbers(self.cam, phi, work.quality.marked / scale))
        return plot.lettered(self._heading(phi, scale))
