"""The few numbers by which an instructor knows a project, for whichever topics it has."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from drafting.checks.check import worst
from drafting.model.messages import Message
from drafting.model.quantity import Kind
from sheets.album import Album


class Figure(NamedTuple):
    """`key` is its path in results.json where it has one, and `unit` a key of the phrases."""

    key: str
    heading: str
    unit: str
    value: float | str
    of_amplitude: bool = False


# A path through results.json, where * is each item of a list or a table, and its {number}.
_OF_RESULTS: tuple[tuple[str, Message, str], ...] = (
    ("synthesis.crank", Message("Crank"), "m"),
    ("synthesis.rod", Message("Rod"), "m"),
    ("synthesis.coupler", Message("Coupler"), "m"),
    ("synthesis.rocker", Message("Rocker"), "m"),
    ("synthesis.lever", Message("Slotted link"), "m"),
    ("synthesis.frame", Message("Frame"), "m"),
    ("forces.*.balancing_moment", Message("Balancing moment"), "n_m"),
    ("forces_cycle.balancing_moment.greatest", Message("Greatest balancing moment"), "n_m"),
    ("dynamics.cycle_work", Message("Work over the cycle"), "j"),
    ("dynamics.flywheel_inertia", Message("Flywheel's inertia"), "kg_m2"),
    ("start.time", Message("Starting time"), "s"),
    ("rotor.reduced_inertia", Message("Reduced inertia"), "kg_m2"),
    ("rotor.run_up.time_constant", Message("Time constant"), "s"),
    ("rotor.run_down.time", Message("Stopping time"), "s"),
    ("rotor.run_down.moment", Message("Braking moment"), "n_m"),
    ("balancing.counterweights.*.mass", Message("Counterweight"), "kg"),
    ("rotor_balancing.first.mass", Message("Correction in plane I"), "kg"),
    ("rotor_balancing.second.mass", Message("Correction in plane II"), "kg"),
    ("rotor_balancing.static.mass", Message("Static correction"), "kg"),
    ("gears.centre_distance", Message("Centre distance"), "m"),
    ("gears.working_pressure_angle", Message("Working pressure angle"), "deg"),
    ("gears.contact_ratio", Message("Contact ratio"), ""),
    ("planetary.teeth", Message("Planetary teeth"), ""),
    ("planetary.ratio", Message("Planetary ratio"), ""),
    ("train.ratio", Message("Train's ratio"), ""),
    ("cam.least_radius", Message("Cam's least radius"), "m"),
)
_TOPICS = {
    "kinematics": Message("Kinematics"),
    "forces": Message("Forces"),
    "dynamics": Message("Dynamics"),
    "synthesis": Message("Synthesis"),
    "balancing": Message("Balancing"),
    "rotor_balancing": Message("Balancing"),
    "gears": Message("Gears"),
    "cam": Message("Cam"),
}


def key_answers(album: Album, results: dict[str, Any]) -> list[Figure]:
    found = list(_of_the_output(album))
    if album.named("chain") and not album.cycle:
        mobility = results["structure"]["mobility"]
        found.append(Figure("structure.mobility", Message("Mobility"), "", mobility))
    for path, heading, unit in _OF_RESULTS:
        for number, value in _at(results, path.split(".")):
            numbered = (
                Message("{name} {number}", name=heading, number=number) if number else heading
            )
            # No spreadsheet takes this for a date.
            listed = " | ".join(map(str, value)) if isinstance(value, list) else value
            found.append(Figure(path.replace("*", number), numbered, unit, listed))
    return found


def worst_errors(album: Album) -> list[Figure]:
    """Each topic's greatest percentage, among the segments long enough for one to mean anything."""
    errors: dict[str, Figure] = {}
    for name, topic in _TOPICS.items():
        checks = [check for own in album.named(name) for check in own.checks if not check.short]
        if checks and (percent := (bad := worst(checks)).error_percent) is not None:
            heading = Message("{topic}: worst error, %", topic=topic)
            errors[name] = Figure(name, heading, "", round(percent, 2), bad.amplitude is not None)
    return list(errors.values())


def _of_the_output(album: Album) -> Iterator[Figure]:
    checks = [check for topic in album.named("kinematics") for check in topic.checks]
    for kind, key, heading in (
        (Kind.STROKE, "stroke", Message("Stroke")),
        (Kind.DIAGRAM_V, "greatest_velocity", Message("Greatest velocity")),
        (Kind.DIAGRAM_A, "greatest_acceleration", Message("Greatest acceleration")),
    ):
        if check := next((c for c in checks if c.reading.tag.quantity.kind is kind), None):
            unit = check.reading.tag.quantity.unit
            yield Figure(key, heading, unit, float(check.amplitude or check.analytic))


def _at(node: Any, path: list[str], number: str = "") -> Iterator[tuple[str, Any]]:
    if node is None:
        return
    if not path:
        yield number, node
    elif path[0] == "*":
        for key, item in node.items() if isinstance(node, dict) else enumerate(node, 1):
            yield from _at(item, path[1:], str(key))
    else:
        yield from _at(node.get(path[0]), path[1:], number)
