import math

import numpy as np
import pytest

from drafting.analytic.cam.design import Design
from drafting.analytic.cam.motion import motion, over_stroke
from drafting.analytic.cam.profile import profile
from drafting.model.cam import Cam, CamSizes
from tests.cams import LAWS, ROCKER, any_cam, cam_job


def design(**changes):
    return Design(cam_job(**changes).task(Cam))


def excess(cam, centre):
    """By how many degrees the pressure angle passes its limit."""
    return max(
        abs(profile(CamSizes(cam, centre), over_stroke(cam, stroke)).pressure_angles).max()
        - stroke.pressure_angle
        for stroke in cam.strokes
    )


@pytest.mark.parametrize(
    ("law", "speed", "acceleration"),
    [
        ("constant", 2, 4),
        ({"name": "constant", "ratio": 2}, 2, 6),
        ("linear", 1.5, 6),
        ("cosine", math.pi / 2, math.pi**2 / 2),
        ("sine", 2, math.tau),
        ("triangular", 2, 8),
        ("trapezoid", 2, 16 / 3),
        ({"name": "trapezoid", "ramp": 0.25}, 2, 8),
        ("3-4-5", 1.875, 10 / math.sqrt(3)),
        (
            {"accelerations": [7, 7, 0, 0, -7, -7], "at": [0, 0.25, 0.25, 0.75, 0.75, 1]},
            4 / 3,
            16 / 3,
        ),
    ],
)
def test_a_law_has_its_known_peaks(law, speed, acceleration):
    cam = cam_job(law=law, lift=1, phases=["1 rad", 0, 90]).task(Cam)
    rise = over_stroke(cam, cam.strokes[0])
    assert (rise.v.max(), rise.a.max()) == pytest.approx((speed, acceleration))
    assert (rise.s[-1], rise.v[-1]) == pytest.approx((1, 0), abs=1e-8)


@pytest.mark.parametrize("law", LAWS, ids=str)
def test_the_derivatives_are_those_of_the_displacement(law):
    cam, step = cam_job(law=law).task(Cam), 1e-4
    angles = np.arange(0.123, 360, 1.7)
    before, at, after = (motion(cam, angles + shift) for shift in (-step, 0, step))
    assert (after.s - before.s) / math.radians(2 * step) == pytest.approx(at.v, abs=1e-8)
    assert (after.v - before.v) / math.radians(2 * step) == pytest.approx(at.a, abs=1e-8)


def test_least_radii_that_have_a_formula():
    h, phase, tangent = 0.03, math.radians(80), math.tan(math.radians(30))
    assert design(law="constant").least.radius == pytest.approx(2 * h / phase / tangent - h / 2)
    cosine = h / 2 * (math.hypot(1, math.pi / phase / tangent) - 1)
    assert design(law="cosine").least.radius == pytest.approx(cosine)
    flat = design(follower="flat", law="cosine", least_curvature_radius=0.005)
    assert flat.least.radius == pytest.approx(0.005 - h + h / 2 * (math.pi / phase) ** 2)


def test_a_flat_face_with_the_cosine_law_and_no_dwells_rides_on_a_circle():
    found = design(follower="flat", law="cosine", phases=[180, 0, 180], radius=0.02)
    assert abs(found.outline.working + 0.015j) == pytest.approx(0.035)
    assert found.curvature_radius == pytest.approx(0.035)


@pytest.mark.parametrize("seed", [seed for seed in range(16) if seed % 4 != 2])
def test_the_least_cam_meets_the_limit_and_no_smaller_one_keeps_it(seed):
    found = design(**any_cam(seed))
    cam, centre = found.cam, found.least.centre
    assert excess(cam, centre) == pytest.approx(0, abs=1e-6)
    assert excess(cam, found.sizes.centre) <= 1e-6
    if cam.offset is None:
        smaller = 0.999 * centre * np.exp(1j * np.linspace(-0.3, 0.3, 13))
    else:
        smaller = [complex(centre.real, 0.999 * centre.imag)]
    assert min(excess(cam, point) for point in smaller) > 0


@pytest.mark.parametrize("pivot", ["left", "right"])
def test_a_rocker_keeps_a_given_centre_distance(pivot):
    found = design(**ROCKER, pivot=pivot, centre_distance=0.15)
    assert (found.least.centre_distance, found.sizes.centre_distance) == pytest.approx((0.15, 0.15))
    assert excess(found.cam, found.least.centre) == pytest.approx(0, abs=1e-6)
    assert found.least.radius > design(**ROCKER, pivot=pivot).least.radius


def test_an_offset_to_the_right_eases_the_rise_of_a_counter_clockwise_cam():
    def least(**changes):
        return design(pressure_angle=[30, 90], **changes).least.radius

    assert least(offset=0.01) < least() < least(offset=-0.01)
    assert least(offset=0.01) == pytest.approx(least(offset=-0.01, rotation="cw"))


@pytest.mark.parametrize("changes", [{"offset": 0.01}, ROCKER, ROCKER | {"rotation": "cw"}])
def test_the_curvature_is_that_of_the_pitch_profiles_points(changes):
    found, angles = design(**changes), np.arange(1.3, 360, 7)
    a, b, c = (profile(found.sizes, motion(found.cam, angles + d)) for d in (-0.01, 0, 0.01))
    turned = np.angle((c.pitch - b.pitch) / (b.pitch - a.pitch))
    bends = -2 * found.cam.sense * turned / abs(c.pitch - a.pitch)
    assert 1 / b.curvature_radii == pytest.approx(bends, abs=1e-3)


def test_the_roller_is_the_largest_whole_size_within_both_rules():
    assert design().sizes.roller_radius == 0.024  # 0.4 of 61 mm
    sharp = design(phases=[40, 0, 40], pressure_angle=50)
    assert 0 <= 0.7 * sharp.curvature_radius - sharp.sizes.roller_radius < 0.001
