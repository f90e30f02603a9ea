import pytest

from drafting.checks.check import Check
from drafting.checks.closing import ClosingKind, at_least, at_most, equal
from drafting.checks.explained import explained
from drafting.graphic.record import Reading, Tag
from drafting.model.quantity import Kind, Quantity


def check(value, position="1"):
    """Of a segment that should be 100 mm long."""
    return Check(Reading(Tag(Quantity(Kind.VELOCITY), position), value, 1), 100, 5)


def test_a_miss_that_goes_with_the_ruler_is_explained():
    (found,) = explained([check(102)], [check(100)])
    assert found.verdict == "holds"
    assert found.explained == pytest.approx(2, abs=0.01)


def test_a_miss_that_stays_fails_within_the_tolerance():
    (found,) = explained([check(100.1)], [check(100.05)])
    assert (found.verdict, found.ok) == ("unexplained", False)
    assert found.unexplained == pytest.approx(0.05)


@pytest.mark.parametrize(("coarser", "verdict"), [(102, "holds"), (100.55, "unexplained")])
def test_a_copy_in_steps_may_miss_while_it_still_changes(coarser, verdict):
    (found,) = explained([check(103)], [check(100.5)], [check(coarser)])
    assert found.verdict == verdict


def test_being_explained_does_not_excuse_a_miss_of_the_tolerance():
    (found,) = explained([check(107)], [check(100)])
    assert found.verdict == "fails"


def test_a_reading_that_the_copy_lacks_is_left_as_it_is():
    assert explained([check(101)], [check(90, "2")]) == [check(101)]


@pytest.mark.parametrize(
    ("relation", "holds"),
    [
        (equal, [False, True, False]),
        (at_most, [True, True, False]),
        (at_least, [False, True, True]),
    ],
)
def test_a_closing_check_has_its_own_tolerance_and_side(relation, holds):
    checks = [relation(ClosingKind.LENGTH, "lift", found, 40, 1) for found in (39, 40.3, 41)]
    assert [one.ok for one in checks] == holds
