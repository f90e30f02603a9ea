"""Each group from the last to the crank."""

from collections.abc import Iterator

from drafting.graphic.forces.actions import Force
from drafting.graphic.forces.bodies import Crank, FoundReaction, Group
from drafting.graphic.forces.polygon import Polygon
from drafting.model.forces import ForceKind, Mesh
from drafting.model.linkage import Slider
from drafting.notation.linkage import point_symbol
from drafting.paper.lettering import Words
from kulman.topics.forces.chapter.diagram import Diagram, closure, laid_off, measured, vector
from kulman.topics.forces.chapter.position import Position
from sheets.formula import Name, Relation, relation, term
from sheets.note.arranging import in_rows
from sheets.note.author import listed
from sheets.note.document import Block, Equation, Inline, Paragraph, Picture, Text


def groups(at: Position) -> Iterator[Block]:
    """The method and the picture are given for the first group of each kind."""
    kinds: set[str] = set()
    for body in at.drawn.groups:
        kind = body.group.variety
        yield from _group(at, body, kind, in_full=kind not in kinds)
        kinds.add(kind)


def _group(at: Position, body: Group, kind: str, in_full: bool) -> Iterator[Block]:
    author, diagram, links = at.author, Diagram(at, body.diagram), body.name.replace(",", ", ")
    yield author.heading("forces.group", links=links)
    mu, sheet = author.coefficient("l", body.scale, "m"), at.sheet(f"group {body.name}")
    picture = _picture(at, body, links, sheet) if in_full else None
    if picture:
        text = author.text("note_forces_bodies.apart", mu=mu, figure=picture)
        text += _sentence(at, f"way_{kind}", point=point_symbol(body.special_point))
    else:
        text = author.text("note_forces_bodies.likewise", mu=mu, sheet=sheet)
    text += _received(at, body)
    known = [line for found in body.found if (line := _direction(at, found))]
    text += _sentence(at, "directions", lines=listed(known))
    yield Paragraph(text + _arms(at, diagram))
    if picture:
        yield picture
    yield from diagram.couples()
    yield from diagram.offsets("note_forces_bodies.inertia_offsets", of_inertia=True)
    yield from diagram.equations(body.diagram.equations[: body.opening])
    yield from _polygon(at, body, body.polygon, _closing(at, body) if in_full else [])
    yield from diagram.equations(body.diagram.equations[body.opening :])
    yield from diagram.offsets("note_forces_bodies.slider_offsets", of_inertia=False)


def crank(at: Position) -> Iterator[Block]:
    author, body = at.author, at.drawn.crank
    diagram = Diagram(at, body.diagram)
    yield author.heading("forces.crank")
    mu = author.coefficient("l", body.scale, "m")
    text = author.text("note_forces_bodies.crank", link=body.name, mu=mu, sheet=at.sheet("crank"))
    text += _received(at, body) + _sentence(at, "drive", moment=body.moment.symbol)
    if body.force and isinstance(body.balancing, Mesh):
        text += _sentence(at, "by_mesh", force=body.force.symbol)
    elif body.force:
        point = point_symbol(str(body.balancing))
        text += _sentence(at, "by_force", force=body.force.symbol, point=point)
    yield Paragraph(text + _arms(at, diagram))
    yield from diagram.couples()
    yield from diagram.offsets("note_forces_bodies.inertia_offsets", of_inertia=True)
    moment, *force = body.diagram.equations
    for block in diagram.equations([moment]):
        more = map(diagram.solved, force)
        yield Equation([*block.lines, *more]) if isinstance(block, Equation) else block
    if body.polygon:
        bearing = _sentence(at, "bearing", reaction=body.closing[0])
        yield from _polygon(at, body, body.polygon, bearing)
    elif body.opposed:
        found = body.found[-1]
        opposite = relation(vector(found.symbol), "=", -vector(body.opposed.symbol))
        size = at.value(found.symbol, found.reading)
        yield author.paragraph("note_forces_bodies.opposed", opposite=opposite, size=size)


def _polygon(at: Position, body: Group | Crank, polygon: Polygon, closing: Text) -> Iterator[Block]:
    author = at.author
    if not polygon.forces:
        yield author.paragraph("note_forces_bodies.no_forces")
        return
    yield author.paragraph("note_forces_bodies.balance")
    yield closure([*(force.symbol for force in polygon.forces), *body.closing])
    mu = author.coefficient("F", polygon.board.scale, "n")
    text = author.text("note_forces_bodies.polygon", mu=mu, segments=laid_off(at, polygon))
    yield Paragraph([*text, *closing, *_sentence(at, "measured")])
    yield measured(at, body, polygon)


def _closing(at: Position, body: Group) -> Text:
    last, first = body.closing
    if body.group.form == "triad":
        return _sentence(at, "closing_triad", first=first, last=last)
    inner = at.symbols.reaction(body.group.links[1], body.group.links[0])
    key = "closing_sliding" if isinstance(body.group.pairs[1], Slider) else "closing_hinged"
    return _sentence(at, key, first=first, last=last, inner=inner, link=body.group.links[1])


def _direction(at: Position, found: FoundReaction) -> Relation | None:
    """R̄ⁿ ∥ AB, R̄ᵗ ⊥ AB or R̄ ⊥ x–x; a whole reaction in a hinge has none beforehand."""
    kind, line = found.reading.tag.quantity.kind, found.towards
    along = kind is ForceKind.NORMAL
    words: Words
    if isinstance(line, str):
        words = point_symbol(found.pair.point), point_symbol(line)
    elif line:
        words, along = at.notation.guide(line), not along
    elif isinstance(found.pair, Slider) and kind is ForceKind.REACTION:
        words = at.notation.guide(found.pair)
    else:
        return None
    return relation(vector(found.symbol), "∥" if along else "⊥", Name(tuple(words)))


def _received(at: Position, body: Group | Crank) -> list[Inline]:
    """The reactions of the groups that are already solved: R̄₃₄ = −R̄₄₃."""
    lines = [
        relation(vector(back.symbol), "=", -vector(own.symbol))
        if isinstance(own, Force)
        else relation(back.symbol, "=", -term(own.symbol))
        for group in at.drawn.groups
        for own, back in group.passed_on
        if back.link in body.links
    ]
    return _sentence(at, "received", reactions=listed(lines)) if lines else []


def _arms(at: Position, diagram: Diagram) -> list[Inline]:
    arms = diagram.arms()
    return _sentence(at, "arms", arms=arms) if arms else []


def _sentence(at: Position, key: str, **values: object) -> list[Inline]:
    """One that follows another."""
    return [" ", *at.author.text(f"note_forces_bodies.{key}", **values)]


def _picture(at: Position, body: Group, links: str, sheet: int) -> Picture:
    """The group, with its polygon beside it or else under it."""
    caption = at.author.text("note_forces_bodies.figure", links=links)
    sketches = body.diagram.sketch, body.polygon.board.sketch
    return Picture(caption, in_rows(map(at.author.lettered, sketches)), sheet)
