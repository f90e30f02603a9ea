"""The figures of velocity and acceleration plans. Plans of one kind share one coefficient."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import partial
from typing import ClassVar

from drafting.graphic.accelerations import AccelerationPlan
from drafting.graphic.loci import crank_pins
from drafting.graphic.plan import Plan
from drafting.graphic.plan_set import PlanSet
from drafting.model.errors import JobError
from drafting.model.quantity import Spot
from drafting.paper.geometry import Box
from drafting.paper.lettering import NORMAL
from drafting.paper.shapes import Shape, bounds
from drafting.paper.sketch import Sketch
from sheets.kinematics.work import Subject, Work
from sheets.layout.grid import (
    Grid,
    Tile,
    column_counts,
    side_by_side,
    sketch_tile,
    stacked,
    text_tile,
)
from sheets.layout.panel import Option, Panel, Size
from sheets.scales import round_scales, scale_within
from sheets.style import Style

_LABEL_ROOM = 8.0
_NOTE_ROOM = 3.0
_LEAST_WIDTH = 56.0  # mm; a plan that shrinks to a line still has all its names to hold
_LONGEST_PIN = 4.0  # times the least length of the crank pin's vector
_SMALLEST_PIN = 2.0  # mm, when nothing larger fits on the sheet


class PlanFigures(ABC):
    """One kind of plans as panels: one, or several where a sheet cannot hold them all."""

    name: ClassVar[str]
    key: ClassVar[str]
    unit: ClassVar[str]
    least_pin: ClassVar[float]  # mm, the crank pin's vector
    weight: ClassVar[float]

    def __init__(self, subject: Subject, rough: PlanSet, style: Style) -> None:
        """`rough` may be at any scales: only the plans' proportions are taken from it."""
        self.subject = subject
        self.style = style
        self.warnings: list[str] = []
        self._rough = plans = self._plans(rough)
        scale = next(iter(plans.values())).board.scale
        pins = crank_pins(subject.job.linkage, subject.chain.structure)
        vectors = [
            p.images[Spot(pins[0])] if pins else max(p.corners, key=abs) for p in plans.values()
        ]
        self._pin = scale * max(map(abs, vectors)) or 1.0

    @abstractmethod
    def _plans(self, plans: PlanSet) -> Mapping[str, Plan]: ...

    @abstractmethod
    def _title(self) -> str: ...

    def _sheaves(self) -> list[list[str]]:
        """The positions that each tile holds."""
        return [[name] for name in self._rough]

    def _asides(self, plan: Plan) -> list[Tile]:
        return []

    def trial_scale(self) -> float:
        return scale_within(self._pin, 2 * self.least_pin)

    def panels(self, room: Size) -> list[Panel[Work]]:
        sheaves = self._sheaves()
        fixed = self.subject.job.drawing.scales.get(self.key)
        scales = (
            [fixed]
            if fixed
            else round_scales(self._pin, self.least_pin, _LONGEST_PIN * self.least_pin)
        )
        if options := [o for scale in scales for o in self._options(sheaves, scale, room)]:
            return [Panel(self.name, options)]
        smaller = [] if fixed else round_scales(self._pin, _SMALLEST_PIN, 0.999 * self.least_pin)
        for scale in [scales[-1], *smaller]:
            if all(self._options([sheaf], scale, room, last=False) for sheaf in sheaves):
                if scale in smaller:
                    self.warnings.append(
                        f"{self.name}: the crank pin's vector is under {self.least_pin:g} mm, "
                        "since larger plans do not fit on the sheet"
                    )
                return self._continued(sheaves, scale, room)
        raise JobError(
            f"drawing.{self.key if fixed else 'size'}",
            f"the {self.name} are larger than the sheet{' at this scale' if fixed else ''}",
        )

    def _continued(self, sheaves: list[list[str]], scale: float, room: Size) -> list[Panel[Work]]:
        """The fewest equal parts that each fit on a sheet; the equations may go on one of their own."""
        for count in range(1, len(sheaves) + 2):
            length = math.ceil((len(sheaves) + 1) / count)
            starts = range(0, len(sheaves) + 1, length)
            parts = [
                self._options(
                    sheaves[i : i + length], scale, room, i == starts[-1], continued=i > 0
                )
                for i in starts
            ]
            if all(parts):
                break
        return [Panel(self.name, options) for options in parts]

    def _options(
        self,
        sheaves: list[list[str]],
        scale: float,
        room: Size,
        last: bool = True,
        continued: bool = False,
    ) -> list[Option[Work]]:
        coefficient = self.style.coefficient(self.key.removeprefix("mu_"), scale, self.unit)
        heading = self.style.heading(self._title(), coefficient, continued=continued)
        factor = next(iter(self._rough.values())).board.scale / scale
        sizes = [tile.size for tile in self._tiles(self._rough, sheaves, last, factor)]

        def draw(columns: int, work: Work, room: Size) -> list[Shape]:
            tiles = self._tiles(self._plans(work.plans), sheaves, last, 1)
            return Grid(heading, [tile.size for tile in tiles], columns).draw(tiles, room)

        options = []
        for columns in column_counts(len(sizes)):
            grid = Grid(heading, sizes, columns)
            if grid.least.fits(room):
                merit = self.weight * math.log(self._pin / scale) - 1.5 * grid.slack
                options.append(
                    Option(grid.least, grid.most, merit, partial(draw, columns), {self.key: scale})
                )
        return options

    def _tiles(
        self, plans: Mapping[str, Plan], sheaves: list[list[str]], last: bool, factor: float
    ) -> list[Tile]:
        """With a `factor` other than 1 the tiles only tell their size at so much larger a scale."""
        drawings = [self._drawing([plans[name] for name in sheaf], factor) for sheaf in sheaves]
        asides = [self._asides(plans[sheaf[0]]) for sheaf in sheaves]
        notes = self._equations(next(iter(plans.values()))) if last else []
        if len(drawings) == 1:
            asides, notes = [[]], asides[0] + notes
        tiles = [
            side_by_side(drawing, stacked(aside)) if aside else drawing
            for drawing, aside in zip(drawings, asides, strict=True)
        ]
        return [*tiles, stacked(notes)] if notes else tiles

    def _drawing(self, plans: Sequence[Plan], factor: float) -> Tile:
        style, language = self.style, self.style.language
        sketch = Sketch()
        for plan in plans if factor == 1 else ():
            sketch.include(plan.board.sketch)
        ends = Box.around(factor * corner for plan in plans for corner in plan.corners)
        run_ons = [factor * at + run_on for plan in plans for at, run_on in plan.board.run_ons]
        box = Box.union([ends.grown(_LABEL_ROOM), Box.around([0, *run_ons]).grown(_NOTE_ROOM)])
        spare = max(0, _LEAST_WIDTH - box.width) / 2
        box = box._replace(left=box.left - spare, right=box.right + spare)
        name = language.say("plans.position", name=language.numeral(plans[0].position))
        caption = style.paragraph([name] if len(plans) == 1 else [], style.caption_height)
        return sketch_tile(sketch, box, caption, style)

    def _equations(self, plan: Plan) -> list[Tile]:
        """They are the same at every position."""
        title = self.style.paragraph([self.style.language.say("plans.equations")], NORMAL)
        equations = self.style.paragraph(plan.equations, NORMAL, "left")
        return [text_tile(title), text_tile(equations)] if plan.equations else []


