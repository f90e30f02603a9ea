"""The figures of velocity and acceleration plans."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import cache, cached_property, partial
from statistics import median_high
from typing import ClassVar, Generic, Protocol, TypeVar

from drafting.graphic.loci import crank_pins
from drafting.graphic.plan import Plan
from drafting.graphic.plan_set import PlanSet
from drafting.graphic.vector_plan import PlanStyle
from drafting.model.messages import Message
from drafting.model.quantity import Kind, Spot
from drafting.paper.geometry import Box
from drafting.paper.lettering import Words
from drafting.paper.shapes import Shape
from kulman.topics.kinematics.plan_scales import Coefficients, PlanSeries
from kulman.topics.kinematics.plan_tiles import PlanDrawer, coriolis_tiles, equation_tiles
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.layout.grid import (
    Grid,
    Pattern,
    Tile,
    patterns,
    side_by_side,
    stacked,
)
from sheets.layout.panel import Option, Panel, Piece, Size, pieces
from sheets.layout.room import Room, shortfall_of
from sheets.style import Style

_RAGGED = 1.2  # the merit lost by plans that do not stand in columns
_ONE_POLE = 1.7  # times as large are plans that are drawn over one another
# mm of an acceleration plan: as a rule, and of one that would have to be under its least size
_CARRIED_ERRORS = 0.15, 0.25

_Sheaf = tuple[str, ...]  # the positions whose plans are drawn from one pole


class _Drawn(Protocol):
    plans: PlanSet


HasPlans = TypeVar("HasPlans", bound=_Drawn)


class PlanFigures(ABC, Generic[HasPlans]):
    """One kind of plans as a figure, which may run on over several sheets."""

    name: ClassVar[str]
    key: ClassVar[str]
    unit: ClassVar[str]
    # mm of the crank pin's vector: what it should be on an A1 of its own, and on any other paper
    least_pins: ClassVar[tuple[float, float]]
    largest: ClassVar[float]  # mm across one plan

    def __init__(
        self,
        analysed: AnalysedLinkage,
        rough: PlanSet,
        style: Style,
        fixed: Mapping[str, float],
        room: Room,
    ) -> None:
        """`rough` may be at any scales: only the plans' proportions are taken from it."""
        self.analysed = analysed
        self.style = style
        self._room = room
        self._offers = cache(self._options)  # so that what the layout learns of one is kept
        self._notes = cache(partial(equation_tiles, style))
        self._rough = plans = self._plans(rough)
        pins = crank_pins(analysed.linkage, analysed.chain.structure)
        vectors = [
            p.board.scale * abs(p.images[Spot(pins[0])] if pins else max(p.corners, key=abs))
            for p in plans.values()
        ]
        spans = {name: _span(plan) for name, plan in plans.items()}
        # A crank that is only a guide has no pin, and a middling plan stands in for it.
        self._pin = (min if pins else median_high)(vectors) or max(vectors) or 1.0
        drawer = PlanDrawer(analysed.cycle, list(plans), self._pin, style, self._coefficient)
        self._drawn = cache(drawer.tile)
        least, largest = max(self.least_pins[0] * room.share, self.least_pins[1]), self.largest
        if any(plan.plan_style is PlanStyle.FAINT for plan in plans.values()):
            least, largest = _ONE_POLE * least, _ONE_POLE * largest
        if not self._reducible:
            largest = room.box.width
        self._series = PlanSeries(
            self.name,
            self.key,
            spans,
            self._pin,
            least,
            largest,
            fixed.get(self.key),
            self._fits,
        )

    @abstractmethod
    def _plans(self, plans: PlanSet) -> Mapping[str, Plan]: ...

    @abstractmethod
    def _title(self) -> str: ...

    @property
    def _reducible(self) -> bool:
        return True

    def coarsest_scales(self) -> dict[str, float]:
        """The coarsest coefficients that the plans may get, by their keys."""
        return self._keyed(self._coefficients.shared[-1])

    def warnings(self) -> list[Message]:
        return self._coefficients.warnings

    def fit(self) -> bool:
        """Whether each plan has room on a sheet with the crank pin's vector long enough."""
        return self._fits(tuple(self._rough), self._series.usual[-1])

    @property
    def offered(self) -> list[float]:
        """The coefficients that the plans may share, the coarsest last."""
        return [
            *self._coefficients.shared,
            *(self._coefficients.reduced if self._reducible else ()),
        ]

    def pieces(self, scales: Sequence[float]) -> list[Piece[HasPlans]]:
        """The plans one by one, at some of the coefficients that are `offered`."""
        sheaves = self._sheaves
        if len(sheaves) == 1 and not self._options(0, 1, scales[-1]):
            return self._apart(scales[-1])
        coarsest = max((x for x in scales if x in self._coefficients.shared), default=scales[0])

        def part(start: int, stop: int) -> Panel[HasPlans]:
            # Parts on different sheets share a coefficient, so they have no choice of it.
            chosen = scales if stop - start == len(sheaves) else [coarsest]
            return Panel(self.name, [o for s in chosen for o in self._offers(start, stop, s)])

        tiles = (self._part(self._rough, i, i + 1, scales[-1])[0] for i in range(len(sheaves)))
        return pieces(part, (math.prod(tile.size) for tile in tiles))

    def _apart(self, scale: float) -> list[Piece[HasPlans]]:
        """A single plan that leaves no room for its equations and sketches, and then those."""

        def part(start: int, stop: int) -> Panel[HasPlans]:
            return Panel(self.name, self._options(0, 1, scale, slice(start, stop)))

        return pieces(part, (part(tile, tile + 1).area for tile in (0, 1)))

    @cached_property
    def _coefficients(self) -> Coefficients:
        return self._series.coefficients()

    @cached_property
    def _sheaves(self) -> list[_Sheaf]:
        """What each tile holds. A plan with its own coefficient has its own pole."""
        own = self._coefficients.own
        sheaves = self._sheaves_of(tuple(name for name in self._rough if name not in own))
        order = {name: index for index, name in enumerate(self._rough)}
        return sorted([*sheaves, *((name,) for name in own)], key=lambda sheaf: order[sheaf[0]])

    def _sheaves_of(self, names: Sequence[str]) -> list[_Sheaf]:
        if all(self._rough[name].plan_style is PlanStyle.ALONE for name in names):
            return [(name,) for name in names]
        return [tuple(names)]

    def _fits(self, names: Sequence[str], scale: float) -> bool:
        """Whether each of these plans has room on a sheet under the heading.

        The last of a series shares its sheet with the equations. The only one need not.
        """
        heading = self.style.heading(self._title(), self._coefficient(scale))
        only, last = len(self._rough) == 1, next(reversed(list(self._rough)))

        def fits(sheaf: _Sheaf) -> bool:
            plans = tuple(self._rough[name] for name in sheaf)
            drawing = self._drawn(plans, plans[0].board.scale / scale, None)
            closing = last in sheaf or plans[0].plan_style is not PlanStyle.ALONE
            tiles = self._tiles([drawing], plans[:1], self._rough if closing else {})
            sizes = [tile.size for tile in tiles[: 1 if only else 2]]
            return any(self._room.holds(Grid(heading, sizes, p).least) for p in patterns(sizes))

        return all(map(fits, self._sheaves_of(names)))

    def _keyed(self, scale: float) -> dict[str, float]:
        own = {name: self._coefficients.of(name, scale) for name in self._coefficients.own}
        return {self.key: scale} | {f"{self.key}:{name}": own[name] for name in own}

    def _coefficient(self, scale: float) -> Words:
        return self.style.coefficient(self.key.removeprefix("mu_"), scale, self.unit)

    def _options(
        self, start: int, stop: int, scale: float, shown: slice = slice(None)
    ) -> list[Option[HasPlans]]:
        """For the plans from `start` to `stop`, or for those of their tiles that are `shown`."""
        sheaves = self._sheaves
        used = (self._coefficients.of(sheaf[0], scale) for sheaf in sheaves[start:stop])
        heading = self.style.heading(
            self._title(),
            *([self._coefficient(scale)] if scale in used else []),
            continued=bool(start or shown.start),
        )
        if not (sizes := [t.size for t in self._part(self._rough, start, stop, scale)[shown]]):
            return []

        def draw(pattern: Pattern, work: HasPlans, space: Size) -> list[Shape]:
            tiles = self._part(self._plans(work.plans), start, stop, scale)[shown]
            return Grid(heading, [tile.size for tile in tiles], pattern).draw(tiles, space)

        # Plans from one pole are crowded, and gain more from being large.
        weight = (stop - start) / len(sheaves) * (2.5 if len(sheaves) < len(self._rough) else 1)
        shortfall = shortfall_of(self._pin / scale, self._series.least_pin)
        options = []
        for pattern in patterns(sizes):
            grid = Grid(heading, sizes, pattern)
            if self._room.holds(grid.least):
                merit = weight * math.log(self._pin / scale) - _RAGGED * grid.ragged
                drawer = partial(draw, pattern)
                options.append(
                    Option(grid.least, grid.most, merit, drawer, self._keyed(scale), shortfall)
                )
        return options

    def _part(self, plans: Mapping[str, Plan], start: int, stop: int, shared: float) -> list[Tile]:
        """Plans that were constructed at other coefficients only tell the size of their tiles."""
        sheaves, drawings = self._sheaves[start:stop], []
        for sheaf in sheaves:
            scale = self._coefficients.of(sheaf[0], shared)
            factor = plans[sheaf[0]].board.scale / scale
            printed = None if scale == shared else scale
            drawings.append(self._drawn(tuple(plans[name] for name in sheaf), factor, printed))
        first = [plans[sheaf[0]] for sheaf in sheaves]
        return self._tiles(drawings, first, plans if stop == len(self._sheaves) else {})

    def _tiles(
        self, drawings: Sequence[Tile], plans: Sequence[Plan], explained: Mapping[str, Plan]
    ) -> list[Tile]:
        """The plans' drawings with their sketches, and then the equations of those `explained`."""
        asides = [coriolis_tiles(self.style, plan) for plan in plans]
        notes = self._notes(tuple(explained.values()))
        if len(drawings) == 1:
            asides, notes = [[]], asides[0] + notes
        tiles = [
            side_by_side(drawing, stacked(aside)) if aside else drawing
            for drawing, aside in zip(drawings, asides, strict=True)
        ]
        return [*tiles, stacked(notes)] if notes else tiles


