"""The structural analysis of a chain that has no dimensions."""

from drafting.model.messages import Message
from kulman.topics.structure import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Structure"),
    keys.SECTIONS,
    keys.read,
    key_answers=(KeyAnswer("structure.mobility", Message("Mobility")),),
)
