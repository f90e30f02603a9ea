"""A rotor's correction masses: by the three polygons, and then by projections."""

from collections.abc import Iterator

from drafting.graphic.balancing.rotor import PLANES, moments, unbalances
from drafting.model.balancing import RotorBalancing
from drafting.paper.geometry import dot, unit
from drafting.paper.lettering import Symbol
from kulman.topics.rotor_balancing.tables import angle_of
from sheets.formula import (
    Expression,
    Relation,
    Root,
    Total,
    Value,
    call,
    magnitude,
    name,
    relation,
    total,
    worked,
)
from sheets.note.author import Author, joined, on_paper, statements
from sheets.note.document import Block, Chapter, Equation, Given, Text
from sheets.note.exercise import FinishedExercise

_ANGLE_STEP = 0.1
_POLYGON_HEIGHTS = 50.0, 100.0  # mm; the second for a polygon of many sides
_FEW_MASSES = 5
_PROJECTIONS = "cos", "sin"
_SUM = Total("Σ", name("D", "i", bar=True))


def chapters(author: Author) -> Iterator[Chapter]:
    finished = FinishedExercise(author, "rotor_balancing")
    rotor = _Rotor(finished)
    blocks = [
        *rotor.unbalances(),
        *rotor.static(),
        *(rotor.dynamic() if rotor.task.planes else ()),
        *rotor.analytic(),
        *finished.comparison("note_rotor_balancing"),
    ]
    planes = PLANES if rotor.task.planes else ["static"]
    masses = joined((rotor.correction(plane) for plane in planes), "; ")
    finding = author.text("note_rotor_balancing.finding", masses=masses, radius=rotor.radius)
    keywords = [author.say(f"rotor_balancing.{key}").lower() for key in ("subject", "unbalance")]
    title = author.say("rotor_balancing.subject")
    yield Chapter(title, blocks, list(rotor.given()), [finding], keywords)


