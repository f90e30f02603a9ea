"""The `law` of a cam: a name, a table of its settings, or one of these for each stroke."""

from itertools import accumulate, pairwise

from drafting.model.cam_laws import LAWS, Knot, Law, broken_law, lobe_areas, named_law
from drafting.model.messages import Message
from kulman.jobfile.table import Table, Value

_SETTINGS = {
    "constant": ("ratio",),
    "triangular": ("ratio",),
    "trapezoid": ("ratio", "ramp"),
    "table": ("accelerations", "at"),
}
_KEYS = ("name", "ratio", "ramp", "accelerations", "at")
# Textbooks name a law after its displacement as often as after its acceleration.
_OTHER_NAMES = {
    "constant": "parabolic constant_acceleration постоянный постоянное_ускорение параболический "
    "равноускоренный сталий постійний стале_прискорення параболічний рівноприскорений",
    "linear": "линейный линейно_убывающий лінійний лінійно_спадний",
    "triangular": "треугольный трикутний",
    "trapezoid": "trapezoidal трапецеидальный трапециевидный трапецеїдальний трапецієподібний",
    "cosine": "harmonic simple_harmonic косинусоидальный гармонический косинусоїдальний "
    "гармонічний",
    "sine": "cycloidal sinusoidal синусоидальный циклоидальный синусоїдальний циклоїдальний",
    "polynomial": "3-4-5 полиномиальный поліноміальний",
    "table": "таблица табличный таблиця табличний",
}
_ALIASES = {alias: law for law, names in _OTHER_NAMES.items() for alias in names.split()}
_MOST_UNEVEN = 20
_MOST_KNOTS = 361
_CLOSEST_KNOTS = 1e-4
_IMBALANCE = 0.02  # a table's lobes that differ by less are evened out without a word


def read_law(value: Value, warnings: list[str]) -> Law:
    if not isinstance(value.raw, dict):
        if (name := _name(value)) == "table":
            raise value.error(
                Message('write a table as {{ name = "table", accelerations = [1, 0, -1] }}')
            )
        return named_law(name)
    table = value.table(_KEYS)
    name = _name(table.get("name", "table") if "accelerations" in table else table["name"])
    for key, entry in table:
        if key not in ("name", *_SETTINGS.get(name, ())):
            raise entry.error(Message("this key does not go with the {name} law", name=name))
    if name == "table":
        return _tabulated(table, warnings)
    if not 1 / _MOST_UNEVEN <= (ratio := table.get("ratio", 1).number()) <= _MOST_UNEVEN:
        raise table["ratio"].error(
            Message(
                "expected 1/{most_uneven} to {most_uneven}, not {ratio:g}",
                most_uneven=_MOST_UNEVEN,
                ratio=ratio,
            )
        )
    if not 0.01 <= (ramp := table.get("ramp", 1 / 8).number()) <= 0.25:
        raise table["ramp"].error(
            Message("expected a share of the phase from 0.01 to 0.25, not {ramp:g}", ramp=ramp)
        )
    return named_law(name, ratio, ramp)


def _name(value: Value) -> str:
    name = value.choice((*LAWS, *_ALIASES), Message("law"))
    return _ALIASES.get(name, name)


def _tabulated(table: Table, warnings: list[str]) -> Law:
    row = table["accelerations"]
    values = [item.number() for item in row.items()]
    if not 2 <= len(values) <= _MOST_KNOTS:
        raise row.error(
            Message(
                "expected 2 to {most_knots} values, not {count}",
                most_knots=_MOST_KNOTS,
                count=len(values),
            )
        )
    even = [i / (len(values) - 1) for i in range(len(values))]
    shape = list(
        zip(_shares(table["at"], len(even)) if "at" in table else even, values, strict=True)
    )
    gained, lost = lobe_areas(shape)
    if min(gained, lost) <= 1e-6 * max(gained, lost):
        raise row.error(
            Message("the follower must speed up and slow down: give values of both signs")
        )
    if _turns_back(shape, gained / lost):
        raise row.error(
            Message("the follower would turn back within the stroke; begin with speeding up")
        )
    if abs(gained / lost - 1) > _IMBALANCE:
        warnings.append(
            Message(
                "{place}: the negative values are multiplied by {factor:.3g}, so that the "
                "follower stops at the end of the stroke",
                place=row.place,
                factor=gained / lost,
            )
        )
    return broken_law("table", shape)


def _shares(value: Value, count: int) -> list[float]:
    items = value.items()
    if len(items) != count:
        raise value.error(
            Message(
                "there are {count} accelerations, but {shares} shares",
                count=count,
                shares=len(items),
            )
        )
    shares = [item.number() for item in items]
    for item, (before, after) in zip(items[1:], pairwise(shares), strict=True):
        if after != before and after - before < _CLOSEST_KNOTS:
            raise item.error(
                Message(
                    "the shares must rise or repeat, but {after:g} follows {before:g}",
                    after=after,
                    before=before,
                )
            )
    if (shares[0], shares[-1]) != (0, 1):
        raise value.error(Message("the shares of the phase must run from 0 to 1"))
    return shares


def _turns_back(shape: list[Knot], braking: float) -> bool:
    """Whether the speed falls below zero, with the negative values multiplied by `braking`."""
    changes = []
    for first, second in pairwise(shape):
        gained, lost = lobe_areas([first, second])
        changes += [gained, -lost * braking][:: 1 if first[1] > 0 else -1]
    speeds = list(accumulate(changes))
    return min(speeds) < -1e-9 * max(map(abs, speeds))
