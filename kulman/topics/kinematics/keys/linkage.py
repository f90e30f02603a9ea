"""The sections that describe a linkage: links, sliders, drive and assembly."""

import cmath
import math
from collections.abc import Mapping

from drafting.model.errors import JobError
from drafting.model.linkage import (
    FRAME,
    Assembly,
    Axis,
    Drive,
    Extreme,
    Link,
    Linkage,
    Slider,
    within,
)
from drafting.model.messages import Message
from kulman.jobfile import limits
from kulman.jobfile.spelling import clipped, folded, in_one_alphabet, meant, nearest
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind

_SLOWEST = 1e-9  # rad/s
_LEAST_SWING = 1.0  # degrees


def read_linkage(sections: Table) -> Linkage:
    sliding = sections.get("sliders", []).items(limits.SLIDERS)
    links = _links(sections["links"], len(sliding))
    sliders = tuple(_slider(item, links) for item in sliding)
    drive = _drive(sections["drive"], links)
    if drive.range and "flywheel" in sections:
        raise sections["flywheel"].error(
            Message(
                "an input that only rocks has no steady turning for a flywheel to even out; "
                "remove [flywheel] or drive.range"
            )
        )
    return Linkage(links, sliders, drive, _assembly(sections.get("assembly", {}), links, drive))


def _links(section: Value, sliders: int) -> dict[int, Link]:
    tables = {}
    for key, value in section.table():
        if not (key.isascii() and key.isdigit() and len(key) < 4 and key == str(int(key))):
            raise value.error(Message("a link is named by its number, as in [links.1]"))
        tables[int(key)] = value.table(("points", "mass", "centre", "inertia"))
    if FRAME not in tables:
        raise section.error(Message("the frame, [links.0], is missing"))
    if len(tables) - 1 > limits.LINKS:
        raise section.error(
            Message("a mechanism may have at most {most} moving links", most=limits.LINKS)
        )
    typed = [[name for name, _ in table["points"].table()] for table in tables.values()]
    if len({name for names in typed for name in names}) > limits.POINTS:
        raise section.error(
            Message("a mechanism may have at most {most} points", most=limits.POINTS)
        )
    spellings = _spellings(typed, sliders)
    links = {number: _link(tables[number], spellings) for number in sorted(tables)}
    _doubt_letter_case(section, links)
    return links


def _spellings(typed: list[list[str]], sliders: int) -> dict[str, str]:
    """A Latin C and a Cyrillic С are one point, unless the mechanism needs them to be two."""
    names = dict.fromkeys(name for own in typed for name in own)
    spellings = in_one_alphabet(names)
    hinges = sum(map(len, typed)) - len(names)
    complete = 3 * (len(typed) - 1) - 2 * (hinges + sliders) == 1
    on_one_link = any(len({spellings[name] for name in own}) < len(own) for own in typed)
    if on_one_link or (complete and len(set(spellings.values())) < len(names)):
        return {name: name for name in names}
    return spellings


def _doubt_letter_case(section: Value, links: Mapping[int, Link]) -> None:
    """`a` on one link and `A` on another are two points, but may be meant as a hinge."""
    spelt: dict[str, str] = {}
    for number, link in links.items():
        for name in link.points:
            other = spelt.setdefault(folded(name), name)
            if not any({name, other} <= each.points.keys() for each in links.values()):
                section.child(f"{number}.points.{name}", None).doubt(
                    Message(
                        "'{name}' and '{other}' are two points; for a hinge, spell them alike",
                        name=name,
                        other=other,
                    )
                )


def _link(table: Table, spellings: Mapping[str, str]) -> Link:
    points = {spellings[name]: point.point() for name, point in table["points"].table()}
    if not points:
        raise table["points"].error(Message("a link needs at least one point"))
    if not all(name.strip() for name in points):
        raise table["points"].error(Message("a point's name is empty"))
    return Link(
        points,
        table.get("centre", next(iter(points))).choice(points, Message("point")),
        table.get("mass", 0).not_negative(Kind.MASS),
        table.get("inertia", 0).not_negative(Kind.INERTIA),
    )


def link_number(value: Value, links: Mapping[int, Link]) -> int:
    number = value.number()
    if number not in links:
        raise value.error(
            Message(
                "there is no link {number:g}; links: {names}",
                number=number,
                names=", ".join(map(str, links)),
            )
        )
    return int(number)


