"""The demands with the sizes that meet them, and the successive trials."""

from collections.abc import Iterator

from drafting.analytic.synthesis.solution import Solution
from drafting.model.synthesis import Synthesis
from drafting.paper.lettering import Symbol, Words
from sheets.exercise import value_table
from sheets.language import Language
from sheets.layout.table import Row, Table
from sheets.style import Style

# Each quantity's symbol and unit, in the order of the table.
TERMS = {
    "crank": (Symbol("l", "OA"), "mm"),
    "rod": (Symbol("l"), "mm"),
    "coupler": (Symbol("l", "AB"), "mm"),
    "rocker": (Symbol("l", "CB"), "mm"),
    "lever": (Symbol("l", "CB"), "mm"),
    "frame": (Symbol("l", "OC"), "mm"),
    "height": (Symbol("h"), "mm"),
    "offset": (Symbol("e"), "mm"),
    "stroke": (Symbol("H"), "mm"),
    "mean_speed": (Symbol("v"), "m_s"),
    "speed": (Symbol("ω", "1"), "rad_s"),
    "rod_ratio": (Symbol("λ"), "one"),
    "swing": (Symbol("ψ"), "deg"),
    "rocker_bend": (Symbol("β"), "deg"),
    "overlap": (Symbol("θ"), "deg"),
    "time_ratio": (Symbol("K"), "one"),
    "pressure_angle": (Symbol("ϑ", "max"), "deg"),
    "pressure_at": (Symbol("φ", "1"), "deg"),
}
_SEGMENTS = {"far": "OB′", "near": "OB″"}


def name_of(language: Language, name: str) -> Words:
    if name in _SEGMENTS:
        return _SEGMENTS[name]
    name = "offset" if name == "eccentricity" else name
    return f"{language.say(f'synthesis_terms.{name}')} ", TERMS[name][0]


def sizes_table(task: Synthesis, solution: Solution, style: Style) -> Table:
    language = style.language
    say = language.say

    def row(name: str, value: float) -> Row:
        unit = TERMS[name][1]
        number = language.exact(round(value * (1000 if unit == "mm" else 1), 6), 5)
        return [name_of(language, name), language.unit(unit), number]

    rows: list[Row] = [[say("synthesis.given")]]
    rows += [row(name, task[name]) for name in TERMS if name in task]
    for name, angles in task.angles.items():
        listed = "; ".join(map(language.exact, angles))
        rows.append([say(f"synthesis_terms.{name}"), language.unit("deg"), listed])
    for number, pin in enumerate(task.pins, 1):
        place = "; ".join(language.exact(1000 * x, 5) for x in (pin.real, pin.imag))
        rows.append([[Symbol("A", str(number)), " (x; y)"], language.unit("mm"), place])
    rows.append([say("synthesis.found")])
    rows += [row(n, solution[n]) for n in TERMS if n in solution.values and n not in task]
    return value_table(say("synthesis.sizes"), rows, style, *_crank_rule(solution, language))


def _crank_rule(solution: Solution, language: Language) -> Iterator[Words]:
    def mm(length: float) -> str:
        return language.number(1000 * length, 0.1)

    if rule := solution.grashof:
        sums = f"{mm(rule.extreme)} {'≤' if rule.holds else '>'} {mm(rule.others)}"
        yield language.say("synthesis.grashof" if rule.holds else "synthesis.no_grashof")
        yield Symbol("l", "min"), " + ", Symbol("l", "max"), f" = {sums} {language.unit('mm')}"
        yield language.say(f"synthesis_kinds.{rule.kind}")
    elif "offset" in solution.values:
        sums = f"{mm(solution['crank'] + abs(solution['offset']))} < {mm(solution['rod'])}"
        yield language.say("synthesis.crank_turns")
        yield Symbol("l", "OA"), f" + |e| = {sums} {language.unit('mm')}"
