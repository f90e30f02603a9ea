"""A stage's tooth numbers: how they were found, and the conditions that they must meet."""

from collections.abc import Iterator, Sequence

from drafting.analytic.gears import conditions
from drafting.analytic.gears.involute import Values
from drafting.model.gears.train import MISSING, Stage
from drafting.notation.gears import ratio_symbol
from drafting.paper.lettering import Symbol
from kulman.topics.gears.chapter.stage import StageValues
from kulman.topics.gears.train_tables import selection_table
from sheets.formula import Expression, Value, call, degrees, worked
from sheets.note.author import Author, prose, statements
from sheets.note.document import Block, Equation, Text


def wanted_ratio(author: Author, v: StageValues) -> Value:
    index = author.say("note_trains.wanted")
    return author.given(Symbol("u", index), v.stage.ratio or 0)


class Teeth:
    """The choice of a planetary stage's teeth, in the chapter.

    `asked` is the stage as the job gives it. `rows` are each a central wheel and its planet.
    """

    def __init__(self, author: Author, v: StageValues, asked: Stage) -> None:
        self.author, self.v, self.stage, self.asked = author, v, v.stage, asked
        stage, z = v.stage, v.teeth
        self.rows = (z[0], z[1]), (z[-1], z[-2])
        self.signs = conditions.signs(stage)
        indices = ("", "") if len(set(stage.modules)) == 1 else self._mesh_indices()
        self.modules = [
            author.given(Symbol("m", index), 1000 * module, "mm")
            for index, module in zip(indices, stage.modules, strict=True)
        ]
        self.planets = author.given("k", stage.planets or 1)

    def origin(self, candidates: Sequence[Stage]) -> Iterator[Block]:
        """Selected, given, or given but for one."""
        author, v, asked = self.author, self.v, self.asked
        if not asked.teeth:
            table = selection_table(v.section, list(candidates), author.language)
            variants = author.table(table, author.text("note_trains.variants"), notes=False)
            yield author.paragraph(
                "note_trains.selection",
                most=asked.most_teeth,
                wanted=wanted_ratio(author, v),
                tolerance=author.given("Δ", 100 * asked.tolerance, "%"),
                table=variants,
                teeth=statements(v.teeth),
            )
            yield variants
        elif MISSING in asked.teeth:
            wheel = asked.teeth.index(MISSING)
            known = statements([z for i, z in enumerate(v.teeth) if i != wheel])
            yield author.paragraph("note_trains.missing", teeth=known)
            yield Equation([worked(v.teeth[wheel], self._coaxial(wheel))])
        else:
            yield author.paragraph("note_trains.given_teeth", teeth=statements(v.teeth))

    def conditions(self) -> Iterator[Block]:
        author, stage, text = self.author, self.stage, self.author.text
        z, broken = conditions.as_set(stage), conditions.broken(stage)
        if stage.ratio and self.asked.teeth:  # the table of a selection has its misses
            wanted = wanted_ratio(author, self.v)
            miss = author.value("Δ", 100 * (self.v.ratio.number / stage.ratio - 1), "%", 0.01)
            yield author.paragraph("note_trains.miss")
            yield Equation([worked(miss, (self.v.ratio - wanted) / wanted * 100)])
        symbol = Symbol("r", self.v.section.carrier)
        radii = [self._length(symbol, orbit / 2) for orbit in conditions.orbits(stage, z)]
        yield author.paragraph("note_trains.coaxiality")
        yield Equation([worked(radii[i], 0.5 * self.modules[i] * self._row(i)) for i in (0, 1)])
        sentences = []
        if (stage.planets or 1) > 1:
            yield from self._neighbours(radii[0])
            sentences.append(self._verdict("neighbours", broken))
            if "assembly" in broken:
                sentences.append(text("note_trains.assembly_broken"))
            else:
                yield from self._assembly(sentences.pop())
        else:
            sentences.append(text("note_trains.one_planet"))
        fewest = conditions.FEWEST_EXTERNAL
        sentences.append(self._verdict("undercut", broken, teeth=int(z.min()), fewest=fewest))
        if any(stage.rings):
            limits = {
                "planet": conditions.FEWEST_IN_A_RING,
                "ring": conditions.FEWEST_OF_A_RING,
                "difference": conditions.LEAST_DIFFERENCE,
            }
            sentences.append(self._verdict("interference", broken, **limits))
        yield prose(sentences)

    def _neighbours(self, radius: Value) -> Iterator[Block]:
        author, stage, z = self.author, self.stage, conditions.as_set(self.stage)
        apart = self._length(Symbol("L"), conditions.spacing(stage, z))
        tips = self._length(Symbol("d", "a"), conditions.planet_tips(stage, z))
        module, planet = max(
            ((m, planet) for m, (_, planet) in zip(self.modules, self.rows, strict=True)),
            key=lambda row: row[0].number * (row[1].number + conditions.ADDENDA),
        )
        yield author.paragraph("note_trains.neighbours", k=self.planets, apart=apart, tips=tips)
        yield Equation(
            [
                worked(apart, 2 * radius * call("sin", degrees(180) / self.planets)),
                worked(tips, module * (planet + conditions.ADDENDA)),
            ]
        )

    def _assembly(self, before: Text) -> Iterator[Block]:
        author, k, ((z1, z2), (z4, z3)) = self.author, self.planets, self.rows
        turns, whole = conditions.extra_turns(self.stage)
        number, p = author.given("C", whole), author.given("p", turns)
        if self.stage.two_row:
            top = z1 * z3 - z2 * z4 if self.signs[0] == self.signs[1] else z1 * z3 + z2 * z4
            formula = top * (1 + k * p) / (k * z3)
            sentence = author.text("note_trains.assembly_with_turns", number=number, p=p)
        else:
            formula, sentence = (z1 + z4) / k, author.text("note_trains.assembly", number=number)
        yield prose([before, sentence])
        yield Equation([worked(number, formula)])

    def _length(self, symbol: Symbol, metres: Values) -> Value:
        return self.author.precise(symbol, 1000 * float(metres), "mm")

    def _verdict(self, condition: str, broken: Sequence[str], **values: object) -> Text:
        outcome = "broken" if condition in broken else "met"
        return self.author.text(f"note_trains.{condition}_{outcome}", **values)

    def _row(self, row: int) -> Expression:
        """The carrier's radius, in half modules."""
        wheel, planet = self.rows[row]
        return wheel + planet if self.signs[row] > 0 else wheel - planet

    def _coaxial(self, wheel: int) -> Expression:
        """One tooth number from the others, as both rows give the carrier one radius."""
        z = self.v.teeth
        if not self.stage.two_row:
            ring, sun = (0, 2) if self.stage.rings[0] else (2, 0)
            formulas = {sun: z[ring] - 2 * z[1], 1: (z[ring] - z[sun]) / 2, ring: z[sun] + 2 * z[1]}
            return formulas[wheel]
        row = wheel // 2
        (central, planet), external = self.rows[row], self.signs[row] > 0
        other = self._row(1 - row)
        if len(set(self.stage.modules)) > 1:
            other = self.modules[1 - row] * other / self.modules[row]
        if z[wheel] is central:
            return other - planet if external else other + planet
        return other - central if external else central - other

    def _mesh_indices(self) -> list[str]:
        names = [wheel.name for wheel in self.v.section.wheels]
        return [ratio_symbol(names[i], names[j]).lower for i, j in self.stage.meshes]
