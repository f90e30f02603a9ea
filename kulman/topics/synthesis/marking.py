"""How a person's own synthesised sizes are named and marked."""

from collections.abc import Iterable

from drafting.checks.check import Check
from drafting.paper.lettering import Symbol
from kulman.topics.marking import Marking
from kulman.topics.synthesis.tables import name_of
from sheets.language import Language


class Rules(Marking):
    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        words = name_of(language, check.reading.tag.quantity.of)
        return (
            [Symbol(words)]
            if isinstance(words, str)
            else [w for w in words if isinstance(w, Symbol)]
        )
