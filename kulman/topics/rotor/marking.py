"""How a person's own speeds, times and moments are named and marked."""

from collections.abc import Iterable

from drafting.checks.check import Check
from drafting.paper.lettering import Symbol
from kulman.topics.flywheel.terms import Terms
from kulman.topics.marking import Marking
from sheets.language import Language


class Rules(Marking):
    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        quantity, terms = check.reading.tag.quantity, Terms(language)
        return [terms.symbol("M", "brake", quantity.of) if quantity.of else terms.of[quantity.kind]]
