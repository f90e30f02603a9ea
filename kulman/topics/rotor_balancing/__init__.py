"""The masses that balance a rotor, in one plane or in two."""

from drafting.model.messages import Message
from kulman.topics.rotor_balancing import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Balancing"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    key_answers=(
        KeyAnswer("rotor_balancing.first.mass", Message("Correction in plane I"), "kg"),
        KeyAnswer("rotor_balancing.second.mass", Message("Correction in plane II"), "kg"),
        KeyAnswer("rotor_balancing.static.mass", Message("Static correction"), "kg"),
    ),
)
