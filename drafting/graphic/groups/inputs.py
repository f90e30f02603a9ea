"""The input link on the plans."""

import cmath
import math
from typing import TYPE_CHECKING

from drafting.graphic.board import Similarity
from drafting.graphic.groups.construction import InputConstruction
from drafting.graphic.loci import crank_pins
from drafting.graphic.vector_plan import POLE, LinkImage
from drafting.model.quantity import Spot
from drafting.paper.geometry import Point

if TYPE_CHECKING:
    from drafting.graphic.plan import Plan
    from drafting.graphic.positions import Scheme


class Crank(InputConstruction):
    def place(self, scheme: "Scheme", coordinate: float) -> None:
        turn = cmath.rect(1, math.radians(coordinate))
        scheme.hang(self.driven.link, self.driven.pair.point, turn)

    def draw(self, plan: "Plan") -> None:
        structure = plan.scheme.structure
        crank, pivot = structure.crank, plan.scheme.points[structure.pivot]
        plan.rates[crank] = plan.of_input(plan.input_rate(), plan.angular)
        if pins := crank_pins(plan.linkage, structure):
            arm = plan.scheme.points[pins[0]] - pivot
            radius = plan.linkage.length(crank, structure.pivot, pins[0])
            image = plan.crank_pin(Spot(pins[0]), arm, radius)
            plan.found(Spot(pins[0]), image)
            corners: tuple[Point, ...] = (image,)
        else:  # a crank that is only a guide: any point of it will do for the similar figures
            radius, corners = plan.linkage.size, ()
            arm = plan.scheme.poses[crank].turn * radius / plan.scheme.board.scale
            image = plan.crank_pin(None, arm, radius)
        centre = Spot(structure.pivot)
        side = (centre, Spot(pins[0])) if pins else None
        plan.figures[crank] = LinkImage(centre, side, pivot, POLE, Similarity(arm, image), corners)
