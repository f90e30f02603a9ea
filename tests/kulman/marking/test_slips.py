"""The slipped values come from the analytic solver, not from the reworking that must find them."""

import math
import random
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import kulman
from drafting.analytic.assembly import assemble
from drafting.analytic.forces import equilibrium
from drafting.analytic.loads import Loading
from drafting.model.forces import Forces
from drafting.model.linkage import Assembly
from kulman.marking.diagnosis import diagnose
from kulman.marking.slips import slips_of
from kulman.marking.steps import Answer, steps_of
from kulman.marking.values import Reader, Written
from kulman.topics.kinematics.reworking import Reworking, Variation
from tests.marked import example

SHAPER, AT = "shaper-forces", "145°"


@cache
def steps():
    return {(str(step.quantity), step.position): step for step in steps_of(example(SHAPER)[1])}


@cache
def known_slips():
    return list(slips_of(list(steps().values())))


def exact(quantity, position=AT):
    return steps()[quantity, position].check.analytic


def slips(values, position=AT, by_hand=0.0):
    """Of the wrong ones. A hand adds an error of its own to each value."""
    chance, own = random.Random(1), steps()
    answers = [
        Answer(step, value * (1 + chance.uniform(-by_hand, by_hand)), step.check.reading.per_mm)
        for quantity, value in values.items()
        for step in [own[quantity, position]]
    ]
    causes = diagnose(answers, known_slips())
    wrong = [answer for answer in answers if not answer.check.ok]
    assert wrong
    return {causes[answer].text if answer in causes else None for answer in wrong}


def velocities(job, angle, points="CD", links=(3, 4)):
    motion = kulman.solve(job, angle)
    values = {f"v:{point}": math.hypot(*motion.points[point].velocity[0]) for point in points}
    return values | {f"omega:{link}": float(motion.links[link].omega[0]) for link in links}


def with_linkage(job, **changes):
    return replace(job, linkage=replace(job.linkage, **changes))


def test_a_reworking_with_no_slip_gives_the_exact_values():
    reworking = Reworking(example(SHAPER)[1].topics[0].work.analysed, Variation())
    drawn = [step for (name, at), step in steps().items() if at == AT and "diagram" not in name]
    assert len(drawn) > 50
    for step in drawn:
        value = reworking.value(step.topic, step.check.reading.tag)
        assert value == pytest.approx(step.check.analytic, abs=1e-6)


@pytest.mark.parametrize(
    ("quantity", "factor", "words"),
    [
        ("omega:3", -1, "sign"),
        ("M:lever", -1, "sign"),
        ("v:C", -1, "sign"),
        ("v:C", 1000, "millimetres"),
        ("omega:3", 30 / math.pi, "rpm"),
        ("a:C", (30 / math.pi) ** 2, "rpm"),
        ("R:4,3", 2.5, "another coefficient"),
        ("v:D", 0.1, "another coefficient"),
    ],
)
def test_a_slip_in_one_value(quantity, factor, words):
    (text,) = slips({quantity: factor * exact(quantity)}, by_hand=0.004)
    assert words in text


def test_a_minus_is_no_slip_where_the_vector_points_back_along_an_axis():
    for position in "39":
        step = steps()["v:D", position]
        answer = Reader().answer(step, Written(f"-{step.check.analytic}"), "")
        assert answer.check.ok == (step.check.reading.direction.real < 0)


@pytest.mark.parametrize(("share", "words"), [(0, "missing"), (-1, "reversed"), (0.5, "factor 2")])
def test_a_slip_in_the_coriolis_term_is_followed_through_the_plan(share, words):
    motion = kulman.solve(example(SHAPER)[0], 145)
    a, b, c = (complex(*motion.points[name].position[0]) for name in "ABC")
    omega, epsilon = motion.links[3].omega[0], motion.links[3].epsilon[0]
    sliding = (complex(*motion.points["B"].velocity[0]) / (b - a)).real  # ṙ/r
    epsilon = float(epsilon + (1 - share) * 2 * omega * sliding)
    values = {
        "a:B": exact("a:B"),
        "a_t:B@3,A": abs(epsilon * (b - a)),
        "epsilon:3": epsilon,
        "a:C": abs((1j * epsilon - omega**2) * (c - a)),
    }
    (text,) = slips(values, by_hand=0.02)
    assert "Coriolis" in text
    assert words in text
    assert slips({"epsilon:3": epsilon}) == {text}


