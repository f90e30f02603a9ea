import cmath
import math

import numpy as np
import pytest
import shapely

from drafting.checks.gears import check_mesh
from drafting.graphic.gears.mesh import MeshPlan
from tests.gears import mesh_of, plan_of

PAIRS = [
    ((8, 8), None, {}),
    ((8, 150), None, {}),
    ((8, 36), (0, 0), {}),
    ((12, 24), (0.6, 0.36), {}),
    ((17, 17), (0, 0), {}),
    ((40, 60), (1.3, -0.6), {}),
    ((14, 45), (0.2, 0), {"pressure_angle": 25}),
    ((24, 40), (0, 0), {"pressure_angle": 14.5}),
    ((150, 150), (0, 0), {}),
]
TOUCH = 0.005  # mm of paper, on teeth 45 mm high: the chords of two drawn curves


@pytest.fixture(params=PAIRS, ids=lambda given: f"{given[0]} {given[1]}")
def mesh(request):
    teeth, shifts, keys = request.param
    return mesh_of(teeth, shifts, **keys)


def polygon(points):
    return shapely.Polygon(np.array(points, complex).view(float).reshape(-1, 2))


def turned(plan, index, travel):
    """The drawn teeth, carried round as the line of action moves by `travel`."""
    centre, wheel = plan.mounted[index].centre, plan.mounted[index].wheel
    turn = cmath.rect(1, (1 if index else -1) * travel / wheel.base_radius)
    return polygon([centre, *(centre + (p - centre) * turn for p in plan.outline(index))])


def test_turned_through_a_pitch_the_wheels_touch_and_never_overlap(mesh):
    plan = plan_of(mesh)
    pitch = mesh.base_pitch / plan.board.scale
    low, high = (length - plan.touching[0] for length in plan.spans[0])
    for travel in np.linspace(-pitch / 2, pitch / 2, 13):
        first, second = turned(plan, 0, travel), turned(plan, 1, travel)
        assert (first & second).buffer(-TOUCH).is_empty
        # With a contact ratio under 1 there are moments at which no involutes are in mesh.
        if any(low <= travel + pitch * k <= high for k in (-1, 0, 1)):
            assert first.distance(second) < TOUCH


def test_wheels_out_of_step_do_overlap():
    plan = plan_of(mesh_of((12, 24), (0.6, 0.36)))
    assert not (turned(plan, 0, 0.05) & turned(plan, 1, 0)).buffer(-TOUCH).is_empty


def test_a_whole_outline_is_closed_and_has_no_spikes(mesh):
    for wheel in (mounted.wheel for mounted in plan_of(mesh).mounted):
        *points, last = wheel.outline(range(wheel.teeth))
        assert abs(last - points[0]) < 1e-6
        assert polygon(points).is_valid
        chords = np.diff([*points, *points[:2]])
        bends = abs(np.angle(chords[1:] / chords[:-1]))
        assert bends.max() < math.pi / 2
        # A tooth has corners only at its tip and where undercut meets the involute.
        assert (bends > 0.15).sum() <= 4 * wheel.teeth


@pytest.mark.parametrize(("teeth", "shift"), [(8, 0), (12, 0.6), (30, -0.5), (40, 1.3)])
def test_a_tooth_is_what_a_rolling_rack_leaves(teeth, shift):
    wheel = plan_of(mesh_of((teeth, 60), (shift, 0))).mounted[0].wheel
    module, slope = 20, math.tan(math.radians(20))
    # The standard rack's tooth, built apart from the board's.
    tip, half = (shift - 1.25) * module, (math.pi / 4 - 1.25 * slope) * module
    sharp = [
        complex(side * (half + h * slope), tip + h)
        for side, h in ((1, 0), (1, 70), (-1, 70), (-1, 0))
    ]
    rounded = polygon(sharp).buffer(-0.38 * module).buffer(0.38 * module, quad_segs=32)
    cutter = shapely.get_coordinates(rounded) @ [1, 1j] + math.pi * module / 2
    radius = teeth * module / 2
    cuts = [
        polygon((cutter - travel + 1j * radius) * cmath.rect(1, -travel / radius))
        for travel in np.linspace(-130, 190, 500)
    ]
    flank = shapely.points([(p.real, p.imag) for p in wheel.flank])
    swept = shapely.union_all(cuts)
    assert shapely.distance(flank, swept.boundary).max() < 0.02


def test_with_no_ruler_the_readings_are_exact(mesh):
    checks = check_mesh(mesh, plan_of(mesh).readings.values(), 5)
    assert len(checks) >= 9
    assert max(check.miss_mm for check in checks) < 0.003


def test_readings_hold_with_a_ruler(mesh):
    assert all(c.ok for c in check_mesh(mesh, plan_of(mesh, 0.1).readings.values(), 5))


def test_a_wrong_construction_is_caught():
    mesh = mesh_of((12, 24), (0.6, 0.36))
    wrong = MeshPlan(plan_of(mesh).setting._replace(shifts=(0.3, 0.66)), 0.0002, 0.1)
    checks = check_mesh(mesh, wrong.readings.values(), 5)
    failed = {str(check.reading.tag.quantity) for check in checks if not check.ok}
    assert {"s_chord:1", "s_a_chord:1", "PB:1", "sliding:1", "sliding:2"} <= failed
