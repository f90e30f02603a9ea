"""Working out one expression, such as "0,35 · l2 + 5 мм"."""

import re
import threading
import unicodedata
from collections.abc import Callable, Container
from difflib import get_close_matches

from simpleeval import InvalidExpression, SimpleEval

from drafting.model.messages import Message
from kulman.jobfile import limits
from kulman.jobfile.arithmetic import FUNCTIONS, OF_SEVERAL, OPERATORS, Fault, Quantity, Readings
from kulman.jobfile.spelling import INVISIBLE, clipped, meant, nearest
from kulman.jobfile.units import UNITS, Kind, Unit, unit_at

_PLAIN = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("·×∙⋅•", "*"),
        **dict.fromkeys("÷⁄", "/"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys(INVISIBLE, ""),
    }
)
_SIGNS = {sign: sign for sign in ("+", "-", "*", "/", "**", "(")} | {"^": "**", ",": ",", ";": ","}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_WHOLE = r"(?:[1-9]\d{0,2}(?: \d{3})+(?!\d)|\d+)"  # 1 500
_EXPONENT = r"(?:[eEеЕ][-+]?\d+)?"
_NUMBER = re.compile(rf"(?:{_WHOLE}\.?\d*|\.\d+){_EXPONENT}")
_WITH_A_COMMA = re.compile(rf"{_WHOLE},\d+{_EXPONENT}")
THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")
_POWER = re.compile(r"(?:\^|\*\*)(\([-+]?\d+\)|[-+]?\d+)")
_BEFORE_A_POWER = re.compile(r"(?:\^|\*\*)[-+ ]*$")
# In the text for Python, where n0, n1… are bare numbers.
_DIVIDING = re.compile(r"/([-+ ]*)$")
_AFTER_A_BARE_TERM = re.compile(r"(?:^|[-+(,]) *n\d+ *[-+] *$")
_NAME = re.compile(rf"[^\W\d{_RAISED}][^\W{_RAISED}]*")
# In some releases of Python 3.11 `ast.parse` fails in two threads at once, as under the server.
_PARSING = threading.Lock()


