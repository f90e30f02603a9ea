"""The film's data, against the plans that the board constructs and against the job itself."""

import cmath
import json
import re

import numpy as np
import pytest

import kulman
from drafting.analytic.assembly import assemble
from drafting.graphic.accelerations import AccelerationPlan
from drafting.graphic.board import Board
from drafting.graphic.notation import Notation
from drafting.graphic.positions import Mechanism, Scheme
from drafting.graphic.velocities import VelocityPlan
from drafting.model.quantity import Kind
from drafting.notation.linkage import image_symbol
from kulman.web.film import film
from tests.jobs import CASES, EXAMPLES, ROOT, four_bar, with_links
from tests.machines import job_of, machine

PATHS = [path for path in with_links(CASES) if path.stem in ("triad", "scotch-yoke", "shaper")]
PATHS += [path for path in EXAMPLES if path.stem in ("rocking-input", "v-engine", "pump")]
PARTS = (
    Kind.RELATIVE_VELOCITY,
    Kind.SLIDING_VELOCITY,
    Kind.NORMAL,
    Kind.TANGENTIAL,
    Kind.CORIOLIS,
    Kind.SLIDING_ACCELERATION,
)


@pytest.fixture(scope="module", params=[*PATHS, *range(8)], ids=lambda p: getattr(p, "stem", p))
def filmed(request):
    source = request.param
    job = job_of(machine(source)) if isinstance(source, int) else kulman.load(source)
    return job.linkage, json.loads(json.dumps(film(job.linkage), allow_nan=False))


def track(data):
    return np.array(data[0]) + 1j * np.array(data[1])


def written(symbol):
    return [symbol.base, symbol.lower, symbol.upper]


def test_the_moving_plans_are_those_that_the_board_draws(filmed):
    linkage, data = filmed
    chain, notation, frame = assemble(linkage), Notation(linkage), 37
    mechanism = Mechanism(linkage, chain.structure, chain.branches)
    scheme = Scheme(mechanism, data["angles"][frame], Board(linkage.size / 100, 0))
    velocities = VelocityPlan(scheme, "", Board(1, 0), notation)
    drawn = {"velocity": velocities, "acceleration": AccelerationPlan(velocities, Board(1, 0))}
    for name, plan in drawn.items():
        nodes, near = data[name]["nodes"], 3e-4 * max(map(abs, data[name]["box"]))
        ends = [track(node["track"])[frame] for node in nodes]
        images = {tuple(n): at for node, at in zip(nodes, ends, strict=True) for n in node["names"]}
        for spot, image in plan.images.items():
            if spot.point in linkage.carriers:  # Assur's special points are only a means
                assert images[tuple(written(image_symbol(spot)))] == pytest.approx(image, abs=near)
        vectors = {
            tuple(vector["name"]): ends[vector["end"]] - ends[vector["start"]]
            for vector in data[name]["vectors"]
            if vector["name"]
        }
        for quantity, reading in plan.readings.items():
            symbol = tuple(written(notation.symbol(quantity)))
            if quantity.kind in PARTS and symbol in vectors:
                assert vectors.pop(symbol) == pytest.approx(reading.vector, abs=near)
        # The board measures the parts of a crank pin's acceleration only as their sum.
        assert len(vectors) <= 2 * bool(linkage.drive.acceleration)


def test_each_part_carries_its_points_and_stays_in_the_box(filmed):
    linkage, data = filmed
    mechanism = data["mechanism"]
    paths = dict(zip(linkage.carriers, mechanism["points"], strict=True))
    left, bottom, right, top = mechanism["box"]
    for part in mechanism["parts"]:
        origin, turn = track(part["origin"]), np.exp(1j * np.array(part["angle"]))
        for name, local in linkage.links[part["number"]].points.items():
            placed = origin + local / mechanism["scale"] * turn
            assert placed == pytest.approx(track(paths[name]["track"]), abs=0.1)
        for end in (complex(*end) for rod in part["rods"] for end in rod):
            at = origin + end * turn
            assert left - 0.1 < at.real.min() <= at.real.max() < right + 0.1
            assert bottom - 0.1 < at.imag.min() <= at.imag.max() < top + 0.1
        blocks = sum(slider.link == part["number"] for slider in linkage.sliders)
        assert part["blocks"].count("Z") == blocks


def test_a_shapers_plan_names_every_part_of_its_accelerations():
    data = film(kulman.load(ROOT / "examples" / "shaper.toml").linkage, 145)
    assert data["angles"][data["first"]] == 145
    named = {(v["role"], *v["name"][1:]) for v in data["acceleration"]["vectors"] if v["name"]}
    assert named == {
        ("coriolis", "B3B", "k"),
        ("relative", "B3B", "r"),
        ("normal", "B3A", "n"),
        ("tangential", "B3A", "τ"),
        ("normal", "DC", "n"),
        ("tangential", "DC", "τ"),
    }
    assert [name[0] for name in data["acceleration"]["nodes"][0]["names"]] == ["π", "a", "o"]


def test_a_link_is_drawn_in_its_own_axes_between_its_hinges():
    mechanism = film(job_of(four_bar(0.4, 0.1, 0.35, 0.3)).linkage)["mechanism"]
    x0, y0, x1, y1 = map(float, re.findall(r"-?[\d.]+", mechanism["parts"][2]["ink"]["thick"]))
    hinge, length = mechanism["hinge"], 0.35 / mechanism["scale"]
    assert cmath.isclose(complex(x0, y0), hinge, abs_tol=0.01)
    assert cmath.isclose(complex(x1, y1), length - hinge, abs_tol=0.01)


@pytest.mark.parametrize(("swing", "speed"), [((20, 22.5), 1), ((200, -30), -1)])
def test_a_rocking_input_is_filmed_from_end_to_end(swing, speed):
    document = four_bar(0.4, 0.1, 0.35, 0.3) | {"drive": {"speed": speed, "range": list(swing)}}
    data = film(job_of(document).linkage)
    assert data["rocks"]
    assert [data["angles"][0], data["angles"][-1]] == sorted(swing)
    assert len(data["angles"]) > 100
