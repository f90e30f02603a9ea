"""The equilibrium of a dyad, and of the crank, each drawn apart with its force polygon."""

import cmath
import math
from dataclasses import replace
from typing import NamedTuple

from drafting.graphic.forces.actions import Action, Force, Moment, PlannedPosition, ScaleRequest
from drafting.graphic.forces.diagram import BodyDiagram, MomentSum, divided
from drafting.graphic.forces.polygon import Polygon
from drafting.graphic.group_sketches import painter_apart, span_of
from drafting.graphic.positions import Scheme
from drafting.graphic.record import Reading
from drafting.model.dyad import Dyad
from drafting.model.forces import ForceKind, Mesh, contact
from drafting.model.group import AssurGroup
from drafting.model.linkage import FRAME, Hinge, Pair, Slider, mate
from drafting.notation.linkage import point_symbol
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import Symbol
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle


class FoundReaction(NamedTuple):
    """A reaction on `link` in `pair`, or its part along or across a line.

    The line runs to the point `towards`, or square to that slider's guide.
    """

    symbol: Symbol
    reading: Reading
    pair: Pair
    link: int
    towards: str | Slider | None = None


class FreeBody:
    """Some links drawn to scale without the rest.

    `passed_on` has each reaction from the rest, with its reverse, which acts on the rest.
    """

    def __init__(
        self, planned: PlannedPosition, links: tuple[int, ...], actions: list[Action]
    ) -> None:
        self.planned = planned
        self.links = links
        self.name = ",".join(map(str, sorted(links)))
        self.actions = {link: [a for a in actions if a.link == link] for link in links}
        self.found: list[FoundReaction] = []
        self.passed_on: list[tuple[Action, Action]] = []
        self.points = planned.scheme.points

        sliders = [s for s in planned.linkage.sliders if set(s.links) & set(links)]
        self.span = self._span(span_of(planned.scheme, links, sliders))
        # The groups share one coefficient. The crank may be too small for it.
        self.request = ScaleRequest("mu_l_forces", self.name * (len(links) == 1), self.span)
        board = planned.board(self.request)
        self.scale = board.scale
        self.diagram = BodyDiagram(planned, board, lambda link, at: at / self.scale)
        # The arcs that find this position belong to the plan of positions, not to this figure.
        painter = painter_apart(
            Scheme(planned.mechanism, planned.coordinate, planned.board(self.request)),
            links,
            sliders,
        )
        board.sketch.draw(*painter.links([s for s in sliders if s.link in links]))
        board.sketch.include(painter.names(painter.points, (), ""))
        for link in links:
            self.diagram.show(*self.actions[link])
            for force in self._forces(link):
                if force.moved_from is not None:
                    self.diagram.note_offset(force, abs(force.at - force.moved_from))

    def _span(self, of_links: float) -> float:
        return of_links

    def _moments(self, point: str, actions: list[Action]) -> MomentSum:
        return self.diagram.moments(self.points[point] / self.scale, actions)

    def _forces(self, link: int) -> list[Force]:
        return [a for a in self.actions[link] if isinstance(a, Force) and not a.couple]

    def _reaction(
        self,
        polygon: Polygon,
        pair: Pair,
        link: int,
        start: Point,
        end: Point,
        towards: str | Slider | None = None,
    ) -> Force:
        """Measure on the polygon a pair's reaction on `link`, or its part along a line."""
        kind, upper, pen = (
            (ForceKind.NORMAL, "n", Pen.THIN) if towards else (ForceKind.REACTION, "", Pen.VECTOR)
        )
        symbol = self.planned.symbols.reaction(link, mate(pair, link), upper)
        reading = polygon.measure(self.planned.tag(kind, contact(pair)), symbol, start, end, pen)
        if isinstance(pair, Hinge) and not towards:
            polygon.mark_direction(symbol, start, end)
        self.found.append(FoundReaction(symbol, reading, pair, link, towards))
        return Force(symbol, link, self.points[pair.point], reading)