def point_of(value: Value, links: Mapping[int, Link], number: int) -> str:
    points = links[number].points
    if (name := meant(typed := value.text(), points)) is None:
        raise value.error(
            Message(
                "unknown point '{name}' on link {number}{hint}",
                name=clipped(typed),
                number=number,
                hint=nearest(typed, points),
            )
        )
    return name


def _slider(value: Value, links: Mapping[int, Link]) -> Slider:
    table = value.table(("link", "point", "on", "through", "angle"))
    link, on = link_number(table["link"], links), link_number(table["on"], links)
    if link == on:
        raise table["on"].error(Message("link {link} cannot slide on itself", link=link))
    point = point_of(table["point"], links, link)
    if isinstance(raw := table["through"].raw, str) and (
        meant(raw, links[on].points) or raw[:1].isalpha()
    ):
        through = links[on].points[point_of(table["through"], links, on)]
    else:
        through = table["through"].point()
    direction = _direction(table.get("angle", 0).number(Kind.ANGLE))
    return Slider(link, point, on, Axis(through, direction))


def _direction(degrees: float) -> complex:
    """Exact for right angles, so that a vertical guide is vertical to the last digit."""
    quarters, rest = divmod(degrees, 90)
    return (1, 1j, -1, -1j)[int(quarters) % 4] * cmath.rect(1, math.radians(rest))


def _drive(value: Value, links: Mapping[int, Link]) -> Drive:
    table = value.table(("link", "speed", "acceleration", "output", "start", "range"))

    def moving_link(key: str, default: int) -> int:
        if (number := link_number(table.get(key, default), links)) == FRAME:
            raise table.get(key, default).error(Message("link 0 is the frame, which does not move"))
        return number

    if abs(speed := table["speed"].number(Kind.ANGULAR_SPEED)) < _SLOWEST:
        raise table["speed"].error(Message("cannot be 0: its sign gives the direction of rotation"))
    if "range" in table and "start" in table:
        raise table["start"].error(
            Message("position 0 of a rocking input is the first angle of its range")
        )
    return Drive(
        moving_link("link", 1),
        speed,
        moving_link("output", max(links)),
        table.get("acceleration", 0).number(Kind.ANGULAR_ACCELERATION),
        _start(table["start"]) if "start" in table else None,
        _range(table["range"], speed) if "range" in table else None,
    )


def _range(value: Value, speed: float) -> tuple[float, float]:
    if not isinstance(value.raw, list) or len(value.raw) != 2:
        raise value.error(Message("expected the first and the last angle, as in [30, 120]"))
    first, last = (item.number(Kind.ANGLE) for item in value.items())
    if not _LEAST_SWING <= abs(last - first) <= 360 - _LEAST_SWING:
        raise value.error(
            Message(
                "the swing is {swing:g}°, but must be from {least:g}° to {most:g}°; a crank that "
                "turns fully needs no range",
                swing=abs(last - first),
                least=_LEAST_SWING,
                most=360 - _LEAST_SWING,
            )
        )
    if (last - first) * speed < 0:
        raise value.error(
            Message(
                "the input goes from the first angle to the second, against the sign of "
                "drive.speed; swap them, change that sign, or write {other:g} for {last:g}",
                other=last + math.copysign(360, speed),
                last=last,
            )
        )
    return first, last


def _start(value: Value) -> Extreme | float:
    extremes: dict[str, Extreme] = {"max": "max", "min": "min"}
    word = value.raw if isinstance(value.raw, str) else ""
    try:
        return extremes.get(value.word(extremes) or "") or value.number(Kind.ANGLE)
    except JobError:
        if not word.isalpha():
            raise
        raise value.error(
            Message(
                "unknown start '{word}'{hint}", word=clipped(word), hint=nearest(word, extremes)
            )
        ) from None


def _assembly(value: Value, links: Mapping[int, Link], drive: Drive) -> Assembly:
    table = value.table(("crank_angle", "near"))
    names = dict.fromkeys(name for link in links.values() for name in link.points)
    near = {}
    for typed, place in table.get("near", {}).table():
        if (name := meant(typed, names)) is None:
            raise place.error(
                Message("unknown point '{name}'{hint}", name=typed, hint=nearest(typed, names))
            )
        near[name] = place.point()
    if drive.range is None:
        return Assembly(table.get("crank_angle", 0).number(Kind.ANGLE), near)
    angle = table.get("crank_angle", drive.range[0]).number(Kind.ANGLE)
    if not drive.reaches(angle):
        raise table["crank_angle"].error(Message("{angle:g}° is outside drive.range", angle=angle))
    low, high = sorted(drive.range)
    return Assembly(min(max(within(angle, low, high), low), high), near)
