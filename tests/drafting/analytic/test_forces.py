import json

import numpy as np
import pytest

import kulman
from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import plan_cycle
from drafting.analytic.duty import Duty
from drafting.analytic.forces import equilibrium
from drafting.analytic.loads import Loading
from drafting.model.errors import JobError
from drafting.model.forces import Forces
from tests.jobs import CASES, case, four_bar, name_of, slider_crank
from tests.machines import job_of, loaded


def loading_of(job):
    chain = assemble(job.linkage)
    return Loading(chain, plan_cycle(chain, job.kinematics), job.loads, job.gravity)


def expected(path):
    return json.loads(path.with_suffix(".expected.json").read_bytes())


@pytest.mark.parametrize("seed", range(25))
def test_every_link_is_in_equilibrium_and_power_balances(seed):
    job = job_of(loaded(seed))
    state = equilibrium(
        loading_of(job), np.arange(0.5, 360, 7), balancing=job.task(Forces).balancing
    )
    points, crank = state.motion.points, job.linkage.drive.link
    forces = dict.fromkeys(job.linkage.links, 0j)
    moments = dict.fromkeys(job.linkage.links, 0.0)

    def act(link, at, force, moment):
        forces[link] = forces[link] + force
        moments[link] = moments[link] + (np.conj(at) * force).imag + moment

    for link, track, force, moment in state.applied:
        act(link, track.position, force, moment)
    for (on, source, point, _), (force, moment) in state.reactions.items():
        act(on, points[point].position, force, moment)
        act(source, points[point].position, -force, -moment)
    act(crank, points["O"].position, state.balancing_force, state.balancing_moment)

    scale = max(abs(reaction.force).max() for reaction in state.reactions.values()) + 1e-9
    for link in list(job.linkage.links)[1:]:
        assert abs(forces[link]).max() < 1e-9 * scale
        assert abs(moments[link]).max() < 1e-9 * scale * job.linkage.size
    power = sum(load.power(state.motion) for load in state.applied)
    by_power = -power / job.linkage.drive.speed
    np.testing.assert_allclose(
        state.balancing_moment, by_power, atol=1e-9 * scale * job.linkage.size
    )


@pytest.mark.parametrize("path", [p for p in CASES if "dynamics" in expected(p)], ids=name_of)
def test_the_mean_balancing_moment_offsets_the_work_of_the_loads(path):
    job = kulman.load(path)
    mean = Duty(loading_of(job), job.task(Forces)).state.balancing_moment.mean()
    driving = expected(path)["dynamics"]["mean_moment"]
    assert -mean * job.linkage.drive.sense == pytest.approx(driving, rel=1e-4)


def on_slider(**load):
    loads = [{"link": 3, "point": "B", **load}]
    loading = loading_of(job_of(slider_crank() | {"loads": loads, "forces": {}}))
    turned = np.array([0, 10, 90, 170, 180, 270.0])
    motion = loading.chain.solve(loading.coordinates(turned))
    travel = (0.4 - motion.points["B"].position.real) / 0.2
    return next(loading.process_loads(turned, motion)).force.real, travel


def test_a_resistance_opposes_motion_and_is_nothing_at_rest():
    assert on_slider(resistance=100)[0] == pytest.approx([0, 100, 100, 100, 0, -100])
    assert on_slider(resistance=100, stroke="idle")[0] == pytest.approx([0, 0, 0, 0, 0, -100])


def test_diagrams_over_the_stroke():
    assert on_slider(resistance=100, idle_ends=0.05)[0] == pytest.approx([0, 0, 100, 0, 0, 0])
    force, travel = on_slider(resistance=100, travel=[0, 0.5, 1], forward=[0, 0, 1], back=0.2)
    assert force == pytest.approx([0, 0, *(200 * travel[2:4] - 100), 0, -20])


def test_gas_is_interpolated_without_overshoot():
    gas = job_of(case("marine-engine")).loads[0]
    travel = np.linspace(0, 1, 4001)
    for row, shares in enumerate(gas.rows):
        assert gas.share(row, gas.travel) == pytest.approx(shares)
        index = np.searchsorted(gas.travel, travel, "right").clip(1, len(shares) - 1)
        ends = np.array(shares)[[index - 1, index]]
        assert (ends.min(axis=0) - 1e-12 <= gas.share(row, travel)).all()
        assert (gas.share(row, travel) <= ends.max(axis=0) + 1e-12).all()


def test_friction_of_a_scotch_yoke_by_hand():
    # A square slot and a steady 100 N: every hinge carries it, and the block slides 4r a turn.
    document = case("scotch-yoke")
    document["sliders"][0]["angle"] = 90
    document["sliders"][1]["through"] = [0, 0]
    for link in document["links"].values():
        link.pop("mass", None)
    document["loads"] = [{"link": 3, "point": "B", "resistance": 100}]
    document["forces"] = {
        "friction": {"pins": 0.08, "sliders": 0.1, "diameters": {"O": 0.04, "A": 0.02}}
    }
    job = job_of(document)
    duty = Duty(loading_of(job), job.task(Forces))
    mean_speed = 4 * 0.06 * 20 / (2 * np.pi)
    lost = {
        "1,0": 0.08 * 100 * 0.02 * 20,
        "2,1": 0.08 * 100 * 0.01 * 20,
        "2,3": 0.1 * 100 * mean_speed,
        "3,0": 0,
    }
    assert {str(c): power for c, power in duty.mean_losses.items()} == pytest.approx(lost, rel=1e-5)
    assert duty.efficiency == pytest.approx(
        1 / (1 + sum(lost.values()) / (100 * mean_speed)), rel=1e-5
    )


def test_the_tangential_force_on_the_pin_makes_the_moment():
    job = job_of(case("slider-crank"))
    duty = Duty(loading_of(job), job.task(Forces))
    (parts,) = duty.on_crank_pins().values()
    np.testing.assert_allclose(parts.imag * 0.09, -duty.state.balancing_moment, atol=1e-9)


def test_strokes_need_an_output_with_extremes():
    loads = [{"link": 3, "resistance": 1, "stroke": "working"}]
    with pytest.raises(JobError, match=r"loads\[1\].stroke: the output has no extreme"):
        loading_of(job_of(four_bar(1, 3, 3.5, 3) | {"loads": loads}))


def test_solving_some_angles_at_a_time_changes_nothing(monkeypatch):
    loading, turned = loading_of(job_of(loaded(3))), np.arange(0.5, 360, 7)
    at_once = equilibrium(loading, turned).balancing_moment
    monkeypatch.setattr("drafting.analytic.forces._MOST_ENTRIES", 2300)
    np.testing.assert_allclose(equilibrium(loading, turned).balancing_moment, at_once, rtol=1e-12)
