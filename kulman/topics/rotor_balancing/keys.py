"""The `[rotor_balancing]` of a job."""

from drafting.model.balancing import RotorBalancing, Unbalance
from drafting.model.job import Job
from drafting.model.messages import Message
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind

SECTIONS = ("rotor_balancing",)
SCALES = ("mu_l_rotor", "mu_D_static", "mu_DM", "mu_D")

_MOST_MASSES = 24


def read(sections: Table, job: Job) -> Job:
    return job.with_task(_rotor(sections["rotor_balancing"]))


def _rotor(section: Value) -> RotorBalancing:
    table = section.usually_under(5).table(("masses", "radius", "planes"))
    masses = tuple(map(_unbalance, table["masses"].items()))
    if not 1 <= len(masses) <= _MOST_MASSES:
        raise table["masses"].error(
            Message("expected from 1 to {most_masses} masses", most_masses=_MOST_MASSES)
        )
    radius = table.get("radius", max(x.radius for x in masses)).positive(Kind.LENGTH)
    places = [x.place for x in masses]
    planes = [min(places), max(places)]
    if "planes" in table:
        planes = [item.number(Kind.LENGTH) for item in table["planes"].items()]
        if len(planes) != 2 or abs(planes[0] - planes[1]) < 1e-6:
            raise table["planes"].error(Message("expected the places of two different planes"))
    return RotorBalancing(masses, radius, (planes[0], planes[1]) if len(set(planes)) > 1 else None)


def _unbalance(value: Value) -> Unbalance:
    table = value.table(Unbalance._fields)
    return Unbalance(
        table["mass"].positive(Kind.MASS),
        table["radius"].positive(Kind.LENGTH),
        table["angle"].number(Kind.ANGLE),
        table.get("place", 0).number(Kind.LENGTH),
    )
