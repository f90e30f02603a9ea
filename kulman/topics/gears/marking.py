"""How a person's own sizes and speeds of gears are named and marked."""

from collections.abc import Iterable

from drafting.checks.check import Check
from drafting.notation.gears import symbol_of
from drafting.paper.lettering import Symbol
from kulman.topics.marking import Marking
from sheets.language import Language


class Rules(Marking):
    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        return [symbol_of(check.reading.tag.quantity)]
