"""The force analysis of one position: the last group first, then the crank, then the lever."""

from collections.abc import Callable
from typing import Any

from drafting.graphic.forces.actions import Action, Moment, PlannedPosition
from drafting.graphic.forces.applied import ProcessLoads, mass_actions, restyled
from drafting.graphic.forces.bodies import Crank, DyadGroup, Group
from drafting.graphic.forces.lever import Lever
from drafting.graphic.forces.triad import TriadGroup
from drafting.model.forces import Forces, LoadCase

_BODIES: dict[str, Callable[[PlannedPosition, Any, list[Action]], Group]] = {
    "dyad": DyadGroup,
    "triad": TriadGroup,
}


class Kinetostatics:
    def __init__(
        self,
        planned: PlannedPosition,
        loads: ProcessLoads,
        gravity: float,
        forces: Forces,
        case: LoadCase,
    ) -> None:
        self.planned = planned
        self.loads = loads
        self.applied = [
            *loads.actions,
            *(mass_actions(planned, gravity) if case != "process" else ()),
        ]
        sizes = (
            abs(a.reading.value) / (planned.linkage.size if isinstance(a, Moment) else 1)
            for a in self.applied
        )
        planned.least_force *= max(sizes, default=0) or 1000
        actions = restyled(planned, self.applied, forces.inertia_moment)
        self.shown = [action for action in actions if action.reading.value]
        self.groups: list[Group] = []
        for group in reversed(planned.mechanism.structure.groups):
            self.groups.append(_BODIES[group.form](planned, group, actions))
            actions += [reverse for _, reverse in self.groups[-1].passed_on]
        self.crank = Crank(planned, actions, forces.balancing)
        self.lever = Lever(planned, self.applied, forces.balancing)

    @property
    def bodies(self) -> list[Group | Crank]:
        return [*self.groups, self.crank]
