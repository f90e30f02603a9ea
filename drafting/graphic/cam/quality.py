"""The diagram by which the finished cam is judged."""

from drafting.graphic.board import Board
from drafting.graphic.cam.diagrams import Travel, measure_ordinates, trace
from drafting.graphic.cam.profile import Profile
from drafting.graphic.chords import Ordinates
from drafting.graphic.record import Tag
from drafting.model.cam import CamKind
from drafting.model.quantity import Quantity
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line


class QualityDiagram:
    """The pressure angle as measured on the profile, over `phi` degrees to the millimetre.

    A flat face has none. Its diagram is the curvature radius, the sum of the segments r₀ + s + s″.
    """

    def __init__(self, profile: Profile, board: Board, phi: float) -> None:
        self.board = board
        self._profile = profile
        cam, diagrams = profile.cam, profile.diagrams
        abscissas, values = diagrams.whole.angles / phi, self._values(diagrams.whole)
        trace(board, abscissas, values)
        self.marked = self._values(diagrams.read)
        kind = CamKind.CURVATURE_RADIUS if profile.flat else CamKind.PRESSURE_ANGLE
        self.readings = measure_ordinates(board, kind, cam, diagrams.read.angles / phi, self.marked)
        if profile.flat:
            tag, x = Tag(Quantity(kind), "min"), complex(abscissas[values.argmin()])
            top = board.lay_off(x, float(values.min()), 1j)
            board.sketch.draw(Line(x, top, Pen.THIN, tag))
            self.readings.append(board.measure(tag, x, top))

    def _values(self, travel: Travel) -> Ordinates:
        if self._profile.flat:
            return self._profile.sizes.radius + travel.s + travel.a
        return self._profile.pressure_angles(travel.angles)
