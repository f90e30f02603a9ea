"""The balancing moment again, by Zhukovsky's lever."""

from collections.abc import Iterator
from dataclasses import replace

from kulman.topics.forces.chapter.diagram import Diagram
from kulman.topics.forces.chapter.position import Position
from sheets.formula import call, worked
from sheets.note.document import Block, Equation


def lever(at: Position) -> Iterator[Block]:
    author, drawn = at.author, at.drawn.lever
    diagram, sheet = Diagram(at, drawn.diagram, in_metres=False), at.sheet("lever")
    yield author.heading("note_forces_lever.heading")
    picture = author.sketch(author.text("forces.lever"), drawn.diagram.sketch, sheet)
    mu = author.coefficient("v", drawn.diagram.board.scale, "m_s")
    force = at.value(drawn.force.symbol, drawn.force.reading)
    yield author.paragraph("note_forces_lever.way", mu=mu, figure=picture, force=force)
    yield picture
    yield from diagram.couples()
    yield author.paragraph("note_forces_lever.arms", arms=diagram.arms())

    polygons = at.value(at.drawn.crank.moment.symbol, at.drawn.crank.moment.reading)
    index = author.say("note_forces_indices.lever")
    moment = at.value(replace(at.drawn.crank.moment.symbol, upper=index), drawn.moment)
    radius = author.value("r", drawn.radius, "m")
    turning = force * radius if moment.number >= 0 else -(force * radius)
    lines = [*map(diagram.solved, drawn.diagram.equations), worked(moment, turning)]
    yield Equation(lines, [(radius, author.text("note_forces_lever.radius", force=force))])
    if at.work.disagreement is None:
        yield author.paragraph("note_forces_lever.nothing")
        return
    larger = call("max", abs(polygons), abs(moment))
    difference = author.value("Δ", at.work.disagreement, "%", 0.01)
    yield author.paragraph("note_forces_lever.difference")
    yield Equation([worked(difference, abs(polygons - moment) / larger * 100)])
