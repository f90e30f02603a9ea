"""What a body's diagram and its polygon wrote down: arms, moment equations and segments."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from drafting.graphic.forces import diagram as drawn
from drafting.graphic.forces.bodies import Crank, Group
from drafting.graphic.forces.polygon import Polygon
from drafting.paper.lettering import Symbol
from kulman.topics.forces.chapter.position import Position
from sheets.check_table import finest_mm
from sheets.formula import (
    Expression,
    Name,
    Relation,
    Result,
    Value,
    relation,
    stated,
    term,
    total,
    worked,
)
from sheets.note.author import enumerated, joined, on_paper, statements
from sheets.note.document import Block, Equation, Inline


class Diagram:
    """On the lever the arms stay in millimetres, since only their ratios count."""

    def __init__(self, at: Position, diagram: drawn.BodyDiagram, in_metres: bool = True) -> None:
        self.at = at
        self.author = at.author
        self.diagram = diagram
        self._in_metres = in_metres
        self._lengths = diagram.arms | diagram.lengths
        solved = {equation.symbol: equation.result for equation in diagram.equations}
        self._readings = at.applied | solved | diagram.values

    def arms(self) -> list[Inline]:
        """h₁ = 0,1175 м (23,5 мм); …"""
        arms: list[list[Inline]] = []
        for name, arm in self._lengths.items():
            if arm.segment is not None:
                arms.append([stated(self._length(name))])
                if self._in_metres:
                    arms[-1] += [" (", Result(self.author.segment(name, arm.segment)), ")"]
        return joined(arms, "; ")

    def couples(self) -> Iterator[Block]:
        lines, newtons = [], self.author.language.unit("n")
        for force in self.diagram.couples:
            assert force.couple is not None
            length = self.author.value(Symbol("l", str(force.link)), force.couple.length, "m")
            moment = abs(self._value(force.couple.moment))
            # Its reading has the moment's tag, and so the moment's unit.
            each = replace(self.at.value(force.symbol, force.reading), unit=newtons)
            lines.append(worked(each, moment / length))
        if lines:
            yield self.author.paragraph("note_forces_bodies.couples")
            yield Equation(lines)

    def offsets(self, key: str, of_inertia: bool) -> Iterator[Block]:
        """e = |M|/F, of the inertia forces or else of the sliders' reactions."""
        step = finest_mm(self.author.job.drawing.ruler) * self.diagram.board.scale
        lines = [
            worked(
                self.author.value(replace(force, base="e"), distance, "m", step),
                abs(self._value(replace(force, base="M"))) / self._value(force),
            )
            for force, distance in self.diagram.offsets.items()
            if (force in self.at.applied) == of_inertia
        ]
        if lines:
            yield self.author.paragraph(key)
            yield Equation(lines)

    def equations(self, equations: Iterable[drawn.Equation]) -> Iterator[Block]:
        for equation in equations:
            centre, links = equation.centre, sorted(equation.links)
            summed = Symbol("M", centre.base + centre.lower) if centre else Symbol("F", "", "τ")
            key = "along_guide" if not centre else "of_link" if len(links) == 1 else "of_group"
            text = self.author.text(
                f"note_forces_bodies.{key}",
                balance=relation(Name(("Σ", summed)), "=", 0),
                links=enumerated(links),
            )
            if equation.terms:
                yield self.author.paragraph("note_forces_bodies.gives", equation=text)
                yield Equation([self.solved(equation)])
            else:
                nothing = relation(equation.symbol, "=", 0)
                yield self.author.paragraph("note_forces_bodies.nil", equation=text, nil=nothing)

    def solved(self, equation: drawn.Equation) -> Relation:
        result = self.at.value(equation.symbol, equation.result)
        if not equation.terms:
            return stated(result)
        terms: list[Expression] = []
        for sign, symbol, arm in equation.terms:
            moment = self._value(symbol) * self._length(arm) if arm else self._value(symbol)
            terms.append(moment if sign > 0 else -moment)
        whole = total(terms)
        return worked(result, whole / self._length(equation.divisor) if equation.divisor else whole)

    def _value(self, symbol: Symbol) -> Value:
        return self.at.value(symbol, self._readings[symbol])

    def _length(self, name: Symbol) -> Value:
        arm = self._lengths[name]
        if self._in_metres or arm.segment is None:
            return self.at.value(name, arm)
        return self.author.segment(name, arm.segment)


def vector(symbol: Symbol) -> Expression:
    return term(replace(symbol, bar=True))


def closure(forces: Sequence[Symbol]) -> Equation:
    return Equation([relation(total([vector(force) for force in forces]), "=", 0)])


def laid_off(at: Position, polygon: Polygon) -> list[Inline]:
    """[G₄] = 3,9 мм; …"""
    scale = polygon.board.scale
    return statements(
        at.author.segment(on_paper(force.symbol), force.reading.value / scale)
        for force in polygon.forces
    )


def measured(at: Position, body: Group | Crank, polygon: Polygon) -> Equation:
    """The reactions that were read off the polygon."""
    mu = at.author.coefficient("F", polygon.board.scale, "n")
    return Equation(
        [
            at.author.measured(symbol, on_paper(symbol), reading, mu)
            for symbol, reading, *_ in body.found
            if reading.segment is not None
        ]
    )
