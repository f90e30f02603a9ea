"""The finished work of steady running, and the values that all its sections use."""

from drafting.model.dynamics import DynamicKind
from kulman.topics.flywheel.tables import Tables
from kulman.topics.flywheel.terms import OMEGA_MAX, OMEGA_MIN
from kulman.topics.flywheel.work import FlywheelWork
from sheets.note.author import Author
from sheets.topic import DrawnTopic


class Steady:
    """`position` is the one that is worked in full: that of the greatest reduced moment."""

    def __init__(self, author: Author, topic: DrawnTopic[FlywheelWork]) -> None:
        self.author = author
        self.topic = topic
        self.work = topic.work
        self.machine, self.running = self.work.machine, self.work.running
        self.tables = Tables(self.work, author.language)
        self.terms = terms = self.tables.terms
        self.sheet = author.sheet_number(topic)
        moments = self.running.works.moment.readings
        self.position = max(moments, key=lambda name: moments[name].value)
        self.turned = self.machine.model.positions[self.position]

        regime = self.machine.regime
        self.mean = author.value(terms.mean_speed, regime.speed, "rad_s")
        self.delta = author.value("δ", regime.fluctuation)
        step = regime.speed * min(1e-3, regime.fluctuation / 20)  # so that the two differ in print
        self.fastest = author.value(OMEGA_MAX, regime.fastest, "rad_s", step)
        self.slowest = author.value(OMEGA_MIN, regime.slowest, "rad_s", step)
        self.constant = author.value(terms.constant_inertia, regime.constant_inertia, "kg_m2")
        self.flywheel = author.reading(
            terms.of[DynamicKind.FLYWHEEL], self.running.solution.flywheel
        )
