"""A linkage's counterweights by substitute masses, and the shaking force that they leave."""

import math
from collections.abc import Iterator

from drafting.graphic.balancing.masses import disc_radius
from drafting.graphic.balancing.paths import CHORD_ANGLE
from drafting.model.balancing import Balancing, Bar
from drafting.model.linkage import FRAME
from drafting.paper.lettering import Symbol
from kulman.topics.balancing.tables import symbol_of
from sheets.formula import (
    PI,
    Expression,
    Name,
    Total,
    Value,
    magnitude,
    name,
    relation,
    term,
    total,
    worked,
)
from sheets.note.author import Author, on_paper, prose, statements
from sheets.note.document import Block, Chapter, Equation, Given, Text
from sheets.note.exercise import FinishedExercise

_MECHANISM, _PATHS = "counterweights", "centre of mass"
_PATHS_HEIGHT = 70.0  # mm


def chapters(author: Author) -> Iterator[Chapter]:
    finished = FinishedExercise(author, "balancing")
    balance = _Balance(finished)
    blocks = [
        *balance.substitute_masses(),
        *balance.counterweights(),
        *balance.shaking(),
        *balance.analytic(),
        *finished.comparison("note_balancing"),
    ]
    finding = author.text(
        f"note_balancing.{'full' if balance.task.full else 'partial'}_finding",
        weights=balance.exact_weights(),
        before=balance.exact("force_before", "n"),
        after=balance.exact("force_after", "n"),
    )
    keywords = [author.say(f"note_balancing.{key}") for key in ("keyword", "counterweight")]
    yield Chapter(
        author.say("balancing.subject"), blocks, list(balance.given()), [finding], keywords
    )


