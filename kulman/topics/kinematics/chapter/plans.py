"""Velocity and acceleration plans, worked for one position from the plans' own stages."""

from collections import Counter
from collections.abc import Iterator

from drafting.graphic.loci import Turning
from drafting.graphic.plan import Plan
from drafting.graphic.record import Reading
from drafting.graphic.stages import Segment, Similar, Stage, VectorSum
from drafting.model.quantity import Kind, Quantity, Spot, is_fixed
from drafting.notation.linkage import point_symbol, spot_symbol
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.linkage_data import crank_angle, crank_speed
from kulman.topics.kinematics.chapter.similarity import similar_points
from kulman.topics.kinematics.tables import Tables
from kulman.topics.kinematics.work import KinematicWork
from sheets.formula import (
    Constant,
    Expression,
    Name,
    Product,
    Relation,
    Value,
    magnitude,
    relation,
    total,
    worked,
)
from sheets.note.author import Author, joined, prose
from sheets.note.document import Block, Equation, Heading, Paragraph, Text
from sheets.topic import DrawnTopic

# The section of its phrases, its figure on the sheet, and its scale's index and unit.
_VELOCITIES = "note_velocities", "velocity plans", "v", "m_s"
_ACCELERATIONS = "note_accelerations", "acceleration plans", "a", "m_s2"


def plans(author: Author, topic: DrawnTopic[KinematicWork]) -> Iterator[Block]:
    work = topic.work
    position, tables = work.analysed.cycle.studied[0].name, Tables(work, author.language)
    lengths: set[Quantity] = set()
    velocities = _PlanText(author, work.plans.velocities[position], lengths, of_velocities=True)
    yield from velocities.blocks(topic)
    table = author.table(tables.velocities())
    yield from (author.paragraph("note_velocities.others", table=table), table)
    accelerations = _PlanText(author, work.plans.accelerations[position], lengths, False)
    yield from accelerations.blocks(topic)
    if len(work.plans.accelerations) > 1:
        table = author.table(tables.accelerations())
        yield from (author.paragraph("note_accelerations.others", table=table), table)


