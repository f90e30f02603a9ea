"""A language's phrases, and numbers as that language writes them."""

import math
import tomllib
from decimal import Decimal
from pathlib import Path

_MESSAGES = "messages"


class Language:
    """The words of one language, from the file `phrases/CODE.toml` of `sheets` and of `packages`.

    A phrase is found by its section and its key, as "tables.unit". The section `[messages]` instead
    has the translation of each `Message`, under its English template.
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
        self.decimal_mark = self.say("numbers.decimal_mark")
        self.list_separator = self.say("numbers.list_separator")

    def say(self, key: str, **values: object) -> str:
        return self.phrases[key].format(**values)

    def unit(self, name: str) -> str:
        return self.say(f"units.{name}")

    def per_mm(self, unit: str) -> str:
        """The unit of a scale coefficient: м/мм, (м/с)/мм."""
        name = self.unit(unit)
        return f"{f'({name})' if '/' in name else name}/{self.unit('mm')}"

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
