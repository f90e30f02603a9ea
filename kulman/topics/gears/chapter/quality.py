"""How good the pair is: undercut, tips, interference, contact ratio and specific sliding."""

from collections.abc import Iterator

from kulman.topics.gears.chapter.pair_values import PairValues
from kulman.topics.gears.work import SolvedPair
from sheets.formula import PI, call, name, worked
from sheets.note.author import Author, joined, prose
from sheets.note.document import Block, Equation, Text


def quality_blocks(author: Author, design: SolvedPair, v: PairValues) -> Iterator[Block]:
    text, pair, working = author.text, design.pair, v.working_angle

    def verdict(kind: str, **values: object) -> Text:
        """That the pair is free of such a fault, or else a sentence on each wheel that has it."""
        faults = [fault for fault in design.faults if fault.kind == kind]
        found = [text(f"note_gears.{kind}", number=fault.wheel, **values) for fault in faults]
        return joined(found, " ") or text(f"note_gears.no_{kind}", **values)

    share = pair.least_tip_thickness
    thinnest = author.given(share * v.module, share * v.module.number, "mm")
    least = name("x", author.say("gears.least"))
    sentences = [verdict("undercut", least=least), verdict("thin_tip", limit=thinnest)]
    yield author.heading("note_gears.quality")
    yield prose([*sentences, text("note_gears.curvatures")])
    sine, depth = call("sin", v.alpha), v.straight - v.addendum - v.shifts[0]
    yield Equation(
        [
            worked(v.line, v.centre_distance * call("sin", working)),
            worked(v.reached[0], v.line - 0.5 * v.base_diameters[1] * call("tan", v.tip_angles[1])),
            worked(v.cut[0], 0.5 * v.diameters[0] * sine - v.module * depth / sine),
        ],
        [(v.straight, text("note_gears.straight"))],
    )
    second = text("note_gears.second_curvatures", reached=v.reached[1], cut=v.cut[1])
    interference = verdict("interference", reached=name("ρ", "p"), cut=name("ρ", "l"))
    yield prose([second, interference, text("note_gears.contact_ratio")])
    first, other = (
        z * (call("tan", tip) - call("tan", working))
        for z, tip in zip(v.teeth, v.tip_angles, strict=True)
    )
    by_tips, lowest = (first + other) / (2 * PI), v.reached
    if any(fault.kind == "interference" for fault in design.faults):
        lowest = v.active
        yield Equation([worked(v.nominal_contact_ratio, by_tips)])
        yield author.paragraph("note_gears.shortened", first=lowest[0], second=lowest[1])
        yield Equation([worked(v.contact_ratio, (v.line - lowest[0] - lowest[1]) / v.base_pitch)])
    else:
        yield Equation([worked(v.contact_ratio, by_tips)])
    sentences = [verdict("low_contact", limit=v.least_contact), text("note_gears.sliding")]
    yield prose(sentences)
    (z1, z2), rho = v.teeth, lowest[0]
    yield Equation([worked(v.sliding[0], 1 - z1 * (v.line - rho) / (z2 * rho))])
