"""The run-up and the run-down of a train of shafts."""

from drafting.model.messages import Message
from kulman.topics.rotor import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Rotor"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    key_answers=(
        KeyAnswer("rotor.reduced_inertia", Message("Reduced inertia"), "kg_m2"),
        KeyAnswer("rotor.run_up.time_constant", Message("Time constant"), "s"),
        KeyAnswer("rotor.run_down.time", Message("Stopping time"), "s"),
        KeyAnswer("rotor.run_down.moment", Message("Braking moment"), "n_m"),
    ),
)