class Expression:
    """A typed value, parsed.

    `doubt` tells of what may be meant otherwise, as in 1,500 or "1400 + 40 rpm".
    """

    def __init__(
        self,
        text: str,
        names: Container[str],
        look_up: Callable[[str], Readings],
        wanted: Kind | None = None,
    ) -> None:
        if len(text) > limits.EXPRESSION:
            raise Fault(
                Message("the expression is longer than {most} characters", most=limits.EXPRESSION)
            )
        self.doubt: Message | None = None
        self._typed = clipped(text)
        self._text = " ".join(unicodedata.normalize("NFC", text).translate(_PLAIN).split())
        self._names = names
        self._look_up = look_up
        self._wanted = wanted
        self._at = 0
        self._code = ""  # the text for Python
        self._operands: dict[str, Readings] = {}
        self._starts: list[int] = []  # where each open bracket's operand starts in the code
        self._brackets: list[bool] = []  # for each open one, whether commas part what it holds

    def readings(self) -> Readings:
        """Python gets a plain name for each operand, so that `lambda` can be a given too."""
        while self._at < len(self._text):
            self._next()
        try:
            with _PARSING:
                result = SimpleEval(OPERATORS, FUNCTIONS, self._operands).eval(self._code)
        except ValueError:
            raise Fault(Message("'{text}' has no real value", text=self._typed)) from None
        except (SyntaxError, TypeError, AttributeError, InvalidExpression):
            result = None
        if not (result and isinstance(result, tuple)):
            raise Fault(
                Message("cannot read '{text}' as a number or as arithmetic", text=self._typed)
            )
        return result

    def _next(self) -> None:
        is_power, start = bool(_BEFORE_A_POWER.search(self._text, 0, self._at)), len(self._code)
        if (number := self._number()) is not None:
            self._put(self._bare(self._scaled(number)))
        elif name := self._read(_NAME):
            if self._read(r" ?\("):
                return self._call(name)
            self._put(self._operand(self._look_up(name)))
        elif raised := self._read(f"⁻?[{_RAISED}]+"):
            self._put(f"**{self._bare(_lowered(raised))}")
            start, is_power = start + 2, True
        elif (sign := self._read(r"\*\*|.")) == ")" and self._brackets:
            self._brackets.pop()
            self._put(sign)
            start = self._starts.pop()
            is_power = bool(_BEFORE_A_POWER.search(self._code, 0, start))
        else:
            return self._sign(sign)
        if unit := self._unit():
            self._measure(start, unit, is_power)
        return None

    def _sign(self, sign: str) -> None:
        if sign != " " and sign not in _SIGNS:
            raise Fault(Message("unexpected '{sign}' in '{text}'", sign=sign, text=self._typed))
        if sign == "(":
            self._open(parted=False)
        self._put(_SIGNS.get(sign, sign))

    def _put(self, code: str) -> None:
        if code[0] == "/" and self._code.endswith("/"):
            self._code += " "  # not Python's //
        self._code += code

    def _measure(self, start: int, unit: Unit, is_power: bool) -> None:
        """Gives the unit to the operand that begins at `start` of the code."""
        before, operand = self._code[:start], self._code[start:]
        if is_power and unit.worth == 1:  # "m * l^2 kg·m²": it changes no number
            self._put(f" * {self._operand((Quantity(1.0),))}")
            return
        meanings = tuple(Quantity.of(*meaning) for meaning in unit.meanings)
        raised = re.compile(rf" ?(?:\^|\*\*|[{_RAISED}])").match(self._text, self._at)
        if (dividing := _DIVIDING.search(before)) and not raised:
            name = self._operand(tuple(q._replace(ambiguous=self._typed) for q in meanings))
            self._code = f"{before[: dividing.start()]} // ({dividing[1]}{operand} | {name})"
        else:
            self._code = f"{before}({operand} @ {self._operand(meanings)})"
        if unit.worth == 1:
            return
        if raised:
            self.doubt = Message(
                "in '{text}' the number is raised to the power along with its unit; brackets, as "
                "in (80 mm)^2, make that plain",
                text=self._typed,
            )
        elif unit.kind not in (Kind.LENGTH, Kind.NUMBER) and _AFTER_A_BARE_TERM.search(before):
            self.doubt = Message(
                "in '{text}' the unit belongs to the last term alone; for the whole sum, put the "
                "sum in brackets",
                text=self._typed,
            )

    def _read(self, pattern: str | re.Pattern[str]) -> str:
        found = re.compile(pattern).match(self._text, self._at)
        self._at = found.end() if found else self._at
        return found[0] if found else ""

    def _number(self) -> float | None:
        if not any(self._brackets[-1:]) and (typed := self._read(_WITH_A_COMMA)):
            if THOUSANDS.fullmatch(typed):
                self.doubt = Message(
                    "{typed} is read as {fraction}; if the comma parts thousands, write {whole}",
                    typed=typed,
                    fraction=typed.replace(",", "."),
                    whole=typed.replace(",", ""),
                )
        elif not (typed := self._read(_NUMBER)):
            return None
        return float(re.sub("[еЕ]", "e", typed).replace(",", ".").replace(" ", ""))

    def _scaled(self, number: float) -> float:
        """Before a unit, a fraction or a power of ten is one number: "1/2 mm", "2·10³ Н"."""
        start, whole = self._at, None
        if self._read("/") and (divisor := self._number()) is not None:
            whole = number / divisor if divisor else None
        elif number == 10 and (power := self._read(_POWER) or self._read(f"⁻?[{_RAISED}]+")):
            whole = 10 ** _lowered(power.strip("^*()"))
        if whole is None or not unit_at(self._text, self._at, self._names):
            self._at, whole = start, number
        return whole

    def _unit(self) -> Unit | None:
        if unit := unit_at(self._text, self._at, self._names):
            self._at = unit.end
            return unit
        if word := self._read(rf" ?[^\W\d{_RAISED}]\S*").strip():
            suiting = [name for name, (_, kind) in UNITS.items() if self._wanted in (None, kind)]
            hint = nearest(word, get_close_matches(word, suiting, n=1))
            raise Fault(
                Message(
                    "unknown unit '{unit}' in '{text}'{hint}",
                    unit=clipped(word),
                    text=self._typed,
                    hint=hint,
                )
            )
        return None

    def _call(self, name: str) -> None:
        if (function := meant(name, FUNCTIONS)) is None:
            raise Fault(
                Message(
                    "unknown function '{name}'{hint}",
                    name=clipped(name),
                    hint=nearest(name, FUNCTIONS),
                )
            )
        parted = function in OF_SEVERAL and ";" not in self._text
        if parted and _is_ambiguous(self._text[self._at :]):
            self.doubt = Message(
                "every comma in '{text}' is read as parting two values; for decimal commas, part "
                "the values with ';'",
                text=self._typed,
            )
        self._open(parted)
        self._put(f"{function}(")

    def _open(self, parted: bool) -> None:
        if len(self._brackets) == limits.BRACKETS:
            raise Fault(Message("brackets may be nested at most {most} deep", most=limits.BRACKETS))
        self._brackets.append(parted)
        self._starts.append(len(self._code))

    def _bare(self, number: float) -> str:
        return self._operand((Quantity.of(number, Kind.NUMBER),), "n")

    def _operand(self, readings: Readings, letter: str = "q") -> str:
        name = f"{letter}{len(self._operands)}"
        self._operands[name] = readings
        return f" {name} " if self._code[-1:].isalnum() else name


def _lowered(raised: str) -> float:
    return float(unicodedata.normalize("NFKC", raised).translate(_PLAIN))


def _is_ambiguous(arguments: str) -> bool:
    """The only comma of max(1,5) must part two values, but either of max(1,5, 2) may."""
    count = 1
    while count:
        arguments, count = re.subn(r"\([^()]*\)", "_", arguments)
    own = arguments.partition(")")[0]
    return own.count(",") > 1 and bool(re.search(r"(?<![\w.])\d+,\d++(?!\.)", own))
