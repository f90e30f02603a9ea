"""The picture of the mechanism: all its positions, one of them thick, with paths and senses."""

import cmath
import math
from collections.abc import Collection, Hashable, Iterator
from itertools import combinations

import numpy as np

from drafting.graphic import symbols
from drafting.graphic.board import Board
from drafting.graphic.groups import construction_of
from drafting.graphic.links import LinkPainter, is_hinge, short_outlines
from drafting.graphic.loci import Turning, crank_pins
from drafting.graphic.outline import OVERHANG, block_shift, outline_of
from drafting.graphic.paths import centre_of, path_of
from drafting.graphic.plan_set import PlanSet
from drafting.graphic.positions import Scheme
from drafting.graphic.record import Reading
from drafting.graphic.special_points import is_far, near_points, special_sketch
from drafting.graphic.sweep import Sweep
from drafting.graphic.symbols import HINGE_RADIUS, THIN_HINGE_RADIUS
from drafting.model.linkage import FRAME, Axis, Linkage
from drafting.notation.linkage import point_symbol
from drafting.paper.geometry import Box, Point, unit
from drafting.paper.lettering import LARGE, NORMAL, Symbol
from drafting.paper.marks import turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Polyline, Shape, place
from drafting.paper.sketch import Callout, Placement, PointName, Sketch

_AXIS_OVERHANG = OVERHANG + 6
_MOST_RODS = 13  # in one position; with more, only the joints are marked at the others
_MOST_NAMED = 24  # of more positions than this, only every so many have their points named


def extent(sweep: Sweep) -> Box:
    """What the moving mechanism covers, in metres, before any sign of a fixed size is added."""
    points = [path[::8] for path in sweep.paths.values()]
    studied = [Scheme(sweep.mechanism, p.coordinate, Board(1, 0)) for p in sweep.cycle.studied]
    whole = studied if _cuts_guides(sweep.linkage) else [*studied, *sweep.schemes[::8]]
    guide_ends = [
        scheme.guide(slider).through + along * scheme.guide(slider).direction
        for scheme in whole
        for slider, run in sweep.runs.items()
        for along in (*run, *_feet(scheme, slider.on, scheme.guide(slider)))
    ]
    special = [point for scheme in studied for point in near_points(scheme)]
    return Box.around([*np.concatenate(points).tolist(), *guide_ends, *special])


def _cuts_guides(linkage: Linkage) -> bool:
    """Several moving guides, each whole at every position, would bury the mechanism."""
    return sum(slider.on != FRAME for slider in linkage.sliders) > 1


def _feet(scheme: Scheme, link: int, guide: Axis) -> Iterator[float]:
    if link != FRAME:
        yield from (guide.along(scheme.points[name]) for name in scheme.linkage.links[link].points)


def _each_once(shapes: list[Shape]) -> list[Shape]:
    """Like cylinders share their positions and paths; drawn twice, dashes would fill the gaps."""

    def key(shape: Shape) -> Hashable:
        points = shape.outline()
        is_path = isinstance(shape, Polyline) and shape.pen is Pen.AXIS
        marks = Box.around(points).corners if is_path else points
        return shape.pen, tuple((round(p.real, 1), round(p.imag, 1)) for p in marks)

    return list({key(shape): shape for shape in shapes}.values())


