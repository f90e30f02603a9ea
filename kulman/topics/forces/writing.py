"""What is written under the figures of the forces: equations, arms and their values."""

from collections.abc import Sequence
from dataclasses import replace

from drafting.graphic.forces.actions import Force
from drafting.graphic.forces.bodies import Crank, Group
from drafting.graphic.forces.diagram import BodyDiagram, Equation
from drafting.graphic.forces.polygon import Polygon
from drafting.graphic.record import Reading
from drafting.paper.lettering import Symbol, Words
from sheets.check_table import finest_mm, step_of
from sheets.equations import Term
from sheets.language import Language


def number_of(reading: Reading, ruler: float, language: Language) -> str:
    """With the digits that its readings support; a given value has four."""
    step = step_of(reading, ruler)
    return (
        language.number(reading.value, step)
        if step and reading.value
        else language.exact(reading.value, 4)
    )


class Writing:
    """Each method gives chunks of words, between which a line may break."""

    def __init__(self, language: Language, ruler: float) -> None:
        self.language = language
        self.ruler = ruler

    def equation(self, equation: Equation) -> list[Words]:
        """ΣM_B(2) = 0:  R = (G·h₁ − M)/l = 12 N"""
        centre, links, symbol, terms, divisor, result = equation
        whose = f"({', '.join(map(str, sorted(links)))})" if links else ""
        summed = Symbol("M", centre.base + centre.lower) if centre else Symbol("F", "", "τ")
        chunks: list[Words] = [["Σ", summed, f"{whose} = 0:  ", symbol, " = "]]
        for index, (sign, name, arm) in enumerate(terms):
            joint = ("−" if sign < 0 else "") if index == 0 else (" − " if sign < 0 else " + ")
            opening = "(" if divisor and index == 0 else ""
            chunks.append([opening + joint, name, *(("·", arm) if arm else ())])
        if not terms:
            return [[*chunks[0], "0"]]
        if divisor:
            chunks[-1] = [*chunks[-1], ")/", divisor]
        return [*chunks, f" = {self.value(result)}"]

    def arms(self, diagram: BodyDiagram, in_metres: bool) -> list[Words]:
        language, arms = self.language, []
        for name, arm in (diagram.arms | diagram.lengths).items():
            value = self.value(arm)
            if arm.segment is not None:
                paper = (
                    f"{language.number(arm.segment, finest_mm(self.ruler))} {language.unit('mm')}"
                )
                value = f"{value} ({paper})" if in_metres else paper
            arms.append((name, f" = {value}"))
        return listed([*arms, *map(self._couple, diagram.couples)], ";  ")

    def _couple(self, force: Force) -> Words:
        """P′ = P″ = |M|/l"""
        assert force.couple is not None
        moment, length = force.couple
        language, reading = self.language, force.reading
        size = f"{number_of(reading, self.ruler, language)} {language.unit('n')}"
        both = replace(force.symbol, upper="′"), " = ", replace(force.symbol, upper="″")
        return *both, " = |", moment, f"|/{language.exact(length, 4)} = {size}"

    def offset(self, force: Symbol, distance: float, scale: float) -> list[Words]:
        """e = M/F: how far from its point a force acts once it has taken up a moment."""
        language = self.language
        value = f"{language.number(distance, scale * finest_mm(self.ruler))} {language.unit('m')}"
        return [
            [replace(force, base="e"), " = ", replace(force, base="M"), "/", force, f" = {value}"]
        ]

    def value(self, reading: Reading) -> str:
        language = self.language
        return (
            f"{number_of(reading, self.ruler, language)} {language.unit(reading.tag.quantity.unit)}"
        )


def closure(body: Group | Crank, polygon: Polygon) -> list[Term]:
    """Of a group's closing forces only the directions are known, and of the crank's nothing."""
    known = [(force.symbol, 2) for force in polygon.forces]
    closing = [(symbol, int(isinstance(body, Group))) for symbol in body.closing]
    terms = [Term(" + ", [replace(symbol, bar=True)], lines) for symbol, lines in known + closing]
    return [terms[0]._replace(sign=""), *terms[1:], Term(" = ", "0")]


def listed(items: Sequence[Words], joint: str) -> list[Words]:
    return [*([*item, joint] for item in items[:-1]), *items[-1:]]
