"""Which reading of a value a key takes, and whether it measures what the key wants."""

import math

from drafting.model.messages import Message
from kulman.jobfile.arithmetic import Bare, Fault, Quantity, Readings
from kulman.jobfile.units import DIMENSIONS, Kind


def reading_of(readings: Readings, wanted: Kind | None) -> Quantity:
    """The one of the wanted kind. Where nothing is wanted, the first that has a unit."""
    first = readings[0]
    if wanted is None:
        return next((q for q in readings if q.kind), first)
    suiting = [q for q in readings if q.dimension == DIMENSIONS[wanted]]
    if not (text := first.ambiguous) or _agree(readings):
        return suiting[0] if suiting else first
    if suiting and _agree(suiting):
        return suiting[0]
    raise Fault(
        Message(
            "in '{text}' the unit may be that of the quotient or that of the divisor, and {which} "
            "{kind}; add brackets, as in (a / b) mm or a / (b mm)",
            text=text,
            which=Message("either way it is") if suiting else Message("neither way is it"),
            kind=wanted.value,
        )
    )


def doubt_of(quantity: Quantity, wanted: Kind, typed: str) -> Message | None:
    """Raises `Fault` for a quantity of another kind. One that only may be so gets a warning."""
    found, dimension, own = quantity.kind, quantity.dimension, DIMENSIONS[wanted]
    if found not in (None, Kind.NUMBER, wanted):
        assert found
        raise Fault(
            Message(
                "expected {kind}, but {typed} is {found}",
                kind=wanted.value,
                typed=typed,
                found=found.value,
            )
        )
    rest = dimension.without_angle
    if rest == own.without_angle and dimension.angle and dimension.time and not quantity.bare:
        return Message("the angle in {typed} counts in degrees, not in radians", typed=typed)
    if rest == own.without_angle or not any(rest):
        return None
    cause = Message(
        "expected {kind}, but the units of {typed} come to {unit}",
        kind=wanted.value,
        typed=typed,
        unit=str(rest),
    )
    upside_down = not any(rest.times(own))
    if upside_down or quantity.bare is Bare.NONE:
        raise Fault(cause)
    return cause if quantity.bare is Bare.NUMBER else None


def _agree(readings: Readings | list[Quantity]) -> bool:
    return all(math.isclose(q.value, readings[0].value, rel_tol=1e-12) for q in readings)
