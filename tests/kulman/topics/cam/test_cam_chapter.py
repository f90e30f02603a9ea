import math

import pytest

from drafting.analytic.cam.design import Design
from drafting.model.cam import Cam
from kulman.topics.cam.chapter.motion import SMOOTH_LAWS
from sheets.formula import evaluate
from tests.cams import ROCKER, any_cam, cam_job
from tests.chapters import Written
from tests.jobs import case


@pytest.mark.parametrize("seed", range(8))
def test_an_unseen_cam_is_worked(seed):
    written = Written("cam", {"cam": any_cam(seed)})
    written.assert_sound()
    written.assert_readings_are_the_sheets(3)


@pytest.mark.parametrize(
    ("keys", "phrases"),
    [
        ({"radius": 0.09, "roller_radius": 0.04}, ["given", "large_roller"]),
        (ROCKER | {"centre_distance": 0.15, "pivot": "left"}, ["on_arc", "adopted_distance"]),
        ({"phases": [100, 20, 100], "offset": "best"}, ["symmetric", "nearest"]),
    ],
)
def test_the_text_follows_what_the_job_fixes(keys, phrases):
    written = Written("cam", {"cam": case("cam")["cam"] | keys})
    written.assert_sound()
    assert [key for key in phrases if not written.says(f"note_cam.{key}")] == []


@pytest.mark.parametrize("name", SMOOTH_LAWS)
def test_a_printed_law_is_the_solvers(name):
    design = Design(cam_job(law=name).task(Cam))
    rise, moving = design.cam.strokes[0], design.strokes[0]
    for index in (1000, 5000, 9000):
        angle, s, _, a = moving.at(index)
        share, lift = angle / rise.angle, design.cam.lift
        second, whole = (evaluate(formula, lambda k, at=share: at) for formula in SMOOTH_LAWS[name])
        assert (whole, second) == pytest.approx(
            (s / lift, a * math.radians(rise.angle) ** 2 / lift)
        )
