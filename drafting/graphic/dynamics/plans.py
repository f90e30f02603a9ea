"""The velocity plans that a machine is reduced by, and the powers that are read from them."""

from functools import partial
from typing import NamedTuple

from drafting.graphic.accelerations import AccelerationPlan
from drafting.graphic.board import Board
from drafting.graphic.loads import ActingLoad
from drafting.graphic.notation import Notation
from drafting.graphic.positions import Scheme
from drafting.graphic.record import Reading
from drafting.graphic.sweep import Sweep
from drafting.graphic.velocities import VelocityPlan
from drafting.model.loads import Load
from drafting.model.quantity import Kind, Quantity, Spot
from drafting.paper.geometry import dot


class Power(NamedTuple):
    """A `share` of a load, or with no load a weight, and the v or ω that it works at."""

    load: Load | None
    acting: ActingLoad
    share: float
    rate: Reading

    @property
    def value(self) -> float:
        """F·v·cos α, or M·ω"""
        if self.acting.spot is None:
            return self.share * self.acting.moment * self.rate.value
        return self.share * dot(self.acting.force, self.rate.vector)


class Plans:
    """Velocity plans at any angles, each made once. The second turn has the first one's."""

    def __init__(self, sweep: Sweep, length_scale: float, scale: float, ruler: float) -> None:
        self.sweep = sweep
        self.linkage = sweep.linkage
        self.scale = scale
        self._boards = partial(Board, length_scale, ruler), partial(Board, scale, ruler)
        self.notation = Notation(sweep.linkage)
        self._made: dict[float, VelocityPlan] = {}

    def scheme(self, turned: float) -> Scheme:
        return self.sweep.scheme_at(turned, self._boards[0]())

    def at(self, turned: float) -> VelocityPlan:
        if (key := round(turned % 360, 7) % 360) not in self._made:
            self._made[key] = VelocityPlan(self.scheme(key), "", self._boards[1](), self.notation)
        return self._made[key]

    def accelerations(self, turned: float) -> AccelerationPlan:
        """The crank pin's vector is as long as on the plan of velocities."""
        velocities = self.at(turned)
        scale = self.scale * abs(self.linkage.drive.speed)
        return AccelerationPlan(velocities, Board(scale, velocities.board.ruler))

    def rate(self, turned: float, link: int, spot: Spot | None = None) -> Reading | None:
        """A point's velocity, or with no point the link's ω. None for what never moves so."""
        plan = self.at(turned)
        if spot is None:
            return plan.rates.get(link)
        plan.image(spot)
        return plan.readings.get(Quantity(Kind.VELOCITY, spot=spot))
