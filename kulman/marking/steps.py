"""What can be marked: every checked value of a job, in the order of construction."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from drafting.checks.check import Check
from drafting.model.job import LANGUAGES
from drafting.model.quantity import Quantity
from drafting.paper.lettering import Symbol
from kulman import topics
from kulman.messages import language_of
from kulman.topics.marking import Marking
from sheets.album import Album
from sheets.topic import DrawnTopic


@dataclass(frozen=True, eq=False)
class Step:
    """One value that can be marked.

    `check` is Kulman's own, and `symbols` are as on the sheet, then in the other languages.

    A step with no `sheet` is not drawn for this job, though a person may have drawn it.
    """

    check: Check
    topic: DrawnTopic[object]
    rules: Marking
    sheet: int | None
    symbols: tuple[Symbol, ...]

    @property
    def quantity(self) -> Quantity:
        return self.check.reading.tag.quantity

    @property
    def position(self) -> str:
        return self.check.reading.tag.position

    @property
    def symbol(self) -> str:
        """In plain text: v_B, a_BA^τ."""
        if not self.symbols:
            return ""
        symbol = self.symbols[0]
        marked = zip(("", "_", "^"), (symbol.base, symbol.lower, symbol.upper), strict=True)
        return "".join(mark + part for mark, part in marked if part)


@dataclass(frozen=True, eq=False)
class Answer:
    """A person's value for a step, in the step's unit, with the `per_mm` of their own drawing.

    `turn` is how their vector is turned from the one on Kulman's sheet, where that is known.
    """

    step: Step
    value: float
    per_mm: float
    segment: float | None = None
    turn: complex = 1

    @property
    def check(self) -> Check:
        own = self.step.check
        reading = replace(own.reading, value=self.value, per_mm=self.per_mm, segment=self.segment)
        return replace(own, reading=reading, direction_error=abs(own.analytic * (self.turn - 1)))

    def agrees_with(self, value: float) -> bool:
        """By the rule of a check, were `value` the exact one."""
        return replace(self.check, analytic=value, direction_error=0.0, amplitude=None).ok


class Submission(NamedTuple):
    """A person's `answers` to a job's `steps`. The lines of the `lost` are not in their drawing."""

    steps: list[Step]
    answers: list[Answer]
    lost: list[Step]
    warnings: list[str]


def steps_of(album: Album) -> list[Step]:
    sheets = {id(check): sheet for check, sheet in album.placed_checks()}
    steps = []
    for name, parts in album.drawn.items():
        rules = topics.named(name).marking(album)
        own = [(check, part) for part in parts for check in part.checks]
        for check, part in (*own, *((check, parts[0]) for check in rules.undrawn())):
            steps.append(Step(check, part, rules, sheets.get(id(check)), _symbols(rules, check)))
    return steps


def _symbols(rules: Marking, check: Check) -> tuple[Symbol, ...]:
    """An index that is an abbreviation gives a symbol for each language, the job's first."""
    codes = dict.fromkeys((rules.album.style.language.code, *LANGUAGES))
    return tuple(
        dict.fromkeys(s for code in codes for s in rules.symbols(check, language_of(code)))
    )