def test_the_other_assembly():
    job, _ = example(SHAPER)
    motion = kulman.solve(job, 145)
    c, d = (complex(*motion.points[name].position[0]) for name in "CD")
    mirrored = Assembly(145, {"C": c, "D": complex(2 * c.real - d.real, d.imag)})
    other = kulman.solve(with_linkage(job, assembly=mirrored), 145)
    values = velocities(with_linkage(job, assembly=mirrored), 145)
    values |= {"epsilon:4": float(other.links[4].epsilon[0])}
    values |= {"a:D": math.hypot(*other.points["D"].acceleration[0])}
    assert slips(values, by_hand=0.01) == {"the mechanism is drawn in its other assembly"}


def test_the_crank_turned_the_other_way():
    job, album = example(SHAPER)
    back = with_linkage(job, drive=replace(job.linkage.drive, speed=-job.linkage.drive.speed))
    angle = album.cycle.numbered[-2].coordinate
    for values, position in ((velocities(back, angle), "2"), (velocities(back, 145), AT)):
        assert slips(values, position, by_hand=0.01) == {"the crank is turned the other way"}


def test_another_position():
    job, album = example(SHAPER)
    values = velocities(job, album.cycle.numbered[9].coordinate)
    assert slips(values, "8", by_hand=0.02) == {"these are the values of position 9"}


def test_a_plan_that_is_all_too_large():
    values = {q: 1.37 * exact(q) for q in ("v:B", "v:C", "v:D", "v_slide:B@3,B")}
    (text,) = slips(values, by_hand=0.005)
    assert "1.37 times" in text


@pytest.mark.parametrize(
    ("mass", "gravity", "words"), [(1, 0, "weights are missing"), (-1, -9.81, "along the acc")]
)
def test_a_slip_in_the_loads(mass, gravity, words):
    job, album = example(SHAPER)
    links = {n: replace(link, mass=mass * link.mass) for n, link in job.linkage.links.items()}
    loading = Loading(assemble(replace(job.linkage, links=links)), album.cycle, job.loads, gravity)
    state = equilibrium(loading, np.array([loading.turned(145)]), "all", job.task(Forces).balancing)
    values = {f"R:{pair}": float(abs(force[0])) for pair, (force, _) in state.reactions.items()}
    (text,) = slips({q: value for q, value in values.items() if (q, AT) in steps()})
    assert words in text


def test_a_segment_shows_a_slip_of_the_arithmetic():
    step, v = steps()["v:C", AT], exact("v:C")
    answers = [Answer(step, 1.7 * v, 0.02, v / 0.02), Answer(step, v * 2500, 50, v * 50)]
    causes = diagnose(answers, known_slips())
    assert causes[answers[0]].key == "arithmetic"
    assert "upside down" in causes[answers[1]].text


@pytest.mark.parametrize(("together", "most"), [(1, 0.08), (4, 0.05), (40, 0.03)])
def test_random_wrong_values_are_seldom_blamed_on_a_slip(together, most):
    chance, everything = random.Random(together), steps().values()
    drawn = [s for s in everything if s.position == AT and s.check.error_percent is not None]
    wrong = blamed = 0
    for _ in range(640 // together):
        answers = [
            Answer(s, s.check.analytic * 3 ** chance.uniform(-1, 1), s.check.reading.per_mm)
            for s in sorted(chance.sample(drawn, together), key=drawn.index)
        ]
        wrong += sum(not answer.check.ok for answer in answers)
        blamed += len(diagnose(answers, known_slips()))
    assert wrong > 480
    assert blamed <= most * wrong
