"""The chain's scheme, its replacing mechanism, and their tables."""

from dataclasses import replace

from drafting.analytic.mobility import mobility_of, rank_of
from drafting.graphic.chains.arrangement import arrange
from drafting.graphic.chains.replacement import Layout, replaced
from drafting.graphic.chains.scheme import ChainScheme
from drafting.graphic.worksheet import Worksheet
from drafting.model.chain import BareChain, Group, assur_groups
from drafting.model.job import Drawing
from drafting.paper.geometry import Box
from drafting.paper.lettering import Words
from sheets.chains.tables import formula, mobility_table, pairs_table, structural_formula
from sheets.exercise import Exercise, Readings, Step
from sheets.style import Style
from sheets.topic import Topic

_LONGEST = 400.0  # mm


def draw_chain(chain: BareChain, drawing: Drawing, style: Style) -> Topic:
    language, found = style.language, mobility_of(chain)
    say = language.say
    layouts = {"chain": Layout.of(chain, arrange(chain))}
    exact = {"chain": _by_rank(chain)}
    groups: list[Group] | None = None
    if not chain.spatial:
        lower = replaced(layouts["chain"])
        if lower.chain.joints != chain.joints:
            layouts["replacement"], exact["replacement"] = lower, _by_rank(chain.cleaned())
        if 0 < len(chain.drivers) == lower.chain.counted_mobility == found.true:
            groups = assur_groups(lower.chain)
    terms = structural_formula(chain, groups) if groups is not None else []

    def step(name: str, layout: Layout) -> Step:
        def construct(board: Worksheet, earlier: Readings) -> None:
            ChainScheme(layout, name, board)

        box = Box.around(layout.places.values())
        span, notes = max(box.width, box.height) or 1, formula(layout.chain)
        title = say(f"chain.{name}")
        return Step(name, title, name, span, construct, "", notes=notes, longest=_LONGEST)

    def name_of(name: str) -> Words:
        return f"W ({say(f'chain.{name}').lower()})"

    pairs, counts = pairs_table(chain, language), mobility_table(chain, found, groups, style)
    topic = Exercise(
        say("chain.subject"),
        [step(name, layout) for name, layout in layouts.items()],
        {"pairs": lambda work: pairs, "mobility": lambda work: counts},
        exact,
        name_of,
        replace(drawing, tolerance=0, ruler=1),  # a count is right or wrong
        style,
    ).topic()
    results: dict[str, object] = {
        "moving_links": len(chain.links),
        "pairs": {str(rank): count for rank, count in sorted(chain.classes.items())},
        "counted_mobility": found.counted,
        "mobility": found.true,
        "local_mobilities": found.local,
        "redundant_constraints": found.redundant,
    }
    if not chain.spatial:
        results |= {"lower_pairs": chain.classes[5], "higher_pairs": chain.classes[4]}
    if groups is not None:
        results["class"] = max((group.assur_class for group in groups), default=1)
        results["groups"] = [
            {"links": list(g.links), "class": g.assur_class, "order": g.order} for g in groups
        ]
        results["formula"] = " → ".join(terms)
    if found.manoeuvrability is not None:
        results["manoeuvrability"] = found.manoeuvrability
    answer = (
        f"Structure: W = {found.counted} by the formula; {found.local} local, "
        f"{found.redundant} redundant, true mobility {found.true}"
    )
    answers = [answer, *([" -> ".join(terms)] if terms else [])]
    return replace(topic, results={"structure": results}, answers=answers)


def _by_rank(chain: BareChain) -> float:
    """What the formula must give: the freedoms, less the constraints that repeat others."""
    rank = rank_of(chain)
    return rank.freedoms - rank.repeated