class _Balance:
    def __init__(self, finished: FinishedExercise) -> None:
        self.finished, self.author = finished, finished.author
        author, job = finished.author, finished.author.job
        assert job.linkage
        self.task, self.linkage = job.task(Balancing), job.linkage
        self.masses = {
            number: author.given(self.symbol(f"link_{number}"), link.mass, "kg")
            for number, link in self.linkage.links.items()
            if number != FRAME
        }
        self.arms = {
            link: author.given(self.symbol(f"arm_{link}"), arm, "m")
            for link, arm in self.task.arms.items()
        }
        self.weights = {link: self.read(f"counterweight_{link}") for link in self.arms}
        self.share = author.given("k", self.task.share)
        self.density = author.given("ρ", self.task.density, "kg_m3")

    def symbol(self, key: str) -> Symbol:
        return symbol_of(self.task, self.author.language, key)

    def read(self, key: str) -> Value:
        return self.finished.read(key, self.symbol(key))

    def exact(self, key: str, unit: str) -> Value:
        return self.author.value(self.symbol(key), self.finished.exercise.exact[key].real, unit)

    def exact_weights(self) -> Text:
        return statements(self.exact(f"counterweight_{link}", "kg") for link in self.arms)

    def given(self) -> Iterator[Given]:
        text = self.author.text
        kind = text("note_balancing.full_kind" if self.task.full else "note_balancing.partial_kind")
        yield text("balancing.subject"), kind
        for link, arm in self.arms.items():
            yield text("note_balancing.arm", link=link), arm
        if self.task.share:
            yield text("note_balancing.share"), self.share

    def substitute_masses(self) -> Iterator[Block]:
        author, finished, task = self.author, self.finished, self.task
        figure = finished.picture(_MECHANISM, author.text("note_balancing.figure"))
        sentences = [
            author.text("note_balancing.full" if task.full else "note_balancing.partial"),
            author.text("note_balancing.drawn", figure=figure, mu=finished.coefficient(_MECHANISM)),
        ]
        yield author.heading("note_balancing.masses")
        yield prose(sentences)
        lines = []
        for link, root, tip in task.bars:
            ends = Symbol(tip), Symbol("S", str(link))
            for key, end in zip((f"length_{link}", f"centre_{link}"), ends, strict=True):
                lines.append(
                    finished.measured(key, self.symbol(key), Name((Symbol(root), end)), _MECHANISM)
                )
        yield Equation(lines)
        yield figure
        last = self._at_tip(task.rocker) if task.rocker else self.masses[task.slider or 0]
        at_pin = self._at_tip(task.crank) + self.masses[task.rod.link] - self._at_tip(task.rod)
        yield author.paragraph(
            "note_balancing.lever_rule", pin=Symbol(task.crank.tip), end=Symbol(task.rod.tip)
        )
        yield Equation(
            [
                worked(self.read("pin"), at_pin),
                worked(self.read("end"), total([self._at_tip(task.rod), last])),
            ]
        )

    def counterweights(self) -> Iterator[Block]:
        author, task, pin, end = self.author, self.task, self.read("pin"), self.read("end")
        loads: dict[Bar, Expression]
        if task.rocker:
            key, loads = "four_bar", {task.crank: pin, task.rocker: end}
        elif task.full:
            key = "slider_crank"
            loads = {task.rod: end, task.crank: pin + end + magnitude(self.weights[task.rod.link])}
        elif task.share:
            key, loads = "with_share", {task.crank: pin + self.share * end}
        else:
            key, loads = "turning", {task.crank: pin}
        sentences = [
            author.text(f"note_balancing.{key}", pin=pin, end=end, share=self.share),
            author.text("note_balancing.moments", arms=statements(self.arms.values())),
        ]
        yield author.heading("note_balancing.counterweights")
        yield prose(sentences)
        yield Equation(
            [
                worked(self.weights[link], load * self.read(f"length_{link}") / self.arms[link])
                for (link, _, _), load in loads.items()
            ]
        )
        ahead = any(weight.number < 0 for weight in self.weights.values())
        sentences = [author.text("note_balancing.negative")] * ahead
        yield prose([*sentences, author.text("note_balancing.discs", density=self.density)])
        lines = []
        for link, weight in self.weights.items():
            diameter = 2 * disc_radius(weight.number, task.density)
            result = author.value(self.symbol(f"diameter_{link}"), diameter, "m", 0.001)
            lines.append(
                worked(result, (4 * magnitude(weight) / (PI * self.density)) ** (term(1) / 3))
            )
        yield Equation(lines)

    def shaking(self) -> Iterator[Block]:
        author, finished = self.author, self.finished
        figure, mu = finished.picture(_PATHS, height=_PATHS_HEIGHT), finished.coefficient(_PATHS)
        yield author.heading("note_balancing.shaking")
        yield author.paragraph("note_balancing.paths", figure=figure, mu=mu)
        keys = "path_before", "path_after"
        yield Equation(
            [finished.measured(k, self.symbol(k), on_paper(self.symbol(k)), _PATHS) for k in keys]
        )
        yield figure
        omega = author.given(
            Symbol("ω", str(self.task.crank.link)), self.linkage.drive.speed, "rad_s"
        )
        step = author.value("Δφ", math.radians(CHORD_ANGLE), "rad")
        moving = total(self.masses.values())
        weighted = total([moving, *map(magnitude, self.weights.values())])
        lines, diagonal = [], on_paper(Symbol("d"))
        for state, mass in ("before", moving), ("after", weighted):
            formula = finished.readings[f"force_{state}"].formula
            assert formula
            segment = formula.operands[0].segment or 0
            force = mass * author.segment(diagonal, segment) * mu * (omega / step) ** 2
            lines.append(worked(self.read(f"force_{state}"), force))
        before, after = self.read("force_before"), self.read("force_after")
        if before.number:
            lines.append(worked(self.finished.read("unbalanced", "δ"), after / before))
        yield author.paragraph("note_balancing.force", step=step, diagonal=diagonal, omega=omega)
        yield Equation(lines)

    def analytic(self) -> Iterator[Block]:
        author, mass = self.author, name("m", "i")
        centre = Total("Σ", mass * name("r", "i", bar=True)) / Total("Σ", mass)
        force = -Total("Σ", mass * name("a", "i", bar=True))
        yield author.heading("note_balancing.analytic")
        yield author.paragraph("note_balancing.exact", weights=self.exact_weights())
        yield Equation(
            [relation(name("r", "S", bar=True), "=", centre, ";", name("F", bar=True), "=", force)]
        )

    def _at_tip(self, bar: Bar) -> Expression:
        """The part of a link's mass that the lever rule puts at its farther hinge."""
        link = bar.link
        share = self.masses[link] * self.read(f"centre_{link}") / self.read(f"length_{link}")
        return share if bar.centre_share(self.linkage).real >= 0 else -share
