"""Gear jobs that tests share."""

from drafting.analytic.gears.quality import solve_pair
from drafting.analytic.gears.trains import solve_train
from drafting.graphic.gears.mesh import MeshPlan, Setting
from drafting.model.gears import Gearing
from tests.machines import job_of

TWO_STAGES = [
    {"teeth": [20, "?", 60], "ring": "last"},
    {"scheme": "two-external", "teeth": [20, 40, 20, "?"]},
]


def pair(teeth, shifts=None, **keys):
    given = {} if shifts is None else {"shifts": list(shifts)}
    return {"gears": {"module": "4 mm", "teeth": list(teeth), **given, **keys}}


def mesh_of(*given, **keys):
    return solve_pair(job_of(pair(*given, **keys)).task(Gearing).pair)


def plan_of(mesh, ruler=0.0, scale=0.0002):
    setting = Setting(mesh.pair, tuple(mesh.shifts.tolist()), float(mesh.centre_distance))
    return MeshPlan(setting, scale, ruler)


def planetary(**keys):
    return solve_train(job_of({"planetary": keys}).task(Gearing).trains[0])


def train(*stages, **keys):
    return solve_train(job_of({"train": {"stages": list(stages), **keys}}).task(Gearing).trains[0])
