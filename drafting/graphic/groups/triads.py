"""The three-lead group: placed by a template, and solved on a plan by Assur's special point."""

import cmath
from typing import TYPE_CHECKING

from drafting.graphic.groups.construction import Construction
from drafting.graphic.loci import Follower, Sliding, Step, Turning, outer_locus
from drafting.graphic.template import Fit, OnPath, OverPin, lay_template, special_point
from drafting.model.linkage import Axis, Slider
from drafting.model.quantity import Spot
from drafting.model.triad import LEAD_ORDERS, Lead, Posture, Triad
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line

if TYPE_CHECKING:
    from drafting.graphic.plan import Plan
    from drafting.graphic.positions import Scheme


class TriadConstruction(Construction[Triad, Posture]):
    by_trials = True

    def place(self, scheme: "Scheme", branch: Posture) -> Posture:
        triad, near = self.group, branch
        scale, fits = scheme.board.scale, [_fit(scheme, triad, lead) for lead in triad.leads]
        found = lay_template(scheme.board, fits, Posture(near.origin / scale, near.angle))
        scheme.put(triad.base, 0, found.origin, cmath.rect(1, found.angle))
        for lead in triad.leads:
            if lead.slider:
                scheme.hang(lead.link, lead.hinge, scheme.rail(lead.slider, lead.link, 0)[1])
            else:
                scheme.span(lead.link, lead.outer.point, lead.hinge, scheme.points[lead.hinge])
        scheme.special[triad] = special = special_point(fits, found)
        scheme.points[triad.special_points[special.number]] = special.at
        return Posture(found.origin * scale, found.angle)

    def steps(self) -> list[Step]:
        return [lead_step(self.group, lead) for lead in self.group.leads]

    def draw(self, plan: "Plan") -> None:
        """Assur's method: first the base's point that lies on the lines of two leads.

        Its unknown vectors about either lead's hinge and about what that lead hangs on are both
        square to the lead's line, so each lead gives it a locus. It and the third lead then
        make a dyad's two loci.
        """
        triad = self.group
        number = plan.scheme.special[triad].number
        special = Spot(triad.special_points[number], triad.base)
        *crossed, third = (self.steps()[i] for i in LEAD_ORDERS[number])
        rules = [plan.rules_of(step) for step in crossed]
        loci = [plan.carried(special, s, rule) for s, (rule,) in zip(crossed, rules, strict=True)]
        plan.found(special, plan.board.intersect(*loci))
        plan.solve(third._replace(loci=(Turning(special, triad.base), *third.loci)))
        for step, ruled in zip(crossed, rules, strict=True):
            if step.spot not in plan.images:
                plan.by_similarity(step.spot, triad.base)
            plan.read(step, ruled)
        # Further points of the base are built on its hinges.
        corners = tuple(plan.images[step.spot] for step in (*crossed, third))
        plan.board.sketch.draw(Line(corners[0], corners[1], Pen.CONSTRUCTION))
        plan.figures[triad.base] = plan.figures[triad.base]._replace(corners=corners)


def lead_step(triad: Triad, lead: Lead) -> Step:
    """The base's point that a lead holds, with the one locus that the lead gives it."""
    pin = Spot(lead.hinge)
    if isinstance(lead.inner, Slider):
        follower = Follower(lead.link, pin, triad.base)
        return Step(
            Spot(lead.hinge, triad.base), (Sliding(pin, triad.base, lead.inner),), (follower,)
        )
    locus = outer_locus(lead.outer, lead.link, pin)
    return Step(pin, (locus,), (Follower(lead.link, pin, locus.link),) if lead.slider else ())


def _fit(scheme: "Scheme", triad: Triad, lead: Lead) -> Fit:
    linkage, scale = scheme.linkage, scheme.board.scale
    if isinstance(lead.inner, Slider):
        through, direction = lead.rail(linkage)
        return OverPin(Axis(through / scale, direction), scheme.points[lead.hinge])
    local = linkage.local(triad.base, lead.hinge) / scale
    if isinstance(lead.outer, Slider):
        rail, _ = scheme.rail(lead.outer, lead.link, linkage.local(lead.link, lead.hinge))
        return OnPath(local, rail)
    return OnPath(local, scheme.compass(lead.link, lead.outer.point, lead.hinge))
