"""One stage of a train by Willis's method: its ratio, its speeds and its efficiency."""

from collections.abc import Iterator, Mapping
from functools import reduce
from operator import mul

from drafting.analytic.gears import willis
from drafting.model.gears.arrangement import Section
from drafting.notation.gears import member_symbol, ratio_symbol
from drafting.paper.lettering import Symbol
from sheets.formula import Expression, Relation, relation, worked
from sheets.note.author import Author
from sheets.note.document import Block, Equation


class StageValues:
    """A stage's quantities, as the chapter names them.

    `basic` is the ratio from the first wheel to the last, with the carrier stopped.
    """

    def __init__(
        self, author: Author, section: Section, speeds: Mapping[str, float], index: str
    ) -> None:
        self.section, self.stage = section, section.stage
        stage, ends = section.stage, (section.name("first"), section.name("last"))
        self.geared = stage.fixed != "carrier"  # the planets go round
        self.teeth = [author.given(Symbol("z", w.name), w.teeth) for w in section.wheels]
        held = section.carrier if self.geared else ""
        self.basic = author.precise(ratio_symbol(*ends, held), willis.basic_ratio(stage))
        own = ratio_symbol(section.input, section.output)
        self.ratio = author.precise(own, willis.stage_ratio(stage))
        self.omegas = {n: author.precise(Symbol("ω", n), x, "rad_s") for n, x in speeds.items()}
        efficiency = willis.stage_efficiency(stage)
        self.efficiency = author.value(Symbol("η", index), efficiency, step=0.001)

    def mesh_ratio(self, mesh: tuple[int, int], inverse: bool = False) -> Expression:
        driver, driven = (self.teeth[wheel] for wheel in mesh)
        ratio = driver / driven if inverse else driven / driver
        return ratio if self.stage.is_internal(mesh) else -ratio

    def ratio_from(self, basic: Expression) -> Expression:
        """The stage's own ratio, with its fixed member's speed put to 0 in Willis's formula."""
        formulas: dict[tuple[str, str], Expression] = {
            ("first", "last"): basic,
            ("last", "first"): 1 / basic,
            ("first", "carrier"): 1 - basic,
            ("carrier", "first"): 1 / (1 - basic),
            ("last", "carrier"): 1 - 1 / basic,
            ("carrier", "last"): 1 / (1 - 1 / basic),
        }
        return formulas[self.stage.moving]

    def symbols(self) -> dict[str, object]:
        """For the places of a phrase."""
        section = self.section
        members = {"input": section.input, "output": section.output, "carrier": section.carrier}
        members |= {"fixed": section.name(self.stage.fixed)}
        members |= {f"w{n}": wheel.name for n, wheel in enumerate(section.wheels, 1)}
        return {place: member_symbol(member) for place, member in members.items()}


def ratio_blocks(author: Author, v: StageValues) -> Iterator[Block]:
    section = v.section
    lines = [worked(v.basic, reduce(mul, map(v.mesh_ratio, v.stage.meshes)))]
    if v.stage.moving != ("first", "last"):
        lines.append(worked(v.ratio, v.ratio_from(v.basic)))
    if v.geared:
        first, last, carrier = (v.omegas[section.name(m)] for m in ("first", "last", "carrier"))
        yield author.paragraph("note_trains.willis")
        yield Equation([relation(v.basic, "=", (first - carrier) / (last - carrier))])
        yield author.paragraph("note_trains.held", omega=v.omegas[section.name(v.stage.fixed)])
    else:
        yield author.paragraph("note_trains.fixed_ratio")
    yield Equation(lines)


def speed_blocks(author: Author, v: StageValues) -> Iterator[Block]:
    driver = v.omegas[v.section.input]
    lines = [worked(v.omegas[v.section.output], driver / v.ratio), *_between(v)]
    yield author.paragraph(f"note_trains.{'speeds' if lines[1:] else 'speed'}", omega=driver)
    yield Equation(lines)
    if not v.efficiency.number:
        yield author.paragraph("note_trains.locked")
        return
    meshes = [
        author.given(Symbol("η", ratio_symbol(*(v.section.wheels[i].name for i in mesh)).lower), x)
        for mesh, x in zip(v.stage.meshes, willis.mesh_efficiencies(v.stage), strict=True)
    ]
    stopped: Expression = reduce(mul, meshes)
    if v.geared:
        loaded = v.basic * stopped if willis.first_drives(v.stage) else v.basic / stopped
        yield author.paragraph("note_trains.efficiency")
        yield Equation([worked(v.efficiency, v.ratio_from(loaded) / v.ratio)])
    else:
        yield author.paragraph("note_trains.fixed_efficiency", eta=worked(v.efficiency, stopped))


def _between(v: StageValues) -> Iterator[Relation]:
    """The speeds of the planet, or of the idlers."""
    omegas = [v.omegas[wheel.name] for wheel in v.section.wheels]
    for mesh in v.stage.meshes[:-1]:
        driver, driven = (omegas[wheel] for wheel in mesh)
        factor = v.mesh_ratio(mesh, inverse=True)
        if v.geared:
            carrier = v.omegas[v.section.carrier]
            yield worked(driven, carrier + (driver - carrier) * factor)
        else:
            yield worked(driven, driver * factor)
