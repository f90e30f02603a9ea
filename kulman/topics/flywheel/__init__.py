"""A linkage machine's flywheel, its true motion, and its start from rest."""

from drafting.model.messages import Message
from kulman.topics.flywheel import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Dynamics"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    key_answers=(
        KeyAnswer("dynamics.cycle_work", Message("Work over the cycle"), "j"),
        KeyAnswer("dynamics.flywheel_inertia", Message("Flywheel's inertia"), "kg_m2"),
        KeyAnswer("start.time", Message("Starting time"), "s"),
    ),
    summary_key="dynamics",
    gives_motion=keys.in_true_motion,
)
