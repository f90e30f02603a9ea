"""The tables of a pair's parameters."""

import math

from drafting.analytic.gears.involute import Values
from drafting.paper.lettering import Symbol, Words
from kulman.topics.gears.work import SolvedPair
from sheets.language import Language
from sheets.layout.table import Row, Table

_FINE = 0.001


def wheels_table(design: SolvedPair, language: Language) -> Table:
    mesh, say = design.mesh, language.say
    mm = f", {language.unit('mm')}"

    def row(key: str, symbol: Symbol, values: Values, step: float = _FINE) -> Row:
        return [say(f"gears.{key}"), [symbol], *(language.number(x, step) for x in values.tolist())]

    def lengths(key: str, symbol: Symbol, values: Values) -> Row:
        return [say(f"gears.{key}") + mm, *row(key, symbol, 1000 * values)[1:]]

    rows = [
        row("teeth", Symbol("z"), mesh.teeth, 1),
        row("shift", Symbol("x"), mesh.shifts),
        row("least_shift", Symbol("x", say("gears.least")), mesh.least_shifts),
        lengths("reference_diameter", Symbol("d"), mesh.reference_diameters),
        lengths("base_diameter", Symbol("d", "b"), mesh.base_diameters),
        lengths("pitch_diameter", Symbol("d", "w"), mesh.pitch_diameters),
        lengths("tip_diameter", Symbol("d", "a"), mesh.tip_diameters),
        lengths("root_diameter", Symbol("d", "f"), mesh.root_diameters),
        lengths("thickness", Symbol("s"), mesh.thicknesses),
        lengths("tip_thickness", Symbol("s", "a"), mesh.tip_thicknesses),
        row("root_sliding", Symbol("λ"), mesh.root_sliding),
    ]
    wheels = [say("gears.wheel", number=number) for number in (1, 2)]
    notes = faults_of(design, language)
    return Table(say("gears.wheels"), _headings(language, *wheels), rows, notes, flush_left=True)


def faults_of(design: SolvedPair, language: Language) -> list[str]:
    return [language.say(f"gears.{fault.kind}", number=fault.wheel) for fault in design.faults]


def pair_table(design: SolvedPair, language: Language) -> Table:
    mesh, pair, say = design.mesh, design.pair, language.say

    def row(key: str, symbol: Symbol, value: float, unit: str = "") -> Row:
        name = say(f"gears.{key}") + (unit and f", {language.unit(unit)}")
        shown = float(value) * (1000 if unit == "mm" else 1)
        return [name, [symbol], language.exact(round(shown, 3), 9)]

    rows = [
        row("module", Symbol("m"), pair.module, "mm"),
        row("rack_angle", Symbol("α"), pair.rack.pressure_angle, "deg"),
        row("addendum", Symbol("h", "a", "*"), pair.rack.addendum),
        row("clearance", Symbol("c", "", "*"), pair.rack.clearance),
        row("gear_ratio", Symbol("u"), pair.teeth[1] / pair.teeth[0]),
        row("reference_distance", Symbol("a"), mesh.reference_distance, "mm"),
        row("centre_distance", Symbol("a", "w"), mesh.centre_distance, "mm"),
        row("working_angle", Symbol("α", "w"), math.degrees(mesh.working_angle), "deg"),
        row("spread", Symbol("y"), mesh.spread),
        row("shortening", Symbol("Δy"), mesh.shortening),
        row("pitch", Symbol("p"), math.pi * pair.module, "mm"),
        row("base_pitch", Symbol("p", "b"), mesh.base_pitch, "mm"),
        row("tooth_height", Symbol("h"), design.tooth_height, "mm"),
        row("contact_ratio", Symbol("ε", "α"), mesh.effective_contact_ratio),
    ]
    if mesh.contact_ratio - mesh.effective_contact_ratio > _FINE / 2:
        rows.append(row("nominal_contact_ratio", Symbol("ε", "α0"), mesh.contact_ratio))
    headings = _headings(language, say("gears.value"))
    return Table(say("gears.pair"), headings, rows, flush_left=True)


def _headings(language: Language, *values: str) -> list[list[Words]]:
    return [
        [text] for text in (language.say("gears.parameter"), language.say("gears.symbol"), *values)
    ]
