"""The crank and each Assur group drawn apart, for the figure of the structure."""

import cmath
from collections.abc import Collection

from drafting.graphic import symbols
from drafting.graphic.board import Board
from drafting.graphic.links import LinkPainter, is_hinge, short_outlines
from drafting.graphic.loci import crank_pins
from drafting.graphic.outline import OVERHANG
from drafting.graphic.positions import Mechanism, Scheme
from drafting.model.linkage import FRAME, Slider
from drafting.paper.geometry import Box
from drafting.paper.marks import turning_arrow
from drafting.paper.pens import Pen
from drafting.paper.shapes import Line, place
from drafting.paper.sketch import Sketch


def crank_sketch(mechanism: Mechanism, coordinate: float, size: float) -> Sketch:
    linkage, structure, _ = mechanism
    guides = tuple(s for s in linkage.sliders if s.on == structure.crank)
    hinged = (name for name in crank_pins(linkage, structure) if is_hinge(linkage, name))
    across = size * (0.6 if len(list(hinged)) < 2 else 1)
    painter = _painter(mechanism, coordinate, (structure.crank,), guides, across)
    pivot = painter.scheme.points[structure.pivot]
    sketch = painter.names(painter.hinges, (), "")
    sketch.draw(*painter.links(), *place(symbols.support(), pivot))
    arm = max((at - pivot for at in painter.points.values()), key=abs)
    sweep = 1.1 * linkage.drive.sense
    sketch.draw(*turning_arrow(pivot, 0.33 * size, cmath.phase(arm) - sweep / 3, sweep))
    return sketch


def group_sketch(mechanism: Mechanism, index: int, coordinate: float, size: float) -> Sketch:
    """The group is about `size` across. What it slides on, or what slides on it, is thin."""
    group = mechanism.structure.groups[index]
    painter = _painter(mechanism, coordinate, group.links, group.sliders, size)
    sketch = painter.names(
        dict.fromkeys(pair.point for pair in group.pairs if pair.point in painter.points), (), ""
    )
    sketch.draw(*painter.links([s for s in group.sliders if s.link in group.links]))
    for slider in group.sliders:
        if FRAME in slider.links:
            sketch.draw(*painter.at_block(slider, symbols.fixed_guide()))
        if slider.link not in group.links:
            sketch.draw(*painter.at_block(slider, symbols.block(Pen.THIN)))
        elif slider.on not in (*group.links, FRAME):
            stubs = [
                Line(side * symbols.BLOCK.real, side * (OVERHANG + 3), Pen.THIN) for side in (1, -1)
            ]
            sketch.draw(*painter.at_block(slider, list(stubs)))
    return sketch


def _painter(
    mechanism: Mechanism,
    coordinate: float,
    links: tuple[int, ...],
    sliders: tuple[Slider, ...],
    size: float,
) -> LinkPainter:
    rough = Scheme(mechanism, coordinate, Board(1, 0))
    board = Board(span_of(rough, links, sliders) / size, 0)
    return painter_apart(Scheme(mechanism, coordinate, board), links, sliders)


def span_of(scheme: Scheme, links: Collection[int], sliders: Collection[Slider]) -> float:
    """The longer side of what some links cover, in metres."""
    names = [name for link in links for name in scheme.linkage.links[link].points]
    box = Box.around(scheme.points[name] for name in (*names, *(s.point for s in sliders)))
    return max(box.width, box.height) * scheme.board.scale or scheme.linkage.size


def painter_apart(
    scheme: Scheme, links: Collection[int], sliders: Collection[Slider]
) -> LinkPainter:
    """For links drawn without the rest."""
    return LinkPainter(scheme, short_outlines(scheme, links, sliders), Pen.THICK)
