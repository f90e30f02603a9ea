"""The topics of a course project. Each has a folder here, laid out as `topic.Topic` tells."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kulman.topics.topic import Topic

# In the order of their sheets and chapters. A topic may build on those before it.
NAMES = (
    "structure",
    "synthesis",
    "kinematics",
    "forces",
    "flywheel",
    "balancing",
    "rotor",
    "rotor_balancing",
    "gears",
    "cam",
)


def named(name: str) -> "Topic":
    topic: Topic = import_module(f"{__name__}.{name}").TOPIC
    return topic


def sections_of_demands() -> list[str]:
    """Those that state demands, from which a topic supplies values to the rest of the job."""
    return [section for topic in map(named, NAMES) if topic.supply for section in topic.sections]
