"""`[structure]`: a chain with no dimensions."""

import math
from dataclasses import replace
from itertools import combinations

from drafting.model.chain import PLANAR_PAIRS, SPATIAL_PAIRS, BareChain, Joint
from drafting.model.job import Job
from drafting.model.linkage import FRAME
from drafting.model.messages import Message
from kulman.jobfile.spelling import in_one_alphabet
from kulman.jobfile.table import Table, Value
from kulman.jobfile.units import Kind

SECTIONS = ("structure",)
_KEYS = ("space", "pairs", "rollers", "passive", "drivers", "mobility", "gripper")
_MOST_LINKS, _MOST_PAIRS = 20, 40
_LONGEST_NAME = 4
_AT_ONE_PLACE = ("revolute", "prismatic")


def read(sections: Table, job: Job) -> Job:
    return job.with_task(_chain(sections))


def _chain(sections: Table) -> BareChain:
    table = sections["structure"].table(_KEYS)
    if "links" in sections:
        raise table.value.error(Message("a job with [links] has its structure analysed already"))
    spatial = (
        table.get("space", "planar").choice(("planar", "spatial"), Message("space")) == "spatial"
    )
    entries = dict(iter(table["pairs"].table()))
    names = in_one_alphabet(entries)
    pairs = {
        names[n]: v.table(("links", "kind", "at", "angle", "flat")) for n, v in entries.items()
    }
    joints = tuple(joint for name, pair in pairs.items() for joint in _joints(name, pair, spatial))
    chain = BareChain(joints, spatial)
    if not (0 < len(joints) <= _MOST_PAIRS and len(chain.links) <= _MOST_LINKS):
        raise table["pairs"].error(
            Message(
                "expected 1 to {most_pairs} pairs of {most_links} links at most",
                most_pairs=_MOST_PAIRS,
                most_links=_MOST_LINKS,
            )
        )
    _require_joined(chain, table["pairs"])

    def links(key: str) -> tuple[int, ...]:
        return tuple(dict.fromkeys(_moving(item, chain) for item in table.get(key, []).items()))

    chain = replace(
        chain,
        rollers=links("rollers"),
        passive=links("passive"),
        mobility=table["mobility"].whole(0, 6 * _MOST_LINKS) if "mobility" in table else None,
        gripper=_moving(table["gripper"], chain) if "gripper" in table else None,
        places=_places(pairs),
        angles=tuple((n, p["angle"].number(Kind.ANGLE)) for n, p in pairs.items() if "angle" in p),
    )
    _require_rollers(chain, table)
    clean = chain.cleaned()
    _require_joined(clean, table.get("passive", []))
    lower = (joint for joint in clean.joints_of(FRAME) if not joint.is_higher)
    based = sorted({sum(joint.links) for joint in lower})
    if unfit := set(links("drivers")).difference(based):
        raise table["drivers"].error(
            Message("link {link} has no lower pair with the frame", link=min(unfit))
        )
    usual = tuple(based[: max(clean.counted_mobility, 0)])
    return replace(chain, drivers=links("drivers") or usual)


def _joints(name: str, pair: Table, spatial: bool) -> list[Joint]:
    if not 0 < len(name.strip()) <= _LONGEST_NAME or name[-1] in "′″":
        raise pair.value.error(
            Message(
                "a pair's name has 1 to {longest_name} characters, and no prime",
                longest_name=_LONGEST_NAME,
            )
        )
    kind = pair.get("kind", "revolute").choice(
        SPATIAL_PAIRS if spatial else PLANAR_PAIRS, Message("kind")
    )
    links = [item.whole(0, 99) for item in pair["links"].items()]
    if len(set(links)) != len(links) or len(links) < 2 or (len(links) > 2 and kind != "revolute"):
        raise pair["links"].error(
            Message("a pair joins two different links; only a hinge may join more")
        )
    if (flat := pair.get("flat", False).flag()) and kind != "cam":
        raise pair["flat"].error(Message("only a cam pair has a flat face"))
    return [Joint(name, (links[0], other), kind, flat) for other in links[1:]]


def _moving(value: Value, chain: BareChain) -> int:
    if (link := value.whole(0, 99)) not in chain.links:
        raise value.error(
            Message(
                "no moving link {link}; links: {names}",
                link=link,
                names=", ".join(map(str, chain.links)),
            )
        )
    return link


def _places(pairs: dict[str, Table]) -> tuple[tuple[str, complex], ...]:
    """Either every pair is sketched, or none is. Only a slider may share a hinge's place."""
    if not any("at" in pair for pair in pairs.values()):
        return ()
    places = {name: pair["at"].usually_under(math.inf).point() for name, pair in pairs.items()}
    for first, second in combinations(places, 2):
        kinds = {
            pairs[name].get("kind", "revolute").word(_AT_ONE_PLACE) for name in (first, second)
        }
        if places[first] == places[second] and None in kinds:
            raise pairs[second]["at"].error(
                Message("this is the place of {first} too", first=first)
            )
    return tuple(places.items())


def _require_joined(chain: BareChain, value: Value) -> None:
    reached = {FRAME}
    for _ in chain.links:
        reached |= {n for joint in chain.joints if reached & set(joint.links) for n in joint.links}
    if loose := sorted(set(chain.links) - reached):
        raise value.error(Message("link {link} is not joined to the frame, link 0", link=loose[0]))
    if not chain.joints:
        raise value.error(Message("no link is left"))


def _require_rollers(chain: BareChain, table: Table) -> None:
    for roller in chain.rollers:
        own = chain.joints_of(roller)
        mates = {sum(joint.links) - roller for joint in own}
        if (
            sorted(joint.kind for joint in own) != ["cam", "revolute"]
            or len(mates) < 2
            or {roller, *mates} & set(chain.passive)
            or mates & set(chain.rollers)
        ):
            raise table["rollers"].error(
                Message(
                    "link {roller} is not a roller: a roller has one hinge and one cam pair, with "
                    "two ordinary links",
                    roller=roller,
                )
            )
