"""One plan, or several from one pole, as a tile of their figure; and what stands beside it."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

import shapely

from drafting.graphic.accelerations import AccelerationPlan
from drafting.graphic.plan import Plan
from drafting.graphic.vector_plan import PlanStyle
from drafting.model.cycle import Cycle
from drafting.model.linkage import FRAME
from drafting.model.quantity import Spot
from drafting.paper.geometry import Box, xy
from drafting.paper.lettering import LARGE, NORMAL, Words
from drafting.paper.marks import hatch
from drafting.paper.shapes import Shape, bounds
from drafting.paper.sketch import Sketch
from kulman.topics.kinematics.equations import equations_of
from kulman.topics.kinematics.mechanism import crank_rates
from sheets.details import MOST_DETAILS, Detailed, detail_letters, detail_tile, detailed, places_of
from sheets.equations import equations_tile
from sheets.labels.names import NAMES_IN_A_LINE
from sheets.layout.grid import (
    Tile,
    crowd_room,
    side_by_side,
    sketch_tile,
    stacked,
    text_tile,
)
from sheets.style import Style

_LABEL_ROOM = 7.0
_NOTE_ROOM = 4.5
_LARGE_PIN = 105.0  # mm; a plan whose crank pin has so long a vector gets larger letters
_LEAST_WIDTH = 48.0  # mm; a plan that shrinks to a line still has all its names to hold
_LEAST_HATCHED = 10.0  # mm²
_MOST_DETAILED = 3  # plans; a longer series shows the course of things, and has no details


class PlanDrawer:
    """For the plans of some `positions`, on which the crank pin's vector is `pin` in SI."""

    def __init__(
        self,
        cycle: Cycle,
        positions: Sequence[str],
        pin: float,
        style: Style,
        coefficient: Callable[[float], Words],
    ) -> None:
        self._cycle = cycle
        self._positions = positions
        self._pin = pin
        self._style = style
        self._coefficient = coefficient

    def tile(self, plans: Sequence[Plan], factor: float, own: float | None) -> Tile:
        """It is drawn `factor` times as large. `own` is a coefficient to print under its name."""
        style, language = self._style, self._style.language
        sketch = Sketch()
        for plan in plans if factor == 1 else ():
            sketch.include(plan.board.sketch)
            if plan.plan_style is PlanStyle.ALONE:
                sketch.draw(*_similar_figures(plan))
        large = factor * self._pin / plans[0].board.scale >= _LARGE_PIN
        if large:
            sketch.labels = [x if x.optional else replace(x, height=LARGE) for x in sketch.labels]
        margin = _LABEL_ROOM + 3 * large + crowd_room(plans[0].board.sketch)
        ends = Box.around(factor * corner for plan in plans for corner in plan.corners)
        run_ons = [factor * at + run_on for plan in plans for at, run_on in plan.board.run_ons]
        box = Box.union([ends.grown(margin), Box.around([0, *run_ons]).grown(_NOTE_ROOM)])
        # At a dead point a whole chain stands still, and its names make a block at the pole.
        still = sum(abs(factor * at) < 1 for plan in plans[:1] for at in plan.images.values())
        if still > NAMES_IN_A_LINE:
            lines = math.ceil(still / NAMES_IN_A_LINE)
            block = complex(_LEAST_WIDTH * (0.5 if lines < 3 else 0.8), _LABEL_ROOM * lines)
            box = Box.union([box, Box.around([-block, block])])
        spare = max(0, _LEAST_WIDTH - box.width) / 2
        box = box._replace(left=box.left - spare, right=box.right + spare)
        name = language.say("plans.position", name=language.numeral(plans[0].position))
        notes = [self._coefficient(own)] if own else []
        if plans[0].position in self._cycle.rates:
            notes.append(crank_rates(plans[0].linkage.drive, language))
        caption = style.paragraph([], NORMAL)
        if len(plans) == 1:
            caption = style.titled(
                name, style.caption_height, notes, style.caption_height if own else NORMAL
            )
        details: list[Tile] = []
        if len(self._positions) <= _MOST_DETAILED:
            sketch, details, _ = self._with_details(plans[0], sketch, factor)
        drawing = sketch_tile(sketch, box, caption, style)
        return side_by_side(drawing, stacked(details)) if details else drawing

    def _with_details(self, plan: Plan, sketch: Sketch, factor: float) -> Detailed:
        """A plan at another coefficient only tells how many there will be."""
        if factor != 1:
            places = places_of(plan.board.sketch, factor)
            blanks = [detail_tile(Sketch(), "", place.ratio, self._style) for place in places]
            return Detailed(sketch, blanks, [])
        # Each plan has letters of its own, whichever of them is drawn first.
        before = self._positions.index(plan.position)
        letters = detail_letters(plan.linkage.carriers, self._style)
        return detailed(sketch, islice(letters, MOST_DETAILS * before, None), self._style)


def _similar_figures(plan: Plan) -> Iterator[Shape]:
    """The image of each link whose points are not in a line is hatched. A crank is only arms."""
    for number, link in plan.linkage.links.items():
        if number not in (FRAME, plan.linkage.drive.link) and len(link.points) > 2:
            hull = shapely.MultiPoint([xy(plan.images[Spot(n)]) for n in link.points]).convex_hull
            if isinstance(hull, shapely.Polygon) and hull.area > _LEAST_HATCHED:
                yield from hatch([complex(*corner) for corner in hull.exterior.coords[:-1]])


def equation_tiles(style: Style, plans: Iterable[Plan]) -> list[Tile]:
    title = style.paragraph([style.language.say("plans.equations")], NORMAL)
    lines = equations_of(plans)
    return [text_tile(title), equations_tile(lines, style, math.inf)] if lines else []


def coriolis_tiles(style: Style, plan: Plan) -> list[Tile]:
    sketches = plan.coriolis_sketches if isinstance(plan, AccelerationPlan) else []
    caption = style.paragraph([style.language.say("plans.coriolis")], NORMAL)
    return [sketch_tile(x, bounds(x.shapes).grown(_LABEL_ROOM), caption, style) for x in sketches]
