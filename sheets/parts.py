"""The parts of a job in their order, each drawn alone or with those that share its sheet."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from drafting.model.job import Job
from drafting.model.messages import Message
from drafting.paper.lettering import LARGE
from sheets.style import Style
from sheets.topic import Offer, Topic, draw_together

if TYPE_CHECKING:
    from sheets.kinematics.work import Subject


class Parts:
    """A part's code is loaded only for a job that has it."""

    def __init__(self, job: Job, style: Style) -> None:
        self.job = job
        self.style = style
        self.warnings: list[str] = []
        self._drawn: dict[str, list[Topic]] = {}

    def topics(self, name: str) -> list[Topic]:
        """Drawn when first asked for, since one part may need what another has found."""
        if name not in self._drawn:
            group = next((group for group in self.job.drawing.sheets if name in group), None)
            self._drawn |= self._together(group) if group else {name: self._alone(name)}
        return self._drawn[name]

    def _alone(self, name: str) -> list[Topic]:
        return [offer.drawn(self.job.drawing.size) for offer in self._offers(name, ())]

    def _together(self, group: tuple[str, ...]) -> dict[str, list[Topic]]:
        names = [name for name in self.job.parts if name in group]
        offers = {name: list(self._offers(name, group)) for name in names}
        topics, count = draw_together(
            [x for own in offers.values() for x in own], self.job.drawing.size
        )
        if count > 1:
            self.warnings.append(
                Message(
                    "drawing.sheets: {parts} do not fit legibly on one sheet, and take {count}",
                    parts=", ".join(group),
                    count=count,
                )
            )
        rest = iter(topics)
        return {name: [next(rest) for _ in own] for name, own in offers.items()}

    @cached_property
    def _steady(self) -> "Subject":
        from sheets.kinematics.position import subject_of

        return subject_of(self.job, self.style)

    @cached_property
    def subject(self) -> "Subject":
        """The linkage, in the true motion that the flywheel's part finds if the job asks for it."""
        if not (self.job.dynamics and self.job.dynamics.true_motion):
            return self._steady
        from sheets.dynamics.sheet import DynamicsTopic

        (dynamics,) = self.topics("flywheel")
        assert isinstance(dynamics, DynamicsTopic)
        return self._steady.in_motion(dynamics.true_motion)

    def _offers(self, name: str, group: tuple[str, ...]) -> Iterator[Offer[Any]]:
        job = self.job
        style = replace(self.style, title_height=LARGE, compact=True) if group else self.style
        if name == "structure" and job.structure:
            from sheets.chains.sheet import offer_chain

            yield offer_chain(job.structure, job.drawing, style)
        elif name == "synthesis" and job.synthesis:
            from sheets.synthesis.sheet import offer_synthesis

            yield offer_synthesis(job.synthesis, job.drawing, style)
        elif name == "kinematics":
            from sheets.kinematics.sheet import offer_kinematics

            yield offer_kinematics(self.subject, style)
        elif name == "forces" and job.forces:
            from sheets.forces.sheet import offer_forces

            scales = None if "kinematics" in group else self.topics("kinematics")[0].scales
            yield from offer_forces(self.subject, job.forces, scales, style)
        elif name == "flywheel":
            from sheets.dynamics.sheet import offer_dynamics

            yield offer_dynamics(self._steady, style)
        elif name == "balancing" and job.balancing:
            from sheets.balancing.linkage import offer_balancing

            yield offer_balancing(job.balancing, self.subject, style)
        elif name == "rotor":
            from sheets.dynamics.rotor import offer_rotor

            yield offer_rotor(job, style)
        elif name == "rotor_balancing" and job.rotor_balancing:
            from sheets.balancing.rotor import offer_rotor_balancing

            yield offer_rotor_balancing(job.rotor_balancing, job.drawing, style)
        elif name == "gears":
            from sheets.gears.sheet import offer_gears

            yield offer_gears(job, style)
        elif name == "cam":
            from sheets.cam.sheet import offer_cam

            yield offer_cam(job, style)
