"""The sizes of a linkage that meets given demands."""

from drafting.model.messages import Message
from kulman.topics.synthesis import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Synthesis"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    key_answers=(
        KeyAnswer("synthesis.crank", Message("Crank"), "m"),
        KeyAnswer("synthesis.rod", Message("Rod"), "m"),
        KeyAnswer("synthesis.coupler", Message("Coupler"), "m"),
        KeyAnswer("synthesis.rocker", Message("Rocker"), "m"),
        KeyAnswer("synthesis.lever", Message("Slotted link"), "m"),
        KeyAnswer("synthesis.frame", Message("Frame"), "m"),
    ),
    supply=keys.supply,
    joins="kinematics",
)
