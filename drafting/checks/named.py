"""Readings that go by name, each against the exact value of that name."""

from collections.abc import Iterable, Mapping

from drafting.checks.check import Check
from drafting.graphic.record import Reading


def check_named(
    readings: Iterable[Reading], exact: Mapping[str, float | complex], tolerance: float
) -> list[Check]:
    """A complex value is a vector, whose direction is checked too."""
    pairs = ((reading, exact[reading.tag.quantity.of]) for reading in readings)
    return [
        Check.of_vector(reading, value, tolerance)
        if isinstance(value, complex)
        else Check(reading, value, tolerance)
        for reading, value in pairs
    ]
