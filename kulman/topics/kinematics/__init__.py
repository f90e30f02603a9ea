"""A linkage's structure, its plans of positions, velocities and accelerations, and its diagrams."""

from drafting.model.messages import Message
from kulman.topics.kinematics import keys
from kulman.topics.topic import Topic

TOPIC = Topic(
    __name__,
    Message("Kinematics"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    takes_motion=True,
)
