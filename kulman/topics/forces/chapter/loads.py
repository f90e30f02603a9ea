"""What acts on the links before any reaction is known: loads, weights and inertia."""

from collections.abc import Iterator

from drafting.graphic.forces.actions import Action, Moment
from drafting.model.forces import ForceKind
from drafting.model.loads import Gas, Load, Resistance
from drafting.paper.lettering import Symbol
from kulman.topics.forces.chapter.gas import gas_forces
from kulman.topics.forces.chapter.position import Position
from sheets.check_table import NONE
from sheets.note.document import Block, Equation, Paragraph, Table, Text

_LOADS = ForceKind.LOAD, ForceKind.LOAD_MOMENT
_OF_MASSES = ForceKind.WEIGHT, ForceKind.INERTIA_FORCE, ForceKind.INERTIA_MOMENT


def applied(at: Position) -> Iterator[Block]:
    author, study = at.author, at.work.study
    yield author.heading("note_forces_loads.heading")
    text = author.text(f"note_forces.case_{study.case}")
    if study.analysed.motion:
        text += [" ", *author.text("note_forces_loads.true_motion")]
    of_gas = []
    for action in (a for a in at.drawn.applied if a.reading.tag.quantity.kind in _LOADS):
        index = int(action.reading.tag.quantity.of) - 1
        value, load = at.value(action.symbol, action.reading), author.job.loads[index]
        if isinstance(load, Gas):
            of_gas.append((value, load, at.drawn.loads.shares[index]))
        else:
            key = f"note_forces_loads.{_kind(action, load)}"
            text += [" ", *author.text(key, link=action.link, value=value)]
    yield Paragraph(text)
    yield from gas_forces(author, of_gas)
    if of_masses := [a for a in at.drawn.applied if a.reading.tag.quantity.kind in _OF_MASSES]:
        yield from _masses(at, of_masses)


def _kind(action: Action, load: Load) -> str:
    if not action.reading.value:
        return "idle"
    kind = "moment" if isinstance(action, Moment) else "force"
    if isinstance(load, Resistance):
        return kind + ("_by_diagram" if load.travel else "_against")
    return kind


def _masses(at: Position, actions: list[Action]) -> Iterator[Block]:
    """In full for the link that has the most of them, and for all in a table."""
    author = at.author
    by_link: dict[int, list[Action]] = {}
    for action in actions:
        by_link.setdefault(action.link, []).append(action)
    link = max(by_link, key=lambda n: (sum(bool(a.reading.value) for a in by_link[n]), n))
    table = _table(at, by_link)
    force, moment = at.symbols.inertia_force(), at.symbols.inertia_moment()
    yield author.paragraph(
        "note_forces_loads.masses", link=link, table=table, force=force, moment=moment
    )
    yield Equation([at.step(action).worked() for action in by_link[link]])
    yield table


def _table(at: Position, by_link: dict[int, list[Action]]) -> Table:
    author = at.author
    columns: dict[object, tuple[Symbol, str]] = {
        "mass": (Symbol("m"), "kg"),
        ForceKind.WEIGHT: (Symbol("G"), "n"),
        "acceleration": (Symbol("a", "S"), "m_s2"),
        ForceKind.INERTIA_FORCE: (at.symbols.inertia_force(), "n"),
        "inertia": (Symbol("J"), "kg_m2"),
        "epsilon": (Symbol("ε"), "rad_s2"),
        ForceKind.INERTIA_MOMENT: (at.symbols.inertia_moment(), "n_m"),
    }
    cells: dict[tuple[int, object], str] = {}
    for link, actions in by_link.items():
        for action in actions:
            own = action.reading.tag.quantity.kind, at.value(action.symbol, action.reading)
            for key, value in (*at.factors(action).items(), own):
                cells[link, key] = author.numeral(value)
    used = [key for key in columns if any((link, key) in cells for link in by_link)]
    headings: list[Text] = [author.text("note_forces_loads.link")]
    headings += [[columns[key][0], f", {author.language.unit(columns[key][1])}"] for key in used]
    rows = [[[str(n)], *([cells.get((n, key), NONE)] for key in used)] for n in by_link]
    return Table(author.text("note_forces_loads.table"), headings, rows)
