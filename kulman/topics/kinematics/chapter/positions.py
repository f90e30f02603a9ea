"""The plan of positions: its scale, the method of arcs, the extremes and the stroke."""

import math
from collections.abc import Iterator

from drafting.graphic.output import Stroke
from drafting.model.group import AssurGroup
from drafting.model.linkage import FRAME, Hinge, Linkage
from drafting.notation.linkage import point_symbol
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.linkage_data import arms, crank_angle, crank_speed, rpm
from kulman.topics.kinematics.work import KinematicWork
from sheets.check_table import step_of
from sheets.formula import PI, Value, degrees, worked
from sheets.note.author import Author, enumerated, prose
from sheets.note.document import Block, Equation, Items, Picture, Table, Text
from sheets.topic import DrawnTopic

_MOST_WORKED = 3


def positions(author: Author, topic: DrawnTopic[KinematicWork]) -> Iterator[Block]:
    work = topic.work
    linkage, cycle = work.analysed.linkage, work.analysed.cycle
    mu = author.coefficient("l", work.scales["mu_l"], "m")
    figure = author.figure(author.text("note_positions.figure"), topic, "mechanism")
    yield author.heading("note_positions.title")
    yield from _segments(author, linkage, work.scales["mu_l"], author.sheet_number(topic))
    yield from _single(author, work, figure) if cycle.single else _numbered(author, work, figure)
    if groups := work.analysed.chain.structure.groups:
        yield Items([_construction(author, group) for group in groups])
    if work.stroke:
        yield from _stroke(author, work, work.stroke, mu)
    yield author.paragraph("note_positions.speed")
    yield Equation([worked(crank_speed(author, linkage), PI * rpm(author, linkage) / 30)])
    yield figure


def _numbered(author: Author, work: KinematicWork, figure: Picture) -> Iterator[Block]:
    linkage, cycle = work.analysed.linkage, work.analysed.cycle
    yield author.paragraph(
        f"note_positions.{_start(work)}",
        output=linkage.drive.output,
        angle=crank_angle(author, linkage, cycle.start),
    )
    step = linkage.drive.swing / (len(cycle.numbered) - bool(linkage.drive.range))
    yield author.paragraph(
        "note_positions.groups" if work.analysed.chain.structure.groups else "note_positions.alone",
        count=len(cycle.numbered),
        step=author.value(Symbol("Δφ"), step, "deg"),
        figure=figure,
    )


def _single(author: Author, work: KinematicWork, figure: Picture) -> Iterator[Block]:
    angle = crank_angle(author, work.analysed.linkage, work.analysed.cycle.studied[0].coordinate)
    yield author.paragraph("note_positions.single", angle=angle, figure=figure)


def findings(author: Author, work: KinematicWork) -> Iterator[Text]:
    key = "found" if work.diagrams else "found_single"
    yield author.text(f"note_positions.{key}", count=len(work.plans.velocities))
    if work.stroke:
        key = "found_swing" if work.stroke.reading.tag.quantity.turning else "found_stroke"
        output, travel = work.analysed.linkage.drive.output, _travel(author, work, work.stroke)
        yield author.text(f"note_positions.{key}", output=output, travel=travel)


def _segments(author: Author, linkage: Linkage, scale: float, sheet: int) -> Iterator[Block]:
    """The links' lengths on paper; many of them go into a table."""
    mu = author.coefficient("l", scale, "m")
    moving = sorted(set(linkage.links) - {FRAME})
    lengths = [arm for link in moving for arm in arms(author, linkage, link)]
    lengths = lengths or [([Symbol("l")], author.given("l", linkage.size, "m"))]
    pairs = [(author.segment(ends, length.number / scale), length) for ends, length in lengths]
    lines = [worked(segment, length / mu) for segment, length in pairs]
    drawn = author.text("note_positions.scale", sheet=sheet, mu=mu)
    if len(lines) <= _MOST_WORKED:
        yield from (prose([drawn, author.text("note_positions.segments")]), Equation(lines))
        return
    segments, sizes = zip(*pairs, strict=True)
    table = Table(
        author.text("note_positions.sizes"),
        [author.text("note_positions.size"), *([segment] for segment in segments)],
        [
            [author.text(f"note_positions.{key}"), *([author.numeral(value)] for value in values)]
            for key, values in (("true", sizes), ("drawn", segments))
        ],
        flush_left=True,
    )
    yield prose([drawn, author.text("note_positions.tabled", table=table)])
    yield from (Equation(lines[:1]), table)


def _start(work: KinematicWork) -> str:
    cycle = work.analysed.cycle
    at_extreme = cycle.extremes and cycle.extremes[0].name == cycle.numbered[0].name
    return "start_extreme" if at_extreme else "start_angle"


def _construction(author: Author, group: AssurGroup) -> Text:
    hinges = (point_symbol(pair.point) for pair in group.pairs if isinstance(pair, Hinge))
    places = {**group.particulars, **dict(zip("abc", hinges, strict=False))}
    return author.text(f"note_positions.{group.variety}", links=enumerated(group.links), **places)


def _travel(author: Author, work: KinematicWork, stroke: Stroke) -> Value:
    """As the plan of positions has it on its dimension line."""
    reading = stroke.reading
    symbol = work.plans.notation.symbol(reading.tag.quantity)
    if not reading.tag.quantity.turning:
        return author.reading(symbol, reading)
    step = max(0.1, math.degrees(step_of(reading, author.job.drawing.ruler)))
    return author.value(symbol, math.degrees(reading.value), "deg", step)


def _stroke(author: Author, work: KinematicWork, stroke: Stroke, mu: Value) -> Iterator[Block]:
    drive, reading = work.analysed.linkage.drive, stroke.reading
    travel = _travel(author, work, stroke)
    first, last = work.analysed.cycle.extremes
    ends = {"first": first.name, "last": last.name}
    ends = {key: author.language.numeral(name) for key, name in ends.items()}
    if reading.tag.quantity.turning:
        yield author.paragraph("note_positions.swing", travel=travel, **ends)
    else:
        yield author.paragraph("note_positions.stroke", **ends)
        yield Equation([author.measured(travel.name, "h", reading, mu)])
    if drive.range:
        return
    turned = (last.coordinate - first.coordinate) * drive.sense % 360
    working = author.value(Symbol("φ", author.say("note_positions.working")), turned, "deg", 0.1)
    ratio = author.value("K", turned / (360 - turned), step=0.01)
    yield author.paragraph("note_positions.ratio", angle=working)
    yield Equation([worked(ratio, working / (degrees(360) - working))])
