"""A spur pair: its shifts, and its geometry by GOST 16532."""

from collections.abc import Iterator
from dataclasses import replace

from drafting.analytic.gears.involute import inv
from drafting.analytic.gears.shifts import advised_sum
from drafting.model.gears.pair import STANDARD_MODULES, Rack
from kulman.topics.gears.chapter.mesh import mesh_blocks
from kulman.topics.gears.chapter.pair_values import PairValues
from kulman.topics.gears.chapter.quality import quality_blocks
from kulman.topics.gears.pair_tables import wheels_table
from kulman.topics.gears.work import GearWork, SolvedPair
from sheets.formula import PI, call, stated, worked
from sheets.note.author import Author, joined, prose
from sheets.note.document import Block, Chapter, Equation, Given
from sheets.topic import DrawnTopic


def pair_part(author: Author, topic: DrawnTopic[GearWork]) -> Chapter:
    design = topic.work.design.pair
    assert design
    v, text = PairValues(author, design), author.text
    blocks = [
        author.heading("note_gears.geometry"),
        *_shifts(author, design, v),
        *_sizes(author, design, v),
        *quality_blocks(author, design, v),
        *mesh_blocks(author, topic, v),
    ]
    finding = text(
        "note_gears.finding",
        x1=v.shifts[0],
        x2=v.shifts[1],
        distance=v.centre_distance,
        angle=v.working_angle,
        ratio=v.contact_ratio,
    )
    verdict = text("note_gears.faulty" if design.faults else "note_gears.sound")
    findings = [joined([finding, verdict], " ")]
    return Chapter("", blocks, list(_given(author, design, v)), findings, _keywords(author))


def _keywords(author: Author) -> list[str]:
    return [author.say(key).lower() for key in ("gears.mesh", "gears.shift")]


def _given(author: Author, design: SolvedPair, v: PairValues) -> Iterator[Given]:
    yield author.text("note_gears.module"), v.module
    for number, teeth in enumerate(v.teeth, 1):
        yield author.text("note_gears.teeth", number=number), teeth
    for number, given in enumerate(design.pair.shifts, 1):
        shift = author.given(v.shifts[number - 1].name, given)
        yield author.text("note_gears.shift", number=number), shift
    if design.pair.centre_distance:
        yield author.text("gears.centre_distance"), v.centre_distance


def _shifts(author: Author, design: SolvedPair, v: PairValues) -> Iterator[Block]:
    pair, text, (z1, z2), (x1, x2) = design.pair, author.text, v.teeth, v.shifts
    m, alpha, working = v.module, v.alpha, v.working_angle
    rack = "standard_rack" if pair.rack == Rack() else "rack"
    sentences = [
        text("note_gears.task", m=m, z1=z1, z2=z2),
        *[text("note_gears.standard_module")] * (round(m.number, 6) in STANDARD_MODULES),
        text(f"note_gears.{rack}", alpha=alpha, addendum=v.addendum, clearance=v.clearance),
        text("note_gears.least_shifts"),
    ]
    yield prose(sentences)
    yield Equation([worked(v.least_shifts[0], v.addendum - 0.5 * z1 * call("sin", alpha) ** 2)])
    reference = worked(v.reference_distance, 0.5 * m * (z1 + z2))
    involute = [(call("inv", alpha), text("note_gears.involute", f=call("tan", alpha) - alpha))]
    shifts = "given" if pair.shifts else "nearest" if design.faults else "chosen"
    if pair.centre_distance:
        cosine = v.reference_distance * call("cos", alpha) / v.centre_distance
        total = (z1 + z2) * (call("inv", working) - call("inv", alpha)) / (2 * call("tan", alpha))
        yield author.paragraph("note_gears.from_distance", distance=v.centre_distance)
        lines = [reference, worked(working, call("arccos", cosine)), worked(v.total_shift, total)]
        yield Equation(lines, involute)
        second = worked(x2, v.total_shift - x1)
        yield author.paragraph(f"note_gears.{shifts}_split", x1=x1, x2=second)
        return
    advised = author.given(v.total_shift.name, advised_sum(pair))
    choice = text(f"note_gears.{shifts}_shifts", x1=x1, x2=x2, advised=advised)
    sum_ = worked(v.total_shift, x1 + x2)
    yield prose([choice, text("note_gears.to_distance", sum=sum_)])
    known = author.given(call("inv", working), float(inv(design.mesh.working_angle)))
    rise = 2 * v.total_shift * call("tan", alpha) / (z1 + z2)
    distance = v.reference_distance * call("cos", alpha) / call("cos", working)
    lines = [worked(replace(known, digits=5), call("inv", alpha) + rise), stated(working)]
    yield Equation([*lines, reference, worked(v.centre_distance, distance)], involute)


def _sizes(author: Author, design: SolvedPair, v: PairValues) -> Iterator[Block]:
    m, alpha, (z1, z2), x1, d1 = v.module, v.alpha, v.teeth, v.shifts[0], v.diameters[0]
    yield author.paragraph("note_gears.spread")
    yield Equation(
        [
            worked(v.spread, (v.centre_distance - v.reference_distance) / m),
            worked(v.shortening, v.total_shift - v.spread),
            worked(v.base_pitch, PI * m * call("cos", alpha)),
        ]
    )
    yield author.paragraph("note_gears.diameters")
    yield Equation(
        [
            worked(d1, m * z1),
            worked(v.base_diameters[0], d1 * call("cos", alpha)),
            worked(v.pitch_diameters[0], 2 * v.centre_distance * z1 / (z1 + z2)),
            worked(v.tip_diameters[0], d1 + 2 * m * (v.addendum + x1 - v.shortening)),
            worked(v.root_diameters[0], d1 - 2 * m * (v.addendum + v.clearance - x1)),
        ]
    )
    thickness, tip_angle, tip = v.thicknesses[0], v.tip_angles[0], v.tip_diameters[0]
    at_tip = thickness / d1 + call("inv", alpha) - call("inv", tip_angle)
    yield author.paragraph("note_gears.thicknesses")
    yield Equation(
        [
            worked(thickness, m * (0.5 * PI + 2 * x1 * call("tan", alpha))),
            worked(tip_angle, call("arccos", v.base_diameters[0] / tip)),
            worked(v.tip_thicknesses[0], tip * at_tip),
        ]
    )
    table = author.table(wheels_table(design, author.language), notes=False)
    yield author.paragraph("note_gears.second_wheel", angle=v.tip_angles[1], table=table)
    yield table
