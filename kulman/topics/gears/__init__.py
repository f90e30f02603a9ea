"""An involute pair with its mesh, and gear trains with their pictures of velocities."""

from drafting.model.messages import Message
from kulman.topics.gears import keys
from kulman.topics.topic import KeyAnswer, Topic

TOPIC = Topic(
    __name__,
    Message("Gears"),
    keys.SECTIONS,
    keys.read,
    keys.SCALES,
    key_answers=(
        KeyAnswer("gears.centre_distance", Message("Centre distance"), "m"),
        KeyAnswer("gears.working_pressure_angle", Message("Working pressure angle"), "deg"),
        KeyAnswer("gears.contact_ratio", Message("Contact ratio")),
        KeyAnswer("planetary.teeth", Message("Planetary teeth")),
        KeyAnswer("planetary.ratio", Message("Planetary ratio")),
        KeyAnswer("train.ratio", Message("Train's ratio")),
    ),
)
