"""Structural analysis: Chebyshev's mobility and the split into Assur groups."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, count

from drafting.model.dyad import DYAD_KINDS, Dyad
from drafting.model.errors import JobError
from drafting.model.group import AssurGroup, InputLink
from drafting.model.higher_groups import name_group
from drafting.model.linkage import FRAME, Hinge, Linkage, Pair, Slider, mate
from drafting.model.messages import Message
from drafting.model.triad import Lead, Triad


@dataclass(frozen=True)
class Structure:
    """A mechanism split up. Its `groups` are in the order of attachment to the `input`."""

    moving_links: int
    lower_pairs: int
    input: InputLink
    groups: tuple[AssurGroup, ...]
    compound_hinges: dict[str, tuple[int, ...]]

    higher_pairs = 0

    @property
    def crank(self) -> int:
        return self.input.link

    @property
    def pivot(self) -> str:
        """The crank's hinge on the frame."""
        return self.input.pair.point

    @property
    def mobility(self) -> int:
        return mobility(self.moving_links, self.lower_pairs, self.higher_pairs)

    @property
    def assur_class(self) -> int:
        return max((group.assur_class for group in self.groups), default=1)


def mobility(moving_links: int, lower_pairs: int, higher_pairs: int = 0) -> int:
    """Chebyshev's formula."""
    return 3 * moving_links - 2 * lower_pairs - higher_pairs


def analyse(linkage: Linkage) -> Structure:
    moving = len(linkage.links) - 1
    lower = len(linkage.sliders) + sum(len(links) - 1 for links in linkage.carriers.values())
    if (freedom := mobility(moving, lower)) != 1:
        advice = Message(
            "either a pair is missing by a slip, or the mechanism has a second input or a gear "
            "pair, which is not supported"
        )
        if freedom < 1:
            advice = Message("there are too many pairs")
        hinges = ", ".join(name for name, links in linkage.carriers.items() if len(links) > 1)
        raise JobError(
            "links",
            Message(
                "the mobility is W = 3·{moving} − 2·{lower} = {freedom}, but one crank drives "
                "only W = 1: {advice} (hinges: {hinges}; sliders: {sliders})",
                moving=moving,
                lower=lower,
                freedom=freedom,
                advice=advice,
                hinges=hinges or Message("none"),
                sliders=len(linkage.sliders),
            ),
        )
    crank = linkage.drive.link
    pairs = _pairs_between(linkage, crank, {FRAME})
    if len(pairs) != 1 or not isinstance(pairs[0], Hinge):
        raise JobError(
            "drive.link",
            Message("link {crank} must be joined to the frame by one hinge", crank=crank),
        )
    joints = [name for name in linkage.links[crank].points if len(linkage.carriers[name]) > 1]
    off_axis = any(linkage.length(crank, pairs[0].point, name) for name in joints)
    if moving > 1 and not (off_axis or any(crank in slider.links for slider in linkage.sliders)):
        raise JobError(
            f"links.{crank}.points", Message("the crank has no hinge off its axis to drive with")
        )
    compound = {name: links for name, links in linkage.carriers.items() if len(links) > 2}
    return Structure(moving, lower, InputLink(crank, pairs[0]), tuple(_groups(linkage)), compound)


def _groups(linkage: Linkage) -> Iterator[AssurGroup]:
    known, letters = {FRAME, linkage.drive.link}, _free_letters(linkage)
    while rest := sorted(set(linkage.links) - known):
        outer = {link: _pairs_between(linkage, link, known) for link in rest}
        held = {link: pairs[0] for link, pairs in outer.items() if len(pairs) == 1}
        bases = [link for link, pairs in outer.items() if not pairs]
        group = next(_dyads(linkage, held), None) or _triad(linkage, held, bases, letters)
        if group is None:
            raise JobError("links", _why_locked(outer) or name_group(linkage, known))
        yield group
        known.update(group.links)


