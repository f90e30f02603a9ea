"""The least topic that does everything: a square, whose diagonal is drawn and measured."""

from typing import NamedTuple

from drafting.model.messages import Message
from kulman.jobfile.units import Kind
from kulman.topics.topic import KeyAnswer, Topic


class Square(NamedTuple):
    side: float


def read(sections, job):
    return job.with_task(Square(sections["square"].table(["side"])["side"].positive(Kind.LENGTH)))


TOPIC = Topic(
    __name__,
    Message("Square"),
    ["square"],
    read,
    ["mu_l_square"],
    [KeyAnswer("square.diagonal", Message("Diagonal"), "m")],
)
