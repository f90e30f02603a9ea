import numpy as np
import pytest

from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import output_motion, plan_cycle, sliding_coordinate
from drafting.model.errors import JobError
from kulman import schemes
from tests.scheme_jobs import LENGTHS, scheme_job, shortcomings, varied

each_scheme = pytest.mark.parametrize("name", schemes.names())
TURN = np.linspace(0, 360, 1441)
SHAPE = (*LENGTHS, "deg", "")  # the units of all that shapes a mechanism, ratios included


def branches(name, given=None):
    return assemble(scheme_job(name, given).linkage).branches


def stroke(name, chain):
    """Of whatever the scheme's H is the stroke of."""
    if name == "oscillating-cylinder-pump":
        return np.ptp(sliding_coordinate(chain, chain.linkage.sliders[0], 2)(TURN).displacement)
    if name == "slotted-lever":
        return np.ptp(chain.solve(TURN).points["B"].position.real)
    arm = chain.linkage.length(3, "C", "D") if name == "pumping-jack" else 1
    return arm * np.ptp(output_motion(chain, TURN).displacement)


@each_scheme
def test_the_assembly_is_kept_when_lengths_change_and_the_whole_is_scaled(name):
    scales = [1] * 12 + [0.02, 0.2, 5, 20]
    found = {branches(name, varied(name, seed, scale=scale)) for seed, scale in enumerate(scales)}
    assert found == {branches(name)}


@each_scheme
@pytest.mark.parametrize("seed", range(3))
def test_the_mechanism_does_what_the_assignment_states(name, seed):
    given = varied(name, seed, SHAPE)
    job = scheme_job(name, given)
    chain = assemble(job.linkage)
    assert chain.branches == branches(name)
    if "H" in given:
        number, unit = given["H"].split()
        metres = float(number) * {"mm": 1e-3, "m": 1}[unit]
        assert stroke(name, chain) == pytest.approx(metres, rel=1e-4)
    if "psi" in given and "H" not in given:
        assert np.degrees(stroke(name, chain)) == pytest.approx(float(given["psi"][:-3]), rel=1e-4)

    cycle = plan_cycle(chain, job.kinematics)
    start = cycle.numbered[0].coordinate

    def turned(position):
        return (position.coordinate - start) * job.linkage.drive.sense % 360

    if "K" in given:
        working = turned(cycle.extremes[1])
        assert working / (360 - working) == pytest.approx(float(given["K"]))
    if "phi" in given:
        assert turned(cycle.studied[0]) == pytest.approx(float(given["phi"][:-3]))


@pytest.mark.parametrize("name", ["swinging-conveyor", "toggle-press", "drawing-press"])
def test_the_working_stroke_is_the_slow_one(name):
    job = scheme_job(name)
    first, last = plan_cycle(assemble(job.linkage), job.kinematics).extremes
    assert (last.coordinate - first.coordinate) * job.linkage.drive.sense % 360 > 185


@pytest.mark.parametrize(
    ("name", "quantity"),
    [("inclined-slider-crank", "alpha"), ("v-engine", "vee"), ("two-stage-compressor", "vee")],
)
def test_a_guide_may_stand_at_any_angle(name, quantity):
    assert {branches(name, {quantity: str(a)}) for a in range(-180, 181, 45)} == {branches(name)}


@pytest.mark.parametrize(
    ("name", "given", "cause"),
    [
        ("slider-crank", {"lam": "1.2"}, "cannot turn fully"),
        ("swinging-conveyor", {"crank": "300 mm"}, "cannot turn fully"),
        ("forging-machine", {"link": "200 mm"}, "cannot turn fully"),
        ("shaper", {"centres": "600 mm"}, "must be"),
    ],
)
def test_what_cannot_be_assembled_says_why(name, given, cause):
    with pytest.raises(JobError, match=cause):
        branches(name, given)


@each_scheme
def test_the_sheets_have_no_fault(name):
    assert shortcomings(scheme_job(name)) == []


@pytest.mark.parametrize(("name", "language"), [("slotter", "uk"), ("pumping-jack", "en")])
def test_the_sheets_have_no_fault_with_other_lengths(name, language):
    assert shortcomings(scheme_job(name, varied(name, 1), language)) == []