def _span(plan: Plan) -> float:
    box = Box.around(plan.corners)
    return plan.board.scale * max(box.width, box.height)


class VelocityFigures(PlanFigures[HasPlans]):
    name = Message("velocity plans")
    key = "mu_v"
    unit = "m_s"
    least_pins = 50.0, 40.0
    largest = 280.0

    def _plans(self, plans: PlanSet) -> Mapping[str, Plan]:
        return plans.velocities

    @property
    def _reducible(self) -> bool:
        """All that follows is measured from them."""
        return not self.analysed.job.drawing.cautious

    def _title(self) -> str:
        key = "titles.velocity_plans" if len(self._rough) > 1 else "titles.velocity_plan"
        return self.style.language.say(key)


class AccelerationFigures(PlanFigures[HasPlans]):
    name = Message("acceleration plans")
    key = "mu_a"
    unit = "m_s2"
    least_pins = 80.0, 70.0
    largest = 450.0

    def _plans(self, plans: PlanSet) -> Mapping[str, Plan]:
        return plans.accelerations

    def _title(self) -> str:
        key = "titles.acceleration_plans" if len(self._rough) > 1 else "titles.acceleration_plan"
        return self.style.language.say(key)

    def bearing(self, trial: PlanSet, velocity: float) -> tuple[float, ...]:
        """The coefficients that go with one of the velocity plans.

        A finer plan would only magnify the ruler's error in the parts that are taken from them.
        """
        own = {*trial.scales.own_velocity, *trial.scales.own_acceleration}
        plans = (plan for name, plan in trial.accelerations.items() if name not in own)
        kinds = Kind.NORMAL, Kind.CORIOLIS
        parts = (r.per_mm for plan in plans for q, r in plan.readings.items() if q.kind in kinds)
        error = max(parts, default=0) * self.analysed.job.drawing.ruler / 2
        error *= velocity / trial.scales.velocity
        least = self._coefficients.shared[-1]
        borne = (x for x in self.offered if error / x <= _CARRIED_ERRORS[x >= least])
        return tuple(borne) or (self.offered[-1],)
