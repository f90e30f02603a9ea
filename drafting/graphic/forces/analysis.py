"""The force analysis of one position: the last group first, then the crank, then the lever."""

from collections.abc import Callable
from typing import Any

from drafting.graphic.forces.actions import Action, Desk, Moment
from drafting.graphic.forces.applied import ProcessLoads, mass_actions, restyled
from drafting.graphic.forces.bodies import Crank, DyadGroup, Group
from drafting.graphic.forces.lever import Lever
from drafting.graphic.forces.triad import TriadGroup
from drafting.model.forces import Forces, LoadCase

_BODIES: dict[str, Callable[[Desk, Any, list[Action]], Group]] = {
    "dyad": DyadGroup,
    "triad": TriadGroup,
}


class Kinetostatics:
    def __init__(
        self, desk: Desk, loads: ProcessLoads, gravity: float, forces: Forces, case: LoadCase
    ) -> None:
        self.desk = desk
        self.loads = loads
        self.applied = [*loads.actions, *(mass_actions(desk, gravity) if case != "process" else ())]
        sizes = (
            abs(a.reading.value) / (desk.linkage.size if isinstance(a, Moment) else 1)
            for a in self.applied
        )
        desk.least_force *= max(sizes, default=0) or 1000
        actions = restyled(desk, self.applied, forces.inertia_moment)
        self.groups: list[Group] = []
        for group in reversed(desk.mechanism.structure.groups):
            self.groups.append(_BODIES[group.form](desk, group, actions))
            actions += [reverse for _, reverse in self.groups[-1].passed_on]
        self.crank = Crank(desk, actions, forces.balancing)
        self.lever = Lever(desk, self.applied, forces.balancing)

    @property
    def bodies(self) -> list[Group | Crank]:
        return [*self.groups, self.crank]