class VelocityFigures(PlanFigures):
    name = "velocity plans"
    key = "mu_v"
    unit = "m_s"
    least_pin = 40.0
    weight = 1.0

    def _plans(self, plans: PlanSet) -> Mapping[str, Plan]:
        return plans.velocities

    def _title(self) -> str:
        return self.style.language.say("titles.velocity_plans")

    def _sheaves(self) -> list[list[str]]:
        return [list(self._rough)] if self.subject.job.kinematics.one_pole else super()._sheaves()


class AccelerationFigures(PlanFigures):
    name = "acceleration plans"
    key = "mu_a"
    unit = "m_s2"
    least_pin = 70.0
    weight = 0.8

    def _plans(self, plans: PlanSet) -> Mapping[str, Plan]:
        return plans.accelerations

    def _title(self) -> str:
        key = "titles.acceleration_plans" if len(self._rough) > 1 else "titles.acceleration_plan"
        return self.style.language.say(key)

    def _asides(self, plan: Plan) -> list[Tile]:
        assert isinstance(plan, AccelerationPlan)
        caption = self.style.paragraph([self.style.language.say("plans.coriolis")], NORMAL)
        return [
            sketch_tile(sketch, bounds(sketch.shapes).grown(_LABEL_ROOM), caption, self.style)
            for sketch in plan.coriolis_sketches
        ]
