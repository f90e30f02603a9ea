"""The units that a job may name, and what each is worth in SI (angles: in degrees)."""

import math
from enum import Enum


class Kind(Enum):
    """What a quantity measures, as an error message names it."""

    NUMBER = "a plain number"
    LENGTH = "a length"
    ANGLE = "an angle"
    TIME = "a time"
    MASS = "a mass"
    INERTIA = "a moment of inertia"
    SPEED = "a speed"
    ACCELERATION = "an acceleration"
    ANGULAR_SPEED = "an angular speed"
    ANGULAR_ACCELERATION = "an angular acceleration"
    FORCE = "a force"
    MOMENT = "a moment"
    PRESSURE = "a pressure"
    POWER = "a power"


_NAMES: dict[Kind, dict[str, float]] = {
    Kind.NUMBER: {"%": 0.01},
    Kind.LENGTH: {"m м": 1, "dm дм": 0.1, "cm см": 0.01, "mm мм": 0.001},
    Kind.ANGLE: {"deg град °": 1, "rad рад": 180 / math.pi},
    Kind.TIME: {"s с": 1, "ms мс": 0.001, "min мин хв": 60},
    Kind.MASS: {"kg кг": 1, "g г": 0.001, "t т": 1000},
    Kind.INERTIA: {"kg·m² кг·м²": 1, "kg·cm² кг·см²": 1e-4, "kg·mm² кг·мм²": 1e-6},
    Kind.SPEED: {"m/s м/с": 1, "mm/s мм/с": 0.001, "m/min м/мин м/хв": 1 / 60},
    Kind.ACCELERATION: {"m/s² м/с²": 1, "mm/s² мм/с²": 0.001},
    Kind.ANGULAR_SPEED: {
        "rad/s рад/с 1/s 1/с s⁻¹ с⁻¹": 1,
        "rpm rev/min об/мин об/хв min⁻¹ мин⁻¹ хв⁻¹": math.tau / 60,
        "rev/s об/с": math.tau,
        "deg/s град/с °/s °/с": math.pi / 180,
    },
    Kind.ANGULAR_ACCELERATION: {"rad/s² рад/с² 1/s² 1/с² s⁻² с⁻²": 1},
    Kind.FORCE: {"N Н": 1, "kN кН": 1e3, "MN МН": 1e6},
    Kind.MOMENT: {"N·m Н·м": 1, "kN·m кН·м": 1e3, "N·mm Н·мм": 0.001},
    Kind.PRESSURE: {"Pa Па": 1, "kPa кПа": 1e3, "MPa МПа": 1e6, "bar бар": 1e5},
    Kind.POWER: {"W Вт": 1, "kW кВт": 1e3},
}


def _spellings(name: str) -> set[str]:
    """A keyboard has no · or ², so kg·m² is also kg*m^2, kg m2 and the like."""
    return {
        name.replace("·", times).replace("²", square)
        for times in ("·", "*", " ", "")
        for square in ("²", "^2", "**2", "2")
    }


UNITS: dict[str, tuple[float, Kind]] = {
    spelling: (worth, kind)
    for kind, units in _NAMES.items()
    for names, worth in units.items()
    for name in names.split()
    for spelling in _spellings(name)
}
