import numpy as np
import pytest

import kulman
from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import plan_cycle
from drafting.checks.kinematics import check_kinematics
from drafting.graphic.diagrams import Diagrams, DiagramScales, enough_chords
from drafting.graphic.plan_set import PlanScales, PlanSet
from drafting.graphic.positions import Mechanism
from drafting.graphic.sweep import Sweep
from drafting.model.dyad import DYAD_KINDS
from drafting.model.job import Kinematics
from tests.jobs import case, four_bar
from tests.machines import job_of, machine

MACHINES = [
    (seed, [first, second]) for seed, first in enumerate(DYAD_KINDS) for second in DYAD_KINDS
]
MACHINES += [(seed, None) for seed in range(100, 130)]


class PlannedPosition:
    def __init__(self, document):
        self.job = job_of(document)
        self.chain = assemble(self.job.linkage)
        self.cycle = plan_cycle(self.chain, self.job.kinematics)
        self.mechanism = Mechanism(self.job.linkage, self.chain.structure, self.chain.branches)

    def plans(self, ruler, scales=None):
        length, speed = self.job.linkage.size / 200, abs(self.job.linkage.drive.speed)
        scales = scales or PlanScales(length, length * speed, length * speed**2)
        return PlanSet(
            self.mechanism, self.cycle, Kinematics(all_accelerations=True), scales, ruler
        )

    def checks(self, drawn):
        return check_kinematics(self.chain, self.cycle, drawn.readings(), 5)


def assert_exact_plans(document):
    planned = PlannedPosition(document)
    plans = planned.plans(ruler=0)
    linkage = planned.job.linkage
    for check in planned.checks(plans):
        kind = check.reading.tag.quantity.kind.key
        unit = abs(linkage.drive.speed) ** (1 if kind.startswith(("v", "omega")) else 2)
        unit *= 1 if kind in ("omega", "epsilon") else linkage.size
        assert max(check.miss, check.direction_error) < 1e-9 * unit, check.reading.tag

    motion = kulman.solve(planned.job, [position.coordinate for position in planned.cycle.drawn])
    for name, point in motion.points.items():
        drawn = np.array([scheme.points[name] for scheme in plans.schemes.values()])
        miss = drawn * plans.scales.length - point.position @ np.array([1, 1j])
        assert abs(miss).max() < 1e-9 * linkage.size


@pytest.mark.parametrize(("seed", "kinds"), MACHINES)
def test_an_exact_ruler_gives_the_analytic_answer(seed, kinds):
    assert_exact_plans(machine(seed, kinds))


def test_every_point_and_every_turning_link_is_checked():
    planned = PlannedPosition(case("shaper"))
    checks = planned.checks(planned.plans(ruler=0.1))
    names = {str(c.reading.tag.quantity) for c in checks if c.reading.tag.position == "145°"}
    assert names == {
        *(f"{kind}:{point}" for kind in "va" for point in ("B", "S1", "S3", "C", "S4", "D")),
        *(f"{kind}:{link}" for kind in ("omega", "epsilon") for link in (2, 3, 4)),
        *(f"{kind}:B@3" for kind in ("v_under", "a_under")),
        *(f"{kind}:B@3,B" for kind in ("v_slide", "a_slide", "a_cor")),
        *(f"{kind}:D,C" for kind in ("v_rel", "a_n", "a_t")),
        *(f"{kind}:B@3,A" for kind in ("a_n", "a_t")),
    }


def test_later_steps_use_the_readings_and_not_the_true_values():
    plans = PlannedPosition(case("four-bar")).plans(ruler=2, scales=PlanScales(0.002, 0.004, 0.005))
    speed = next(r for q, r in plans.velocities["60°"].readings.items() if str(q) == "v_rel:B,A")
    normal = next(r for q, r in plans.accelerations["60°"].readings.items() if str(q) == "a_n:B,A")
    assert speed.segment == 16  # truly 16.3
    assert normal.value == pytest.approx((16 * 0.004) ** 2 / 0.28)


@pytest.mark.parametrize("document", [*map(machine, range(200, 215)), four_bar(1, 3, 3.5, 3)])
@pytest.mark.parametrize("tolerance", [5, 1])
def test_enough_chords_keep_the_diagrams_within_tolerance(document, tolerance):
    planned = PlannedPosition(document)
    sweep = Sweep(planned.mechanism, planned.cycle)
    chords = enough_chords(sweep, tolerance)
    checks = planned.checks(Diagrams(sweep, chords, DiagramScales(2, 1e-3, 1e-3, 1e-3), ruler=0))
    assert chords % 12 == 0
    assert len(checks) == 36
    for check in checks:
        assert (
            max(check.miss, check.direction_error / 2) <= tolerance / 100 * check.amplitude + 1e-7
        )


def test_chords_have_an_error_that_falls_with_the_square_of_their_number():
    planned = PlannedPosition(case("slider-crank"))
    sweep, scales = Sweep(planned.mechanism, planned.cycle), DiagramScales(2, 0.002, 0.02, 0.2)
    coarse, fine = (
        max(check.error_percent for check in planned.checks(Diagrams(sweep, chords, scales, 0)))
        for chords in (24, 48)
    )
    assert coarse / fine == pytest.approx(4, rel=0.05)
