"""The `[rotor]` of a job."""

from drafting.model.dynamics import Rotor, RunDown, RunUp, Shaft
from drafting.model.job import Job
from drafting.model.messages import Message
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind
from kulman.topics.flywheel.keys import few, read_shaft

SECTIONS = ("rotor",)
SCALES = tuple(f"mu_{letter}_{run}" for run in ("run_up", "run_down") for letter in "tMn")

_MOST_SHAFTS, _MOST_TIMES = 6, 12


def read(sections: Table, job: Job) -> Job:
    return job.with_task(_rotor(sections["rotor"]))


def _rotor(section: Value) -> Rotor:
    table = section.table(("shafts", "resistance", "run_up", "run_down"))
    items = few(table["shafts"], _MOST_SHAFTS)
    shafts = tuple(Shaft(inertias, 1 / ratio) for inertias, ratio in map(read_shaft, items))
    if shafts[0].rate != 1:
        raise (
            items[0]
            .table()["ratio"]
            .error(Message("ratios count from the first shaft, so its own is 1"))
        )
    if sum(shaft.reduced_inertia for shaft in shafts) < 1e-12:
        raise table["shafts"].error(Message("the shafts have no inertia"))
    if "run_up" not in table and "run_down" not in table:
        raise section.error(Message("give [rotor.run_up], [rotor.run_down] or both"))
    resistance = table.get("resistance", 0).not_negative(Kind.MOMENT)
    return Rotor(
        shafts,
        resistance,
        _run_up(table["run_up"], resistance) if "run_up" in table else None,
        _run_down(table["run_down"], Rotor(shafts, resistance)) if "run_down" in table else None,
    )


def _run_up(value: Value, resistance: float) -> RunUp:
    table = value.table(("moment", "idle_speed", "times"))
    if (moment := table["moment"].positive(Kind.MOMENT)) <= resistance:
        cause = Message(
            "{moment:g} N·m is too weak to start: the resistance is {resistance:g} N·m",
            moment=moment,
            resistance=resistance,
        )
        raise table["moment"].error(cause)
    return RunUp(moment, table["idle_speed"].positive(Kind.ANGULAR_SPEED), _times(table))


def _times(table: Table) -> tuple[float, ...]:
    items = few(table["times"], _MOST_TIMES) if "times" in table else []
    return tuple(sorted({item.positive(Kind.TIME) for item in items}))


def _run_down(value: Value, rotor: Rotor) -> RunDown:
    table = value.table(("speed", "shaft", "moment", "time", "times"))
    if ("moment" in table) == ("time" in table):
        raise value.error(Message("give either the brake's 'moment' or the 'time' to stop in"))
    speed = table["speed"].positive(Kind.ANGULAR_SPEED)
    shaft = table.get("shaft", 1).whole(1, len(rotor.shafts)) - 1
    if "moment" in table:
        read = table["moment"].not_negative if rotor.resistance else table["moment"].positive
        return RunDown(speed, shaft, read(Kind.MOMENT), None, _times(table))
    time = table["time"].positive(Kind.TIME)
    if rotor.resistance * time > rotor.inertia * speed:
        alone = rotor.inertia * speed / rotor.resistance
        raise table["time"].error(
            Message("the resistance alone stops the rotor in {alone:.4g} s", alone=alone)
        )
    return RunDown(speed, shaft, None, time, _times(table))
