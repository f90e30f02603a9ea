"""The `[cam]` of a job."""

import math
from dataclasses import replace

from drafting.model.cam import Cam, Follower, Stroke
from drafting.model.errors import JobError
from drafting.model.job import Job
from drafting.model.messages import Message
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind
from kulman.topics.cam.keys.laws import read_law

SECTIONS = ("cam",)
SCALES = (
    "mu_phi_cam",
    "mu_a_cam",
    "mu_v_cam",
    "mu_s_cam",
    "mu_l_radius",
    "mu_l_cam",
    "mu_theta",
    "mu_rho",
    "mu_phi_theta",
)

_COMMON = ("follower", "lift", "phases", "law", "rotation", "radius", "divisions")
_OWN = {
    Follower.ROLLER: ("pressure_angle", "offset", "roller_radius"),
    Follower.KNIFE: ("pressure_angle", "offset"),
    Follower.FLAT: ("least_curvature_radius", "offset"),
    Follower.ROCKER: ("pressure_angle", "arm", "pivot", "centre_distance", "roller_radius"),
}
_KEYS = (*_COMMON, *dict.fromkeys(key for keys in _OWN.values() for key in keys))
_SENSES = {"ccw": 1, "cw": -1}
_SIDES = {"right": 1, "left": -1}
_SHORTEST_STROKE = 5.0  # degrees
_LENGTHS = 1e-5, 100.0  # m


def read(sections: Table, job: Job) -> Job:
    cam = _cam(sections["cam"])
    return job.with_task(replace(cam, first_position=job.drawing.habits.first_position))


def _cam(section: Value) -> Cam:
    table = section.usually_under(2).table(_KEYS)
    follower = Follower(
        table.get("follower", "roller").choice([f.value for f in _OWN], Message("follower"))
    )
    own = _COMMON + _OWN[follower]
    warnings: list[str] = [
        Message(
            "{place}: not used with a {follower} follower",
            place=entry.place,
            follower=follower.value,
        )
        for key, entry in table
        if key not in own
    ]

    def size(key: str) -> float | None:
        return _length(table[key]) if key in table and key in own else None

    rocker = follower is Follower.ROCKER
    arm = _length(table["arm"]) if rocker else 0.0
    cam = Cam(
        follower,
        _arc(table["lift"], arm) if rocker else _length(table["lift"]),
        _strokes(table, follower, warnings),
        _SENSES[table.get("rotation", "ccw").choice(_SENSES, Message("rotation"))],
        None if rocker else _offset(table.get("offset", 0), follower),
        arm * _SIDES[table.get("pivot", "right").choice(_SIDES, Message("side"))],
        size("centre_distance"),
        radius=size("radius"),
        roller_radius=size("roller_radius"),
        divisions=table.get("divisions", Cam.divisions).whole(6, 36),
        warnings=tuple(warnings),
    )
    least = table.get("least_curvature_radius", Cam.least_curvature_radius)
    return replace(cam, least_curvature_radius=least.not_negative(Kind.LENGTH))


def _length(value: Value) -> float:
    if not _LENGTHS[0] <= (length := value.positive(Kind.LENGTH)) <= _LENGTHS[1]:
        raise value.error(
            Message("expected a length from 0.01 mm to 100 m, not {length:g} m", length=length)
        )
    return length


def _arc(value: Value, arm: float) -> float:
    """A rocker's lift is its swing, or with a unit of length the arc of the roller's centre."""
    try:
        swing = value.positive(Kind.ANGLE)
    except JobError:
        swing = math.degrees(value.positive(Kind.LENGTH) / arm)
    if not 1 <= swing <= 120:
        raise value.error(
            Message(
                "a rocker's swing must be from 1° to 120°, not {swing:.3g}°; a bare number is "
                "degrees, and the roller's arc is written with its unit, as '30 mm'",
                swing=swing,
            )
        )
    return arm * math.radians(swing)


def _offset(value: Value, follower: Follower) -> float | None:
    if value.word(["best"]):
        return 0.0 if follower is Follower.FLAT else None
    return value.number(Kind.LENGTH)


def _strokes(table: Table, follower: Follower, warnings: list[str]) -> tuple[Stroke, Stroke]:
    rise, dwell, back = _phases(table["phases"])
    laws = [read_law(item, warnings) for item in _each_stroke(table["law"])]
    allowed = [0.0] if follower is Follower.FLAT else _pressure_angles(table["pressure_angle"])
    return (
        Stroke(True, 0.0, rise, laws[0], allowed[0]),
        Stroke(False, rise + dwell, back, laws[-1], allowed[-1]),
    )


def _phases(value: Value) -> list[float]:
    items = value.items()
    if len(items) not in (3, 4):
        raise value.error(
            Message("expected [rise, far dwell, return], not a list of {count}", count=len(items))
        )
    phases = [item.not_negative(Kind.ANGLE) for item in items]
    for item, phase in zip(items[::2], phases[::2], strict=True):
        if phase < _SHORTEST_STROKE:
            raise item.error(
                Message(
                    "a stroke needs at least {shortest_stroke:g}°, not {phase:g}°",
                    shortest_stroke=_SHORTEST_STROKE,
                    phase=phase,
                )
            )
    if (total := sum(phases)) > 360 + 1e-9:
        raise value.error(
            Message(
                "the phases add up to {total:g}°, which is more than the 360° of a turn",
                total=total,
            )
        )
    if len(phases) == 4 and total < 360 - 1e-9:
        raise value.error(
            Message(
                "with the near dwell the phases must add up to 360°, not {total:g}°", total=total
            )
        )
    return phases[:3]


def _pressure_angles(value: Value) -> list[float]:
    """90° on the return sets no limit, as for a follower that a spring brings back."""
    angles = []
    for index, item in enumerate(_each_stroke(value)):
        angle = item.number(Kind.ANGLE)
        if not (5 <= angle <= 80 or (index and angle == 90)):
            free = Message(", or 90° for no limit") if index else ""
            raise item.error(
                Message(
                    "expected an angle from 5° to 80°{free}, not {angle:g}°", free=free, angle=angle
                )
            )
        angles.append(angle)
    return angles


def _each_stroke(value: Value) -> list[Value]:
    if not isinstance(value.raw, list):
        return [value]
    if len(value.raw) != 2:
        raise value.error(
            Message(
                "expected one value or [rise, return], not a list of {count}", count=len(value.raw)
            )
        )
    return value.items()
