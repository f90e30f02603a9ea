"""How a person's own forces and moments are named and marked."""

from collections.abc import Iterable
from dataclasses import replace

from drafting.checks.check import Check
from drafting.model.forces import ForceKind
from drafting.model.quantity import Quantity
from drafting.paper.lettering import Symbol
from kulman.topics.forces.work import ForceWork
from kulman.topics.marking import Marking
from sheets.language import Language


class Rules(Marking):
    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        work, symbol = next(
            (part.work, symbol)
            for part in self.album.parts("forces", ForceWork)
            for symbol, own in part.work.checks
            if own.reading is check.reading
        )
        symbols = work.study.symbols
        for name, index in ("inertia", symbols.inertia), ("balancing", symbols.balancing):
            if (rest := symbol.lower.removeprefix(index)) != symbol.lower:
                return [replace(symbol, lower=language.say(f"forces.{name}") + rest)]
        return [symbol]

    def names(self, quantity: Quantity) -> Iterable[str]:
        return ["balancing_moment"] * (quantity.kind is ForceKind.BALANCING_MOMENT)

    def indices(self, quantity: Quantity) -> Iterable[str]:
        """Action and reaction are equally long."""
        if quantity.kind not in (ForceKind.REACTION, ForceKind.NORMAL, ForceKind.TANGENTIAL):
            return ()
        return quantity.of, ",".join(reversed(quantity.of.split(",")))