class Group(FreeBody):
    """An Assur group. `closing` names the forces that close its polygon.

    The first `opening` equations of its diagram come before the polygon, and the rest after it.
    """

    polygon: Polygon
    closing: list[Symbol]
    opening: int

    def __init__(self, planned: PlannedPosition, group: AssurGroup, actions: list[Action]) -> None:
        super().__init__(planned, group.links, actions)
        self.group = group

    @property
    def special_point(self) -> str:
        """The one that its moments are taken about, if that is no point of the job."""
        return ""

    def _tangential(self, hinge: Hinge, link: int, centre: str, links: tuple[int, ...]) -> Force:
        """ΣM = 0 about `centre`, where the reaction's normal part has no arm."""
        total = self._moments(centre, [a for n in links for a in self.actions[n]])
        arm = self.points[hinge.point] - self.points[centre]
        tag = self.planned.tag(ForceKind.TANGENTIAL, contact(hinge))
        if centre in self.planned.linkage.links[link].points:
            length = Reading(tag, self.planned.linkage.length(link, hinge.point, centre))
        else:
            length = self.diagram.board.measure_divisor(tag, 0, arm / self.scale)
        reading = divided(tag, total, length, -1j * unit(arm) * math.copysign(1, total.value))
        force = Force(
            self.planned.symbols.reaction(link, mate(hinge, link), "τ"),
            link,
            self.points[hinge.point],
            reading,
        )
        self.found.append(FoundReaction(force.symbol, reading, hinge, link, centre))
        divisor = Symbol("l", hinge.point + centre)
        self.diagram.lengths[divisor] = replace(
            length, tag=self.planned.tag(ForceKind.ARM, divisor.lower)
        )
        self.diagram.solved(point_symbol(centre), links, total, force, divisor)
        return force

    def _placed(
        self, slider: Slider, force: Force, links: tuple[int, ...], others: list[Force]
    ) -> list[Action]:
        """Where a slider's reaction acts; if far off, it stays at the block with its moment."""
        total = self._moments(slider.point, [*(a for n in links for a in self.actions[n]), *others])
        reading = Reading(
            self.planned.tag(ForceKind.SLIDER_MOMENT, contact(slider)),
            -total.value + 0.0,
            total.per_mm,
        )
        moment = Moment(replace(force.symbol, base="M"), force.link, force.at, reading)
        self.found.append(FoundReaction(moment.symbol, reading, slider, force.link))
        self.diagram.solved(point_symbol(slider.point), links, total, moment)
        moved = force.taking_up(reading, self.span)
        if force.reading.value > self.planned.least_force:
            self.diagram.note_offset(force, abs(reading.value) / force.reading.value)
        return [moved] if moved else [force, moment]

    def _pass_on(
        self, pair: Pair, force: Force, links: tuple[int, ...], others: list[Force], shown: bool
    ) -> None:
        parts = self._placed(pair, force, links, others) if isinstance(pair, Slider) else [force]
        if not shown:
            self.diagram.show(*parts)
        other = mate(pair, force.link)
        self.passed_on += [
            (
                part,
                part.reversed(
                    self.planned.symbols.reaction(other, force.link, letter=part.symbol.base), other
                ),
            )
            for part in parts
        ]


class DyadGroup(Group):
    """Moment equations give the tangential reactions, and one polygon gives all the rest."""

    def __init__(self, planned: PlannedPosition, dyad: Dyad, actions: list[Action]) -> None:
        super().__init__(planned, dyad, actions)
        first, second = dyad.links
        outer1, inner, outer2 = dyad.pairs
        hinged = isinstance(inner, Hinge)

        # The point that moments are taken about: the inner hinge, or else the block's own.
        centre = inner.point if hinged else outer1.point
        head = (
            [self._tangential(outer1, first, centre, (first,))]
            if hinged and isinstance(outer1, Hinge)
            else []
        )
        tail = (
            [self._tangential(outer2, second, centre, (second,) if hinged else dyad.links)]
            if isinstance(outer2, Hinge)
            else []
        )

        self.opening = len(self.diagram.equations)

        # With a sliding inner pair it is the second link alone that has but two unknown sizes.
        forces = [*head, *self._forces(first), *self._forces(second), *tail]
        junction = len(head) + len(self._forces(first))
        lines = self._line(outer1 if hinged else inner, centre), self._line(outer2, centre)
        self.polygon = polygon = Polygon(
            planned, self.name, forces, (0 if hinged else junction, *lines)
        )
        corners, apex = polygon.corners, polygon.apex
        if head:
            self.diagram.show(
                *head, self._reaction(polygon, outer1, first, apex, corners[0], centre)
            )
        if tail:
            self.diagram.show(
                *tail, self._reaction(polygon, outer2, second, corners[-1], apex, centre)
            )
        on_first = self._reaction(polygon, outer1, first, apex, corners[len(head)])
        on_second = self._reaction(polygon, outer2, second, corners[-1 - len(tail)], apex)
        between = self._reaction(polygon, inner, second, apex, corners[junction])
        back = between.reversed(self.planned.symbols.reaction(first, second), first)

        if isinstance(inner, Slider):
            self._placed(inner, back, (first,), [on_first])
        self._pass_on(outer1, on_first, (first,), [back], shown=bool(head))
        links, known = ((second,), between) if hinged else (dyad.links, on_first)
        self._pass_on(outer2, on_second, links, [known], shown=bool(tail))
        self.closing = [
            replace(force.symbol, upper="n" * len(parts))
            for force, parts in ((on_second, tail), (on_first, head))
        ]
        self.diagram.finish()

    def _line(self, pair: Pair, centre: str) -> Point:
        """The direction of a reaction whose size the polygon is to find."""
        if isinstance(pair, Slider):
            return 1j * self.planned.scheme.guide(pair).direction
        return unit(self.points[centre] - self.points[pair.point])


