"""Finding a step by the name and the position that a person wrote."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from difflib import get_close_matches

from drafting.model.cycle import Cycle
from drafting.model.errors import JobError
from drafting.model.messages import Message
from drafting.paper.lettering import Symbol
from kulman.marking.steps import Step
from kulman.tables.headings import as_saved, folded, skeleton

# What is typed, or taught elsewhere, in place of a letter of the sheets.
_BASES = {"ω": ("w",), "ε": ("e", "eps"), "R": ("F",), "F": ("P", "Ф"), "J": ("I",)}
_UPPERS = {"τ": ("t",), "k": ("c", "cor", "кор")}


class Names:
    def __init__(self, steps: Sequence[Step], cycle: Cycle | None) -> None:
        self._cycle = cycle
        self._known = list(dict.fromkeys(str(step.quantity) for step in steps))
        # The first of these to know a name decides: results.json's, the sheets', then the rest.
        self._indexes: list[dict[str, list[Step]]] = [{}, {}, {}, {}]
        for step in steps:
            own = [str(step.quantity)]
            written = [text for symbol in step.symbols for text in _orders(symbol)]
            others = list(_other_names(step))
            keys = [set(map(_key, names)) for names in (own, written, others)]
            keys.append({_key(folded(name)) for name in (*own, *written, *others)})
            for index, names in zip(self._indexes, keys, strict=True):
                for name in names:
                    index.setdefault(name, []).append(step)

    def named(self, name: str) -> list[Step]:
        return next(self._meanings(name), [])

    def _meanings(self, name: str) -> Iterator[list[Step]]:
        keys = *[_key(name)] * 3, _key(folded(name))
        return (index[key] for index, key in zip(self._indexes, keys, strict=True) if key in index)

    def find(self, name: str, position: str, place: str) -> list[Step]:
        """More than one only where the job studies the same position twice."""
        if not (steps := self.named(name)):
            cause = Message("this job has no quantity '{name}'", name=name)
            close = get_close_matches(name, self._known, n=1)
            hint = (
                Message("the nearest is '{name}'", name=close[0])
                if close
                else Message("--blank lists those that it has")
            )
            raise JobError(place, Message("{cause}; {hint}", cause=cause, hint=hint))
        placed = (self.at(meaning, position) for meaning in self._meanings(name))
        there = next(filter(None, placed), []) if position else self._only(steps)
        if len({step.position for step in there}) != 1:
            listed = ", ".join(list(dict.fromkeys(step.position or "—" for step in steps))[:30])
            cause = Message("'{name}' needs one of these positions: {all}", name=name, all=listed)
            raise JobError(place, cause)
        same = [step for step in there if step.quantity == there[0].quantity]
        # v_A may be a hinge's or a gear's, but the moment by polygons is the moment by the lever.
        if not all(_alike(step, there[0]) for step in there if step not in same):
            listed = ", ".join(dict.fromkeys(str(step.quantity) for step in there))
            cause = Message("'{name}' may be any of {all}; write one", name=name, all=listed)
            raise JobError(place, cause)
        return same

    def at(self, steps: Sequence[Step], position: str) -> list[Step]:
        """By a position's name; or else a crank angle, or the number that ends the turn."""
        key = _position(position)
        if named := [step for step in steps if key in _positions(step.position)]:
            return named
        names = {""} if len(steps) == 1 and key in ("-", "—", "–") else self._at_angle(key)
        return [
            step
            for step in steps
            if step.position in names and (step.topic.cycle or not step.position)
        ]

    def _at_angle(self, key: str) -> set[str]:
        if cycle := self._cycle:
            if key == str(cycle.first + len(cycle.numbered)):
                return {str(cycle.first)}
            with suppress(ValueError):
                angle = float(key.removesuffix("°"))
                among = cycle.drawn if key.endswith("°") else cycle.studied
                off = {name: abs((own - angle + 180) % 360 - 180) for name, own in among}
                return {name for name in off if off[name] < 0.051}
        return set()

    def _only(self, steps: Sequence[Step]) -> Sequence[Step]:
        """With no position written: the value of the whole cycle, or that at the job's angle."""
        studied = {position.name for position in self._cycle.studied} if self._cycle else set()
        return (
            [step for step in steps if not step.position]
            or [s for s in steps if s.topic.cycle and s.position in studied]
            or steps
        )


def _alike(step: Step, other: Step) -> bool:
    return step.quantity.kind is other.quantity.kind and step.symbols == other.symbols != ()


def _key(name: str) -> str:
    return re.sub("[:,.()–-]", "", skeleton(name))


def _position(name: str) -> str:
    key = re.sub(r"[\s№#]", "", name).casefold().translate(str.maketrans("−,′’º˚", "-.''°°"))
    key = re.sub("(deg|град)$", "°", re.sub('["″]', "''", key))
    return re.sub(r"\.0+(?=°?$)", "", key)


def _positions(name: str) -> tuple[str, str]:
    return _position(name), _position(as_saved(name))


def _orders(symbol: Symbol) -> tuple[str, str]:
    return symbol.base + symbol.lower + symbol.upper, symbol.base + symbol.upper + symbol.lower


def _other_names(step: Step) -> Iterator[str]:
    yield from step.rules.names(step.quantity)
    for symbol in step.symbols:
        lowers = [symbol.lower, *step.rules.indices(step.quantity)]
        for letter in (symbol.base, *_BASES.get(symbol.base, ())):
            for upper in (symbol.upper, *_UPPERS.get(symbol.upper, ())):
                yield from (t for lower in lowers for t in _orders(Symbol(letter, lower, upper)))
