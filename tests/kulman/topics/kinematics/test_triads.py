"""Three-lead groups, from the solver to the sheets."""

from functools import cache
from itertools import combinations_with_replacement

import numpy as np
import pytest

import kulman
from drafting.analytic.assembly import assemble
from drafting.graphic import record
from drafting.graphic.board import Board
from drafting.graphic.picture import extent
from drafting.graphic.positions import Scheme
from drafting.graphic.special_points import is_far
from drafting.graphic.sweep import Sweep
from drafting.model.errors import JobError
from drafting.model.triad import Posture
from kulman.topics.drafter import draw_album
from tests.drafting.graphic.test_plans import PlannedPosition, assert_exact_plans
from tests.jobs import case
from tests.kulman.topics.forces.test_force_sheets import failures, work_of
from tests.machines import job_of, loaded
from tests.sheets.test_sheets import faults

KINDS = ["-".join(leads) for leads in combinations_with_replacement(("RR", "PR", "RP"), 3)]


def parallel_rockers():
    """Leads 4 and 5 are parallel at every position, so the base does not turn."""
    document = case("triad")
    document["links"]["0"]["points"] |= {"E": [0.34, -0.22], "F": [0.44, -0.13]}
    document["links"]["5"]["points"]["D"] = 0.26
    return document


def level_leads():
    """Leads 2 and 4 are parallel at the job's angle alone."""
    document = case("triad")
    document["links"]["0"]["points"] = {"O": [0, 0], "E": [0.61, -0.04], "F": [0.45, 0.27]}
    document["drive"]["range"] = [80, 100]
    document["assembly"]["near"] = {"B": [0.25, 0.05], "C": [0.35, -0.04], "D": [0.45, 0.05]}
    return document | {"kinematics": {"angles": [90], "positions": 4}}


def fanned_leads():
    """At the job's angle two leads are parallel, and the third meets them 0.7 m away."""
    document = case("triad")
    document["links"]["0"]["points"] |= {"E": [0.5575, -0.1362], "F": [0.5179, 0.0694]}
    document["links"]["3"]["points"] = {"B": 0, "C": [0, -0.1], "D": [0, 0.1], "S3": [0.03, 0]}
    document["drive"]["range"] = [-5, 5]
    document["assembly"] = {"near": {"B": [0.3, 0], "C": [0.3, -0.1], "D": [0.3, 0.1]}}
    document["assembly"]["crank_angle"] = 0
    return document | {"kinematics": {"angles": [0], "positions": 2}}


MACHINES = {
    **{kind: (i, [kind], 40) for i, kind in enumerate(KINDS)},
    "after a dyad": ("41", ["RRR", "RR-PR-RP"], None),
    "before a dyad": ("31", ["RR-PR-PR", "RRP"], None),
    "two triads": (1, ["RR-RR-RR", "RR-PR-RP"], 30),
}
BY_HAND = {
    "case": lambda: case("triad"),
    "parallel": parallel_rockers,
    "level": level_leads,
    "fanned": fanned_leads,
}
NAMES = [*MACHINES, *BY_HAND]


@cache
def document_of(name):
    return BY_HAND[name]() if name in BY_HAND else loaded(*MACHINES[name])


@pytest.mark.parametrize("name", NAMES)
def test_rates_agree_with_differences_and_nothing_jumps(name):
    job = job_of(document_of(name))
    drive, size = job.linkage.drive, job.linkage.size
    angles = np.linspace(*job.linkage.ends, 2001)
    step = np.radians(angles[1] - angles[0])
    for point in kulman.solve(job, angles).points.values():
        first = point.velocity / drive.speed
        second = (point.acceleration - first * drive.acceleration) / drive.speed**2
        for values, rate in ((point.position, first), (first, second)):
            mean = (rate[1:] + rate[:-1]) / 2
            np.testing.assert_allclose(np.diff(values, axis=0) / step, mean, atol=1e-4 * size)


