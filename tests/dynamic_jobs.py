"""What the tests of dynamics share: jobs, the dynamics topic alone, and motion in time."""

import math
import random
import tomllib

import numpy as np

import kulman
from drafting.analytic.assembly import assemble
from drafting.analytic.cycle import plan_cycle
from drafting.model.dynamics import Dynamics
from drafting.paper.lettering import TITLE, Lettering
from drafting.paper.shapes import Text
from kulman.messages import language_of
from kulman.topics.drafter import Drafter
from kulman.topics.flywheel.work import ReducedMachine
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.style import Style
from tests.faults import faults_of
from tests.jobs import ROOT, case
from tests.machines import job_of, machine

FLYWHEEL_CASES = [
    "four-bar",
    "slider-crank",
    "shaper",
    "scotch-yoke",
    "marine-engine",
    "three-cylinder-engine",
]


def example(name):
    return tomllib.loads((ROOT / "examples" / f"{name}.toml").read_text(encoding="utf-8"))


def with_flywheel(name, **keys):
    document = case(name)
    document["flywheel"] |= keys
    return document


def loaded_machine(seed):
    """A random mechanism with masses, a resistance and a flywheel."""
    document, rng = machine(seed), random.Random(seed)
    links = document["links"]
    for link in (link for number, link in links.items() if number != "0"):
        centre = rng.choice(list(link["points"]))
        link |= {"mass": rng.uniform(1, 20), "inertia": rng.uniform(0, 0.3), "centre": centre}
    last = max(links, key=int)
    point = list(links[last]["points"])[-1]
    document["loads"] = [{"link": int(last), "point": point, "resistance": rng.uniform(100, 3000)}]
    method = ("wittenbauer", "mertsalov", "gutyar")[seed % 3]
    return document | {"flywheel": {"fluctuation": 0.05, "method": method}}


def analysed_linkage(document):
    job = job_of(document)
    chain = assemble(job.linkage)
    return AnalysedLinkage(job, chain, plan_cycle(chain, job.kinematics))


def machine_of(document):
    analysed = analysed_linkage(document)
    return ReducedMachine(analysed, analysed.job.task(Dynamics))


def style_of(job):
    return Style(language_of(job.project.language), Lettering(), TITLE)


def drawn_alone(name, document):
    (topic,) = Drafter(job_of(document)).drawn(name)
    return topic


def dynamics_of(document):
    return drawn_alone("flywheel", document)


def tabled(document):
    """With all its tables on the sheet."""
    return dynamics_of(document | {"drawing": {"tables": "all"}})


def faults(topic):
    found = [fault for sheet in topic.sheets for fault in faults_of(sheet)]
    return found + [f"check: {check.reading.tag}" for check in topic.checks if not check.ok]


def shapes(topic):
    return [s for sheet in topic.sheets for figure in sheet.figures for s in figure.shapes]


def text(topic):
    return " ".join(shape.string for shape in shapes(topic) if isinstance(shape, Text))


class InTime:
    """J·ε + (ω²/2)·dJ/dφ = M by Runge–Kutta, with J from the public solver's velocities."""

    def __init__(self, job, loading, inertia, origin=0.0):
        self.cycle = math.tau * loading.turns
        self.angles = np.linspace(0, self.cycle, 2880 * loading.turns + 1)
        turned = origin + np.degrees(self.angles) + 1e-4
        crank_angles, speed = loading.coordinates(turned), abs(job.linkage.drive.speed)
        motion = kulman.solve(job, crank_angles)
        twice_energy = sum(
            link.mass * (motion.points[link.centre].velocity ** 2).sum(axis=-1)
            + link.inertia * motion.links[number].omega ** 2
            for number, link in job.linkage.links.items()
            if number
        )
        self.inertia = inertia + twice_energy / speed**2
        self.slope = np.gradient(self.inertia, self.angles)
        solved = loading.chain.solve(crank_angles)
        loads = [*loading.process_loads(turned, solved), *loading.weights(solved)]
        self.moment = sum(load.power(solved) for load in loads) / speed

    def states(self, speed, drive, step):
        """The time, the angle and the speed after each step; `drive` is a function of speed."""

        def rates(state):
            angle, omega = state.real % self.cycle, state.imag
            inertia, slope, moment = (
                np.interp(angle, self.angles, y) for y in (self.inertia, self.slope, self.moment)
            )
            return complex(omega, (moment + drive(omega) - omega**2 * slope / 2) / inertia)

        time, state = 0.0, 1j * speed
        while True:
            a = rates(state)
            b = rates(state + a * step / 2)
            c = rates(state + b * step / 2)
            state += (a + 2 * b + 2 * c + rates(state + c * step)) * step / 6
            time += step
            yield time, state.real, state.imag
