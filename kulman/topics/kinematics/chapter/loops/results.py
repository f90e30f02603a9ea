"""The solver's values over the cycle, and the graphic ones against them."""

from collections.abc import Iterator

import numpy as np

from drafting.analytic.cycle import output_motion
from drafting.analytic.rigid import Scalars
from drafting.analytic.search import samples
from drafting.checks.check import worst
from drafting.model.linkage import FRAME
from drafting.model.quantity import Kind, Quantity, Spot, of_output
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.loops.state import steps_of
from kulman.topics.kinematics.tables import Tables
from kulman.topics.kinematics.work import KinematicWork
from sheets.check_table import step_of
from sheets.formula import worked
from sheets.note.author import Author
from sheets.note.document import Block, Equation, Table, Text


def over_the_cycle(author: Author, work: KinematicWork) -> Iterator[Block]:
    analysed, language, steps = work.analysed, author.language, steps_of(work)
    linkage, positions = analysed.linkage, analysed.cycle.planned
    angles = np.array([position.coordinate for position in positions])
    motion = analysed.chain.solve(angles, analysed.cycle.rates_at(positions, linkage.drive))
    moving = [name for name, links in linkage.carriers.items() if FRAME not in links]
    turning = sorted(set(work.plans.velocities[positions[0].name].rates) - {linkage.drive.link})

    def table(key: str, order: int, linear: Kind, angular: Kind) -> Table:
        columns: dict[Quantity, Scalars] = {
            Quantity(linear, spot=Spot(name)): abs(motion.points[name][order]) for name in moving
        }
        for link in turning:
            body = motion.bodies[link]
            columns[Quantity(angular, link)] = body.omega if order == 1 else body.epsilon
        units = [(Symbol("φ", str(linkage.drive.link)), "deg")]
        units += [(work.plans.notation.symbol(q), q.unit) for q in columns]
        headings: list[Text] = [author.text("tables.position")]
        headings += [(symbol, f", {language.unit(unit)}") for symbol, unit in units]
        cells = [
            [language.numeral(position.name) for position in positions],
            [language.number(angle, 0.1) for angle in angles.tolist()],
            *(
                [language.number(x, steps[q.unit]) for x in (values + 0 * angles).tolist()]
                for q, values in columns.items()
            ),
        ]
        rows = [[[cell] for cell in row] for row in zip(*cells, strict=True)]
        return Table(author.text(f"note_loops.{key}"), headings, rows)

    velocities = table("velocity_table", 1, Kind.VELOCITY, Kind.OMEGA)
    accelerations = table("acceleration_table", 2, Kind.ACCELERATION, Kind.EPSILON)
    yield author.heading("note_loops.cycle")
    yield author.paragraph("note_loops.tables", first=velocities, second=accelerations)
    yield from (velocities, accelerations)


def comparison(author: Author, work: KinematicWork) -> Iterator[Block]:
    table = author.table(Tables(work, author.language).errors())
    studied = work.analysed.cycle.studied[0].name
    plain = [
        check
        for check in work.checks
        if check.reading.tag.position == studied and check.amplitude is None
        if check.error_percent is not None and not check.short
    ]
    if plain:
        check = worst(plain)
        quantity, step = (
            check.reading.tag.quantity,
            step_of(check.reading, author.job.drawing.ruler),
        )
        graphic, analytic = (
            author.value(
                Symbol("X", author.say(f"note_loops.{index}")), number, quantity.unit, step
            )
            for index, number in (("graphic", check.reading.value), ("analytic", check.analytic))
        )
        error = author.value("Δ", check.error_percent or 0, "%", 0.01)
        yield author.paragraph("note_loops.error", quantity=work.plans.notation.symbol(quantity))
        yield Equation([worked(error, abs((graphic - analytic) / analytic) * 100)])
    yield author.paragraph("note_loops.errors", table=table)
    yield table


def peaks(author: Author, work: KinematicWork) -> Text:
    linkage = work.analysed.linkage
    start = work.analysed.cycle.start
    angles = start + linkage.drive.sense * samples(linkage.drive.swing)
    _, *curves = output_motion(work.analysed.chain, angles)
    steps, values = steps_of(work), []
    for kind, curve in zip((Kind.DIAGRAM_V, Kind.DIAGRAM_A), curves, strict=True):
        quantity = of_output(kind, linkage)
        symbol, unit = work.plans.notation.symbol(quantity), quantity.unit
        values.append(author.value(symbol, np.abs(curve).max(), unit, 10 * steps[unit]))
    key = "peaks_turning" if quantity.turning else "peaks"
    return author.text(f"note_loops.{key}", link=linkage.drive.output, v=values[0], a=values[1])
