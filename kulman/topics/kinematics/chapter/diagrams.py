"""The output's diagrams: their coefficients, the chord method, and the comparison with plans."""

import math
from collections.abc import Iterator
from dataclasses import replace

from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.linkage_data import crank_speed
from kulman.topics.kinematics.tables import Tables
from kulman.topics.kinematics.work import KinematicWork
from sheets.formula import PI, magnitude, worked
from sheets.note.author import Author
from sheets.note.document import Block, Equation
from sheets.topic import DrawnTopic


def diagrams(author: Author, topic: DrawnTopic[KinematicWork]) -> Iterator[Block]:
    work = topic.work
    linkage, drawn = work.analysed.linkage, work.diagrams
    if not drawn:
        return
    drive, position = linkage.drive, work.analysed.cycle.studied[0].name
    symbols = [work.plans.notation.symbol(diagram.quantity) for diagram in drawn.diagrams]
    mus = [
        author.coefficient(symbol.base, diagram.board.scale, diagram.quantity.unit)
        for symbol, diagram in zip(symbols, drawn.diagrams, strict=True)
    ]
    figure = author.figure(
        author.text("note_diagrams.figure", link=drive.output), topic, "diagrams"
    )
    length = author.segment("L", drawn.scales.length(drive))
    mu_phi = replace(author.coefficient("φ", math.radians(drawn.scales.phi), "rad"), digits=4)
    swing = author.value(Symbol("Φ"), math.radians(drive.swing), "rad") if drive.range else 2 * PI
    yield author.heading("note_diagrams.title")
    yield author.paragraph(
        "note_diagrams.displacement", link=drive.output, figure=figure, mu=mus[0], length=length
    )
    yield Equation([worked(mu_phi, swing / length)])
    yield figure

    speed = magnitude(crank_speed(author, linkage))
    poles = [author.segment(Symbol("H", str(i)), drawn.diagrams[i].pole_distance) for i in (1, 2)]
    yield author.paragraph("note_diagrams.chords", count=drawn.chords, mu_v=mus[1], mu_a=mus[2])
    yield Equation([worked(poles[i], mus[i] * speed / (mu_phi * mus[i + 1])) for i in (0, 1)])
    if drive.acceleration:
        yield author.paragraph("note_diagrams.speeding_up")

    yield author.paragraph("note_diagrams.ordinates", position=author.language.numeral(position))
    yield Equation(
        [
            author.ordinate(symbol, Symbol("y", symbol.base), diagram.readings[position], mu)
            for symbol, diagram, mu in zip(symbols, drawn.diagrams, mus, strict=True)
        ]
    )
    table = author.table(Tables(work, author.language).comparison())
    yield author.paragraph("note_diagrams.comparison", table=table)
    yield table
