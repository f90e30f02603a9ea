"""The unit of each quantity, the digits that its reading supports, and the families of checks."""

from collections.abc import Iterable

from drafting.checks.check import Check
from drafting.graphic.record import Reading
from drafting.model.quantity import Kind

_FINEST_RULER = 0.01  # mm; what is printed of an exact reading

_FAMILIES = {
    "velocities": ("m_s", (Kind.VELOCITY, Kind.RELATIVE_VELOCITY, Kind.SLIDING_VELOCITY)),
    "angular velocities": ("rad_s", (Kind.OMEGA,)),
    "accelerations": (
        "m_s2",
        (Kind.ACCELERATION, Kind.NORMAL, Kind.TANGENTIAL, Kind.CORIOLIS, Kind.SLIDING_ACCELERATION),
    ),
    "angular accelerations": ("rad_s2", (Kind.EPSILON,)),
    "stroke": ("m", (Kind.STROKE,)),
    "displacement diagram": ("m", (Kind.DIAGRAM_S,)),
    "velocity diagram": ("m_s", (Kind.DIAGRAM_V,)),
    "acceleration diagram": ("m_s2", (Kind.DIAGRAM_A,)),
}
_FAMILY_OF = {kind: name for name, (_, kinds) in _FAMILIES.items() for kind in kinds}
_OF_THE_OUTPUT = (Kind.STROKE, Kind.DIAGRAM_S, Kind.DIAGRAM_V, Kind.DIAGRAM_A)


def unit_of(kind: Kind, output_slides: bool) -> str:
    """A key of the phrases' units."""
    unit = _FAMILIES[_FAMILY_OF[kind]][0]
    return unit.replace("m", "rad") if kind in _OF_THE_OUTPUT and not output_slides else unit


def finest_mm(ruler: float) -> float:
    return max(ruler, _FINEST_RULER)


def step_of(reading: Reading, ruler: float) -> float:
    """What one step of the ruler changes the value by."""
    return reading.per_mm * finest_mm(ruler)


def families(checks: Iterable[Check]) -> dict[str, list[Check]]:
    """The checks by family, in the order in which a summary lists them."""
    sorted_out: dict[str, list[Check]] = {name: [] for name in _FAMILIES}
    for check in checks:
        sorted_out[_FAMILY_OF[check.reading.tag.quantity.kind]].append(check)
    return {name: members for name, members in sorted_out.items() if members}
