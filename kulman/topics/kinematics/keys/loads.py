"""The `[[loads]]` of a job."""

from collections.abc import Iterator
from itertools import pairwise
from typing import cast, get_args

from drafting.model.linkage import FRAME, Linkage
from drafting.model.loads import Force, Gas, Load, Moment, Resistance, Rows, Stroke, cylinder
from drafting.model.messages import Message
from kulman.jobfile import limits
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind
from kulman.topics.kinematics.keys.linkage import link_number, point_of

# The key that makes a load of each kind, and the other keys that this kind takes.
_KINDS = {
    "force": ("point",),
    "moment": (),
    "resistance": ("point", "travel", "forward", "back", "idle_ends"),
    "pressure": ("point", "bore", "travel", "strokes", "delay"),
}
_KEYS = ("link", "stroke", *_KINDS, *dict.fromkeys(key for keys in _KINDS.values() for key in keys))
_EDGE = 1e-6  # of the stroke: the width of the step at an idle end


def read_loads(section: Value, linkage: Linkage) -> tuple[Load, ...]:
    return tuple(_load(item, linkage) for item in section.items(limits.LOADS))


def idle_loads(loads: tuple[Load, ...], linkage: Linkage) -> Iterator[str]:
    """Warnings for the loads that can never act."""
    for number, load in enumerate(loads, 1):
        if isinstance(load, Resistance) and load.point is None and linkage.fixed_guide(load.link):
            yield Message(
                "loads[{number}]: with no 'point' it is a moment, on a link that never turns",
                number=number,
            )


def _load(value: Value, linkage: Linkage) -> Load:
    table = value.table(_KEYS)
    kinds = [kind for kind in _KINDS if kind in table]
    if len(kinds) != 1:
        raise value.error(Message("a load needs exactly one of {names}", names=", ".join(_KINDS)))
    (kind,) = kinds
    for key, entry in table:
        if key not in ("link", "stroke", kind, *_KINDS[kind]):
            raise entry.error(Message("this key does not go with '{kind}'", kind=kind))
    if (link := link_number(table["link"], linkage.links)) == FRAME:
        raise table["link"].error(Message("link 0 is the frame, and a load on it moves nothing"))
    stroke = cast(Stroke, table.get("stroke", "both").choice(get_args(Stroke), Message("stroke")))

    def point() -> str:
        return point_of(table["point"], linkage.links, link)

    if kind == "force":
        if len(parts := table["force"].items()) != 2:
            raise table["force"].error(
                Message("expected [fx, fy], not a list of {count}", count=len(parts))
            )
        return Force(link, stroke, point(), complex(*(part.number(Kind.FORCE) for part in parts)))
    if kind == "moment":
        return Moment(link, stroke, table["moment"].number(Kind.MOMENT))
    if kind == "resistance":
        at = point() if "point" in table else None
        size = table["resistance"].not_negative(Kind.FORCE if at else Kind.MOMENT)
        return Resistance(link, stroke, at, size, *_stroke_diagram(table))
    if cylinder(linkage, link) is None:
        raise table["link"].error(
            Message("link {link} has no guide, so it cannot be a piston", link=link)
        )
    travel = _travel(table["travel"])
    rows = table["strokes"].items()
    if len(rows) not in (2, 4):
        raise table["strokes"].error(
            Message("expected 2 or 4 strokes, not {count}", count=len(rows))
        )
    return Gas(
        link,
        stroke,
        point(),
        table["bore"].usually_under(2).positive(Kind.LENGTH),
        table["pressure"].number(Kind.PRESSURE),
        travel,
        tuple(_row(row, travel) for row in rows),
        table.get("delay", 0).whole(0, 99),
    )


def _stroke_diagram(table: Table) -> tuple[tuple[float, ...], Rows]:
    """The travel and the two rows of a resistance; nothing for a constant one."""
    if "idle_ends" in table:
        if clash := next((key for key in ("travel", "forward", "back") if key in table), None):
            raise table[clash].error(
                Message("this key does not go with '{kind}'", kind="idle_ends")
            )
        if not 2 * _EDGE < (idle := table["idle_ends"].number()) < 0.5:
            raise table["idle_ends"].error(
                Message("expected a share of the stroke under 0.5, not {idle:g}", idle=idle)
            )
        return (0, idle - _EDGE, idle, 1 - idle, 1 - idle + _EDGE, 1), (
            (0, 0, 1, 1, 0, 0),
            (0,) * 6,
        )
    if not any(key in table for key in ("travel", "forward", "back")):
        return (), ()
    travel = _travel(table.get("travel", [0, 1]))
    return travel, (_row(table["forward"], travel), _row(table.get("back", 0), travel))


def _travel(value: Value) -> tuple[float, ...]:
    items = value.items()
    travel = tuple(item.number() for item in items)
    for item, (before, after) in zip(items[1:], pairwise(travel), strict=True):
        if after - before < 1e-12:
            raise item.error(
                Message(
                    "the travel must rise, but {after:g} follows {before:g}",
                    after=after,
                    before=before,
                )
            )
    if len(travel) < 2 or (travel[0], travel[-1]) != (0, 1):
        raise value.error(Message("the travel must run from 0 to 1"))
    return travel


def _row(value: Value, travel: tuple[float, ...]) -> tuple[float, ...]:
    if not isinstance(value.raw, list):
        return (value.number(),) * len(travel)
    if len(value.raw) != len(travel):
        raise value.error(
            Message(
                "this row has {count} values, but the travel has {travel}",
                count=len(value.raw),
                travel=len(travel),
            )
        )
    return tuple(item.number() for item in value.items())
