from drafting.model.gears import Gearing
from kulman.jobfile.table import Table

SECTIONS = ("gears", "planetary")
SCALES: tuple[str, ...] = ()


def read_gearing(job: Table) -> Gearing | None:
    return None
