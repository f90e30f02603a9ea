import math
import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import shapely

from drafting.analytic.cam.design import Design
from drafting.analytic.cam.motion import motion
from drafting.checks.cam import check_cam
from drafting.graphic.cam import diagrams, limits, profile
from drafting.model.cam import Cam, CamKind, Follower
from drafting.paper.shapes import Line, Polyline, Text
from kulman.topics.cam.work import CamWork
from kulman.topics.drafter import draw_album
from tests.cams import ROCKER, Rider, any_cam, cam_job
from tests.faults import faults_of
from tests.machines import job_of

# The tests of one cam go to the worker that holds its sheet.
SEEDS = [pytest.param(seed, marks=pytest.mark.xdist_group(f"cam {seed}")) for seed in range(12)]


@cache
def drawn(seed):
    job = cam_job(language=("ru", "uk", "en")[seed % 3], **any_cam(seed))
    return job, draw_album(job)


def faults(album):
    found = [fault for sheet in album.sheets for fault in faults_of(sheet)]
    return found + [f"check: {check.reading.tag}" for check in album.checks if not check.ok]


def on_the_sheet(album):
    """The thick outline of the profile's figure, in metres about the cam's axis."""
    (figure,) = (f for sheet in album.sheets for f in sheet.figures if f.name == "cam profile")
    thick = (s.points for s in figure.shapes if isinstance(s, Polyline) and s.pen.is_thick)
    axis = next(
        shape.start
        for shape in figure.shapes
        if isinstance(shape, Line) and shape.tag and shape.tag.quantity.kind is CamKind.PITCH_RADIUS
    )
    return (np.array(max(thick, key=len)) - axis) * album.scales["mu_l_cam"]


def for_cutting(album):
    (outline,) = album.topics[0].templates["cam-profile.dxf"].shapes
    return np.array(outline.points) / 1000


@pytest.mark.parametrize("seed", SEEDS)
def test_unseen_cams_take_one_sheet_with_no_fault(seed):
    album = drawn(seed)[1]
    assert faults(album) == []
    assert len(album.sheets) == 1


@pytest.mark.parametrize(("source", "share"), [(on_the_sheet, 1e-3), (for_cutting, 5e-5)])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_follower_run_over_the_cam_gives_the_law_back(seed, source, share):
    job, album = drawn(seed)
    cam, outline = job.task(Cam), source(album)
    assert shapely.LinearRing(np.column_stack([outline.real, outline.imag])).is_simple
    rider = Rider(outline, cam, album.topics[0].results["cam"])
    angles = np.arange(0.7, 360, 5)
    assert rider.displacements(angles) == pytest.approx(motion(cam, angles).s, abs=share * cam.lift)
    if cam.follower is not Follower.FLAT:
        over = [
            rider.pressure_angles(np.linspace(stroke.start, stroke.end, 25)).max()
            - stroke.pressure_angle
            for stroke in cam.strokes
        ]
        assert -3 < max(over) < 0.05


@pytest.mark.parametrize("seed", range(3))
def test_every_word_is_in_the_jobs_language(seed):
    foreign = (r"[іїєґ]|[a-z]{3}|\d\.\d|-\d", r"[ыэъё]|[a-z]{3}|\d\.\d|-\d", r"[А-я]|-\d")[seed]
    runs = {shape.string for shape in drawn(seed)[1].pages[0].shapes if isinstance(shape, Text)}
    assert [run for run in runs - {"min", "max"} if re.search(foreign, run)] == []


@pytest.mark.parametrize(
    "changes",
    [
        {"phases": [180, 0, 180], "law": "cosine"},
        {"phases": [20, 300, 20]},
        {"follower": "flat", "law": "constant", "least_curvature_radius": 0},
        {"lift": "1 mm", "divisions": 6, "drawing": {"ruler": 0}},
        ROCKER | {"centre_distance": 0.15, "drawing": {"size": "A2"}},
    ],
    ids=["no dwells", "short strokes", "pointed", "tiny", "rocker on A2"],
)
def test_unusual_cams(changes):
    assert faults(draw_album(cam_job(**changes))) == []


def test_fixed_coefficients_are_kept():
    fixed = {"mu_phi_cam": 1.5, "mu_s_cam": 0.0003, "mu_l_cam": 0.00075, "mu_theta": 0.6}
    assert fixed.items() <= draw_album(cam_job(fixed)).scales.items()


def failing(design, job, scales):
    readings = [check.reading for check in CamWork(design, job.drawing, scales).checks]
    checks = check_cam(Design(job.task(Cam)), readings, job.drawing.tolerance)
    return {check.reading.tag.quantity.kind for check in checks if not check.ok}


def test_wrong_constructions_are_caught(monkeypatch):
    job = cam_job()
    design, scales = Design(job.task(Cam)), draw_album(job).scales
    assert failing(design, job, scales) == set()
    with monkeypatch.context() as patch:  # the pole stands a tenth too far off
        patch.setattr(diagrams, "pole_distance_for", lambda z, y, x: 1.1 * z / (y * x))
        assert {CamKind.VELOCITY, CamKind.DISPLACEMENT} <= failing(design, job, scales)
    with monkeypatch.context() as patch:  # the tangents are drawn at 35° for 30°
        down = property(lambda limit: -limit.direction * np.exp(0.61j * limit.side))
        patch.setattr(limits.Limit, "down", down)
        assert failing(design, job, scales) == {CamKind.LEAST_RADIUS}
    with monkeypatch.context() as patch:  # the follower goes round with the cam, not against it
        patch.setattr(profile.Profile, "turns", lambda _, angles: np.exp(1j * np.radians(angles)))
        assert {CamKind.PITCH_RADIUS, CamKind.PRESSURE_ANGLE} <= failing(design, job, scales)
    design.sizes = replace(design.sizes, roller_radius=0.03)
    assert failing(design, job, scales) == {CamKind.WORKING_RADIUS}
    design.sizes = replace(design.sizes, centre=-0.07j)
    assert CamKind.CURVATURE_RADIUS in failing(design, job, scales)


def test_a_position_at_a_step_of_the_law_is_read_on_the_solvers_side_of_it():
    drawing = {"mu_phi_cam": math.degrees(0.02)}
    album = draw_album(job_of({"cam": any_cam(26), "drawing": drawing}))
    assert [check.reading.tag for check in album.checks if not check.ok] == []
