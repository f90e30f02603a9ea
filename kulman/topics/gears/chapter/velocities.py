"""A train's picture of linear velocities and its plan of angular velocities."""

from collections.abc import Iterator

from drafting.graphic.gears.velocities import OmegaPlan
from drafting.model.gears.arrangement import Arrangement, Section
from drafting.notation.gears import member_symbol, symbol_of
from drafting.paper.lettering import Symbol
from kulman.topics.gears.work import TrainWork
from sheets.formula import Expression, Relation, magnitude, name, worked
from sheets.note.author import Author, joined, on_paper, prose
from sheets.note.document import Block, Equation, Picture, Text


def velocity_blocks(author: Author, work: TrainWork, figure: Picture) -> Iterator[Block]:
    picture, plan, arrangement = work.picture, work.plan, work.picture.arrangement
    mu_l = author.coefficient("l", work.scales.length, "m")
    mu_v = author.coefficient("v", work.scales.velocity, "m_s")
    mu_omega = author.coefficient("ω", work.scales.omega, "rad_s")
    point, height, driver, axis = picture.start
    omega = author.precise(Symbol("ω", driver), arrangement.train.speed, "rad_s")
    radius = author.given(Symbol("r", driver), abs(height - axis), "m")
    speed = author.value(Symbol("v", point), abs(picture.speed), "m_s")
    yield author.paragraph(
        "note_trains.picture", figure=figure, mu_l=mu_l, mu_v=mu_v, point=Symbol(point)
    )
    yield Equation(
        [
            worked(speed, magnitude(omega) * radius),
            worked(author.segment(on_paper(Symbol("v", point)), picture.laid_off), speed / mu_v),
        ]
    )
    steps = [author.text("note_trains.lines"), *(_step(author, s) for s in arrangement.sections)]
    last = picture.readings[-1]
    if (output := last.tag.quantity.of) != point:
        found = author.measured(Symbol("v", output), on_paper(Symbol("v", output)), last, mu_v)
        steps.append(author.text("note_trains.found", velocity=found))
    yield prose(steps)

    distance = author.value("h", abs(plan.pole), "mm")
    yield author.paragraph("note_trains.plan", mu=mu_omega)
    yield Equation([worked(distance, mu_v / (mu_l * mu_omega))])
    yield author.paragraph("note_trains.rays")
    lines = [
        author.measured(_rate(link), on_paper(Symbol("ω", link)), plan.omegas[link], mu_omega)
        for link in (arrangement.input, arrangement.output)
    ]
    yield Equation([*lines, *_ratio(author, plan, work.picture.arrangement)])


def _rate(link: str) -> Expression:
    """The plan's segment gives the size alone."""
    return abs(name("ω", link))


def _step(author: Author, section: Section) -> Text:
    """How the lines of one stage are drawn."""
    stage = section.stage
    if not stage.scheme:
        sentences = (
            author.text("note_trains.wheel_line", wheel=wheel.name, point=Symbol(level.point))
            for level, wheel in zip(section.levels, section.wheels[1:], strict=True)
        )
        return joined(sentences, " ")
    driver, driven, still = (Symbol(section.level(m).point) for m in (*stage.moving, stage.fixed))
    return author.text(
        "note_trains.planet_line",
        planet=section.wheels[1].name,
        driver=driver,
        still=still,
        driven=driven,
        output=member_symbol(section.output),
    )


def _ratio(author: Author, plan: OmegaPlan, train: Arrangement) -> Iterator[Relation]:
    if (ratio := plan.ratio) and ratio.formula:
        operands = ratio.formula.operands
        top, bottom = (author.reading(symbol_of(x.tag.quantity, train), x) for x in operands)
        quotient = -(top / bottom) if ratio.value < 0 else top / bottom
        yield worked(author.reading(symbol_of(ratio.tag.quantity, train), ratio), quotient)
