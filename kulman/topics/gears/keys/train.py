"""The `[planetary]` and the `[train]` of a job."""

from dataclasses import replace
from typing import cast

from drafting.model.gears.arrangement import POINT_NAMES
from drafting.model.gears.train import MEMBERS, MISSING, Member, Scheme, Stage, Train
from drafting.model.messages import Message
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind
from kulman.topics.gears.keys.pair import FEWEST_TEETH, MOST_TEETH, read_module, within

_OF_ANY_STAGE = ("teeth", "module", "mesh_efficiency")
_OF_A_PLANETARY = ("scheme", "ratio", "tolerance", "planets", "input", "fixed", "most_teeth")
_SPEED = 100.0  # rad/s
_MOST_PLANETS = 12
_WIDEST_SEARCH = 300  # teeth


def read_planetary(section: Value, module: float) -> Train:
    table = section.table((*_OF_ANY_STAGE, *_OF_A_PLANETARY, "speed"))
    return Train("planetary", (_planetary(table, module),), _speed(table))


def read_train(section: Value, module: float) -> Train:
    table = section.table(("speed", "module", "stages"))
    module = read_module(table.get("module", module))
    stages = tuple(_stage(item, module) for item in table["stages"].items())
    wheels = sum(stage.scheme.wheels if stage.scheme else len(stage.teeth) for stage in stages)
    if not 0 < wheels <= len(POINT_NAMES):
        raise table["stages"].error(
            Message(
                "a train has 2 to {count} wheels, not {wheels}",
                count=len(POINT_NAMES),
                wheels=wheels,
            )
        )
    return Train("train", stages, _speed(table))


def _speed(table: Table) -> float:
    if abs(speed := table.get("speed", _SPEED).number(Kind.ANGULAR_SPEED)) < 1e-9:
        raise table["speed"].error(Message("the input must turn, so its speed cannot be 0"))
    return speed


def _stage(value: Value, module: float) -> Stage:
    table = value.table((*_OF_ANY_STAGE, *_OF_A_PLANETARY, "ring"))
    if "scheme" in table:
        if "ring" in table:
            raise table["ring"].error(Message("the scheme already says which wheels are rings"))
        return _planetary(table, module)
    if key := next((key for key in _OF_A_PLANETARY if key in table), None):
        raise table[key].error(Message("this key is for a planetary stage, which needs a 'scheme'"))
    if len(teeth := _teeth(table["teeth"])) < 2:
        raise table["teeth"].error(Message("a stage needs at least two wheels"))
    ring = table["ring"].choice(("first", "last"), Message("wheel")) if "ring" in table else None
    if MISSING in teeth and not (ring and len(teeth) == 3):
        raise table["teeth"].error(
            Message(
                "on fixed axes, coaxiality gives a tooth number only for a wheel, an idler and a "
                "ring"
            )
        )
    module = read_module(table.get("module", module))
    rings = ring == "first", ring == "last"
    return Stage(value.place, teeth, (module, module), rings, mesh_efficiency=_efficiency(table))


def _planetary(table: Table, module: float) -> Stage:
    names = [scheme.value for scheme in Scheme]
    scheme = Scheme(table.get("scheme", names[0]).choice(names, Message("scheme")))
    if "teeth" not in table and "ratio" not in table:
        raise table.value.error(Message("give the 'ratio' to select teeth for, or the 'teeth'"))
    teeth = _teeth(table["teeth"]) if "teeth" in table else ()
    if "teeth" in table and len(teeth) != scheme.wheels:
        raise table["teeth"].error(
            Message(
                "the {scheme} scheme has {wheels} wheels, not {count}",
                scheme=scheme.value,
                wheels=scheme.wheels,
                count=len(teeth),
            )
        )
    fixed = _member(table.get("fixed", "last"))
    if (driver := _member(table["input"]) if "input" in table else None) == fixed:
        raise table["input"].error(
            Message("'{fixed}' is the fixed member, so it cannot drive", fixed=fixed)
        )
    if (ratio := table["ratio"].number() if "ratio" in table else None) == 0:
        raise table["ratio"].error(Message("a ratio cannot be 0"))
    stage = Stage(
        table.value.place,
        teeth,
        (module, module),
        scheme.rings,
        scheme,
        fixed,
        driver,
        table["planets"].whole(1, _MOST_PLANETS) if "planets" in table else None,
        ratio,
        within(table.get("tolerance", Stage.tolerance), 0, 0.5),
        table.get("most_teeth", Stage.most_teeth).whole(20, _WIDEST_SEARCH),
        _efficiency(table),
    )
    return replace(stage, modules=_modules(table["module"], stage)) if "module" in table else stage


def _modules(value: Value, stage: Stage) -> tuple[float, float]:
    items = value.items() if isinstance(value.raw, list) else [value]
    if not 1 <= len(items) <= 1 + stage.two_row:
        raise value.error(Message("expected one module, or one for each row of a two-row scheme"))
    return read_module(items[0]), read_module(items[-1])


def _teeth(value: Value) -> tuple[int, ...]:
    teeth = tuple(
        MISSING if item.word(["?"]) else item.whole(FEWEST_TEETH, MOST_TEETH)
        for item in value.items()
    )
    if teeth.count(MISSING) > 1:
        raise value.error(Message("coaxiality gives only one tooth number in a stage"))
    return teeth


def _member(value: Value) -> Member:
    return cast(Member, value.choice(MEMBERS, Message("member")))


def _efficiency(table: Table) -> float | None:
    return within(table["mesh_efficiency"], 0.5, 1) if "mesh_efficiency" in table else None
