"""The `[gears]`, `[planetary]` and `[train]` of a job."""

from drafting.model.gears import Gearing
from drafting.model.job import Job
from kulman.jobfile.table import Table
from kulman.topics.gears.keys.pair import read_pair
from kulman.topics.gears.keys.train import read_planetary, read_train

SECTIONS = ("gears", "planetary", "train")
SCALES: tuple[str, ...] = (
    "mu_l_mesh",
    "mu_l_sliding",
    "mu_sliding",
    "mu_l_generation",
    "mu_l_involute",
    "mu_x_quality",
    "mu_quality",
    *(f"mu_{index}_{train}" for train in SECTIONS[1:] for index in ("l", "v", "omega")),
)
_MODULE = 0.001  # for a train that names none: no ratio depends on it


def read(sections: Table, job: Job) -> Job:
    pair = read_pair(sections["gears"]) if "gears" in sections else None
    readers = {"planetary": read_planetary, "train": read_train}
    module = pair.module if pair else _MODULE
    trains = tuple(
        reader(sections[name], module) for name, reader in readers.items() if name in sections
    )
    return job.with_task(Gearing(pair, trains))
