import pytest

from drafting.checks.check import Check, worst
from drafting.graphic import record
from drafting.graphic.record import Reading, Tag
from drafting.model.quantity import Kind, Quantity, Spot

TAG = Tag(Quantity(Kind.VELOCITY, spot=Spot("B")), "0")


def check(graphic, analytic, **more):
    """At 0.02 to the millimetre, so that 0.5 mm is 0.01."""
    return Check(Reading(TAG, graphic, 0.02, segment=graphic / 0.02), analytic, 5, **more)


@pytest.mark.parametrize(
    ("graphic", "analytic", "percent", "short", "ok"),
    [
        (1.04, 1, 4, False, True),
        (1.06, 1, 6, False, False),
        (0.058, 0.05, 16, True, True),
        (0.062, 0.05, 24, False, False),
        (0.008, 0, None, True, True),
        (0.012, 1e-17, None, False, False),
    ],
)
def test_the_rule(graphic, analytic, percent, short, ok):
    found = check(graphic, analytic)
    assert (found.error_percent, found.short, found.ok) == (pytest.approx(percent), short, ok)


def test_the_right_length_in_the_wrong_direction_fails():
    assert not check(1, 1, direction_error=2).ok


def test_a_diagram_is_judged_by_its_amplitude():
    assert check(0.14, 0.1, amplitude=2).error_percent == pytest.approx(2)


def test_the_allowance_is_carried_through_a_formula():
    speed, length = Reading(TAG, 1.0, 0.02), Reading(TAG, 0.25, 0.001)
    assert record.quotient(TAG, speed, length, -1).per_mm == pytest.approx(
        0.02 / 0.25 + 0.001 / 0.25**2
    )
    assert record.normal(TAG, speed, Reading(TAG, 0.25), 1).per_mm == pytest.approx(2 * 0.02 / 0.25)


def test_the_worst_is_a_failure_before_a_percentage_before_a_short_segment():
    short, fair, failed = check(0.058, 0.05), check(1.04, 1), check(1, 1, direction_error=2)
    assert worst([short, fair, failed]) is failed
    assert worst([short, check(1.01, 1), fair]) is fair
