"""The structural analysis of a linkage: links, pairs, mobility and Assur groups."""

import math
from collections.abc import Iterator

import numpy as np

from drafting.graphic.group_sketches import crank_sketch, group_sketch
from drafting.graphic.picture import Picture as MechanismPicture
from drafting.graphic.plan_set import PlanSet
from drafting.model.group import AssurGroup
from drafting.model.linkage import FRAME, Hinge, Pair
from drafting.model.structure import Structure
from drafting.notation.linkage import point_symbol
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.assignment import opening
from kulman.topics.kinematics.structure import pairs_of, structural_formula
from kulman.topics.kinematics.work import AnalysedLinkage, KinematicWork
from sheets.formula import Name, Relation, worked
from sheets.note.arranging import in_rows
from sheets.note.author import Author, enumerated, prose
from sheets.note.document import Block, Chapter, Equation, Items, Picture, Table, Text
from sheets.scales import round_scales_from
from sheets.topic import DrawnTopic

_SCHEME = 280.0, 200.0  # mm: the most that the scheme's points may span across and up
_DYAD = 55.0  # mm across


def structure_chapter(author: Author, topic: DrawnTopic[KinematicWork]) -> Chapter:
    structure = topic.work.analysed.chain.structure
    found = author.text(
        "note_structure.found",
        mobility=structure.mobility,
        rank="I" * structure.assur_class,
        formula=" → ".join(structural_formula(structure)),
    )
    keywords = author.keywords("note_structure")
    blocks = list(_blocks(author, topic))
    return Chapter(
        author.say("note_structure.title"), blocks, (), [found], keywords, opening=opening(author)
    )


def _blocks(author: Author, topic: DrawnTopic[KinematicWork]) -> Iterator[Block]:
    work = topic.work
    analysed, structure = work.analysed, work.analysed.chain.structure
    scheme, pairs = _scheme(author, work), _pairs(author, structure)
    yield author.heading("note_structure.links_and_pairs")
    yield author.paragraph("note_structure.intro", figure=scheme)
    yield Items([_role(author, analysed, link) for link in sorted(analysed.linkage.links)])
    yield scheme
    yield author.paragraph("note_structure.pairs", table=pairs)
    for point, links in structure.compound_hinges.items():
        values = {"point": point_symbol(point), "count": len(links) - 1, "links": enumerated(links)}
        yield author.paragraph("note_structure.compound", **values)
    yield pairs

    n = author.given("n", structure.moving_links)
    lower = author.given(Symbol("p", "5"), structure.lower_pairs)
    higher = author.given(Symbol("p", "4"), structure.higher_pairs)
    meanings = (n, "moving"), (lower, "lower"), (higher, "higher")
    yield author.paragraph("note_structure.chebyshev")
    yield Equation(
        [worked(author.given("W", structure.mobility), 3 * n - 2 * lower - higher)],
        [(value, author.text(f"note_structure.{key}")) for value, key in meanings],
    )
    yield author.paragraph("note_structure.one_driver", link=structure.crank)

    yield author.heading("note_structure.groups")
    figure = _groups(author, analysed)
    yield author.paragraph("note_structure.split", figure=figure)
    driver = author.text("note_structure.driver", link=structure.crank)
    yield Items([driver, *(_group(author, group) for group in structure.groups)])
    yield figure
    rank = author.text("note_structure.rank", rank="I" * structure.assur_class)
    yield prose([rank, author.text("note_structure.formula")])
    yield Equation([chain_of(structural_formula(structure))])


def chain_of(terms: list[str]) -> Relation:
    return Relation(tuple(part for text in terms for part in ("→", Name((text,))))[1:])


def _scheme(author: Author, work: KinematicWork) -> Picture:
    """The position that the note works through, alone."""
    analysed, position = work.analysed, work.analysed.cycle.studied[0]
    across, up = _SCHEME
    least = max(analysed.extent.width / across, analysed.extent.height / up)
    scales = work.plans.scales._replace(length=next(round_scales_from(least or 1)))
    cycle, job = analysed.cycle.only(position), analysed.job
    plans = PlanSet(analysed.mechanism, cycle, job.kinematics, scales, job.drawing.ruler)
    caption = author.text("note_structure.scheme", position=author.language.numeral(position.name))
    return author.sketch(caption, MechanismPicture(analysed.sweep, plans, ()).sketch, None)


def _groups(author: Author, analysed: AnalysedLinkage) -> Picture:
    """As on the sheet, but in rows that suit the page; the text has their captions."""
    mechanism, angle = analysed.mechanism, analysed.cycle.studied[0].coordinate
    sketches = [crank_sketch(mechanism, angle, _DYAD)] + [
        group_sketch(mechanism, index, angle, _DYAD * math.sqrt(len(group.links) / 2))
        for index, group in enumerate(analysed.chain.structure.groups)
    ]
    caption = author.text("note_structure.figure")
    return Picture(caption, in_rows(author.lettered(sketch) for sketch in sketches))


def _role(author: Author, analysed: AnalysedLinkage, link: int) -> Text:
    linkage = analysed.linkage
    pivoted = any(FRAME in linkage.carriers[name] for name in linkage.links[link].points)
    guides = any(slider.on == link for slider in linkage.sliders)
    if link == FRAME:
        role = "frame"
    elif pivoted:
        turns = np.unwrap(np.angle([s.poses[link].turn for s in analysed.sweep.schemes]))
        revolves = abs(turns[-1] - turns[0]) > 1.999 * np.pi
        roles = ("rocking_slot", "turning_slot") if guides else ("rocker", "crank")
        role = roles[bool(revolves)]
    elif linkage.fixed_guide(link):
        role = "sliding_slot" if guides else "slider"
    else:
        role = "block" if any(slider.link == link for slider in linkage.sliders) else "coupler"
    return author.text(f"note_links.{role}", link=link)


def _pairs(author: Author, structure: Structure) -> Table:
    pairs: list[Pair] = [Hinge(structure.pivot, (FRAME, structure.crank))]
    pairs += [pair for group in structure.groups for pair in group.pairs]
    rows: list[list[Text]] = [
        [
            [point_symbol(pair.point)],
            ["{}–{}".format(*sorted(pair.links))],
            [author.say(f"chain_pairs.{'revolute' if isinstance(pair, Hinge) else 'prismatic'}")],
            ["V"],
        ]
        for pair in pairs
    ]
    headings = [author.text(f"chain.{key}") for key in ("pair", "links", "kind", "class")]
    return Table(author.text("chain.pairs"), headings, rows)


def _group(author: Author, group: AssurGroup) -> Text:
    links, pairs = enumerated(group.links), pairs_of(group, author.language)
    return author.text(
        f"note_structure.{group.form}", links=links, pairs=pairs, **group.particulars
    )
