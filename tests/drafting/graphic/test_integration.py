import numpy as np
import pytest

from drafting.graphic.integration import Integration, pole_distance_for
from drafting.paper.geometry import cross


def cosine(count, pole_distance=40):
    edges = np.linspace(0, 100, count + 1)
    return Integration(edges, 30 * np.cos((edges[1:] + edges[:-1]) / 40), pole_distance)


def test_the_error_falls_with_the_square_of_the_step():
    x = np.linspace(0, 100, 77)
    coarse, fine = (abs(cosine(n).at(x) - 15 * np.sin(x / 20)).max() for n in (12, 24))
    assert coarse < 0.15
    assert coarse / fine == pytest.approx(4, rel=0.15)


def test_each_chord_is_parallel_to_its_ray():
    integration = Integration([0, 10, 15, 40], [5, -20, 12], 25, start=3)
    rays = [line for line in integration.rays() if line.end == integration.pole]
    rays.sort(key=lambda ray: [5, -20, 12].index(ray.start.imag))
    chords = np.diff(integration.chords().points)
    assert [cross(c, r.start - r.end) for c, r in zip(chords, rays, strict=True)] == pytest.approx(
        [0, 0, 0]
    )
    assert integration.ordinates[-1] == pytest.approx(3 + (50 - 100 + 300) / 25)


def test_the_pole_distance_gives_the_chosen_coefficient():
    assert 2 * 0.025 * pole_distance_for(4, 2, 0.025) == pytest.approx(4)
