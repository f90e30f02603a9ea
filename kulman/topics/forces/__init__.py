"""A linkage's reactions and balancing moment, by force polygons and Zhukovsky's lever."""

from drafting.model.messages import Message
from kulman.topics.forces import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Forces"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    key_answers=(
        KeyAnswer("forces.*.balancing_moment", Message("Balancing moment"), "n_m"),
        KeyAnswer(
            "forces_cycle.balancing_moment.greatest", Message("Greatest balancing moment"), "n_m"
        ),
    ),
    takes_motion=True,
)
