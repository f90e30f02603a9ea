"""The structural analysis of a chain that has no dimensions."""

from collections.abc import Iterator

from drafting.analytic.mobility import Mobility
from drafting.model.chain import BareChain
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.structure import chain_of
from kulman.topics.structure.tables import ROMAN, factors, pairs_table, structural_formula
from kulman.topics.structure.work import AnalysedChain
from sheets.exercise import ExerciseWork
from sheets.formula import Expression, worked
from sheets.note.author import Author, enumerated
from sheets.note.document import Block, Chapter, Equation, Text
from sheets.topic import DrawnTopic


def chapters(author: Author) -> Iterator[Chapter]:
    topic = author.album.part("structure", ExerciseWork)
    work = AnalysedChain(author.job.task(BareChain))
    found = work.mobility
    conclusion = author.text(
        "note_chain.found",
        mobility=found.true,
        local=found.local,
        redundant=found.redundant,
    )
    blocks = list(_blocks(author, topic, work))
    keywords = author.keywords("note_chain")
    yield Chapter(author.say("note_chain.title"), blocks, (), [conclusion], keywords)


def _blocks(
    author: Author, topic: DrawnTopic[ExerciseWork], work: AnalysedChain
) -> Iterator[Block]:
    chain, found, groups = work.chain, work.mobility, work.groups
    boards, sheet = topic.work.boards, author.sheet_number(topic)
    scheme = author.sketch(author.text("chain.chain"), boards["chain"].sketch, sheet)
    pairs = author.table(pairs_table(chain, author.language))
    yield author.heading("note_structure.links_and_pairs")
    yield author.paragraph("note_chain.intro", figure=scheme, table=pairs)
    yield from (scheme, pairs)
    yield author.heading("chain.mobility")
    yield from _mobility(author, chain, found)
    if "replacement" in boards:
        caption = author.text("chain.replacement")
        figure = author.sketch(caption, boards["replacement"].sketch, sheet)
        yield author.heading("chain.replacement")
        yield author.paragraph("note_chain.replacement", figure=figure)
        yield figure
    if groups is not None:
        yield author.heading("note_structure.groups")
        yield author.paragraph("note_chain.split")
        yield Equation([chain_of(structural_formula(chain, groups))])
        yield author.paragraph(
            "note_structure.rank", rank=ROMAN[max((g.assur_class for g in groups), default=1) - 1]
        )


def _mobility(author: Author, chain: BareChain, found: Mobility) -> Iterator[Block]:
    n, counted = author.given("n", len(chain.links)), author.given("W", found.counted)
    formula: Expression = chain.space * n
    where: list[tuple[Expression, Text]] = [(n, author.text("note_structure.moving"))]
    for rank, factor in factors(chain).items():
        pairs = author.given(Symbol("p", str(rank)), chain.classes[rank])
        formula -= factor * pairs if factor > 1 else pairs
        where.append((pairs, author.text("note_chain.of_class", rank=ROMAN[rank - 1])))
    yield author.paragraph("note_chain.malyshev" if chain.spatial else "note_structure.chebyshev")
    yield Equation([worked(counted, formula)], where)

    for key, links in ("spinning", chain.spinning), ("passive", chain.passive):
        if links:
            yield author.paragraph(f"note_chain.{key}", links=enumerated(links))
    local = author.given(Symbol("W", author.say("chain.local_index")), found.local)
    redundant = author.given("q", found.redundant)
    yield author.paragraph("note_chain.true")
    yield Equation(
        [worked(author.given(Symbol("W", "0"), found.true), counted - local + redundant)],
        [
            (local, author.text("note_chain.local")),
            (redundant, author.text("note_chain.redundant")),
        ],
    )
    if found.manoeuvrability is not None:
        spare = author.given("m", found.manoeuvrability)
        yield author.paragraph("note_chain.manoeuvrability", link=chain.gripper, value=spare)
