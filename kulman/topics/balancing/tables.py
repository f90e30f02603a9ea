"""The names of the balancing's quantities, and its table of masses."""

from drafting.graphic.balancing.masses import disc_radius
from drafting.model.balancing import Balancing
from drafting.paper.lettering import Symbol, Words
from kulman.topics.kinematics.work import AnalysedLinkage
from sheets.exercise import value_table
from sheets.language import Language
from sheets.layout.table import Row, Table
from sheets.style import Style


def name_of(task: Balancing, language: Language, name: str) -> Words:
    term = language.say(f"balancing_terms.{name.partition('_')[0]}")
    return f"{term} ", symbol_of(task, language, name)


def symbol_of(task: Balancing, language: Language, name: str) -> Symbol:
    term, _, which = name.partition("_")
    bar = next((bar for bar in task.bars if str(bar.link) == which), task.crank)
    prime = "′" * (which == "after")
    symbols = {
        "length": Symbol("l", bar.root + bar.tip),
        "centre": Symbol("l", f"{bar.root}S{which}"),
        "pin": Symbol("m", task.crank.tip),
        "end": Symbol("m", task.rod.tip),
        "counterweight": Symbol("m", language.say("balancing.index") + which),
        "arm": Symbol("r", language.say("balancing.index") + which),
        "diameter": Symbol("d", language.say("balancing.index") + which),
        "link": Symbol("m", which),
        "mass": Symbol(f"m{prime}"),
        "path": Symbol(f"Δ{prime}", "S"),
        "force": Symbol(f"F{prime}", "max"),
        "unbalanced": Symbol("F′/F"),
    }
    return symbols[term]


def masses_table(
    task: Balancing, analysed: AnalysedLinkage, values: dict[str, float], style: Style
) -> Table:
    language = style.language
    say = language.say

    def row(name: str, unit: str, value: float | None = None) -> Row:
        number = language.exact(values[name] if value is None else value, 5)
        return [name_of(task, language, name), language.unit(unit), number]

    rows: list[Row] = [[say("synthesis.given")]]
    rows += [row(f"link_{n}", "kg", link.mass) for n, link in analysed.linkage.links.items() if n]
    rows += [row(f"arm_{link}", "m", arm) for link, arm in task.arms.items()]
    rows += [[say("synthesis.found")], row("pin", "kg"), row("end", "kg")]
    for link in task.arms:
        diameter = 2 * disc_radius(values[f"counterweight_{link}"], task.density)
        rows += [
            row(f"counterweight_{link}", "kg"),
            row(f"diameter_{link}", "m", round(diameter, 3)),
        ]
    rows += [row("mass_before", "kg"), row("mass_after", "kg")]
    rows.append(row("unbalanced", "one", round(values["unbalanced"], 3)))
    return value_table(say("balancing.masses"), rows, style, say("balancing.discs"))
