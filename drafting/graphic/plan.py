"""The order in which a velocity or an acceleration plan is built, and its similar figures."""

from abc import ABC, abstractmethod
from typing import ClassVar

from drafting.graphic import record
from drafting.graphic.board import Board, Rule, Similarity
from drafting.graphic.groups import construction_of, input_of
from drafting.graphic.loci import Locus, Sliding, Step, Turning
from drafting.graphic.notation import Notation
from drafting.graphic.positions import Scheme
from drafting.graphic.record import Reading
from drafting.graphic.stages import Similar, Stage
from drafting.graphic.vector_plan import POLE, LinkImage, PlanStyle, VectorPlan
from drafting.model.linkage import FRAME
from drafting.model.quantity import Kind, Quantity, Spot, is_fixed
from drafting.paper.geometry import COINCIDENT, Point, cross
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line


class Plan(VectorPlan, ABC):
    """Builds itself: the crank, then for each group two loci, their crossing and third points."""

    angular: ClassVar[Kind]

    def __init__(
        self,
        scheme: Scheme,
        position: str,
        board: Board,
        notation: Notation,
        plan_style: PlanStyle = PlanStyle.ALONE,
    ) -> None:
        super().__init__(scheme, position, board, notation, plan_style)
        # ω or ε of each link that turns.
        self.rates: dict[int, Reading] = {}
        pivot = Spot(scheme.structure.pivot)
        self.figures = {FRAME: LinkImage(pivot, None, 0, POLE, Similarity(1, 0), ())}

        self.third_points(FRAME)
        input_of(scheme.structure.input).draw(self)
        self.third_points(scheme.structure.input.link)
        for group in scheme.structure.groups:
            self.stages.append(Stage(group))
            construction_of(group).draw(self)
            for link in group.links:
                self.third_points(link)

    def image_at(self, link: int, at: Point) -> Point:
        """The image of any point of a link, given by its place on the plan of positions."""
        figure = self.figures[link]
        return self.board.similar(figure.image, at - figure.point, figure.similarity)

    def sense_of(self, link: int) -> int:
        """Which way the plan shows a link turning, however slowly: +1, −1, or 0 for not at all."""
        side, image = self.figures[link].similarity
        turn = cross(side, image) / abs(side)
        return (turn > COINCIDENT) - (turn < -COINCIDENT)

    @abstractmethod
    def crank_pin(self, pin: Spot | None, arm: Point, radius: float) -> Point:
        """Lay off the vector of the crank's point at `arm` on paper and `radius` in metres."""

    @abstractmethod
    def input_rate(self) -> float: ...

    @abstractmethod
    def _turning(self, spot: Spot, locus: Turning) -> Rule: ...

    @abstractmethod
    def _sliding(self, spot: Spot, locus: Sliding) -> Rule: ...

    @abstractmethod
    def carried(self, special: Spot, step: Step, rule: Rule) -> Rule:
        """The locus of a special point, from that of the base's point on the same lead's line."""

    @abstractmethod
    def _read_off(self, spot: Spot, locus: Locus, rule: Rule) -> Reading:
        """Draw and measure the vector that a locus left unknown."""

    def solve(self, step: Step) -> None:
        """Find a point where its two loci cross."""
        rules = self.rules_of(step)
        self.found(step.spot, self.board.intersect(*rules))
        self.read(step, rules)

    def rules_of(self, step: Step) -> list[Rule]:
        spot = step.spot
        return [
            self._turning(spot, locus) if isinstance(locus, Turning) else self._sliding(spot, locus)
            for locus in step.loci
        ]

    def read(self, step: Step, rules: list[Rule]) -> None:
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
                similarity = Similarity(arm, image - base)
                self.figures[locus.link] = LinkImage(
                    locus.base, (locus.base, spot), start, base, similarity, (base, image)
                )
        for link, anchor, like in step.followers:
            start, image = self.scheme.points[anchor.point], self.image(anchor)
            self.figures[link] = self.figures[like]._replace(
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

    def third_points(self, link: int) -> None:
        for name in self.linkage.links[link].points:
            if Spot(name) not in self.images:
                self.by_similarity(Spot(name), link)

    def by_similarity(self, spot: Spot, link: int) -> None:
        """A link's points and their images make similar figures."""
        image = self.image_at(link, self.scheme.points[spot.point])
        figure, stage = self.figures[link], self.stages[-1]
        if link != FRAME:
            early = stage.group is not None and link not in stage.group.links
            length = abs(image - figure.image)
            stage.similar.append(Similar(spot, link, figure.anchor, figure.side, length, early))
        for corner in figure.corners:
            if corner != POLE and abs(image - corner) > COINCIDENT:
                self.board.sketch.draw(Line(corner, image, Pen.CONSTRUCTION))
        self.found(spot, image)

    def image(self, spot: Spot) -> Point:
        """A point that lies under a named one is found when it is first asked for."""
        if is_fixed(self.linkage, spot):
            return POLE
        if spot not in self.images and spot.link is not None:
            self.by_similarity(spot, spot.link)
        return self.images[spot]

    def of_input(self, rate: float, kind: Kind) -> Reading:
        return Reading(self._tag(Quantity(kind, self.scheme.structure.crank)), rate)

    def _crank_arm(self, pin: Spot, radius: float) -> Reading:
        structure = self.scheme.structure
        length = Quantity(Kind.LENGTH, structure.crank, pin, Spot(structure.pivot))
        return Reading(self._tag(length), radius)