class Picture:
    def __init__(
        self, sweep: Sweep, plans: PlanSet, paths: Collection[str] | None, senses: bool = True
    ) -> None:
        """`paths` names the points whose paths are drawn; None is all of them but centres.

        Without `senses` only the crank has the arrows of its ω and ε.
        """
        self.sweep, self.plans = sweep, plans
        self.linkage = linkage = sweep.linkage
        self.scale = plans.scales.length
        self.position = plans.cycle.studied[0].name
        self.scheme = plans.schemes[self.position]
        self.sketch = Sketch()
        self.outlines = {
            link: outline_of(linkage, link, sweep.runs, self.scale)
            for link in linkage.links
            if link != FRAME
        }
        moving = [name for name, links in linkage.carriers.items() if FRAME not in links]
        blocks = {slider.point for slider in linkage.sliders}
        self.joints = [name for name in moving if is_hinge(linkage, name) or name in blocks]
        # Their positions are plain numbers, since A₃ is the point of link 3 under A.
        self.numbered = {s.point for s in linkage.sliders if s.on != FRAME}
        if paths is None and plans.cycle.single:
            paths = crank_pins(linkage, self.scheme.structure)[:1]
        elif paths is None:
            paths = [name for name in moving if name in self.joints or not centre_of(sweep, name)]
        self.traced = [name for name in paths if name not in self.joints and name in moving]

        for name in paths:
            self.sketch.draw(*path_of(sweep, name, self.scale))
        self._thick_position()
        self._thin_positions()
        self._frame()
        self._axes()
        self._senses(senses)
        self.sketch.shapes = _each_once(self.sketch.shapes)

    def _thick_position(self) -> None:
        painter = LinkPainter(self.scheme, self.outlines, Pen.THICK)
        self.sketch.draw(*self.scheme.board.sketch.shapes, *painter.links(self.linkage.sliders))
        indexed = set(self.joints) - self.numbered if not self.plans.cycle.single else ()
        self.sketch.include(painter.names(painter.points, indexed, self.position))
        for slider in self.linkage.sliders:
            if FRAME in slider.links:
                self.sketch.draw(*painter.at_block(slider, symbols.fixed_guide()))
        for triad in self.scheme.special:
            self.sketch.include(special_sketch(self.scheme, triad, is_far(self.scheme, triad)))

    def _thin_positions(self) -> None:
        cycle = self.sweep.cycle
        extremes = {position.name for position in cycle.extremes}
        skip = math.ceil(len(cycle.numbered) / _MOST_NAMED)
        unnamed = {p.name for i, p in enumerate(cycle.numbered) if i % skip} - extremes
        rods = sum(len(outline.rods) for outline in self.outlines.values())
        for position, scheme in self.plans.schemes.items():
            if position == self.position:
                continue
            extreme = position in extremes
            outlines = self.outlines
            if _cuts_guides(self.linkage):
                outlines = short_outlines(scheme, outlines, self.linkage.sliders)
            painter = LinkPainter(scheme, outlines, Pen.EXTREME if extreme else Pen.THIN)
            blocks = [s for s in self.linkage.sliders if extreme and s.link != FRAME]
            if extreme or (position not in unnamed and rods <= _MOST_RODS):
                self.sketch.draw(*scheme.board.sketch.shapes, *painter.links(blocks))
            else:
                marks = (scheme.points[name] for name in self.joints)
                self.sketch.draw(*(Circle(at, THIN_HINGE_RADIUS, Pen.THIN) for at in marks))
            self.sketch.draw(*(Circle(scheme.points[name], 0.4, Pen.THIN) for name in self.traced))
            for name in () if position in unnamed else self.joints:
                at, centre = scheme.points[name], centre_of(self.sweep, name)
                outward = at - scheme.points[centre] if centre else 0
                symbol = Symbol("") if name in self.numbered else point_symbol(name)
                optional = not extreme and not self._on_crank(name)
                self.sketch.label(
                    PointName(
                        symbol, at, THIN_HINGE_RADIUS, NORMAL, position, optional, outward, True
                    )
                )

    def _on_crank(self, joint: str) -> bool:
        return self.scheme.structure.crank in self.linkage.carriers[joint]

    def _frame(self) -> None:
        for name in self.linkage.links[FRAME].points:
            at = self.scheme.points[name]
            if not is_hinge(self.linkage, name):
                self.sketch.draw(Line(at - 2, at + 2, Pen.THIN), Line(at - 2j, at + 2j, Pen.THIN))
                self.sketch.label(PointName(point_symbol(name), at, HINGE_RADIUS, LARGE))
                continue
            turn = self._stand(name)
            self.sketch.draw(*place(symbols.support(), at, turn))
            if name == self.scheme.structure.pivot:
                ground = at + (-7 - 8j) * turn, at + (7 - 8j) * turn
                self.sketch.label(Callout([str(FRAME)], *ground, Placement.LEADER, LARGE))

    def _stand(self, hinge: str) -> Point:
        """A support stands under its hinge unless the link there hangs down."""
        paths = self.sweep.paths
        links = (self.linkage.links[n] for n in self.linkage.carriers[hinge] if n != FRAME)
        arms = [paths[name] - paths[hinge] for link in links for name in link.points]
        slopes = [np.mean(arm.imag) / abs(arm[0]) for arm in arms if abs(arm[0])]
        return -1 if slopes and max(slopes) < -0.4 else 1

    def _axes(self) -> None:
        """Each fixed guide's axis, and the letters of the guides that have them."""
        letters = self.plans.notation.axis_letters
        ends: dict[str, list[Point]] = {}
        for slider, letter in letters.items():
            guide, (low, high) = self.scheme.guide(slider), self.sweep.runs[slider]
            overhang = _AXIS_OVERHANG if slider.on == FRAME else OVERHANG
            shift = block_shift(self.linkage, slider)
            reach = (
                low / self.scale + min(shift, 0) - overhang,
                high / self.scale + max(shift, 0) + overhang,
            )
            ends.setdefault(letter, []).extend(guide.through + s * guide.direction for s in reach)
        for letter, points in ends.items():
            line = Axis(points[0], unit(points[1] - points[0]))
            start, end = min(points, key=line.along), max(points, key=line.along)
            if any(slider.on == FRAME for slider in letters if letters[slider] == letter):
                self.sketch.draw(Line(start, end, Pen.AXIS))
            for at, other in ((start, end), (end, start)):
                self.sketch.label(PointName(Symbol(letter), at, side=at - other))

    def _senses(self, senses: bool) -> None:
        """Arrows for ω and ε of the crank, and of each link that turns about a known point."""
        structure, points = self.scheme.structure, self.scheme.points
        pivot, pins = points[structure.pivot], crank_pins(self.linkage, structure)
        arm = points[pins[0]] - pivot if pins else 30 * self.scheme.poses[structure.crank].turn
        arms = {structure.crank: (pivot, arm)}
        for triad in self.scheme.special:
            start, end = max(
                combinations((points[lead.hinge] for lead in triad.leads), 2),
                key=lambda ends: abs(ends[1] - ends[0]),
            )
            arms[triad.base] = start, end - start
        for step in (step for group in structure.groups for step in construction_of(group).steps()):
            for locus in step.loci:
                if isinstance(locus, Turning):
                    base = points[locus.base.point]
                    arms[locus.link] = base, points[step.spot.point] - base
        velocities = self.plans.velocities[self.position]
        accelerations = self.plans.accelerations[self.position]
        if not senses:
            arms = {structure.crank: arms[structure.crank]}
        for link, (centre, arm) in arms.items():
            length = abs(arm)
            # On a short link there is no room between the hinges.
            radii = (0.38 * length, 0.72 * length) if length > 24 else (length + 8, length + 15)
            if (
                link == structure.crank
                and length > 20
                and not self.scheme.linkage.drive.acceleration
            ):
                radii = (0.7 * length, 0)
            for plan, radius in zip((velocities, accelerations), radii, strict=True):
                self._sense(plan.rates[link], centre, radius, cmath.phase(arm))

    def _sense(self, rate: Reading, centre: Point, radius: float, angle: float) -> None:
        if rate.value:
            sweep = math.copysign(min(16 / radius, 1.0), rate.value)
            self.sketch.draw(*turning_arrow(centre, radius, angle - 0.35 * sweep, sweep))
            tip = cmath.rect(radius, angle + 0.65 * sweep)
            symbol = self.plans.notation.symbol(rate.tag.quantity)
            self.sketch.label(PointName(symbol, centre + tip, side=1j * sweep * tip))
