from drafting.model.cam import Cam
from kulman.jobfile.table import Table

SECTIONS = ("cam",)
SCALES: tuple[str, ...] = ()


def read_cam(job: Table) -> Cam | None:
    return None