class Crank(FreeBody):
    """ΣM = 0 about the pivot gives what the drive applies; the polygon, the bearing's force."""

    def __init__(
        self, planned: PlannedPosition, actions: list[Action], balancing: str | Mesh | None
    ) -> None:
        self.balancing = balancing
        structure = planned.mechanism.structure
        crank, pivot = structure.crank, structure.pivot
        super().__init__(planned, (crank,), actions)
        total = self._moments(pivot, self.actions[crank])
        reading = Reading(
            planned.tag(ForceKind.BALANCING_MOMENT, "polygon"), -total.value + 0.0, total.per_mm
        )
        self.moment = Moment(
            Symbol("M", planned.symbols.balancing), crank, self.points[pivot], reading
        )
        self.diagram.solved(point_symbol(pivot), self.links, total, self.moment)
        self.force = self._balancing_force(pivot, total) if balancing else None
        self.diagram.show(self.force or self.moment)

        forces = [f for f in (*self._forces(crank), self.force) if f and f.reading.value]
        hinge = Hinge(pivot, (crank, FRAME))
        # Two equal and opposite forces need no polygon.
        self.opposed = forces[0] if len(forces) == 1 else None
        self.polygon = None if self.opposed else Polygon(planned, self.name, forces)
        if self.polygon:
            bearing = self._reaction(self.polygon, hinge, crank, self.polygon.apex, 0)
        else:
            bearing = self._opposite(forces[0], hinge)
        self.closing = [bearing.symbol]
        self.diagram.show(bearing)
        self.diagram.finish()

    def _opposite(self, force: Force, hinge: Hinge) -> Force:
        (crank,), known = self.links, force.reading
        tag = self.planned.tag(ForceKind.REACTION, contact(hinge))
        per_mm = known.per_mm or self.planned.least_force  # a given force rests on no segment
        reading = Reading(tag, known.value, per_mm, -known.direction)
        symbol = self.planned.symbols.reaction(crank, FRAME)
        self.found.append(FoundReaction(symbol, reading, hinge, crank))
        return Force(symbol, crank, self.points[hinge.point], reading)

    def _span(self, of_links: float) -> float:
        return (
            max(of_links, 2 * self.balancing.radius)
            if isinstance(self.balancing, Mesh)
            else of_links
        )

    def _balancing_force(self, pivot: str, total: MomentSum) -> Force:
        centre, turn = self.points[pivot], -math.copysign(1, total.value)
        if isinstance(mesh := self.balancing, Mesh):
            # Along the line of action, which leans towards the gear's centre.
            arm = cmath.rect(mesh.radius, math.radians(mesh.angle))
            along = unit(arm) * cmath.rect(1, turn * math.radians(90 + mesh.pressure_angle))
            self.diagram.sketch.draw(
                Circle(centre / self.scale, mesh.radius / self.scale, Pen.AXIS)
            )
        else:
            arm = self.points[str(self.balancing)] - centre
            along = 1j * turn * unit(arm)
        tag, symbol = (
            self.planned.tag(ForceKind.BALANCING_FORCE, "polygon"),
            replace(self.moment.symbol, base="F"),
        )
        force = Force(symbol, self.links[0], centre + arm, Reading(tag, 0.0, direction=along))
        force, name = self.diagram.balancing(centre / self.scale, total, force)
        self.diagram.solved(point_symbol(pivot), self.links, total, force, name)
        return force
