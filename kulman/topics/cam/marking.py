"""How a person's own sizes of a cam are named and marked."""

from collections.abc import Iterable

from drafting.checks.check import Check
from drafting.model.cam import CamKind
from drafting.model.quantity import Quantity
from drafting.paper.lettering import Symbol
from kulman.topics.cam.notation import LEAST_CURVATURE, SYMBOLS
from kulman.topics.marking import Marking
from sheets.language import Language


class Rules(Marking):
    def symbols(self, check: Check, language: Language) -> Iterable[Symbol]:
        quantity, position = check.reading.tag
        return [LEAST_CURVATURE if position == "min" else SYMBOLS[quantity.kind]]

    def names(self, quantity: Quantity) -> Iterable[str]:
        return [
            *["least_radius"] * (quantity.kind is CamKind.LEAST_RADIUS),
            *super().names(quantity),
        ]
