"""The named quantities of `[given]`, and values that are worked out from them."""

import math
from collections.abc import Mapping
from numbers import Real

from drafting.model.errors import JobError
from drafting.model.messages import Message
from kulman.jobfile import limits
from kulman.jobfile.arithmetic import Bare, Fault, Quantity, Readings
from kulman.jobfile.expressions import Expression
from kulman.jobfile.readings import doubt_of, reading_of
from kulman.jobfile.spelling import clipped, folded, meant, nearest
from kulman.jobfile.units import Kind

_PI = (Quantity(math.pi, Kind.NUMBER, bare=Bare.NONE),)


class Given:
    """The named quantities of a job, which may refer to one another in any order."""

    def __init__(
        self,
        entries: Mapping[str, object],
        places: Mapping[str, str],
        doubts: dict[str, Message] | None = None,
    ) -> None:
        """`places` names the origin of the entries that are not from the job file.

        An entry may be a function, which works its quantity out from the others. `doubts`
        gathers, by place, the values that may not be read as they were meant.
        """
        self.doubts = {} if doubts is None else doubts
        self._entries = entries
        self._places = places
        self._spellings: dict[str, list[str]] = {}
        self._known: dict[str, Readings] = {}
        self._pending: list[str] = []
        self._characters = 0
        for name in entries:
            self._spellings.setdefault(folded(name), []).append(name)
        for name in entries:
            self._look_up(name)

    def evaluate(self, raw: object, place: str, wanted: Kind | None = None) -> Quantity:
        """Raises `JobError` for a value that cannot be read, or is not of the wanted kind."""
        try:
            quantity = reading_of(self._readings(raw, place, wanted), wanted)
            if wanted and (doubt := doubt_of(quantity, wanted, describe(raw))):
                self.doubts[place] = doubt
        except Fault as fault:
            raise JobError(place, fault.cause) from None
        return quantity

    def _readings(self, raw: object, place: str, wanted: Kind | None = None) -> Readings:
        try:
            if isinstance(raw, bool) or not isinstance(raw, Real | str):
                raise Fault(Message("expected a number, not {found}", found=describe(raw)))
            if isinstance(raw, str):
                readings = self._work_out(raw, place, wanted)
            else:
                readings = (Quantity(float(raw)),)
            if not all(math.isfinite(quantity.value) for quantity in readings):
                raise Fault(Message("the value is not a finite number"))
        except Fault as fault:
            raise JobError(place, fault.cause) from None
        except ZeroDivisionError:
            raise JobError(
                place, Message("division by zero in {found}", found=describe(raw))
            ) from None
        except OverflowError:
            raise JobError(place, Message("the value is too large")) from None
        except RecursionError:
            raise JobError(place, Message("the arithmetic is nested too deeply")) from None
        return readings

    def has_unit(self, raw: object) -> bool:
        """Of a value that the job does not use, and that need not even make sense."""
        if not isinstance(raw, str):
            return False
        try:
            readings = Expression(raw, self._entries, self._look_up).readings()
        except (Fault, ArithmeticError):
            return False
        return reading_of(readings, None).kind not in (None, Kind.NUMBER)

    def _look_up(self, typed: str) -> Readings:
        if typed in ("pi", "π") and typed not in self._entries:
            return _PI
        if (name := meant(typed, self._spellings.get(folded(typed), ()))) is None:
            if folded(typed) == "pi":
                return _PI
            raise Fault(
                Message(
                    "'{name}' is not in [given]{hint}",
                    name=clipped(typed),
                    hint=nearest(typed, self._entries),
                )
            )
        if name in self._pending:
            circle = " → ".join([*self._pending[self._pending.index(name) :], name])
            raise Fault(Message("the quantities are defined in a circle: {circle}", circle=circle))
        if name not in self._known:
            if len(self._pending) == limits.REFERENCES:
                raise Fault(
                    Message(
                        "at most {most} quantities may each wait for the next; define the simpler "
                        "ones first",
                        most=limits.REFERENCES,
                    )
                )
            self._pending.append(name)
            place = self._places.get(name, f"given.{name}")
            entry = self._entries[name]
            readings = (entry(self),) if callable(entry) else self._readings(entry, place)
            self._known[name] = tuple(map(_named, readings))
            self._pending.pop()
        return self._known[name]

    def _work_out(self, text: str, place: str, wanted: Kind | None) -> Readings:
        expression = Expression(text, self._entries, self._look_up, wanted)
        self._characters += len(text)
        if self._characters > limits.ARITHMETIC:
            raise Fault(
                Message(
                    "a job's arithmetic may have at most {most} characters in all",
                    most=limits.ARITHMETIC,
                )
            )
        readings = expression.readings()
        if expression.doubt:
            self.doubts[place] = expression.doubt
        return readings


def _named(quantity: Quantity) -> Quantity:
    """A name with no unit may stand for anything in SI."""
    return Quantity(quantity.value) if quantity.kind is Kind.NUMBER else quantity


def describe(raw: object) -> str:
    if isinstance(raw, list | dict):
        return Message("a list") if isinstance(raw, list) else Message("a table")
    return f"'{clipped(raw)}'" if isinstance(raw, str) else clipped(str(raw).lower())
