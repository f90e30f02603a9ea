"""The equilibrium of a three-lead group, by moments about Assur's special point."""

import math
from dataclasses import replace
from itertools import accumulate

from drafting.graphic.forces.actions import Action, Force, Moment, PlannedPosition
from drafting.graphic.forces.bodies import FoundReaction, Group
from drafting.graphic.forces.diagram import Equation, Term
from drafting.graphic.forces.polygon import Polygon
from drafting.graphic.positions import Scheme
from drafting.graphic.record import Reading
from drafting.graphic.special_points import special_sketch
from drafting.model.forces import ForceKind, contact
from drafting.model.linkage import Hinge, Slider, mate
from drafting.model.triad import LEAD_ORDERS, Lead, Triad
from drafting.notation.linkage import point_symbol
from drafting.paper.geometry import Box, Point, cross, dot
from drafting.paper.lettering import Symbol


class TriadGroup(Group):
    """Each lead alone gives all of its outer reaction but the part along its line.

    Two of those parts have no moment about the special point, which gives the third, and one
    polygon gives the other two and the inner reactions.
    """

    def __init__(self, planned: PlannedPosition, triad: Triad, actions: list[Action]) -> None:
        self.triad = triad
        self.special = special = planned.scheme.special[triad]
        super().__init__(planned, triad, actions)
        scheme = Scheme(planned.mechanism, planned.coordinate, planned.board(self.request))
        self.diagram.sketch.include(special_sketch(scheme, triad))
        order = LEAD_ORDERS[special.number]
        first, second, third = (triad.leads[i] for i in order)
        lines = [special.lines[i].direction for i in order]

        known = {lead: self._across(lead) for lead in triad.leads}
        across = {lead: [a for a in known[lead] if isinstance(a, Force)] for lead in known}
        along = self._along(third, lines[2], [a for parts in known.values() for a in parts])
        self.opening = len(self.diagram.equations)

        # Each lead's forces lie next to its outer reaction, so one segment closes its own polygon.
        runs = (
            across[first],
            self._forces(first.link),
            self._forces(triad.base),
            self._forces(third.link),
            [*across[third], along],
            self._forces(second.link),
            across[second],
        )
        forces = [force for run in runs for force in run]
        self.polygon = polygon = Polygon(planned, self.name, forces, (0, lines[0], lines[1]))
        ends, apex = [polygon.corners[i] for i in accumulate(map(len, runs))], polygon.apex
        for lead, side in ((first, (apex, polygon.corners[0])), (second, (ends[6], apex))):
            if isinstance(lead.outer, Hinge):
                self.diagram.show(
                    self._reaction(polygon, lead.outer, lead.link, *side, _towards(lead))
                )
        self._close(first, (apex, ends[0]), (apex, ends[1]))
        self._close(second, (ends[5], apex), (ends[4], apex))
        outer = (ends[3], ends[4]) if isinstance(third.outer, Hinge) else along
        self._close(third, outer, (ends[2], ends[4]))
        self.closing = [_along_symbol(self.planned, lead) for lead in (second, first)]
        # A guide's moment may have been needed before the polygon, and is written down once.
        self.diagram.equations = list({e.symbol: e for e in self.diagram.equations}.values())
        self.diagram.finish()

    @property
    def special_point(self) -> str:
        return self.triad.special_points[self.special.number]

    def _span(self, of_links: float) -> float:
        names = (name for link in self.links for name in self.planned.linkage.links[link].points)
        box = Box.around([self.special.at, *(self.points[name] for name in names)])
        return max(of_links, box.width, box.height)

    def _across(self, lead: Lead) -> list[Action]:
        """What the lead's own balance gives of its outer reaction."""
        if isinstance(lead.outer, Slider):
            parts = self._guide_moment(lead)
        elif isinstance(lead.inner, Slider):
            parts = [self._along_guide(lead, lead.inner)]
        else:
            parts = [self._tangential(lead.outer, lead.link, lead.hinge, (lead.link,))]
        self.diagram.show(*(part for part in parts if isinstance(part, Force)))
        return parts

    def _guide_moment(self, lead: Lead) -> list[Action]:
        """The moment that a guide adds to its force, if that is taken through the block's hinge."""
        total = self._moments(lead.hinge, self.actions[lead.link])
        if not total.terms:
            return []
        tag = self.planned.tag(ForceKind.SLIDER_MOMENT, contact(lead.outer))
        prime = "′" * (lead.hinge != lead.outer.point)
        symbol = self.planned.symbols.reaction(
            lead.link, mate(lead.outer, lead.link), prime, letter="M"
        )
        reading = Reading(tag, -total.value, total.per_mm)
        moment = Moment(symbol, lead.link, self.points[lead.hinge], reading)
        self.diagram.solved(point_symbol(lead.hinge), (lead.link,), total, moment)
        return [moment]

    def _along_guide(self, lead: Lead, slider: Slider) -> Force:
        """ΣF = 0 along the guide, where the base's reaction has no part."""
        guide, forces = self.planned.scheme.guide(slider).direction, self._forces(lead.link)
        parts = [dot(guide, force.reading.vector) for force in forces]
        sign = math.copysign(1, sum(parts))
        per_mm = sum(force.reading.per_mm for force in forces) or self.planned.least_force
        tag = self.planned.tag(ForceKind.TANGENTIAL, contact(lead.outer))
        reading = Reading(tag, abs(sum(parts)), per_mm, -sign * guide)
        symbol = self.planned.symbols.reaction(lead.link, mate(lead.outer, lead.link), "τ")
        terms = []
        for force, part in zip(forces, parts, strict=True):
            if abs(part) > 1e-9 * force.reading.value:
                terms.append(Term(1 if sign * part > 0 else -1, _projected(force.symbol), None))
                self.diagram.values[terms[-1].symbol] = replace(force.reading, value=abs(part))
        self.diagram.equations.append(Equation(None, (lead.link,), symbol, terms, None, reading))
        self.found.append(FoundReaction(symbol, reading, lead.outer, lead.link, slider))
        return Force(symbol, lead.link, self.points[lead.hinge], reading)

    def _along(self, lead: Lead, line: Point, known: list[Action]) -> Force:
        """ΣM = 0 for the whole group about the special point, which is off this lead's line."""
        name, centre = self.special_point, self.special.at
        total = self._moments(name, [*(a for n in self.links for a in self.actions[n]), *known])
        hinged = isinstance(lead.outer, Hinge)
        at = self.points[lead.outer.point if hinged else lead.hinge]
        direction = -line * math.copysign(1, total.value * cross(at - centre, line))
        tag = self.planned.tag(
            ForceKind.NORMAL if hinged else ForceKind.REACTION, contact(lead.outer)
        )
        force = Force(
            _along_symbol(self.planned, lead), lead.link, at, Reading(tag, 0.0, direction=direction)
        )
        force, arm_name = self.diagram.balancing(centre / self.scale, total, force)
        self.diagram.solved(point_symbol(name), self.links, total, force, arm_name)
        towards = _towards(lead) if hinged else None
        self.found.append(
            FoundReaction(force.symbol, force.reading, lead.outer, lead.link, towards)
        )
        if hinged:
            self.diagram.show(force)
        return force

    def _close(
        self, lead: Lead, outer: tuple[Point, Point] | Force, inner: tuple[Point, Point]
    ) -> None:
        """Measure a lead's whole reactions between the given corners, and place its slider's."""
        base, link = self.triad.base, lead.link
        if isinstance(outer, Force):
            on_lead = replace(outer, at=self.points[lead.outer.point])
        else:
            on_lead = self._reaction(self.polygon, lead.outer, link, *outer)
        on_base = self._reaction(self.polygon, lead.inner, base, *inner)
        back = on_base.reversed(self.planned.symbols.reaction(link, base), link)
        if isinstance(lead.inner, Slider):
            self._placed(lead.inner, back, (link,), [on_lead])
        self._pass_on(lead.outer, on_lead, (link,), [back], shown=isinstance(lead.outer, Hinge))


def _towards(lead: Lead) -> str | Slider:
    return lead.slider or lead.hinge


def _along_symbol(planned: PlannedPosition, lead: Lead) -> Symbol:
    upper = "n" if isinstance(lead.outer, Hinge) else ""
    return planned.symbols.reaction(lead.link, mate(lead.outer, lead.link), upper)


def _projected(force: Symbol) -> Symbol:
    return replace(force, upper=force.upper + "τ")
