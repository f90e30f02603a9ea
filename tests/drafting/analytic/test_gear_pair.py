import pytest

from drafting.analytic.gears.quality import faults
from drafting.model.errors import JobError
from tests.gears import mesh_of


def kinds(mesh):
    return {(fault.kind, fault.wheel) for fault in faults(mesh)}


def test_unshifted_wheels_stand_at_the_reference_distance():
    mesh = mesh_of((20, 40), (0, 0))
    assert mesh.centre_distance == pytest.approx(0.12)
    assert mesh.tip_diameters == pytest.approx([0.088, 0.168])
    assert mesh.contact_ratio == pytest.approx(1.6352, abs=1e-4)
    assert mesh.effective_contact_ratio == pytest.approx(mesh.contact_ratio)


@pytest.mark.parametrize("shifts", [None, [0.6], [0.6, 0.36]])
def test_a_centre_distance_fixes_the_sum_of_the_shifts(shifts):
    mesh = mesh_of((12, 24), shifts, module="3 mm", centre_distance="56.5 mm")
    assert mesh.centre_distance == pytest.approx(0.0565, rel=1e-10)
    assert mesh.shifts.sum() == pytest.approx(0.96, abs=1e-4)
    if shifts:
        assert mesh.shifts[0] == 0.6
    else:
        assert mesh.root_sliding[0] == pytest.approx(mesh.root_sliding[1], rel=0.01)


@pytest.mark.parametrize(
    "teeth", [(11, 40), (12, 12), (12, 24), (13, 65), (17, 17), (25, 20), (40, 90), (150, 150)]
)
def test_chosen_shifts_keep_the_limits_and_balance_the_sliding(teeth):
    mesh = mesh_of(teeth)
    assert all(mesh.shifts >= mesh.least_shifts)
    assert all(mesh.tip_thicknesses >= 0.3 * 0.004)
    assert mesh.effective_contact_ratio >= 1.2
    assert mesh.root_sliding[0] == pytest.approx(mesh.root_sliding[1], rel=0.04)
    assert kinds(mesh) == set()


def test_where_no_shifts_keep_the_limits_the_nearest_are_reported():
    mesh = mesh_of((10, 10))
    assert kinds(mesh) == {("low_contact", 0)}
    assert mesh.effective_contact_ratio > 1


@pytest.mark.parametrize(
    ("teeth", "shifts", "expected", "advice"),
    [
        ((17, 40), (0, 0), set(), ""),
        ((16, 20), (0, 0), {("undercut", 1)}, "raise x1 from 0 to 0.065"),
        ((14, 60), (0.75, 0), {("thin_tip", 1)}, "lower x1"),
        ((12, 40), (0, 0), {("undercut", 1), ("interference", 1)}, "tips of wheel 2"),
        ((30, 30), (-0.4, -0.4), {("interference", 1), ("interference", 2)}, "raise x2"),
        ((20, 20), (0.9, 0.9), {("low_contact", 0)}, "lower the sum"),
    ],
)
def test_faults_are_reported_with_what_to_change(teeth, shifts, expected, advice):
    mesh = mesh_of(teeth, shifts)
    assert kinds(mesh) == expected
    assert advice in " ".join(fault.message for fault in faults(mesh))


def test_undercut_shortens_the_contact():
    mesh = mesh_of((10, 40), (0, 0))
    assert mesh.effective_contact_ratio < mesh.contact_ratio - 0.3


@pytest.mark.parametrize(
    ("keys", "place", "cause"),
    [
        ({"shifts": [1.2, 0]}, "shifts", "pointed.*lower x1"),
        ({"shifts": [-1, -1]}, "shifts", "too thin"),
        ({"shifts": [-1.6, 2]}, "shifts", "raise x1"),
        ({"shifts": [0.5]}, "shifts", "centre_distance"),
        ({"centre_distance": "60 mm"}, "centre_distance", "72 mm apart"),
        ({"centre_distance": "74 mm", "shifts": [0, 0]}, "centre_distance", "add up to 0.5"),
        ({"module": 4}, "module", '"4 mm"'),
        ({"pressure_angle": 34}, "pressure_angle", "come to a point"),
    ],
)
def test_an_impossible_pair_is_refused(keys, place, cause):
    with pytest.raises(JobError, match=cause) as caught:
        mesh_of((12, 24), **keys)
    assert caught.value.place == f"gears.{place}"
