import json

import ezdxf
import numpy as np
import pytest
import shapely

import kulman
from drafting.analytic.cam.design import Design
from drafting.model.cam import Cam
from drafting.model.errors import JobError
from tests.cams import ROCKER, Rider, cam_job
from tests.jobs import ROOT

CASE = ROOT / "tests" / "cases" / "cam.toml"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cam")
    return folder, kulman.build(kulman.load(CASE), folder, ["dxf"]).results


def test_the_reference_case(built):
    expected = json.loads(CASE.with_suffix(".expected.json").read_bytes())["cam"]
    assert built[1]["cam"]["least_radius"] == pytest.approx(expected["least_radius"], rel=1e-7)


def test_each_check_is_a_line_of_the_sheet(built):
    folder, results = built
    entities = ezdxf.readfile(folder / "sheet-1.dxf").entitydb
    assert len(results["checks"]) > 100
    for check in results["checks"]:
        line = entities[check["handle"]].dxf
        assert (line.end - line.start).magnitude == pytest.approx(check["segment_mm"], abs=0.0501)
        assert check["graphic"] == pytest.approx(check["segment_mm"] * check["scale"])


def test_the_cutting_file_is_one_closed_polyline_that_gives_the_law_back(built):
    folder, results = built
    drawing = ezdxf.readfile(folder / "cam-profile.dxf")
    (polyline,) = drawing.modelspace()
    assert (polyline.dxftype(), polyline.closed) == ("LWPOLYLINE", True)
    assert drawing.units == ezdxf.units.MM
    points = np.array(polyline.get_points("xy")) / 1000
    assert shapely.LinearRing(points).is_simple
    rider = Rider(points @ [1, 1j], kulman.load(CASE).task(Cam), results["cam"])
    angles = np.arange(0.0, 360, 3)
    k = np.interp(angles, [0, 100, 140, 220], [0, 1, 1, 0])
    law = 0.03 * (k - np.sin(2 * np.pi * k) / (2 * np.pi))
    assert rider.displacements(angles) == pytest.approx(law, abs=1e-6)


@pytest.mark.parametrize(
    ("changes", "place", "cause"),
    [
        ({"phases": [180, 40, 150]}, "cam.phases", "370°, which is more than the 360°"),
        ({"phases": [100, 40, 80, 100]}, "cam.phases", "must add up to 360°"),
        ({"phases": [100, 40]}, "cam.phases", "a list of 2"),
        ({"phases": [0, 40, 80]}, "cam.phases[1]", "at least 5°"),
        ({"phases": [90, -1, 80]}, "cam.phases[2]", "negative"),
        ({"roller_radius": 0.05}, "cam.roller_radius", "undercuts the cam.*43.46 mm.*24 mm"),
        (
            {"law": "cosine", "phases": [180, 0, 180], "roller_radius": 0.02},
            "cam.roller_radius",
            "covers the cam's axis",
        ),
        ({"radius": 0.05}, "cam.radius", "less than 60.65 mm"),
        ({"follower": "flat", "radius": 0.05}, "cam.radius", "convex"),
        ({"follower": "rollr"}, "cam.follower", "roller"),
        ({"lift": 0}, "cam.lift", "greater than 0"),
        ({"pressure_angle": 90}, "cam.pressure_angle", "from 5° to 80°"),
        ({"law": ["sine"]}, "cam.law", "a list of 1"),
        ({"law": ["sine", "sin"]}, "cam.law[2]", "sine"),
        ({"law": "table"}, "cam.law", "accelerations"),
        ({"law": {"name": "sine", "ratio": 2}}, "cam.law.ratio", "does not go"),
        ({"law": {"accelerations": [1, 2]}}, "cam.law.accelerations", "both signs"),
        ({"law": {"accelerations": [1, -3, 3, -1]}}, "cam.law.accelerations", "turn back"),
        ({"law": {"accelerations": [1, -1], "at": [0, 0.5]}}, "cam.law.at", "from 0 to 1"),
        ({"follower": "rocker"}, "cam.arm", "required"),
        (ROCKER | {"lift": 0.03}, "cam.lift", "a bare number is degrees"),
        (ROCKER | {"lift": 80}, "cam.pressure_angle", "no place"),
        (ROCKER | {"centre_distance": 0.05}, "cam.centre_distance", "no radius"),
        (ROCKER | {"centre_distance": 0.15, "radius": 0.2}, "cam.radius", "passes its limit"),
        ({"drawing": {"mu_l_cam": 1e-5}}, "drawing.mu_l_cam", "does not fit on A1"),
    ],
)
def test_bad_input_names_its_key_and_writes_nothing(changes, place, cause, tmp_path):
    with pytest.raises(JobError, match=cause) as raised:
        kulman.build(cam_job(**changes), tmp_path)
    assert raised.value.place == place
    assert not any(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"roller_radius": 0.04}, "cam.roller_radius: it leaves the cam a nose"),
        ({"arm": 0.1}, "cam.arm: not used"),
        ({"law": {"accelerations": [2, 2, 0, -1, -1]}}, "multiplied by 2"),
        (ROCKER | {"lift": 120, "pressure_angle": 80}, "sweeps over the rocker's pivot"),
    ],
)
def test_doubtful_input_is_warned_of(changes, warning):
    assert any(warning in line for line in Design(cam_job(**changes).task(Cam)).warnings)


def test_a_rockers_lift_is_a_swing_or_an_arc():
    lifts = [cam_job(**ROCKER | {"lift": lift}).task(Cam).lift for lift in ("0.25 rad", "30 mm")]
    assert lifts == pytest.approx([0.03, 0.03])
