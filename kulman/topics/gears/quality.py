"""The chart of a pair's quality against the pinion's shift, which shows why the shifts suit."""

from collections.abc import Iterator, Sequence

import numpy as np

from drafting.graphic.chords import Ordinates
from drafting.graphic.curves import polyline, stretches
from drafting.model.job import Drawing
from drafting.paper.lettering import NORMAL, Symbol, Words
from drafting.paper.marks import dot, hatched_limit
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line
from drafting.paper.sketch import Callout, Placement
from kulman.topics.gears.work import GearWork, SolvedPair
from sheets.diagram_figure import DiagramFigure, Extent, Scales
from sheets.plots import Frame, Mark, Plot, round_values
from sheets.style import Style

_KEYS = "mu_x_quality", "mu_quality"
_TOP, _HIGHEST = 2.5, 6.0  # of the ordinate axis, as a rule and at the most
_NUMBER_PITCH = 13.0  # mm


class QualityFigure(DiagramFigure[GearWork]):
    """The sum of the shifts stays as it is, and so does the centre distance."""

    name = "quality against shift"
    least_ordinate = 50.0
    least_length = 110.0

    def __init__(self, design: SolvedPair, drawing: Drawing, style: Style) -> None:
        super().__init__(drawing, style)
        self.design, self.survey = design, design.survey()
        self._first, self._span = float(self.survey.shifts[0]), float(np.ptp(self.survey.shifts))
        self._top = min(max(_TOP, 1.4 * float(abs(design.mesh.root_sliding).max())), _HIGHEST)
        self.extents = {_KEYS[1]: Extent.of(self._top)}
        total = style.language.trimmed(float(design.mesh.shifts.sum()), 0.001)
        notes: list[Words] = [
            [Symbol("x", "1"), " + ", Symbol("x", "2"), f" = {total}"],
            self.say("gears.limits" if self.survey.allowed.any() else "gears.no_limits"),
        ]
        self.heading = style.titled(self.say("gears.quality"), style.title_height, notes, NORMAL)

    def choices(self, ordinate: float) -> Iterator[Scales]:
        for scale in self.abscissas(_KEYS[0], self._span):
            yield {_KEYS[0]: scale, **self.ordinates(ordinate, _KEYS[1])}

    def frames(self, scales: Scales) -> list[Frame]:
        across, up = (scales[key] for key in _KEYS)
        return [Frame(self._span / across, 0, self._top / up)]

    def fill(self, work: GearWork, plots: Sequence[Plot]) -> None:
        (plot,), survey, (across, up) = plots, self.survey, (work.scales[key] for key in _KEYS)
        xs, top = (survey.shifts - self._first) / across, 1j * self._top / up
        plot.axes([], Symbol("x", "1"), up)
        origin = self._first / across
        marks = round_values(origin, origin + xs[-1], across, _NUMBER_PITCH, self.style)
        zero = [("0", 0.0)] if origin <= 0 <= origin + xs[-1] else []
        plot.number(Mark(name, x - origin) for name, x in (*marks, *zero))
        curves: list[tuple[Words, float, Ordinates]] = [
            ([Symbol("ε", "α")], 0.5, survey.contact_ratio),
            (["|", Symbol("λ", "1"), "|"], 0.1, survey.slidings[0]),
            (["|", Symbol("λ", "2"), "|"], 0.9, survey.slidings[1]),
            ([Symbol("s", "a1"), "/m"], 0.2, survey.tip_thicknesses[0]),
            ([Symbol("s", "a2"), "/m"], 0.8, survey.tip_thicknesses[1]),
        ]
        for words, share, values in curves:
            for run in stretches((values >= 0) & (values <= self._top))[-1:]:
                plot.sketch.draw(line := polyline(xs[run], values[run] / up, Pen.THICK))
                at = line.points[int(share * len(line.points))]
                plot.sketch.label(Callout(words, at, at, Placement.LEADER))
        for run in stretches(survey.allowed):
            low, high = float(xs[run][0]), float(xs[run][-1])
            plot.sketch.draw(*hatched_limit(low + top, low) * (run.start > 0))
            plot.sketch.draw(*hatched_limit(high, high + top) * (run.stop < len(xs)))
        shift = float(self.design.mesh.shifts[0])
        chosen = complex((shift - self._first) / across)
        words = Symbol("x", "1"), f" = {self.style.language.trimmed(shift, 0.001)}"
        plot.sketch.draw(Line(chosen, chosen + top, Pen.AXIS), dot(chosen))
        plot.sketch.label(Callout(words, chosen + 0.9 * top, chosen + top, Placement.LEADER))
