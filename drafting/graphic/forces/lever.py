"""Zhukovsky's lever: the velocity plan turned by 90°, as a rigid body on its pole."""

import math

from drafting.graphic.board import Board
from drafting.graphic.forces.actions import Action, Force, Moment, PlannedPosition, ScaleRequest
from drafting.graphic.forces.applied import as_couple
from drafting.graphic.forces.diagram import BodyDiagram, divided
from drafting.graphic.groups import construction_of
from drafting.graphic.loci import crank_pins
from drafting.graphic.record import Reading
from drafting.graphic.symbols import HINGE_RADIUS, support
from drafting.graphic.vector_plan import POLE
from drafting.graphic.velocities import VelocityPlan
from drafting.model.forces import ForceKind, Mesh
from drafting.model.quantity import is_fixed
from drafting.notation.linkage import image_symbol
from drafting.paper.geometry import Box, Point, unit
from drafting.paper.lettering import LARGE, Symbol
from drafting.paper.marks import dot, outside
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Polyline
from drafting.paper.sketch import PointName

_FEW_ACTIONS = 11


class Lever:
    """A force's moment about the pole is its power, so the reactions drop out."""

    def __init__(
        self, planned: PlannedPosition, actions: list[Action], balancing: str | Mesh | None
    ) -> None:
        self.planned = planned
        rough = planned.velocities
        box = Box.around([*rough.corners, self._pin_image(rough)])
        # A lever with many forces asks for so much more paper.
        crowding = math.sqrt(max(1, len(actions) / _FEW_ACTIONS))
        span = max(box.width, box.height) * rough.board.scale
        self.request = ScaleRequest("mu_v_lever", "", span / crowding)
        board = planned.board(self.request)
        self.plan = VelocityPlan(
            rough.scheme, planned.position, Board(board.scale, planned.ruler), rough.notation
        )
        # Turned against the crank's rotation, so that the crank's image lies as the crank does.
        self._turn = -1j * planned.linkage.drive.sense
        self.diagram = BodyDiagram(planned, board, self._locate)
        self._draw_plan()

        forces = [force for action in actions for force in self._carried(action)]
        self.diagram.show(*forces)
        total = self.diagram.moments(POLE, forces)
        # The balancing force is square to the crank, so its arm is the pin's whole vector.
        crank, (pin, radius) = planned.mechanism.structure.crank, self._pin()
        tag = planned.tag(ForceKind.BALANCING_FORCE, "lever")
        image = self._locate(crank, pin)
        arm = board.measure_divisor(tag, POLE, image)
        sense = -math.copysign(1, total.value)
        reading = divided(tag, total, arm, 1j * sense * unit(image))
        # A prime tells it from the drive's own force, where that acts elsewhere.
        elsewhere = balancing not in (
            None,
            *crank_pins(planned.linkage, planned.mechanism.structure)[:1],
        )
        self.force = Force(
            Symbol("F", planned.symbols.balancing, "′" * elsewhere), crank, pin, reading
        )
        name = Symbol("h", planned.symbols.balancing)
        self.diagram.dimension(name, arm, POLE, image, image)
        self.diagram.solved(self.plan.pole_symbol, (), total, self.force, name)
        self.diagram.show(self.force)
        self.diagram.finish()
        self.radius = radius
        self.moment = Reading(
            planned.tag(ForceKind.BALANCING_MOMENT, "lever"),
            sense * reading.value * radius + 0.0,
            reading.per_mm * radius,
        )

    def _pin(self) -> tuple[complex, float]:
        """Where the balancing force acts, and how far that is from the crank's axis."""
        planned, structure = self.planned, self.planned.mechanism.structure
        pivot, pins = planned.scheme.points[structure.pivot], crank_pins(planned.linkage, structure)
        bare = pivot + planned.scheme.poses[structure.crank].turn * planned.linkage.size / 2
        at = planned.scheme.points[pins[0]] if pins else bare
        return at, abs(at - pivot)

    def _pin_image(self, plan: VelocityPlan) -> Point:
        return plan.image_at(
            self.planned.mechanism.structure.crank, self._pin()[0] / plan.scheme.board.scale
        )

    def _locate(self, link: int, at: complex) -> Point:
        return self._turn * self.plan.image_at(link, at / self.plan.scheme.board.scale)

    def _carried(self, action: Action) -> list[Action]:
        """A moment goes over as a couple; on a link that does not turn it does no work."""
        if not isinstance(action, Moment):
            return [action]
        return as_couple(self.planned, action) if action.link in self.plan.rates else []

    def _draw_plan(self) -> None:
        sketch, linkage = self.diagram.sketch, self.planned.linkage
        sketch.draw(Circle(POLE, HINGE_RADIUS, Pen.THICK), *support())
        sketch.label(PointName(self.plan.pole_symbol, POLE, HINGE_RADIUS, LARGE))
        for shape in self.plan.board.sketch.shapes:
            if isinstance(shape, Line) and shape.tag is not None:
                # The bars of the lever are thick; a vector to a mere point of a link is not.
                quantity = getattr(shape.tag, "quantity", None)
                spot = quantity.spot if quantity else None
                is_bar = spot is not None and (
                    spot.link is not None or len(linkage.carriers[spot.point]) > 1
                )
                bar = Line(
                    self._turn * shape.start,
                    self._turn * shape.end,
                    Pen.THICK if is_bar else Pen.THIN,
                )
                sketch.draw(*outside(bar, [(POLE, HINGE_RADIUS)]))
        for triad in self.plan.scheme.special:
            base = (
                self._turn * self.plan.images[step.spot] for step in construction_of(triad).steps()
            )
            sketch.draw(Polyline(tuple(base), Pen.THIN, closed=True))
        for spot, image in self.plan.images.items():
            if not is_fixed(linkage, spot):
                sketch.draw(dot(self._turn * image))
                name = PointName(
                    image_symbol(spot), self._turn * image, 0.5, LARGE, dispensable=True
                )
                sketch.label(name)
