"""The worked solution: group after group, with each point that a later group hangs on."""

from collections.abc import Iterator, Sequence

from drafting.graphic.groups import construction_of
from drafting.graphic.loci import Locus, Step, Turning, crank_pins
from drafting.model.group import AssurGroup
from drafting.model.linkage import Hinge
from drafting.model.quantity import Spot, is_fixed
from drafting.notation.linkage import spot_symbol
from drafting.paper.lettering import Symbol
from kulman.topics.kinematics.chapter.linkage_data import crank_angle
from kulman.topics.kinematics.chapter.loops import rates
from kulman.topics.kinematics.chapter.loops.closure import Closure, arm, closure, reached
from kulman.topics.kinematics.chapter.loops.state import State
from sheets.formula import Relation
from sheets.note.author import Author, enumerated, prose, statements
from sheets.note.document import Block, Equation

_ORDERS = {1: "velocities", 2: "accelerations"}


class Solution:
    def __init__(self, author: Author, state: State) -> None:
        self.author = author
        self.state = state
        structure = state.structure
        # A point of each solved link that its others are reckoned from.
        self._anchors: dict[int, Spot] = {structure.crank: Spot(structure.pivot)}
        self._loci: dict[Spot, Locus] = {}
        self._worked: set[Spot] = set()

    def blocks(self) -> Iterator[Block]:
        author, state = self.author, self.state
        crank = state.structure.crank
        yield author.heading("note_loops.method")
        yield author.paragraph("note_loops.intro")
        yield author.paragraph(
            "note_loops.position",
            position=author.language.numeral(state.position.name),
            angle=crank_angle(author, state.linkage, state.position.coordinate),
            omega=state.rate(1, crank),
            epsilon=state.rate(2, crank),
        )
        for pin in crank_pins(state.linkage, state.structure)[:1]:
            yield from self._point(Spot(pin))
        for group in state.structure.groups:
            yield from self._group(group)

    def _group(self, group: AssurGroup) -> Iterator[Block]:
        author, steps = self.author, construction_of(group).steps()
        bases = [locus.base for step in steps for locus in step.loci]
        yield author.heading("note_plans.group", links=enumerated(group.links))
        for base in bases:
            if base.link is None:
                yield from self._point(base)
        loop = closure(self.state, group)
        yield from self._position(group, loop)
        for base in bases:
            yield from self._point(base)
        self._remember(steps)
        yield from {"dyad": self._dyad, "triad": self._triad}[group.form](group, steps, loop)

    def _position(self, group: AssurGroup, loop: Closure) -> Iterator[Block]:
        author = self.author
        pivots = [Spot(pair.point) for pair in group.pairs if isinstance(pair, Hinge)]
        fixed = [spot for spot in pivots if is_fixed(self.state.linkage, spot)]
        known = [*(value for spot in fixed for value in self.state.place(spot)), *loop.known]
        yield author.paragraph(f"note_loops.{group.form}_closure")
        yield Equation(loop.equations)
        sentences = [author.text("note_loops.known", values=statements(known))] * bool(known)
        sentences.append(author.text(f"note_loops.{group.form}_solution"))
        yield prose(sentences)
        yield Equation(loop.solution)

    def _dyad(self, group: AssurGroup, steps: Sequence[Step], loop: Closure) -> Iterator[Block]:
        """The sought point is reached in two ways, which must agree."""
        author, (step,) = self.author, steps
        for order, name in _ORDERS.items():
            first, second = (rates.way(self.state, order, step.spot, x) for x in step.loci)
            yield author.paragraph(f"note_loops.{name}")
            yield Equation(rates.equal(first.terms, second.terms))
            unknowns = {"first": first.unknown, "second": second.unknown}
            yield author.paragraph("note_loops.solved", gap=Symbol("Δ" + name[0]), **unknowns)
            yield Equation(rates.solved(self.state, order, first, second, loop.in_line))

    def _triad(self, group: AssurGroup, steps: Sequence[Step], loop: Closure) -> Iterator[Block]:
        """The base's other two points are reached from its first, and by their own leads."""
        state, base = self.state, group.particulars["base"]
        self._anchors[base] = steps[0].spot
        for order, name in _ORDERS.items():
            first, *others = ways = [rates.way(state, order, s.spot, s.loci[0]) for s in steps]
            lines: list[Relation] = []
            for step, other in zip(steps[1:], others, strict=True):
                turning = rates.about(state, order, base, steps[0].spot, step.spot)
                lines += rates.equal(rates.added(first.terms, turning), other.terms)
            unknowns = [state.rate(order, base), *(each.unknown for each in ways)]
            yield self.author.paragraph(f"note_loops.triad_{name}", base=base)
            yield Equation(lines)
            yield self.author.paragraph("note_loops.triad_solved", values=statements(unknowns))

    def _remember(self, steps: Sequence[Step]) -> None:
        for step in steps:
            self._loci[step.spot] = step.loci[0]
            turning = (locus for locus in step.loci if isinstance(locus, Turning))
            self._anchors |= {locus.link: locus.base for locus in turning}
            self._anchors |= {follower.link: follower.anchor for follower in step.followers}

    def _point(self, spot: Spot) -> Iterator[Block]:
        """Its place, velocity and acceleration, unless they are known already."""
        state = self.state
        if spot in self._worked or is_fixed(state.linkage, spot):
            return
        self._worked.add(spot)
        if locus := self._loci.get(spot):
            ways = (rates.way(state, order, spot, locus) for order in _ORDERS)
            motion = [rates.found(state, i, spot, way.terms) for i, way in enumerate(ways, 1)]
            yield self.author.paragraph("note_loops.found_point", spot=spot_symbol(spot))
            yield Equation([line for lines in motion for line in lines])
            return
        carriers = state.linkage.carriers[spot.point] if spot.link is None else (spot.link,)
        link = next(link for link in self._anchors if link in carriers)
        anchor = self._anchors[link]
        yield from self._point(anchor)
        yield from self._point_of_link(spot, link, anchor)

    def _point_of_link(self, spot: Spot, link: int, anchor: Spot) -> Iterator[Block]:
        state, lines = self.state, []
        values: dict[str, object] = {"spot": spot_symbol(spot), "link": link}
        values["anchor"] = spot_symbol(anchor)
        if spot.link is None and anchor.link is None:
            side = arm(state, anchor, spot)
            lines += reached(state, spot, side)
            known = [*side.start] * is_fixed(state.linkage, anchor) + [side.length, side.angle]
        else:
            known = [*state.place(spot)]
        for order in _ORDERS:
            turning = rates.about(state, order, link, anchor, spot)
            terms = rates.added(rates.of_point(state, order, anchor), turning)
            lines += rates.found(state, order, spot, terms)
        yield self.author.paragraph("note_loops.point", values=statements(known), **values)
        yield Equation(lines)
