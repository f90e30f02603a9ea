"""The table of a rotor's masses and corrections."""

import cmath
import math

from drafting.graphic.balancing import rotor
from drafting.model.balancing import RotorBalancing
from sheets.check_table import NONE
from sheets.language import Language
from sheets.layout.table import Row, Table


def angle_of(vector: complex) -> float:
    return round(math.degrees(cmath.phase(vector)), 9) % 360


def masses_table(
    task: RotorBalancing, found: dict[str, complex], indices: dict[str, str], language: Language
) -> Table:
    say, unit = language.say, language.unit
    planes = dict(zip(rotor.PLANES, task.planes, strict=True)) if task.planes else {}

    def row(index: str, mass: float, radius: float, angle: float, place: float | None) -> Row:
        moment = mass * radius * (place - planes["first"]) if planes and place is not None else None
        numbers = mass, radius, angle, place, mass * radius, moment
        return [index, *(NONE if x is None else language.exact(x, 4) for x in numbers)]

    rows: list[Row] = [[say("synthesis.given")]]
    rows += [row(str(number), *mass) for number, mass in enumerate(task.masses, 1)]
    rows.append([say("rotor_balancing.corrections")])
    rows += [
        row(indices[name], abs(v) / task.radius, task.radius, angle_of(v), planes.get(name))
        for name, v in found.items()
    ]
    columns = {"m": "kg", "r": "m", "φ": "deg", "z": "m", "D = m·r": "kg_m", "M = D·a": "kg_m2"}
    headings = [["№"], *([f"{x},", unit(name)] for x, name in columns.items())]
    notes = [say("rotor_balancing.arm")] * bool(planes)
    return Table(say("rotor_balancing.masses"), headings, rows, notes)
