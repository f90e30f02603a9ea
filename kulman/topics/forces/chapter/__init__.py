"""The force analysis: the first of the job's angles in full, and any others in tables."""

from collections.abc import Iterator

from drafting.analytic.duty import Duty
from drafting.model.forces import Forces, Mesh
from drafting.paper.lettering import Symbol
from kulman.topics.forces.chapter.bodies import crank, groups
from kulman.topics.forces.chapter.duty import cycle_findings, over_the_cycle
from kulman.topics.forces.chapter.exact import equilibrium, reactions_letter
from kulman.topics.forces.chapter.lever import lever
from kulman.topics.forces.chapter.loads import applied
from kulman.topics.forces.chapter.position import Position
from kulman.topics.forces.tables import applied_table, reactions_table
from kulman.topics.forces.work import ForceWork
from sheets.formula import Value
from sheets.note.author import Author, prose
from sheets.note.document import Block, Chapter, Given, Table, Text


def chapters(author: Author) -> Iterator[Chapter]:
    positions = [Position(author, topic) for topic in author.album.parts("forces", ForceWork)]
    first, of_cycle = positions[0], author.album.part("forces", Duty)
    duty = of_cycle.work
    aim = author.text("note_forces.aim", position=first.name, sheet=first.sheet())
    blocks = [
        prose(
            [
                aim,
                *[author.text("note_forces.sliding", reaction=reactions_letter(author))]
                * bool(first.linkage.sliders),
            ]
        ),
        *applied(first),
        *groups(first),
        *crank(first),
        *lever(first),
        *equilibrium(first, _checks(first)),
        *_further(author, positions[1:]),
        *over_the_cycle(first, of_cycle),
    ]
    yield Chapter(
        author.say("note_forces.title"),
        blocks,
        list(_given(author, duty.forces)),
        [_finding(first), *cycle_findings(author, duty)],
        author.keywords("note_forces"),
    )


def _checks(at: Position) -> Table:
    title = at.author.text("note_forces.checks", position=at.name)
    return at.author.table(reactions_table(at.author.style, at.work), title, notes=False)


def _further(author: Author, positions: list[Position]) -> Iterator[Block]:
    if positions:
        yield author.heading("note_forces.further")
    for at in positions:
        tables = [_checks(at)]
        case = author.say(f"note_forces.case_{at.work.study.case}")
        text = author.text("note_forces.likewise", position=at.name, sheet=at.sheet(), case=case)
        if at.drawn.applied:
            title = author.text("note_forces.applied", position=at.name)
            tables.insert(0, author.table(applied_table(author.style, at.work), title))
            text += [" ", *author.text("note_forces.see_applied", table=tables[0])]
        yield author.paragraph("note_forces.see_checks", before=text, table=tables[-1])
        yield from tables


def _finding(at: Position) -> Text:
    moment = at.drawn.crank.moment
    return at.author.text(
        "note_forces.finding",
        position=at.name,
        polygons=at.value(moment.symbol, moment.reading),
        lever=at.value(moment.symbol, at.drawn.lever.moment),
        exact=at.exact_moment,
    )


def _given(author: Author, forces: Forces) -> Iterator[Given]:
    def row(key: str, symbol: Symbol, number: float, unit: str = "one") -> tuple[Text, Value]:
        return author.text(f"note_forces_given.{key}"), author.given(symbol, number, unit)

    if isinstance(mesh := forces.balancing, Mesh):
        yield row("radius", Symbol("r", "w"), mesh.radius, "m")
        yield row("pressure_angle", Symbol("α", "w"), mesh.pressure_angle, "deg")
    if friction := forces.friction:
        say = author.say
        yield row("pins", Symbol("f", say("note_forces_indices.pin")), friction.pins)
        if author.job.linkage and author.job.linkage.sliders:
            yield row("sliders", Symbol("f", say("note_forces_indices.slider")), friction.sliders)
