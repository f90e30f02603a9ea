"""The `[forces]` section."""

from dataclasses import replace
from typing import cast, get_args

from drafting.model.forces import Forces, Friction, LoadCase, Mesh, MomentStyle
from drafting.model.job import Job, Kinematics
from drafting.model.linkage import FRAME, Linkage
from drafting.model.messages import Message
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind
from kulman.topics.kinematics.keys.linkage import point_of, read_linkage

SECTIONS = ("forces",)
SCALES = ("mu_F", "mu_l_forces", "mu_v_lever")
_KEYS = ("gravity", "case", "inertia_moment", "balancing", "diagrams", "hodographs", "friction")


def read(sections: Table, job: Job) -> Job:
    linkage = job.linkage or read_linkage(sections)  # which says what is missing
    forces = _forces(sections["forces"], linkage, job.kinematics)
    gravity = sections["forces"].table().get("gravity", job.gravity).number(Kind.ACCELERATION)
    return replace(job, gravity=gravity).with_task(forces)


def _forces(value: Value, linkage: Linkage, kinematics: Kinematics) -> Forces:
    table = value.table(_KEYS)
    hinges = [name for name, links in linkage.carriers.items() if len(links) > 1]
    style = table.get("inertia_moment", "moment").choice(
        get_args(MomentStyle), Message("way to show it")
    )
    wanted = table.get("hodographs", False)
    if isinstance(wanted.raw, list):
        hodographs = [item.choice(hinges, Message("hinge")) for item in wanted.items()]
    else:
        hodographs = hinges * wanted.flag()
    return Forces(
        _cases(table.get("case", "all"), len(kinematics.angles or (0,))),
        cast(MomentStyle, style),
        _balancing(table["balancing"], linkage) if "balancing" in table else None,
        table.get("diagrams", False).flag(),
        tuple(dict.fromkeys(hodographs)),
        _friction(table["friction"], hinges) if "friction" in table else None,
    )


def _cases(value: Value, angles: int) -> tuple[LoadCase, ...]:
    items = value.items() if isinstance(value.raw, list) else [value] * angles
    if len(items) != angles:
        raise value.error(
            Message(
                "there are {count} load cases for {angles} of kinematics.angles",
                count=len(items),
                angles=angles,
            )
        )
    return tuple(
        cast(LoadCase, item.choice(get_args(LoadCase), Message("load case"))) for item in items
    )


def _balancing(value: Value, linkage: Linkage) -> str | Mesh:
    if isinstance(value.raw, dict):
        table = value.table(("radius", "angle", "pressure_angle"))
        if (slope := table.get("pressure_angle", 20).not_negative(Kind.ANGLE)) > 45:
            raise table["pressure_angle"].error(
                Message("expected at most 45°, not {slope:g}°", slope=slope)
            )
        return Mesh(
            table["radius"].positive(Kind.LENGTH), table.get("angle", 90).number(Kind.ANGLE), slope
        )
    crank = linkage.drive.link
    point = point_of(value, linkage.links, crank)
    pivots = (name for name in linkage.links[crank].points if FRAME in linkage.carriers[name])
    if any(linkage.length(crank, pivot, point) == 0 for pivot in pivots):
        raise value.error(
            Message("a force at {point}, on the crank's axis, cannot turn the crank", point=point)
        )
    return point


def _friction(value: Value, hinges: list[str]) -> Friction:
    table = value.usually_under(2).table(("pins", "sliders", "diameters", "block_length"))
    given = table["diameters"]
    each = given.table(hinges) if isinstance(given.raw, dict) else dict.fromkeys(hinges, given)
    pins = table["pins"].not_negative()
    return Friction(
        pins,
        table.get("sliders", pins).not_negative(),
        {name: each[name].not_negative(Kind.LENGTH) for name in hinges},
        table["block_length"].positive(Kind.LENGTH) if "block_length" in table else None,
    )
