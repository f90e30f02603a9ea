"""A language's phrases, and numbers as that language writes them."""

import math
import tomllib
from copy import copy
from decimal import Decimal
from pathlib import Path

from drafting.model.habits import Habits

_MESSAGES = "messages"


class Language:
    """The words of one language, from the file `phrases/CODE.toml` of `sheets` and of `packages`.

    A phrase is found by its section and its key, as "tables.unit". The section `[messages]` instead
    has the translation of each `Message`, under its English template. In a phrase,
    `{first_position}` is the number of the starting position.
    """

    def __init__(self, code: str, *packages: Path) -> None:
        self.code = code
        self.phrases: dict[str, str] = {}
        self.messages: dict[str, str] = {}
        files = (
            folder / "phrases" / f"{code}.toml" for folder in (Path(__file__).parent, *packages)
        )
        for file in filter(Path.exists, files):
            sections = tomllib.loads(file.read_text(encoding="utf-8"))
            self.messages |= sections.pop(_MESSAGES, {})
            for section, entries in sections.items():
                self.phrases |= {f"{section}.{name}": text for name, text in entries.items()}
        self._written = self.phrases
        self._take_up(Habits())
        self.decimal_mark = self.say("numbers.decimal_mark")
        self.list_separator = self.say("numbers.list_separator")

    def with_habits(self, habits: Habits) -> "Language":
        """As one department writes it."""
        language = copy(self)
        language._take_up(habits)
        return language

    def _take_up(self, habits: Habits) -> None:
        first = str(habits.first_position)
        self.habits = habits
        self.phrases = {
            key: x.replace("{first_position}", first) for key, x in self._written.items()
        }

    def say(self, key: str, **values: object) -> str:
        return self.phrases[key].format(**values)

    def unit(self, name: str) -> str:
        return self.say(f"units.{name}")

    def coefficient(self, scale: float, unit: str) -> tuple[float, str]:
        """A scale coefficient's number and unit: 0.02 (м/с)/мм, or else 50 мм/(м/с)."""
        name, mm = "1" if unit == "one" else self.unit(unit), self.unit("mm")
        if not self.habits.mm_per_unit:
            return scale, f"({name})/{mm}" if "/" in name else f"{name}/{mm}"
        per = f"/({name})" if "/" in name or "·" in name else f"/{name}"
        return 1 / scale, mm + per * (unit != "one")

    def number(self, value: float, step: float) -> str:
        """Rounded to the decimal place in which a change of `step` shows."""
        places = -math.floor(math.log10(step) + 1e-9)
        return self.numeral(f"{round(value, places) + 0.0:.{max(places, 0)}f}")

    def trimmed(self, value: float, step: float) -> str:
        """As `number`, but with no trailing zeros: 0,4 and not 0,4000."""
        number = self.number(value, step)
        return (
            number.rstrip("0").rstrip(self.decimal_mark) if self.decimal_mark in number else number
        )

    def exact(self, value: float, digits: int = 6) -> str:
        """With no exponent and no trailing zeros."""
        return self.numeral(format(Decimal(f"{value + 0.0:.{digits}g}"), "f"))

    def numeral(self, text: str) -> str:
        """A number that was written for a program, such as the name of the position 22.5°."""
        return text.replace(".", self.decimal_mark).replace("-", "−")
