"""The counterweights of a slider-crank or a four-bar."""

from drafting.model.messages import Message
from kulman.topics.balancing import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Balancing"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    key_answers=(KeyAnswer("balancing.counterweights.*.mass", Message("Counterweight"), "kg"),),
    takes_motion=True,
)
