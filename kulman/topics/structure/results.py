"""What the structure puts in results.json and in the terminal."""

from collections.abc import Iterator

from drafting.analytic.mobility import Mobility
from drafting.model.chain import BareChain, Group
from drafting.model.messages import Message
from kulman.topics.structure.tables import structural_formula


def results(chain: BareChain, found: Mobility, groups: list[Group] | None) -> dict[str, object]:
    keys: dict[str, object] = {
        "moving_links": len(chain.links),
        "pairs": {str(rank): count for rank, count in sorted(chain.classes.items())},
        "counted_mobility": found.counted,
        "mobility": found.true,
        "local_mobilities": found.local,
        "redundant_constraints": found.redundant,
    }
    if not chain.spatial:
        keys |= {"lower_pairs": chain.classes[5], "higher_pairs": chain.classes[4]}
    if groups is not None:
        keys["class"] = max((group.assur_class for group in groups), default=1)
        keys["groups"] = [
            {"links": list(g.links), "class": g.assur_class, "order": g.order} for g in groups
        ]
        keys["formula"] = " → ".join(structural_formula(chain, groups))
    if found.manoeuvrability is not None:
        keys["manoeuvrability"] = found.manoeuvrability
    return keys


def answers(chain: BareChain, found: Mobility, groups: list[Group] | None) -> Iterator[str]:
    yield Message(
        "Structure: W = {counted} by the formula; {local} local, {redundant} redundant, true "
        "mobility {true}",
        counted=found.counted,
        local=found.local,
        redundant=found.redundant,
        true=found.true,
    )
    if groups is not None:
        yield " -> ".join(structural_formula(chain, groups))
