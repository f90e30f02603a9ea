"""Links, hinges and blocks of one position, drawn with the signs of GOST 2.770."""

from collections.abc import Collection, Mapping

from drafting.graphic import symbols
from drafting.graphic.outline import Outline, block_shift, outline_of
from drafting.graphic.positions import Scheme
from drafting.graphic.symbols import BLOCK, HINGE_RADIUS, THIN_HINGE_RADIUS
from drafting.model.linkage import FRAME, Axis, Linkage, Slider
from drafting.notation.linkage import point_symbol
from drafting.paper.geometry import Point, unit
from drafting.paper.lettering import LARGE
from drafting.paper.marks import dot, hatch, outside
from drafting.paper.pens import Pen
from drafting.paper.shapes import Circle, Line, Shape, place
from drafting.paper.sketch import Callout, Placement, PointName, Sketch


def is_hinge(linkage: Linkage, point: str) -> bool:
    return len(linkage.carriers[point]) > 1


def short_outlines(
    scheme: Scheme, links: Collection[int], sliders: Collection[Slider]
) -> dict[int, Outline]:
    """Each guide is just long enough for its block at this position."""
    scale = scheme.board.scale
    runs = {s: (scheme.guide(s).along(scheme.points[s.point]) * scale,) * 2 for s in sliders}
    return {link: outline_of(scheme.linkage, link, runs, scale) for link in links}


class LinkPainter:
    """Draws the links that `outlines` holds. Only the thick pen gets hatching and corners."""

    def __init__(self, scheme: Scheme, outlines: Mapping[int, Outline], pen: Pen) -> None:
        self.scheme = scheme
        self.linkage = scheme.linkage
        self.outlines = outlines
        self.pen = pen
        self.points = {
            name: scheme.points[name] for n in outlines for name in self.linkage.links[n].points
        }
        self.radius = HINGE_RADIUS if pen.is_thick else THIN_HINGE_RADIUS
        self.hinges = {name: at for name, at in self.points.items() if is_hinge(self.linkage, name)}

    def links(self, blocks: Collection[Slider] = ()) -> list[Shape]:
        """The links with their hinges, and the blocks of the given sliders."""
        fixed = self.linkage.links[FRAME].points
        # A fixed hinge is drawn once, with the thick position, and every position stops at it.
        discs = [
            (at, HINGE_RADIUS if name in fixed else self.radius) for name, at in self.hinges.items()
        ]
        thick = self.pen.is_thick
        shapes: list[Shape] = [
            Circle(at, self.radius, self.pen if thick else Pen.THIN)
            for at in dict.fromkeys(
                at for name, at in self.hinges.items() if thick or name not in fixed
            )
        ]
        for link, outline in self.outlines.items():
            for start, end in outline.rods:
                rod = Line(self._place(link, start), self._place(link, end), self.pen)
                shapes += outside(rod, discs + self._blocks_on(link, rod, blocks))
            if thick:
                shapes += self._details(link, outline, discs)
        for slider in blocks:
            shapes += self.at_block(slider, symbols.block(self.pen if thick else Pen.THIN))
        return shapes

    def at_block(self, slider: Slider, shapes: list[Shape]) -> list[Shape]:
        return place(shapes, *self._block(slider))

    def _block(self, slider: Slider) -> Axis:
        direction = self.scheme.guide(slider).direction
        shift = block_shift(self.linkage, slider) * direction
        return Axis(self.scheme.points[slider.point] + shift, direction)

    def names(self, names: Collection[str], indexed: Collection[str], position: str) -> Sketch:
        """The thick position's points, and a number on a leader for each link."""
        sketch = Sketch()
        blocks = {s.point for s in self.linkage.sliders if not block_shift(self.linkage, s)}
        for name in names:
            at, hinge = self.points[name], name in self.hinges
            radius = BLOCK.imag + 1 if name in blocks else self.radius if hinge else 0.6
            index = position if name in indexed else ""
            sketch.label(PointName(point_symbol(name), at, radius, LARGE, index))
            if not hinge:
                sketch.draw(dot(at))
        for link in self.outlines:
            sketch.label(Callout([str(link)], *self._handle(link), Placement.LEADER, LARGE))
        return sketch

    def _handle(self, link: int) -> tuple[Point, Point]:
        """The segment from which a link's leader may start."""
        rods = [(self._place(link, a), self._place(link, b)) for a, b in self.outlines[link].rods]
        longest = max(rods, key=lambda rod: abs(rod[1] - rod[0]), default=None)
        slider = next((s for s in self.linkage.sliders if s.link == link), None)
        if slider and (longest is None or abs(longest[1] - longest[0]) < 4 * BLOCK.real):
            # Inside the block, clear of its hinge.
            centre, direction = self._block(slider)
            return (at := centre + direction * (BLOCK - 1.7 - 1.5j)), at
        return longest or (self._place(link, 0),) * 2

    def _details(
        self, link: int, outline: Outline, discs: list[tuple[Point, float]]
    ) -> list[Shape]:
        turn = self.scheme.poses[link].turn
        shapes: list[Shape] = []
        for vertex, first, second in outline.corners:
            at = self._place(link, vertex)
            on_hinge = any(abs(at - centre) < radius for centre, radius in discs)
            corner = symbols.rigid_bow if on_hinge else symbols.rigid_corner
            shapes.append(corner(at, first * turn, second * turn))
        if outline.plate:
            lines = hatch([self._place(link, corner) for corner in outline.plate])
            return shapes + [piece for line in lines for piece in outside(line, discs)]
        own = [at for name, at in self.hinges.items() if link in self.linkage.carriers[name]]
        for start, end in outline.rods:
            rod = Axis(self._place(link, start), unit(end - start) * turn)
            room = 3 * HINGE_RADIUS
            shapes += [
                symbols.rigid_bow(at, rod.direction, -rod.direction)
                for at in own
                if abs(rod.offset(at)) < 0.1 and room < rod.along(at) < abs(end - start) - room
            ]
        return shapes

    def _blocks_on(
        self, link: int, rod: Line, blocks: Collection[Slider]
    ) -> list[tuple[Point, float]]:
        """A block hides the part of its guide that runs through it, and of its own stem."""
        gaps = []
        for slider in blocks:
            if link in slider.links:
                guide = self._block(slider)
                if max(abs(guide.offset(rod.start)), abs(guide.offset(rod.end))) < 0.1:
                    gaps.append((guide.through, BLOCK.real))
        return gaps

    def _place(self, link: int, point: Point) -> Point:
        origin, turn = self.scheme.poses[link]
        return origin + point * turn
