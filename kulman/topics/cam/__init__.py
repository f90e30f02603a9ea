"""A disc cam: its law of motion, its least radius and its profile."""

from drafting.model.messages import Message
from kulman.topics.cam import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Cam"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    key_answers=(KeyAnswer("cam.least_radius", Message("Cam's least radius"), "m"),),
)
