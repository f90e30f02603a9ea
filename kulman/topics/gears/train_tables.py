"""The tables of a train: its speeds with the ratios behind them, and its selection of teeth."""

import math

from drafting.analytic.gears import conditions, willis
from drafting.model.gears.arrangement import Arrangement, Section
from drafting.model.gears.train import Stage
from drafting.notation.gears import member_symbol, ratio_symbol
from drafting.paper.lettering import Symbol, Words
from sheets.check_table import NONE
from sheets.language import Language
from sheets.layout.table import Row, Table

_Line = list[str | Symbol]


def speeds_table(arrangement: Arrangement, language: Language) -> Table:
    say, exact, unit = language.say, language.exact, language.unit
    speeds = willis.speeds(arrangement)

    def row(name: str, *sizes: str) -> Row:
        omega = speeds[name]
        return [[member_symbol(name)], *sizes, exact(omega, 5), exact(omega * 60 / math.tau, 5)]

    rows: list[Row] = []
    for section in arrangement.sections:
        for wheel in section.wheels:
            diameter = 2000 * wheel.radius
            rows.append(
                row(wheel.name, str(wheel.teeth), exact(diameter / wheel.teeth), exact(diameter))
            )
        if section.carrier:
            rows.append(row(section.carrier, NONE, NONE, NONE))
    headings: list[list[Words]] = [[say("trains.link")], ["z"]]
    columns = ("m", "mm"), ("d", "mm"), ("ω", "rad_s"), ("n", "rpm")
    headings += [[f"{letter},", unit(name)] for letter, name in columns]
    notes = [line for section in arrangement.sections for line in _ratios(section, language)]
    if len(arrangement.sections) > 1:
        factors = [ratio_symbol(section.input, section.output) for section in arrangement.sections]
        total = ratio_symbol(arrangement.input, arrangement.output)
        product = [word for factor in factors for word in ("·", factor)][1:]
        notes.append([total, " = ", *product, f" = {exact(willis.train_ratio(arrangement), 5)}"])
    efficiency = willis.train_efficiency(arrangement)
    value = language.number(efficiency, 0.001)
    notes.append([say("trains.efficiency", value=value) if efficiency else say("trains.locked")])
    return Table(say(f"trains.{arrangement.train.name}_speeds"), headings, rows, notes)


def _ratios(section: Section, language: Language) -> list[_Line]:
    """The ratio with the carrier stopped, from the teeth, and then the stage's own."""
    stage, first, last = section.stage, section.name("first"), section.name("last")
    basic = willis.basic_ratio(stage)
    held = "" if stage.fixed == "carrier" else section.carrier
    symbol = ratio_symbol(first, last, held)
    z = [Symbol("z", wheel.name) for wheel in section.wheels]
    teeth: _Line = [z[1], z[3], "/(", z[0], z[2], ")"] if stage.two_row else [z[-1], "/", z[0]]
    lines = [[symbol, " = " + "−" * (basic < 0), *teeth, f" = {language.exact(basic, 5)}"]]
    formulas: dict[tuple[str, str], _Line] = {
        ("last", "first"): ["1/", symbol],
        ("first", "carrier"): ["1 − ", symbol],
        ("carrier", "first"): ["1/(1 − ", symbol, ")"],
        ("last", "carrier"): ["1 − 1/", symbol],
        ("carrier", "last"): ["1/(1 − 1/", symbol, ")"],
    }
    if formula := formulas.get(stage.moving):
        value = f" = {language.exact(willis.stage_ratio(stage), 5)}"
        lines.append([ratio_symbol(section.input, section.output), " = ", *formula, value])
    return lines


def selection_table(section: Section, candidates: list[Stage], language: Language) -> Table:
    """The set that is used and its runners-up; under them, the conditions for the first."""
    say, stage = language.say, section.stage
    ratio = ratio_symbol(section.input, section.output)
    headings: list[list[Words]] = [[say("trains.variant")]]
    headings += [[[Symbol("z", wheel.name)]] for wheel in section.wheels]
    headings += [[[ratio]], ["Δ, %"]]
    rows: list[Row] = []
    for number, candidate in enumerate(candidates, 1):
        value = willis.stage_ratio(candidate)
        miss = language.number(100 * (value / stage.ratio - 1), 0.01) if stage.ratio else NONE
        rows.append([str(number), *map(str, candidate.teeth), language.exact(value, 5), miss])
    notes: list[Words] = []
    if stage.ratio:
        within = f" = {language.exact(stage.ratio)} ± {language.exact(100 * stage.tolerance)} %"
        notes.append([say("trains.wanted"), ratio, within])
    if len(candidates) > 1:
        notes.append(say("trains.chosen"))
    notes += [say("trains.planets", count=stage.planets), *_conditions(section, language)]
    return Table(say("trains.selection"), headings, rows, notes)


def _conditions(section: Section, language: Language) -> list[Words]:
    stage, say, exact = section.stage, language.say, language.exact
    z, broken, count = conditions.as_set(stage), conditions.broken(stage), stage.planets or 1
    module = stage.modules[0]
    rows = [
        f"{wheel} {'+' if sign > 0 else '−'} {planet}"
        for wheel, planet, sign in zip(z[::3], z[1:3], conditions.signs(stage), strict=True)
    ]
    sides = rows
    if module != stage.modules[1]:
        sides = [f"{exact(1000 * m)}·({row})" for m, row in zip(stage.modules, rows, strict=True)]
    shown = {"coaxiality": " = ".join(sides)}
    if count > 1:
        apart = float(conditions.spacing(stage, z)) / module
        tips = exact(float(conditions.planet_tips(stage, z)) / module, 4)
        shown["neighbours"] = f"({rows[0]})·sin(180°/{count}) = {exact(apart, 4)} > {tips}"
    if count > 1 and "assembly" not in broken:
        turns, whole = conditions.extra_turns(stage)
        top, bottom = conditions.assembly_number(stage, z)
        number = f"({top}/{bottom})·(1 + {count}·{turns})" if turns else str(top)
        if not stage.two_row:
            number = f"({z[0]} + {z[3]})"
        shown["assembly"] = language.numeral(f"{number}/{count} = {whole}")
    shown["undercut"] = f"{z.min()} ≥ {conditions.FEWEST_EXTERNAL}"
    if any(stage.rings):
        meshes = [pair for pair, ring in zip((z[1::-1], z[2:]), stage.rings, strict=True) if ring]
        shown["interference"] = "; ".join(
            f"{planet} ≥ {conditions.FEWEST_IN_A_RING}, {ring} ≥ {conditions.FEWEST_OF_A_RING}"
            for planet, ring in meshes
        )
    shown |= dict.fromkeys(broken, say("trains.broken"))
    return [f"{say(f'trains.{name}')}: {text}" for name, text in shown.items()]
