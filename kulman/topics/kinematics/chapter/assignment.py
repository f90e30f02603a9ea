"""The linkage's part of the assignment: its sizes, masses and loads."""

import cmath
import math
from collections.abc import Iterator, Sequence

from drafting.model.linkage import FRAME, Linkage
from drafting.model.loads import Force, Gas, Load, Moment, Resistance, Rows
from drafting.notation.linkage import point_symbol
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.linkage_data import arms, rpm
from sheets.note.author import Author, enumerated
from sheets.note.document import Block, Given, Opening, Table, Text


def opening(author: Author) -> Opening:
    job = author.job
    assert job.linkage
    given = {
        "linkage": list(_linkage(author, job.linkage)),
        "masses": list(_masses(author, job.linkage)),
        "loads": [row for load in job.loads for row in _load(author, load)],
    }
    titled = {author.say(f"note_assignment.{key}"): rows for key, rows in given.items()}
    return Opening(titled, list(_diagrams(author, job.loads)))


def _linkage(author: Author, linkage: Linkage) -> Iterator[Given]:
    def say(key: str, **values: object) -> Text:
        return author.text(f"note_assignment.{key}", **values)

    drive = linkage.drive
    yield say("speed", link=drive.link), rpm(author, linkage)
    if drive.acceleration:
        epsilon = author.given(Symbol("ε", str(drive.link)), drive.acceleration, "rad_s2")
        yield say("acceleration", link=drive.link), epsilon
    for name, at in linkage.links[FRAME].points.items():
        yield say("support", point=point_symbol(name)), _coordinates(author, at)
    for link in sorted(set(linkage.links) - {FRAME}):
        for ends, length in arms(author, linkage, link):
            yield say("length", link=link, ends=ends), length
    for slider in linkage.sliders:
        if slider.on == FRAME:
            angle = math.degrees(cmath.phase(slider.guide.direction))
            yield say("guide", link=slider.link), _coordinates(author, slider.guide.through)
            symbol = Symbol("α", f"{slider.link}{slider.on}")
            yield say("guide_angle", link=slider.link), author.given(symbol, round(angle, 9), "deg")


def _coordinates(author: Author, at: complex) -> Text:
    x, y = (author.language.exact(round(each, 12)) for each in (at.real, at.imag))
    return [f"({x}; {y}) {author.language.unit('m')}"]


def _masses(author: Author, linkage: Linkage) -> Iterator[Given]:
    for number, link in sorted(linkage.links.items()):
        if link.mass:
            name = author.text(
                "note_assignment.mass", link=number, centre=point_symbol(link.centre)
            )
            yield name, author.given(Symbol("m", str(number)), link.mass, "kg")
        if link.inertia:
            name = author.text("note_assignment.inertia", link=number)
            yield name, author.given(Symbol("J", str(number)), link.inertia, "kg_m2")


def _load(author: Author, load: Load) -> Iterator[Given]:
    def row(key: str, letter: str, number: float, unit: str, axis: str = "") -> Given:
        point = [point_symbol(name) for name in [getattr(load, "point", None)] if name]
        name = author.text(f"note_loads.{key}", link=load.link, point=point, axis=Symbol(axis))
        if load.stroke != "both":
            name += author.text(f"note_loads.{load.stroke}")
        return name, author.given(Symbol(letter, f"{load.link}{axis}"), number, unit)

    match load:
        case Force():
            yield row("force", "F", load.force.real, "n", "x")
            yield row("force", "F", load.force.imag, "n", "y")
        case Moment():
            yield row("moment", "M", load.moment, "n_m")
        case Resistance(point=None):
            yield row("resisting_moment", "M", load.value, "n_m")
        case Resistance():
            yield row("resisting_force", "F", load.value, "n")
        case Gas():
            yield row("bore", "D", load.bore, "m")
            yield row("pressure", "p", load.pressure / 1e6, "mpa")


def _diagrams(author: Author, loads: Sequence[Load]) -> Iterator[Block]:
    """A table for each load that varies over the stroke; like cylinders share one."""
    links: dict[tuple[str, tuple[float, ...], Rows], list[int]] = {}
    for load in loads:
        if isinstance(load, Gas | Resistance) and load.travel:
            kind = "gas" if isinstance(load, Gas) else "resistance"
            links.setdefault((kind, load.travel, load.rows), []).append(load.link)

    def cells(shares: Sequence[float]) -> list[Text]:
        return [[author.language.exact(round(share, 5), 4)] for share in shares]

    for (kind, travel, rows), loaded in links.items():
        names = (
            [author.text("note_load_tables.stroke", number=n) for n in range(1, len(rows) + 1)]
            if kind == "gas"
            else [author.text(f"note_load_tables.{way}") for way in ("forward", "back")]
        )
        table = Table(
            author.text(f"note_load_tables.{kind}", links=enumerated(set(loaded))),
            [author.text("note_load_tables.travel"), *cells(travel)],
            [[name, *cells(row)] for name, row in zip(names, rows, strict=True)],
            flush_left=True,
        )
        yield from (author.paragraph(f"note_load_tables.see_{kind}", table=table), table)
