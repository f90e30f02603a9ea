"""Whether the crank turns fully, and the greatest pressure angle."""

from collections.abc import Iterator

from drafting.analytic.synthesis.solution import grashof
from drafting.paper.lettering import Symbol
from kulman.topics.synthesis.chapter.formulas import corner
from kulman.topics.synthesis.chapter.values import Sizes, symbol_of
from sheets.formula import call, degrees, worked
from sheets.note.author import prose
from sheets.note.document import Block, Equation
from sheets.note.exercise import FinishedExercise

_FOUR_BAR = "frame", "crank", "coupler", "rocker"


def check_blocks(finished: FinishedExercise, v: Sizes) -> Iterator[Block]:
    author, angle = finished.author, v["pressure_angle"]
    yield author.heading("note_synthesis.check")
    if "coupler" in v.exact:
        yield from _four_bar(finished, v)
    elif "lever" not in v.exact:
        yield author.paragraph("note_synthesis.slider_pressure")
        reach = v["crank"] + v.eccentricity if v.exact["offset"] else v["crank"]
        yield Equation([worked(angle, call("arcsin", reach / v["rod"]))])
    elif "rod" in v.exact:
        yield author.paragraph("note_synthesis.ram_pressure")
        yield Equation([worked(angle, call("arcsin", (v["lever"] - v["height"]) / v["rod"]))])
    else:
        yield author.paragraph("note_synthesis.lever_pressure")
    drawn = finished.read("pressure_angle", symbol_of("pressure_angle"))
    sheet = finished.sheet("pressure angle")
    yield author.paragraph("note_synthesis.drawn_pressure", sheet=sheet, angle=drawn)


def _four_bar(finished: FinishedExercise, v: Sizes) -> Iterator[Block]:
    author = finished.author
    frame, crank, coupler, rocker = lengths = [v[name] for name in _FOUR_BAR]
    rule = grashof(*(v.exact[name] for name in _FOUR_BAR))
    shortest, second, third, longest = sorted(lengths, key=lambda length: length.number)
    extreme = author.precise(Symbol("L", "1"), rule.extreme, "m")
    others = author.precise(Symbol("L", "2"), rule.others, "m")
    yield author.paragraph("note_synthesis.grashof", extreme=extreme, others=others)
    yield Equation([worked(extreme, shortest + longest), worked(others, second + third)])
    sentences = [
        author.text(f"note_synthesis_kinds.{rule.kind if rule.holds else 'none'}"),
        author.text(
            "note_synthesis.in_line" if rule.crank_turns else "note_synthesis.among",
            at=v["pressure_at"],
        ),
    ]
    yield prose(sentences)
    diagonal = frame**2 + crank**2 - 2 * frame * crank * call("cos", v["pressure_at"])
    if v.exact["pressure_at"] in (0, 180):
        diagonal = (frame + crank if v.exact["pressure_at"] else frame - crank) ** 2
    yield Equation(
        [worked(v["pressure_angle"], abs(degrees(90) - corner(coupler, rocker, diagonal)))]
    )
