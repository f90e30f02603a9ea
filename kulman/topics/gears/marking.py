"""How a person's own sizes and speeds of gears are named and marked."""

from collections.abc import Iterable

from drafting.checks.check import Check
from drafting.notation.gears import symbol_of
from drafting.paper.lettering import Symbol
from kulman.topics.gears.work import GearWork
from kulman.topics.marking import Marking
from sheets.language import Language


class Rules(Marking):
    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        """As the sheet numbers the wheels, and with those of each train counted from 1."""
        tag, design = check.reading.tag, self.album.part("gears", GearWork).work.design
        return dict.fromkeys([design.symbol(tag), symbol_of(tag.quantity)])
