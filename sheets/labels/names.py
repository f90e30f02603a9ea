"""The names of coinciding points, gathered into one label."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from drafting.paper.lettering import Symbol, Words
from drafting.paper.sketch import PointName
from sheets.language import Language

_TOGETHER = 0.4  # mm; nearer points are one dot on paper
NAMES_IN_A_LINE = 5


class SharedName(NamedTuple):
    """One label for points that coincide.

    `point` is the first of the coinciding names, with the largest mark and height of them.
    """

    point: PointName
    lines: list[Words]


def gather(names: Iterable[PointName], language: Language) -> list[SharedName]:
    groups: list[list[PointName]] = []
    for name in names:
        group = next((g for g in groups if abs(g[0].at - name.at) < _TOGETHER), None)
        if group is None:
            groups.append([name])
        else:
            group.append(name)
    return [_shared(group, language) for group in groups]


def _shared(group: list[PointName], language: Language) -> SharedName:
    """One point at two positions is named once: B₁,₁₁, or with no letter 1, 11."""
    positions: dict[Symbol, list[str]] = {}
    for name in sorted(group, key=lambda name: bool(name.position)):
        positions.setdefault(name.symbol, []).append(language.numeral(name.position))
    symbols = []
    for symbol, indices in positions.items():
        listed = sorted(filter(None, indices), key=lambda index: (len(index), index))
        for part in [
            listed[i : i + NAMES_IN_A_LINE] for i in range(0, len(listed), NAMES_IN_A_LINE)
        ] or [[]]:
            comma = (";" if "," in "".join(part) else ",") + " " * (not symbol.base)
            joined = comma.join(part)
            lower = "·".join(filter(None, (symbol.lower, joined)))
            symbols.append(replace(symbol, lower=lower) if symbol.base else Symbol(joined))
    lines: list[Words] = []
    for start in range(0, len(symbols), NAMES_IN_A_LINE):
        words = [w for symbol in symbols[start : start + NAMES_IN_A_LINE] for w in (symbol, ", ")]
        lines.append([*words[:-1], ","] if start + NAMES_IN_A_LINE < len(symbols) else words[:-1])
    point = replace(
        group[0],
        radius=max(name.radius for name in group),
        height=max(name.height for name in group),
        optional=all(name.optional for name in group),
        dispensable=all(name.optional or name.dispensable for name in group),
    )
    return SharedName(point, lines)
