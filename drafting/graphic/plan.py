"""The order in which a velocity or an acceleration plan is built, and its similar figures."""

from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple

from drafting.graphic import record
from drafting.graphic.board import Board, Likeness, Rule
from drafting.graphic.loci import Locus, Sliding, Step, Turning, crank_pins, steps_for
from drafting.graphic.notation import Notation
from drafting.graphic.positions import Scheme
from drafting.graphic.record import Reading
from drafting.graphic.stages import Similar, Stage
from drafting.graphic.vector_plan import POLE, Manner, VectorPlan
from drafting.model.linkage import FRAME
from drafting.model.quantity import Kind, Quantity, Spot, is_fixed
from drafting.model.triad import LEAD_ORDERS, Triad
from drafting.paper.geometry import COINCIDENT, Point, cross
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line


class _Image(NamedTuple):
    """A link's figure on the plan: one point, its image, and the likeness that gives the rest."""

    anchor: Spot
    side: tuple[Spot, Spot] | None  # the points that the likeness is taken from
    point: Point
    image: Point
    likeness: Likeness
    corners: tuple[Point, ...]


class Plan(VectorPlan, ABC):
    """Builds itself: the crank, then for each group two loci, their crossing and third points."""

    angular: ClassVar[Kind]

    def __init__(
        self,
        scheme: Scheme,
        position: str,
        board: Board,
        notation: Notation,
        manner: Manner = Manner.ALONE,
    ) -> None:
        super().__init__(scheme, position, board, notation, manner)
        # ω or ε of each link that turns.
        self.rates: dict[int, Reading] = {}
        pivot = Spot(scheme.structure.pivot)
        self._figures = {FRAME: _Image(pivot, None, 0, POLE, Likeness(1, 0), ())}

        self._third_points(FRAME)
        self._crank()
        for group in scheme.structure.groups:
            self.stages.append(Stage(group))
            if isinstance(group, Triad):
                self._triad(group)
            else:
                self._group(*steps_for(group))
            for link in group.links:
                self._third_points(link)

    def image_at(self, link: int, at: Point) -> Point:
        """The image of any point of a link, given by its place on the plan of positions."""
        figure = self._figures[link]
        return self.board.similar(figure.image, at - figure.point, figure.likeness)

    def sense_of(self, link: int) -> int:
        """Which way the plan shows a link turning, however slowly: +1, −1, or 0 for not at all."""
        side, image = self._figures[link].likeness
        turn = cross(side, image) / abs(side)
        return (turn > COINCIDENT) - (turn < -COINCIDENT)

    @abstractmethod
    def _crank_pin(self, pin: Spot | None, arm: Point, radius: float) -> Point:
        """Lay off the vector of the crank's point at `arm` on paper and `radius` in metres."""

    @abstractmethod
    def _crank_rate(self) -> float: ...

    @abstractmethod
    def _turning(self, spot: Spot, locus: Turning) -> Rule: ...

    @abstractmethod
    def _sliding(self, spot: Spot, locus: Sliding) -> Rule: ...

    @abstractmethod
    def _carried(self, special: Spot, step: Step, rule: Rule) -> Rule:
        """The locus of a special point, from that of the base's point on the same lead's line."""

    @abstractmethod
    def _read_off(self, spot: Spot, locus: Locus, rule: Rule) -> Reading:
        """Draw and measure the vector that a locus left unknown."""

    def _crank(self) -> None:
        structure = self.scheme.structure
        crank, pivot = structure.crank, self.scheme.points[structure.pivot]
        self.rates[crank] = self._of_crank(self._crank_rate(), self.angular)
        if pins := crank_pins(self.linkage, structure):
            arm = self.scheme.points[pins[0]] - pivot
            radius = self.linkage.length(crank, structure.pivot, pins[0])
            image = self._crank_pin(Spot(pins[0]), arm, radius)
            self._found(Spot(pins[0]), image)
            corners: tuple[Point, ...] = (image,)
        else:  # a crank that is only a guide: any point of it will do for the similar figures
            radius, corners = self.linkage.size, ()
            arm = self.scheme.poses[crank].turn * radius / self.scheme.board.scale
            image = self._crank_pin(None, arm, radius)
        centre = Spot(structure.pivot)
        side = (centre, Spot(pins[0])) if pins else None
        self._figures[crank] = _Image(centre, side, pivot, POLE, Likeness(arm, image), corners)
        self._third_points(crank)

    def _group(self, step: Step) -> None:
        rules = self._rules(step)
        self._found(step.spot, self.board.intersect(*rules))
        self._read(step, rules)

    def _triad(self, triad: Triad) -> None:
        """Assur's method: first the base's point that lies on the lines of two leads.

        Its unknown vectors about either lead's hinge and about what that lead hangs on are both
        square to the lead's line, so each lead gives it a locus. It and the third lead then
        make a dyad's two loci.
        """
        number = self.scheme.special[triad].number
        special = Spot(triad.special_points[number], triad.base)
        *crossed, third = (steps_for(triad)[i] for i in LEAD_ORDERS[number])
        rules = [self._rules(step) for step in crossed]
        loci = [self._carried(special, s, rule) for s, (rule,) in zip(crossed, rules, strict=True)]
        self._found(special, self.board.intersect(*loci))
        self._group(third._replace(loci=(Turning(special, triad.base), *third.loci)))
        for step, ruled in zip(crossed, rules, strict=True):
            if step.spot not in self.images:
                self._by_similarity(step.spot, triad.base)
            self._read(step, ruled)
        # Further points of the base are built on its hinges.
        corners = tuple(self.images[step.spot] for step in (*crossed, third))
        self.board.sketch.draw(Line(corners[0], corners[1], Pen.CONSTRUCTION))
        self._figures[triad.base] = self._figures[triad.base]._replace(corners=corners)

    def _rules(self, step: Step) -> list[Rule]:
        spot = step.spot
        return [
            self._turning(spot, locus) if isinstance(locus, Turning) else self._sliding(spot, locus)
            for locus in step.loci
        ]

    def _read(self, step: Step, rules: list[Rule]) -> None:
        """Measure what the loci of a point that is now found left unknown."""
        spot, image = step.spot, self.images[step.spot]
        for locus, rule in zip(step.loci, rules, strict=True):
            reading = self._read_off(spot, locus, rule)
            if isinstance(locus, Turning):
                arm, base = self._arm(spot, locus), self.image(locus.base)
                tag = self._tag(Quantity(self.angular, locus.link))
                sense = cross(arm, reading.direction)
                self._rate(
                    locus.link, record.quotient(tag, reading, self._length(spot, locus), sense)
                )
                start = self.scheme.points[locus.base.point]
                likeness = Likeness(arm, image - base)
                self._figures[locus.link] = _Image(
                    locus.base, (locus.base, spot), start, base, likeness, (base, image)
                )
        for link, anchor, like in step.followers:
            start, image = self.scheme.points[anchor.point], self.image(anchor)
            self._figures[link] = self._figures[like]._replace(
                anchor=anchor, point=start, image=image, corners=(image,)
            )
            if like in self.rates:
                self._rate(
                    link, record.same(self._tag(Quantity(self.angular, link)), self.rates[like])
                )

    def _rate(self, link: int, reading: Reading) -> None:
        self.rates[link] = reading
        self.stages[-1].rates.append(reading)
        if reading.per_mm:  # a block on the crank has the given rate, which is no reading
            self._note(reading)

    def _third_points(self, link: int) -> None:
        for name in self.linkage.links[link].points:
            if Spot(name) not in self.images:
                self._by_similarity(Spot(name), link)

    def _by_similarity(self, spot: Spot, link: int) -> None:
        """A link's points and their images make similar figures."""
        image = self.image_at(link, self.scheme.points[spot.point])
        figure, stage = self._figures[link], self.stages[-1]
        if link != FRAME:
            early = stage.group is not None and link not in stage.group.links
            length = abs(image - figure.image)
            stage.similar.append(Similar(spot, link, figure.anchor, figure.side, length, early))
        for corner in figure.corners:
            if corner != POLE and abs(image - corner) > COINCIDENT:
                self.board.sketch.draw(Line(corner, image, Pen.CONSTRUCTION))
        self._found(spot, image)

    def image(self, spot: Spot) -> Point:
        """A point that lies under a named one is found when it is first asked for."""
        if is_fixed(self.linkage, spot):
            return POLE
        if spot not in self.images and spot.link is not None:
            self._by_similarity(spot, spot.link)
        return self.images[spot]

    def _of_crank(self, rate: float, kind: Kind) -> Reading:
        return Reading(self._tag(Quantity(kind, self.scheme.structure.crank)), rate)

    def _crank_arm(self, pin: Spot, radius: float) -> Reading:
        structure = self.scheme.structure
        length = Quantity(Kind.LENGTH, structure.crank, pin, Spot(structure.pivot))
        return Reading(self._tag(length), radius)
