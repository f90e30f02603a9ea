"""The mechanism with its counterweights, the paths of its centre of mass, and their tables."""

from functools import partial

from drafting.analytic.balancing import linkage_values
from drafting.checks.closing import ClosingKind, equal
from drafting.graphic.balancing.masses import balance, disc_radius
from drafting.graphic.balancing.paths import Paths
from drafting.graphic.worksheet import Worksheet
from drafting.model.balancing import Balancing
from drafting.model.messages import Message, joined
from drafting.paper.lettering import Symbol, Words
from drafting.paper.shapes import bounds
from sheets.exercise import Exercise, Readings, Step, Work, value_table
from sheets.kinematics.work import Subject
from sheets.language import Language
from sheets.layout.table import Row, Table
from sheets.style import Style
from sheets.topic import Offer

_LONGEST_PATH = 340.0  # mm
_LEAST_PATH = 0.25  # of the crank; a path is not enlarged as if it were smaller


def offer_balancing(task: Balancing, subject: Subject, style: Style) -> Offer[Work]:
    language, linkage = style.language, subject.linkage
    say, values = language.say, linkage_values(task, subject.chain)
    paths = Paths(task, subject.mechanism, subject.cycle.numbered)
    angle = subject.cycle.studied[0].crank_angle

    def construct(board: Worksheet, earlier: Readings) -> None:
        balance(task, subject.mechanism, angle, say("balancing.index"), board)
        paths.on_mechanism(board)

    rough = Worksheet(linkage.size / 500, 0)
    construct(rough, {})
    box = bounds(rough.sketch.shapes)
    span = max(box.width, box.height) * rough.scale
    path = max(
        values["path_before"], values["path_after"], _LEAST_PATH * task.crank.length(linkage)
    )
    title = say("balancing.full" if task.full else "balancing.partial")
    legend = [say("balancing.legend")]
    steps = [
        Step("counterweights", title, "mu_l_balancing", span, construct),
        Step(
            "centre of mass",
            say("balancing.paths"),
            "mu_l_centre",
            path,
            paths.enlarged,
            notes=legend,
            longest=_LONGEST_PATH,
        ),
    ]
    names = partial(_name, task, language)
    table = _masses_table(task, subject, values, style)
    exercise = Exercise(
        say("balancing.subject"),
        [[step] for step in steps],
        {"masses": lambda work: table},
        values,
        names,
        subject.job.drawing,
        style,
    )
    weights = {bar.link: values[f"counterweight_{bar.link}"] for bar in task.weighted}
    results = {
        "substitute_masses": {task.crank.tip: values["pin"], task.rod.tip: values["end"]},
        "counterweights": {str(n): {"mass": m, "arm": task.arms[n]} for n, m in weights.items()},
        "centre_path": {state: values[f"path_{state}"] for state in ("before", "after")},
        "shaking_force": {state: values[f"force_{state}"] for state in ("before", "after")},
        "unbalanced": values["unbalanced"],
    }
    listed = joined(
        Message("{mass:.5g} kg on link {link}", mass=mass, link=link)
        for link, mass in weights.items()
    )
    answer = Message(
        "Counterweights: {listed}; share left unbalanced {unbalanced:.2f}",
        listed=listed,
        unbalanced=values["unbalanced"],
    )
    before, after = values["path_before"], values["path_after"]
    at_rest = equal(ClosingKind.LENGTH, "centre_at_rest", after, 0, amplitude=before or None)
    return exercise.offer("balancing", {"balancing": results}, [answer], [at_rest] * task.full)


def _name(task: Balancing, language: Language, name: str) -> Words:
    term = language.say(f"balancing_terms.{name.partition('_')[0]}")
    return f"{term} ", symbol_of(task, language, name)


def symbol_of(task: Balancing, language: Language, name: str) -> Symbol:
    term, _, which = name.partition("_")
    bar = next((bar for bar in task.bars if str(bar.link) == which), task.crank)
    prime = "′" * (which == "after")
    symbols = {
        "length": Symbol("l", bar.root + bar.tip),
        "centre": Symbol("l", f"{bar.root}S{which}"),
        "pin": Symbol("m", task.crank.tip),
        "end": Symbol("m", task.rod.tip),
        "counterweight": Symbol("m", language.say("balancing.index") + which),
        "arm": Symbol("r", language.say("balancing.index") + which),
        "diameter": Symbol("d", language.say("balancing.index") + which),
        "link": Symbol("m", which),
        "mass": Symbol(f"m{prime}"),
        "path": Symbol(f"Δ{prime}", "S"),
        "force": Symbol(f"F{prime}", "max"),
        "unbalanced": Symbol("F′/F"),
    }
    return symbols[term]


def _masses_table(
    task: Balancing, subject: Subject, values: dict[str, float], style: Style
) -> Table:
    language = style.language
    say = language.say

    def row(name: str, unit: str, value: float | None = None) -> Row:
        number = language.exact(values[name] if value is None else value, 5)
        return [_name(task, language, name), language.unit(unit), number]

    rows: list[Row] = [[say("synthesis.given")]]
    rows += [row(f"link_{n}", "kg", link.mass) for n, link in subject.linkage.links.items() if n]
    rows += [row(f"arm_{link}", "m", arm) for link, arm in task.arms.items()]
    rows += [[say("synthesis.found")], row("pin", "kg"), row("end", "kg")]
    for link in task.arms:
        diameter = 2 * disc_radius(values[f"counterweight_{link}"], task.density)
        rows += [
            row(f"counterweight_{link}", "kg"),
            row(f"diameter_{link}", "m", round(diameter, 3)),
        ]
    rows += [row("mass_before", "kg"), row("mass_after", "kg")]
    rows.append(row("unbalanced", "one", round(values["unbalanced"], 3)))
    return value_table(say("balancing.masses"), rows, style, say("balancing.discs"))
