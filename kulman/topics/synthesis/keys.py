"""`[synthesis]`: the demands, and the names under which the job can use the sizes found."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from drafting.analytic.synthesis.methods import synthesise
from drafting.analytic.synthesis.solution import METRES, Solution, require
from drafting.model.errors import JobError
from drafting.model.job import Job
from drafting.model.messages import Message, joined
from drafting.model.synthesis import Method, Synthesis
from kulman.jobfile.arithmetic import Quantity
from kulman.jobfile.overrides import Inputs, normalised
from kulman.jobfile.quantities import Given
from kulman.jobfile.spelling import meant
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind

SECTIONS = ("synthesis",)
SCALES = ("mu_l_synthesis", "mu_l_pressure")


class _Form(NamedTuple):
    """The keys that a method needs, and those of which it may take one."""

    method: Method
    needs: tuple[str, ...]
    one_of: tuple[str, ...] = ()
    extras: tuple[str, ...] = ()

    def suits(self, keys: set[str]) -> bool:
        rest = keys - {*self.needs, *self.extras}
        return keys >= set(self.needs) and len(rest) <= 1 and rest <= set(self.one_of)

    @property
    def listed(self) -> str:
        needs, choice = ", ".join(self.needs), joined(self.one_of, Message(" or "))
        return (
            Message("{needs} (and {choice})", needs=needs, choice=choice) if self.one_of else needs
        )


_FORMS = {
    "slider-crank": (
        _Form(Method.CENTRAL, ("stroke", "pressure_angle")),
        _Form(Method.CENTRAL, ("stroke", "rod_ratio")),
        _Form(Method.CENTRAL, ("mean_speed", "speed", "rod_ratio")),
        _Form(Method.TRIALS, ("stroke", "offset", "rod"), extras=("step",)),
        _Form(Method.TRIALS, ("stroke", "offset", "pressure_angle"), extras=("step",)),
        _Form(
            Method.SLIDER_TIME_RATIO,
            ("stroke", "time_ratio"),
            ("offset", "rod", "rod_ratio", "pressure_angle"),
        ),
    ),
    "crank-rocker": (
        _Form(Method.EXTREMES, ("frame", "rocker", "extremes")),
        _Form(
            Method.ROCKER_TIME_RATIO, ("rocker", "swing", "time_ratio"), ("frame", "pressure_angle")
        ),
    ),
    "four-bar": (
        _Form(Method.COUPLER_POSITIONS, ("coupler", "pins", "coupler_angles")),
        _Form(Method.ROCKER_POSITIONS, ("frame", "crank", "crank_angles", "rocker_angles")),
    ),
    "slotted-lever": (_Form(Method.SLOTTED_LEVER, ("stroke", "time_ratio"), ("frame", "crank")),),
    "shaper": tuple(
        _Form(Method.SHAPER, ("stroke", "time_ratio", *base), ("rod", "pressure_angle"))
        for base in ((), ("frame",), ("crank",))
    ),
}
_FOUR_BAR = ("crank", "coupler", "rocker", "frame")
_SIZES: dict[str, tuple[str, ...]] = {
    "slider-crank": ("crank", "rod", "offset", "stroke"),
    "crank-rocker": _FOUR_BAR,
    "four-bar": _FOUR_BAR,
    "slotted-lever": ("crank", "lever", "frame"),
    "shaper": ("crank", "lever", "frame", "rod", "height"),
}
_MORE_SIZES = {
    Method.COUPLER_POSITIONS: ("O_x", "O_y", "C_x", "C_y"),
    Method.ROCKER_POSITIONS: ("rocker_bend",),
}
_ANGLE_LISTS = {"extremes": 2, "coupler_angles": 3, "crank_angles": 3, "rocker_angles": 3}
_ANGLE_LIMITS = {"pressure_angle": 90, "swing": 180}
_MOST_TRIALS = 1000
_WIDEST_RANGE = 1e4  # between the longest and the shortest length of one mechanism


def read(sections: Table, job: Job) -> Job:
    return job.with_task(read_synthesis(sections["synthesis"]))


def read_synthesis(section: Value) -> Synthesis:
    table, _, form = _form(section)
    demands, angles, pins = {}, {}, []
    for key, value in table:
        if key in _ANGLE_LISTS:
            angles[key] = tuple(x.number(Kind.ANGLE) for x in _items(value, _ANGLE_LISTS[key]))
        elif key == "pins":
            pins = [item.point() for item in _items(value, 3)]
        elif key != "mechanism":
            demands[key] = _demand(key, value)
    if "step" in demands:
        stroke = demands["stroke"]
        require("step", demands["step"], stroke / 2 / _MOST_TRIALS, stroke / 4, METRES)
    method = form.method
    if method is Method.SLIDER_TIME_RATIO and demands["time_ratio"] == 1:
        if not {"rod_ratio", "pressure_angle"} & set(demands):
            cause = Message(
                "K = 1 is a central slider-crank, which needs pressure_angle or rod_ratio"
            )
            raise table["time_ratio"].error(cause)
        method = Method.CENTRAL
    return Synthesis(method, demands, angles, tuple(pins))


def supply(inputs: Inputs) -> Inputs:
    """The sizes join `[given]`, and `--set` reaches a demand by its key unless that is given."""
    document, entries, typed = inputs
    if "synthesis" not in document:
        return inputs
    table, mechanism, form = _form(Value(document["synthesis"], "synthesis", Given({}, {})))
    demands, names = dict(table.value.raw), _SIZES[mechanism] + _MORE_SIZES.get(form.method, ())
    keys = [key for key in (*demands, *names) if not meant(key, entries)]
    overrides = normalised(typed, [*entries, *keys])
    demands |= {key: overrides.pop(key) for key in demands if key in keys and key in overrides}
    entries = {**entries, **_found_sizes(demands, names, entries)}
    return Inputs({**document, "synthesis": demands}, entries, overrides)


def _found_sizes(
    raw: Mapping[str, Any], names: tuple[str, ...], taken: Mapping[str, Any]
) -> dict[str, Callable[[Given], Quantity]]:
    """The sizes by name. They are worked out on first use, since the demands may use `[given]`."""
    solved: list[Solution] = []

    def size(name: str) -> Callable[[Given], Quantity]:
        def work_out(given: Given) -> Quantity:
            section = Value(raw, "synthesis", given)
            if name in raw:
                return Quantity.of(_demand(name, section.table()[name]), Kind.LENGTH)
            if not solved:
                solved.append(_drawable(synthesise(read_synthesis(section))))
            return Quantity.of(
                solved[0][name], Kind.ANGLE if name == "rocker_bend" else Kind.LENGTH
            )

        return work_out

    for name in names:
        if name in taken and name not in raw:
            raise JobError(
                f"given.{name}",
                Message("[synthesis] finds '{name}'; remove or rename this one", name=name),
            )
    return {name: size(name) for name in names if not (name in raw and meant(name, taken))}


def _drawable(solution: Solution) -> Solution:
    lengths = [solution[n] for n in (*_FOUR_BAR, "rod", "lever") if n in solution.values]
    if max(lengths) > _WIDEST_RANGE * min(lengths):
        cause = Message(
            "these demands give links from {least:.3g} to {most:.3g} m, which no sheet can "
            "show together",
            least=min(lengths),
            most=max(lengths),
        )
        raise JobError("synthesis", cause)
    return solution


def _form(section: Value) -> tuple[Table, str, _Form]:
    mechanism = section.table()["mechanism"].choice(_FORMS, Message("mechanism"))
    forms = _FORMS[mechanism]
    known = dict.fromkeys(key for f in forms for key in (*f.needs, *f.one_of, *f.extras))
    table = section.table(("mechanism", *known))
    keys = {key for key, _ in table} - {"mechanism"}
    if form := next((form for form in forms if form.suits(keys)), None):
        return table, mechanism, form
    raise section.error(
        Message(
            "a {mechanism} is found from one of: {forms}",
            mechanism=mechanism,
            forms=joined((form.listed for form in forms), "; "),
        )
    )


def _items(value: Value, count: int) -> list[Value]:
    if len(items := value.items()) != count:
        raise value.error(
            Message("expected a list of {count}, not of {found}", count=count, found=len(items))
        )
    return items


def _demand(key: str, value: Value) -> float:
    if key in _ANGLE_LIMITS:
        require(key, angle := value.number(Kind.ANGLE), 0.1, _ANGLE_LIMITS[key] - 0.1, "°")
        return angle
    if key == "rod_ratio":  # the rod is the longer, so either way round means one thing
        if abs((ratio := value.positive()) - 1) < 1e-6:
            raise value.error(
                Message("the rod must be longer than the crank: give crank / rod below 1")
            )
        return min(ratio, 1 / ratio)
    if key == "time_ratio":
        if not 1 <= (ratio := value.number()) <= 100:
            raise value.error(
                Message(
                    "K is the slow stroke's time over the fast: 1 to 100, not {ratio:g}",
                    ratio=ratio,
                )
            )
        return ratio
    if key == "speed":
        if not (speed := abs(value.number(Kind.ANGULAR_SPEED))):
            raise value.error(Message("cannot be 0"))
        return speed
    if key == "offset":
        return value.number(Kind.LENGTH)
    return value.positive(Kind.SPEED if key == "mean_speed" else Kind.LENGTH)
