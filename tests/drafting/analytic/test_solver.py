import math

import numpy as np
import pytest

import kulman
from drafting.model.dyad import DYAD_KINDS
from tests.jobs import four_bar, slider_crank
from tests.machines import job_of, machine

MACHINES = [(seed, [kind]) for kind in DYAD_KINDS for seed in range(6)]
MACHINES += [(seed, None) for seed in range(30)]


def as_complex(vectors):
    return vectors[..., 0] + 1j * vectors[..., 1]


@pytest.mark.parametrize(("seed", "kinds"), MACHINES)
def test_rates_agree_with_differences_of_positions(seed, kinds):
    job = job_of(machine(seed, kinds))
    drive, size = job.linkage.drive, job.linkage.size
    tick = 1e-3 / abs(drive.speed)
    times = tick * np.arange(-2, 3)
    turned = np.degrees(drive.speed * times + drive.acceleration * times**2 / 2)
    motion = kulman.solve(job, np.arange(0, 360, 15)[:, None] + turned)

    def agree(values, rate, change, unit):
        first = values @ np.array([1, -8, 0, 8, -1]) / (12 * tick)
        second = values @ np.array([-1, 16, -30, 16, -1]) / (12 * tick**2)
        np.testing.assert_allclose(first, rate[:, 2], atol=1e-7 * unit * abs(drive.speed))
        np.testing.assert_allclose(second, change[:, 2], atol=1e-6 * unit * drive.speed**2)

    for point in motion.points.values():
        agree(*map(as_complex, (point.position, point.velocity, point.acceleration)), size)
    for link in motion.links.values():
        agree(np.unwrap(np.radians(link.angle)), link.omega, link.epsilon, 1)


@pytest.mark.parametrize(("seed", "kinds"), MACHINES)
def test_pairs_hold_and_nothing_jumps(seed, kinds):
    job = job_of(machine(seed, kinds))
    linkage = job.linkage
    motion = kulman.solve(job, linkage.assembly.coordinate + np.linspace(0, 360, 1441))
    at = {name: as_complex(point.position) for name, point in motion.points.items()}
    turns = {0: 1, **{n: as_complex(link.direction) for n, link in motion.links.items()}}
    close = 1e-10 * linkage.size

    def placed(number, local):
        name, anchor = next(iter(linkage.links[number].points.items()))
        return at[name] + (local - anchor) * turns[number]

    for number, link in linkage.links.items():
        for name, local in link.points.items():
            assert abs(placed(number, local) - at[name]).max() < close
    for slider in linkage.sliders:
        direction = slider.guide.direction * turns[slider.on]
        assert np.max(abs(direction - turns[slider.link])) < 1e-10
        offset = (at[slider.point] - placed(slider.on, slider.guide.through)) / direction
        assert abs(offset.imag).max() < close
    for name, path in at.items():
        assert abs(path[0] - linkage.assembly.near[name]) < close
        assert abs(np.diff(path)).max() < 0.03 * linkage.size


def test_no_jump_where_the_two_assemblies_nearly_meet():
    # At 180° the coupler and the rocker come within 0.1° of one line.
    job = job_of(four_bar(3, 1, 2, 2.000001))
    for angles in (np.arange(0, 720, 0.01), [0, 179.9, 180, 180.1, 90, 270]):
        points = kulman.solve(job, angles).points
        a, b, c = (as_complex(points[name].position) for name in "ABC")
        assert (((b - a) / (c - a)).imag > 0).all()


@pytest.mark.parametrize("guide", [0, 90, 180, 270, -90, 37])
def test_a_guide_through_the_pivot_at_the_dead_centres(guide):
    r, rod, omega = 0.1, 0.3, 10
    along = np.exp(1j * math.radians(guide))
    document = slider_crank(r, rod, angle=guide, near=(0.4 * along.real, 0.4 * along.imag))
    slider = kulman.solve(job_of(document), guide + np.array([0, 180, 360, -180])).points["B"]
    top, bottom = -r * omega**2 * (1 + r / rod), r * omega**2 * (1 - r / rod)
    for found, expected in (
        (slider.position, [rod + r, rod - r] * 2),
        (slider.velocity, [0] * 4),
        (slider.acceleration, [top, bottom] * 2),
    ):
        np.testing.assert_allclose(as_complex(found), np.array(expected) * along, atol=1e-12)


def test_many_angles_give_what_each_gives_alone():
    job = job_of(machine(3))
    angles = np.linspace(0, 360, 20_001)
    together, last = kulman.solve(job, angles), kulman.solve(job, angles[-2])
    for name, point in together.points.items():
        np.testing.assert_allclose(
            point.acceleration[-2], last.points[name].acceleration[0], atol=1e-9
        )
    assert kulman.solve(job, []).points["A"].position.shape == (0, 2)


def test_angles_must_be_finite():
    with pytest.raises(kulman.JobError, match="crank_angles"):
        kulman.solve(job_of(slider_crank()), [0, math.nan])
