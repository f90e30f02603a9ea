"""The finished work of steady running, and the values that all its sections use."""

from kulman.topics.flywheel.steps import FlywheelSteps
from kulman.topics.flywheel.tables import Tables
from kulman.topics.flywheel.work import FlywheelWork
from sheets.note.author import Author
from sheets.topic import DrawnTopic


class Steady(FlywheelSteps):
    """The flywheel's steps, with what all sections of its chapter need.

    `position` is the one that is worked in full: that of the greatest reduced moment.
    """

    def __init__(self, author: Author, topic: DrawnTopic[FlywheelWork]) -> None:
        super().__init__(topic.work, author)
        self.author = author
        self.topic = topic
        self.tables = Tables(self.work, author.language)
        self.sheet = author.sheet_number(topic)
        moments = self.running.works.moment.readings
        self.position = max(moments, key=lambda name: moments[name].value)
        self.turned = self.machine.model.positions[self.position]
