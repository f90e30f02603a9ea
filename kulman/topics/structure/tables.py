"""A chain's pairs, and the account of its mobility."""

from drafting.analytic.mobility import Mobility
from drafting.model.chain import BareChain, Group
from drafting.model.linkage import FRAME
from drafting.paper.lettering import Symbol, Words
from sheets.language import Language
from sheets.layout.table import Row, Table
from sheets.style import Style

ROMAN = ("I", "II", "III", "IV", "V", "VI")
_TERMS_IN_A_LINE = 4


def factors(chain: BareChain) -> dict[int, int]:
    """How many freedoms a pair of each class takes away."""
    return {rank: rank for rank in range(5, 0, -1)} if chain.spatial else {5: 2, 4: 1}


def formula(chain: BareChain) -> list[Words]:
    letters: list[str | Symbol] = [f"W = {chain.space}n"]
    numbers = f"W = {chain.space}·{len(chain.links)}"
    for rank, factor in factors(chain).items():
        letters += [f" − {factor}" if factor > 1 else " − ", Symbol("p", str(rank))]
        numbers += f" − {f'{factor}·' * (factor > 1)}{chain.classes[rank]}"
    return [letters, f"{numbers} = {chain.counted_mobility}".replace("-", "−")]


def structural_formula(chain: BareChain, groups: list[Group]) -> list[str]:
    terms: list[tuple[int, tuple[int, ...]]] = [(1, (FRAME, link)) for link in chain.drivers]
    terms += [(group.assur_class, group.links) for group in groups]
    return [f"{ROMAN[rank - 1]}({', '.join(map(str, links))})" for rank, links in terms]


def pairs_table(chain: BareChain, language: Language) -> Table:
    say = language.say
    rows = [
        [
            joint.name,
            "{}–{}".format(*joint.links),
            say(f"chain_pairs.{joint.kind}"),
            str(joint.freedoms),
            ROMAN[5 - joint.freedoms],
        ]
        for joint in chain.joints
    ]
    headings = [[say(f"chain.{x}")] for x in ("pair", "links", "kind", "freedoms", "class")]
    return Table(say("chain.pairs"), headings, rows)


def mobility_table(
    chain: BareChain, found: Mobility, groups: list[Group] | None, style: Style
) -> Table:
    language = style.language
    say = language.say

    def row(name: str, symbol: Symbol, value: int, **values: object) -> Row:
        return [say(f"chain.{name}", **values), [symbol], language.exact(value)]

    local, true = Symbol("W", say("chain.local_index")), Symbol("W", "0")
    rows = [row("moving", Symbol("n"), len(chain.links))]
    rows += [
        row("of_class", Symbol("p", str(rank)), chain.classes[rank], rank=ROMAN[rank - 1])
        for rank in factors(chain)
    ]
    rows += [
        row("malyshev" if chain.spatial else "chebyshev", Symbol("W"), found.counted),
        row("local", local, found.local),
        row("redundant", Symbol("q"), found.redundant),
        row("true", true, found.true),
    ]
    if found.manoeuvrability is not None:
        rows.append(row("manoeuvrability", Symbol("m"), found.manoeuvrability))
    notes: list[Words] = [(true, " = W − ", local, " + q")]
    for name, links in ("spinning", chain.spinning), ("passive", chain.passive):
        notes += [say(f"chain.{name}", links=", ".join(map(str, links)))] * bool(links)
    if groups is not None:
        terms = structural_formula(chain, groups)
        notes += [
            "→ " * bool(start) + " → ".join(terms[start : start + _TERMS_IN_A_LINE])
            for start in range(0, len(terms), _TERMS_IN_A_LINE)
        ]
        rank = max((group.assur_class for group in groups), default=1)
        notes.append(say("structure.mechanism_class", number=ROMAN[rank - 1]))
    headings = [[say("tables.quantity")], [say("chain.symbol")], [say("exercise.value")]]
    return Table(say("chain.mobility"), headings, rows, notes, flush_left=True)
