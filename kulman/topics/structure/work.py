"""A chain's mobility, by the rank of its constraints and by counting on its scheme."""

from dataclasses import replace

from drafting.analytic.mobility import Mobility, mobility_of, rank_of
from drafting.graphic.chains.arrangement import arrange
from drafting.graphic.chains.replacement import Layout, replaced
from drafting.graphic.chains.scheme import ChainScheme
from drafting.graphic.worksheet import Worksheet
from drafting.model.chain import BareChain, Group, assur_groups
from drafting.model.job import Drawing
from drafting.paper.geometry import Box
from kulman.topics.structure.tables import formula, mobility_table, pairs_table
from sheets.exercise import Exercise, ExerciseWork, Readings, Step
from sheets.layout.table import Table
from sheets.style import Style

_LENGTHS = 120.0, 260.0  # mm across a scheme


class AnalysedChain:
    """Its mobility and its Assur groups. The board is told only where to put the pairs."""

    def __init__(self, chain: BareChain) -> None:
        self.chain = chain
        self.mobility = mobility_of(chain)
        self._places = arrange(chain)
        self.groups = _groups(Layout.of(chain, self._places), self.mobility)

    def exercise(self, drawing: Drawing, style: Style) -> Exercise:
        chain, places = self.chain, self._places
        tables = {
            "pairs": pairs_table(chain, style.language),
            "mobility": mobility_table(chain, self.mobility, self.groups, style),
        }
        return _exercise(Layout.of(chain, places), tables, drawing, style)


def _groups(layout: Layout, found: Mobility) -> list[Group] | None:
    """Only a planar chain with no constraint to spare, and a driver for each freedom, has them."""
    if layout.chain.spatial:
        return None
    lower = replaced(layout).chain
    return (
        assur_groups(lower)
        if 0 < len(lower.drivers) == lower.counted_mobility == found.true
        else None
    )


def _exercise(layout: Layout, tables: dict[str, Table], drawing: Drawing, style: Style) -> Exercise:
    language, chain = style.language, layout.chain
    schemes, exact = {"chain": layout}, {"chain": _by_rank(chain)}
    if not chain.spatial and replaced(layout).chain.joints != chain.joints:
        schemes["replacement"] = replaced(layout)
        exact["replacement"] = _by_rank(chain.cleaned())
    box = Box.around(layout.places.values())
    span = max(box.width, box.height) or 1

    def say(name: str) -> str:
        return language.say(f"chain.{name}")

    def step(name: str, own: Layout) -> Step:
        def construct(board: Worksheet, earlier: Readings) -> None:
            ChainScheme(own, name, board)

        return Step(name, say(name), name, span, construct, "", "", formula(own.chain), *_LENGTHS)

    def checked(work: ExerciseWork) -> Table:
        headings = [[say(name)] for name in ("scheme", "by_formula", "by_rank")]
        rows = [
            [say(name), language.exact(work.readings[name].value), language.exact(value)]
            for name, value in exact.items()
        ]
        return Table(say("check"), headings, rows, [say("rank")], flush_left=True)

    return Exercise(
        say("subject"),
        [[step(name, own) for name, own in schemes.items()]],
        {
            "pairs": lambda _: tables["pairs"],
            "mobility": lambda _: tables["mobility"],
            "errors": checked,
        },
        exact,
        say,
        replace(drawing, tolerance=0),  # a count is right or wrong
        style,
    )


def _by_rank(chain: BareChain) -> float:
    """What the formula must give: the freedoms, less the constraints that repeat others."""
    rank = rank_of(chain)
    return rank.freedoms - rank.repeated
