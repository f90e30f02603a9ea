"""What a rotor's run-up and its run-down share."""

from drafting.graphic.dynamics import rotor as drawn
from drafting.model.dynamics import DynamicKind
from drafting.paper.lettering import Symbol
from kulman.topics.rotor.diagrams import RunFigure
from kulman.topics.rotor.sheet import RotorWork
from kulman.topics.rotor.steps import reduced_inertia
from sheets.formula import (
    PI,
    Expression,
    Name,
    Relation,
    Value,
    worked,
)
from sheets.note.author import Author
from sheets.note.document import Equation, Picture
from sheets.topic import DrawnTopic


class Train:
    def __init__(self, author: Author, topic: DrawnTopic[RotorWork]) -> None:
        runs = topic.work
        self.author = author
        self.topic = topic
        self.rotor, self.terms = runs.rotor, runs.terms
        self.inertia = reduced_inertia(self.rotor, author)
        resistance = author.given(self.terms.symbol("M", "resisting"), self.rotor.resistance, "n_m")
        self.resistance = resistance if resistance.number else None

    def ratio(self, index: int) -> Value:
        return self.author.given(Symbol("u", f"1{index + 1}"), 1 / self.rotor.shafts[index].rate)

    def picture(self, figure: RunFigure, *diagrams: int) -> Picture:
        scales, author = self.topic.scales, self.author
        return author.sketch(
            author.text(f"rotor.{figure.section}"),
            figure.apart(scales, scales, *diagrams),
            author.sheet_number(self.topic, figure.name),
        )

    def coefficients(self, run: drawn.RunningUp | drawn.RunningDown) -> tuple[Value, ...]:
        """Of the time, the moment and the speed."""
        return tuple(map(self.author.coefficient, "tMn", run.scales, ("s", "n_m", "rpm")))

    def integral(self, run: drawn.RunningUp | drawn.RunningDown) -> Equation:
        time, moment, speed = self.coefficients(run)
        distance = self.author.value("H", run.pole_distance, "mm", 0.1)
        return Equation(
            [worked(distance, PI * self.inertia * speed / (30 * moment * time))],
            [(distance, self.author.text("note_dynamics_rotor.distance"))],
        )

    def speeds(self, run: drawn.RunningUp | drawn.RunningDown) -> list[Relation]:
        mu = self.coefficients(run)[2]
        return [
            self.author.measured(self.speed_at(float(time)), "y", reading, mu)
            for time, reading in run.speed.readings.items()
        ]

    def speed_at(self, time: float) -> Expression:
        """n₁(10 с)"""
        language = self.author.language
        at = f"({language.exact(time)} {language.unit('s')})"
        return Name((self.terms.of[DynamicKind.ROTOR_SPEED], at))