def _pairs_between(linkage: Linkage, link: int, others: set[int]) -> list[Pair]:
    pairs: list[Pair] = [s for s in linkage.sliders if link in s.links and mate(s, link) in others]
    for name in linkage.links[link].points:
        if mates := others.intersection(linkage.carriers[name]):
            pairs.append(Hinge(name, (link, min(mates))))
    return pairs


def _dyads(linkage: Linkage, held: dict[int, Pair]) -> Iterator[Dyad]:
    """The dyads among links that each have one pair with the part already solved."""
    for a, b in combinations(held, 2):
        # A compound hinge that both links hang on is not a pair between them.
        outer = {pair.point for pair in (held[a], held[b]) if isinstance(pair, Hinge)}
        inner = [
            pair
            for pair in _pairs_between(linkage, a, {b})
            if isinstance(pair, Slider) or pair.point not in outer
        ]
        if len(inner) != 1:
            continue
        both_ways = [Dyad((i, j), (held[i], inner[0], held[j])) for i, j in ((a, b), (b, a))]
        named = [dyad for dyad in both_ways if dyad.kind in DYAD_KINDS]
        if not named:
            raise JobError(
                "sliders",
                Message(
                    "{group} have three sliding pairs and cannot turn", group=both_ways[0].label
                ),
            )
        yield _with_length(linkage, max(named, key=_leads))


def _triad(
    linkage: Linkage, held: dict[int, Pair], bases: list[int], letters: Iterator[str]
) -> Triad | None:
    """A link with no outer pair that has one pair with each of three links which have."""
    for base in bases:
        inner = {link: _pairs_between(linkage, link, {base}) for link in held}
        leads = [Lead(n, held[n], pairs[0]) for n, pairs in inner.items() if len(pairs) == 1]
        if len(leads) != 3:
            continue
        triad = Triad(base, tuple(leads), (next(letters), next(letters), next(letters)))
        for lead in leads:
            if lead.kind == "PP":
                raise JobError(
                    "sliders",
                    Message(
                        "{group} form a class III group whose lead {link} has two sliding pairs; "
                        "it is solved only with a hinge on each lead",
                        group=triad.label,
                        link=lead.link,
                    ),
                )
            _require_length(linkage, *lead)
        return triad
    return None


def _free_letters(linkage: Linkage) -> Iterator[str]:
    """Names for special points. Textbooks have S, which jobs keep for centres of mass."""
    taken = {name.rstrip("0123456789_").upper() for name in linkage.carriers}
    names = (letter + "′" * primes for primes in count() for letter in "WUQTZYX")
    return (name for name in names if name not in taken)


def _leads(dyad: Dyad) -> tuple[bool, bool]:
    """In a symmetric dyad the block comes before its guide, and the coupler before the rocker."""
    outer, inner, _ = dyad.pairs
    return isinstance(inner, Slider) and inner.link == dyad.links[0], FRAME not in outer.links


def _with_length(linkage: Linkage, dyad: Dyad) -> Dyad:
    inner = dyad.pairs[1]
    for link, outer in zip(dyad.links, dyad.pairs[::2], strict=True):
        _require_length(linkage, link, outer, inner)
    return dyad


def _require_length(linkage: Linkage, link: int, outer: Pair, inner: Pair) -> None:
    hinged = isinstance(outer, Hinge) and isinstance(inner, Hinge)
    if hinged and linkage.length(link, outer.point, inner.point) == 0:
        raise JobError(
            f"links.{link}.points",
            Message(
                "the hinges {first} and {second} coincide", first=outer.point, second=inner.point
            ),
        )


def _why_locked(outer: dict[int, list[Pair]]) -> Message | None:
    for link, pairs in outer.items():
        if len(pairs) > 1:
            return Message(
                "link {link} is locked by {count} pairs with links that move without it, so "
                "another part of the chain is loose",
                link=link,
                count=len(pairs),
            )
    return None
