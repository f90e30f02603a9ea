"""How the mesh is drawn, and what is measured on it."""

import math
from collections.abc import Iterator

from drafting.graphic.gears.mesh import MeshPlan
from drafting.graphic.record import Reading
from drafting.model.gears.quantities import GearKind
from drafting.model.quantity import Quantity
from drafting.notation.gears import symbol_of
from drafting.paper.lettering import Symbol
from kulman.topics.gears.chapter.pair_values import PairValues
from kulman.topics.gears.mesh_dimensions import DimensionedMesh
from kulman.topics.gears.quality import QualityFigure
from kulman.topics.gears.work import GearWork
from sheets.formula import Name, Relation, Value, stated, worked
from sheets.note.author import Author, on_paper, prose
from sheets.note.document import Block, Equation
from sheets.topic import DrawnTopic

_ACTIVE_LINE = Name((Symbol("B", "1"), Symbol("B", "2")))
_PITCH_SEGMENT = on_paper(Symbol("p", "b"))


def mesh_blocks(author: Author, topic: DrawnTopic[GearWork], v: PairValues) -> Iterator[Block]:
    work = topic.work
    plan, text = work.mesh, author.text
    mu = author.coefficient("l", plan.board.scale, "m")
    teeth = DimensionedMesh(plan, author.style).sketch  # the centres would take a page
    figure = author.sketch(text("gears.mesh"), teeth, author.sheet_number(topic, "mesh"))
    yield author.heading("note_gears.drawing")
    yield author.paragraph("note_gears.line_of_action", figure=figure, mu=mu)
    sentences = [text("note_gears.flanks"), text("note_gears.active_line")]
    drawn = {figure.name for sheet in topic.sheets for figure in sheet.figures}
    sentences += (
        text(f"note_gears.{key}", sheet=author.sheet_number(topic, name))
        for key, name in (("generation", "generation"), ("chart", QualityFigure.name))
        if name in drawn
    )
    yield prose(sentences)
    yield figure

    active, pitch, ratio = (
        plan.readings[Quantity(kind)]
        for kind in (GearKind.ACTIVE_LENGTH, GearKind.BASE_PITCH, GearKind.CONTACT_RATIO)
    )
    length, step = _read(author, active), _read(author, pitch)
    yield author.paragraph("note_gears.measured", segment=_PITCH_SEGMENT)
    yield Equation(
        [
            author.measured(length.name, _ACTIVE_LINE, active, mu),
            author.measured(step.name, _PITCH_SEGMENT, pitch, mu),
            worked(_read(author, ratio), length / step),
        ]
    )
    yield author.paragraph("note_gears.measured_sliding")
    yield Equation([_sliding(author, plan, v)])
    sheet = author.sheet_number(topic, "specific sliding")
    yield author.paragraph("note_gears.sliding_diagram", sheet=sheet)


def _read(author: Author, reading: Reading) -> Value:
    return author.reading(symbol_of(reading.tag.quantity), reading)


def _sliding(author: Author, plan: MeshPlan, v: PairValues) -> Relation:
    reading, path = plan.root_sliding[0], plan.path(0)
    assert reading.formula
    other, along, own, _ = (_read(author, operand) for operand in reading.formula.operands)
    if not math.isclose(plan.rho(0, path), own.number - path):
        return stated(_read(author, reading))  # B reads as N itself, and nothing can be divided
    mate_rho, rho = (other + along, own - along) if path >= 0 else (other - along, own + along)
    sliding = 1 - v.teeth[0] * mate_rho / (v.teeth[1] * rho)
    return worked(_read(author, reading), sliding)
