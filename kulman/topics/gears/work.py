"""The gears on the board at one set of scales, with their checks."""

from collections.abc import Iterator, Mapping
from functools import cache, cached_property

from drafting.analytic.gears.quality import Survey, faults, solve_pair, survey
from drafting.analytic.gears.trains import SolvedTrain, solve_train
from drafting.checks.check import Check
from drafting.checks.closing.gears import close_mesh, close_train
from drafting.checks.explained import explained, fine_drawing
from drafting.checks.gears import check_mesh, check_train
from drafting.graphic.gears.mesh import MeshPlan, Setting
from drafting.graphic.gears.velocities import OmegaPlan, TrainScales, VelocityPicture
from drafting.graphic.record import Tag
from drafting.model.gears import Gearing
from drafting.model.gears.arrangement import Arrangement
from drafting.model.job import Drawing
from drafting.notation.gears import symbol_of
from drafting.paper.lettering import Symbol

MESH_SCALE = "mu_l_mesh"


def scale_keys(train: str) -> list[str]:
    """In the order of `TrainScales`."""
    return [f"mu_{index}_{train}" for index in ("l", "v", "omega")]


class SolvedPair:
    """A pair worked exactly, and what the board is told of it."""

    def __init__(self, gearing: Gearing, drawing: Drawing) -> None:
        assert gearing.pair
        self.pair = gearing.pair
        self.mesh = mesh = solve_pair(self.pair)
        self.faults = list(faults(mesh))
        first, second = mesh.shifts.tolist()
        self.setting = Setting(self.pair, (first, second), float(mesh.centre_distance))
        self.tooth_height = float(mesh.tip_diameters[0] - mesh.root_diameters[0]) / 2
        self.plan = cache(lambda scale: MeshPlan(self.setting, scale, drawing.ruler))

    def survey(self) -> Survey:
        return survey(self.mesh)


class SolvedGearing:
    def __init__(self, gearing: Gearing, drawing: Drawing) -> None:
        self.drawing = drawing
        self.pair = SolvedPair(gearing, drawing) if gearing.pair else None
        self.trains: dict[str, SolvedTrain] = {}
        wheels = 2 if self.pair else 0
        for train in gearing.trains:
            self.trains[train.name] = solved = solve_train(train, wheels)
            wheels += len(solved.arrangement.wheels)

    def symbol(self, tag: Tag) -> Symbol:
        """A train's reading has the train's name for its position."""
        solved = self.trains.get(tag.position)
        return symbol_of(tag.quantity, solved.arrangement if solved else None)


class TrainWork:
    def __init__(self, arrangement: Arrangement, scales: TrainScales, drawing: Drawing) -> None:
        self.scales = scales
        self.picture = VelocityPicture(arrangement, scales, drawing.ruler)
        self.plan = plan = OmegaPlan(self.picture, scales, drawing.ruler)
        readings = [*self.picture.readings, *plan.omegas.values(), *filter(None, [plan.ratio])]
        self.checks = check_train(arrangement, readings, drawing.tolerance)


class GearWork:
    def __init__(self, design: SolvedGearing, scales: Mapping[str, float]) -> None:
        self.design = design
        self.scales = scales
        self.trains = {
            name: TrainWork(
                solved.arrangement,
                TrainScales(*(scales[key] for key in scale_keys(name))),
                design.drawing,
            )
            for name, solved in design.trains.items()
        }

    @property
    def mesh(self) -> MeshPlan:
        assert self.design.pair
        return self.design.pair.plan(self.scales[MESH_SCALE])

    @cached_property
    def mesh_checks(self) -> list[Check]:
        if not (pair := self.design.pair):
            return []
        return check_mesh(pair.mesh, self.mesh.readings.values(), self.design.drawing.tolerance)

    @property
    def checks(self) -> list[Check]:
        return self.mesh_checks + [check for work in self.trains.values() for check in work.checks]

    def explained_checks(self) -> list[Check]:
        """The two trains name their points alike, so each is taken by itself."""
        drawing, checks = fine_drawing(self.design.drawing), []
        if pair := self.design.pair:
            readings = MeshPlan(pair.setting, self.scales[MESH_SCALE], drawing.ruler).readings
            fine = check_mesh(pair.mesh, readings.values(), drawing.tolerance)
            # The flanks are drawn as short chords, the same in any copy.
            checks = explained(self.mesh_checks, fine, fine)
        for name, work in self.trains.items():
            copy = TrainWork(self.design.trains[name].arrangement, work.scales, drawing)
            checks += explained(work.checks, copy.checks)
        return checks

    def closing_checks(self) -> Iterator[Check]:
        if pair := self.design.pair:
            yield from close_mesh(pair.mesh, self.mesh)
        for solved in self.design.trains.values():
            yield from close_train(solved.arrangement)
