"""The cam's constructions at one choice of scales, with their checks."""

from collections.abc import Mapping

import numpy as np

from drafting.analytic.cam.design import Design
from drafting.analytic.cam.profile import Points, path
from drafting.checks.cam import check_cam
from drafting.checks.check import Check
from drafting.checks.explained import explained, fine_drawing
from drafting.graphic.board import Board
from drafting.graphic.cam.curvature import Curvature
from drafting.graphic.cam.diagrams import Diagrams, DiagramScales
from drafting.graphic.cam.least_radius import ByConvexity, ByPressureAngle
from drafting.graphic.cam.profile import Profile
from drafting.graphic.cam.quality import QualityDiagram
from drafting.model.cam import Cam, Follower
from drafting.model.job import Drawing

DIAGRAM_SCALES = ("mu_phi_cam", "mu_a_cam", "mu_v_cam", "mu_s_cam")


def quality_scale(cam: Cam) -> str:
    return "mu_rho" if cam.follower is Follower.FLAT else "mu_theta"


class SolvedCam:
    """The exact design, from which the figures' sizes are known before any is drawn."""

    def __init__(self, cam: Cam, drawing: Drawing) -> None:
        self.cam = cam
        self.drawing = drawing
        self.design = Design(cam)

    def radius_points(self) -> Points:
        """Those that the construction of the least radius will span."""
        cam, turn, least = self.cam, self.design.turn, self.design.least
        if cam.follower is Follower.FLAT:
            return np.append(turn.a + 1j * turn.s, -1j * least.radius)
        return np.append(path(cam, turn).tips, [least.centre, cam.pivot])


class CamWork:
    """The board is told the job and the adopted sizes, and nothing else of the exact design."""

    def __init__(
        self, design: Design, drawing: Drawing, scales: Mapping[str, float], finer: int = 1
    ) -> None:
        self.design = design
        self.drawing = drawing
        self.scales = dict(scales)
        cam, ruler = design.cam, drawing.ruler

        def board(key: str) -> Board:
            return Board(scales[key], ruler)

        flat = cam.follower is Follower.FLAT
        own = DiagramScales(*(scales[key] for key in DIAGRAM_SCALES))
        self.diagrams = Diagrams(cam, own, ruler, finer)
        method = ByConvexity if flat else ByPressureAngle
        self.least = method(self.diagrams, board("mu_l_radius"))
        self.profile = Profile(design.sizes, self.diagrams, board("mu_l_cam"))
        self.curvature = None if flat else Curvature(self.profile)
        self.quality = QualityDiagram(
            self.profile, board(quality_scale(cam)), scales["mu_phi_theta"]
        )
        readings = [
            *self.diagrams.readings,
            *self.least.readings,
            *self.profile.readings,
            *([self.curvature.reading] if self.curvature else []),
            *self.quality.readings,
        ]
        self.checks = check_cam(design, readings, drawing.tolerance)

    def explained_checks(self) -> list[Check]:
        drawing = fine_drawing(self.drawing)
        copies = (CamWork(self.design, drawing, self.scales, finer).checks for finer in (4, 1))
        return explained(self.checks, *copies)
