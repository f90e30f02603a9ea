"""The `[gears]` of a job."""

import math

from drafting.model.gears.pair import Pair, Rack
from drafting.model.messages import Message
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind

FEWEST_TEETH, MOST_TEETH = 5, 1000
_KEYS = (
    "module",
    "teeth",
    "shifts",
    "centre_distance",
    "pressure_angle",
    "addendum",
    "clearance",
    "least_tip_thickness",
    "least_contact_ratio",
    "generation",
)
_MODULES = 0.00005, 0.1  # m; the range of GOST 9563
_LARGEST_SHIFT = 5


def read_pair(section: Value) -> Pair:
    table = section.table(_KEYS)
    if len(teeth := table["teeth"].items()) != 2:
        raise table["teeth"].error(
            Message("expected [z1, z2], not a list of {count}", count=len(teeth))
        )
    first, second = (item.whole(FEWEST_TEETH, MOST_TEETH) for item in teeth)
    distance = (
        table["centre_distance"].positive(Kind.LENGTH) if "centre_distance" in table else None
    )
    shifts = table.get("shifts", []).items()
    if len(shifts) > 2 or (len(shifts) == 1 and distance is None):
        raise table["shifts"].error(
            Message(
                "expected [x1, x2], or [x1] with a centre_distance, not a list of {count}",
                count=len(shifts),
            )
        )
    return Pair(
        read_module(table["module"]),
        (first, second),
        tuple(within(item, -_LARGEST_SHIFT, _LARGEST_SHIFT) for item in shifts),
        distance,
        _rack(table),
        within(table.get("least_tip_thickness", Pair.least_tip_thickness), 0, 1),
        within(table.get("least_contact_ratio", Pair.least_contact_ratio), 1, 3),
        table.get("generation", Pair.generation).flag(),
    )


def read_module(value: Value) -> float:
    module = value.usually_under(math.inf).positive(Kind.LENGTH)
    if not _MODULES[0] <= module <= _MODULES[1]:
        hint = (
            Message('; a bare number is in metres, so write "{module:g} mm"', module=module)
            if module > 0.1
            else ""
        )
        raise value.error(
            Message(
                "expected 0.05 to 100 mm, not {module:g} mm{hint}", module=1000 * module, hint=hint
            )
        )
    return module


def within(value: Value, least: float, most: float, kind: Kind = Kind.NUMBER) -> float:
    if not least <= (number := value.number(kind)) <= most:
        raise value.error(
            Message(
                "expected a number from {least:g} to {most:g}, not {number:g}",
                least=least,
                most=most,
                number=number,
            )
        )
    return number


def _rack(table: Table) -> Rack:
    rack = Rack(
        within(table.get("pressure_angle", Rack.pressure_angle), 10, 35, Kind.ANGLE),
        within(table.get("addendum", Rack.addendum), 0.5, 1.5),
        within(table.get("clearance", Rack.clearance), 0.05, 0.5),
    )
    if rack.half_land <= 0:
        raise table.get("pressure_angle", None).error(
            Message(
                "the rack's own teeth come to a point; lower the angle, the addendum or the "
                "clearance"
            )
        )
    return rack
