"""The units that a job may name, and what each is worth in SI (angles: in degrees)."""

import math
import re
from collections.abc import Container
from enum import Enum
from functools import cache, lru_cache
from typing import NamedTuple

from drafting.model.messages import Message
from kulman.jobfile.spelling import in_small_latin


class Kind(Enum):
    """What a quantity measures, as an error message names it."""

    NUMBER = Message("a plain number")
    LENGTH = Message("a length")
    ANGLE = Message("an angle")
    TIME = Message("a time")
    MASS = Message("a mass")
    DENSITY = Message("a density")
    INERTIA = Message("a moment of inertia")
    SPEED = Message("a speed")
    ACCELERATION = Message("an acceleration")
    ANGULAR_SPEED = Message("an angular speed")
    ANGULAR_ACCELERATION = Message("an angular acceleration")
    FORCE = Message("a force")
    MOMENT = Message("a moment")
    PRESSURE = Message("a pressure")
    POWER = Message("a power")


class Dimension(NamedTuple):
    """The powers of the base units."""

    mass: float = 0
    length: float = 0
    time: float = 0
    angle: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(round(a + b * power, 9) for a, b in zip(self, other, strict=True)))

    @property
    def without_angle(self) -> "Dimension":
        """A formula such as "H * phi / 180" gets rid of its degrees by a plain number."""
        return self._replace(angle=0)

    def __str__(self) -> str:
        powers = zip(("kg", "m", "s", "deg"), self, strict=True)
        return "·".join(unit + f"^{power:g}" * (power != 1) for unit, power in powers if power)


DIMENSIONS = {
    Kind.NUMBER: Dimension(),
    Kind.LENGTH: Dimension(length=1),
    Kind.ANGLE: Dimension(angle=1),
    Kind.TIME: Dimension(time=1),
    Kind.MASS: Dimension(mass=1),
    Kind.DENSITY: Dimension(1, -3),
    Kind.INERTIA: Dimension(1, 2),
    Kind.SPEED: Dimension(0, 1, -1),
    Kind.ACCELERATION: Dimension(0, 1, -2),
    Kind.ANGULAR_SPEED: Dimension(time=-1),
    Kind.ANGULAR_ACCELERATION: Dimension(time=-2),
    Kind.FORCE: Dimension(1, 1, -2),
    Kind.MOMENT: Dimension(1, 2, -2),
    Kind.PRESSURE: Dimension(1, -1, -2),
    Kind.POWER: Dimension(1, 2, -3),
}


class Unit(NamedTuple):
    """A unit found in a text, and where it ends there."""

    worth: float
    kind: Kind
    end: int

    @property
    def meanings(self) -> list[tuple[float, Kind]]:
        """A pound is a mass or a force, whichever the key wants."""
        own = self.worth, self.kind
        return [own, UNITS["lbf"]] if own == UNITS["lb"] else [own]


