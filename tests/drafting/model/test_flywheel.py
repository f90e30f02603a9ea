import numpy as np
import pytest

from drafting.model.errors import JobError
from drafting.model.flywheel import SPOKES, Design, size_flywheel


@pytest.mark.parametrize("shape", ["rim", "disc"])
def test_the_wheel_has_the_inertia_and_mass_of_its_dimensions(shape):
    wheel = size_flywheel(Design(shape), 12.0, 20.0)
    axis, step = np.linspace(-wheel.diameter / 2, wheel.diameter / 2, 900, retstep=True)
    points = axis + 1j * axis[:, None]
    across = 2 * abs(points)
    on_spoke = np.any(
        [
            abs((points * np.exp(2j * np.pi * (n + 0.1) / SPOKES)).imag) < wheel.spoke_width / 2
            for n in range(SPOKES // 2)
        ],
        axis=0,
    )
    thickness = np.select(
        [
            across < wheel.bore,
            across < wheel.hub_diameter,
            across < wheel.inner_diameter,
            across < wheel.diameter,
        ],
        [0, wheel.hub_length, on_spoke * wheel.spoke_thickness, wheel.width],
    )
    masses = thickness * step**2 * 1e-9 * wheel.material.density
    assert wheel.mass == pytest.approx(masses.sum(), rel=0.005)
    assert wheel.inertia == pytest.approx((masses * (across / 2000) ** 2).sum(), rel=0.005)
    assert 12 <= wheel.inertia < 12.1


def test_a_faster_shaft_needs_less_inertia():
    assert size_flywheel(Design(ratio=4), 160, 10).inertia == pytest.approx(10, rel=0.01)


def test_the_rim_speed_chooses_the_material_and_limits_the_diameter():
    assert size_flywheel(Design(), 1, 100).material.name == "cast-iron"
    assert size_flywheel(Design(), 1, 220).material.name == "steel"
    narrowed = size_flywheel(Design(material="cast-iron"), 1, 220)
    assert 38 < narrowed.rim_speed <= 40
    assert size_flywheel(Design(material="cast-iron"), 1, 600).too_fast


@pytest.mark.parametrize(("diameter", "fault"), [(100, "too small"), (5000, "too large")])
def test_a_diameter_that_does_not_suit(diameter, fault):
    with pytest.raises(JobError, match=rf"flywheel\.diameter: .*{fault}"):
        size_flywheel(Design(diameter=diameter), 12, 20)
