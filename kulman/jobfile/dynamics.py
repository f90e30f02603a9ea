from drafting.model.dynamics import Dynamics, Rotor
from drafting.model.linkage import Linkage
from kulman.jobfile.table import Table

SECTIONS = ("flywheel",)
SCALES: tuple[str, ...] = ()


def read_dynamics(job: Table, linkage: Linkage | None) -> Dynamics | None:
    return None


def read_rotor(job: Table) -> Rotor | None:
    return None
