"""How a person's own works, inertias and speeds are named and marked."""

from collections.abc import Iterable

from drafting.checks.check import Check
from drafting.model.dynamics import DynamicKind
from drafting.model.quantity import Quantity, QuantityKind
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.terms import Terms
from kulman.topics.flywheel.work import FlywheelWork
from kulman.topics.marking import Marking
from sheets.language import Language

_RESULT_KEYS: dict[QuantityKind, list[str]] = {
    DynamicKind.CYCLE_WORK: ["cycle_work"],
    DynamicKind.FLYWHEEL: ["flywheel_inertia"],
}


class Rules(Marking):
    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        machine = self.album.part("flywheel", FlywheelWork).work.machine
        terms = Terms(language, machine.analysed.linkage.drive.link, machine.engine)
        return [terms.of[check.reading.tag.quantity.kind]]

    def names(self, quantity: Quantity) -> Iterable[str]:
        return [*_RESULT_KEYS.get(quantity.kind, ()), *super().names(quantity)]