@pytest.mark.parametrize("name", NAMES)
def test_with_an_exact_ruler_the_board_agrees_with_the_solver(name):
    assert_exact_plans(document_of(name))

    work = work_of(document_of(name), ruler=0)
    linkage = work.study.analysed.linkage
    reactions = work.study.exact.reactions
    force = max(abs(reaction.force).max() for reaction in reactions.values())
    names = [str(check.reading.tag.quantity) for _, check in work.checks]
    assert sum(name.startswith("R:") for name in names) == len(reactions)
    for _, check in work.checks:
        unit = force * (linkage.size if check.reading.tag.quantity.unit == "n_m" else 1)
        assert max(check.miss, check.direction_error) < 1e-9 * unit, check.reading.tag


@pytest.mark.parametrize("name", NAMES)
def test_with_a_real_ruler_every_check_holds(name):
    planned = PlannedPosition(document_of(name))
    assert [c.reading.tag for c in planned.checks(planned.plans(ruler=0.1)) if not c.ok] == []
    assert failures(work_of(document_of(name))) == set()


@pytest.mark.parametrize("name", ["parallel", "RR-PR-RP"])
def test_sheets_have_no_fault(name):
    assert faults(draw_album(job_of(document_of(name)))) == []


def test_parallel_leads_are_not_asked_for_a_special_point():
    planned = PlannedPosition(level_leads())
    scheme = Scheme(planned.mechanism, 90, Board(1, 0))
    ((number, _, lines),) = scheme.special.values()
    assert (lines[0].direction / lines[1].direction).imag == pytest.approx(0, abs=1e-12)
    assert number != 0


def test_a_special_point_far_away_stays_off_the_picture():
    planned = PlannedPosition(fanned_leads())
    scheme = Scheme(planned.mechanism, 0, Board(1, 0))
    (triad,) = scheme.special
    assert is_far(scheme, triad)
    assert extent(Sweep(planned.mechanism, planned.cycle)).width < 0.6


def test_the_board_finds_the_position_from_a_rough_idea_of_the_assembly():
    planned = PlannedPosition(case("triad"))
    ((origin, angle),) = planned.chain.branches
    rough = planned.mechanism._replace(branches=[Posture(origin + 0.02 - 0.01j, angle + 0.1)])
    x, y = kulman.solve(planned.job, 300).points["C"].position[0]
    assert Scheme(rough, 300, Board(1, 0)).points["C"] == pytest.approx(complex(x, y), abs=1e-12)


def test_a_normal_part_that_points_away_from_the_lead_is_caught(monkeypatch):
    right = record.centripetal
    monkeypatch.setattr(
        record,
        "centripetal",
        lambda tag, omega, length, towards: right(tag, omega, length, -towards),
    )
    planned = PlannedPosition(case("triad"))
    failed = {str(c.reading.tag.quantity) for c in planned.checks(planned.plans(0.1)) if not c.ok}
    assert {"a_under:W@3", "a:D", "epsilon:3"} <= failed


def test_near_picks_the_assembly_and_must_be_given():
    document = case("triad")
    first = kulman.solve(job_of(document), 90).points["B"].position[0]
    document["assembly"]["near"] = {"B": [0.25, 0.0], "C": [0.38, 0.04], "D": [0.35, 0.17]}
    document["drive"]["range"] = [89, 91]
    assert abs(kulman.solve(job_of(document), 90).points["B"].position[0] - first).max() > 0.02
    with pytest.raises(JobError, match=r"assembly.near: the assembly is ambiguous"):
        assemble(job_of(document | {"assembly": {"crank_angle": 90}}).linkage)


@pytest.mark.parametrize(
    ("crank", "message"),
    [
        (0.13, r"links 2, 3, 4 and 5 let it turn only between .* give drive.range"),
        (2.0, r"assembly.crank_angle: links 2, 3, 4 and 5 cannot be assembled at 90°"),
    ],
)
def test_a_crank_that_is_too_long_is_refused(crank, message):
    document = case("triad")
    document["links"]["1"]["points"]["A"] = crank
    with pytest.raises(JobError, match=message):
        assemble(job_of(document).linkage)
