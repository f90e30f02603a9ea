"""Units carried through a job's arithmetic."""

import math

import pytest

import kulman
from kulman.jobfile.quantities import Given
from kulman.jobfile.units import Kind
from tests.machines import job_of

RPM = math.tau / 60
GIVEN = {"u": 16, "n": "1440 / u rpm", "P": "3 kW", "l": "200 mm", "m": "5 kg", "q": 10}


def read(text, kind):
    given = Given(GIVEN, {})
    return given.evaluate(text, "key", kind).value, given.doubts.get("key")


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("1440 / u rpm", Kind.ANGULAR_SPEED, 90 * RPM),
        ("-n", Kind.ANGULAR_SPEED, -90 * RPM),
        ("1440 / -16 rpm", Kind.ANGULAR_SPEED, -90 * RPM),
        ("1440 / 4 / 4 об/мин", Kind.ANGULAR_SPEED, 90 * RPM),
        ("1440 / (u + 4) rpm", Kind.ANGULAR_SPEED, 72 * RPM),
        ("1440 / sqrt(u) rpm", Kind.ANGULAR_SPEED, 360 * RPM),
        ("P / 1440 rpm", Kind.MOMENT, 3000 / 1440 / RPM),
        ("P / (1400 + 40) rpm", Kind.MOMENT, 3000 / 1440 / RPM),
        ("P / n", Kind.MOMENT, 3000 / 90 / RPM),
        ("2 * pi / 120 rpm", Kind.TIME, 0.5),
        ("l + 100 / u mm", Kind.LENGTH, 0.20625),
        ("l / 50 mm", Kind.NUMBER, 4),
        ("pi / 6 rad", Kind.ANGLE, 30),
        ("m * l^2 / 12", Kind.INERTIA, 0.2 / 12),
        ("m * l^2 / 12 kg*m^2", Kind.INERTIA, 0.2 / 12),
        ("q * l", Kind.MASS, 2),
        ("l * 90 deg / 180", Kind.LENGTH, 0.1),
        ("sign(-n) * 60 deg", Kind.ANGLE, -60),
        ("1 in", Kind.LENGTH, 0.0254),
        ("2 ft + 3 inches", Kind.LENGTH, 0.6858),
        ("10 lb", Kind.MASS, 4.5359237),
        ("10 lb", Kind.FORCE, 44.482216),
        ("10 lb-ft", Kind.MOMENT, 13.558179),
        ("1 lb*in*s^2", Kind.INERTIA, 0.11298483),
        ("100 psi", Kind.PRESSURE, 689475.7),
        ("1 hp", Kind.POWER, 745.69987),
    ],
)
def test_the_reading_of_the_wanted_kind_is_taken(text, kind, expected):
    assert read(text, kind) == (pytest.approx(expected), None)


@pytest.mark.parametrize(
    ("text", "kind", "cause"),
    [
        ("1440 / u mm", Kind.ANGULAR_SPEED, "neither way is it an angular speed"),
        ("2 * n", Kind.LENGTH, "in '1440 / u rpm' the unit may be"),
        ("3 / 5 %", Kind.NUMBER, "either way it is a plain number"),
        ("1440 / (u rpm)", Kind.ANGULAR_SPEED, "come to s$"),
        ("l * l", Kind.LENGTH, r"come to m\^2"),
        ("m * l + l", Kind.LENGTH, "different dimensions"),
        ("10 lb", Kind.LENGTH, "is a mass"),
        ("4 // 2", Kind.NUMBER, "cannot read"),
        ("1 minn", Kind.TIME, "did you mean 'min'"),
        ("1 inn", Kind.LENGTH, "did you mean 'in'"),
    ],
)
def test_no_reading_or_two_is_an_error(text, kind, cause):
    with pytest.raises(kulman.JobError, match=cause):
        read(text, kind)


@pytest.mark.parametrize(
    ("text", "kind", "doubt"),
    [
        ("1400 + 40 rpm", Kind.ANGULAR_SPEED, "the last term alone"),
        ("m * 80 mm^2", Kind.INERTIA, "along with its unit"),
        ("90 deg / 2 s", Kind.ANGULAR_SPEED, "counts in degrees"),
        ("5 * l^2", Kind.INERTIA, "come to m^2"),
    ],
)
def test_what_may_be_meant_otherwise_gets_a_warning(text, kind, doubt):
    assert doubt in read(text, kind)[1]


@pytest.mark.parametrize("law", ["cycloidal", "Синусоидальный", "циклоїдальний"])
def test_a_cam_as_an_english_textbook_states_it(law, tmp_path):
    cam = {"follower": "flat", "lift": "1 in", "phases": [90, 90, 90], "law": law}
    job = job_of({"cam": cam | {"least_curvature_radius": "0.25 in"}})
    results = kulman.build(job, tmp_path, []).results
    assert results["cam"]["least_radius"] == pytest.approx(0.04807, abs=1e-5)