class _PlanText:
    """Of one plan. `lengths` are those measured on the plan of positions so far."""

    def __init__(
        self, author: Author, plan: Plan, lengths: set[Quantity], of_velocities: bool
    ) -> None:
        self.author, self.plan = author, plan
        self._lengths = lengths
        self._of_velocities = of_velocities
        self.section, self._figure, index, unit = _VELOCITIES if of_velocities else _ACCELERATIONS
        self.mu = author.coefficient(index, plan.board.scale, unit)

    def blocks(self, topic: DrawnTopic[KinematicWork]) -> Iterator[Block]:
        author, plan = self.author, self.plan
        cycle, linkage = topic.work.analysed.cycle, plan.linkage
        position = author.language.numeral(plan.position)
        caption = self._text("figure", position=position, mu=self.mu)
        figure = author.sketch(caption, plan.board.sketch, author.sheet_number(topic, self._figure))
        angle = crank_angle(author, linkage, cycle.studied[0].coordinate)
        yield author.heading(f"{self.section}.title")
        yield self._say(
            "intro", position=position, angle=angle, figure=figure, mu=self.mu, p=plan.pole_symbol
        )
        if plan.position in cycle.rates:
            omega = crank_speed(author, linkage)
            epsilon = Symbol("ε", str(linkage.drive.link))
            rate = author.given(epsilon, linkage.drive.acceleration, "rad_s2")
            yield author.paragraph("note_plans.true_motion", omega=omega, epsilon=rate)
        yield figure
        crank, *groups = plan.stages
        yield from self._crank(crank)
        for stage in groups:
            yield from self._group(stage)

    def _crank(self, stage: Stage) -> Iterator[Block]:
        if stage.laid_off:
            pin = stage.laid_off[0].reading.tag.quantity.spot
            assert pin is not None
            pivot = point_symbol(self.plan.scheme.structure.pivot)
            key = "crank" if len(stage.laid_off) == 1 else "crank_speeding_up"
            yield self._say(key, pin=spot_symbol(pin), pivot=pivot)
            yield self._laid_off(stage.laid_off)
        yield from self._similar(stage.similar)
        given = {segment.reading.tag for segment in stage.laid_off}
        yield from self._measured([s for s in stage.measured if s.reading.tag not in given])

    def _group(self, stage: Stage) -> Iterator[Block]:
        assert stage.group is not None
        author, links = self.author, ", ".join(map(str, sorted(stage.group.links)))
        yield Heading(author.say("note_plans.group", links=links), 3)
        yield from self._similar([s for s in stage.similar if s.early])
        reasons = self._reasons(stage) if self._of_velocities else ()
        yield prose([*reasons, self._text("equations")])
        meanings: dict[Quantity, Text] = {}
        for each in stage.sums:
            meanings |= {t: self._meaning(t, each) for t in each.terms if t not in meanings}
        where = [(self._vector(quantity), text) for quantity, text in meanings.items()]
        yield Equation([self._sum(each) for each in stage.sums], where)
        if stage.laid_off:
            yield author.paragraph("note_accelerations.known_parts")
            yield self._laid_off(stage.laid_off)
        yield self._crossings(stage)
        yield from self._similar([s for s in stage.similar if not s.early])
        yield from self._measured(stage.measured)
        if stage.rates:
            yield self._say("rates")
            yield Equation([line for rate in stage.rates for line in self._worked_out(rate)])

    def _similar(self, points: list[Similar]) -> Iterator[Block]:
        return similar_points(self.author, self.plan, points, again=not self._of_velocities)

    def _reasons(self, stage: Stage) -> Iterator[Text]:
        """Why each equation holds."""
        for each in stage.sums:
            assert each.whole.spot is not None
            if (locus := each.locus) is None:
                continue
            key = "turns" if isinstance(locus, Turning) else "slides"
            key += "_fixed" * is_fixed(self.plan.linkage, locus.base)
            spot, base = spot_symbol(each.whole.spot), spot_symbol(locus.base)
            values = {"spot": spot, "base": base, "link": locus.link, "line": each.line}
            yield self.author.text(f"note_plans.{key}", **values)
        if special := next((each.whole for each in stage.sums if each.locus is None), None):
            assert special.spot is not None
            point = point_symbol(special.spot.point)
            yield self.author.text("note_plans.special", spot=point)

    def _sum(self, each: VectorSum) -> Relation:
        whole, terms = self._vector(each.whole), [self._vector(t) for t in each.terms]
        if len(terms) == 1:
            return relation(whole, each.relation, Name(tuple(each.line)))
        return relation(whole, "=", total([*terms]))

    def _meaning(self, quantity: Quantity, each: VectorSum) -> Text:
        """What the vector is, and what is known of it."""
        assert quantity.spot is not None
        values: dict[str, object] = {
            "spot": spot_symbol(quantity.spot),
            "direction": [each.relation, "\u00a0", *each.line],
        }
        if quantity.base is not None:
            values |= {"base": spot_symbol(quantity.base), "link": quantity.link}
            return self.author.text(f"note_vectors.{quantity.kind.key}", **values)
        if quantity == each.whole:
            return self._text("sought", **values)
        if each.locus is None:
            return self._text("as_above", **values)
        segment = self.plan.pole_symbol, self.plan.image_name(quantity.spot)
        return self._text("known", segment=segment, **values)

    def _crossings(self, stage: Stage) -> Paragraph:
        """A point with two equations lies where their two lines cross."""
        counts = Counter(each.whole for each in stage.sums)
        order = dict.fromkeys(each.whole for each in reversed(stage.sums) if counts[each.whole] > 1)
        sentences = []
        if stage.laid_off:
            parts = joined(map(self._laying, stage.laid_off), "; ")
            sentences.append(self.author.text("note_accelerations.lay_off", parts=parts))
        for whole in reversed(order):
            assert whole.spot is not None
            first, second = (each for each in stage.sums if each.whole == whole)
            lines = {"first": self._line(first), "second": self._line(second)}
            image = self.plan.image_name(whole.spot)
            sentences.append(self.author.text("note_plans.crossing", image=image, **lines))
        return prose(sentences)

    def _line(self, each: VectorSum) -> Text:
        key = "perpendicular" if each.relation == "⊥" else "parallel"
        return self.author.text(f"note_plans.{key}", start=each.start, line=each.line)

    def _laying(self, segment: Segment) -> Text:
        quantity = segment.reading.tag.quantity
        assert quantity.spot is not None and quantity.base is not None
        return self.author.text(
            f"note_accelerations.lay_{quantity.kind.key}",
            start=segment.ends[0],
            segment=segment.ends,
            spot=self._point(quantity.spot),
            base=self._point(quantity.base),
            link=quantity.link,
            sliding=self._vector(quantity._replace(kind=Kind.SLIDING_VELOCITY)),
        )

    def _laid_off(self, segments: list[Segment]) -> Equation:
        lines: list[Relation] = []
        for reading, ends, length in segments:
            lines += self._worked_out(reading)
            lines.append(worked(self.author.segment(ends, length), self._value(reading) / self.mu))
        return Equation(lines)

    def _measured(self, segments: list[Segment]) -> Iterator[Block]:
        if segments:
            yield self._say("measured")
            yield Equation(
                [self.author.measured(self._symbol(r), ends, r, self.mu) for r, ends, _ in segments]
            )

    def _worked_out(self, reading: Reading) -> Iterator[Relation]:
        """Its formula, after any length in it that is measured on the plan of positions."""
        assert reading.formula is not None
        for operand in reading.formula.operands:
            _, _, spot, base, *_ = quantity = operand.tag.quantity
            measured = quantity.kind is Kind.LENGTH and operand.segment is not None
            if measured and spot and base and quantity not in self._lengths:
                self._lengths.add(quantity)
                mu = self.author.coefficient("l", operand.per_mm, "m")
                ends = self._point(base), self._point(spot)
                yield self.author.measured(self._symbol(operand), ends, operand, mu)
        yield worked(self._value(reading), self._formula(reading))

    def _formula(self, reading: Reading) -> Expression:
        """A record's pattern, such as "2·{}·{}" or "{}²/{}", works on magnitudes."""
        assert reading.formula is not None
        pattern, operands = reading.formula.pattern, map(self._value, reading.formula.operands)
        if pattern == "{}":
            return next(operands)

        def factor(text: str) -> Expression:
            if "{}" not in text:
                return Constant(float(text))
            value = next(operands)
            return value**2 if text.endswith("²") else magnitude(value)

        def product(text: str) -> Expression:
            first, *others = map(factor, text.split("·"))
            return Product((first, *others)) if others else first

        top, *bottom = map(product, pattern.split("/"))
        size = top / bottom[0] if bottom else top
        return -size if reading.value < 0 else size

    def _value(self, reading: Reading) -> Value:
        if reading.per_mm or reading.tag.quantity.kind is Kind.LENGTH:
            return self.author.reading(self._symbol(reading), reading)
        return self.author.value(self._symbol(reading), reading.value, reading.tag.quantity.unit)

    def _symbol(self, reading: Reading) -> Symbol:
        return self.plan.notation.symbol(reading.tag.quantity)

    def _vector(self, quantity: Quantity) -> Name:
        return Name((self.plan.notation.symbol(quantity, bar=True),))

    def _point(self, spot: Spot) -> Symbol:
        return point_symbol(spot.point)

    def _text(self, key: str, **values: object) -> Text:
        return self.author.text(f"{self.section}.{key}", **values)

    def _say(self, key: str, **values: object) -> Paragraph:
        return Paragraph(self._text(key, **values))
