"""The velocity and acceleration plans at every crank angle, from the exact motion.

They have the images and vectors of the sheet's plans, but nothing on a sheet is taken from them.
"""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from drafting.analytic.rigid import Track, Vectors
from drafting.graphic.groups import construction_of
from drafting.graphic.loci import Locus, Turning, crank_pins
from drafting.graphic.notation import Notation
from drafting.model.quantity import Kind, Quantity, Spot, is_fixed
from drafting.notation.linkage import image_symbol
from drafting.paper.lettering import Symbol
from kulman.web.model import Model

POLE = 0


class Vector(NamedTuple):
    """Between two of a plan's nodes."""

    start: int
    end: int
    role: Literal["absolute", "relative", "normal", "tangential", "coriolis"]
    name: Symbol | None = None


@dataclass
class MovingPlan:
    """A plan of velocities or accelerations over the whole cycle.

    `nodes` are the ends of vectors over the angles, in SI; `figures` are the links' images.
    """

    nodes: list[Vectors]
    names: list[list[Symbol]]
    images: dict[Spot, int] = field(default_factory=dict)
    vectors: list[Vector] = field(default_factory=list)
    figures: list[list[int]] = field(default_factory=list)

    def node(self, at: Vectors, *names: Symbol) -> int:
        """Points that always coincide are one node, with one label."""
        for index, other in enumerate(self.nodes):
            if abs(at - other).max() <= 1e-9 * max(abs(at).max(), abs(self.nodes[-1]).max()):
                self.names[index] += names
                return index
        self.nodes.append(at)
        self.names.append(list(names))
        return len(self.nodes) - 1

    def draw(self, vector: Vector) -> None:
        if vector.start != vector.end and all(vector[:2] != other[:2] for other in self.vectors):
            self.vectors.append(vector)


class Plans:
    def __init__(self, model: Model) -> None:
        self._model, self._linkage = model, model.linkage
        self._notation = Notation(model.linkage)
        structure = model.chain.structure
        steps = [step for group in structure.groups for step in construction_of(group).steps()]
        loci = [(step.spot, locus) for step in steps for locus in step.loci]
        spots = [*map(Spot, self._linkage.carriers)]
        spots += [spot for pin, locus in loci for spot in (pin, locus.base)]
        if self._linkage.drive.acceleration:
            crank = Turning(Spot(structure.pivot), structure.crank)
            loci += [(Spot(pin), crank) for pin in crank_pins(self._linkage, structure)[:1]]

        self._tracks = {spot: self._track(spot) for spot in spots}
        self.velocity = self._images("p", Kind.VELOCITY)
        self.acceleration = self._images("π", Kind.ACCELERATION)
        for spot, locus in loci:
            self._relative_velocity(spot, locus)
            self._relative_acceleration(spot, locus)

    def _track(self, spot: Spot) -> Track:
        motion = self._model.motion
        track = motion.points[spot.point]
        if spot.link is not None:
            track = motion.bodies[spot.link].under(track.position)
        return Track(*(self._model.spread(part + 0j) for part in track))

    def _images(self, pole: str, kind: Kind) -> MovingPlan:
        taken = any(name.lower() == pole for name in self._linkage.carriers)
        plan = MovingPlan([self._model.spread(0j)], [[Symbol(pole, kind.key if taken else "")]])
        for spot, track in self._tracks.items():
            named = spot.link is None or not is_fixed(self._linkage, spot)
            at = track.velocity if kind is Kind.VELOCITY else track.acceleration
            plan.images[spot] = plan.node(at, *[image_symbol(spot)] * named)
            plan.draw(Vector(POLE, plan.images[spot], "absolute"))
        for link, outline in self._model.outlines.items():
            points = self._linkage.links[link].points
            local = np.array(list(points.values())) / self._model.scale
            names = list(points)
            corners = [names[abs(local - at).argmin()] for at in outline.plate] or names
            nodes = list(dict.fromkeys(plan.images[Spot(name)] for name in corners))
            plan.figures += [nodes] if len(nodes) > 1 else []
        return plan

    def _relative_velocity(self, spot: Spot, locus: Locus) -> None:
        kind = Kind.RELATIVE_VELOCITY if isinstance(locus, Turning) else Kind.SLIDING_VELOCITY
        start, end = (self.velocity.images[s] for s in (locus.base, spot))
        self.velocity.draw(Vector(start, end, "relative", self._name(kind, spot, locus)))

    def _relative_acceleration(self, spot: Spot, locus: Locus) -> None:
        plan, own, base = self.acceleration, self._tracks[spot], self._tracks[locus.base]
        omega = self._model.motion.bodies[locus.link].omega
        start, end = plan.images[locus.base], plan.images[spot]
        if isinstance(locus, Turning):  # aⁿ = −ω²r, and the rest is tangential
            bend = plan.node(base.acceleration - omega**2 * (own.position - base.position))
            plan.draw(Vector(start, bend, "normal", self._name(Kind.NORMAL, spot, locus)))
            plan.draw(Vector(bend, end, "tangential", self._name(Kind.TANGENTIAL, spot, locus)))
        else:  # aᵏ = 2ω × v, and the rest runs along the guide
            bend = plan.node(base.acceleration + 2j * omega * (own.velocity - base.velocity))
            sliding = self._name(Kind.SLIDING_ACCELERATION, spot, locus)
            plan.draw(Vector(start, bend, "coriolis", self._name(Kind.CORIOLIS, spot, locus)))
            plan.draw(Vector(bend, end, "relative", sliding))

    def _name(self, kind: Kind, spot: Spot, locus: Locus) -> Symbol:
        return self._notation.symbol(Quantity(kind, locus.link, spot, locus.base), bar=True)