class _Rotor:
    """Corrections go by the names of their planes: "static", "first" and "second"."""

    def __init__(self, finished: FinishedExercise) -> None:
        self.finished, self.author = finished, finished.author
        self.task = task = finished.author.job.task(RotorBalancing)
        self.indices = {"static": self.author.say("rotor_balancing.index"), **PLANES}
        self.radius = self.author.given("r", task.radius, "m")
        self.masses = self._each("m", "kg", [x.mass for x in task.masses])
        self.radii = self._each("r", "m", [x.radius for x in task.masses])
        self.angles = self._each("φ", "deg", [x.angle for x in task.masses])
        self.places = self._each("z", "m", [x.place for x in task.masses])
        self.sizes = self._each("D", "kg_m", [abs(vector) for _, vector in unbalances(task)])
        first, second = task.planes or (0, 0)
        self.arms = self._each("a", "m", [round(x.place - first, 12) for x in task.masses])
        self.span = self.author.given(Symbol("a", "II"), second - first, "m")
        turning = zip(moments(task) if task.planes else (), unbalances(task), strict=False)
        signed = [dot(moment, unit(vector)) for (_, moment), (_, vector) in turning]
        self.couples = self._each("M", "kg_m2", [round(moment, 12) for moment in signed])

    def given(self) -> Iterator[Given]:
        text = self.author.text
        rows = zip(self.masses, self.radii, self.angles, self.places, strict=True)
        for number, row in enumerate(rows, 1):
            yield (
                text("note_rotor_balancing.mass", number=number),
                statements(row),
            )
        yield text("note_rotor_balancing.radius"), self.radius
        for index, place in zip(PLANES.values(), self.task.planes or (), strict=False):
            plane = self.author.given(Symbol("z", index), place, "m")
            yield text("note_rotor_balancing.plane", plane=index), plane

    def correction(self, plane: str) -> Text:
        mass = self._mass(plane)
        return self.author.text(
            "note_rotor_balancing.correction", mass=mass, angle=self._angle(plane)
        )

    def unbalances(self) -> Iterator[Block]:
        author, finished = self.author, self.finished
        figure = finished.picture("rotor")
        table = author.table(finished.exercise.tables["masses"](finished.work))
        yield author.paragraph(
            "note_rotor_balancing.task", figure=figure, table=table, radius=self.radius
        )
        yield Equation([worked(self.sizes[0], self.masses[0] * self.radii[0])])
        yield from (figure, table)

    def static(self) -> Iterator[Block]:
        yield self.author.heading("rotor_balancing.static")
        yield self.author.paragraph("note_rotor_balancing.static")
        yield Equation([relation(_SUM + self._vector("static"), "=", 0)])
        yield from self._polygon("static polygon", "static")

    def dynamic(self) -> Iterator[Block]:
        author, finished, couple = self.author, self.finished, Symbol("M", "II")
        example = worked(self.couples[0], self.sizes[0] * self.arms[0])
        yield author.heading("note_rotor_balancing.dynamic")
        yield author.paragraph("note_rotor_balancing.moments", example=example)
        turning = Total("Σ", name("D", "i", bar=True) * name("a", "i"))
        yield Equation(
            [
                relation(turning + self._vector("second") * self.span, "=", 0),
                relation(_SUM + self._vector("second") + self._vector("first"), "=", 0),
            ],
            [
                (name("a", "i"), author.text("note_rotor_balancing.arm")),
                (self.span, author.text("note_rotor_balancing.span", span=self.span)),
            ],
        )
        lines = [
            finished.measured("couple", couple, on_paper(couple), "moment polygon"),
            worked(
                self._read("D", "second"), finished.read("couple", couple) / magnitude(self.span)
            ),
        ]
        yield from self._polygon("moment polygon", "second", lines)
        yield from self._polygon("unbalance polygon", "first")

    def analytic(self) -> Iterator[Block]:
        author, exact, planes = self.author, self.finished.exercise.exact, self.task.planes
        parts = {
            plane: [
                author.value(Symbol("D", f"{index} {axis}"), round(number, 12), "kg_m")
                for axis, number in (("x", exact[plane].real), ("y", exact[plane].imag))
            ]
            for plane, index in self.indices.items()
            if plane in exact
        }
        lines = [
            worked(part, -self._projected(self.sizes, function))
            for part, function in zip(parts["static"], _PROJECTIONS, strict=True)
        ]
        if planes:
            lines += [
                worked(part, -(self._projected(self.couples, function) / self.span))
                for part, function in zip(parts["second"], _PROJECTIONS, strict=True)
            ]
            rows = zip(parts["first"], parts["static"], parts["second"], strict=True)
            lines += [worked(first, static - second) for first, static, second in rows]
        yield author.heading("note_rotor_balancing.analytic")
        yield author.paragraph("note_rotor_balancing.projections")
        yield Equation(lines)
        yield author.paragraph(
            "note_rotor_balancing.exact", angles=statements(map(self._angle, parts))
        )
        yield Equation(
            [
                worked(self._mass(plane), Root(x**2 + y**2) / self.radius)
                for plane, (x, y) in parts.items()
            ]
        )

    def _polygon(
        self, step: str, plane: str, lines: list[Relation] | None = None
    ) -> Iterator[Block]:
        """`lines` lead to the plane's unbalance, where that is not the closing side itself."""
        finished, symbol = self.finished, Symbol("D", self.indices[plane])
        height = _POLYGON_HEIGHTS[len(self.masses) > _FEW_MASSES]
        figure = finished.picture(
            step, self.author.text(f"note_rotor_balancing.{plane}_figure"), height
        )
        lines = lines or [finished.measured(plane, symbol, on_paper(symbol), step)]
        mu = finished.coefficient(step)
        yield self.author.paragraph(f"note_rotor_balancing.{plane}_polygon", figure=figure, mu=mu)
        mass = worked(self._read("m", plane), self._read("D", plane) / self.radius)
        yield from (Equation([*lines, mass]), figure)

    def _projected(self, sizes: list[Value], function: str) -> Expression:
        return total(
            [x * call(function, angle) for x, angle in zip(sizes, self.angles, strict=True)]
        )

    def _vector(self, plane: str) -> Expression:
        return name("D", self.indices[plane], bar=True)

    def _read(self, letter: str, plane: str) -> Value:
        return self.finished.read(
            plane + "_mass" * (letter == "m"), Symbol(letter, self.indices[plane])
        )

    def _mass(self, plane: str) -> Value:
        mass = abs(self.finished.exercise.exact[f"{plane}_mass"])
        return self.author.value(Symbol("m", self.indices[plane]), mass, "kg")

    def _angle(self, plane: str) -> Value:
        angle = angle_of(self.finished.exercise.exact[plane])
        return self.author.value(Symbol("φ", self.indices[plane]), angle, "deg", _ANGLE_STEP)

    def _each(self, letter: str, unit: str, numbers: list[float]) -> list[Value]:
        return [
            self.author.given(Symbol(letter, str(n)), x, unit) for n, x in enumerate(numbers, 1)
        ]
