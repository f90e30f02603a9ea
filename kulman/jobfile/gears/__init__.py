"""The `[gears]`, `[planetary]` and `[train]` of a job."""

from drafting.model.gears import Gearing
from kulman.jobfile.gears.pair import read_pair
from kulman.jobfile.gears.train import read_planetary, read_train
from kulman.jobfile.table import Table

SECTIONS = ("gears", "planetary", "train")
SCALES: tuple[str, ...] = (
    "mu_l_mesh",
    "mu_l_sliding",
    "mu_sliding",
    "mu_l_generation",
    *(f"mu_{index}_{train}" for train in SECTIONS[1:] for index in ("l", "v", "omega")),
)
_MODULE = 0.001  # for a train that names none: no ratio depends on it


def read_gearing(job: Table) -> Gearing | None:
    pair = read_pair(job["gears"]) if "gears" in job else None
    readers = {"planetary": read_planetary, "train": read_train}
    module = pair.module if pair else _MODULE
    trains = tuple(read(job[name], module) for name, read in readers.items() if name in job)
    return Gearing(pair, trains) if pair or trains else None
