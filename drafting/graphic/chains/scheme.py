"""A structural scheme in the signs of GOST 2.770, and the count of its mobility."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise

import shapely

from drafting.graphic import symbols
from drafting.graphic.chains.replacement import Layout
from drafting.graphic.record import Reading
from drafting.graphic.worksheet import Worksheet, tag_of
from drafting.model.chain import ChainKind, Joint
from drafting.model.linkage import FRAME
from drafting.paper.geometry import COINCIDENT, Point, dot, unit
from drafting.paper.lettering import LARGE, Symbol
from drafting.paper.marks import dot as dot_mark
from drafting.paper.marks import ground, hatch, outside
from drafting.paper.pens import Pen
from drafting.paper.shapes import Arc, Circle, Line, Polyline, Shape, place
from drafting.paper.sketch import Placement, PointName

_SLIDING = ("prismatic", "cylindrical", "screw", "planar")
_BALL, _SOCKET = 2.2, 3.6  # mm
_ROD_PAST = 18.0  # mm of a rod beyond its sleeve
_PROFILE = 0.7  # radians of a profile on each side of the contact
_FREE_END = 0.6  # of a link's length on the sketch


class ChainScheme:
    def __init__(self, layout: Layout, name: str, board: Worksheet) -> None:
        self.layout, self.chain, self.board = layout, layout.chain, board
        self.at = {name: point / board.scale for name, point in layout.places.items()}
        self.joints = list({joint.name: joint for joint in self.chain.joints}.values())
        self.discs = [(self.at[j.name], _clearance(j)) for j in self.joints if not j.is_higher]
        for link in self.chain.links:
            self._link(link)
        for joint in self.joints:
            self._pair(joint)
        board.keep(Reading(tag_of(ChainKind.MOBILITY, name), self.chain.counted_mobility, 1.0))

    def _corners(self, link: int) -> list[Point]:
        """A link reaches a profile at its back, and a toothed wheel is only its circle."""
        joints = (joint for joint in self.chain.joints_of(link) if joint.kind != "gear")
        return list(dict.fromkeys(self.at[joint.name] for joint in joints))

    def _link(self, link: int) -> None:
        corners, own = self._corners(link), self.chain.joints_of(link)
        contacts = [self.at[joint.name] for joint in own if joint.is_higher]
        wheels = [self.at[joint.name] for joint in own if joint.kind == "gear"]
        if link in self.chain.rollers or wheels:
            hinge = self.chain.hub(link)
            hub = self.at[hinge.name] if hinge else contacts[0] - _ROD_PAST
            rims, pen = (wheels, Pen.AXIS) if wheels else (contacts, Pen.THICK)
            radii = [radius for rim in rims if (radius := abs(rim - hub))]
            self.board.sketch.draw(*(Circle(hub, radius, pen) for radius in radii))
            if not wheels or len(corners) < 2:
                rim = hub + (rims[0] - hub) * cmath.rect(1, 2.2)
                self.board.note(str(link), rim, rim, Placement.LEADER)
                return
        if len({joint.name for joint in own}) == 1:
            corners.append(self._free_end(link, corners[0]))
        if len(corners) > 2:
            corners = self._plate(corners)
        for start, end in pairwise(corners):
            self.board.sketch.draw(*outside(Line(start, end, Pen.THICK), self._discs(link)))
        if len(corners) == 1:  # a block on its hinge
            along = next((self._direction(j) for j in own if j.kind in _SLIDING), 1)
            corners = [corners[0] + (x + 3.5j) * along for x in (2, 6)]
        start, end = max(pairwise(corners), key=lambda side: abs(side[1] - side[0]))
        self.board.note(str(link), start, end, Placement.LEADER)

    def _discs(self, link: int) -> list[tuple[Point, float]]:
        """A rod runs through its sleeve, and the sleeve's own link stops at it."""
        sleeves = (j for j in self.chain.joints_of(link) if j.kind in _SLIDING)
        own = [(self.at[j.name], symbols.BLOCK.imag) for j in sleeves if self._rod(j) != link]
        return [*self.discs, *own]

    def _plate(self, corners: list[Point]) -> list[Point]:
        hull = shapely.MultiPoint([(p.real, p.imag) for p in corners]).convex_hull
        if hull.area < 0.01 * hull.length**2:  # in line: a straight bar
            far = max(corners, key=lambda corner: abs(corner - corners[0]))
            return sorted(corners, key=lambda corner: abs(corner - far))
        ring = [complex(*xy) for xy in hull.exterior.coords]
        for line in hatch(ring[:-1], 4.0):
            self.board.sketch.draw(*outside(line, self.discs))
        return ring

    def _free_end(self, link: int, start: Point) -> Point:
        reach = _FREE_END * min(
            (abs(p - start) for p in self.at.values() if abs(p - start) > COINCIDENT), default=60
        )
        end = start + reach * (1j if FRAME in self.chain.joints_of(link)[0].links else 1)
        if link == self.chain.gripper:
            jaws = 9 + 5j, 5j, -5j, 9 - 5j
            self.board.sketch.draw(*place([Polyline(jaws, Pen.THICK)], end, unit(end - start)))
        return end

    def _rod(self, joint: Joint) -> int:
        """The link that runs through a sleeve: the second, unless that is the frame."""
        return joint.links[1] or joint.links[0]

    def _direction(self, joint: Joint) -> Point:
        at, rod = self.at[joint.name], self._rod(joint)
        others = [p for p in self._corners(rod) if abs(p - at) > COINCIDENT]
        usual = unit(at - others[0]) if others else 1
        if len(self.chain.joints_of(rod)) == 1 and FRAME in joint.links:
            usual = 1j
        return self.layout.directions.get(joint.name, usual)

    def _pair(self, joint: Joint) -> None:
        at, sketch = self.at[joint.name], self.board.sketch
        fixed = any(FRAME in j.links for j in self.chain.joints if j.name == joint.name)
        if joint.is_higher:
            sketch.draw(*self._profiles(joint))
        elif joint.kind in _SLIDING:
            sketch.draw(*self._sleeve(joint, fixed))
        else:
            sketch.draw(*self._hinge(joint, fixed))
        if fixed and joint is next(j for j in self.joints if j.name in self._fixed_names()):
            left, right = (at + (x - 7.5j) * self._standing(joint) for x in (-7, 7))
            self.board.note(str(FRAME), left, right, Placement.LEADER)
        radius = 7.0 if joint.kind in _SLIDING else _clearance(joint)
        sketch.label(PointName(Symbol(joint.name), at, radius, LARGE))

    def _standing(self, joint: Joint) -> Point:
        """A support stands under its hinge unless the link there hangs down."""
        at = self.at[joint.name]
        arms = [p - at for p in self._corners(max(joint.links)) if abs(p - at) > COINCIDENT]
        return -1 if arms and max(unit(arm).imag for arm in arms) < -0.4 else 1

    def _fixed_names(self) -> set[str]:
        return {joint.name for joint in self.chain.joints_of(FRAME)}

    def _hinge(self, joint: Joint, fixed: bool) -> list[Shape]:
        at = self.at[joint.name]
        stand = place(symbols.support(), at, self._standing(joint)) if fixed else []
        if joint.kind == "revolute":
            return [Circle(at, symbols.HINGE_RADIUS, Pen.THICK), *stand]
        # A ball in its socket, which opens towards the second link.
        others = [p for p in self._corners(joint.links[1]) if p != at and joint.links[1]]
        mouth = unit(others[0] - at) if others else 1j
        shapes: list[Shape] = [Circle(0, _BALL, Pen.THICK), Line(_BALL, _SOCKET, Pen.THICK)]
        if joint.kind in ("spherical", "universal"):
            shapes.append(Arc(0, _SOCKET, 0.9, math.tau - 1.8, Pen.THICK))
        else:
            shapes.append(Line(-_SOCKET - 6j, -_SOCKET + 6j, Pen.THICK))
        if joint.kind == "universal":
            shapes.append(Line(_BALL * 1j, 1.7j * _SOCKET, Pen.THICK))
        return [*place(shapes, at, mouth), *stand]

    def _sleeve(self, joint: Joint, fixed: bool) -> list[Shape]:
        at, along, rod = self.at[joint.name], self._direction(joint), self._rod(joint)
        shapes = symbols.block(Pen.THICK)
        is_block = len(self._corners(rod)) == 1 and len(self.chain.joints_of(rod)) > 1
        if fixed and is_block:
            shapes += symbols.fixed_guide()
        elif fixed:
            shapes = [*ground(-6 - 2j, 6 - 2j), *ground(6 + 2j, -6 + 2j)]
        if not is_block:
            ends = [dot(corner - at, along) for corner in self._corners(rod)]
            for end in (-_ROD_PAST, _ROD_PAST):
                if all(reach * end <= COINCIDENT for reach in ends) or joint.flat:
                    past = Line(at, at + end * along, Pen.THICK)
                    self.board.sketch.draw(*outside(past, self.discs))
        if joint.kind == "screw":
            shapes.append(
                Polyline(tuple(complex(x, 2 - x % 4 * 2) for x in range(-4, 5, 2)), Pen.THIN)
            )
        if joint.kind == "cylindrical":
            shapes += [Line(complex(-6, y), complex(6, y), Pen.THIN) for y in (-1.8, 1.8)]
        return place(shapes, at, along)

    def _profiles(self, joint: Joint) -> Iterator[Shape]:
        at = self.at[joint.name]
        yield dot_mark(at)
        if joint.kind == "gear":
            return
        centres = [centre / self.board.scale for centre in self.layout.centres(joint)]
        normal = unit(centres[1] - centres[0])
        yield Line(centres[0] - 5 * normal, centres[1] + 5 * normal, Pen.AXIS)
        for side, (link, centre) in enumerate(zip(joint.links, centres, strict=True)):
            radius = abs(centre - at)
            if joint.flat and side:
                yield Line(at - 0.7j * radius * normal, at + 0.7j * radius * normal, Pen.THICK)
            elif link not in self.chain.rollers:
                start = cmath.phase(at - centre) - _PROFILE
                yield Arc(centre, radius, start, 2 * _PROFILE, Pen.THICK)
                yield Circle(centre, 0.6, Pen.THIN)


def _clearance(joint: Joint) -> float:
    if joint.kind in _SLIDING or joint.is_higher:
        return 0.0
    return symbols.HINGE_RADIUS if joint.kind == "revolute" else _SOCKET
