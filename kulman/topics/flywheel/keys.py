"""The `[flywheel]` and `[start]` of a job."""

from itertools import pairwise

from drafting.model.dynamics import METHODS, Dynamics, Shaft
from drafting.model.flywheel import MATERIALS, SHAPES, Design
from drafting.model.job import Job
from drafting.model.linkage import Linkage
from drafting.model.messages import Message
from drafting.model.starter import Starter
from kulman.jobfile import limits
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind

SECTIONS = ("flywheel", "start")
SCALES: tuple[str, ...] = (
    *("mu_phi_work", "mu_M", "mu_A", "mu_T", "mu_phi_inertia", "mu_J", "mu_T1"),
    *("mu_phi_motion", "mu_omega", "mu_epsilon", "mu_l_flywheel"),
    *("mu_phi_start", "mu_M_start", "mu_A_start", "mu_phi_run", "mu_t_start", "mu_omega_start"),
)

_OF_THE_WHEEL = ("shape", "material", "density", "rim_speed", "diameter", "ratio")
_FLYWHEEL = ("fluctuation", "method", "positions", "true_motion", "shafts", *_OF_THE_WHEEL)
_START = ("moment", "idle_speed", "speeds", "moments", "ratio", "speed", "turned", "loaded")
_NEARLY = 0.95  # of the working speed, which a motor only approaches
_LEAST_DIAMETER = 20.0  # mm
_MOST_SHAFTS, _MOST_DISCS = 20, 6


def in_true_motion(job: Job) -> bool:
    return job.task(Dynamics).true_motion


def read(sections: Table, job: Job) -> Job:
    return job.with_task(_dynamics(sections, job.linkage))


def _dynamics(sections: Table, linkage: Linkage | None) -> Dynamics:
    if "flywheel" not in sections:
        raise sections["start"].error(
            Message("a start needs [flywheel], whose inertia it has to speed up")
        )
    if linkage is None:
        raise sections["flywheel"].error(
            Message("a flywheel needs a linkage; for shafts alone use [rotor]")
        )
    table = sections["flywheel"].table(_FLYWHEEL)
    if not 1e-6 <= (fluctuation := table["fluctuation"].number()) <= 1:
        raise table["fluctuation"].error(_bad_fluctuation(fluctuation))
    return Dynamics(
        fluctuation,
        table.get("method", Dynamics.method).choice(METHODS, Message("method")),
        table["positions"].whole(6, 360) if "positions" in table else None,
        table.get("true_motion", False).flag(),
        tuple(Shaft(*read_shaft(item)) for item in table.get("shafts", []).items(_MOST_SHAFTS)),
        _design(table),
        _starter(sections["start"], abs(linkage.drive.speed)) if "start" in sections else None,
    )


def _bad_fluctuation(value: float) -> Message:
    if value > 1:
        return Message(
            'cannot be over 1, but is {value:g}; write a share, such as 0.02, "1/50" or "2 %"',
            value=value,
        )
    return Message(
        "must be greater than 0 (at least 1e-06), not {value:g}: no flywheel is heavy enough",
        value=value,
    )


def read_shaft(value: Value) -> tuple[tuple[float, ...], float]:
    """Its inertias, given as one or as a list, and its ratio."""
    table = value.table(("inertia", "ratio"))
    entry = table["inertia"]
    items = few(entry, _MOST_DISCS) if isinstance(entry.raw, list) else [entry]
    return tuple(i.not_negative(Kind.INERTIA) for i in items), table.get("ratio", 1).positive()


def few(value: Value, most: int) -> list[Value]:
    if not 1 <= len(items := value.series(limits.ITEMS)) <= most:
        raise value.error(
            Message("expected from 1 to {most} items, not {count}", most=most, count=len(items))
        )
    return items


def _design(table: Table) -> Design:
    def optional(key: str, kind: Kind) -> float | None:
        return table[key].positive(kind) if key in table else None

    diameter = round(1000 * (optional("diameter", Kind.LENGTH) or 0), 6)
    if "diameter" in table and diameter < _LEAST_DIAMETER:
        raise table["diameter"].error(
            Message("must be at least {least_diameter:g} mm", least_diameter=_LEAST_DIAMETER)
        )
    return Design(
        table.get("shape", Design.shape).choice(SHAPES, Message("shape")),
        table["material"].choice(MATERIALS, Message("material")) if "material" in table else None,
        optional("density", Kind.DENSITY),
        optional("rim_speed", Kind.SPEED),
        diameter or None,
        table.get("ratio", 1).positive(),
    )


def _starter(value: Value, working_speed: float) -> Starter:
    table = value.table(_START)
    speeds, moments = _characteristic(table)
    usual = working_speed * (1 if len(speeds) == 1 else _NEARLY)
    return Starter(
        speeds,
        moments,
        table.get("ratio", 1).positive(),
        table.get("speed", usual).positive(Kind.ANGULAR_SPEED),
        table["turned"].number(Kind.ANGLE) if "turned" in table else None,
        table.get("loaded", True).flag(),
    )


def _characteristic(table: Table) -> tuple[tuple[float, ...], tuple[float, ...]]:
    if "speeds" not in table and "moments" not in table:
        moment = table["moment"].positive(Kind.MOMENT)
        if "idle_speed" in table:
            return (0, table["idle_speed"].positive(Kind.ANGULAR_SPEED)), (moment, 0)
        return (0,), (moment,)
    if clash := next((key for key in ("moment", "idle_speed") if key in table), None):
        raise table[clash].error(Message("this key does not go with 'speeds' and 'moments'"))
    speeds = tuple(item.number(Kind.ANGULAR_SPEED) for item in table["speeds"].items())
    moments = tuple(item.not_negative(Kind.MOMENT) for item in table["moments"].items())
    if len(speeds) < 2 or speeds[0] or any(after <= before for before, after in pairwise(speeds)):
        raise table["speeds"].error(Message("expected two or more speeds that rise from 0"))
    if len(moments) != len(speeds):
        raise table["moments"].error(
            Message(
                "there are {count} moments for {speeds} speeds",
                count=len(moments),
                speeds=len(speeds),
            )
        )
    return speeds, moments
