"""How a person's own velocities and accelerations are named and marked."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice, product

import numpy as np

from drafting.analytic.chain import Chain
from drafting.analytic.cycle import plan_cycle
from drafting.analytic.groups import SOLVERS
from drafting.checks.check import Check
from drafting.model.dynamics import RPM
from drafting.model.errors import JobError
from drafting.model.group import Branch
from drafting.model.messages import Message
from drafting.model.quantity import Kind, Quantity
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.reworking import Reworking, Variation
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork
from kulman.topics.marking import COMMON, RARE, CarriedSlip, Marking
from sheets.language import Language

_MOST_ASSEMBLIES = 16


class Rules(Marking):
    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        return [self._work.plans.notation.symbol(check.reading.tag.quantity)]

    def names(self, quantity: Quantity) -> Iterable[str]:
        indexed = quantity.spot or quantity.kind in (Kind.OMEGA, Kind.EPSILON)
        return () if indexed else super().names(quantity)

    def indices(self, quantity: Quantity) -> Iterator[str]:
        """v_BA and v_AB are equally long."""
        if quantity.spot and quantity.base:
            yield f"{quantity.base}{quantity.spot}".replace("@", "")
            yield from [""] * (quantity.kind is Kind.CORIOLIS)

    def undrawn(self) -> Iterable[Check]:
        return self._work.undrawn_checks()

    def slips(self) -> Iterable[CarriedSlip]:
        return _slips(self._work.analysed)

    @cached_property
    def _work(self) -> KinematicWork:
        return self.album.part("kinematics", KinematicWork).work


def _slips(analysed: AnalysedLinkage) -> Iterator[CarriedSlip]:
    def slip(key: str, says: str, closeness: float, variation: Variation) -> CarriedSlip:
        return CarriedSlip(key, says, closeness, Reworking(analysed, variation).value)

    says = Message("the Coriolis acceleration is missing")
    yield slip("coriolis", says, COMMON, Variation(coriolis=0))
    says = Message("the Coriolis acceleration is reversed")
    yield slip("coriolis", says, COMMON, Variation(coriolis=-1))
    says = Message("the Coriolis acceleration lacks its factor 2")
    yield slip("coriolis", says, RARE, Variation(coriolis=0.5))
    says = Message("the mechanism is drawn in its other assembly")
    yield from (slip("assembly", says, COMMON, other) for other in _other_assemblies(analysed))
    says = Message("the normal accelerations are missing")
    yield slip("normal", says, RARE, Variation(normal=0))
    says = Message("the normal accelerations point away from their centres")
    yield slip("normal", says, RARE, Variation(normal=-1))
    says = Message("the crank is turned the other way")
    yield slip("rotation", says, RARE, Variation(speed=-1))
    yield slip("rotation", says, RARE, Variation(speed=-1, numbering=-1))
    yield slip(
        "scale", Message("scale: rpm and rad/s are confused"), COMMON, Variation(speed=1 / RPM)
    )
    says = Message("the weights are missing")
    yield slip("weight", says, RARE, Variation(weights=0))
    says = Message("the inertia forces point along the accelerations")
    yield slip("inertia", says, RARE, Variation(inertia_forces=-1))
    yield slip("inertia", says, RARE, Variation(inertia_forces=-1, inertia_moments=-1))
    says = Message("the moments of the inertia forces are missing")
    yield slip("inertia", says, RARE, Variation(inertia_moments=0))
    says = Message("the moments of the inertia forces are reversed")
    yield slip("inertia", says, RARE, Variation(inertia_moments=-1))


def _other_assemblies(analysed: AnalysedLinkage) -> Iterator[Variation]:
    """Each at the job's crank angles, and with the positions counted from its own extreme."""
    chain = analysed.chain
    solved = chain.solve(np.array([chain.linkage.assembly.coordinate])).solved
    choices: list[list[Branch]] = [
        list(SOLVERS[group.variety].branches(group, solved)) for group in chain.structure.groups
    ]
    for choice, own in zip(choices, chain.branches, strict=True):
        choice.sort(key=lambda branch: branch != own)
    for branches in islice(product(*choices), _MOST_ASSEMBLIES):
        if branches == chain.branches:
            continue
        yield Variation(branches=branches)
        other = Chain(chain.linkage, chain.structure, branches)
        try:
            with np.errstate(invalid="raise", divide="raise"):
                start = plan_cycle(other, analysed.job.kinematics).numbered[0].coordinate
        except (ArithmeticError, ValueError, JobError):  # it cannot go all the way round
            continue
        if start != analysed.cycle.start:
            yield Variation(branches=branches, start=start)