_KGF = 9.80665
_INCH, _FOOT, _POUND = 0.0254, 0.3048, 0.45359237
_LBF = _POUND * _KGF
_NAMES: dict[Kind, dict[str, float]] = {
    Kind.NUMBER: {"%": 0.01},
    Kind.LENGTH: {
        "m м": 1,
        "dm дм": 0.1,
        "cm см": 0.01,
        "mm мм": 0.001,
        "in inch inches дюйм дюйма дюймов дюйми дюймів": _INCH,
        "ft foot feet фут фута футов фути футів": _FOOT,
    },
    Kind.ANGLE: {
        "deg degree degrees ° град градус градуса градусов градуси градусів": 1,
        "rad рад": 180 / math.pi,
    },
    Kind.TIME: {"s с": 1, "ms мс": 0.001, "min мин хв": 60},
    Kind.MASS: {
        "kg кг": 1,
        "g г": 0.001,
        "t т": 1000,
        "lb lbs lbm pound pounds фунт фунта фунтов фунти фунтів": _POUND,
        "slug slugs": _LBF / _FOOT,
    },
    Kind.DENSITY: {
        "kg/m³ кг/м³": 1,
        "g/cm³ г/см³ t/m³ т/м³": 1000,
        "lb/in³": _POUND / _INCH**3,
        "lb/ft³": _POUND / _FOOT**3,
    },
    Kind.INERTIA: {
        "kg·m² кг·м²": 1,
        "kg·cm² кг·см²": 1e-4,
        "kg·mm² кг·мм²": 1e-6,
        "lb·in² lbm·in²": _POUND * _INCH**2,
        "lb·ft² lbm·ft²": _POUND * _FOOT**2,
        "lb·in·s² lbf·in·s² in·lb·s²": _LBF * _INCH,
        "slug·ft² lb·ft·s² lbf·ft·s² ft·lb·s²": _LBF * _FOOT,
    },
    Kind.SPEED: {
        "m/s м/с": 1,
        "mm/s мм/с": 0.001,
        "m/min м/мин м/хв": 1 / 60,
        "in/s": _INCH,
        "ft/s": _FOOT,
        "ft/min": _FOOT / 60,
    },
    Kind.ACCELERATION: {"m/s² м/с²": 1, "mm/s² мм/с²": 0.001, "in/s²": _INCH, "ft/s²": _FOOT},
    Kind.ANGULAR_SPEED: {
        "rad/s рад/с 1/s 1/с s⁻¹ с⁻¹": 1,
        "rpm rev/min об/мин об/хв 1/min 1/мин 1/хв min⁻¹ мин⁻¹ хв⁻¹": math.tau / 60,
        "rev/s об/с": math.tau,
        "deg/s град/с °/s °/с": math.pi / 180,
    },
    Kind.ANGULAR_ACCELERATION: {"rad/s² рад/с² 1/s² 1/с² s⁻² с⁻²": 1},
    Kind.FORCE: {"N Н": 1, "kN кН": 1e3, "MN МН": 1e6, "kgf кгс": _KGF, "lbf": _LBF},
    Kind.MOMENT: {
        "N·m Н·м": 1,
        "kN·m кН·м": 1e3,
        "N·mm Н·мм": 0.001,
        "kgf·m кгс·м": _KGF,
        "lb·in lbf·in in·lb in·lbf": _LBF * _INCH,
        "lb·ft lbf·ft ft·lb ft·lbf": _LBF * _FOOT,
    },
    Kind.PRESSURE: {
        "Pa Па N/m² Н/м²": 1,
        "kPa кПа": 1e3,
        "MPa МПа N/mm² Н/мм²": 1e6,
        "bar бар": 1e5,
        "kgf/cm² кгс/см²": 1e4 * _KGF,
        "psi lb/in² lbf/in²": _LBF / _INCH**2,
    },
    Kind.POWER: {"W Вт": 1, "kW кВт": 1e3, "hp": 550 * _LBF * _FOOT},
}
UNITS: dict[str, tuple[float, Kind]] = {
    name: (worth, kind)
    for kind, units in _NAMES.items()
    for names, worth in units.items()
    for name in names.split()
}
_MILLINEWTON = re.compile("[mм][NН]")  # the one unit that letter case alone tells from another
_in_small_latin = lru_cache(maxsize=1)(in_small_latin)  # one text is asked after each operand

# How the parts of a unit are typed, in small Latin letters: a keyboard has no · or ².
_TYPED = {
    "·": r"(?: ?[*·] ?|[ .-])?",
    "/": r"\.? ?/ ?",
    "²": r"(?:²|(?:\^|\*\*)?2)",
    "³": r"(?:³|(?:\^|\*\*)?3)",
    "⁻¹": r"(?:⁻¹|\^?-1|\^\(-1\))",
    "⁻²": r"(?:⁻²|\^?-2|\^\(-2\))",
    "s": "s(?:ec)?",
    "с": "c(?:ek)?",
}


def unit_at(text: str, at: int, names: Container[str] = ()) -> Unit | None:
    """The unit that comes next. The job's own `names` are not taken for units typed loosely."""
    at += text.startswith(" ", at)
    small = _in_small_latin(text)
    for name in _beginning_with(small[at : at + 1]):
        if not (found := _pattern(name).match(small, at)) or _MILLINEWTON.match(text, at):
            continue
        typed = text[at : found.end()]
        exact = _words(typed) == _words(name) and not re.search(" [*/]|[*/] ", typed)
        if exact or not any(word in names for word in _words(typed)):
            return Unit(*UNITS[name], found.end())
    return None


@cache
def _beginning_with(letter: str) -> list[str]:
    return sorted((n for n in UNITS if in_small_latin(n[0]) == letter), key=len, reverse=True)


def _words(unit: str) -> list[str]:
    return re.findall(r"[^\W\d²³¹]+", unit)


@cache
def _pattern(name: str) -> re.Pattern[str]:
    parts = re.findall(r"⁻.|[^\W\d²³]+|.", name)
    pattern = "".join(_TYPED.get(part) or re.escape(in_small_latin(part)) for part in parts)
    return re.compile(rf"{pattern}(?!\w)\.?")
